#d
  0:   #ddeeff
  1:*  #000000  black
  a:a  #cc2200  red
  b:b  #0044aa  blue
: rows
1 1a
1 2a
5
1b 3 1b
: columns
1 1b
2
4
2a 2
1a 1 1b
: end
