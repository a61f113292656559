<?xml version="1.0" encoding="UTF-8"?>
<!-- Figures from LNEC report 165/2009 (table 5 and annex 1), model-read from a scanned copy. -->
<budget format="1" id="balance-1kg" area="mass" service="calibration"
        equipment="Instrumentos de pesagem" equipment-en="Weighing instruments"
        conditions="Resolução 1 mg" conditions-en="Resolution 1 mg"
        procedure="EN 45 501">
  <measurand symbol="m" name="Massa" name-en="Mass" unit="mg"/>
  <range variable="M" unit="kg" at="1"/>

  <source symbol="δm_cal" name="Calibração dos padrões" name-en="Calibration of the standards"
          kind="calibration" u="7,5e-1" dof="50"/>
  <source symbol="δm_dep" name="Depreciação dos padrões" name-en="Drift of the standards"
          width="1" dof="50"/>
  <source symbol="δm_R" name="Resolução do instrumento de pesagem" name-en="Resolution of the weighing instrument"
          device="true" resolution="1" dof="50"/>
  <source symbol="δm_rep" name="Repetibilidade" name-en="Repeatability"
          kind="repeatability" device="true" half-width="2e-1" dof="4"/>
  <source symbol="δm_cv" name="Efeito de convecção" name-en="Convection"
          half-width="0" dof="50"/>
  <source symbol="δm_imp" name="Efeito de impulsão" name-en="Air buoyancy"
          width="1e-6 * 1e6" dof="50">
    <note text-en="The original annex marks the distribution as normal but divides by √12. It was taken as
                   rectangular.">
      O anexo original indica distribuição normal, mas divide por √12. Tomou-se a retangular.
    </note>
  </source>

  <cmc declared="1,8"/>
  <stated u="8,8e-1" dof="429" k="2,00" expanded="1,8"/>
</budget>
