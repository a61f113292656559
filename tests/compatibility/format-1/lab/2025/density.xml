<budget format="1" id="density" area="mass" equipment="Cubos" service="test">
  <policy order="2" k="2" digits="1"/>
  <measurand symbol="ρ" unit="g/cm³"/>
  <model>m / (a * b * (c + 0,01[mm]))</model>
  <input symbol="m" name="Massa" name-en="Mass" unit="g" value="200"><source name="Balança" budget="balance"/></input>
  <input symbol="a" unit="mm"><source><readings>30,01 30,03 29,99 30,02</readings></source></input>
  <input symbol="b" unit="mm"><source><readings>30,00 30,02 30,00 30,03</readings></source></input>
  <input symbol="c" unit="mm" value="30">
    <source symbol="c_1" u="0,01"/><source symbol="c_2" u="0,02"/><source symbol="c_3" u="0,01"/><source symbol="c_4" u="0,01"/>
  </input>
  <correlation between="a b" r="readings"/>
  <correlation between="c_1 c_2" r="0,5"/>
  <correlation between="c_3 c_4" r="unknown"/>
  <tolerance lower="7,3" upper="7,41"/>
  <simplified/>
  <stated value="7,399"/>
</budget>
