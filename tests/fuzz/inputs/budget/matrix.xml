<budget format="1" id="a"><measurand unit="V"/><range variable="U" to="10" steps="1"/>
<range variable="f" unit="Hz" from="50" to="2e4" steps="1000"/>
<source symbol="a" u="U * f / 1e9"/><source symbol="b" resolution="1e-3"/><correlation between="a b" r="unknown"/>
<cmc form="matrix" unit="mV" declared="1; 2 | 3; 0,1 %"/></budget>
