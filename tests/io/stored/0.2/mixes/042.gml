Creator "orthobend"
graph [
  directed 0
  multigraph 1
  spacing 10
  node [
    id 0
    label "0"
    graphics [ x 15.0 y 16.0 w 10.0 h 12.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "0" fontSize 9 anchor "c" ]
  ]
  node [
    id 4
    orthobendId "0"
    orthobendDemands "{&quot;index&quot;:0}"
    isGroup 1
    graphics [ x 55.0 y 10.0 w 20.0 h 20.0 type "rectangle" fill "#E8F0FB" ]
  ]
  node [
    id 1
    orthobendDemands "{&quot;index&quot;:1}"
    isGroup 1
    graphics [ x 80.0 y 5.0 w 10.0 h 10.0 type "rectangle" fill "#E8F0FB" ]
  ]
  node [
    id 2
    orthobendDemands "{&quot;index&quot;:2}"
    gid 4
    isGroup 1
    graphics [ x 55.0 y 10.0 w 10.0 h 10.0 type "rectangle" fill "#E8F0FB" ]
  ]
  node [
    id 3
    orthobendDemands "{&quot;index&quot;:3}"
    isGroup 1
    graphics [ x 80.0 y 25.0 w 10.0 h 10.0 type "rectangle" fill "#E8F0FB" ]
  ]
  edge [
    source 0
    target 0
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 20.0 y 14.0 ]
        point [ x 35.0 y 14.0 ]
        point [ x 35.0 y 23.0 ]
        point [ x 30.0 y 23.0 ]
        point [ x 30.0 y 18.0 ]
        point [ x 20.0 y 18.0 ]
      ]
    ]
    edgeAnchor [ xSource 1.0 ySource -0.3333333333333333 xTarget 1.0 yTarget 0.3333333333333333 ]
  ]
  edge [
    source 0
    target 0
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 10.0 y 14.0 ]
        point [ x 0.0 y 14.0 ]
        point [ x 0.0 y 0.0 ]
        point [ x 15.0 y 0.0 ]
        point [ x 15.0 y 10.0 ]
      ]
    ]
    edgeAnchor [ xSource -1.0 ySource -0.3333333333333333 xTarget 0.0 yTarget -1.0 ]
  ]
  edge [
    source 0
    target 0
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 15.0 y 22.0 ]
        point [ x 15.0 y 32.0 ]
        point [ x 0.0 y 32.0 ]
        point [ x 0.0 y 18.0 ]
        point [ x 10.0 y 18.0 ]
      ]
    ]
    edgeAnchor [ xSource 0.0 ySource 1.0 xTarget -1.0 yTarget 0.3333333333333333 ]
  ]
]
