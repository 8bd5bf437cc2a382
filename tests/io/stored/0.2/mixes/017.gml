Creator "orthobend"
graph [
  directed 0
  spacing 7.5
  groups "[]"
  orthobendDemands "{&quot;merge&quot;:true}"
  node [
    id 0
    label "0"
    orthobendDemands "{&quot;ports&quot;:[{&quot;id&quot;:&quot;0&quot;,&quot;offset&quot;:2.0,&quot;side&quot;:[&quot;top&quot;],&quot;x&quot;:-2,&quot;y&quot;:-27},{&quot;id&quot;:&quot;1&quot;,&quot;offset&quot;:50.0,&quot;side&quot;:[&quot;left&quot;],&quot;x&quot;:-4,&quot;y&quot;:23}]}"
    graphics [ x 12.0 y 47.0 w 8.0 h 54.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "0" fontSize 12 anchor "c" ]
  ]
  node [
    id 1
    label "1"
    orthobendDemands "{&quot;ports&quot;:[{&quot;id&quot;:&quot;0&quot;,&quot;side&quot;:[&quot;top&quot;],&quot;x&quot;:0,&quot;y&quot;:0},{&quot;id&quot;:&quot;1&quot;,&quot;side&quot;:[&quot;right&quot;],&quot;x&quot;:0,&quot;y&quot;:0},{&quot;id&quot;:&quot;2&quot;,&quot;side&quot;:[&quot;bottom&quot;],&quot;x&quot;:0,&quot;y&quot;:0}]}"
    orthobendPoint 1
    graphics [ x 49.0 y 18.0 w 8.0 h 8.0 type "ellipse" fill "#E8F0FB" ]
    LabelGraphics [ text "1" fontSize 12 anchor "ne" ]
  ]
  node [
    id 2
    label "2"
    orthobendDemands "{&quot;port_order&quot;:&quot;fixed&quot;,&quot;ports&quot;:[{&quot;id&quot;:&quot;0&quot;,&quot;offset&quot;:18.0,&quot;side&quot;:[&quot;top&quot;,&quot;right&quot;],&quot;x&quot;:1.5,&quot;y&quot;:-2},{&quot;id&quot;:&quot;1&quot;,&quot;offset&quot;:21.0,&quot;side&quot;:[&quot;top&quot;,&quot;right&quot;],&quot;x&quot;:4.5,&quot;y&quot;:-2},{&quot;id&quot;:&quot;2&quot;,&quot;side&quot;:[&quot;top&quot;],&quot;x&quot;:10.5,&quot;y&quot;:-2},{&quot;id&quot;:&quot;3&quot;,&quot;side&quot;:[&quot;right&quot;],&quot;x&quot;:16.5,&quot;y&quot;:-1},{&quot;id&quot;:&quot;4&quot;,&quot;offset&quot;:2.0,&quot;side&quot;:[&quot;right&quot;],&quot;x&quot;:16.5,&quot;y&quot;:0}]}"
    graphics [ x 24.5 y 10.0 w 33.0 h 4.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "2" fontSize 3 anchor "c" ]
  ]
  node [
    id 3
    label "3"
    orthobendDemands "{&quot;port_order&quot;:&quot;fixed&quot;,&quot;ports&quot;:[{&quot;id&quot;:&quot;0&quot;,&quot;x&quot;:0,&quot;y&quot;:0},{&quot;id&quot;:&quot;1&quot;,&quot;side&quot;:[&quot;top&quot;,&quot;bottom&quot;],&quot;x&quot;:0,&quot;y&quot;:0},{&quot;id&quot;:&quot;2&quot;,&quot;side&quot;:[&quot;left&quot;],&quot;x&quot;:0,&quot;y&quot;:0}]}"
    orthobendPoint 1
    graphics [ x 43.0 y 0.0 w 8.0 h 8.0 type "ellipse" fill "#E8F0FB" ]
    LabelGraphics [ text "3" fontSize 12 anchor "ne" ]
  ]
  edge [
    source 1
    target 0
    orthobendDemands "{&quot;source_port&quot;:&quot;2&quot;}"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 49.0 y 18.0 ]
        point [ x 49.0 y 47.0 ]
        point [ x 16.0 y 47.0 ]
      ]
    ]
    edgeAnchor [ xSource 0.0 ySource 0.0 xTarget 1.0 yTarget 0.0 ]
  ]
  edge [
    source 2
    target 1
    orthobendDemands "{&quot;source_port&quot;:&quot;4&quot;,&quot;target_port&quot;:&quot;0&quot;}"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 41.0 y 10.0 ]
        point [ x 49.0 y 10.0 ]
        point [ x 49.0 y 18.0 ]
      ]
    ]
    edgeAnchor [ xSource 1.0 ySource 0.0 xTarget 0.0 yTarget 0.0 ]
  ]
  edge [
    source 2
    target 0
    orthobendDemands "{&quot;source_port&quot;:&quot;0&quot;,&quot;target_port&quot;:&quot;1&quot;}"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 26.0 y 8.0 ]
        point [ x 26.0 y 0.0 ]
        point [ x 0.0 y 0.0 ]
        point [ x 0.0 y 70.0 ]
        point [ x 8.0 y 70.0 ]
      ]
    ]
    edgeAnchor [ xSource 0.09090909090909091 ySource -1.0 xTarget -1.0 yTarget 0.8518518518518519 ]
  ]
  edge [
    source 3
    target 1
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 43.0 y 0.0 ]
        point [ x 57.0 y 0.0 ]
        point [ x 57.0 y 18.0 ]
        point [ x 49.0 y 18.0 ]
      ]
    ]
  ]
  edge [
    source 2
    target 3
    orthobendDemands "{&quot;source_port&quot;:&quot;2&quot;,&quot;target_port&quot;:&quot;2&quot;}"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 35.0 y 8.0 ]
        point [ x 35.0 y 0.0 ]
        point [ x 43.0 y 0.0 ]
      ]
    ]
    edgeAnchor [ xSource 0.6363636363636364 ySource -1.0 xTarget 0.0 yTarget 0.0 ]
  ]
]
