<?xml version="1.0" encoding="UTF-8"?>
<!-- Figures from EA-4/02 M:2022, example S3. -->
<budget format="1" id="ea402-s3-resistor" area="ea402" equipment="Resistência-padrão de 10 kΩ"
        equipment-en="10 kΩ standard resistor" procedure="EA-4/02 M:2022, S3" service="calibration">
  <policy k="2"/>
  <measurand symbol="R_X" unit="Ω" name="Resistência" name-en="Resistance"/>
  <model>(R_S + δR_D + δR_TS) * r_C * r - δR_TX</model>
  <input symbol="R_S" name="Resistência de referência" name-en="Reference resistor" value="10000,053" unit="Ω">
    <source name="Calibração" name-en="Calibration" kind="calibration" unit="mΩ" expanded="5" k="2"/>
  </input>
  <input symbol="δR_D" name="Deriva da referência" name-en="Drift of the reference" value="20" unit="mΩ">
    <source name="Histórico" name-en="History" half-width="10"/>
  </input>
  <input symbol="δR_TS" name="Correção térmica da referência" name-en="Thermal correction of the reference" value="0"
         unit="mΩ">
    <source name="Temperatura" name-en="Temperature" half-width="2,75"/>
  </input>
  <input symbol="δR_TX" name="Correção térmica da resistência" name-en="Thermal correction of the resistor" value="0"
         unit="mΩ">
    <source name="Temperatura" name-en="Temperature" device="true" half-width="5,5"/>
  </input>
  <input symbol="r_C" name="Fator de correção" name-en="Correction factor" value="1">
    <source name="Tensões parasitas e resolução" name-en="Parasitic voltages and resolution" distribution="triangular"
            half-width="1e-6"/>
  </input>
  <input symbol="r" name="Razão das indicações" name-en="Ratio of the indications">
    <source name="Repetibilidade" name-en="Repeatability">
      <readings>1,0000104 1,0000107 1,0000106 1,0000103 1,0000105</readings>
    </source>
  </input>
  <stated value="10000,178" u="0,00833" k="2" expanded="0,017"/>
</budget>
