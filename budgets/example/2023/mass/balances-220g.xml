<?xml version="1.0" encoding="UTF-8"?>
<!-- Fictional figures. -->
<budget format="1" id="balances-220g" area="mass" equipment="Balanças" equipment-en="Balances"
        conditions="Nas instalações do cliente" conditions-en="On the client's premises" procedure="PC-M02"
        service="calibration">
  <measurand symbol="E" unit="mg" name="Erro de indicação" name-en="Error of indication"/>
  <range variable="m" unit="g" to="220"/>
  <source symbol="δ_cal" name="Calibração do padrão" name-en="Calibration of the standard" kind="calibration"
          certificate="weights-e2"/>
  <source symbol="δ_der" name="Deriva e empuxo dos pesos" name-en="Drift and buoyancy of the weights"
          half-width="0,0003 * m"/>
  <source symbol="δ_rep" name="Repetibilidade" name-en="Repeatability" kind="repeatability" device="true" s="0,08"
          n="1" dof="19"/>
  <source symbol="δ_res" name="Resolução, em zero e em carga" name-en="Resolution, at zero and under load"
          device="true" distribution="triangular" half-width="0,1"/>
  <source symbol="δ_exc" name="Excentricidade" name-en="Eccentricity" device="true" half-width="0,0004 * m"/>
  <cmc form="linear"/>
</budget>
