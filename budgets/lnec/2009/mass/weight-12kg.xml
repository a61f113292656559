<?xml version="1.0" encoding="UTF-8"?>
<!-- Figures from LNEC report 165/2009 (table 5 and annex 1), model-read from a scanned copy. -->
<budget format="1" id="weight-12kg" area="mass" service="calibration"
        equipment="Pesos não classificados" equipment-en="Unclassified weights"
        conditions="Instrumento de pesagem com resolução 0,1 g"
        conditions-en="Weighing instrument with resolution 0.1 g"
        procedure="Proced. 2.04" procedure-en="Procedure 2.04">
  <measurand symbol="m" name="Massa" name-en="Mass" unit="g"/>
  <range variable="M" unit="kg" to="12"/>

  <source symbol="δm_cal" name="Calibração do padrão" name-en="Calibration of the standard"
          kind="calibration" u="4e-2" dof="50"/>
  <source symbol="δm_interp" name="Interpolação da escala" name-en="Scale interpolation"
          half-width="5e-3" dof="50"/>
  <source symbol="δm_dep" name="Depreciação do padrão" name-en="Drift of the standard"
          width="5e-3" dof="50"/>
  <source symbol="δm_rep" name="Repetibilidade" name-en="Repeatability"
          kind="repeatability" u="2e-3" dof="9"/>
  <source symbol="δm_imp" name="Efeito de impulsão" name-en="Air buoyancy"
          width="6e-2" dof="50">
    <note text-en="The original annex gives 6 × 10⁻³/√12 g as the estimate and 1.7 × 10⁻² g as the contribution. It
                   was read as 6 × 10⁻²/√12 g, which fits the contribution and the 5 mg/kg that the original annex
                   quotes.">
      O anexo original dá 6 × 10⁻³/√12 g como estimativa e 1,7 × 10⁻² g como contribuição. Leu-se 6 × 10⁻²/√12 g,
      conforme a contribuição e os 5 mg/kg que o anexo original indica.
    </note>
  </source>
  <source symbol="δm_conv" name="Efeito de convecção" name-en="Convection"
          width="1,2e-2" dof="50">
    <note text-en="The original annex gives 1.2 × 10⁻⁴/√12 g as the estimate and 3.5 × 10⁻³ g as the contribution. It
                   was read as 1.2 × 10⁻²/√12 g, which fits the contribution and the 0.1 mg per 100 g that the
                   original annex quotes.">
      O anexo original dá 1,2 × 10⁻⁴/√12 g como estimativa e 3,5 × 10⁻³ g como contribuição. Leu-se 1,2 × 10⁻²/√12 g,
      conforme a contribuição e os 0,1 mg por 100 g que o anexo original indica.
    </note>
  </source>

  <cmc declared="8,8e-2"/>
  <stated u="4,4e-2" dof="69" k="2,00" expanded="8,8e-2"/>
</budget>
