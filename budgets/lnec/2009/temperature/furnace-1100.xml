<?xml version="1.0" encoding="UTF-8"?>
<!-- Figures from LNEC report 165/2009 (table 5 and annex 1), model-read from a scanned copy. -->
<budget format="1" id="furnace-1100" area="temperature" service="test"
        equipment="Fornos e muflas" equipment-en="Furnaces and muffle furnaces"
        procedure="Proced. 9.15" procedure-en="Procedure 9.15">
  <measurand symbol="θ" name="Temperatura" name-en="Temperature" unit="°C"/>
  <range variable="t" unit="°C" above="800" to="1100"/>

  <source symbol="δθ_s,cal" name="Calibração dos padrões" name-en="Calibration of the standards"
          kind="calibration" u="1,25" dof="50">
    <note text-en="The original annex gives 1.25 × 10⁻¹ °C in both columns. It was read as 1.25 °C, as the published
                   total follows from that; the declared CMC covers U with either value.">
      O anexo original dá 1,25 × 10⁻¹ °C nas duas colunas. Leu-se 1,25 °C, de que decorre o total publicado; a CMC
      declarada cobre U com qualquer dos valores.
    </note>
  </source>
  <source symbol="δθ_ponte" name="Ponte de medição" name-en="Measuring bridge"
          half-width="1e-1" dof="50"/>
  <source symbol="δθ_desvio" name="Desvios de calibração" name-en="Calibration deviations"
          half-width="2,7" dof="50"/>
  <source symbol="δθ_interp" name="Interpolação da escala" name-en="Scale interpolation"
          half-width="1e-1" dof="50"/>
  <source symbol="δθ_der" name="Deriva de longo prazo" name-en="Long-term drift"
          half-width="1e-1" dof="50"/>

  <cmc declared="4"/>
  <stated u="2" dof="50" k="2,00" expanded="4"/>
</budget>
