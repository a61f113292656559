<budget format="1" id="ovens" area="temperature" equipment="Estufas">
  <measurand symbol="t" unit="ºC"/>
  <range variable="t" from="-20" to="200"/>
  <source name="Estabilidade" kind="repeatability" u="0,14 + t/2500"/>
  <cmc declared="0,27" declared-to="0,52"/>
</budget>
