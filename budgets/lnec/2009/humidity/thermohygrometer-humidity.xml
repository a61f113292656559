<?xml version="1.0" encoding="UTF-8"?>
<!-- Figures from LNEC report 165/2009 (table 5 and annex 1), model-read from a scanned copy. -->
<budget format="1" id="thermohygrometer-humidity" area="humidity" service="calibration"
        equipment="Termohigrógrafos e termohigrómetros" equipment-en="Thermohygrographs and thermohygrometers"
        conditions="Resolução 0,1 %hr" conditions-en="Resolution 0.1 %RH"
        procedure="Proc. interno E03.15" procedure-en="Internal procedure E03.15">
  <measurand symbol="hr" name="Humidade relativa" name-en="Relative humidity" unit="%hr"/>
  <range variable="H" unit="%hr" from="20" to="95"/>

  <source symbol="δhr_cal" name="Calibração do padrão" name-en="Calibration of the standard"
          kind="calibration" u="0,25" dof="50"/>
  <source symbol="δhr_est,lp" name="Estabilidade de longo prazo" name-en="Long-term stability"
          half-width="0,20" distribution="triangular" dof="50"/>
  <source symbol="δhr_s" name="Estabilidade do meio regulado" name-en="Stability of the controlled medium"
          half-width="0,05" dof="50"/>
  <source symbol="δhr_u" name="Uniformidade do meio regulado" name-en="Uniformity of the controlled medium"
          half-width="0,35" dof="50"/>
  <source symbol="δhr_der" name="Deriva" name-en="Drift"
          half-width="0,10" dof="50"/>
  <source symbol="δhr_x,res" name="Resolução" name-en="Resolution"
          device="true" resolution="0,1" dof="50"/>
  <source symbol="δhr_x,rep" name="Repetibilidade" name-en="Repeatability"
          kind="repeatability" device="true" half-width="0,03" dof="50"/>

  <cmc declared="0,68"/>
  <stated u="0,34" dof="118" k="2,00" expanded="0,68"/>
</budget>
