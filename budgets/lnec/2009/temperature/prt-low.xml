<?xml version="1.0" encoding="UTF-8"?>
<!-- Figures from LNEC report 165/2009 (table 5 and annex 1), model-read from a scanned copy. -->
<budget format="1" id="prt-low" area="temperature" service="calibration"
        equipment="Termómetros de resistência de platina" equipment-en="Platinum resistance thermometers"
        procedure="Proced. 8.15/18.15" procedure-en="Procedure 8.15/18.15">
  <measurand symbol="θ" name="Temperatura" name-en="Temperature" unit="°C"/>
  <range variable="t" unit="°C" from="-10" to="80"/>

  <source symbol="δθ_T,cal" name="Calibração dos padrões" name-en="Calibration of the standards"
          kind="calibration" u="2e-4" dof="50"/>
  <source symbol="δθ_T,s" name="Estabilidade de longo prazo" name-en="Long-term stability"
          half-width="1e-3" distribution="triangular" dof="50"/>
  <source symbol="δw_T; δR_s" name="Ponte e resistência padrão externa (PRT de 25 Ω)" name-en="Bridge and external standard resistor (25 Ω PRT)"
          u="3e-4" dof="50"/>
  <source symbol="δθ_B,s" name="Estabilidade do banho regulado" name-en="Bath stability"
          half-width="4e-2" dof="50">
    <note text-en="The value on which both columns of the original annex agree was kept. It alone is three times the
                   published standard uncertainty.">
      Manteve-se o valor em que as duas colunas do anexo original concordam. Só por si, é o triplo da incerteza-padrão
      publicada.
    </note>
  </source>
  <source symbol="δθ_B,u" name="Uniformidade do banho regulado" name-en="Bath uniformity"
          half-width="1e-2" dof="50"/>
  <source symbol="δw_T,i; δR_s,i" name="Ponte e resistência padrão externa (PRT de 100 Ω)" name-en="Bridge and external standard resistor (100 Ω PRT)"
          u="1e-3" dof="50"/>

  <cmc declared="0,015"/>
  <stated u="0,0075" dof="99" k="2,00" expanded="0,015"/>
</budget>
