Creator "orthobend"
graph [
  directed 0
  groups "[]"
  sketch 1
  node [
    id 0
    label "0"
    graphics [ x 182.0 y 68.5 w 20.0 h 137.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "0" fontSize 12 anchor "c" ]
  ]
  node [
    id 1
    label "1"
    ports [ id 0 side "top" ] ports [ id 1 side "top" ] ports [ id 2 side "top" side "left" ] ports [ id 3 side "null" ] ports [ id 4 side "bottom" ] ports [ id 5 side "bottom" ] ports [ id 6 side "bottom" ]
    graphics [ x 76.0 y 68.5 w 152.0 h 47.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "1" fontSize 12 anchor "c" ]
  ]
  node [
    id 2
    label "2"
    graphics [ x 76.5 y 161.5 w 3.0 h 11.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "2" fontSize 4 anchor "c" ]
  ]
  node [
    id 3
    label "3"
    ports [ id 0 offset 8 side "top" ] ports [ id 1 side "right" ] ports [ id 2 offset 3 side "right" ] ports [ id 3 offset 4 side "right" ]
    graphics [ x 182.0 y 161.0 w 10.0 h 8.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "3" fontSize 6 anchor "c" ]
  ]
  node [
    id 4
    label "4"
    ports [ id 0 side "top" ] ports [ id 1 side "top" side "left" ] ports [ id 2 side "top" ] ports [ id 3 side "null" ] ports [ id 4 side "right" side "top" ] ports [ id 5 side "null" ] ports [ id 6 side "null" ] ports [ id 7 side "bottom" side "right" ] ports [ id 8 side "bottom" ]
    port_order "fixed"
    graphics [ x 37.0 y 161.0 w 36.0 h 22.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "4" fontSize 12 anchor "c" ]
  ]
  edge [
    source 2
    target 0
    bend_cost 1000
    labels "[{&quot;at&quot;:&quot;middle&quot;,&quot;height&quot;:21.0,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:57.3}]"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 76.0 y 167.0 ]
        point [ x 76.0 y 187.0 ]
        point [ x 212.0 y 187.0 ]
        point [ x 212.0 y 68.0 ]
        point [ x 192.0 y 68.0 ]
      ]
    ]
    edgeAnchor [ xSource -0.3333333333333333 ySource 1.0 xTarget 1.0 yTarget -0.0072992700729927005 ]
  ]
  edge [
    source 1
    target 0
    labels [ at "target" height 22.0 text "" width 17.0 ] labels [ at "source" height 25.3 text "" width 0.0 ]
    min_length 143.0
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 152.0 y 68.0 ]
        point [ x 172.0 y 68.0 ]
      ]
    ]
    edgeAnchor [ xSource 1.0 ySource -0.02127659574468085 xTarget -1.0 yTarget -0.0072992700729927005 ]
  ]
  edge [
    source 4
    target 2
    labels "[{&quot;at&quot;:&quot;middle&quot;,&quot;height&quot;:1.3,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:64.0}]"
    min_length 262.0
    source_port 6
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 55.0 y 161.0 ]
        point [ x 75.0 y 161.0 ]
      ]
    ]
    edgeAnchor [ xSource 1.0 ySource 0.0 xTarget -1.0 yTarget -0.09090909090909091 ]
  ]
  edge [
    source 3
    target 2
    bend_cost 2
    labels "[{&quot;at&quot;:&quot;middle&quot;,&quot;height&quot;:6.3,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:80.0}]"
    source_port 3
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 177.0 y 161.0 ]
        point [ x 78.0 y 161.0 ]
      ]
    ]
    edgeAnchor [ xSource -1.0 ySource 0.0 xTarget 1.0 yTarget -0.09090909090909091 ]
  ]
  edge [
    source 3
    target 0
    bend_cost 5
    labels "[{&quot;at&quot;:&quot;target&quot;,&quot;height&quot;:11.5,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:33.5}]"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 182.0 y 157.0 ]
        point [ x 182.0 y 137.0 ]
      ]
    ]
    edgeAnchor [ xSource 0.0 ySource -1.0 xTarget 0.0 yTarget 1.0 ]
  ]
  edge [
    source 1
    target 2
    labels [ at "middle" height 13.0 text "" width 36.5 ] labels [ at "target" height 9.0 text "" width 49.0 ] labels [ at "middle" height 7.3 text "" width 56.0 ]
    source_port 0
    free 1
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 76.0 y 92.0 ]
        point [ x 76.0 y 156.0 ]
      ]
    ]
    edgeAnchor [ xSource 0.0 ySource 1.0 xTarget -0.3333333333333333 yTarget -1.0 ]
  ]
]
