<?xml version="1.0" encoding="UTF-8"?>
<lab format="1" name="Laboratório fictício" name-en="Fictional laboratory" accreditation="F0000" language="pt-PT"
     logo="logo.svg" colour="#335577" document-code="F-01" edition="3" plus-minus="true">
  <policy probability="95,45" k="student" normal-above="50" order="1" digits="2" rounding="nearest" tolerance="5"
          change="20" monte-carlo="none"/>
  <area id="mass" name="Pesagem" name-en="Weighing"/>
  <area id="length"/>
  <author role="Responsável técnico" role-en="Technical manager"/>
  <approver role="Direção" role-en="Management"/>
  <notice text-en="Fictional data.">Dados fictícios.</notice>
</lab>
