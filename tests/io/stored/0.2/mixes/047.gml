Creator "orthobend"
graph [
  directed 0
  spacing 10
  groups "[]"
  orthobendDemands "{&quot;direction&quot;:&quot;down&quot;}"
  node [
    id 0
    label "0"
    orthobendPoint 1
    graphics [ x 0.0 y 80.0 w 8.0 h 8.0 type "ellipse" fill "#E8F0FB" ]
    LabelGraphics [ text "0" fontSize 12 anchor "ne" ]
  ]
  node [
    id 1
    label "1"
    orthobendPoint 1
    graphics [ x 0.0 y 0.0 w 8.0 h 8.0 type "ellipse" fill "#E8F0FB" ]
    LabelGraphics [ text "1" fontSize 12 anchor "ne" ]
  ]
  node [
    id 2
    label "2"
    orthobendPoint 1
    graphics [ x 40.0 y 80.0 w 8.0 h 8.0 type "ellipse" fill "#E8F0FB" ]
    LabelGraphics [ text "2" fontSize 12 anchor "ne" ]
  ]
  node [
    id 3
    label "3"
    orthobendDemands "{&quot;ports&quot;:[{&quot;id&quot;:&quot;0&quot;,&quot;side&quot;:[&quot;right&quot;],&quot;x&quot;:0,&quot;y&quot;:0},{&quot;id&quot;:&quot;1&quot;,&quot;side&quot;:[&quot;bottom&quot;,&quot;left&quot;],&quot;x&quot;:0,&quot;y&quot;:0},{&quot;id&quot;:&quot;2&quot;,&quot;x&quot;:0,&quot;y&quot;:0}]}"
    orthobendPoint 1
    graphics [ x 40.0 y 40.0 w 8.0 h 8.0 type "ellipse" fill "#E8F0FB" ]
    LabelGraphics [ text "3" fontSize 12 anchor "ne" ]
  ]
  edge [
    source 3
    target 2
    orthobendDemands "{&quot;source_port&quot;:&quot;2&quot;}"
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
    source 1
    target 3
    orthobendDemands "{&quot;target_port&quot;:&quot;0&quot;}"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 0.0 y 0.0 ]
        point [ x 80.0 y 0.0 ]
        point [ x 80.0 y 40.0 ]
        point [ x 40.0 y 40.0 ]
      ]
    ]
  ]
  edge [
    source 2
    target 0
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 40.0 y 80.0 ]
        point [ x 0.0 y 80.0 ]
      ]
    ]
  ]
  edge [
    source 1
    target 0
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 0.0 y 0.0 ]
        point [ x 0.0 y 80.0 ]
      ]
    ]
  ]
]
