<budget format="1" id="a"><policy k="dominant" normal-above="50" monte-carlo="100"/>
<measurand unit="mm" value="2"/><range variable="L" unit="mm" above="0" to="25"/>
<group symbol="g"><source unit="K" half-width="1" distribution="trapezoidal" beta="0,5" sensitivity="1e-5*L"/></group>
<source expanded="0,1 %" probability="95" dof="9" device="true"/><source s="1" n="4" reliability="90"/>
<cmc form="linear" fit="components" excludes-device="true"/><stated at="L=1" u="1" dof="inf"/>
<tolerance lower="1" upper="3"/><simplified/></budget>
