<?xml version="1.0" encoding="UTF-8"?>
<!-- {{about-review}} -->
<review format="1" date="{{year}}-06-30" number="1/{{year}}"
        xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="../schema/review.xsd"/>
