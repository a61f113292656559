<review format="1" date="2025-06-30" title="Revisão de 2025" title-en="Review of 2025" edition="2">
  <author role="Técnico"/>
  <notice>Dados fictícios.</notice>
  <abstract language="pt-PT">Um laboratório fictício.</abstract>
  <abstract language="en">A fictional laboratory.</abstract>
  <justification finding="scope-removed" budget="weight">Serviço encerrado.</justification>
</review>
