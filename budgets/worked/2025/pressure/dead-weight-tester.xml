<?xml version="1.0" encoding="UTF-8"?>
<!-- The usual corrections of a dead-weight tester's indication, for air buoyancy and local gravity. Fictional figures. -->
<budget format="1" id="dead-weight-tester" area="pressure" equipment="Balança de pressão (fictícia)"
        equipment-en="Dead-weight tester (fictional)" conditions="Pressão relativa, óleo"
        conditions-en="Gauge pressure, oil" service="calibration">
  <measurand symbol="p" unit="kPa" name="Pressão gerada" name-en="Generated pressure"/>
  <range variable="P" unit="kPa" from="500" to="7000"/>
  <model>p_i * (1 - ρ_a / ρ_m + (g / g_n - 1))</model>
  <input symbol="p_i" name="Pressão marcada nos pesos" name-en="Pressure marked on the weights" value="P" unit="kPa">
    <source name="Calibração" name-en="Calibration" kind="calibration" expanded="0,010 %" k="2"/>
    <source name="Deriva" name-en="Drift" half-width="30 ppm"/>
    <source name="Temperatura do pistão" name-en="Temperature of the piston" half-width="22e-6 * 2 * p_i"/>
  </input>
  <input symbol="ρ_a" name="Massa volúmica do ar" name-en="Density of air" value="1,19" unit="kg/m³">
    <source name="Condições ambientais" name-en="Ambient conditions" half-width="0,04"/>
  </input>
  <input symbol="ρ_m" name="Massa volúmica dos pesos" name-en="Density of the weights" value="7920" unit="kg/m³">
    <source name="Valor tabelado" name-en="Tabulated value" half-width="140"/>
  </input>
  <input symbol="g" name="Gravidade local" name-en="Local gravity" value="9,80085" unit="m/s²">
    <source name="Estimativa pela latitude e altitude" name-en="Estimate from latitude and height" half-width="0,0003"/>
  </input>
  <input symbol="g_n" name="Gravidade normal" name-en="Standard gravity" value="9,80665" unit="m/s²"/>
  <source name="Repetibilidade" name-en="Repeatability" kind="repeatability" unit="Pa" s="60" n="3" dof="19"/>
  <source name="Desnível" name-en="Head of oil" unit="Pa" half-width="45"/>
  <cmc form="linear"/>
  <note text-en="Every figure of this budget is fictional.">
    Todos os valores deste balanço são fictícios.
  </note>
</budget>
