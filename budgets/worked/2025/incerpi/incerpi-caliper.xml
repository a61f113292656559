<?xml version="1.0" encoding="UTF-8"?>
<!-- Figures from Incerpi (2008), section 3.2.3. The tolerance is fictional. -->
<budget format="1" id="incerpi-caliper" area="incerpi" equipment="Bloco de 20 mm, medido com paquímetro"
        equipment-en="20 mm block, measured with a caliper" procedure="Incerpi (2008), 3.2.3" service="test">
  <policy probability="95"/>
  <measurand symbol="l" unit="mm" name="Comprimento" name-en="Length"/>
  <model>M</model>
  <input symbol="M" name="Média das medições" name-en="Mean of the readings" unit="mm">
    <source name="Repetibilidade" name-en="Repeatability">
      <readings>19,99 19,99 19,99 20,01 20,01 20,01 19,99 20,00 20,00 20,01</readings>
    </source>
    <source name="Calibração" name-en="Calibration" kind="calibration" expanded="0,02" k="2,3" dof="9"/>
    <source name="Resolução" name-en="Resolution" resolution="0,01"/>
    <source name="Temperatura" name-en="Temperature" distribution="triangular" half-width="M * 11,8e-6 * 3"/>
  </input>
  <stated value="20,000" u="0,0096" dof="13,4058" k="2,1604" expanded="0,021"/>
  <tolerance lower="19,98" upper="20,05"/>
  <simplified/>
  <note text-en="The printed formula shows 4 and 20 degrees of freedom for the readings and the calibration, but the printed total follows from 9 and 9, the values used here. The tolerance is fictional.">
    A fórmula impressa mostra 4 e 20 graus de liberdade para as leituras e a calibração, mas o total impresso resulta de
    9 e 9, os valores aqui usados. A tolerância é fictícia.
  </note>
</budget>
