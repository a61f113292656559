<?xml version="1.0" encoding="UTF-8"?>
<!-- Figures from LNEC report 165/2009 (table 5 and annex 1), model-read from a scanned copy. -->
<budget format="1" id="pressure-in-situ-135bar" area="pressure" service="calibration"
        equipment="Manómetros e transdutores de pressão in situ"
        equipment-en="Pressure gauges and transducers, on site"
        conditions="Alcance 135 bar; resolução 0,1 bar" conditions-en="Span 135 bar; resolution 0.1 bar"
        procedure="Proced. 3.07" procedure-en="Procedure 3.07">
  <measurand symbol="p" name="Pressão" name-en="Pressure" unit="kPa"/>
  <range variable="P" unit="bar" to="135"/>

  <source symbol="δp_cal" name="Calibração do padrão" name-en="Calibration of the standard"
          kind="calibration" u="4,5" dof="50"/>
  <source symbol="δp_interp" name="Interpolação da escala" name-en="Scale interpolation"
          half-width="5" dof="50"/>
  <source symbol="δp_res" name="Resolução" name-en="Resolution"
          device="true" resolution="10" dof="50"/>
  <source symbol="δp_rep" name="Repetibilidade" name-en="Repeatability"
          kind="repeatability" u="1e-1" dof="9"/>
  <source symbol="δp_met" name="Método" name-en="Method"
          half-width="1e-1" dof="50"/>
  <source symbol="δp_e" name="Estabilidade" name-en="Stability"
          half-width="2e-1" dof="50"/>

  <cmc declared="12"/>
  <stated u="6" dof="124" k="2,00" expanded="12"/>
</budget>
