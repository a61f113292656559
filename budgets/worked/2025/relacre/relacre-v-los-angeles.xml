<?xml version="1.0" encoding="UTF-8"?>
<!-- Figures from RELACRE guide 25 (2025), appendix V. -->
<budget format="1" id="relacre-v-los-angeles" area="relacre" equipment="Agregados: coeficiente de Los Angeles"
        equipment-en="Aggregates: Los Angeles coefficient" procedure="EN 1097-2" service="test">
  <policy k="2"/>
  <measurand symbol="LA" unit="%" name="Coeficiente de Los Angeles" name-en="Los Angeles coefficient"/>
  <model>(m_2 - m_3) / (m_2 - m_1)</model>
  <input symbol="m_1" name="Recipiente" name-en="Container" value="343,3" unit="g">
    <source name="Balança" name-en="Balance" half-width="0,5" dof="50"/>
  </input>
  <input symbol="m_2" name="Recipiente e provete inicial" name-en="Container and initial specimen" value="5343,3"
         unit="g">
    <source name="Balança" name-en="Balance" half-width="0,5" dof="50"/>
  </input>
  <input symbol="m_3" name="Recipiente e provete final" name-en="Container and final specimen" value="4013,2" unit="g">
    <source name="Balança" name-en="Balance" half-width="0,5" dof="50"/>
    <source name="Convecção" name-en="Convection" half-width="0,25" dof="50"/>
    <source name="Massa constante" name-en="Constant mass" half-width="2,5" dof="50"/>
  </input>
  <source name="Repetibilidade" name-en="Repeatability" kind="repeatability" half-width="0,06 * LA" dof="50"/>
  <stated value="26,6" u="0,92201" dof="50" k="2,00" expanded="1,84403"/>
  <note text-en="The guide gives the container and the initial specimen coefficients of 0.020 and 0, and the model gives 0.0053 and 0.0147. Repeatability dominates, so U does not change.">
    O guia dá ao recipiente e ao provete inicial os coeficientes 0,020 e 0, e o modelo dá 0,0053 e 0,0147. A
    repetibilidade domina, pelo que U não se altera.
  </note>
  <justification finding="coverage-doubtful" text-en="The coverage factor is obtained as in the guide, so that the totals compare. With dominant rectangular sources it is larger than needed.">
    O fator de expansão é obtido como no guia, para comparar os totais. Com fontes retangulares dominantes, é maior do
    que o necessário.
  </justification>
</budget>
