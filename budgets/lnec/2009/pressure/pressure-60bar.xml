<?xml version="1.0" encoding="UTF-8"?>
<!-- Figures from LNEC report 165/2009 (table 5), model-read from a scanned copy. -->
<budget format="1" id="pressure-60bar" area="pressure" service="calibration"
        equipment="Manómetros e transdutores de pressão" equipment-en="Pressure gauges and transducers"
        conditions="Resolução 0,01 bar" conditions-en="Resolution 0.01 bar"
        procedure="NP EN 837-1">
  <measurand symbol="p" name="Pressão" name-en="Pressure" unit="bar"/>
  <range variable="P" unit="bar" from="1" to="60"/>

  <cmc declared="0,008"/>

  <note text-en="Table 5 of the original report declares this CMC, but the scanned copy of the original annex holds no
                 budget for it.">
    O quadro 5 do relatório original declara esta CMC, mas a cópia digitalizada do anexo original não contém o seu
    balanço.
  </note>
</budget>
