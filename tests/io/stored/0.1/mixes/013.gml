Creator "orthobend"
graph [
  directed 0
  multigraph 1
  direction "down"
  groups [ groups "[]" id 0 members "[1]" ] groups [ groups "[]" id 1 members 2 members 3 ] groups [ groups "[]" id 2 members "[]" ] groups [ groups "[]" id 3 members "[6]" ]
  merge 1
  node [
    id 0
    label "0"
    orthobendPoint 1
    graphics [ x 0.0 y 120.0 w 8.0 h 8.0 type "ellipse" fill "#E8F0FB" ]
    LabelGraphics [ text "0" fontSize 12 anchor "ne" ]
  ]
  node [
    id 1
    label "1"
    orthobendPoint 1
    graphics [ x 40.0 y 0.0 w 8.0 h 8.0 type "ellipse" fill "#E8F0FB" ]
    LabelGraphics [ text "1" fontSize 12 anchor "ne" ]
  ]
  node [
    id 2
    label "2"
    orthobendPoint 1
    graphics [ x 40.0 y 120.0 w 8.0 h 8.0 type "ellipse" fill "#E8F0FB" ]
    LabelGraphics [ text "2" fontSize 12 anchor "ne" ]
  ]
  node [
    id 3
    label "3"
    ports [ id 0 side "bottom" ] ports [ id 1 side "left" ]
    orthobendPoint 1
    graphics [ x 0.0 y 40.0 w 8.0 h 8.0 type "ellipse" fill "#E8F0FB" ]
    LabelGraphics [ text "3" fontSize 12 anchor "ne" ]
  ]
  node [
    id 4
    label "4"
    orthobendPoint 1
    graphics [ x 40.0 y 40.0 w 8.0 h 8.0 type "ellipse" fill "#E8F0FB" ]
    LabelGraphics [ text "4" fontSize 12 anchor "ne" ]
  ]
  node [
    id 5
    label "5"
    orthobendPoint 1
    graphics [ x 40.0 y 80.0 w 8.0 h 8.0 type "ellipse" fill "#E8F0FB" ]
    LabelGraphics [ text "5" fontSize 12 anchor "ne" ]
  ]
  node [
    id 6
    label "6"
    orthobendPoint 1
    graphics [ x 80.0 y 120.0 w 8.0 h 8.0 type "ellipse" fill "#E8F0FB" ]
    LabelGraphics [ text "6" fontSize 12 anchor "ne" ]
  ]
  edge [
    source 1
    target 4
    bend_cost 1000
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 40.0 y 0.0 ]
        point [ x 80.0 y 0.0 ]
        point [ x 80.0 y 40.0 ]
        point [ x 40.0 y 40.0 ]
      ]
    ]
  ]
  edge [
    source 3
    target 4
    free 1
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 0.0 y 40.0 ]
        point [ x 40.0 y 40.0 ]
      ]
    ]
  ]
  edge [
    source 4
    target 5
    straight 1
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 40.0 y 40.0 ]
        point [ x 40.0 y 80.0 ]
      ]
    ]
  ]
  edge [
    source 0
    target 2
    min_length 134.0
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 0.0 y 120.0 ]
        point [ x 40.0 y 120.0 ]
      ]
    ]
  ]
  edge [
    source 1
    target 4
    free 1
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 40.0 y 0.0 ]
        point [ x 40.0 y 40.0 ]
      ]
    ]
  ]
  edge [
    source 2
    target 6
    bend_cost 5
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 40.0 y 120.0 ]
        point [ x 80.0 y 120.0 ]
      ]
    ]
  ]
]
