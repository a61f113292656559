<?xml version="1.0" encoding="UTF-8"?>
<!-- Figures from LNEC report 165/2009 (table 5 and annex 1), model-read from a scanned copy. -->
<budget format="1" id="balance-60kg" area="mass" service="calibration"
        equipment="Instrumentos de pesagem" equipment-en="Weighing instruments"
        conditions="Resolução 100 mg" conditions-en="Resolution 100 mg"
        procedure="EN 45 501">
  <measurand symbol="m" name="Massa" name-en="Mass" unit="mg"/>
  <range variable="M" unit="kg" at="60"/>

  <source symbol="δm_cal" name="Calibração dos padrões" name-en="Calibration of the standards"
          kind="calibration" u="42" dof="50"/>
  <source symbol="δm_dep" name="Depreciação dos padrões" name-en="Drift of the standards"
          width="70" dof="50"/>
  <source symbol="δm_R" name="Resolução do instrumento de pesagem" name-en="Resolution of the weighing instrument"
          device="true" resolution="1000" dof="50">
    <note text-en="The resolution is 1 g in the original annex and 100 mg in table 5 of the original report. The
                   budget uses that of the original annex, which the size of the CMC fits.">
      A resolução é 1 g no anexo original e 100 mg no quadro 5 do relatório original. O balanço usa a do anexo
      original, de que decorre a ordem de grandeza da CMC.
    </note>
  </source>
  <source symbol="δm_rep" name="Repetibilidade" name-en="Repeatability"
          kind="repeatability" device="true" half-width="200" dof="4"/>
  <source symbol="δm_cv" name="Efeito de convecção" name-en="Convection"
          half-width="0" dof="50"/>
  <source symbol="δm_imp" name="Efeito de impulsão" name-en="Air buoyancy"
          width="1e-6 * 6e7" dof="50">
    <note text-en="The original annex marks the distribution as normal but divides by √12. It was taken as
                   rectangular.">
      O anexo original indica distribuição normal, mas divide por √12. Tomou-se a retangular.
    </note>
  </source>

  <cmc declared="750"/>
  <stated u="3,5e2" dof="29" k="2,11" expanded="7,5e2"/>
</budget>
