<?xml version="1.0" encoding="UTF-8"?>
<!-- Figures from RELACRE guide 25 (2025), appendix VI. -->
<budget format="1" id="relacre-vi-binder-content" area="relacre" equipment="Misturas betuminosas: ligante solúvel"
        equipment-en="Bituminous mixtures: soluble binder" procedure="EN 12697-1" service="test">
  <policy k="2" digits="1"/>
  <measurand symbol="S" unit="%" name="Teor em ligante solúvel" name-en="Soluble binder content"/>
  <model>(M - (M_1a + (M_c1s - M_c1) + (M_c2s - M_c2) + (M_ps - M_p))) / M</model>
  <input symbol="M" name="Provete seco" name-en="Dry specimen" value="2532,8" unit="g">
    <source name="Balança" name-en="Balance" half-width="0,05" dof="50"/>
  </input>
  <input symbol="M_1a" name="Matéria mineral" name-en="Mineral matter" value="2399,9" unit="g">
    <source name="Balança" name-en="Balance" half-width="0,05" dof="50"/>
  </input>
  <input symbol="M_c1" name="Copo 1" name-en="Cup 1" value="555,07" unit="g">
    <source name="Balança" name-en="Balance" half-width="0,05" dof="50"/>
  </input>
  <input symbol="M_c2" name="Copo 2" name-en="Cup 2" value="192,67" unit="g">
    <source name="Balança" name-en="Balance" half-width="0,05" dof="50"/>
  </input>
  <input symbol="M_p" name="Peneiro" name-en="Sieve" value="262,17" unit="g">
    <source name="Balança" name-en="Balance" half-width="0,05" dof="50"/>
  </input>
  <input symbol="M_c1s" name="Copo 1 com finos" name-en="Cup 1 with fines" value="569,10" unit="g">
    <source name="Balança" name-en="Balance" half-width="0,05" dof="50"/>
  </input>
  <input symbol="M_c2s" name="Copo 2 com finos" name-en="Cup 2 with fines" value="192,99" unit="g">
    <source name="Balança" name-en="Balance" half-width="0,05" dof="50"/>
  </input>
  <input symbol="M_ps" name="Peneiro com finos" name-en="Sieve with fines" value="262,26" unit="g">
    <source name="Balança" name-en="Balance" half-width="0,05" dof="50"/>
    <source name="Massa constante" name-en="Constant mass" half-width="0,0154" dof="50"/>
  </input>
  <source name="Repetibilidade" name-en="Repeatability" kind="repeatability" half-width="0,003 * S" dof="50"/>
  <source name="Reprodutibilidade" name-en="Reproducibility" half-width="0,005 * S" dof="50"/>
  <stated value="4,7" u="0,01607" dof="88" k="2,00" expanded="0,03214"/>
  <justification finding="coverage-doubtful" text-en="The coverage factor is obtained as in the guide, so that the totals compare. With dominant rectangular sources it is larger than needed.">
    O fator de expansão é obtido como no guia, para comparar os totais. Com fontes retangulares dominantes, é maior do
    que o necessário.
  </justification>
</budget>
