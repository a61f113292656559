<?xml version="1.0" encoding="UTF-8"?>
<!-- Figures from LNEC report 165/2009 (table 5 and annex 1), model-read from a scanned copy. -->
<budget format="1" id="balance-1mg" area="mass" service="calibration"
        equipment="Instrumentos de pesagem" equipment-en="Weighing instruments"
        conditions="Resolução 0,01 mg" conditions-en="Resolution 0.01 mg"
        procedure="EN 45 501">
  <measurand symbol="m" name="Massa" name-en="Mass" unit="mg"/>
  <range variable="M" unit="mg" at="1"/>

  <source symbol="δm_cal" name="Calibração dos padrões" name-en="Calibration of the standards"
          kind="calibration" u="1e-3" dof="50"/>
  <source symbol="δm_dep" name="Depreciação dos padrões" name-en="Drift of the standards"
          width="3e-3" dof="50"/>
  <source symbol="δm_R" name="Resolução do instrumento de pesagem" name-en="Resolution of the weighing instrument"
          device="true" resolution="0,01" dof="50"/>
  <source symbol="δm_rep" name="Repetibilidade" name-en="Repeatability"
          kind="repeatability" device="true" half-width="2e-3" dof="4"/>
  <source symbol="δm_cv" name="Efeito de convecção" name-en="Convection"
          half-width="0" dof="50"/>
  <source symbol="δm_imp" name="Efeito de impulsão" name-en="Air buoyancy"
          width="1e-6 * 1" dof="50">
    <note text-en="The original annex marks the distribution as normal but divides by √12. It was taken as
                   rectangular.">
      O anexo original indica distribuição normal, mas divide por √12. Tomou-se a retangular.
    </note>
  </source>

  <cmc declared="8,0e-3"/>
  <stated u="4e-3" dof="35" k="2,07" expanded="8e-3"/>
</budget>
