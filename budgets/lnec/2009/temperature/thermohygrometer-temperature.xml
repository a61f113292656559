<?xml version="1.0" encoding="UTF-8"?>
<!-- Figures from LNEC report 165/2009 (table 5 and annex 1), model-read from a scanned copy. -->
<budget format="1" id="thermohygrometer-temperature" area="temperature" service="calibration"
        equipment="Termohigrógrafos e termohigrómetros" equipment-en="Thermohygrographs and thermohygrometers"
        conditions="Resolução 0,1 °C" conditions-en="Resolution 0.1 °C"
        procedure="Proc. interno E03.15" procedure-en="Internal procedure E03.15">
  <measurand symbol="θ" name="Temperatura" name-en="Temperature" unit="°C"/>
  <range variable="t" unit="°C" from="0" to="50"/>

  <source symbol="δθ_cal" name="Calibração do padrão" name-en="Calibration of the standard"
          kind="calibration" u="0,025" dof="50"/>
  <source symbol="δθ_est,lp" name="Estabilidade de longo prazo" name-en="Long-term stability"
          half-width="0,01" distribution="triangular" dof="50"/>
  <source symbol="δθ_s" name="Estabilidade do meio regulado" name-en="Stability of the controlled medium"
          half-width="0,014" dof="50"/>
  <source symbol="δθ_u" name="Uniformidade do meio regulado" name-en="Uniformity of the controlled medium"
          half-width="0,12" dof="50"/>
  <source symbol="δθ_Tx,a" name="Auto-aquecimento" name-en="Self-heating"
          device="true" half-width="0,01" dof="50"/>
  <source symbol="δθ_Tx,r" name="Resolução do equipamento a calibrar" name-en="Resolution of the equipment under calibration"
          device="true" resolution="0,1" dof="50"/>
  <source symbol="δθ_rep" name="Repetibilidade" name-en="Repeatability"
          kind="repeatability" half-width="0,02" dof="50"/>

  <cmc declared="0,17"/>
  <stated u="0,08" dof="105" k="2,00" expanded="0,17"/>
</budget>
