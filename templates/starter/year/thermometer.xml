<?xml version="1.0" encoding="UTF-8"?>
<!-- {{about-model}} -->
<budget format="1" id="thermometer" area="temperature" equipment="{{thermometers}}" procedure="PC-02"
        xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="../schema/budget.xsd">
  <measurand symbol="C" name="{{correction}}" unit="°C"/>
  <range variable="t" unit="°C" from="0" to="100"/>
  <model>t_ref + δt_b - t_x</model>

  <input symbol="t_ref" name="{{reference-thermometer}}" unit="°C" value="50.02">
    <!-- {{about-certificate}} -->
    <source name="{{calibration}}" certificate="reference-thermometer"/>
    <source name="{{drift}}" drift="reference-thermometer"/>
  </input>
  <input symbol="δt_b" name="{{bath}}" unit="°C" value="0">
    <source name="{{stability}}" half-width="0.015"/>
    <source name="{{uniformity}}" half-width="0.02"/>
  </input>
  <input symbol="t_x" name="{{indication}}" unit="°C">
    <!-- {{about-readings}} -->
    <source name="{{repeatability}}">
      <readings>50.06 50.08 50.05 50.07 50.06 50.09 50.07 50.06</readings>
    </source>
    <source name="{{resolution}}" resolution="0.01"/>
  </input>

  <!-- {{about-declared}} -->
  <cmc declared="0.040"/>
</budget>
