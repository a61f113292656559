<?xml version="1.0" encoding="UTF-8"?>
<!-- Figures from LNEC report 165/2009 (table 5 and annex 1), model-read from a scanned copy. -->
<budget format="1" id="weight-700g" area="mass" service="calibration"
        equipment="Pesos não classificados" equipment-en="Unclassified weights"
        conditions="Instrumento de pesagem com resolução 0,001 g"
        conditions-en="Weighing instrument with resolution 0.001 g"
        procedure="Proced. 2.04" procedure-en="Procedure 2.04">
  <measurand symbol="m" name="Massa" name-en="Mass" unit="g"/>
  <range variable="M" unit="g" to="700"/>

  <source symbol="δm_cal" name="Calibração do padrão" name-en="Calibration of the standard"
          kind="calibration" u="4e-4" dof="50"/>
  <source symbol="δm_interp" name="Interpolação da escala" name-en="Scale interpolation"
          half-width="5e-4" dof="50"/>
  <source symbol="δm_dep" name="Depreciação do padrão" name-en="Drift of the standard"
          width="5e-4" dof="50"/>
  <source symbol="δm_rep" name="Repetibilidade" name-en="Repeatability"
          kind="repeatability" u="2e-4" dof="9"/>
  <source symbol="δm_imp" name="Efeito de impulsão" name-en="Air buoyancy"
          width="4e-3" dof="50"/>
  <source symbol="δm_conv" name="Efeito de convecção" name-en="Convection"
          width="7e-4" dof="50"/>

  <cmc declared="2,6e-3"/>
  <stated u="1,3e-3" dof="78" k="2,00" expanded="2,6e-3"/>

  <note text-en="The resolution of the weighing instrument is 0.001 g in the original annex and 0.001 mg in table 5 of
                 the original report. That of the original annex was taken, as it fits the scale interpolation.">
    A resolução do instrumento de pesagem é 0,001 g no anexo original e 0,001 mg no quadro 5 do relatório original.
    Tomou-se a do anexo original, coerente com a interpolação da escala.
  </note>
</budget>
