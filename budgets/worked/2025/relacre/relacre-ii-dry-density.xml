<?xml version="1.0" encoding="UTF-8"?>
<!-- Figures from RELACRE guide 25 (2025), appendix II. -->
<budget format="1" id="relacre-ii-dry-density" area="relacre" equipment="Solos: compactação, baridade seca"
        equipment-en="Soils: compaction, dry density" procedure="LNEC E 197" service="test">
  <policy k="2"/>
  <measurand symbol="γ_d" unit="g/cm³" name="Baridade seca" name-en="Dry density"/>
  <model>(m_5 - m_4) / (pi * d^2 * h / 4 * (1 + w))</model>
  <input symbol="m_4" name="Molde" name-en="Mould" value="3100" unit="g">
    <source name="Balança" name-en="Balance" half-width="1" dof="50"/>
  </input>
  <input symbol="m_5" name="Molde e provete húmido" name-en="Mould and wet specimen" value="6700" unit="g">
    <source name="Balança" name-en="Balance" half-width="1" dof="50"/>
  </input>
  <input symbol="d" name="Diâmetro do molde" name-en="Diameter of the mould" value="15,05" unit="cm">
    <source name="Medição do molde" name-en="Measurement of the mould" half-width="0,01" dof="50"/>
  </input>
  <input symbol="h" name="Altura do molde" name-en="Height of the mould" value="11,21" unit="cm">
    <source name="Medição do molde" name-en="Measurement of the mould" half-width="0,01" dof="50"/>
  </input>
  <input symbol="w" name="Teor em água" name-en="Water content" unit="%" budget="relacre-ii-water-content"/>
  <stated value="1,668" u="0,01026" dof="100" k="2,00" expanded="0,02053"/>
  <note text-en="The guide's total counts the water content twice: the volume's coefficient, 0.0144, was taken from the change due to the water content, and the model gives −0.00084. The guide also divides by √3 the water content's expanded uncertainty, which was obtained with k = 2. U is 0.012 g/cm³, not 0.021 g/cm³.">
    O total do guia conta duas vezes o teor em água: o coeficiente do volume, 0,0144, foi tirado da variação devida ao
    teor em água, e o modelo dá −0,00084. Além disso, o guia divide por √3 a incerteza expandida do teor em água, obtida
    com k = 2. U é 0,012 g/cm³, e não 0,021 g/cm³.
  </note>
  <note text-en="The guide's bound on the volume, 0.872 cm³, is the difference between the effects of 0.01 cm on the diameter (2.651 cm³) and on the height (1.779 cm³). Here both dimensions enter the model, each with ±0.01 cm. The compaction energy is no part of the model and is left out; the guide gives it 0.0000002 g/cm³.">
    O limite que o guia dá ao volume, 0,872 cm³, é a diferença entre os efeitos de 0,01 cm no diâmetro (2,651 cm³) e na
    altura (1,779 cm³). Aqui as duas dimensões entram no modelo, cada uma com ±0,01 cm. A energia de compactação não faz
    parte do modelo e foi omitida; o guia atribui-lhe 0,0000002 g/cm³.
  </note>
</budget>
