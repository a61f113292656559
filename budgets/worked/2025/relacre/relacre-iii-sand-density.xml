<?xml version="1.0" encoding="UTF-8"?>
<!-- Figures from RELACRE guide 25 (2025), appendix III. -->
<budget format="1" id="relacre-iii-sand-density" area="relacre" equipment="Garrafa de areia: baridade da areia"
        equipment-en="Sand replacement: density of the sand" procedure="LNEC E 204" service="test">
  <policy k="2"/>
  <measurand symbol="γ_a" unit="g/cm³" name="Baridade da areia" name-en="Density of the sand"/>
  <model>(m_1 - m_2 - m_3) / V_r</model>
  <input symbol="m_1" name="Garrafa cheia" name-en="Full bottle" value="7500" unit="g">
    <source name="Balança" name-en="Balance" half-width="5" dof="50"/>
  </input>
  <input symbol="m_2" name="Constante da garrafa" name-en="Constant of the bottle" value="1469" unit="g">
    <source name="Balança" name-en="Balance" half-width="5" dof="50"/>
  </input>
  <input symbol="m_3" name="Garrafa após a calibração" name-en="Bottle after the calibration" value="4233" unit="g">
    <source name="Balança" name-en="Balance" half-width="5" dof="50"/>
  </input>
  <input symbol="V_r" name="Recipiente de calibração" name-en="Calibrating container" value="1233,9336" unit="cm³">
    <source name="Calibração" name-en="Calibration" kind="calibration" u="4,08551" dof="50"/>
  </input>
  <stated value="1,4571" u="0,00630" k="2,00" expanded="0,01"/>
</budget>
