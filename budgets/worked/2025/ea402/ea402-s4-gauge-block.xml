<?xml version="1.0" encoding="UTF-8"?>
<!-- Figures from EA-4/02 M:2022, example S4. The product of δα and θ, both zero, counts only at second order. -->
<budget format="1" id="ea402-s4-gauge-block" area="ea402" equipment="Bloco-padrão de 50 mm"
        equipment-en="50 mm gauge block" procedure="EA-4/02 M:2022, S4" service="calibration">
  <policy k="2" order="2"/>
  <measurand symbol="l_X" unit="nm" name="Comprimento a 20 °C" name-en="Length at 20 °C"/>
  <model>l_S + δl_D + δl + δl_C - L * (α * δt + δα * θ) - δl_V</model>
  <input symbol="l_S" name="Comprimento do padrão" name-en="Length of the standard" value="50,000020" unit="mm">
    <source name="Calibração" name-en="Calibration" kind="calibration" unit="nm" expanded="30" k="2"/>
  </input>
  <input symbol="δl_D" name="Deriva do padrão" name-en="Drift of the standard" value="0" unit="nm">
    <source name="Histórico" name-en="History" distribution="triangular" half-width="30"/>
  </input>
  <input symbol="δl" name="Diferença medida" name-en="Measured difference" value="-94" unit="nm">
    <source name="Repetibilidade" name-en="Repeatability" kind="repeatability" s="12" n="5"/>
  </input>
  <input symbol="δl_C" name="Correção do comparador" name-en="Correction of the comparator" value="0" unit="nm">
    <source name="Não linearidade e desvio" name-en="Non-linearity and offset" half-width="32"/>
  </input>
  <input symbol="δt" name="Diferença de temperatura" name-en="Difference in temperature" value="0" unit="K">
    <source name="Limites estimados" name-en="Estimated bounds" half-width="0,05"/>
  </input>
  <input symbol="δα" name="Diferença de coeficientes" name-en="Difference in coefficients" value="0" unit="1/K">
    <source name="Limites estimados" name-en="Estimated bounds" distribution="triangular" half-width="2e-6"/>
  </input>
  <input symbol="θ" name="Afastamento de 20 °C" name-en="Departure from 20 °C" value="0" unit="K">
    <source name="Limites estimados" name-en="Estimated bounds" half-width="0,5"/>
  </input>
  <input symbol="δl_V" name="Contacto fora do centro" name-en="Off-centre contact" value="0" unit="nm">
    <source name="Variação de comprimento" name-en="Variation in length" device="true" half-width="6,7"/>
  </input>
  <input symbol="L" name="Comprimento nominal" name-en="Nominal length" value="50" unit="mm"/>
  <input symbol="α" name="Coeficiente de dilatação médio" name-en="Mean expansion coefficient" value="11,5e-6"
         unit="1/K"/>
  <stated value="49999926" u="34,3" k="2" expanded="69"/>
</budget>
