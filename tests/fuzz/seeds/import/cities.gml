Creator "a text editor"
graph [
  # Labels may use entities.
  node [ id 0 label "Z&uuml;rich" graphics [ x 1.5 y -2 ] ]
  node [ id 1 label "New York" ]
  node [ id 2 label "Oslo" ]
  node [ id 3 label "Málaga" ]
  edge [ source 0 target 1 weight 3 ]
  edge [ source 1 target 2 weight 1 ]
  edge [ source 2 target 0 weight 2.0 ]
  edge [ source 2 target 3 weight 5 ]
]
