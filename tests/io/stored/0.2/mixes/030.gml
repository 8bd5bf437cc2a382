Creator "orthobend"
graph [
  directed 0
  spacing 10
  groups "[]"
  orthobendDemands "{&quot;merge&quot;:true}"
  node [
    id 0
    label "0"
    orthobendDemands "{&quot;labels&quot;:[{&quot;height&quot;:23,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:14,&quot;x&quot;:-21,&quot;y&quot;:-61},{&quot;height&quot;:15,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:23,&quot;x&quot;:-3,&quot;y&quot;:-53}]}"
    graphics [ x 313.0 y 182.0 w 128.0 h 70.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "0" fontSize 12 anchor "c" ]
  ]
  node [
    id 1
    label "1"
    orthobendDemands "{&quot;labels&quot;:[{&quot;height&quot;:14.3,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:8.3,&quot;x&quot;:-48.5,&quot;y&quot;:-60},{&quot;height&quot;:9,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:67,&quot;x&quot;:-35.5,&quot;y&quot;:-54},{&quot;height&quot;:23.5,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:13,&quot;x&quot;:35.5,&quot;y&quot;:-69}]}"
    graphics [ x 264.5 y 69.0 w 79.0 h 84.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "1" fontSize 12 anchor "c" ]
  ]
  node [
    id 2
    label "2"
    orthobendDemands "{&quot;labels&quot;:[{&quot;height&quot;:7,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:45,&quot;x&quot;:-23,&quot;y&quot;:10}]}"
    graphics [ x 81.0 y 164.0 w 54.0 h 14.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "2" fontSize 11 anchor "c" ]
  ]
  node [
    id 3
    label "3"
    orthobendDemands "{&quot;labels&quot;:[{&quot;height&quot;:24.5,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:68.5,&quot;x&quot;:-40,&quot;y&quot;:11},{&quot;height&quot;:16.5,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:6,&quot;x&quot;:33,&quot;y&quot;:11}]}"
    graphics [ x 239.0 y 235.0 w 122.0 h 16.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "3" fontSize 12 anchor "c" ]
  ]
  node [
    id 4
    label "4"
    orthobendDemands "{&quot;labels&quot;:[{&quot;height&quot;:14.5,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:1,&quot;x&quot;:-0.5,&quot;y&quot;:27}],&quot;port_order&quot;:&quot;fixed&quot;,&quot;ports&quot;:[{&quot;id&quot;:&quot;0&quot;,&quot;x&quot;:5.5,&quot;y&quot;:-24},{&quot;id&quot;:&quot;1&quot;,&quot;x&quot;:6.5,&quot;y&quot;:-24},{&quot;id&quot;:&quot;2&quot;,&quot;side&quot;:[&quot;right&quot;,&quot;left&quot;],&quot;x&quot;:7.5,&quot;y&quot;:-8},{&quot;id&quot;:&quot;3&quot;,&quot;side&quot;:[&quot;right&quot;],&quot;x&quot;:7.5,&quot;y&quot;:8}]}"
    graphics [ x 221.5 y 175.0 w 15.0 h 48.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "4" fontSize 12 anchor "c" ]
  ]
  node [
    id 5
    label "5"
    orthobendDemands "{&quot;labels&quot;:[{&quot;height&quot;:10.3,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:75.3,&quot;x&quot;:-38,&quot;y&quot;:-36.5}]}"
    graphics [ x 88.0 y 317.5 w 176.0 h 45.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "5" fontSize 12 anchor "c" ]
  ]
  node [
    id 6
    label "6"
    orthobendDemands "{&quot;labels&quot;:[{&quot;height&quot;:9.3,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:5,&quot;x&quot;:-44.5,&quot;y&quot;:-15.5},{&quot;height&quot;:4,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:80,&quot;x&quot;:-35.5,&quot;y&quot;:-9.5}]}"
    graphics [ x 230.5 y 296.5 w 79.0 h 5.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "6" fontSize 4 anchor "c" ]
  ]
  node [
    id 7
    label "7"
    orthobendDemands "{&quot;labels&quot;:[{&quot;height&quot;:15,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:36,&quot;x&quot;:-18,&quot;y&quot;:-23}]}"
    graphics [ x 80.0 y 69.0 w 6.0 h 10.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "7" fontSize 8 anchor "c" ]
  ]
  edge [
    source 0
    target 4
    orthobendDemands "{&quot;target_port&quot;:&quot;2&quot;}"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 249.0 y 167.0 ]
        point [ x 229.0 y 167.0 ]
      ]
    ]
    edgeAnchor [ xSource -1.0 ySource -0.42857142857142855 xTarget 1.0 yTarget -0.3333333333333333 ]
  ]
  edge [
    source 1
    target 4
    orthobendDemands "{&quot;target_port&quot;:&quot;0&quot;}"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 227.0 y 111.0 ]
        point [ x 227.0 y 151.0 ]
      ]
    ]
    edgeAnchor [ xSource -0.9493670886075949 ySource 1.0 xTarget 0.7333333333333333 yTarget -1.0 ]
  ]
  edge [
    source 1
    target 7
    orthobendDemands "{&quot;labels&quot;:[{&quot;at&quot;:&quot;target&quot;,&quot;height&quot;:13.5,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:31,&quot;x&quot;:-120,&quot;y&quot;:-17},{&quot;at&quot;:&quot;target&quot;,&quot;height&quot;:24,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:37.5,&quot;x&quot;:-85,&quot;y&quot;:-27}]}"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 225.0 y 69.0 ]
        point [ x 83.0 y 69.0 ]
      ]
    ]
    edgeAnchor [ xSource -1.0 ySource 0.0 xTarget 1.0 yTarget 0.0 ]
  ]
  edge [
    source 3
    target 4
    orthobendDemands "{&quot;target_port&quot;:&quot;3&quot;}"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 239.0 y 227.0 ]
        point [ x 239.0 y 183.0 ]
        point [ x 229.0 y 183.0 ]
      ]
    ]
    edgeAnchor [ xSource 0.0 ySource -1.0 xTarget 1.0 yTarget 0.3333333333333333 ]
  ]
  edge [
    source 2
    target 7
    orthobendDemands "{&quot;labels&quot;:[{&quot;height&quot;:20,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:77.5,&quot;x&quot;:-81,&quot;y&quot;:-52},{&quot;height&quot;:21,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:20,&quot;x&quot;:-23,&quot;y&quot;:-28},{&quot;at&quot;:&quot;target&quot;,&quot;height&quot;:19.5,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:12,&quot;x&quot;:-15,&quot;y&quot;:-76}]}"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 81.0 y 157.0 ]
        point [ x 81.0 y 74.0 ]
      ]
    ]
    edgeAnchor [ xSource 0.0 ySource -1.0 xTarget 0.3333333333333333 yTarget 1.0 ]
  ]
]
