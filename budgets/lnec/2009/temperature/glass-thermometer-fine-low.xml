<?xml version="1.0" encoding="UTF-8"?>
<!-- Figures from LNEC report 165/2009 (table 5 and annex 1), model-read from a scanned copy. -->
<budget format="1" id="glass-thermometer-fine-low" area="temperature" service="calibration"
        equipment="Termómetros de dilatação de líquido em vidro" equipment-en="Liquid-in-glass thermometers"
        conditions="Resolução 0,1 °C" conditions-en="Resolution 0.1 °C"
        procedure="ISO 386">
  <measurand symbol="θ" name="Temperatura" name-en="Temperature" unit="°C"/>
  <range variable="t" unit="°C" from="-20" to="80"/>

  <source symbol="δw_s,cal; δR_s,ind; δθ_s,med" name="Calibração dos padrões" name-en="Calibration of the standards"
          kind="calibration" u="3,5e-2" dof="50"/>
  <source symbol="δθ_s,i" name="Interpolação da escala" name-en="Scale interpolation"
          u="1e-2" distribution="rectangular" dof="50"/>
  <source symbol="δθ_M,e" name="Estabilidade do banho regulado" name-en="Bath stability"
          half-width="2e-2" dof="50"/>
  <source symbol="δθ_M,u" name="Uniformidade do banho regulado" name-en="Bath uniformity"
          half-width="1e-2" dof="50"/>
  <source symbol="δθ_Tx,res" name="Resolução" name-en="Resolution"
          device="true" resolution="0,1" dof="50"/>
  <source symbol="δθ_Tx,rep" name="Repetibilidade" name-en="Repeatability"
          kind="repeatability" device="true" u="0"/>
  <source symbol="δθ_Tx,vpat" name="Efeito da variação da pressão atmosférica" name-en="Atmospheric pressure variation"
          device="true" half-width="5e-3" dof="50"/>
  <source symbol="δθ_Tx,px" name="Efeito de paralaxe" name-en="Parallax"
          device="true" half-width="1e-2" dof="50"/>
  <source symbol="δθ_Tx,ds" name="Deriva secular" name-en="Secular drift"
          device="true" half-width="0"/>
  <source symbol="δθ_Tx,col" name="Temperatura da coluna de imersão" name-en="Immersion column temperature"
          device="true" half-width="1e-2" dof="50"/>

  <cmc declared="0,10"/>
  <stated u="0,050" dof="139" k="2,00" expanded="0,10"/>
</budget>
