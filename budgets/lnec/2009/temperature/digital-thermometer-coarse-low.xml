<?xml version="1.0" encoding="UTF-8"?>
<!-- Figures from LNEC report 165/2009 (table 5 and annex 1), model-read from a scanned copy. -->
<budget format="1" id="digital-thermometer-coarse-low" area="temperature" service="calibration"
        equipment="Termómetros digitais" equipment-en="Digital thermometers"
        conditions="Resolução 1 °C" conditions-en="Resolution 1 °C"
        procedure="Proced. 13.15" procedure-en="Procedure 13.15">
  <measurand symbol="θ" name="Temperatura" name-en="Temperature" unit="°C"/>
  <range variable="t" unit="°C" from="-20" to="80"/>

  <source symbol="δw_s,cal; δR_s,ind; δθ_s,med" name="Calibração dos padrões" name-en="Calibration of the standards"
          kind="calibration" u="3,5e-2" dof="50"/>
  <source symbol="δθ_s,i" name="Interpolação da escala" name-en="Scale interpolation"
          u="1e-2" distribution="rectangular" dof="50"/>
  <source symbol="δθ_M,e" name="Estabilidade do banho regulado" name-en="Bath stability"
          half-width="2e-2" dof="50"/>
  <source symbol="δθ_M,u" name="Uniformidade do banho regulado" name-en="Bath uniformity"
          half-width="1e-2" dof="50"/>
  <source symbol="δθ_Tx,res" name="Resolução" name-en="Resolution"
          device="true" resolution="1" dof="50"/>
  <source symbol="δθ_Tx,rep" name="Repetibilidade" name-en="Repeatability"
          kind="repeatability" device="true" u="0"/>
  <source symbol="δθ_Tx,col" name="Temperatura da coluna de imersão" name-en="Immersion column temperature"
          device="true" half-width="1e-2" dof="50"/>

  <cmc declared="0,6"/>
  <stated u="0,3" dof="51" k="2,00" expanded="0,6"/>

  <note text-en="The budget in the original annex covers 0 °C to 80 °C, less than the range declared in table 5 of the
                 original report.">
    O balanço do anexo original cobre de 0 °C a 80 °C, menos do que a gama declarada no quadro 5 do relatório
    original.
  </note>
</budget>
