<?xml version="1.0" encoding="UTF-8"?>
<!-- Figures from LNEC report 165/2009 (table 5 and annex 1), model-read from a scanned copy. -->
<budget format="1" id="dimensional-in-situ" area="length" service="test"
        equipment="Ensaios dimensionais in situ" equipment-en="Dimensional tests, on site"
        procedure="Proc. interno E32.01" procedure-en="Internal procedure E32.01">
  <measurand symbol="l" name="Comprimento" name-en="Length" unit="mm"/>
  <range variable="L" unit="mm" to="20000"/>

  <source symbol="L_s" name="Valor convencional" name-en="Conventional value"
          kind="calibration" u="2,8e-4 + 2,3e-9 * L" dof="50">
    <note text-en="The estimate was taken, as the published total follows from it. The contribution printed in the
                   original annex repeats that of the displacement transducers.">
      Tomou-se a estimativa, de que decorre o total publicado. A contribuição impressa no anexo original repete a dos
      transdutores de deslocamento.
    </note>
  </source>
  <group symbol="d" name="Desvio de calibração" name-en="Calibration deviation">
    <source symbol="d_r,eq" name="Repetibilidade instrumental" name-en="Instrument repeatability"
            kind="repeatability" u="2e-6" dof="4"/>
    <source symbol="d_reprod,eq" name="Reprodutibilidade instrumental" name-en="Instrument reproducibility"
            u="0"/>
    <source symbol="d_reprod,met" name="Reprodutibilidade do método" name-en="Method reproducibility"
            u="0"/>
    <source symbol="d_reprod,op" name="Reprodutibilidade de operadores" name-en="Operator reproducibility"
            u="0"/>
    <source symbol="D_op" name="Repetibilidade do operador" name-en="Operator repeatability"
            kind="repeatability" u="0"/>
  </group>
  <group symbol="α·δθ" name="Diferença de temperatura" name-en="Temperature difference">
    <source symbol="δθ" name="Entre padrão e instrumento" name-en="Between standard and instrument"
            unit="K" u="4,08e-2" distribution="rectangular" sensitivity="1,15e-5 * L" dof="50"/>
    <source symbol="α" name="Coeficiente de dilatação médio" name-en="Mean expansion coefficient"
            unit="K⁻¹" u="2,04e-6" distribution="triangular" sensitivity="L" dof="50"/>
    <source symbol="u(α)·u(δθ)" name="Termo de segunda ordem" name-en="Second-order term"
            u="1,18e-7 * L" dof="50"/>
  </group>
  <group symbol="δα·Δθ" name="Afastamento da temperatura de referência" name-en="Departure from the reference temperature">
    <source symbol="Δθ" name="Temperatura do ensaio" name-en="Test temperature"
            u="7,348e-7 * L" distribution="rectangular" dof="50">
      <note text-en="The published contribution was taken, as the total of the original annex follows from it. The
                     published sensitivity coefficient (1.15 × 10⁻⁵·L mm/K) would make it 11.5 times larger.">
        Tomou-se a contribuição publicada, de que decorre o total do anexo original. O coeficiente de sensibilidade
        publicado (1,15 × 10⁻⁵·L mm/K) daria uma contribuição 11,5 vezes maior.
      </note>
    </source>
    <source symbol="δα" name="Diferença de coeficientes de dilatação" name-en="Difference of expansion coefficients"
            unit="K⁻¹" u="4,08e-6" distribution="rectangular" sensitivity="0,5 * L" dof="50"/>
    <source symbol="u(δα)·u(Δθ)" name="Termo de segunda ordem" name-en="Second-order term"
            u="3e-6 * L" dof="50"/>
  </group>
  <source symbol="δL_s,D" name="Deriva entre calibrações" name-en="Drift between calibrations"
          half-width="5e-6" dof="50"/>
  <source symbol="δL_s,L" name="Variação de comprimento / erro de zero" name-en="Length variation / zero error"
          half-width="2e-5" dof="50"/>
  <source symbol="δL_s,H" name="Erro de reversibilidade" name-en="Reversibility error"
          half-width="0" dof="50"/>
  <source symbol="δL_s,E" name="Erro de estabilidade" name-en="Stability error"
          half-width="2e-5" dof="50"/>
  <source symbol="δL_s,Rp" name="Resolução do padrão de referência" name-en="Resolution of the reference standard"
          half-width="1e-6" dof="50"/>
  <source symbol="δL_s,I" name="Correcção de valores de referência" name-en="Correction of reference values"
          u="2e-5" dof="50">
    <note text-en="The original annex gives 2 × 10⁻⁶ mm as the estimate and 2 × 10⁻⁵ mm as the contribution. The
                   larger value was taken.">
      O anexo original dá 2 × 10⁻⁶ mm como estimativa e 2 × 10⁻⁵ mm como contribuição. Tomou-se o valor maior.
    </note>
  </source>
  <source symbol="δL_s,R" name="Resolução do instrumento a calibrar" name-en="Resolution of the instrument under calibration"
          device="true" half-width="0" dof="50"/>
  <source symbol="δL_s,M" name="Montagem e erros mecânicos" name-en="Mounting and mechanical errors"
          half-width="1e-6 * L" dof="50"/>

  <cmc form="linear" declared="5,6e-4 + 8,6e-6 * L"/>
  <stated at="L=1" u="2,8e-4 + 4,3e-6 * L" dof="53" k="2,00" expanded="5,6e-4 + 8,6e-6 * L"/>

  <note text-en="The exponents of the thermal terms vary from table to table in the scanned copy. Those of the dial
                 gauge table were taken: they agree with the term in L of the published totals.">
    Os expoentes dos termos térmicos variam de tabela para tabela na cópia digitalizada. Tomaram-se os da tabela dos
    comparadores, coerentes com o termo em L dos totais publicados.
  </note>
</budget>
