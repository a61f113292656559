<?xml version="1.0" encoding="UTF-8"?>
<!-- Inputs from JCGM 101:2008, 9.4: the case of an estimate of 0.010 and a correlation coefficient of 0.9. -->
<budget format="1" id="jcgm101-9.4-x0.010-r0.9" area="jcgm101" equipment="Medidor de potência de micro-ondas"
        equipment-en="Microwave power meter" procedure="JCGM 101:2008, 9.4" service="calibration">
  <policy probability="95" monte-carlo="1000000"/>
  <measurand symbol="δY" unit="ppm" name="Perda de comparação" name-en="Comparison loss"/>
  <model>X_1^2 + X_2^2</model>
  <input symbol="X_1" name="Coeficiente de reflexão, parte real" name-en="Reflection coefficient, real part"
         value="0,010">
    <source name="Medição" name-en="Measurement" u="0,005"/>
  </input>
  <input symbol="X_2" name="Coeficiente de reflexão, parte imaginária"
         name-en="Reflection coefficient, imaginary part" value="0">
    <source name="Medição" name-en="Measurement" u="0,005"/>
  </input>
  <correlation between="X_1 X_2" r="0,9"/>
  <justification finding="nonlinear" text-en="This is the point of the example: near zero, a sum of squares is not linear.">
    É o que o exemplo pretende mostrar: perto de zero, uma soma de quadrados não é linear.
  </justification>
  <justification finding="coverage-doubtful" text-en="The loss is never negative and its distribution is skewed: the shortest Monte Carlo interval is the one to use.">
    A perda nunca é negativa e a sua distribuição é assimétrica: vale o intervalo mais curto do método de Monte Carlo.
  </justification>
</budget>
