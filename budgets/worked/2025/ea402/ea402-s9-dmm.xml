<?xml version="1.0" encoding="UTF-8"?>
<!-- Figures from EA-4/02 M:2022, example S9: one dominant rectangular source. -->
<budget format="1" id="ea402-s9-dmm" area="ea402" equipment="Multímetro digital a 100 V"
        equipment-en="Digital multimeter at 100 V" procedure="EA-4/02 M:2022, S9" service="calibration">
  <policy probability="95" k="dominant" digits="1"/>
  <measurand symbol="E_X" unit="V" name="Erro de indicação" name-en="Error of indication"/>
  <model>V_iX - V_S + δV_iX - δV_S</model>
  <input symbol="V_iX" name="Indicação" name-en="Indication" value="100,1" unit="V"/>
  <input symbol="V_S" name="Tensão do calibrador" name-en="Voltage of the calibrator" value="100" unit="V">
    <source name="Calibração" name-en="Calibration" kind="calibration" expanded="0,002" k="2"/>
  </input>
  <input symbol="δV_iX" name="Correção da indicação" name-en="Correction of the indication" value="0" unit="V">
    <source name="Resolução" name-en="Resolution" device="true" resolution="0,1"/>
  </input>
  <input symbol="δV_S" name="Correção do calibrador" name-en="Correction of the calibrator" value="0" unit="V">
    <source name="Especificação" name-en="Specification" half-width="0,011"/>
  </input>
  <stated value="0,1" u="0,030" k="1,65" expanded="0,05"/>
</budget>
