<?xml version="1.0" encoding="UTF-8"?>
<lab format="1" name="LCAM/LNEC (recálculo não oficial)" name-en="LCAM/LNEC (unofficial recomputation)"
     language="pt-PT" plus-minus="true">
  <!-- The report's table 2 takes k = 2 above 50 degrees of freedom. -->
  <policy normal-above="50"/>

  <area id="length" name="Comprimento" name-en="Length"/>
  <area id="mass" name="Massa" name-en="Mass"/>
  <area id="pressure" name="Pressão" name-en="Pressure"/>
  <area id="temperature" name="Temperatura" name-en="Temperature"/>
  <area id="humidity" name="Humidade" name-en="Humidity"/>

  <notice text-en="This is not a document of LNEC's. It is a recomputation of the figures published in LNEC report
                   165/2009, read by an artificial intelligence model from a scanned copy. A discrepancy may come from
                   the scan or its reading rather than from the original.">
    Este documento não é do LNEC. É um recálculo dos valores publicados no Relatório 165/2009 do LNEC, lidos por um
    modelo de inteligência artificial numa cópia digitalizada. Uma discrepância pode vir da digitalização ou da sua
    leitura, e não do original.
  </notice>
</lab>
