<budget format="1" id="balance" area="mass" equipment="Balanças">
  <policy rounding="up"/>
  <measurand symbol="m" unit="g"/>
  <range variable="m" to="220"/>
  <source name="Pesos" kind="calibration" expanded="1,5 ppm" probability="95" dof="30"/>
  <source name="Repetibilidade" unit="mg" n="1"><readings>0,1; 0,3; 0,2; 0,2; 0,1; 0,2</readings></source>
  <cmc form="linear" fit="components" unit="mg"/>
  <stated at="m=0" u="7,5e-5" dof="5" k="2,65" expanded="0,2 mg"/>
</budget>
