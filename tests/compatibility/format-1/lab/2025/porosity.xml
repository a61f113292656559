<budget format="1" id="porosity" area="mass" equipment="Cubos">
  <policy monte-carlo="1000000"/>
  <measurand symbol="p" unit="%"/>
  <model units="as-written">100 * (1 - ρ / 7,85)</model>
  <input symbol="ρ" budget="density"/>
</budget>
