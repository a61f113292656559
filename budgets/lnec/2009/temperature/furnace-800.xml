<?xml version="1.0" encoding="UTF-8"?>
<!-- Figures from LNEC report 165/2009 (table 5 and annex 1), model-read from a scanned copy. -->
<budget format="1" id="furnace-800" area="temperature" service="test"
        equipment="Fornos e muflas" equipment-en="Furnaces and muffle furnaces"
        procedure="Proced. 9.15" procedure-en="Procedure 9.15">
  <measurand symbol="θ" name="Temperatura" name-en="Temperature" unit="°C"/>
  <range variable="t" unit="°C" above="500" to="800"/>

  <source symbol="δθ_s,cal" name="Calibração dos padrões" name-en="Calibration of the standards"
          kind="calibration" u="8e-1" dof="50"/>
  <source symbol="δθ_ponte" name="Ponte de medição" name-en="Measuring bridge"
          half-width="1e-1" dof="50"/>
  <source symbol="δθ_desvio" name="Desvios de calibração" name-en="Calibration deviations"
          half-width="1,9" dof="50">
    <note text-en="The original annex gives 1.9/√3 °C as the estimate and 1.1 × 10⁻¹ °C as the contribution. The
                   estimate was taken, as the published total follows from it.">
      O anexo original dá 1,9/√3 °C como estimativa e 1,1 × 10⁻¹ °C como contribuição. Tomou-se a estimativa, de que
      decorre o total publicado.
    </note>
  </source>
  <source symbol="δθ_interp" name="Interpolação da escala" name-en="Scale interpolation"
          half-width="1e-1" dof="50"/>
  <source symbol="δθ_der" name="Deriva de longo prazo" name-en="Long-term drift"
          half-width="1e-1" dof="50"/>

  <cmc declared="2,8"/>
  <stated u="1,4" dof="50" k="2,00" expanded="2,8"/>
</budget>
