<crossword>
  <Title v="Ring"/><Width v="4"/><Height v="3"/><AllAnswer v="CARTA--OSLAY"/>
  <across><a1 a="CART" c="Wagon" n="1" cn="1"/><a2 a="SLAY" c="Kill" n="9" cn="3"/></across>
  <down><d1 a="CAS" c="French%20case" n="1" cn="1"/><d2 a="TOY" c="Plaything" n="4" cn="2"/></down>
</crossword>
