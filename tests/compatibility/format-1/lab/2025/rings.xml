<budget format="1" id="rings" area="length" equipment="Anéis" equipment-en="Rings" conditions="Aço" conditions-en="Steel"
        procedure="P-1" procedure-en="P-1" service="calibration" category="0">
  <measurand symbol="d" unit="mm" name="Diâmetro" name-en="Diameter" value="L"/>
  <range variable="L" unit="mm" above="1" to="100"/>
  <source symbol="d_s" name="Padrão" name-en="Standard" certificate="blocks"/>
  <source symbol="d_D" name="Deriva" drift="blocks" distribution="triangular"/>
  <group symbol="θ" name="Temperatura" name-en="Temperature">
    <source name="Diferença" unit="K" width="0,1" distribution="arcsine" sensitivity="11,5e-6 * L" reliability="90"/>
    <source name="Ambiente" half-width="0,4 ppm" distribution="trapezoidal" beta="0,5"><note>Estimado.</note></source>
  </group>
  <source name="Repetibilidade" kind="repeatability" s="0,08 µm" n="3" dof="19"/>
  <source name="Resolução" device="true" unit="µm" resolution="0,1"/>
  <cmc form="quadrature" unit="µm" excludes-device="true"/>
  <note text-en="A note.">Uma nota.</note>
</budget>
