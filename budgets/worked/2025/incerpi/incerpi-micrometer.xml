<?xml version="1.0" encoding="UTF-8"?>
<!-- Figures from Incerpi (2008), section 3.2.4. The tolerance is fictional. -->
<budget format="1" id="incerpi-micrometer" area="incerpi" equipment="Bloco de 22 mm, medido com micrómetro"
        equipment-en="22 mm block, measured with a micrometer" procedure="Incerpi (2008), 3.2.4" service="test">
  <policy probability="95"/>
  <measurand symbol="l" unit="mm" name="Comprimento" name-en="Length"/>
  <model>M</model>
  <input symbol="M" name="Média das medições" name-en="Mean of the readings" unit="mm">
    <source name="Repetibilidade" name-en="Repeatability">
      <readings>21,999 21,999 22,001 22,000 22,000 22,000 21,998 22,000 21,999 21,999</readings>
    </source>
    <source name="Calibração" name-en="Calibration" kind="calibration" expanded="0,0025" k="2,1" dof="9"/>
    <source name="Resolução" name-en="Resolution" resolution="0,001"/>
    <source name="Temperatura" name-en="Temperature" distribution="triangular" half-width="M * 11,8e-6 * 3"/>
  </input>
  <stated value="21,9995" u="0,0013" dof="12,5221" k="2,1788" expanded="0,0028"/>
  <tolerance lower="21,99" upper="22,01"/>
  <simplified/>
  <note text-en="The printed formula shows 4 and 20 degrees of freedom for the readings and the calibration, but the printed total follows from 9 and 9, the values used here. The tolerance is fictional.">
    A fórmula impressa mostra 4 e 20 graus de liberdade para as leituras e a calibração, mas o total impresso resulta de
    9 e 9, os valores aqui usados. A tolerância é fictícia.
  </note>
</budget>
