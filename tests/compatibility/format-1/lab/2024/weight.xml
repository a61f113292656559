<budget format="1" id="weight" area="mass" equipment="Pesos">
  <measurand unit="g"/>
  <range at="1"/>
  <source kind="repeatability" u="0,008 mg"/>
  <cmc form="constant" declared="0,016 mg"/>
</budget>
