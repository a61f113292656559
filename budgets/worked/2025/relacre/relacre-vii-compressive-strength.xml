<?xml version="1.0" encoding="UTF-8"?>
<!-- Figures from RELACRE guide 25 (2025), appendix VII. -->
<budget format="1" id="relacre-vii-compressive-strength" area="relacre" equipment="Betão: resistência à compressão"
        equipment-en="Concrete: compressive strength" procedure="EN 12390-3" service="test">
  <measurand symbol="σ" unit="MPa" name="Resistência à compressão" name-en="Compressive strength"/>
  <model>F / A</model>
  <input symbol="F" name="Força de rotura" name-en="Load at failure" value="751,5" unit="kN">
    <source name="Erro máximo admissível" name-en="Maximum permissible error" half-width="1 %" dof="50"/>
    <source name="Degradação da máquina" name-en="Wear of the machine" half-width="0,5 %" dof="50"/>
  </input>
  <input symbol="A" name="Área do provete" name-en="Area of the specimen" value="22500" unit="mm²">
    <source name="Erro máximo admissível" name-en="Maximum permissible error" half-width="0,75" dof="50"/>
    <source name="Repetibilidade das arestas" name-en="Repeatability of the edges" half-width="0,1" dof="50"/>
  </input>
  <source name="Arredondamento" name-en="Rounding" resolution="0,1"/>
  <source name="Repetibilidade do método" name-en="Repeatability of the method" kind="repeatability" half-width="0,67"
          dof="50"/>
  <stated value="33,4" u="2,21297" dof="54" k="2,05" expanded="4,53077"/>
  <note text-en="The guide gives a coefficient of 1 to the wear of the machine, a force in kN, and the model gives 0.044 MPa/kN. It also gives 1 to the repeatability of the edges, which it lists under the area, and the model gives −0.0015 MPa/mm². U is 0.90 MPa, not 4.5 MPa.">
    O guia dá o coeficiente 1 à degradação da máquina, uma força em kN, e o modelo dá 0,044 MPa/kN. Dá também 1 à
    repetibilidade das arestas, que inclui na área, e o modelo dá −0,0015 MPa/mm². U é 0,90 MPa, e não 4,5 MPa.
  </note>
  <justification finding="coverage-doubtful" text-en="The coverage factor is obtained as in the guide, so that the totals compare. With dominant rectangular sources it is larger than needed.">
    O fator de expansão é obtido como no guia, para comparar os totais. Com fontes retangulares dominantes, é maior do
    que o necessário.
  </justification>
</budget>
