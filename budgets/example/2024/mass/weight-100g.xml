<?xml version="1.0" encoding="UTF-8"?>
<!-- Fictional figures. The model is not linear, so Monte Carlo cross-checks it. -->
<budget format="1" id="weight-100g" area="mass" equipment="Pesos, classe F1" equipment-en="Weights, class F1"
        procedure="PC-M01" service="calibration">
  <policy monte-carlo="1000000"/>
  <measurand symbol="m_X" unit="g" name="Massa convencional" name-en="Conventional mass"/>
  <range variable="m" unit="g" at="100"/>
  <model>m_R * (1 + (ρ_a - ρ_0) * (1 / ρ_X - 1 / ρ_R)) + Δm</model>
  <input symbol="m_R" name="Peso de referência" name-en="Reference weight" value="100,000039" unit="g">
    <source symbol="δ_cal" name="Calibração do padrão" name-en="Calibration of the standard" kind="calibration"
            certificate="weight-100g"/>
    <source symbol="δ_der" name="Deriva do padrão" name-en="Drift of the standard" drift="weight-100g"/>
  </input>
  <input symbol="Δm" name="Diferença medida" name-en="Measured difference" unit="mg">
    <source symbol="δ_rep" name="Repetibilidade" name-en="Repeatability" kind="repeatability">
      <readings>0,11 0,13 0,10 0,12 0,14 0,11 0,12 0,10 0,13 0,12</readings>
    </source>
    <source symbol="δ_res" name="Resolução do comparador" name-en="Resolution of the comparator"
            distribution="triangular" half-width="0,01"/>
  </input>
  <input symbol="ρ_a" name="Massa específica do ar" name-en="Density of air" value="1,10" unit="kg/m³">
    <source symbol="δ_ar" name="Condições ambientais" name-en="Ambient conditions" u="0,002"/>
  </input>
  <input symbol="ρ_X" name="Massa específica do peso" name-en="Density of the weight" value="7950" unit="kg/m³">
    <source symbol="δ_ρ" name="Dados do fabricante" name-en="Maker's data" device="true" expanded="140" k="2"/>
  </input>
  <input symbol="ρ_R" name="Massa específica da referência" name-en="Density of the reference" value="8010"
         unit="kg/m³"/>
  <input symbol="ρ_0" name="Massa específica convencional do ar" name-en="Conventional density of air" value="1,2"
         unit="kg/m³"/>
  <cmc unit="mg"/>
</budget>
