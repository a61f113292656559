<?xml version="1.0" encoding="UTF-8"?>
<!-- Figures from LNEC report 165/2009 (table 5 and annex 1), model-read from a scanned copy. -->
<budget format="1" id="oven" area="temperature" service="test"
        equipment="Estufas" equipment-en="Ovens"
        procedure="DIN 12 880">
  <measurand symbol="θ" name="Temperatura" name-en="Temperature" unit="°C"/>
  <range variable="t" unit="°C" from="0" to="180"/>

  <source symbol="δθ_s,cal" name="Calibração dos padrões" name-en="Calibration of the standards"
          kind="calibration" u="4e-2" dof="50"/>
  <source symbol="δθ_ponte" name="Ponte de medição" name-en="Measuring bridge"
          half-width="2e-2" dof="50"/>
  <source symbol="δθ_interp" name="Interpolação da escala" name-en="Scale interpolation"
          half-width="2e-2" dof="50"/>
  <source symbol="δθ_der" name="Deriva de longo prazo" name-en="Long-term drift"
          half-width="1e-2" dof="50"/>

  <cmc declared="0,09"/>
  <stated u="0,44" dof="50" k="2,00" expanded="0,9"/>

  <note text-en="The totals in the original annex (0.44 °C and 0.9 °C) are ten times what its rows give and what table
                 5 of the original report declares.">
    Os totais do anexo original (0,44 °C e 0,9 °C) são dez vezes maiores do que resulta das suas linhas e do que o
    quadro 5 do relatório original declara.
  </note>
  <note text-en="The scanned copy has lost the degrees of freedom of this table. They were taken as 50 for each
                 source, as in the similar tables.">
    A cópia digitalizada perdeu a coluna dos graus de liberdade desta tabela. Tomaram-se 50 por fonte, como nas
    tabelas semelhantes.
  </note>
</budget>
