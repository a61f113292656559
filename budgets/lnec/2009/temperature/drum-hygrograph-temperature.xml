<?xml version="1.0" encoding="UTF-8"?>
<!-- Figures from LNEC report 165/2009 (table 5 and annex 1), model-read from a scanned copy. -->
<budget format="1" id="drum-hygrograph-temperature" area="temperature" service="calibration"
        equipment="Termohigrógrafos mecânicos" equipment-en="Mechanical thermohygrographs"
        conditions="Resolução 0,5 °C" conditions-en="Resolution 0.5 °C"
        procedure="Proc. interno E21.15" procedure-en="Internal procedure E21.15">
  <measurand symbol="θ" name="Temperatura" name-en="Temperature" unit="°C"/>
  <range variable="t" unit="°C" from="0" to="50"/>

  <source symbol="δw_s,cal; δR_s,ind; δθ_s,med" name="Calibração dos padrões" name-en="Calibration of the standards"
          kind="calibration" u="3,5e-2" dof="50"/>
  <source symbol="δθ_s,i" name="Estabilidade de longo prazo" name-en="Long-term stability"
          half-width="1e-2" distribution="triangular" dof="50"/>
  <source symbol="δθ_M,e" name="Estabilidade do meio regulado" name-en="Stability of the controlled medium"
          half-width="2e-2" dof="50"/>
  <source symbol="δθ_M,u" name="Uniformidade do meio regulado" name-en="Uniformity of the controlled medium"
          half-width="5e-2" dof="50"/>
  <source symbol="δθ_Tx,res" name="Resolução" name-en="Resolution"
          device="true" resolution="0,5" dof="50"/>
  <source symbol="δθ_Tx,rep" name="Repetibilidade" name-en="Repeatability"
          kind="repeatability" device="true" u="5e-2">
    <note text-en="The original annex gives no degrees of freedom. They were taken as infinite.">
      O anexo original não indica os graus de liberdade. Tomaram-se como infinitos.
    </note>
  </source>
  <source symbol="δθ_Tx,m" name="Montagem" name-en="Mounting"
          device="true" half-width="1e-1" dof="50"/>

  <cmc declared="0,33"/>
  <stated u="0,17" dof="86" k="2,00" expanded="0,33"/>
</budget>
