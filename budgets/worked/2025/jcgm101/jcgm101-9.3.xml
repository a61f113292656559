<?xml version="1.0" encoding="UTF-8"?>
<!-- Figures from JCGM 101:2008, 9.3. Published shortest 95 % interval by Monte Carlo: 1.0834 mg to 1.3825 mg. -->
<budget format="1" id="jcgm101-9.3" area="jcgm101" equipment="Peso de 100 g" equipment-en="100 g weight"
        conditions="Primeira ordem" conditions-en="First order" procedure="JCGM 101:2008, 9.3" service="calibration">
  <policy probability="95" monte-carlo="1000000"/>
  <measurand symbol="δm" unit="mg" name="Desvio da massa convencional" name-en="Deviation of the conventional mass"/>
  <model>(m_R + δm_R) * (1 + (ρ_a - ρ_0) * (1 / ρ_W - 1 / ρ_R)) - m_nom</model>
  <input symbol="m_R" name="Peso de referência" name-en="Reference weight" value="100" unit="g">
    <source name="Calibração" name-en="Calibration" kind="calibration" unit="mg" u="0,050"/>
  </input>
  <input symbol="δm_R" name="Massa adicionada" name-en="Added mass" value="1,234" unit="mg">
    <source name="Pesagem" name-en="Weighing" u="0,020"/>
  </input>
  <input symbol="ρ_a" name="Massa volúmica do ar" name-en="Density of air" value="1,20" unit="kg/m³">
    <source name="Limites estimados" name-en="Estimated bounds" half-width="0,10"/>
  </input>
  <input symbol="ρ_W" name="Massa volúmica do peso" name-en="Density of the weight" value="8000" unit="kg/m³">
    <source name="Limites estimados" name-en="Estimated bounds" half-width="1000"/>
  </input>
  <input symbol="ρ_R" name="Massa volúmica da referência" name-en="Density of the reference" value="8000" unit="kg/m³">
    <source name="Limites estimados" name-en="Estimated bounds" half-width="50"/>
  </input>
  <input symbol="ρ_0" name="Massa volúmica convencional do ar" name-en="Conventional density of air" value="1,2"
         unit="kg/m³"/>
  <input symbol="m_nom" name="Massa nominal" name-en="Nominal mass" value="100" unit="g"/>
  <stated value="1,2340" u="0,0539"/>
  <justification finding="nonlinear" text-en="This is the point of the example: the three densities have sensitivity coefficients of zero, so the first order ignores air buoyancy.">
    É o que o exemplo pretende mostrar: os coeficientes de sensibilidade das três massas volúmicas são nulos, e a
    primeira ordem ignora a impulsão do ar.
  </justification>
  <justification finding="coverage-doubtful" text-en="The first-order interval is too short for the same reason.">
    O intervalo de primeira ordem é demasiado curto pela mesma razão.
  </justification>
</budget>
