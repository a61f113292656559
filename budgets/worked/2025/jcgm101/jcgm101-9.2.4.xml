<?xml version="1.0" encoding="UTF-8"?>
<!-- Figures from JCGM 101:2008, 9.2.4. Published 95 % interval by Monte Carlo: -17.0 to 17.0. -->
<budget format="1" id="jcgm101-9.2.4" area="jcgm101" equipment="Soma com uma parcela retangular dominante"
        equipment-en="Sum with one dominant rectangular term" procedure="JCGM 101:2008, 9.2.4">
  <policy probability="95" monte-carlo="1000000"/>
  <measurand symbol="Y" name="Soma" name-en="Sum"/>
  <model>X_1 + X_2 + X_3 + X_4</model>
  <input symbol="X_1" value="0">
    <source name="Parcela 1" name-en="Term 1" distribution="rectangular" u="1"/>
  </input>
  <input symbol="X_2" value="0">
    <source name="Parcela 2" name-en="Term 2" distribution="rectangular" u="1"/>
  </input>
  <input symbol="X_3" value="0">
    <source name="Parcela 3" name-en="Term 3" distribution="rectangular" u="1"/>
  </input>
  <input symbol="X_4" value="0">
    <source name="Parcela 4" name-en="Term 4" distribution="rectangular" u="10"/>
  </input>
  <justification finding="coverage-doubtful" text-en="This is the point of the example: the normal factor gives ±19.9, and Monte Carlo ±17.0.">
    É o que o exemplo pretende mostrar: o fator da distribuição normal dá ±19,9, e o método de Monte Carlo ±17,0.
  </justification>
</budget>
