Creator "orthobend"
graph [
  directed 0
  orthobendDemands "{&quot;direction&quot;:&quot;down&quot;,&quot;merge&quot;:true}"
  node [
    id 0
    label "0"
    graphics [ x 480.0 y 28.0 w 12.0 h 16.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "0" fontSize 12 anchor "c" ]
  ]
  node [
    id 1
    label "1"
    gid 14
    graphics [ x 259.0 y 185.5 w 154.0 h 127.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "1" fontSize 12 anchor "c" ]
  ]
  node [
    id 2
    label "2"
    gid 14
    graphics [ x 40.5 y 345.0 w 21.0 h 46.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "2" fontSize 12 anchor "c" ]
  ]
  node [
    id 3
    label "3"
    orthobendDemands "{&quot;labels&quot;:[{&quot;height&quot;:21,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:66.3,&quot;x&quot;:-33.5,&quot;y&quot;:33.5}]}"
    gid 13
    graphics [ x 517.5 y 106.5 w 61.0 h 61.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "3" fontSize 12 anchor "c" ]
  ]
  node [
    id 4
    label "4"
    orthobendDemands "{&quot;labels&quot;:[{&quot;height&quot;:18,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:21,&quot;x&quot;:-38,&quot;y&quot;:-32.5},{&quot;height&quot;:5.5,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:15,&quot;x&quot;:-13,&quot;y&quot;:-20.5},{&quot;height&quot;:16.3,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:33,&quot;x&quot;:6,&quot;y&quot;:-31.5}]}"
    graphics [ x 757.0 y 112.5 w 40.0 h 23.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "4" fontSize 12 anchor "c" ]
  ]
  node [
    id 5
    label "5"
    graphics [ x 748.0 y 30.0 w 58.0 h 60.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "5" fontSize 12 anchor "c" ]
  ]
  node [
    id 6
    label "6"
    gid 13
    graphics [ x 581.5 y 267.0 w 195.0 h 172.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "6" fontSize 12 anchor "c" ]
  ]
  node [
    id 7
    label "7"
    gid 14
    graphics [ x 45.0 y 158.0 w 30.0 h 38.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "7" fontSize 12 anchor "c" ]
  ]
  node [
    id 8
    label "8"
    orthobendDemands "{&quot;labels&quot;:[{&quot;height&quot;:25,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:16.5,&quot;x&quot;:-8.5,&quot;y&quot;:-46.5}]}"
    gid 14
    graphics [ x 88.5 y 434.5 w 117.0 h 37.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "8" fontSize 12 anchor "c" ]
  ]
  node [
    id 9
    label "9"
    gid 12
    graphics [ x 61.5 y 600.0 w 83.0 h 194.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "9" fontSize 12 anchor "c" ]
  ]
  node [
    id 10
    label "10"
    orthobendDemands "{&quot;labels&quot;:[{&quot;height&quot;:10.3,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:19,&quot;x&quot;:-10,&quot;y&quot;:-59.5}]}"
    gid 14
    graphics [ x 96.0 y 256.5 w 132.0 h 91.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "10" fontSize 12 anchor "c" ]
  ]
  node [
    id 11
    label "11"
    gid 14
    graphics [ x 92.5 y 338.5 w 43.0 h 33.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "11" fontSize 12 anchor "c" ]
  ]
  node [
    id 12
    orthobendId "0"
    orthobendDemands "{&quot;index&quot;:0}"
    isGroup 1
    graphics [ x 222.0 y 404.5 w 444.0 h 625.0 type "rectangle" fill "#E8F0FB" ]
  ]
  node [
    id 13
    orthobendId "1"
    orthobendDemands "{&quot;index&quot;:1}"
    isGroup 1
    graphics [ x 581.5 y 214.5 w 235.0 h 317.0 type "rectangle" fill "#E8F0FB" ]
  ]
  node [
    id 14
    orthobendId "2"
    orthobendDemands "{&quot;index&quot;:2,&quot;labels&quot;:[{&quot;height&quot;:21.3,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:10,&quot;x&quot;:-168,&quot;y&quot;:-187.5}]}"
    gid 12
    isGroup 1
    graphics [ x 188.0 y 292.5 w 356.0 h 381.0 type "rectangle" fill "#E8F0FB" ]
  ]
  edge [
    source 0
    target 12
    orthobendDemands "{&quot;labels&quot;:[{&quot;at&quot;:&quot;target&quot;,&quot;height&quot;:7.3,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:5.3,&quot;x&quot;:-49,&quot;y&quot;:44},{&quot;height&quot;:12.3,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:71,&quot;x&quot;:-114,&quot;y&quot;:4},{&quot;height&quot;:19,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:36,&quot;x&quot;:-79,&quot;y&quot;:21}],&quot;target&quot;:&quot;5&quot;}"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 474.0 y 28.0 ]
        point [ x 434.0 y 28.0 ]
        point [ x 434.0 y 92.0 ]
      ]
    ]
    edgeAnchor [ xSource -1.0 ySource 0.0 xTarget 0.954954954954955 yTarget -1.0 ]
  ]
  edge [
    source 0
    target 13
    orthobendDemands "{&quot;target&quot;:&quot;6&quot;}"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 480.0 y 36.0 ]
        point [ x 480.0 y 56.0 ]
      ]
    ]
    edgeAnchor [ xSource 0.0 ySource 1.0 xTarget -0.8638297872340426 yTarget -1.0 ]
  ]
  edge [
    source 0
    target 0
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 482.0 y 20.0 ]
        point [ x 482.0 y 0.0 ]
        point [ x 478.0 y 0.0 ]
        point [ x 478.0 y 20.0 ]
      ]
    ]
    edgeAnchor [ xSource 0.3333333333333333 ySource -1.0 xTarget -0.3333333333333333 yTarget -1.0 ]
  ]
  edge [
    source 0
    target 3
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 486.0 y 28.0 ]
        point [ x 517.0 y 28.0 ]
        point [ x 517.0 y 76.0 ]
      ]
    ]
    edgeAnchor [ xSource 1.0 ySource 0.0 xTarget -0.01639344262295082 yTarget -1.0 ]
  ]
  edge [
    source 8
    target 0
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 88.0 y 453.0 ]
        point [ x 88.0 y 473.0 ]
        point [ x 167.0 y 473.0 ]
        point [ x 167.0 y 348.0 ]
        point [ x 454.0 y 348.0 ]
        point [ x 454.0 y 32.0 ]
        point [ x 474.0 y 32.0 ]
      ]
    ]
    edgeAnchor [ xSource -0.008547008547008548 ySource 1.0 xTarget -1.0 yTarget 0.5 ]
  ]
  edge [
    source 0
    target 11
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 474.0 y 24.0 ]
        point [ x 356.0 y 24.0 ]
        point [ x 356.0 y 338.0 ]
        point [ x 114.0 y 338.0 ]
      ]
    ]
    edgeAnchor [ xSource -1.0 ySource -0.5 xTarget 1.0 yTarget -0.030303030303030304 ]
  ]
]
