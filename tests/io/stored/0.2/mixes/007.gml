Creator "orthobend"
graph [
  directed 0
  spacing 2
  groups "[]"
  orthobendDemands "{&quot;direction&quot;:&quot;left&quot;}"
  node [
    id 0
    label "0"
    orthobendPoint 1
    graphics [ x 3640.0 y 40.0 w 8.0 h 8.0 type "ellipse" fill "#E8F0FB" ]
    LabelGraphics [ text "0" fontSize 12 anchor "ne" ]
  ]
  node [
    id 1
    label "1"
    orthobendPoint 1
    graphics [ x 3640.0 y 120.0 w 8.0 h 8.0 type "ellipse" fill "#E8F0FB" ]
    LabelGraphics [ text "1" fontSize 12 anchor "ne" ]
  ]
  node [
    id 2
    label "2"
    orthobendPoint 1
    graphics [ x 3640.0 y 240.0 w 8.0 h 8.0 type "ellipse" fill "#E8F0FB" ]
    LabelGraphics [ text "2" fontSize 12 anchor "ne" ]
  ]
  node [
    id 3
    label "3"
    orthobendPoint 1
    graphics [ x 3680.0 y 40.0 w 8.0 h 8.0 type "ellipse" fill "#E8F0FB" ]
    LabelGraphics [ text "3" fontSize 12 anchor "ne" ]
  ]
  node [
    id 4
    label "4"
    orthobendPoint 1
    graphics [ x 3640.0 y 160.0 w 8.0 h 8.0 type "ellipse" fill "#E8F0FB" ]
    LabelGraphics [ text "4" fontSize 12 anchor "ne" ]
  ]
  node [
    id 5
    label "5"
    orthobendPoint 1
    graphics [ x 3640.0 y 80.0 w 8.0 h 8.0 type "ellipse" fill "#E8F0FB" ]
    LabelGraphics [ text "5" fontSize 12 anchor "ne" ]
  ]
  node [
    id 6
    label "6"
    orthobendPoint 1
    graphics [ x 3640.0 y 200.0 w 8.0 h 8.0 type "ellipse" fill "#E8F0FB" ]
    LabelGraphics [ text "6" fontSize 12 anchor "ne" ]
  ]
  node [
    id 7
    label "7"
    orthobendPoint 1
    graphics [ x 0.0 y 0.0 w 8.0 h 8.0 type "ellipse" fill "#E8F0FB" ]
    LabelGraphics [ text "7" fontSize 12 anchor "ne" ]
  ]
  node [
    id 8
    label "8"
    orthobendPoint 1
    graphics [ x 0.0 y 200.0 w 8.0 h 8.0 type "ellipse" fill "#E8F0FB" ]
    LabelGraphics [ text "8" fontSize 12 anchor "ne" ]
  ]
  edge [
    source 8
    target 6
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 0.0 y 200.0 ]
        point [ x 3640.0 y 200.0 ]
      ]
    ]
  ]
  edge [
    source 2
    target 8
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 3640.0 y 240.0 ]
        point [ x 0.0 y 240.0 ]
        point [ x 0.0 y 200.0 ]
      ]
    ]
  ]
  edge [
    source 6
    target 4
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 3640.0 y 200.0 ]
        point [ x 3640.0 y 160.0 ]
      ]
    ]
  ]
  edge [
    source 5
    target 3
    orthobendDemands "{&quot;free&quot;:true}"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 3640.0 y 80.0 ]
        point [ x 3680.0 y 80.0 ]
        point [ x 3680.0 y 40.0 ]
      ]
    ]
  ]
  edge [
    source 0
    target 5
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 3640.0 y 40.0 ]
        point [ x 3640.0 y 80.0 ]
      ]
    ]
  ]
  edge [
    source 4
    target 1
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 3640.0 y 160.0 ]
        point [ x 3640.0 y 120.0 ]
      ]
    ]
  ]
  edge [
    source 7
    target 3
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 0.0 y 0.0 ]
        point [ x 3680.0 y 0.0 ]
        point [ x 3680.0 y 40.0 ]
      ]
    ]
  ]
  edge [
    source 2
    target 6
    orthobendDemands "{&quot;free&quot;:true}"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 3640.0 y 240.0 ]
        point [ x 3640.0 y 200.0 ]
      ]
    ]
  ]
  edge [
    source 5
    target 7
    orthobendDemands "{&quot;min_length&quot;:182.0}"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 3640.0 y 80.0 ]
        point [ x 0.0 y 80.0 ]
        point [ x 0.0 y 0.0 ]
      ]
    ]
  ]
  edge [
    source 3
    target 0
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 3680.0 y 40.0 ]
        point [ x 3640.0 y 40.0 ]
      ]
    ]
  ]
  edge [
    source 5
    target 1
    orthobendDemands "{&quot;straight&quot;:true}"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 3640.0 y 80.0 ]
        point [ x 3640.0 y 120.0 ]
      ]
    ]
  ]
]
