<budget format="1" id="force" area="force" equipment="Máquinas de ensaio">
  <policy k="dominant"/>
  <measurand symbol="F" unit="kN"/>
  <range variable="F" from="10" to="100"/>
  <source name="Célula" half-width="0,3 %"/>
  <cmc form="relative" unit="%"/>
  <justification finding="no-repeatability" text-en="It is in the cell's limit.">Está no limite da célula.</justification>
</budget>
