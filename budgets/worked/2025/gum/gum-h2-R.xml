<?xml version="1.0" encoding="UTF-8"?>
<!-- Figures from JCGM 100:2008, example H.2. -->
<budget format="1" id="gum-h2-R" area="gum" equipment="Resistência em corrente alternada" equipment-en="AC resistance"
        procedure="JCGM 100:2008, H.2" service="test">
  <measurand symbol="R" unit="Ω" name="Resistência" name-en="Resistance"/>
  <model>V / I * cos(φ)</model>
  <input symbol="V" name="Tensão" name-en="Voltage" unit="V">
    <source name="Observações simultâneas" name-en="Simultaneous observations">
      <readings>5,007 4,994 5,005 4,990 4,999</readings>
    </source>
  </input>
  <input symbol="I" name="Corrente" name-en="Current" unit="mA">
    <source name="Observações simultâneas" name-en="Simultaneous observations">
      <readings>19,663 19,639 19,640 19,685 19,678</readings>
    </source>
  </input>
  <input symbol="φ" name="Desfasamento" name-en="Phase shift" unit="rad">
    <source name="Observações simultâneas" name-en="Simultaneous observations">
      <readings>1,0456 1,0438 1,0468 1,0428 1,0433</readings>
    </source>
  </input>
  <correlation between="V I φ" r="readings"/>
  <stated value="127,732" u="0,071"/>
</budget>
