<?xml version="1.0" encoding="UTF-8"?>
<!-- {{about-standards}} -->
<standards format="1"
           xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="schema/standards.xsd">
  <standard id="reference-thermometer" name="{{reference-thermometer}}" unit="°C">
    <certificate number="T-1" issuer="{{issuer}}" date="{{last-year}}-03-01" due="{{year}}-03-01"
                 value="0.004" expanded="0.020" k="2"/>
    <certificate number="T-2" issuer="{{issuer}}" date="{{year}}-03-01" due="{{next-year}}-03-01"
                 value="0.012" expanded="0.020" k="2"/>
  </standard>
</standards>
