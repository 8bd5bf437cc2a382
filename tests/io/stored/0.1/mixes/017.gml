Creator "orthobend"
graph [
  directed 0
  spacing 7.5
  groups "[]"
  merge 1
  node [
    id 0
    label "0"
    ports [ id 0 offset 2 side "top" ] ports [ id 1 offset 50 side "left" ]
    graphics [ x 16.0 y 47.0 w 8.0 h 54.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "0" fontSize 12 anchor "c" ]
  ]
  node [
    id 1
    label "1"
    ports [ id 0 side "top" ] ports [ id 1 side "right" ] ports [ id 2 side "bottom" ]
    orthobendPoint 1
    graphics [ x 41.0 y 10.0 w 8.0 h 8.0 type "ellipse" fill "#E8F0FB" ]
    LabelGraphics [ text "1" fontSize 12 anchor "ne" ]
  ]
  node [
    id 2
    label "2"
    ports [ id 0 offset 18 side "top" side "right" ] ports [ id 1 offset 21 side "top" side "right" ] ports [ id 2 side "top" ] ports [ id 3 side "right" ] ports [ id 4 offset 2 side "right" ]
    port_order "fixed"
    graphics [ x 16.5 y 10.0 w 33.0 h 4.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "2" fontSize 3 anchor "c" ]
  ]
  node [
    id 3
    label "3"
    ports [ id 0 side "null" ] ports [ id 1 side "bottom" side "top" ] ports [ id 2 side "left" ]
    port_order "fixed"
    orthobendPoint 1
    graphics [ x 16.0 y 0.0 w 8.0 h 8.0 type "ellipse" fill "#E8F0FB" ]
    LabelGraphics [ text "3" fontSize 12 anchor "ne" ]
  ]
  edge [
    source 1
    target 0
    source_port 2
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 41.0 y 10.0 ]
        point [ x 41.0 y 47.0 ]
        point [ x 20.0 y 47.0 ]
      ]
    ]
    edgeAnchor [ xSource 0.0 ySource 0.0 xTarget 1.0 yTarget 0.0 ]
  ]
  edge [
    source 2
    target 1
    source_port 4
    target_port 0
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 33.0 y 10.0 ]
        point [ x 41.0 y 10.0 ]
      ]
    ]
    edgeAnchor [ xSource 1.0 ySource 0.0 xTarget 0.0 yTarget 0.0 ]
  ]
  edge [
    source 2
    target 0
    source_port 0
    target_port 1
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 16.0 y 12.0 ]
        point [ x 16.0 y 20.0 ]
      ]
    ]
    edgeAnchor [ xSource -0.030303030303030304 ySource 1.0 xTarget 0.0 yTarget -1.0 ]
  ]
  edge [
    source 3
    target 1
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 16.0 y 0.0 ]
        point [ x 41.0 y 0.0 ]
        point [ x 41.0 y 10.0 ]
      ]
    ]
  ]
  edge [
    source 2
    target 3
    source_port 2
    target_port 2
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 16.0 y 8.0 ]
        point [ x 16.0 y 0.0 ]
      ]
    ]
    edgeAnchor [ xSource -0.030303030303030304 ySource -1.0 xTarget 0.0 yTarget 0.0 ]
  ]
]
