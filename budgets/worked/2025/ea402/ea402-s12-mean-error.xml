<?xml version="1.0" encoding="UTF-8"?>
<!-- Figures from EA-4/02 M:2022, example S12: its last step, the mean of three runs. -->
<budget format="1" id="ea402-s12-mean-error" area="ea402" equipment="Contador de água" equipment-en="Water meter"
        procedure="EA-4/02 M:2022, S12" service="calibration">
  <policy digits="1"/>
  <measurand symbol="e_Xav" name="Erro relativo médio" name-en="Mean relative error"/>
  <model>e_X + δe_X</model>
  <input symbol="e_X" name="Erro relativo" name-en="Relative error">
    <source name="Repetibilidade" name-en="Repeatability">
      <readings>0,0003 0,0005 0,0022</readings>
    </source>
  </input>
  <input symbol="δe_X" name="Correção de um ensaio" name-en="Correction of one run" value="0">
    <source name="Medição do volume" name-en="Measurement of the volume" u="0,00068"/>
  </input>
  <stated value="0,001" u="0,00091" dof="10" k="2,28" expanded="0,002"/>
</budget>
