<?xml version="1.0" encoding="UTF-8"?>
<!-- Figures from RELACRE guide 25 (2025), appendix III. -->
<budget format="1" id="relacre-iii-dry-density" area="relacre" equipment="Garrafa de areia: baridade seca"
        equipment-en="Sand replacement: dry density" procedure="LNEC E 204" service="test">
  <policy k="2"/>
  <measurand symbol="γ_d" unit="g/cm³" name="Baridade seca do solo" name-en="Dry density of the soil"/>
  <model>γ_w / (1 + w)</model>
  <input symbol="γ_w" name="Baridade húmida" name-en="Wet density" unit="g/cm³" budget="relacre-iii-wet-density"/>
  <input symbol="w" name="Teor em água" name-en="Water content" unit="%" budget="relacre-i-water-content"/>
  <stated value="1,75" k="2,00" expanded="0,07"/>
  <note text-en="The guide's total inherits the slip in the wet density, a coefficient of 0.015 for 0.00066. U is 0.015 g/cm³, not 0.07 g/cm³.">
    O total do guia herda o lapso da baridade húmida, um coeficiente de 0,015 em vez de 0,00066. U é 0,015 g/cm³, e não
    0,07 g/cm³.
  </note>
</budget>
