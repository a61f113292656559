<?xml version="1.0" encoding="UTF-8"?>
<!-- Figures from LNEC report 165/2009 (table 5 and annex 1), model-read from a scanned copy. -->
<budget format="1" id="balance-200g" area="mass" service="calibration"
        equipment="Instrumentos de pesagem" equipment-en="Weighing instruments"
        conditions="Resolução 0,1 mg" conditions-en="Resolution 0.1 mg"
        procedure="EN 45 501">
  <measurand symbol="m" name="Massa" name-en="Mass" unit="mg"/>
  <range variable="M" unit="g" at="200"/>

  <source symbol="δm_cal" name="Calibração dos padrões" name-en="Calibration of the standards"
          kind="calibration" u="5e-2" dof="50"/>
  <source symbol="δm_dep" name="Depreciação dos padrões" name-en="Drift of the standards"
          width="1e-1" dof="50"/>
  <source symbol="δm_R" name="Resolução do instrumento de pesagem" name-en="Resolution of the weighing instrument"
          device="true" resolution="0,1" dof="50"/>
  <source symbol="δm_rep" name="Repetibilidade" name-en="Repeatability"
          kind="repeatability" device="true" half-width="2e-2" dof="4"/>
  <source symbol="δm_cv" name="Efeito de convecção" name-en="Convection"
          half-width="0" dof="50"/>
  <source symbol="δm_imp" name="Efeito de impulsão" name-en="Air buoyancy"
          width="1e-6 * 2e5" dof="50">
    <note text-en="In the estimate, the original annex gives a load of 2 × 10⁴ mg. It was read as 2 × 10⁵ mg, which
                   fits the test load and the published contribution. The original annex marks the distribution as
                   normal but divides by √12. It was taken as rectangular.">
      Na estimativa, o anexo original dá uma carga de 2 × 10⁴ mg. Leu-se 2 × 10⁵ mg, conforme o patamar e a
      contribuição publicada. O anexo original indica distribuição normal, mas divide por √12. Tomou-se a retangular.
    </note>
  </source>

  <cmc declared="1,5e-1"/>
  <stated u="6,8e-2" dof="10" k="2,28" expanded="1,5e-1"/>

  <note text-en="The published standard uncertainty is close to the one obtained without air buoyancy (0.066 mg).">
    A incerteza-padrão publicada fica próxima da que se obtém sem o efeito de impulsão (0,066 mg).
  </note>
</budget>
