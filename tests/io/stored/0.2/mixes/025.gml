Creator "orthobend"
graph [
  directed 0
  groups "[]"
  orthobendDemands "{&quot;sketch&quot;:true}"
  node [
    id 0
    label "0"
    graphics [ x 30.0 y 416.5 w 20.0 h 137.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "0" fontSize 12 anchor "c" ]
  ]
  node [
    id 1
    label "1"
    orthobendDemands "{&quot;ports&quot;:[{&quot;id&quot;:&quot;0&quot;,&quot;side&quot;:[&quot;top&quot;],&quot;x&quot;:0,&quot;y&quot;:-23.5},{&quot;id&quot;:&quot;1&quot;,&quot;side&quot;:[&quot;top&quot;],&quot;x&quot;:19,&quot;y&quot;:-23.5},{&quot;id&quot;:&quot;2&quot;,&quot;side&quot;:[&quot;top&quot;,&quot;left&quot;],&quot;x&quot;:38,&quot;y&quot;:-23.5},{&quot;id&quot;:&quot;3&quot;,&quot;x&quot;:57,&quot;y&quot;:-23.5},{&quot;id&quot;:&quot;4&quot;,&quot;side&quot;:[&quot;bottom&quot;],&quot;x&quot;:-38,&quot;y&quot;:23.5},{&quot;id&quot;:&quot;5&quot;,&quot;side&quot;:[&quot;bottom&quot;],&quot;x&quot;:0,&quot;y&quot;:23.5},{&quot;id&quot;:&quot;6&quot;,&quot;side&quot;:[&quot;bottom&quot;],&quot;x&quot;:38,&quot;y&quot;:23.5}]}"
    graphics [ x 259.0 y 416.5 w 152.0 h 47.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "1" fontSize 12 anchor "c" ]
  ]
  node [
    id 2
    label "2"
    graphics [ x 259.5 y 308.5 w 3.0 h 11.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "2" fontSize 4 anchor "c" ]
  ]
  node [
    id 3
    label "3"
    orthobendDemands "{&quot;ports&quot;:[{&quot;id&quot;:&quot;0&quot;,&quot;offset&quot;:8.0,&quot;side&quot;:[&quot;top&quot;],&quot;x&quot;:3,&quot;y&quot;:-4},{&quot;id&quot;:&quot;1&quot;,&quot;side&quot;:[&quot;right&quot;],&quot;x&quot;:5,&quot;y&quot;:2},{&quot;id&quot;:&quot;2&quot;,&quot;offset&quot;:3.0,&quot;side&quot;:[&quot;right&quot;],&quot;x&quot;:5,&quot;y&quot;:-1},{&quot;id&quot;:&quot;3&quot;,&quot;offset&quot;:4.0,&quot;side&quot;:[&quot;right&quot;],&quot;x&quot;:5,&quot;y&quot;:0}]}"
    graphics [ x 30.0 y 308.0 w 10.0 h 8.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "3" fontSize 6 anchor "c" ]
  ]
  node [
    id 4
    label "4"
    orthobendDemands "{&quot;port_order&quot;:&quot;fixed&quot;,&quot;ports&quot;:[{&quot;id&quot;:&quot;0&quot;,&quot;side&quot;:[&quot;top&quot;],&quot;x&quot;:-9,&quot;y&quot;:-11},{&quot;id&quot;:&quot;1&quot;,&quot;side&quot;:[&quot;top&quot;,&quot;left&quot;],&quot;x&quot;:0,&quot;y&quot;:-11},{&quot;id&quot;:&quot;2&quot;,&quot;side&quot;:[&quot;top&quot;],&quot;x&quot;:9,&quot;y&quot;:-11},{&quot;id&quot;:&quot;3&quot;,&quot;x&quot;:18,&quot;y&quot;:-4},{&quot;id&quot;:&quot;4&quot;,&quot;side&quot;:[&quot;top&quot;,&quot;right&quot;],&quot;x&quot;:18,&quot;y&quot;:3},{&quot;id&quot;:&quot;5&quot;,&quot;x&quot;:9,&quot;y&quot;:11},{&quot;id&quot;:&quot;6&quot;,&quot;x&quot;:0,&quot;y&quot;:11},{&quot;id&quot;:&quot;7&quot;,&quot;side&quot;:[&quot;right&quot;,&quot;bottom&quot;],&quot;x&quot;:-6,&quot;y&quot;:11},{&quot;id&quot;:&quot;8&quot;,&quot;side&quot;:[&quot;bottom&quot;],&quot;x&quot;:-12,&quot;y&quot;:11}]}"
    graphics [ x 297.0 y 35.0 w 36.0 h 22.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "4" fontSize 12 anchor "c" ]
  ]
  edge [
    source 2
    target 0
    orthobendDemands "{&quot;bend_cost&quot;:1000,&quot;labels&quot;:[{&quot;height&quot;:21,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:57.3,&quot;x&quot;:-159,&quot;y&quot;:-303}]}"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 259.0 y 303.0 ]
        point [ x 259.0 y 24.0 ]
        point [ x 0.0 y 24.0 ]
        point [ x 0.0 y 416.0 ]
        point [ x 20.0 y 416.0 ]
      ]
    ]
    edgeAnchor [ xSource -0.3333333333333333 ySource -1.0 xTarget -1.0 yTarget -0.0072992700729927005 ]
  ]
  edge [
    source 1
    target 0
    orthobendDemands "{&quot;labels&quot;:[{&quot;at&quot;:&quot;target&quot;,&quot;height&quot;:22,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:17,&quot;x&quot;:-131,&quot;y&quot;:-25},{&quot;at&quot;:&quot;source&quot;,&quot;height&quot;:25.3,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:0,&quot;x&quot;:-13,&quot;y&quot;:-29}],&quot;min_length&quot;:143.0}"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 183.0 y 416.0 ]
        point [ x 40.0 y 416.0 ]
      ]
    ]
    edgeAnchor [ xSource -1.0 ySource -0.02127659574468085 xTarget 1.0 yTarget -0.0072992700729927005 ]
  ]
  edge [
    source 4
    target 2
    orthobendDemands "{&quot;labels&quot;:[{&quot;height&quot;:1.3,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:64,&quot;x&quot;:3,&quot;y&quot;:130}],&quot;min_length&quot;:262.0,&quot;source_port&quot;:&quot;6&quot;}"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 297.0 y 46.0 ]
        point [ x 297.0 y 308.0 ]
        point [ x 261.0 y 308.0 ]
      ]
    ]
    edgeAnchor [ xSource 0.0 ySource 1.0 xTarget 1.0 yTarget -0.09090909090909091 ]
  ]
  edge [
    source 3
    target 2
    orthobendDemands "{&quot;bend_cost&quot;:2,&quot;labels&quot;:[{&quot;height&quot;:6.3,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:80,&quot;x&quot;:71,&quot;y&quot;:-10}],&quot;source_port&quot;:&quot;3&quot;}"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 35.0 y 308.0 ]
        point [ x 258.0 y 308.0 ]
      ]
    ]
    edgeAnchor [ xSource 1.0 ySource 0.0 xTarget -1.0 yTarget -0.09090909090909091 ]
  ]
  edge [
    source 3
    target 0
    orthobendDemands "{&quot;bend_cost&quot;:5,&quot;labels&quot;:[{&quot;at&quot;:&quot;target&quot;,&quot;height&quot;:11.5,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:33.5,&quot;x&quot;:3,&quot;y&quot;:12}]}"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 30.0 y 312.0 ]
        point [ x 30.0 y 348.0 ]
      ]
    ]
    edgeAnchor [ xSource 0.0 ySource 1.0 xTarget 0.0 yTarget -1.0 ]
  ]
  edge [
    source 1
    target 2
    orthobendDemands "{&quot;free&quot;:true,&quot;labels&quot;:[{&quot;height&quot;:13,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:36.5,&quot;x&quot;:3,&quot;y&quot;:-52},{&quot;at&quot;:&quot;target&quot;,&quot;height&quot;:9,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:49,&quot;x&quot;:-52,&quot;y&quot;:-67},{&quot;height&quot;:7.3,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:56,&quot;x&quot;:3,&quot;y&quot;:-35}],&quot;source_port&quot;:&quot;0&quot;}"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 259.0 y 393.0 ]
        point [ x 259.0 y 314.0 ]
      ]
    ]
    edgeAnchor [ xSource 0.0 ySource -1.0 xTarget -0.3333333333333333 yTarget 1.0 ]
  ]
]
