<?xml version="1.0" encoding="UTF-8"?>
<!-- Figures from LNEC report 165/2009 (table 5 and annex 1), model-read from a scanned copy. -->
<budget format="1" id="pressure-in-situ-10bar" area="pressure" service="calibration"
        equipment="Manómetros e transdutores de pressão in situ"
        equipment-en="Pressure gauges and transducers, on site"
        conditions="Alcance 10,3 bar; resolução 0,4 mbar" conditions-en="Span 10.3 bar; resolution 0.4 mbar"
        procedure="Proced. 3.07" procedure-en="Procedure 3.07">
  <measurand symbol="p" name="Pressão" name-en="Pressure" unit="mbar"/>
  <range variable="P" unit="bar" to="10,3"/>

  <source symbol="δp_cal" name="Calibração do padrão" name-en="Calibration of the standard"
          kind="calibration" u="0,8" dof="50"/>
  <source symbol="δp_est" name="Estabilidade" name-en="Stability"
          half-width="1,0" dof="50"/>
  <source symbol="δp_atm" name="Variação da pressão atmosférica" name-en="Atmospheric pressure variation"
          half-width="0,5" dof="50"/>
  <source symbol="δp_res" name="Resolução do transdutor a calibrar" name-en="Resolution of the transducer under calibration"
          device="true" resolution="0,4" dof="50"/>

  <cmc declared="2,0"/>
  <stated u="1,0" dof="91" k="2,00" expanded="2,0"/>
</budget>
