<?xml version="1.0" encoding="UTF-8"?>
<!-- Figures from LNEC report 165/2009 (table 5 and annex 1), model-read from a scanned copy. -->
<budget format="1" id="mirror-hygrometer-dew-point" area="humidity" service="calibration"
        equipment="Higrómetros de espelho" equipment-en="Chilled-mirror hygrometers"
        conditions="Ponto de orvalho; resolução 0,1 °C" conditions-en="Dew point; resolution 0.1 °C"
        procedure="Proc. interno E22.15" procedure-en="Internal procedure E22.15">
  <measurand symbol="t_d" name="Temperatura de ponto de orvalho" name-en="Dew-point temperature" unit="°C"/>
  <range variable="t" unit="°C" from="-15" to="50"/>

  <source symbol="δt_d,cal" name="Calibração do padrão" name-en="Calibration of the standard"
          kind="calibration" u="0,05" dof="50"/>
  <source symbol="δt_d,higro" name="Materiais higroscópicos" name-en="Hygroscopic materials"
          half-width="0,20" dof="50"/>
  <source symbol="δt_d,caudal" name="Caudal volumétrico do escoamento de ar" name-en="Air flow rate"
          half-width="0,10" dof="50"/>
  <source symbol="δt_d,cont" name="Contaminação" name-en="Contamination"
          half-width="0,10" dof="50"/>
  <source symbol="δt_d,cond" name="Natureza do condensado" name-en="Nature of the condensate"
          half-width="0,05" dof="50"/>
  <source symbol="δt_d,der" name="Deriva" name-en="Drift"
          half-width="0,10" distribution="triangular" dof="50"/>
  <source symbol="δt_d,res" name="Resolução do equipamento a calibrar" name-en="Resolution of the equipment under calibration"
          device="true" resolution="0,1" dof="50"/>
  <source symbol="δt_d,rep" name="Repetibilidade" name-en="Repeatability"
          kind="repeatability" u="0,10" dof="50"/>

  <cmc declared="0,17"/>
  <stated u="0,16" dof="159" k="2,00" expanded="0,32"/>

  <note text-en="Table 5 of the original report declares 0.17 °C, the same as for thermohygrometers and about half the
                 expanded uncertainty in the original annex (0.32 °C).">
    O quadro 5 do relatório original declara 0,17 °C, o mesmo que para os termohigrómetros e cerca de metade da
    incerteza expandida do anexo original (0,32 °C).
  </note>
</budget>
