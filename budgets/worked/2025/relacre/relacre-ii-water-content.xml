<?xml version="1.0" encoding="UTF-8"?>
<!-- Figures from RELACRE guide 25 (2025), appendix II. -->
<budget format="1" id="relacre-ii-water-content" area="relacre" equipment="Solos: compactação, teor em água"
        equipment-en="Soils: compaction, water content" procedure="LNEC E 197" service="test">
  <policy k="2" digits="1"/>
  <measurand symbol="w" unit="%" name="Teor em água" name-en="Water content"/>
  <model>(m_1 - m_2) / (m_2 - m_c)</model>
  <input symbol="m_c" name="Recipiente" name-en="Container" value="60,56" unit="g">
    <source name="Balança" name-en="Balance" half-width="0,5" dof="50"/>
  </input>
  <input symbol="m_1" name="Recipiente e provete húmido" name-en="Container and wet specimen" value="180,12" unit="g">
    <source name="Balança" name-en="Balance" half-width="0,5" dof="50"/>
  </input>
  <input symbol="m_2" name="Recipiente e provete seco" name-en="Container and dry specimen" value="171,03" unit="g">
    <source name="Balança" name-en="Balance" half-width="0,5" dof="50"/>
    <source name="Convecção" name-en="Convection" half-width="0,02" dof="50"/>
    <source name="Absorção" name-en="Absorption" half-width="0,05" dof="50"/>
    <source name="Massa constante" name-en="Constant mass" half-width="0,0154" dof="50"/>
  </input>
  <stated value="8,22848" u="0,38677" dof="101" k="2,00" expanded="0,77354"/>
</budget>
