<?xml version="1.0" encoding="UTF-8"?>
<!-- The scope as it was accepted, written by "cmcgen accept". Do not edit. -->
<accepted format="1" year="2024" date="2024-06-30" program="cmcgen 1.0.0">
  <row checksum="20baaee89140a63e5e8441dc504b76317888be3445a16114d1e981f5a867c080">
    <budget format="1" id="balance" area="mass" equipment="Balanças">
      <measurand symbol="m" unit="g"/>
      <range variable="m" unit="g" to="200"/>
      <cmc form="linear" unit="mg" declared="0.20 + 0.0016 * m"/>
    </budget>
    <point at="0" u="7.52772652709e-05" k="2.64865425428" expanded="0.000199383448911"/>
    <point at="50" u="8.37574114034e-05" k="2.42880908223" expanded="0.000203430761521"/>
    <point at="100" u="0.000105172315083" k="2.16894299568" expanded="0.000228112756139"/>
    <point at="150" u="0.000133433138131" k="2.09694511642" expanded="0.000279801967373"/>
    <point at="200" u="0.000165060181267" k="2.07865363193" expanded="0.000343102945277"/>
    <term name="Pesos" contributions="0 3.67237974388e-05 7.34475948776e-05 0.000110171392316 0.000146895189755"/>
    <term name="Repetibilidade" contributions="7.52772652709e-05 7.52772652709e-05 7.52772652709e-05 7.52772652709e-05 7.52772652709e-05"/>
  </row>
  <row checksum="201a126bbbf60fd40580d1584cb2f6f9372170ac3a5cdf913e852cbdf1633101">
    <budget format="1" id="density" area="mass" equipment="Cubos" service="test">
      <measurand symbol="ρ" unit="g/cm³" value="7.398772166394897"/>
    </budget>
    <point u="0.00897423757525" k="2" expanded="0.0179484751505"/>
    <term name="Balança" input="m" contributions="6.10621337469e-06"/>
    <term input="a" contributions="-0.00210509104866"/>
    <term input="b" contributions="-0.00184892265716"/>
    <term symbol="c_1" input="c" contributions="-0.00246543557694"/>
    <term symbol="c_2" input="c" contributions="-0.00493087115388"/>
    <term symbol="c_3" input="c" contributions="-0.00246543557694"/>
    <term symbol="c_4" input="c" contributions="-0.00246543557694"/>
  </row>
  <row checksum="12aff8477fc40dc290c4a0cf7987b27952aa1ea8ee0f30f0dce111ba22ee0120">
    <budget format="1" id="porosity" area="mass" equipment="Cubos">
      <measurand symbol="p" unit="%" value="5.748125268854809"/>
    </budget>
    <point u="0.114321497774" k="2" expanded="0.228642995548"/>
    <term symbol="ρ" input="ρ" contributions="-0.114321497774"/>
  </row>
  <row checksum="759123bfbb3772c9513d5639644471e906204657687be20014a7b1a418586469">
    <budget format="1" id="weight" area="mass" equipment="Pesos">
      <measurand symbol="y" unit="g"/>
      <range variable="x" unit="g" at="1"/>
      <cmc form="constant" unit="g" declared="0,016 mg"/>
    </budget>
    <point at="1" u="8e-06" k="2" expanded="1.6e-05"/>
    <term contributions="8e-06"/>
  </row>
  <row checksum="eaf9fc10bd71a5fe2c26fd36c4262ec7a4559cb101e6054b8126219640d4987f">
    <budget format="1" id="rings" area="length" equipment="Anéis" equipment-en="Rings" conditions="Aço" conditions-en="Steel" procedure="P-1" procedure-en="P-1" service="calibration" category="0">
      <measurand symbol="d" unit="mm"/>
      <range variable="L" unit="mm" above="1" to="100"/>
      <cmc form="quadrature" unit="µm" declared="Q[0.12; 0.0012 * L]" excludes-device="true"/>
    </budget>
    <point at="1.000000000001" u="6.12733858417e-05" k="2" expanded="0.000122546771683"/>
    <point at="25.750000000000753" u="6.50899199245e-05" k="2" expanded="0.000130179839849"/>
    <point at="50.500000000000504" u="7.09852366913e-05" k="2" expanded="0.000141970473383"/>
    <point at="75.25000000000026" u="7.84923325525e-05" k="2" expanded="0.000156984665105"/>
    <point at="100" u="8.7195900133e-05" k="2" expanded="0.000174391800266"/>
    <term symbol="d_s" name="Padrão" name-en="Standard" certificate="F2" contributions="2.525e-05 3.14375e-05 3.7625e-05 4.38125e-05 5e-05"/>
    <term symbol="d_D" name="Deriva" certificate="F2" contributions="1.22474487139e-05 1.22474487139e-05 1.22474487139e-05 1.22474487139e-05 1.22474487139e-05"/>
    <term name="Diferença" contributions="4.06586399183e-07 1.04695997789e-05 2.05326131587e-05 3.05956265385e-05 4.06586399182e-05"/>
    <term name="Ambiente" contributions="1.82574185835e-07 4.70128528525e-06 9.21999638467e-06 1.37387074841e-05 1.82574185835e-05"/>
    <term name="Repetibilidade" contributions="4.61880215352e-05 4.61880215352e-05 4.61880215352e-05 4.61880215352e-05 4.61880215352e-05"/>
    <term name="Resolução" contributions="2.88675134595e-05 2.88675134595e-05 2.88675134595e-05 2.88675134595e-05 2.88675134595e-05"/>
  </row>
  <row checksum="06c7c68562a4dcc84afd2fda4d51d70a527801bc6c6d1798969cbc170a2eef6d">
    <budget format="1" id="voltage" area="electricity" equipment="Voltímetros">
      <measurand symbol="V" unit="V"/>
      <range variable="V" unit="V" from="1" below="100" steps="10"/>
      <range variable="f" unit="Hz" from="50" to="10000" steps="1000"/>
      <cmc form="matrix" unit="mV" declared="1,2; 3,0; 12; 30"/>
    </budget>
    <point at="1 50" u="5.05e-05" k="2" expanded="0.000101"/>
    <point at="25.749999999975 50" u="0.001300375" k="2" expanded="0.00260075"/>
    <point at="50.49999999995 50" u="0.00255025" k="2" expanded="0.00510049999999"/>
    <point at="75.249999999925 50" u="0.003800125" k="2" expanded="0.00760024999999"/>
    <point at="99.9999999999 50" u="0.00504999999999" k="2" expanded="0.0101"/>
    <point at="1 10000" u="0.00015" k="2" expanded="0.0003"/>
    <point at="25.749999999975 10000" u="0.0038625" k="2" expanded="0.00772499999999"/>
    <point at="50.49999999995 10000" u="0.00757499999999" k="2" expanded="0.01515"/>
    <point at="75.249999999925 10000" u="0.0112875" k="2" expanded="0.022575"/>
    <point at="99.9999999999 10000" u="0.015" k="2" expanded="0.03"/>
    <term name="Calibrador" contributions="5.05e-05 0.001300375 0.00255025 0.003800125 0.00504999999999 0.00015 0.0038625 0.00757499999999 0.0112875 0.015"/>
  </row>
  <row checksum="9562d2e5c76163e78683f035070786c174ded08ae0208b05065b924d0964fa93">
    <budget format="1" id="force" area="force" equipment="Máquinas de ensaio">
      <measurand symbol="F" unit="kN"/>
      <range variable="F" unit="kN" from="10" to="100"/>
      <cmc form="relative" unit="kN" declared="0.29 [%]"/>
    </budget>
    <point at="10" u="0.0173205080757" k="1.65324249582" expanded="0.028635"/>
    <point at="32.5" u="0.056291651246" k="1.65324249582" expanded="0.09306375"/>
    <point at="55" u="0.0952627944163" k="1.65324249582" expanded="0.1574925"/>
    <point at="77.5" u="0.134233937587" k="1.65324249582" expanded="0.22192125"/>
    <point at="100" u="0.173205080757" k="1.65324249582" expanded="0.28635"/>
    <term name="Célula" contributions="0.0173205080757 0.056291651246 0.0952627944163 0.134233937587 0.173205080757"/>
  </row>
  <row checksum="cb11e177fb817b56dc0101df65d379a0a484b2e58b00d9e89e8b90723c7639ef">
    <budget format="1" id="ovens" area="temperature" equipment="Estufas">
      <measurand symbol="t" unit="°C"/>
      <range variable="t" unit="°C" from="-20" to="200"/>
      <cmc form="interval" unit="°C" declared="0,3" declared-to="0,5"/>
    </budget>
    <point at="-20" u="0.132" k="2" expanded="0.264"/>
    <point at="35" u="0.154" k="2" expanded="0.308"/>
    <point at="90" u="0.176" k="2" expanded="0.352"/>
    <point at="145" u="0.198" k="2" expanded="0.396"/>
    <point at="200" u="0.22" k="2" expanded="0.44"/>
    <term name="Estabilidade" contributions="0.132 0.154 0.176 0.198 0.22"/>
  </row>
</accepted>
