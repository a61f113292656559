<?xml version="1.0" encoding="UTF-8"?>
<!-- Figures from RELACRE guide 25 (2025), appendix III. -->
<budget format="1" id="relacre-iii-wet-density" area="relacre" equipment="Garrafa de areia: baridade húmida"
        equipment-en="Sand replacement: wet density" procedure="LNEC E 204" service="test">
  <policy k="2"/>
  <measurand symbol="γ_w" unit="g/cm³" name="Baridade húmida do solo" name-en="Wet density of the soil"/>
  <model>m_4 / (m_1 - m_5 - m_2) * (m_1 - m_2 - m_3) / V_r</model>
  <input symbol="m_1" name="Garrafa cheia" name-en="Full bottle" value="7500" unit="g">
    <source name="Balança" name-en="Balance" half-width="5" dof="50"/>
  </input>
  <input symbol="m_2" name="Constante da garrafa" name-en="Constant of the bottle" value="1469" unit="g">
    <source name="Balança" name-en="Balance" half-width="5" dof="50"/>
  </input>
  <input symbol="m_3" name="Garrafa após a calibração" name-en="Bottle after the calibration" value="4233" unit="g">
    <source name="Balança" name-en="Balance" half-width="5" dof="50"/>
  </input>
  <input symbol="m_4" name="Material escavado" name-en="Excavated material" value="4835" unit="g">
    <source name="Balança" name-en="Balance" half-width="5" dof="50"/>
  </input>
  <input symbol="m_5" name="Garrafa após o ensaio" name-en="Bottle after the test" value="2761" unit="g">
    <source name="Balança" name-en="Balance" half-width="5" dof="50"/>
  </input>
  <input symbol="V_r" name="Recipiente de calibração" name-en="Calibrating container" value="1233,9336" unit="cm³">
    <source name="Calibração" name-en="Calibration" kind="calibration" u="4,08551" dof="50"/>
  </input>
  <stated value="2,1545" u="0,04566" k="2,00" expanded="0,09"/>
  <note text-en="The guide gives the sand left in the bottle after the test a coefficient of 0.015, and the model gives 0.00066. U is 0.017 g/cm³, not 0.09 g/cm³.">
    O guia dá à areia que resta na garrafa após o ensaio um coeficiente de 0,015, e o modelo dá 0,00066. U é
    0,017 g/cm³, e não 0,09 g/cm³.
  </note>
  <note text-en="The mass of the full bottle and the bottle's constant enter both the sand's density and the soil's, with effects that partly cancel. The guide treats the two stages as independent; here they are one model.">
    A massa da garrafa cheia e a constante da garrafa entram na baridade da areia e na do solo, com efeitos que em parte
    se anulam. O guia trata as duas etapas como independentes; aqui formam um só modelo.
  </note>
</budget>
