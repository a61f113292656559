<?xml version="1.0" encoding="UTF-8"?>
<review format="1" date="2009-06-30"
        title="Recálculo das capacidades de medição e calibração do LCAM/LNEC em 2009"
        title-en="Recomputation of LCAM/LNEC's calibration and measurement capabilities in 2009">
  <abstract language="pt-PT">
    Em 2009, o Laboratório Central de Apoio Metrológico (LCAM) do LNEC publicou 66 melhores incertezas de medição em
    comprimento, massa, pressão, temperatura e humidade. Este documento refaz, segundo o GUM, os balanços que as
    suportam e confronta cada valor declarado com a incerteza expandida obtida, em toda a sua gama. Os dados provêm de
    uma cópia digitalizada; as leituras duvidosas estão assinaladas em nota junto de cada balanço.
  </abstract>
  <abstract language="en">
    In 2009, LNEC's central metrology laboratory (LCAM) published 66 best measurement uncertainties in length, mass,
    pressure, temperature and humidity. This document recomputes the budgets behind them by the GUM, and compares each
    declared value with the resulting expanded uncertainty over its whole range. The data come from a scanned copy;
    doubtful readings are marked by a note beside each budget.
  </abstract>
  <abstract language="fr">
    En 2009, le laboratoire central de métrologie (LCAM) du LNEC a publié 66 meilleures incertitudes de mesure en
    longueur, masse, pression, température et humidité. Ce document recalcule selon le GUM les bilans qui les fondent
    et compare chaque valeur déclarée à l’incertitude élargie obtenue, sur toute son étendue. Les données proviennent
    d’une copie numérisée ; les lectures douteuses sont signalées par une note auprès de chaque bilan.
  </abstract>
</review>
