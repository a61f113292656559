<?xml version="1.0" encoding="UTF-8"?>
<!-- {{about-lab}} -->
<lab format="1" name="{{lab}}" accreditation="L0000" language="{{language}}"
     xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="schema/lab.xsd">
  <!-- {{about-policy}} -->
  <policy probability="95.45" k="student" digits="2"/>

  <!-- {{about-areas}} -->
  <area id="length" name="{{length}}"/>
  <area id="temperature" name="{{temperature}}"/>

  <!-- {{about-people}} -->
  <author role="{{author}}"/>
  <approver role="{{approver}}"/>

  <!-- {{about-notice}} -->
  <notice>{{notice}}</notice>
</lab>
