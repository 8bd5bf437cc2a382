Creator "orthobend"
graph [
  directed 0
  spacing 33
  groups "[]"
  node [
    id 0
    label "0"
    orthobendDemands "{&quot;ports&quot;:[{&quot;id&quot;:&quot;0&quot;,&quot;offset&quot;:36.0,&quot;side&quot;:[&quot;top&quot;],&quot;x&quot;:7,&quot;y&quot;:-8},{&quot;id&quot;:&quot;1&quot;,&quot;x&quot;:28,&quot;y&quot;:-8},{&quot;id&quot;:&quot;2&quot;,&quot;offset&quot;:56.0,&quot;side&quot;:[&quot;top&quot;],&quot;x&quot;:27,&quot;y&quot;:-8},{&quot;id&quot;:&quot;3&quot;,&quot;offset&quot;:47.0,&quot;x&quot;:18,&quot;y&quot;:-8},{&quot;id&quot;:&quot;4&quot;,&quot;side&quot;:[&quot;right&quot;,&quot;bottom&quot;],&quot;x&quot;:0,&quot;y&quot;:8},{&quot;id&quot;:&quot;5&quot;,&quot;offset&quot;:2.0,&quot;side&quot;:[&quot;bottom&quot;],&quot;x&quot;:-27,&quot;y&quot;:8},{&quot;id&quot;:&quot;6&quot;,&quot;side&quot;:[&quot;left&quot;],&quot;x&quot;:-29,&quot;y&quot;:0}]}"
    graphics [ x 415.0 y 41.0 w 58.0 h 16.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "0" fontSize 12 anchor "c" ]
  ]
  node [
    id 1
    label "1"
    orthobendDemands "{&quot;ports&quot;:[{&quot;id&quot;:&quot;0&quot;,&quot;offset&quot;:8.0,&quot;side&quot;:[&quot;top&quot;,&quot;right&quot;],&quot;x&quot;:-20,&quot;y&quot;:-18.5},{&quot;id&quot;:&quot;1&quot;,&quot;offset&quot;:22.0,&quot;side&quot;:[&quot;top&quot;,&quot;bottom&quot;],&quot;x&quot;:-6,&quot;y&quot;:-18.5},{&quot;id&quot;:&quot;2&quot;,&quot;side&quot;:[&quot;top&quot;],&quot;x&quot;:0,&quot;y&quot;:-18.5},{&quot;id&quot;:&quot;3&quot;,&quot;offset&quot;:7.0,&quot;side&quot;:[&quot;right&quot;],&quot;x&quot;:28,&quot;y&quot;:-11.5},{&quot;id&quot;:&quot;4&quot;,&quot;offset&quot;:48.0,&quot;side&quot;:[&quot;bottom&quot;],&quot;x&quot;:20,&quot;y&quot;:18.5},{&quot;id&quot;:&quot;5&quot;,&quot;side&quot;:[&quot;bottom&quot;],&quot;x&quot;:24,&quot;y&quot;:18.5},{&quot;id&quot;:&quot;6&quot;,&quot;offset&quot;:5.0,&quot;side&quot;:[&quot;bottom&quot;,&quot;left&quot;],&quot;x&quot;:-23,&quot;y&quot;:18.5},{&quot;id&quot;:&quot;7&quot;,&quot;offset&quot;:20.0,&quot;side&quot;:[&quot;left&quot;],&quot;x&quot;:-28,&quot;y&quot;:1.5}]}"
    graphics [ x 96.0 y 360.5 w 56.0 h 37.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "1" fontSize 12 anchor "c" ]
  ]
  node [
    id 2
    label "2"
    orthobendDemands "{&quot;port_order&quot;:&quot;fixed&quot;,&quot;ports&quot;:[{&quot;id&quot;:&quot;0&quot;,&quot;offset&quot;:4.0,&quot;x&quot;:-14,&quot;y&quot;:-29},{&quot;id&quot;:&quot;1&quot;,&quot;offset&quot;:26.0,&quot;x&quot;:8,&quot;y&quot;:-29},{&quot;id&quot;:&quot;2&quot;,&quot;offset&quot;:46.0,&quot;side&quot;:[&quot;right&quot;],&quot;x&quot;:18,&quot;y&quot;:17},{&quot;id&quot;:&quot;3&quot;,&quot;offset&quot;:31.0,&quot;side&quot;:[&quot;bottom&quot;],&quot;x&quot;:13,&quot;y&quot;:29},{&quot;id&quot;:&quot;4&quot;,&quot;side&quot;:[&quot;top&quot;,&quot;left&quot;],&quot;x&quot;:-18,&quot;y&quot;:0}]}"
    graphics [ x 353.0 y 550.0 w 36.0 h 58.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "2" fontSize 12 anchor "c" ]
  ]
  node [
    id 3
    label "3"
    orthobendDemands "{&quot;ports&quot;:[{&quot;id&quot;:&quot;0&quot;,&quot;x&quot;:3,&quot;y&quot;:-19},{&quot;id&quot;:&quot;1&quot;,&quot;side&quot;:[&quot;top&quot;],&quot;x&quot;:4,&quot;y&quot;:-19},{&quot;id&quot;:&quot;2&quot;,&quot;offset&quot;:8.0,&quot;side&quot;:[&quot;top&quot;,&quot;left&quot;],&quot;x&quot;:3,&quot;y&quot;:-19},{&quot;id&quot;:&quot;3&quot;,&quot;offset&quot;:4.0,&quot;side&quot;:[&quot;top&quot;,&quot;right&quot;],&quot;x&quot;:-1,&quot;y&quot;:-19},{&quot;id&quot;:&quot;4&quot;,&quot;offset&quot;:8.0,&quot;side&quot;:[&quot;bottom&quot;],&quot;x&quot;:3,&quot;y&quot;:19},{&quot;id&quot;:&quot;5&quot;,&quot;side&quot;:[&quot;left&quot;],&quot;x&quot;:-5,&quot;y&quot;:4},{&quot;id&quot;:&quot;6&quot;,&quot;offset&quot;:9.0,&quot;side&quot;:[&quot;bottom&quot;,&quot;left&quot;],&quot;x&quot;:-5,&quot;y&quot;:-10},{&quot;id&quot;:&quot;7&quot;,&quot;offset&quot;:4.0,&quot;side&quot;:[&quot;top&quot;,&quot;left&quot;],&quot;x&quot;:-1,&quot;y&quot;:-19}]}"
    graphics [ x 377.0 y 122.0 w 10.0 h 38.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "3" fontSize 12 anchor "c" ]
  ]
  node [
    id 4
    label "4"
    orthobendDemands "{&quot;ports&quot;:[{&quot;id&quot;:&quot;0&quot;,&quot;side&quot;:[&quot;top&quot;,&quot;left&quot;],&quot;x&quot;:-2,&quot;y&quot;:-4.5},{&quot;id&quot;:&quot;1&quot;,&quot;side&quot;:[&quot;right&quot;],&quot;x&quot;:5,&quot;y&quot;:-0.5},{&quot;id&quot;:&quot;2&quot;,&quot;side&quot;:[&quot;bottom&quot;],&quot;x&quot;:2,&quot;y&quot;:4.5},{&quot;id&quot;:&quot;3&quot;,&quot;x&quot;:0,&quot;y&quot;:4.5},{&quot;id&quot;:&quot;4&quot;,&quot;x&quot;:1,&quot;y&quot;:-4.5}]}"
    graphics [ x 301.0 y 112.5 w 10.0 h 9.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "4" fontSize 7 anchor "c" ]
  ]
  node [
    id 5
    label "5"
    orthobendDemands "{&quot;ports&quot;:[{&quot;id&quot;:&quot;0&quot;,&quot;offset&quot;:138.0,&quot;x&quot;:59.5,&quot;y&quot;:61.5}]}"
    graphics [ x 208.5 y 488.5 w 119.0 h 153.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "5" fontSize 12 anchor "c" ]
  ]
  node [
    id 6
    label "6"
    orthobendDemands "{&quot;ports&quot;:[{&quot;id&quot;:&quot;0&quot;,&quot;side&quot;:[&quot;top&quot;],&quot;x&quot;:-0.5,&quot;y&quot;:-100.5},{&quot;id&quot;:&quot;1&quot;,&quot;side&quot;:[&quot;right&quot;],&quot;x&quot;:31.5,&quot;y&quot;:-0.5},{&quot;id&quot;:&quot;2&quot;,&quot;side&quot;:[&quot;bottom&quot;],&quot;x&quot;:-0.5,&quot;y&quot;:100.5}]}"
    graphics [ x 31.5 y 208.5 w 63.0 h 201.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "6" fontSize 12 anchor "c" ]
  ]
  edge [
    source 4
    target 3
    orthobendDemands "{&quot;target_port&quot;:&quot;6&quot;}"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 306.0 y 112.0 ]
        point [ x 372.0 y 112.0 ]
      ]
    ]
    edgeAnchor [ xSource 1.0 ySource -0.1111111111111111 xTarget -1.0 yTarget -0.5263157894736842 ]
  ]
  edge [
    source 5
    target 4
    orthobendDemands "{&quot;source_port&quot;:&quot;0&quot;,&quot;target_port&quot;:&quot;3&quot;}"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 268.0 y 550.0 ]
        point [ x 301.0 y 550.0 ]
        point [ x 301.0 y 117.0 ]
      ]
    ]
    edgeAnchor [ xSource 1.0 ySource 0.803921568627451 xTarget 0.0 yTarget 1.0 ]
  ]
  edge [
    source 6
    target 3
    orthobendDemands "{&quot;source_port&quot;:&quot;0&quot;,&quot;target_port&quot;:&quot;6&quot;}"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 31.0 y 108.0 ]
        point [ x 31.0 y 58.0 ]
        point [ x 339.0 y 58.0 ]
        point [ x 339.0 y 112.0 ]
        point [ x 372.0 y 112.0 ]
      ]
    ]
    edgeAnchor [ xSource -0.015873015873015872 ySource -1.0 xTarget -1.0 yTarget -0.5263157894736842 ]
  ]
  edge [
    source 3
    target 2
    orthobendDemands "{&quot;target_port&quot;:&quot;0&quot;}"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 372.0 y 118.0 ]
        point [ x 339.0 y 118.0 ]
        point [ x 339.0 y 521.0 ]
      ]
    ]
    edgeAnchor [ xSource -1.0 ySource -0.21052631578947367 xTarget -0.7777777777777778 yTarget -1.0 ]
  ]
  edge [
    source 1
    target 5
    orthobendDemands "{&quot;source_port&quot;:&quot;4&quot;}"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 116.0 y 379.0 ]
        point [ x 116.0 y 488.0 ]
        point [ x 149.0 y 488.0 ]
      ]
    ]
    edgeAnchor [ xSource 0.7142857142857143 ySource 1.0 xTarget -1.0 yTarget -0.006535947712418301 ]
  ]
  edge [
    source 4
    target 6
    orthobendDemands "{&quot;source_port&quot;:&quot;3&quot;,&quot;target_port&quot;:&quot;0&quot;}"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 301.0 y 108.0 ]
        point [ x 301.0 y 75.0 ]
        point [ x 31.0 y 75.0 ]
        point [ x 31.0 y 108.0 ]
      ]
    ]
    edgeAnchor [ xSource 0.0 ySource -1.0 xTarget -0.015873015873015872 yTarget -1.0 ]
  ]
  edge [
    source 0
    target 3
    orthobendDemands "{&quot;source_port&quot;:&quot;4&quot;,&quot;target_port&quot;:&quot;4&quot;}"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 415.0 y 49.0 ]
        point [ x 415.0 y 174.0 ]
        point [ x 380.0 y 174.0 ]
        point [ x 380.0 y 141.0 ]
      ]
    ]
    edgeAnchor [ xSource 0.0 ySource 1.0 xTarget 0.6 yTarget 1.0 ]
  ]
  edge [
    source 5
    target 2
    orthobendDemands "{&quot;source_port&quot;:&quot;0&quot;,&quot;target_port&quot;:&quot;4&quot;}"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 268.0 y 550.0 ]
        point [ x 335.0 y 550.0 ]
      ]
    ]
    edgeAnchor [ xSource 1.0 ySource 0.803921568627451 xTarget -1.0 yTarget 0.0 ]
  ]
  edge [
    source 1
    target 4
    orthobendDemands "{&quot;source_port&quot;:&quot;2&quot;,&quot;target_port&quot;:&quot;3&quot;}"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 96.0 y 342.0 ]
        point [ x 96.0 y 112.0 ]
        point [ x 296.0 y 112.0 ]
      ]
    ]
    edgeAnchor [ xSource 0.0 ySource -1.0 xTarget -1.0 yTarget -0.1111111111111111 ]
  ]
  edge [
    source 2
    target 0
    orthobendDemands "{&quot;source_port&quot;:&quot;4&quot;,&quot;target_port&quot;:&quot;6&quot;}"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 335.0 y 550.0 ]
        point [ x 301.0 y 550.0 ]
        point [ x 301.0 y 612.0 ]
        point [ x 477.0 y 612.0 ]
        point [ x 477.0 y 0.0 ]
        point [ x 0.0 y 0.0 ]
        point [ x 0.0 y 41.0 ]
        point [ x 386.0 y 41.0 ]
      ]
    ]
    edgeAnchor [ xSource -1.0 ySource 0.0 xTarget -1.0 yTarget 0.0 ]
  ]
]
