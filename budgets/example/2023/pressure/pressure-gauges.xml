<?xml version="1.0" encoding="UTF-8"?>
<!-- Fictional figures. -->
<budget format="1" id="pressure-gauges" area="pressure" equipment="Manômetros digitais"
        equipment-en="Digital pressure gauges" conditions="Pressão manométrica, óleo"
        conditions-en="Gauge pressure, oil" procedure="PC-P01" service="calibration">
  <measurand symbol="E" unit="MPa" name="Erro de indicação" name-en="Error of indication"/>
  <range variable="p" unit="MPa" from="1" to="60"/>
  <source symbol="p_R" name="Balança de pressão" name-en="Pressure balance" kind="calibration"
          budget="pressure-balance"/>
  <source symbol="δ_rep" name="Repetibilidade" name-en="Repeatability" kind="repeatability" device="true" unit="kPa"
          s="0,7" n="3" dof="27"/>
  <source symbol="δ_res" name="Resolução" name-en="Resolution" device="true" unit="kPa" resolution="1"/>
  <source symbol="δ_hist" name="Histerese" name-en="Hysteresis" device="true" width="40 ppm"/>
  <cmc form="linear" unit="ppm"/>
</budget>
