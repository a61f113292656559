<?xml version="1.0" encoding="UTF-8"?>
<!-- Figures from EA-4/02 M:2022, example S10: two dominant rectangular sources, whose sum is a trapezoid. -->
<budget format="1" id="ea402-s10-caliper" area="ea402" equipment="Paquímetro a 150 mm"
        equipment-en="Caliper at 150 mm" procedure="EA-4/02 M:2022, S10" service="calibration">
  <policy probability="95" k="dominant" digits="1"/>
  <measurand symbol="E_X" unit="mm" name="Erro de indicação" name-en="Error of indication"/>
  <model>l_iX - l_S + L * α * Δt + δl_iX + δl_M</model>
  <input symbol="l_iX" name="Indicação" name-en="Indication" value="150,10" unit="mm"/>
  <input symbol="l_S" name="Bloco-padrão" name-en="Gauge block" value="150" unit="mm">
    <source name="Tolerância" name-en="Tolerance" kind="calibration" unit="µm" half-width="0,8"/>
  </input>
  <input symbol="Δt" name="Diferença de temperatura" name-en="Difference in temperature" value="0" unit="K">
    <source name="Limites estimados" name-en="Estimated bounds" half-width="2"/>
  </input>
  <input symbol="δl_iX" name="Correção da indicação" name-en="Correction of the indication" value="0" unit="µm">
    <source name="Resolução" name-en="Resolution" device="true" resolution="50"/>
  </input>
  <input symbol="δl_M" name="Correção mecânica" name-en="Mechanical correction" value="0" unit="µm">
    <source name="Força, erro de Abbe e faces" name-en="Force, Abbe error and faces" device="true" half-width="50"/>
  </input>
  <input symbol="L" name="Comprimento nominal" name-en="Nominal length" value="150" unit="mm"/>
  <input symbol="α" name="Coeficiente de dilatação médio" name-en="Mean expansion coefficient" value="11,5e-6"
         unit="1/K"/>
  <stated value="0,10" u="0,032" k="1,83" expanded="0,06"/>
</budget>
