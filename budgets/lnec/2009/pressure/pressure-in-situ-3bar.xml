<?xml version="1.0" encoding="UTF-8"?>
<!-- Figures from LNEC report 165/2009 (table 5 and annex 1), model-read from a scanned copy. -->
<budget format="1" id="pressure-in-situ-3bar" area="pressure" service="calibration"
        equipment="Manómetros e transdutores de pressão in situ"
        equipment-en="Pressure gauges and transducers, on site"
        conditions="Alcance 3,4 bar; resolução 0,2 mbar" conditions-en="Span 3.4 bar; resolution 0.2 mbar"
        procedure="Proced. 3.07" procedure-en="Procedure 3.07">
  <measurand symbol="p" name="Pressão" name-en="Pressure" unit="mbar"/>
  <range variable="P" unit="bar" to="3,4"/>

  <source symbol="δp_cal" name="Calibração do padrão" name-en="Calibration of the standard"
          kind="calibration" u="0,4" dof="50"/>
  <source symbol="δp_est" name="Estabilidade" name-en="Stability"
          half-width="1,0" dof="50"/>
  <source symbol="δp_atm" name="Variação da pressão atmosférica" name-en="Atmospheric pressure variation"
          half-width="0,5" dof="50"/>
  <source symbol="δp_res" name="Resolução do transdutor a calibrar" name-en="Resolution of the transducer under calibration"
          device="true" resolution="0,2" dof="50">
    <note text-en="The original annex gives 0.1/√3 mbar as the estimate and 0.03 mbar as the contribution. The
                   estimate was taken, as it fits the resolution; the declared CMC is below U with either.">
      O anexo original dá 0,1/√3 mbar como estimativa e 0,03 mbar como contribuição. Tomou-se a estimativa, conforme a
      resolução; a CMC declarada fica abaixo de U com qualquer delas.
    </note>
  </source>

  <cmc declared="1,4"/>
  <stated u="0,7" dof="73" k="2,00" expanded="1,4"/>
</budget>
