<budget format="1" id="a"><policy order="2" digits="1" rounding="up"/>
<measurand symbol="R" unit="Ω"/><range variable="x" unit="Ω" from="1" to="9"/><model>V / I + x</model>
<input symbol="V" unit="V"><source><readings>5,007 4,994 5,005</readings></source></input>
<input symbol="I" unit="mA"><source><readings>19,66 19,63 19,64</readings></source></input>
<correlation between="V I" r="readings"/><cmc form="quadrature"/></budget>
