<budget format="1" id="voltage" area="electricity" equipment="Voltímetros">
  <measurand symbol="V" unit="V"/>
  <range variable="V" from="1" below="100" steps="10"/>
  <range variable="f" unit="Hz" from="50" to="10000" steps="1000"/>
  <source name="Calibrador" kind="repeatability" expanded="V * (1e-4 + 2e-8 * f)" k="2"/>
  <cmc form="matrix" unit="mV" declared="1,2; 3,0 | 12; 30"/>
</budget>
