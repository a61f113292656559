<?xml version="1.0" encoding="UTF-8"?>
<!-- Figures from RELACRE guide 25 (2025), appendix I. -->
<budget format="1" id="relacre-i-water-content" area="relacre" equipment="Solos: teor em água"
        equipment-en="Soils: water content" procedure="EN ISO 17892-1" service="test">
  <policy k="2" digits="1"/>
  <measurand symbol="w" unit="%" name="Teor em água" name-en="Water content"/>
  <model>(m_1 - m_2) / (m_2 - m_c)</model>
  <input symbol="m_c" name="Recipiente" name-en="Container" value="22,78" unit="g">
    <source name="Balança" name-en="Balance" half-width="0,05" dof="50"/>
  </input>
  <input symbol="m_1" name="Recipiente e provete húmido" name-en="Container and wet specimen" value="53,68" unit="g">
    <source name="Balança" name-en="Balance" half-width="0,05" dof="50"/>
  </input>
  <input symbol="m_2" name="Recipiente e provete seco" name-en="Container and dry specimen" value="47,92" unit="g">
    <source name="Balança" name-en="Balance" half-width="0,05" dof="50"/>
    <source name="Convecção" name-en="Convection" half-width="0,002" dof="50"/>
    <source name="Absorção" name-en="Absorption" half-width="0,005" dof="50"/>
    <source name="Massa constante" name-en="Constant mass" half-width="0,0154" dof="50"/>
  </input>
  <stated value="22,91169" u="0,18947" dof="112" k="2,00" expanded="0,37895"/>
</budget>
