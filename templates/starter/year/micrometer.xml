<?xml version="1.0" encoding="UTF-8"?>
<!-- {{about-budget}} -->
<budget format="1" id="micrometer" area="length" equipment="{{micrometers}}" procedure="PC-01"
        xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="../schema/budget.xsd">
  <measurand symbol="E" name="{{error}}" unit="µm"/>

  <!-- {{about-range}} -->
  <range variable="L" unit="mm" from="0" to="25"/>

  <!-- {{about-sources}} -->
  <source name="{{gauge-blocks}}" kind="calibration" expanded="0.10 + L/500" k="2"/>
  <source name="{{repeatability}}" kind="repeatability" u="0.35" dof="9"/>
  <source name="{{resolution}}" resolution="1"/>
  <source name="{{flatness}}" half-width="0.3" distribution="rectangular"/>

  <!-- {{about-sensitivity}} -->
  <source name="{{temperature-difference}}" unit="K" half-width="3" sensitivity="0.0115 * L"/>

  <!-- {{about-derived}} -->
  <cmc form="linear"/>
</budget>
