<?xml version="1.0" encoding="UTF-8"?>
<!-- Figures from LNEC report 165/2009 (table 5 and annex 1), model-read from a scanned copy. -->
<budget format="1" id="furnace-100" area="temperature" service="test"
        equipment="Fornos e muflas" equipment-en="Furnaces and muffle furnaces"
        conditions="Desde a temperatura ambiente" conditions-en="From room temperature"
        procedure="Proced. 9.15" procedure-en="Procedure 9.15">
  <measurand symbol="θ" name="Temperatura" name-en="Temperature" unit="°C"/>
  <range variable="t" unit="°C" to="100"/>

  <source symbol="δθ_s,cal" name="Calibração dos padrões" name-en="Calibration of the standards"
          kind="calibration" u="5e-2" dof="50"/>
  <source symbol="δθ_ponte" name="Ponte de medição" name-en="Measuring bridge"
          half-width="1e-1" dof="50"/>
  <source symbol="δθ_desvio" name="Desvios de calibração" name-en="Calibration deviations"
          half-width="1" dof="50"/>
  <source symbol="δθ_interp" name="Interpolação da escala" name-en="Scale interpolation"
          half-width="1e-1" dof="50"/>
  <source symbol="δθ_der" name="Deriva de longo prazo" name-en="Long-term drift"
          half-width="1e-1" dof="50"/>

  <cmc declared="1,2"/>
  <stated u="0,59" dof="50" k="2,00" expanded="1,2"/>

  <note text-en="The range starts at room temperature, for which the original report gives no value.">
    A gama começa na temperatura ambiente, a que o relatório original não atribui um valor.
  </note>
  <note text-en="The scanned copy has lost the degrees of freedom of this table. They were taken as 50 for each
                 source, as in the similar tables.">
    A cópia digitalizada perdeu a coluna dos graus de liberdade desta tabela. Tomaram-se 50 por fonte, como nas
    tabelas semelhantes.
  </note>
</budget>
