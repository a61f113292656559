<?xml version="1.0" encoding="UTF-8"?>
<!-- Figures from LNEC report 165/2009 (table 5 and annex 1), model-read from a scanned copy. -->
<budget format="1" id="thermistor" area="temperature" service="calibration"
        equipment="Termistores" equipment-en="Thermistors"
        conditions="Resolução 0,1 °C" conditions-en="Resolution 0.1 °C"
        procedure="Proced. 17.15" procedure-en="Procedure 17.15">
  <measurand symbol="θ" name="Temperatura" name-en="Temperature" unit="°C"/>
  <range variable="t" unit="°C" from="0" to="80"/>

  <source symbol="δθ_T,cal" name="Calibração dos padrões" name-en="Calibration of the standards"
          kind="calibration" u="2e-4" dof="50"/>
  <source symbol="δθ_T,s" name="Estabilidade de longo prazo" name-en="Long-term stability"
          half-width="1e-3" distribution="triangular" dof="50"/>
  <source symbol="δw_T; δR_s" name="Ponte e resistência padrão externa" name-en="Bridge and external standard resistor"
          u="1e-3" dof="50"/>
  <source symbol="δθ_B,s" name="Estabilidade do banho regulado" name-en="Bath stability"
          half-width="4e-2" dof="50"/>
  <source symbol="δθ_B,u" name="Uniformidade do banho regulado" name-en="Bath uniformity"
          half-width="2e-2" dof="50"/>
  <source symbol="δθ_I,F250" name="Cadeia de medição" name-en="Measuring chain"
          half-width="5e-3" dof="50"/>
  <source symbol="δθ_sh" name="Auto-aquecimento" name-en="Self-heating"
          half-width="4e-3" dof="50"/>
  <source symbol="δθ_Tx,res" name="Resolução da cadeia de medição" name-en="Resolution of the measuring chain"
          device="true" resolution="0,1" dof="50">
    <note text-en="The original annex gives 5 × 10⁻²/√3 °C as the estimate and 2.89 × 10⁻³ °C as the contribution. The
                   estimate was taken, as it fits the resolution of 0.1 °C.">
      O anexo original dá 5 × 10⁻²/√3 °C como estimativa e 2,89 × 10⁻³ °C como contribuição. Tomou-se a estimativa,
      conforme a resolução de 0,1 °C.
    </note>
  </source>
  <source symbol="δθ_Tx,rep" name="Repetibilidade" name-en="Repeatability"
          kind="repeatability" device="true" u="0"/>

  <cmc declared="0,12"/>
  <stated u="0,058" dof="52" k="2,00" expanded="0,12"/>
</budget>
