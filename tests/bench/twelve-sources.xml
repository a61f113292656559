<?xml version="1.0" encoding="UTF-8"?>
<!-- Fictional: eight rectangular sources, three normal and one triangular. -->
<budget format="1" id="twelve-sources">
  <measurand symbol="l" unit="µm"/>
  <source symbol="r_1" half-width="0.2"/>
  <source symbol="r_2" half-width="0.4"/>
  <source symbol="r_3" half-width="0.6"/>
  <source symbol="r_4" half-width="0.8"/>
  <source symbol="r_5" half-width="1.0"/>
  <source symbol="r_6" half-width="1.2"/>
  <source symbol="r_7" half-width="1.4"/>
  <source symbol="r_8" half-width="1.6"/>
  <source symbol="n_1" u="0.5"/>
  <source symbol="n_2" u="0.8"/>
  <source symbol="n_3" u="1.1"/>
  <source symbol="t" half-width="1.5" distribution="triangular"/>
</budget>
