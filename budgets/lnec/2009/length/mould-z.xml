<?xml version="1.0" encoding="UTF-8"?>
<!-- Figures from LNEC report 165/2009 (table 5), model-read from a scanned copy. -->
<budget format="1" id="mould-z" area="length" service="test"
        equipment="Moldes metálicos cilíndricos, cúbicos, triplos e prismáticos"
        equipment-en="Cylindrical, cubic, three-gang and prismatic metal moulds"
        conditions="Eixo OZ" conditions-en="Z axis"
        procedure="NP EN 196-1; NP EN 12390">
  <measurand symbol="l" name="Comprimento" name-en="Length" unit="mm"/>
  <range variable="L" unit="mm" to="1000"/>

  <cmc form="linear" declared="3,8e-3 + 8,6e-6 * L"/>

  <note text-en="Table 5 of the original report declares this CMC, but the scanned copy of the original annex holds no
                 budget for it.">
    O quadro 5 do relatório original declara esta CMC, mas a cópia digitalizada do anexo original não contém o seu
    balanço.
  </note>
</budget>
