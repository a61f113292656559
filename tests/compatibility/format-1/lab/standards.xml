<?xml version="1.0" encoding="UTF-8"?>
<standards format="1">
  <standard id="blocks" name="Blocos-padrão" name-en="Gauge blocks" unit="µm" variable="X" variable-unit="m">
    <certificate number="F1" issuer="Instituto fictício" date="2022-03-01" value="0,02"/>
    <certificate number="F2" issuer="Instituto fictício" date="01/03/2024" due="2025-03-01" value="0,05" expanded="0,05 + 0,5 * X" k="2" dof="60"/>
    <certificate number="F3" issuer="Instituto fictício" date="2025-03-01" due="2027-03-01" value="0,01" expanded="0,2 + 2 * X" k="2"/>
  </standard>
</standards>
