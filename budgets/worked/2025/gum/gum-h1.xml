<?xml version="1.0" encoding="UTF-8"?>
<!-- Figures from JCGM 100:2008, example H.1. -->
<budget format="1" id="gum-h1" area="gum" equipment="Bloco-padrão de 50 mm" equipment-en="50 mm gauge block"
        procedure="JCGM 100:2008, H.1" service="calibration">
  <policy probability="99"/>
  <measurand symbol="l" unit="nm" name="Comprimento a 20 °C" name-en="Length at 20 °C"/>
  <model>l_S + d - l_S * (δα * θ + α_S * δθ)</model>
  <input symbol="l_S" name="Comprimento do padrão" name-en="Length of the standard" value="50,000623" unit="mm">
    <source name="Calibração" name-en="Calibration" kind="calibration" unit="nm" expanded="75" k="3" dof="18"/>
  </input>
  <input symbol="d" name="Diferença medida" name-en="Measured difference" value="215" unit="nm">
    <source symbol="d_0" name="Observações repetidas" name-en="Repeated observations" kind="repeatability" u="5,8"
            dof="24"/>
    <source symbol="d_1" name="Comparador, efeitos aleatórios" name-en="Comparator, random effects" u="3,9" dof="5"/>
    <source symbol="d_2" name="Comparador, efeitos sistemáticos" name-en="Comparator, systematic effects" u="6,7"
            dof="8"/>
  </input>
  <input symbol="α_S" name="Coeficiente de dilatação do padrão" name-en="Expansion coefficient of the standard"
         value="11,5e-6" unit="1/K">
    <source name="Valor tabelado" name-en="Tabulated value" half-width="2e-6"/>
  </input>
  <input symbol="θ" name="Afastamento de 20 °C" name-en="Departure from 20 °C" value="-0,1" unit="K">
    <source name="Temperatura média da mesa" name-en="Mean temperature of the bed" u="0,2"/>
    <source name="Variação cíclica" name-en="Cyclic variation" distribution="arcsine" half-width="0,5"/>
  </input>
  <input symbol="δα" name="Diferença de coeficientes" name-en="Difference in coefficients" value="0" unit="1/K">
    <source name="Limites estimados" name-en="Estimated bounds" half-width="1e-6" reliability="90"/>
  </input>
  <input symbol="δθ" name="Diferença de temperatura" name-en="Difference in temperature" value="0" unit="K">
    <source name="Limites estimados" name-en="Estimated bounds" half-width="0,05" reliability="50"/>
  </input>
  <stated value="50000838" u="32" dof="16" k="2,92"/>
  <justification finding="nonlinear" text-en="The example is evaluated to first order, as published. The second-order terms raise u from 32 nm to 34 nm.">
    O exemplo é avaliado em primeira ordem, como foi publicado. Os termos de segunda ordem elevam u de 32 nm para 34 nm.
  </justification>
</budget>
