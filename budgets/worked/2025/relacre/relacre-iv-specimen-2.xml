<?xml version="1.0" encoding="UTF-8"?>
<!-- Figures from RELACRE guide 25 (2025), appendix IV. -->
<budget format="1" id="relacre-iv-specimen-2" area="relacre" equipment="Agregados: equivalente de areia, provete 2"
        equipment-en="Aggregates: sand equivalent, specimen 2" procedure="EN 933-8" service="test">
  <policy k="2"/>
  <measurand symbol="SE_2" unit="%" name="Equivalente de areia" name-en="Sand equivalent"/>
  <model>h_2 / h_1</model>
  <input symbol="h_1" name="Altura do floculado" name-en="Height of the flocculate" value="122" unit="mm">
    <source name="Divisão da régua" name-en="Division of the rule" half-width="0,5" dof="50"/>
    <source name="Calibração da régua" name-en="Calibration of the rule" kind="calibration" u="0,29" dof="50"/>
    <source name="Paralaxe" name-en="Parallax" half-width="0,5" dof="50"/>
    <source name="Estabilidade do método" name-en="Stability of the method" half-width="0,5" dof="50"/>
    <source name="Dilatação da água" name-en="Expansion of the water" half-width="0,00063 * h_1" dof="50"/>
  </input>
  <input symbol="h_2" name="Altura do sedimento" name-en="Height of the sediment" value="90,4" unit="mm">
    <source name="Divisão da régua" name-en="Division of the rule" half-width="0,5" dof="50"/>
    <source name="Calibração da régua" name-en="Calibration of the rule" kind="calibration" u="0,29" dof="50"/>
    <source name="Paralaxe" name-en="Parallax" half-width="0,5" dof="50"/>
  </input>
  <stated value="74,10" u="0,53986" dof="321" k="2,00" expanded="1,07971"/>
  <note text-en="The guide shows the sediment's height rounded, 90 mm. Its result and its coefficients correspond to 90.4 mm, the value used here.">
    O guia mostra a altura do sedimento arredondada, 90 mm. O seu resultado e os seus coeficientes correspondem a
    90,4 mm, o valor aqui usado.
  </note>
</budget>
