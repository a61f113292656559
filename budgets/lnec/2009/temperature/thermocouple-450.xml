<?xml version="1.0" encoding="UTF-8"?>
<!-- Figures from LNEC report 165/2009 (table 5 and annex 1), model-read from a scanned copy. -->
<budget format="1" id="thermocouple-450" area="temperature" service="calibration"
        equipment="Termopares" equipment-en="Thermocouples"
        conditions="Resolução 0,1 °C" conditions-en="Resolution 0.1 °C"
        procedure="Proc. interno E12.15" procedure-en="Internal procedure E12.15">
  <measurand symbol="θ" name="Temperatura" name-en="Temperature" unit="°C"/>
  <range variable="t" unit="°C" from="250" to="450"/>

  <source symbol="δθ_Fx" name="Estabilidade do forno" name-en="Furnace stability"
          u="4e-2" dof="50"/>
  <source symbol="δθ_Vx" name="Calibração" name-en="Calibration"
          kind="calibration" u="1" dof="50"/>
  <source symbol="δV_x" name="Resolução do voltímetro" name-en="Voltmeter resolution"
          unit="mV" half-width="5e-4" sensitivity="129" dof="50"/>
  <source symbol="δV_xp" name="FEM parasitas" name-en="Parasitic EMFs"
          unit="mV" half-width="5e-4" sensitivity="129" dof="50"/>
  <source symbol="δV_xcc" name="Cabos de compensação" name-en="Compensating cables"
          unit="mV" half-width="1e-3" sensitivity="129" dof="50"/>
  <source symbol="Δθ_x" name="Desvio da temperatura de referência" name-en="Deviation of the reference temperature"
          u="5e-1" dof="119"/>
  <source symbol="δθ_0x" name="Temperatura de referência" name-en="Reference temperature"
          u="5e-2" dof="50"/>
  <source symbol="δV_xh" name="Não homogeneidade do termopar de referência" name-en="Inhomogeneity of the reference thermocouple"
          unit="mV" half-width="5e-3" sensitivity="129" dof="50"/>
  <source symbol="δθ_Fu" name="Uniformidade do forno" name-en="Furnace uniformity"
          half-width="3e-2" dof="50"/>
  <source symbol="δθ_x,rep" name="Repetibilidade" name-en="Repeatability"
          kind="repeatability" unit="mV" u="2e-3" sensitivity="129" dof="50"/>
  <source symbol="δθ_cal,R" name="Resolução do termopar a calibrar" name-en="Resolution of the thermocouple under calibration"
          device="true" u="1e-1" distribution="rectangular" dof="50"/>
  <source symbol="δθ_cal,rep" name="Repetibilidade do termopar a calibrar" name-en="Repeatability of the thermocouple under calibration"
          kind="repeatability" device="true" u="2e-1" dof="4"/>

  <cmc declared="2,4"/>
  <stated u="1,2" dof="109" k="2,00" expanded="2,4"/>
</budget>
