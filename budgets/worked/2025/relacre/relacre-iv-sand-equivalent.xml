<?xml version="1.0" encoding="UTF-8"?>
<!-- Figures from RELACRE guide 25 (2025), appendix IV. -->
<budget format="1" id="relacre-iv-sand-equivalent" area="relacre" equipment="Agregados: equivalente de areia"
        equipment-en="Aggregates: sand equivalent" procedure="EN 933-8" service="test">
  <policy k="2" digits="1"/>
  <measurand symbol="SE" unit="%" name="Equivalente de areia" name-en="Sand equivalent"/>
  <model>(SE_1 + SE_2) / 2</model>
  <input symbol="SE_1" name="Provete 1" name-en="Specimen 1" unit="%" budget="relacre-iv-specimen-1"/>
  <input symbol="SE_2" name="Provete 2" name-en="Specimen 2" unit="%" budget="relacre-iv-specimen-2"/>
  <source name="Dispersão entre provetes" name-en="Spread between specimens" kind="repeatability" u="2" dof="50"/>
  <stated value="74" u="2,03546" dof="53" k="2,00" expanded="4,07092"/>
</budget>
