<?xml version="1.0" encoding="UTF-8"?>
<!-- Figures from LNEC report 165/2009 (table 5 and annex 1), model-read from a scanned copy. -->
<budget format="1" id="chamber-humidity" area="humidity" service="test"
        equipment="Câmaras condicionadas" equipment-en="Climatic chambers"
        procedure="DIN 12 880">
  <measurand symbol="hr" name="Humidade relativa" name-en="Relative humidity" unit="%hr"/>
  <range variable="H" unit="%hr" from="35" to="80"/>

  <source symbol="δhr_cal" name="Calibração do padrão" name-en="Calibration of the standard"
          kind="calibration" u="0,34" dof="50"/>
  <source symbol="δhr_rep" name="Repetibilidade" name-en="Repeatability"
          kind="repeatability" u="0,20" dof="50"/>
  <source symbol="δhr_res" name="Resolução do equipamento" name-en="Resolution of the equipment"
          half-width="0,5" dof="50"/>
  <source symbol="δhr_der" name="Deriva entre calibrações" name-en="Drift between calibrations"
          half-width="1,0" dof="50"/>

  <cmc declared="1,5"/>
  <stated u="0,76" dof="123" k="2,00" expanded="1,5"/>
</budget>
