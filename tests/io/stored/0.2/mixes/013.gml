Creator "orthobend"
graph [
  directed 0
  multigraph 1
  orthobendDemands "{&quot;direction&quot;:&quot;down&quot;,&quot;merge&quot;:true}"
  node [
    id 0
    label "0"
    orthobendPoint 1
    graphics [ x 100.0 y 0.0 w 8.0 h 8.0 type "ellipse" fill "#E8F0FB" ]
    LabelGraphics [ text "0" fontSize 12 anchor "ne" ]
  ]
  node [
    id 1
    label "1"
    gid 7
    orthobendPoint 1
    graphics [ x 20.0 y 114.0 w 8.0 h 8.0 type "ellipse" fill "#E8F0FB" ]
    LabelGraphics [ text "1" fontSize 12 anchor "ne" ]
  ]
  node [
    id 2
    label "2"
    gid 8
    orthobendPoint 1
    graphics [ x 100.0 y 134.0 w 8.0 h 8.0 type "ellipse" fill "#E8F0FB" ]
    LabelGraphics [ text "2" fontSize 12 anchor "ne" ]
  ]
  node [
    id 3
    label "3"
    orthobendDemands "{&quot;ports&quot;:[{&quot;id&quot;:&quot;0&quot;,&quot;side&quot;:[&quot;bottom&quot;],&quot;x&quot;:0,&quot;y&quot;:0},{&quot;id&quot;:&quot;1&quot;,&quot;side&quot;:[&quot;left&quot;],&quot;x&quot;:0,&quot;y&quot;:0}]}"
    gid 8
    orthobendPoint 1
    graphics [ x 80.0 y 124.0 w 8.0 h 8.0 type "ellipse" fill "#E8F0FB" ]
    LabelGraphics [ text "3" fontSize 12 anchor "ne" ]
  ]
  node [
    id 4
    label "4"
    orthobendPoint 1
    graphics [ x 20.0 y 164.0 w 8.0 h 8.0 type "ellipse" fill "#E8F0FB" ]
    LabelGraphics [ text "4" fontSize 12 anchor "ne" ]
  ]
  node [
    id 5
    label "5"
    orthobendPoint 1
    graphics [ x 20.0 y 184.0 w 8.0 h 8.0 type "ellipse" fill "#E8F0FB" ]
    LabelGraphics [ text "5" fontSize 12 anchor "ne" ]
  ]
  node [
    id 6
    label "6"
    gid 10
    orthobendPoint 1
    graphics [ x 100.0 y 184.0 w 8.0 h 8.0 type "ellipse" fill "#E8F0FB" ]
    LabelGraphics [ text "6" fontSize 12 anchor "ne" ]
  ]
  node [
    id 7
    orthobendId "0"
    orthobendDemands "{&quot;index&quot;:0}"
    isGroup 1
    graphics [ x 25.0 y 114.0 w 50.0 h 40.0 type "rectangle" fill "#E8F0FB" ]
  ]
  node [
    id 8
    orthobendId "1"
    orthobendDemands "{&quot;index&quot;:1}"
    isGroup 1
    graphics [ x 90.0 y 129.0 w 60.0 h 50.0 type "rectangle" fill "#E8F0FB" ]
  ]
  node [
    id 9
    orthobendId "2"
    orthobendDemands "{&quot;index&quot;:2}"
    isGroup 1
    graphics [ x 150.0 y 10.0 w 20.0 h 20.0 type "rectangle" fill "#E8F0FB" ]
  ]
  node [
    id 10
    orthobendId "3"
    orthobendDemands "{&quot;index&quot;:3}"
    isGroup 1
    graphics [ x 100.0 y 184.0 w 40.0 h 40.0 type "rectangle" fill "#E8F0FB" ]
  ]
  edge [
    source 1
    target 4
    orthobendDemands "{&quot;bend_cost&quot;:1000}"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 20.0 y 114.0 ]
        point [ x 20.0 y 164.0 ]
      ]
    ]
  ]
  edge [
    source 3
    target 4
    orthobendDemands "{&quot;free&quot;:true}"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 80.0 y 124.0 ]
        point [ x 80.0 y 144.0 ]
        point [ x 20.0 y 144.0 ]
        point [ x 20.0 y 164.0 ]
      ]
    ]
  ]
  edge [
    source 4
    target 5
    orthobendDemands "{&quot;straight&quot;:true}"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 20.0 y 164.0 ]
        point [ x 20.0 y 184.0 ]
      ]
    ]
  ]
  edge [
    source 0
    target 2
    orthobendDemands "{&quot;min_length&quot;:134.0}"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 100.0 y 0.0 ]
        point [ x 100.0 y 134.0 ]
      ]
    ]
  ]
  edge [
    source 1
    target 4
    orthobendDemands "{&quot;free&quot;:true}"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 20.0 y 114.0 ]
        point [ x 40.0 y 114.0 ]
        point [ x 40.0 y 144.0 ]
        point [ x 20.0 y 144.0 ]
        point [ x 20.0 y 164.0 ]
      ]
    ]
  ]
  edge [
    source 2
    target 6
    orthobendDemands "{&quot;bend_cost&quot;:5}"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 100.0 y 134.0 ]
        point [ x 100.0 y 184.0 ]
      ]
    ]
  ]
]
