<?xml version="1.0" encoding="UTF-8"?>
<!-- Figures from LNEC report 165/2009 (table 5 and annex 1), model-read from a scanned copy. -->
<budget format="1" id="balance-5kg" area="mass" service="calibration"
        equipment="Instrumentos de pesagem" equipment-en="Weighing instruments"
        conditions="Resolução 10 mg" conditions-en="Resolution 10 mg"
        procedure="EN 45 501">
  <measurand symbol="m" name="Massa" name-en="Mass" unit="mg"/>
  <range variable="M" unit="kg" at="5"/>

  <source symbol="δm_cal" name="Calibração dos padrões" name-en="Calibration of the standards"
          kind="calibration" u="1,9" dof="50"/>
  <source symbol="δm_dep" name="Depreciação dos padrões" name-en="Drift of the standards"
          width="10" dof="50"/>
  <source symbol="δm_R" name="Resolução do instrumento de pesagem" name-en="Resolution of the weighing instrument"
          device="true" resolution="10" dof="50"/>
  <source symbol="δm_rep" name="Repetibilidade" name-en="Repeatability"
          kind="repeatability" device="true" half-width="2" dof="4"/>
  <source symbol="δm_cv" name="Efeito de convecção" name-en="Convection"
          half-width="0" dof="50"/>
  <source symbol="δm_imp" name="Efeito de impulsão" name-en="Air buoyancy"
          width="1e-6 * 5e6" dof="50">
    <note text-en="The original annex marks the distribution as normal but divides by √12. It was taken as
                   rectangular.">
      O anexo original indica distribuição normal, mas divide por √12. Tomou-se a retangular.
    </note>
  </source>

  <cmc declared="9,8"/>
  <stated u="4,9" dof="87" k="2,00" expanded="9,8"/>
</budget>
