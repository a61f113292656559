<?xml version="1.0" encoding="UTF-8"?>
<!-- Figures from LNEC report 165/2009 (table 5 and annex 1), model-read from a scanned copy. -->
<budget format="1" id="drum-hygrograph-humidity" area="humidity" service="calibration"
        equipment="Termohigrógrafos mecânicos" equipment-en="Mechanical thermohygrographs"
        conditions="Resolução 0,5 %hr" conditions-en="Resolution 0.5 %RH"
        procedure="Proc. interno E21.15" procedure-en="Internal procedure E21.15">
  <measurand symbol="hr" name="Humidade relativa" name-en="Relative humidity" unit="%hr"/>
  <range variable="H" unit="%hr" from="20" to="95"/>

  <source symbol="δhr_cal" name="Calibração do padrão" name-en="Calibration of the standard"
          kind="calibration" u="0,34" dof="50"/>
  <source symbol="δhr_est,lp" name="Estabilidade de longo prazo" name-en="Long-term stability"
          half-width="1,0" distribution="triangular" dof="50"/>
  <source symbol="δhr_s" name="Estabilidade do meio regulado" name-en="Stability of the controlled medium"
          half-width="1,0" dof="50"/>
  <source symbol="δhr_u" name="Uniformidade do meio regulado" name-en="Uniformity of the controlled medium"
          half-width="1,0" dof="50"/>
  <source symbol="δhr_mont" name="Deriva e montagem" name-en="Drift and mounting"
          half-width="0,2" dof="50"/>
  <source symbol="δhr_x,res" name="Resolução do equipamento a calibrar" name-en="Resolution of the equipment under calibration"
          device="true" half-width="0,5" dof="50"/>
  <source symbol="δhr_x,rep" name="Repetibilidade" name-en="Repeatability"
          kind="repeatability" device="true" half-width="0,2" dof="50"/>

  <cmc declared="2,0"/>
  <stated u="1,0" dof="208" k="2,00" expanded="2,0"/>
</budget>
