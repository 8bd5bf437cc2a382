Creator "orthobend"
graph [
  directed 0
  spacing 10
  groups "[]"
  merge 1
  node [
    id 0
    label "0"
    labels [ height 23.0 text "" width 14.0 ] labels [ height 15.0 text "" width 23.0 ]
    graphics [ x 64.0 y 68.0 w 128.0 h 70.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "0" fontSize 12 anchor "c" ]
  ]
  node [
    id 1
    label "1"
    labels [ height 14.3 text "" width 8.3 ] labels [ height 9.0 text "" width 67.0 ] labels [ height 23.5 text "" width 13.0 ]
    graphics [ x 197.0 y 68.0 w 68.0 h 84.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "1" fontSize 12 anchor "c" ]
  ]
  node [
    id 2
    label "2"
    labels "[{&quot;height&quot;:7.0,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:45.0}]"
    graphics [ x 284.0 y 68.0 w 54.0 h 14.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "2" fontSize 11 anchor "c" ]
  ]
  node [
    id 3
    label "3"
    labels [ height 24.5 text "" width 68.5 ] labels [ height 16.5 text "" width 6.0 ]
    graphics [ x 145.0 y 8.0 w 122.0 h 16.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "3" fontSize 12 anchor "c" ]
  ]
  node [
    id 4
    label "4"
    labels "[{&quot;height&quot;:14.5,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:1.0}]"
    port_order "fixed"
    ports [ id 0 side "null" ] ports [ id 1 side "null" ] ports [ id 2 side "right" side "left" ] ports [ id 3 side "right" side "right" ]
    graphics [ x 145.5 y 68.0 w 15.0 h 48.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "4" fontSize 12 anchor "c" ]
  ]
  node [
    id 5
    label "5"
    labels "[{&quot;height&quot;:10.3,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:75.3}]"
    graphics [ x 88.0 y 142.5 w 176.0 h 45.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "5" fontSize 12 anchor "c" ]
  ]
  node [
    id 6
    label "6"
    labels [ height 9.3 text "" width 5.0 ] labels [ height 4.0 text "" width 80.0 ]
    graphics [ x 190.5 y 122.5 w 9.0 h 5.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "6" fontSize 4 anchor "c" ]
  ]
  node [
    id 7
    label "7"
    labels "[{&quot;height&quot;:15.0,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:36.0}]"
    graphics [ x 244.0 y 68.0 w 6.0 h 10.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "7" fontSize 8 anchor "c" ]
  ]
  edge [
    source 0
    target 4
    target_port 2
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 128.0 y 68.0 ]
        point [ x 138.0 y 68.0 ]
      ]
    ]
    edgeAnchor [ xSource 1.0 ySource 0.0 xTarget -1.0 yTarget 0.0 ]
  ]
  edge [
    source 1
    target 4
    target_port 0
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 163.0 y 68.0 ]
        point [ x 153.0 y 68.0 ]
      ]
    ]
    edgeAnchor [ xSource -1.0 ySource 0.0 xTarget 1.0 yTarget 0.0 ]
  ]
  edge [
    source 1
    target 7
    labels [ at "target" height 13.5 text "" width 31.0 ] labels [ at "target" height 24.0 text "" width 37.5 ]
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 231.0 y 68.0 ]
        point [ x 241.0 y 68.0 ]
      ]
    ]
    edgeAnchor [ xSource 1.0 ySource 0.0 xTarget -1.0 yTarget 0.0 ]
  ]
  edge [
    source 3
    target 4
    target_port 3
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 145.0 y 16.0 ]
        point [ x 145.0 y 44.0 ]
      ]
    ]
    edgeAnchor [ xSource 0.0 ySource 1.0 xTarget -0.06666666666666667 yTarget -1.0 ]
  ]
  edge [
    source 2
    target 7
    labels [ at "middle" height 20.0 text "" width 77.5 ] labels [ at "middle" height 21.0 text "" width 20.0 ] labels [ at "target" height 19.5 text "" width 12.0 ]
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 257.0 y 68.0 ]
        point [ x 247.0 y 68.0 ]
      ]
    ]
    edgeAnchor [ xSource -1.0 ySource 0.0 xTarget 1.0 yTarget 0.0 ]
  ]
]
