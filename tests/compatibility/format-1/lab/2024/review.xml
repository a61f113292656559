<review format="1" date="2024-06-30" number="1/2024" title="Revisão de 2024" title-en="Review of 2024" edition="2">
  <author role="Técnico"/>
  <abstract language="pt-PT">Um laboratório fictício.</abstract>
  <abstract language="en">A fictional laboratory.</abstract>
</review>
