<?xml version="1.0" encoding="UTF-8"?>
<!-- Figures from LNEC report 165/2009 (table 5 and annex 1), model-read from a scanned copy. -->
<budget format="1" id="thermocouple-1100" area="temperature" service="calibration"
        equipment="Termopares" equipment-en="Thermocouples"
        conditions="Resolução 0,1 °C" conditions-en="Resolution 0.1 °C"
        procedure="Proc. interno E12.15" procedure-en="Internal procedure E12.15">
  <measurand symbol="θ" name="Temperatura" name-en="Temperature" unit="°C"/>
  <range variable="t" unit="°C" above="450" to="1100"/>

  <source symbol="δθ_Fx" name="Estabilidade do forno" name-en="Furnace stability"
          u="1e-1" dof="50"/>
  <source symbol="δθ_Vx" name="Calibração" name-en="Calibration"
          kind="calibration" u="1" dof="50"/>
  <source symbol="δV_x" name="Resolução do voltímetro" name-en="Voltmeter resolution"
          unit="mV" half-width="5e-4" sensitivity="108" dof="50"/>
  <source symbol="δV_xp" name="FEM parasitas" name-en="Parasitic EMFs"
          unit="mV" half-width="5e-4" sensitivity="108" dof="50"/>
  <source symbol="δV_xcc" name="Cabos de compensação" name-en="Compensating cables"
          unit="mV" half-width="1e-3" sensitivity="108" dof="50"/>
  <source symbol="Δθ_x" name="Desvio da temperatura de referência" name-en="Deviation of the reference temperature"
          u="7,6e-1" dof="142">
    <note text-en="The original annex gives 0.5 °C as the estimate and 0.76 °C as the contribution. The contribution
                   was taken.">
      O anexo original dá 0,5 °C como estimativa e 0,76 °C como contribuição. Tomou-se a contribuição.
    </note>
  </source>
  <source symbol="δθ_0x" name="Temperatura de referência" name-en="Reference temperature"
          u="5,78e-2" distribution="rectangular" dof="50">
    <note text-en="The original annex gives 0.5/√3 °C as the estimate and 0.0578 °C as the contribution. The
                   contribution was taken.">
      O anexo original dá 0,5/√3 °C como estimativa e 0,0578 °C como contribuição. Tomou-se a contribuição.
    </note>
  </source>
  <source symbol="δV_xh" name="Não homogeneidade do termopar de referência" name-en="Inhomogeneity of the reference thermocouple"
          unit="mV" half-width="5e-3" sensitivity="108" dof="50"/>
  <source symbol="δθ_Fu" name="Uniformidade do forno" name-en="Furnace uniformity"
          half-width="5e-1" dof="50"/>
  <source symbol="δθ_x,rep" name="Repetibilidade" name-en="Repeatability"
          kind="repeatability" u="2,5e-1" dof="50">
    <note text-en="The original annex gives 0.004 mV (0.43 °C) as the estimate and 0.25 °C as the contribution. The
                   contribution was taken.">
      O anexo original dá 0,004 mV (0,43 °C) como estimativa e 0,25 °C como contribuição. Tomou-se a contribuição.
    </note>
  </source>
  <source symbol="δθ_cal,R" name="Resolução do termopar a calibrar" name-en="Resolution of the thermocouple under calibration"
          device="true" u="1e-1" distribution="rectangular" dof="50"/>
  <source symbol="δθ_cal,rep" name="Repetibilidade do termopar a calibrar" name-en="Repeatability of the thermocouple under calibration"
          kind="repeatability" device="true" u="2e-1" dof="4"/>

  <cmc declared="2,9"/>
  <stated u="1,44" dof="96" k="2,00" expanded="2,9"/>

  <note text-en="The budget in the original annex covers 450 °C to 1050 °C, less than the range declared in table 5 of
                 the original report.">
    O balanço do anexo original cobre de 450 °C a 1050 °C, menos do que a gama declarada no quadro 5 do relatório
    original.
  </note>
</budget>
