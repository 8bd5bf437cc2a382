Creator "orthobend"
graph [
  directed 1
  multigraph 1
  spacing 24
  owner "planning"
  node [
    id 0
    label "Z&#252;rich &amp; &quot;&#26481;&#20140;&quot;"
    orthobendId "in"
    load 7
    graphics [ x 60.0 y 20.0 w 120.0 h 40.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "Z&#252;rich &amp; &quot;&#26481;&#20140;&quot;" fontSize 12 anchor "c" ]
  ]
  node [
    id 2
    label "2"
    graphics [ x 128.0 y 108.0 w 40.0 h 40.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "2" fontSize 12 anchor "c" ]
  ]
  node [
    id 1
    label "out"
    orthobendId "out"
    orthobendPoint 1
    graphics [ x 60.0 y 152.0 w 8.0 h 8.0 type "ellipse" fill "#E8F0FB" ]
    LabelGraphics [ text "out" fontSize 12 anchor "ne" ]
  ]
  edge [
    source 0
    target 2
    label "first"
    graphics [
      type "line"
      arrow "last"
      Line [
        point [ x 120.0 y 14.0 ]
        point [ x 184.0 y 14.0 ]
        point [ x 184.0 y 114.0 ]
        point [ x 148.0 y 114.0 ]
      ]
    ]
    edgeAnchor [ xSource 1.0 ySource -0.3 xTarget 1.0 yTarget 0.3 ]
  ]
  edge [
    source 2
    target 1
    graphics [
      type "line"
      arrow "last"
      Line [
        point [ x 128.0 y 128.0 ]
        point [ x 128.0 y 152.0 ]
        point [ x 60.0 y 152.0 ]
      ]
    ]
    edgeAnchor [ xSource 0.0 ySource 1.0 xTarget 0.0 yTarget 0.0 ]
  ]
  edge [
    source 1
    target 0
    graphics [
      type "line"
      arrow "last"
      Line [
        point [ x 60.0 y 152.0 ]
        point [ x 60.0 y 40.0 ]
      ]
    ]
    edgeAnchor [ xSource 0.0 ySource 0.0 xTarget 0.0 yTarget 1.0 ]
  ]
  edge [
    source 0
    target 2
    graphics [
      type "line"
      arrow "last"
      Line [
        point [ x 120.0 y 26.0 ]
        point [ x 172.0 y 26.0 ]
        point [ x 172.0 y 102.0 ]
        point [ x 148.0 y 102.0 ]
      ]
    ]
    edgeAnchor [ xSource 1.0 ySource 0.3 xTarget 1.0 yTarget -0.3 ]
  ]
  edge [
    source 2
    target 2
    graphics [
      type "line"
      arrow "last"
      Line [
        point [ x 108.0 y 108.0 ]
        point [ x 84.0 y 108.0 ]
        point [ x 84.0 y 64.0 ]
        point [ x 128.0 y 64.0 ]
        point [ x 128.0 y 88.0 ]
      ]
    ]
    edgeAnchor [ xSource -1.0 ySource 0.0 xTarget 0.0 yTarget -1.0 ]
  ]
]
