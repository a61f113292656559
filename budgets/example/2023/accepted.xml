<?xml version="1.0" encoding="UTF-8"?>
<!-- The scope as it was accepted, written by "cmcgen accept". Do not edit. -->
<accepted format="1" year="2023" date="2023-06-30" program="cmcgen 1.0.0">
  <row checksum="e02166a577d85f47af50d927800e7e2836f346fca5fab1f027627eed6e41e001">
    <budget format="1" id="gauge-blocks" area="length" equipment="Blocos-padrão de aço" equipment-en="Steel gauge blocks" conditions="Comparação mecânica" conditions-en="Mechanical comparison" procedure="PC-D01" service="calibration">
      <measurand symbol="l" unit="mm"/>
      <range variable="L" unit="mm" from="0.5" to="100"/>
      <cmc form="quadrature" unit="nm" declared="Q[45; 0.67 * L]"/>
    </budget>
    <point at="0.5" u="2.21922273915e-05" k="2.00029688203" expanded="4.43910432566e-05"/>
    <point at="25.375" u="2.37766513818e-05" k="2.00024514486" expanded="4.75591314874e-05"/>
    <point at="50.25" u="2.78962728292e-05" k="2.00015312145" expanded="5.5796817176e-05"/>
    <point at="75.125" u="3.3632032604e-05" k="2.0000849258" expanded="6.72669214355e-05"/>
    <point at="100" u="4.02996760395e-05" k="2.00004681924" expanded="8.06012388792e-05"/>
    <term symbol="δ_cal" name="Calibração do padrão" name-en="Calibration of the standard" input="l_S" certificate="F-0114/2021" contributions="1.10002556788e-05 1.16399114714e-05 1.33346880822e-05 1.57475308084e-05 1.86010752377e-05"/>
    <term symbol="δ_der" name="Deriva do padrão" name-en="Drift of the standard" input="l_S" certificate="F-0114/2021" contributions="1.03923048454e-05 1.03923048454e-05 1.03923048454e-05 1.03923048454e-05 1.03923048454e-05"/>
    <term symbol="δ_rep" name="Repetibilidade" name-en="Repeatability" input="d" contributions="5.8137767415e-06 5.8137767415e-06 5.8137767415e-06 5.8137767415e-06 5.8137767415e-06"/>
    <term symbol="δ_comp" name="Comparador" name-en="Comparator" input="d" contributions="1.44337567297e-05 1.44337567297e-05 1.44337567297e-05 1.44337567297e-05 1.44337567297e-05"/>
    <term symbol="δ_var" name="Variação de comprimento" name-en="Variation in length" input="d" contributions="4.61880215352e-06 4.61880215352e-06 4.61880215352e-06 4.61880215352e-06 4.61880215352e-06"/>
    <term symbol="δ_t" name="Após a estabilização" name-en="After soaking" input="δt" contributions="-1.17371383508e-07 -5.95659771305e-06 -1.17958240426e-05 -1.76350503721e-05 -2.34742767017e-05"/>
    <term symbol="δ_α" name="Dados dos fabricantes" name-en="Makers&apos; data" input="δα" contributions="0 0 0 0 0"/>
    <term symbol="δ_θ" name="Controle da sala" name-en="Control of the room" input="θ" contributions="0 0 0 0 0"/>
  </row>
  <row checksum="6806f90f8a519b4705be9ce048183abffd11dad67b8ee27c08954de85e81bdda">
    <budget format="1" id="micrometers" area="length" equipment="Micrômetros externos" equipment-en="External micrometers" conditions="Resolução de 0,001 mm" conditions-en="Resolution 0.001 mm" procedure="PC-D02" service="calibration">
      <measurand symbol="E" unit="µm"/>
      <range variable="L" unit="mm" to="50"/>
      <cmc form="linear" unit="µm" declared="1,0 + L/250"/>
    </budget>
    <point at="0" u="0.487613234712" k="2.01345948711" expanded="0.981789493474"/>
    <point at="12.5" u="0.490045836504" k="2.0131758507" expanded="0.986548443787"/>
    <point at="25" u="0.496064196954" k="2.01251645056" expanded="0.998337356906"/>
    <point at="37.5" u="0.505540268962" k="2.01158853523" expanded="1.01693900914"/>
    <point at="50" u="0.518284429633" k="2.01051655272" expanded="1.04201942479"/>
    <term symbol="δ_cal" name="Calibração do padrão" name-en="Calibration of the standard" certificate="F-0135/2023" contributions="0.04 0.0475 0.055 0.0625 0.07"/>
    <term symbol="δ_der" name="Deriva do padrão" name-en="Drift of the standard" certificate="F-0135/2023" contributions="0.0519615242271 0.0519615242271 0.0519615242271 0.0519615242271 0.0519615242271"/>
    <term symbol="δ_rep" name="Repetibilidade" name-en="Repeatability" contributions="0.300222139979 0.300222139979 0.300222139979 0.300222139979 0.300222139979"/>
    <term symbol="δ_res" name="Resolução" name-en="Resolution" contributions="0.288675134595 0.288675134595 0.288675134595 0.288675134595 0.288675134595"/>
    <term symbol="δ_face" name="Planeza e paralelismo das faces" name-en="Flatness and parallelism of the faces" contributions="0.244948974278 0.244948974278 0.244948974278 0.244948974278 0.244948974278"/>
    <term symbol="δt" name="Diferença de temperatura" name-en="Difference in temperature" contributions="0 0.041497050598 0.082994101196 0.124491151794 0.165988202392"/>
  </row>
  <row checksum="1632655e11d8844708c839ce6f908af9610260e51018d4bf7e646eaeee061920">
    <budget format="1" id="calipers-150" area="length" equipment="Paquímetros" equipment-en="Calipers" conditions="Resolução de 0,01 mm" conditions-en="Resolution 0.01 mm" procedure="PC-D03" service="calibration">
      <measurand symbol="E" unit="µm"/>
      <range variable="L" unit="mm" to="150"/>
      <cmc form="constant" unit="µm" declared="12"/>
    </budget>
    <point at="0" u="5.56815050084" k="2.01398639104" expanded="11.214179332"/>
    <point at="37.5" u="5.57392128017" k="2.01398639104" expanded="11.225801603"/>
    <point at="75" u="5.59087593763" k="2.0137556061" expanded="11.2586577624"/>
    <point at="112.5" u="5.61891323456" k="2.01353231495" expanded="11.3138633727"/>
    <point at="150" u="5.65786841487" k="2.01310679999" expanded="11.3898933794"/>
    <term symbol="δ_cal" name="Calibração do padrão" name-en="Calibration of the standard" certificate="F-0135/2023" contributions="0.04 0.0625 0.085 0.1075 0.13"/>
    <term symbol="δ_der" name="Deriva do padrão" name-en="Drift of the standard" certificate="F-0135/2023" contributions="0.0519615242271 0.0519615242271 0.0519615242271 0.0519615242271 0.0519615242271"/>
    <term symbol="δ_rep" name="Repetibilidade" name-en="Repeatability" contributions="3.46410161514 3.46410161514 3.46410161514 3.46410161514 3.46410161514"/>
    <term symbol="δ_res" name="Resolução" name-en="Resolution" contributions="2.88675134595 2.88675134595 2.88675134595 2.88675134595 2.88675134595"/>
    <term symbol="δ_Abbe" name="Erro de Abbe e força de medição" name-en="Abbe error and measuring force" contributions="3.26598632371 3.26598632371 3.26598632371 3.26598632371 3.26598632371"/>
    <term symbol="δt" name="Diferença de temperatura" name-en="Difference in temperature" contributions="0 0.248982303588 0.497964607176 0.746946910764 0.995929214352"/>
  </row>
  <row checksum="cb8dd73d2f2bc25aa5402ecab41b02c6d50a3d5db6bf9c72fdb8caa932ad3f41">
    <budget format="1" id="calipers-600" area="length" equipment="Paquímetros" equipment-en="Calipers" conditions="Resolução de 0,01 mm" conditions-en="Resolution 0.01 mm" procedure="PC-D03" service="calibration">
      <measurand symbol="E" unit="µm"/>
      <range variable="L" unit="mm" above="150" to="600"/>
      <cmc form="linear" unit="µm" declared="9.7 + 0.012 * L"/>
    </budget>
    <point at="150.00000000015" u="5.70083601325" k="2.01270723362" expanded="11.4741138816"/>
    <point at="262.5000000001125" u="6.25117254626" k="2.00878129381" expanded="12.5572384753"/>
    <point at="375.00000000007503" u="6.89639002033" k="2.00591576179" expanded="13.8335774412"/>
    <point at="487.5000000000375" u="7.6124005792" k="2.00398477147" expanded="15.255134835"/>
    <point at="600" u="8.38107988269" k="2.00270873808" expanded="16.7848619156"/>
    <term symbol="δ_cal" name="Calibração do padrão" name-en="Calibration of the standard" certificate="F-0156/2021" contributions="0.4875 0.628125 0.76875 0.909375 1.05"/>
    <term symbol="δ_der" name="Deriva do padrão" name-en="Drift of the standard" certificate="F-0156/2021" contributions="0.519615242271 0.519615242271 0.519615242271 0.519615242271 0.519615242271"/>
    <term symbol="δ_rep" name="Repetibilidade" name-en="Repeatability" contributions="3.46410161514 3.46410161514 3.46410161514 3.46410161514 3.46410161514"/>
    <term symbol="δ_res" name="Resolução" name-en="Resolution" contributions="2.88675134595 2.88675134595 2.88675134595 2.88675134595 2.88675134595"/>
    <term symbol="δ_Abbe" name="Erro de Abbe e força de medição" name-en="Abbe error and measuring force" contributions="3.26598632371 3.87835875941 4.4907311951 5.1031036308 5.71547606649"/>
    <term symbol="δt" name="Diferença de temperatura" name-en="Difference in temperature" contributions="0.995929214353 1.74287612512 2.48982303588 3.23676994664 3.98371685741"/>
  </row>
  <row checksum="5ef98d413eaf0f2fcef9381d05fe6cc3220c84932afb622740dc1a285b05fcb7">
    <budget format="1" id="dial-gauges" area="length" equipment="Relógios comparadores" equipment-en="Dial gauges" conditions="Divisão de 0,001 mm" conditions-en="Scale interval 0.001 mm" procedure="PC-D04" service="calibration">
      <measurand symbol="E" unit="µm"/>
      <range variable="L" unit="mm" to="5"/>
      <cmc form="constant" unit="µm" declared="0,90"/>
    </budget>
    <point at="5" u="0.40207793606" k="2.00592978181" expanded="0.806540106553"/>
    <term symbol="δ_cal" name="Calibração do padrão" name-en="Calibration of the standard" certificate="F-0177/2022" contributions="0.2"/>
    <term symbol="δ_der" name="Deriva do padrão" name-en="Drift of the standard" certificate="F-0177/2022" contributions="0.173205080757"/>
    <term symbol="δ_rep" name="Repetibilidade" name-en="Repeatability" contributions="0.202072594216"/>
    <term symbol="δ_res" name="Interpolação da leitura" name-en="Interpolation of the reading" contributions="0.144337567297"/>
    <term symbol="δ_hist" name="Histerese" name-en="Hysteresis" contributions="0.173205080757"/>
  </row>
  <row checksum="de512c45e396b50451e6147080a329856ff7ae53a3c1df11bef59ae6172b72a1">
    <budget format="1" id="balances-220g" area="mass" equipment="Balanças" equipment-en="Balances" conditions="Nas instalações do cliente" conditions-en="On the client&apos;s premises" procedure="PC-M02" service="calibration">
      <measurand symbol="E" unit="mg"/>
      <range variable="m" unit="g" to="220"/>
      <cmc form="linear" unit="mg" declared="0.19 + 2.7 × 10⁻⁴ * m"/>
    </budget>
    <point at="0" u="0.0899536917901" k="2.08684705354" expanded="0.187719596667"/>
    <point at="55" u="0.0928474050526" k="2.07625547413" expanded="0.192774932999"/>
    <point at="110" u="0.0998001127254" k="2.05582754875" expanded="0.205171821109"/>
    <point at="165" u="0.110045137519" k="2.03743875592" expanded="0.224210228082"/>
    <point at="220" u="0.122760946559" k="2.0240923078" expanded="0.248479487628"/>
    <term symbol="δ_cal" name="Calibração do padrão" name-en="Calibration of the standard" certificate="F-0275/2023" contributions="0.005 0.017375 0.02975 0.042125 0.0545"/>
    <term symbol="δ_der" name="Deriva e empuxo dos pesos" name-en="Drift and buoyancy of the weights" contributions="0 0.00952627944163 0.0190525588833 0.0285788383249 0.0381051177665"/>
    <term symbol="δ_rep" name="Repetibilidade" name-en="Repeatability" contributions="0.08 0.08 0.08 0.08 0.08"/>
    <term symbol="δ_res" name="Resolução, em zero e em carga" name-en="Resolution, at zero and under load" contributions="0.0408248290464 0.0408248290464 0.0408248290464 0.0408248290464 0.0408248290464"/>
    <term symbol="δ_exc" name="Excentricidade" name-en="Eccentricity" contributions="0 0.0127017059222 0.0254034118443 0.0381051177665 0.0508068236887"/>
  </row>
  <row checksum="f03af611425d110e22c327e86a547575815cf971a7e1cb14a75a61d52e55960a">
    <budget format="1" id="balances-20kg" area="mass" equipment="Balanças" equipment-en="Balances" conditions="Nas instalações do cliente" conditions-en="On the client&apos;s premises" procedure="PC-M02" service="calibration">
      <measurand symbol="E" unit="mg"/>
      <range variable="m" unit="g" above="220" to="20000"/>
      <cmc form="quadrature" unit="mg" declared="Q[21; 0.0024 * m]"/>
    </budget>
    <point at="220.00000000022" u="9.88620291113" k="2.09694511642" expanded="20.7308249144"/>
    <point at="5165.0000000001655" u="11.6806492542" k="2.04828209836" expanded="23.9252647646"/>
    <point at="10110.000000000111" u="15.6912370024" k="2.01438873957" expanded="31.6082511276"/>
    <point at="15055.000000000056" u="20.6656493486" k="2.00474831214" expanded="41.4294256509"/>
    <point at="20000" u="26.0576284416" k="2.00187682859" expanded="52.1641625853"/>
    <term symbol="δ_cal" name="Calibração do padrão" name-en="Calibration of the standard" certificate="F-0296/2022" contributions="0.176 4.132 8.088 12.044 16"/>
    <term symbol="δ_der" name="Deriva e empuxo dos pesos" name-en="Drift and buoyancy of the weights" contributions="0.127017059222 2.98201414036 5.83701122151 8.69200830265 11.5470053838"/>
    <term symbol="δ_rep" name="Repetibilidade" name-en="Repeatability" contributions="9 9 9 9 9"/>
    <term symbol="δ_res" name="Resolução, em zero e em carga" name-en="Resolution, at zero and under load" contributions="4.08248290464 4.08248290464 4.08248290464 4.08248290464 4.08248290464"/>
    <term symbol="δ_exc" name="Excentricidade" name-en="Eccentricity" contributions="0.152420471066 3.57841696844 7.00441346581 10.4304099632 13.8564064606"/>
  </row>
  <row checksum="e64ac6ab65e54fba858b0a9ba9f3dd24098ca77cc6c5aed2dd97858f8b20f374">
    <budget format="1" id="weight-100g" area="mass" equipment="Pesos, classe F1" equipment-en="Weights, class F1" procedure="PC-M01" service="calibration">
      <measurand symbol="m_X" unit="g"/>
      <range variable="m" unit="g" at="100"/>
      <cmc form="constant" unit="mg" declared="0.060"/>
    </budget>
    <point at="100" u="2.98278798799e-05" k="2.00010788598" expanded="5.96589777698e-05"/>
    <term symbol="δ_cal" name="Calibração do padrão" name-en="Calibration of the standard" input="m_R" certificate="F-0212/2023" contributions="2.49999976445e-05"/>
    <term symbol="δ_der" name="Deriva do padrão" name-en="Drift of the standard" input="m_R" certificate="F-0212/2023" contributions="1.03923038662e-05"/>
    <term symbol="δ_rep" name="Repetibilidade" name-en="Repeatability" input="Δm" contributions="4.16333199893e-06"/>
    <term symbol="δ_res" name="Resolução do comparador" name-en="Resolution of the comparator" input="Δm" contributions="4.08248290464e-06"/>
    <term symbol="δ_ar" name="Condições ambientais" name-en="Ambient conditions" input="ρ_a" contributions="1.88443764163e-07"/>
    <term symbol="δ_ρ" name="Dados do fabricante" name-en="Maker&apos;s data" input="ρ_X" contributions="1.1075515573e-05"/>
  </row>
  <row checksum="4a51875681dffad4c0ace40dcf77eab72868e67e51b7c2c93b88be60d02b441e">
    <budget format="1" id="weight-1kg" area="mass" equipment="Pesos, classe F1" equipment-en="Weights, class F1" procedure="PC-M01" service="calibration">
      <measurand symbol="m_X" unit="g"/>
      <range variable="m" unit="g" at="1000"/>
      <cmc form="constant" unit="mg" declared="0,60"/>
    </budget>
    <point at="1000" u="0.000281742024927" k="2.00013491027" expanded="0.000563522059746"/>
    <term symbol="δ_calA" name="Calibração do padrão" name-en="Calibration of the standard" input="m_A" certificate="F-0233/2023" contributions="0.000124999988222"/>
    <term symbol="δ_derA" name="Deriva do padrão" name-en="Drift of the standard" input="m_A" certificate="F-0233/2023" contributions="5.19615193312e-05"/>
    <term symbol="δ_calB" name="Calibração do padrão" name-en="Calibration of the standard" input="m_B" certificate="F-0254/2023" contributions="0.000124999988222"/>
    <term symbol="δ_derB" name="Deriva do padrão" name-en="Drift of the standard" input="m_B" certificate="F-0254/2023" contributions="4.04145150353e-05"/>
    <term symbol="δ_rep" name="Repetibilidade" name-en="Repeatability" input="Δm" contributions="4.16333199893e-05"/>
    <term symbol="δ_res" name="Resolução do comparador" name-en="Resolution of the comparator" input="Δm" contributions="4.08248290464e-05"/>
    <term symbol="δ_ar" name="Condições ambientais" name-en="Ambient conditions" input="ρ_a" contributions="1.88443700092e-06"/>
    <term symbol="δ_ρ" name="Dados do fabricante" name-en="Maker&apos;s data" input="ρ_X" contributions="0.000110755118073"/>
  </row>
  <row checksum="dbc0c155d79b9f2298b5d881e6620be37c0d8de61ee1b61b6a48a77af97422b5">
    <budget format="1" id="barometers" area="pressure" equipment="Barômetros" equipment-en="Barometers" conditions="Pressão absoluta" conditions-en="Absolute pressure" procedure="PC-P04" service="calibration">
      <measurand symbol="E" unit="hPa"/>
      <range variable="p" unit="hPa" from="800" to="1100"/>
      <cmc form="constant" unit="hPa" declared="0,16"/>
    </budget>
    <point at="1100" u="0.0744983221288" k="2.00013292601" expanded="0.149006547022"/>
    <term symbol="δ_cal" name="Calibração do padrão" name-en="Calibration of the standard" certificate="F-0380/2023" contributions="0.05"/>
    <term symbol="δ_der" name="Deriva do padrão" name-en="Drift of the standard" certificate="F-0380/2023" contributions="0.0519615242271"/>
    <term symbol="δ_rep" name="Repetibilidade" name-en="Repeatability" contributions="0.0144337567297"/>
    <term symbol="δ_res" name="Resolução" name-en="Resolution" contributions="0.00288675134595"/>
    <term symbol="δ_est" name="Estabilidade da câmara" name-en="Stability of the chamber" contributions="0.0115470053838"/>
  </row>
  <row checksum="997fd4abcfd0e4eebfaa7af4196db37ffb0d22c739a4157b1fc209948aed147a">
    <budget format="1" id="pressure-gauges" area="pressure" equipment="Manômetros digitais" equipment-en="Digital pressure gauges" conditions="Pressão manométrica, óleo" conditions-en="Gauge pressure, oil" procedure="PC-P01" service="calibration">
      <measurand symbol="E" unit="MPa"/>
      <range variable="p" unit="MPa" from="1" to="60"/>
      <cmc form="linear" unit="MPa" declared="9.7 × 10⁻⁴ + 49 [ppm]"/>
    </budget>
    <point at="1" u="0.000498289282248" k="2.04113397623" expanded="0.00101707518399"/>
    <point at="15.75" u="0.00069551676926" k="2.0106509023" expanded="0.00139844141968"/>
    <point at="30.5" u="0.00106779729548" k="2.00190536292" expanded="0.00213762913232"/>
    <point at="45.25" u="0.0014951307572" k="2.00049692949" expanded="0.00299100448898"/>
    <point at="60" u="0.00194898795723" k="2.0001736565" expanded="0.00389831436889"/>
    <term symbol="p_R" name="Balança de pressão" name-en="Pressure balance" contributions="3.8629118589e-05 0.000451665705645 0.000877206397736 0.00130986296273 0.00175268005944"/>
    <term symbol="δ_rep" name="Repetibilidade" name-en="Repeatability" contributions="0.000404145188433 0.000404145188433 0.000404145188433 0.000404145188433 0.000404145188433"/>
    <term symbol="δ_res" name="Resolução" name-en="Resolution" contributions="0.000288675134595 0.000288675134595 0.000288675134595 0.000288675134595 0.000288675134595"/>
    <term symbol="δ_hist" name="Histerese" name-en="Hysteresis" contributions="1.15470053838e-05 0.000181865334795 0.000352183664206 0.000522501993617 0.000692820323028"/>
  </row>
  <row checksum="9ef6853aaef988158d8ce59697a7761da0be9e10075664cb31f338ac5afc8c4a">
    <budget format="1" id="compound-gauges" area="pressure" equipment="Manovacuômetros" equipment-en="Compound gauges" conditions="Pressão manométrica, gás" conditions-en="Gauge pressure, gas" procedure="PC-P03" service="calibration">
      <measurand symbol="E" unit="kPa"/>
      <range variable="p" unit="kPa" from="-90" to="200"/>
      <cmc form="constant" unit="kPa" declared="0.039"/>
    </budget>
    <point at="-90" u="0.0160258125119" k="2.00324594096" expanded="0.0321036438651"/>
    <point at="-17.5" u="0.0144760722113" k="2.00487788549" expanded="0.0290227570453"/>
    <point at="55" u="0.0152284820868" k="2.00397843801" expanded="0.0305175497455"/>
    <point at="127.5" u="0.0169669286162" k="2.00258036868" expanded="0.0339776381635"/>
    <point at="200" u="0.0189912260443" k="2.00164418845" expanded="0.0380136772432"/>
    <term symbol="δ_cal" name="Calibração do padrão" name-en="Calibration of the standard" certificate="F-0352/2023" contributions="0.0096 0.0067 0.0082 0.0111 0.014"/>
    <term symbol="δ_der" name="Deriva do padrão" name-en="Drift of the standard" certificate="F-0352/2023" contributions="0.00866025403784 0.00866025403784 0.00866025403784 0.00866025403784 0.00866025403784"/>
    <term symbol="δ_rep" name="Repetibilidade" name-en="Repeatability" contributions="0.00692820323028 0.00692820323028 0.00692820323028 0.00692820323028 0.00692820323028"/>
    <term symbol="δ_res" name="Resolução" name-en="Resolution" contributions="0.00288675134595 0.00288675134595 0.00288675134595 0.00288675134595 0.00288675134595"/>
    <term symbol="δ_hist" name="Histerese" name-en="Hysteresis" contributions="0.0057735026919 0.0057735026919 0.0057735026919 0.0057735026919 0.0057735026919"/>
  </row>
  <row checksum="5a0ca0c2e0b0b773b5ea569a42154e56babbde29d41a2c85797cfe8bbc3b2609">
    <budget format="1" id="pressure-balance" area="pressure" equipment="Pressão gerada pela balança de pressão" equipment-en="Pressure generated by the pressure balance" procedure="PC-P01" service="calibration">
      <measurand symbol="p_R" unit="MPa"/>
      <range variable="p" unit="MPa" from="1" to="60"/>
    </budget>
    <point at="1" u="3.8629118589e-05" k="2" expanded="7.72582371779e-05"/>
    <point at="15.75" u="0.000451665705645" k="2" expanded="0.00090333141129"/>
    <point at="30.5" u="0.000877206397736" k="2" expanded="0.00175441279547"/>
    <point at="45.25" u="0.00130986296273" k="2" expanded="0.00261972592546"/>
    <point at="60" u="0.00175268005944" k="2" expanded="0.00350536011888"/>
    <term symbol="δ_M" name="Calibração do padrão" name-en="Calibration of the standard" input="M" certificate="F-0331/2019" contributions="4.85282027479e-06 7.64310174426e-05 0.000148007525406 0.000219582344225 0.00029115547396"/>
    <term symbol="δ_g" name="Levantamento gravimétrico" name-en="Gravity survey" input="g" contributions="1.02182045112e-06 1.60934822022e-05 3.11647882707e-05 4.62357386693e-05 6.13063334105e-05"/>
    <term symbol="δ_ar" name="Condições ambientais" name-en="Ambient conditions" input="ρ_a" contributions="-2.18722876836e-06 -3.44484466103e-05 -6.67089031061e-05 -9.89685982826e-05 -0.000131227532167"/>
    <term symbol="δ_cal" name="Calibração do padrão" name-en="Calibration of the standard" input="A_0" certificate="F-0317/2019" contributions="-2.47971317036e-05 -0.000390550215843 -0.00075629466842 -0.00112203048974 -0.00148775768011"/>
    <term symbol="δ_der" name="Deriva do padrão" name-en="Drift of the standard" input="A_0" certificate="F-0317/2019" contributions="-1.28849675978e-05 -0.000202935845024 -0.000392982237359 -0.000583024144761 -0.00077306156739"/>
    <term symbol="δ_λ" name="Dados do fabricante" name-en="Maker&apos;s data" input="λ" contributions="-9.99995609928e-08 -2.48055556847e-05 -9.30202010117e-05 -0.000204740855208 -0.000359964438156"/>
    <term symbol="δ_t" name="Termômetro e gradiente" name-en="Thermometer and gradient" input="t" contributions="-2.62692234139e-06 -4.13735386695e-05 -8.01192405998e-05 -0.000118864028165 -0.000157607901396"/>
    <term symbol="δ_h" name="Desnível de óleo" name-en="Head of oil" contributions="2.59807621135e-05 2.59807621135e-05 2.59807621135e-05 2.59807621135e-05 2.59807621135e-05"/>
  </row>
  <row checksum="f63cfdb16b9c74beaec597676b176e3070f4b98923ef2a9dbb77c73fd5504d21">
    <budget format="1" id="pressure-transducers" area="pressure" equipment="Transdutores de pressão" equipment-en="Pressure transducers" conditions="Pressão manométrica, óleo" conditions-en="Gauge pressure, oil" procedure="PC-P02" service="calibration">
      <measurand symbol="E" unit="MPa"/>
      <range variable="p" unit="MPa" from="1" to="60"/>
      <cmc form="relative" unit="MPa" declared="0.0095 [%]" excludes-device="true"/>
    </budget>
    <point at="1" u="5.52317131392e-05" k="2.00010195155" expanded="0.000110469057237"/>
    <point at="15.75" u="0.000768482902969" k="2.00016582416" expanded="0.00153709323897"/>
    <point at="30.5" u="0.00148967467843" k="2.00016517543" expanded="0.00297959541453"/>
    <point at="45.25" u="0.00221506791701" k="2.00016371627" expanded="0.00443049847667"/>
    <point at="60" u="0.0029465042662" k="2.00016166207" expanded="0.00589348487039"/>
    <term symbol="p_R" name="Balança de pressão" name-en="Pressure balance" contributions="3.8629118589e-05 0.000451665705645 0.000877206397736 0.00130986296273 0.00175268005944"/>
    <term symbol="δ_mult" name="Leitura do sinal elétrico" name-en="Reading of the electrical signal" contributions="2.5e-05 0.00039375 0.0007625 0.00113125 0.0015"/>
    <term symbol="δ_gen" name="Repetibilidade da geração" name-en="Repeatability of the generation" contributions="1e-05 0.0001575 0.000305 0.0004525 0.0006"/>
    <term symbol="δ_hist" name="Histerese" name-en="Hysteresis" contributions="2.88675134595e-05 0.000454663336987 0.000880459160514 0.00130625498404 0.00173205080757"/>
  </row>
  <row checksum="458a1e81eae2bbedde4a407d8c31d8b29b1e305dbd549aeed56a2b1b7839245a">
    <budget format="1" id="bath" area="temperature" equipment="Temperatura do banho termostático" equipment-en="Temperature of the stirred bath" procedure="PC-T01" service="calibration">
      <measurand symbol="t_R" unit="°C"/>
      <range variable="t" unit="°C" from="-30" to="200"/>
    </budget>
    <point at="-30" u="0.00936304793679" k="2" expanded="0.0187260958736"/>
    <point at="27.5" u="0.0110005942074" k="2" expanded="0.0220011884149"/>
    <point at="85" u="0.0127286667932" k="2" expanded="0.0254573335865"/>
    <point at="142.5" u="0.0145149689258" k="2" expanded="0.0290299378516"/>
    <point at="200" u="0.0163404151314" k="2" expanded="0.0326808302628"/>
    <term symbol="δ_cal" name="Calibração do padrão" name-en="Calibration of the standard" certificate="F-0415/2023" contributions="0.006 0.0074375 0.008875 0.0103125 0.01175"/>
    <term symbol="δ_der" name="Deriva do padrão" name-en="Drift of the standard" certificate="F-0415/2023" contributions="0.00288675134595 0.00288675134595 0.00288675134595 0.00288675134595 0.00288675134595"/>
    <term symbol="δ_ponte" name="Ponte de resistência" name-en="Resistance bridge" contributions="0.002 0.002 0.002 0.002 0.002"/>
    <term symbol="δ_hom" name="Homogeneidade" name-en="Uniformity" contributions="0.00461880215352 0.00594670777265 0.00727461339179 0.00860251901093 0.00993042463006"/>
    <term symbol="δ_est" name="Estabilidade" name-en="Stability" contributions="0.00424264068712 0.00424264068712 0.00424264068712 0.00424264068712 0.00424264068712"/>
  </row>
  <row checksum="24b09a338aec4ac5b4d35f755f8d30b7dc497e4449d5404a045c99478b560672">
    <budget format="1" id="glass-thermometers" area="temperature" equipment="Termômetros de líquido em vidro" equipment-en="Liquid-in-glass thermometers" conditions="Divisão de 0,1 °C" conditions-en="Scale interval 0.1 °C" procedure="PC-T02" service="calibration">
      <measurand symbol="E" unit="°C"/>
      <range variable="t" unit="°C" from="-10" to="110"/>
      <cmc form="constant" unit="°C" declared="0,080"/>
    </budget>
    <point at="-10" u="0.0307960495302" k="2.00933862371" expanded="0.0618796917786"/>
    <point at="20" u="0.0310842269755" k="2.00897023695" expanded="0.0624472868323"/>
    <point at="50" u="0.0314029722585" k="2.0086298181" expanded="0.0630769464552"/>
    <point at="80" u="0.0317513648001" k="2.0082593946" expanded="0.063764976651"/>
    <point at="110" u="0.032128440153" k="2.00786964283" expanded="0.0645097196548"/>
    <term symbol="t_R" name="Temperatura do banho" name-en="Temperature of the bath" contributions="0.00991950939647 0.0107809631604 0.0116681903767 0.0125757372216 0.0134995061638"/>
    <term symbol="δ_rep" name="Repetibilidade" name-en="Repeatability" contributions="0.0173205080757 0.0173205080757 0.0173205080757 0.0173205080757 0.0173205080757"/>
    <term symbol="δ_res" name="Interpolação e paralaxe" name-en="Interpolation and parallax" contributions="0.0204124145232 0.0204124145232 0.0204124145232 0.0204124145232 0.0204124145232"/>
    <term symbol="δ_zero" name="Depressão do zero" name-en="Depression of the zero" contributions="0.0115470053838 0.0115470053838 0.0115470053838 0.0115470053838 0.0115470053838"/>
  </row>
  <row checksum="fbdb4681ea6b84a3db289781e03c682f530e0e5a99ea969c20ef3e4a48f9c0f3">
    <budget format="1" id="digital-thermometers" area="temperature" equipment="Termômetros digitais" equipment-en="Digital thermometers" conditions="Em banho termostático" conditions-en="In a stirred bath" procedure="PC-T01" service="calibration">
      <measurand symbol="E" unit="°C"/>
      <range variable="t" unit="°C" from="-30" to="200"/>
      <cmc form="interval" unit="°C" declared="0.022" declared-to="0.035"/>
    </budget>
    <point at="-30" u="0.010822815407" k="2.00083224627" expanded="0.0216546380617"/>
    <point at="27.5" u="0.0122670183657" k="2.00050508182" expanded="0.0245402325792"/>
    <point at="85" u="0.0138378331035" k="2.00031281979" expanded="0.027679994955"/>
    <point at="142.5" u="0.0154968057865" k="2.00019974895" expanded="0.0309967070437"/>
    <point at="200" u="0.0172184736064" k="2.00013189901" expanded="0.0344392183123"/>
    <term symbol="t_R" name="Temperatura do banho" name-en="Temperature of the bath" contributions="0.00936304793679 0.0110005942074 0.0127286667932 0.0145149689258 0.0163404151314"/>
    <term symbol="δ_rep" name="Repetibilidade" name-en="Repeatability" contributions="0.003577708764 0.003577708764 0.003577708764 0.003577708764 0.003577708764"/>
    <term symbol="δ_res" name="Resolução" name-en="Resolution" contributions="0.00288675134595 0.00288675134595 0.00288675134595 0.00288675134595 0.00288675134595"/>
    <term symbol="δ_imer" name="Imersão" name-en="Immersion" contributions="0.00288675134595 0.00288675134595 0.00288675134595 0.00288675134595 0.00288675134595"/>
  </row>
  <row checksum="e97a56ba447af5edbfd60aae2b599b1911f60d849b34ba3910dc581dc8f0aa6c">
    <budget format="1" id="thermocouples" area="temperature" equipment="Termopares com indicador" equipment-en="Thermocouples with an indicator" conditions="Em forno" conditions-en="In a furnace" procedure="PC-T03" service="calibration">
      <measurand symbol="E" unit="°C"/>
      <range variable="t" unit="°C" above="200" to="1100"/>
      <cmc form="interval" unit="°C" declared="0,80" declared-to="1,7"/>
    </budget>
    <point at="200.0000000002" u="0.371124417593" k="2.00007657581" expanded="0.742277254339"/>
    <point at="425.00000000015" u="0.470088644123" k="2.00003124126" expanded="0.94019197441"/>
    <point at="650.0000000001" u="0.577869650815" k="2.00001505487" expanded="1.15574800138"/>
    <point at="875.00000000005" u="0.6903501527" k="2.00000863529" expanded="1.38070626677"/>
    <point at="1100" u="0.80556398463" k="2.00000578327" expanded="1.61113262806"/>
    <term symbol="δ_cal" name="Calibração do padrão" name-en="Calibration of the standard" certificate="F-0443/2022" contributions="0.26 0.3275 0.395 0.4625 0.53"/>
    <term symbol="δ_der" name="Deriva do padrão" name-en="Drift of the standard" certificate="F-0443/2022" contributions="0.173205080757 0.173205080757 0.173205080757 0.173205080757 0.173205080757"/>
    <term symbol="δ_forno" name="Homogeneidade do forno" name-en="Uniformity of the furnace" contributions="0.173205080757 0.238156986041 0.303108891325 0.368060796608 0.433012701892"/>
    <term symbol="δ_rep" name="Repetibilidade" name-en="Repeatability" contributions="0.067082039325 0.067082039325 0.067082039325 0.067082039325 0.067082039325"/>
    <term symbol="δ_res" name="Resolução" name-en="Resolution" contributions="0.0288675134595 0.0288675134595 0.0288675134595 0.0288675134595 0.0288675134595"/>
    <term symbol="δ_fio" name="Heterogeneidade dos fios" name-en="Inhomogeneity of the wires" contributions="0.0692820323028 0.147224318643 0.225166604984 0.303108891325 0.381051177665"/>
  </row>
  <row checksum="6ff673e75c79376cec6d87b7099ae150acfc54770071ebf0991ba568432c1452">
    <budget format="1" id="resistors-10k" area="electricity" equipment="Resistores-padrão" equipment-en="Standard resistors" conditions="Corrente contínua" conditions-en="Direct current" procedure="PC-E03" service="calibration">
      <measurand symbol="R_X" unit="Ω"/>
      <range variable="R" unit="Ω" at="10000"/>
      <cmc form="relative" unit="Ω" declared="(2,5) [µΩ/Ω]"/>
    </budget>
    <point at="10000" u="0.0105657349291" k="2.00013245103" expanded="0.0211328693008"/>
    <term symbol="δ_cal" name="Calibração do padrão" name-en="Calibration of the standard" input="R_S" certificate="F-0527/2023" contributions="0.0040000256"/>
    <term symbol="δ_der" name="Deriva do padrão" name-en="Drift of the standard" input="R_S" certificate="F-0527/2023" contributions="0.00692824757078"/>
    <term symbol="δ_t" name="Banho de óleo" name-en="Oil bath" input="δt" contributions="0.00288678483236"/>
    <term symbol="δ_rep" name="Repetibilidade" name-en="Repeatability" input="r" contributions="0.00134164776321"/>
    <term symbol="δ_lin" name="Linearidade do multímetro" name-en="Linearity of the multimeter" input="r" contributions="0.00612375620032"/>
  </row>
  <row checksum="631b498fc20e6065b847238f97f29a03bae1582929775dbac84cd5b6e861fb51">
    <budget format="1" id="ac-voltage" area="electricity" equipment="Voltímetros" equipment-en="Voltmeters" conditions="Tensão alternada" conditions-en="AC voltage" procedure="PC-E02" service="calibration">
      <measurand symbol="E" unit="mV"/>
      <range variable="V" unit="V" from="0.1" to="100" steps="1; 10"/>
      <range variable="f" unit="kHz" from="0.045" to="100" steps="1; 20"/>
      <cmc form="matrix" unit="mV" declared="0.099; 0.16; 0.40; 0.92; 1.5; 4.0; 9.1; 15; 39"/>
    </budget>
    <point at="0.1 0.045" u="0.00927363901515" k="2.00003286622" expanded="0.0185475828197"/>
    <point at="25.075000000000003 0.045" u="1.10465031374" k="2.00060013512" expanded="2.20996356692"/>
    <point at="50.050000000000004 0.045" u="2.20109446667" k="2.0006041631" expanded="4.4035187534"/>
    <point at="75.025 0.045" u="3.29754144889" k="2.00060561485" expanded="6.59707993785"/>
    <point at="100 0.045" u="4.39398914238" k="2.00060634336" expanded="8.7906425509"/>
    <point at="0.1 100" u="0.0240669205896" k="2.00000311456" expanded="0.0481339161371"/>
    <point at="25.075000000000003 100" u="4.88725753629" k="2.00000400305" expanded="9.7745346365"/>
    <point at="50.050000000000004 100" u="9.75075996034" k="2.00000400578" expanded="19.50155898"/>
    <point at="75.025 100" u="14.6142628946" k="2.00000400669" expanded="29.2285843439"/>
    <point at="100 100" u="19.4777659568" k="2.00000400715" expanded="38.9556099638"/>
    <term symbol="δ_cal" name="Calibração do padrão" name-en="Calibration of the standard" certificate="F-0485/2023" contributions="0.0030045 0.753378375 1.50375225 2.254126125 3.0045 0.013 3.25975 6.5065 9.75325 13"/>
    <term symbol="δ_esp" name="Estabilidade em um ano" name-en="Stability over a year" contributions="0.00866545019027 0.730929337908 1.45319322563 2.17545711334 2.89772100106 0.0202072594216 3.62503800267 7.22986874593 10.8346994892 14.4395302324"/>
    <term symbol="δ_rep" name="Repetibilidade" name-en="Repeatability" contributions="0.0013416407865 0.336416427215 0.671491213643 1.00656600007 1.3416407865 0.0013416407865 0.336416427215 0.671491213643 1.00656600007 1.3416407865"/>
    <term symbol="δ_res" name="Resolução" name-en="Resolution" contributions="0.000288675134595 0.0723852899996 0.144481904865 0.21657851973 0.288675134595 0.000288675134595 0.0723852899996 0.144481904865 0.21657851973 0.288675134595"/>
  </row>
  <row checksum="7aa4dbcaeb8c99ab3250eed88deea40638bc8c463361b91466dd1691c4b9d4d1">
    <budget format="1" id="dc-voltage" area="electricity" equipment="Voltímetros" equipment-en="Voltmeters" conditions="Tensão contínua" conditions-en="DC voltage" procedure="PC-E01" service="calibration">
      <measurand symbol="E" unit="µV"/>
      <range variable="V" unit="V" from="1" to="1000"/>
      <cmc form="relative" unit="µV" declared="5.6 [µV/V]"/>
    </budget>
    <point at="1" u="2.78277439498" k="2.0000214176" expanded="5.56560839029"/>
    <point at="250.75" u="609.868865404" k="2.00003495892" expanded="1219.75905117"/>
    <point at="500.5" u="1217.04886342" k="2.00003498644" expanded="2434.14030705"/>
    <point at="750.25" u="1824.22900227" k="2.00003499576" expanded="3648.52184483"/>
    <point at="1000" u="2431.40917645" k="2.00003500042" expanded="4862.90345325"/>
    <term symbol="δ_cal" name="Calibração do padrão" name-en="Calibration of the standard" certificate="F-0464/2023" contributions="1.75 313.9375 626.125 938.3125 1250.5"/>
    <term symbol="δ_der" name="Deriva do padrão" name-en="Drift of the standard" certificate="F-0464/2023" contributions="1.67431578065 419.834681998 837.995048215 1256.15541443 1674.31578065"/>
    <term symbol="δ_t" name="Temperatura e linearidade" name-en="Temperature and linearity" contributions="1.15470053838 289.541159999 577.927619459 866.314078919 1154.70053838"/>
    <term symbol="δ_fem" name="Tensões termoelétricas" name-en="Thermal voltages" contributions="0.57735026919 0.57735026919 0.57735026919 0.57735026919 0.57735026919"/>
    <term symbol="δ_rep" name="Repetibilidade" name-en="Repeatability" contributions="0.3577708764 89.7110472573 179.064323638 268.417600019 357.7708764"/>
    <term symbol="δ_res" name="Resolução" name-en="Resolution" contributions="0.288675134595 72.3852899996 144.481904865 216.57851973 288.675134595"/>
  </row>
</accepted>
