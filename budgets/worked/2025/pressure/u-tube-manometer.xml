<?xml version="1.0" encoding="UTF-8"?>
<!-- A mercury column, less the column of the gas above it, corrected for the mercury's expansion. Fictional figures. -->
<budget format="1" id="u-tube-manometer" area="pressure" equipment="Manómetro de tubo em U (fictício)"
        equipment-en="U-tube manometer (fictional)" conditions="Pressão diferencial, mercúrio"
        conditions-en="Differential pressure, mercury" service="calibration">
  <measurand symbol="Δp" unit="kPa" name="Pressão diferencial" name-en="Differential pressure"/>
  <range variable="P" unit="kPa" from="1" to="100"/>
  <model>Δh * g * (ρ_M / (1 + β * (t - 20[°C])) - ρ_A)</model>
  <input symbol="Δh" name="Desnível entre os meniscos" name-en="Height between the menisci" value="7,536 * P" unit="mm">
    <source name="Calibração da escala" name-en="Calibration of the scale" kind="calibration"
            expanded="0,04 + 5e-5 * Δh" k="2"/>
    <source name="Leitura dos dois meniscos" name-en="Reading of both menisci" distribution="triangular"
            half-width="0,1"/>
    <source name="Repetibilidade" name-en="Repeatability" kind="repeatability" s="0,06" n="3" dof="19"/>
  </input>
  <input symbol="g" name="Gravidade local" name-en="Local gravity" value="9,80085" unit="m/s²">
    <source name="Estimativa pela latitude e altitude" name-en="Estimate from latitude and height" half-width="0,0003"/>
  </input>
  <input symbol="ρ_M" name="Massa volúmica do mercúrio a 20 °C" name-en="Density of mercury at 20 °C" value="13545,85"
         unit="kg/m³">
    <source name="Pureza" name-en="Purity" half-width="0,2"/>
  </input>
  <input symbol="t" name="Temperatura do mercúrio" name-en="Temperature of the mercury" value="21,5" unit="°C">
    <source name="Termómetro" name-en="Thermometer" expanded="0,2" k="2"/>
    <source name="Gradiente na coluna" name-en="Gradient along the column" half-width="0,5"/>
  </input>
  <input symbol="β" name="Dilatação volúmica do mercúrio" name-en="Cubic expansion of mercury" value="1,81e-4"
         unit="1/K"/>
  <input symbol="ρ_A" name="Massa volúmica do gás" name-en="Density of the gas" value="1,2 + 0,012 * P" unit="kg/m³">
    <source name="Condições ambientais" name-en="Ambient conditions" half-width="5 %"/>
  </input>
  <cmc form="quadrature" unit="Pa"/>
  <note text-en="Every figure of this budget is fictional.">
    Todos os valores deste balanço são fictícios.
  </note>
</budget>
