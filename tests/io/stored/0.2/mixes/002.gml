Creator "orthobend"
graph [
  directed 0
  multigraph 1
  groups "[]"
  orthobendDemands "{&quot;direction&quot;:&quot;left&quot;,&quot;merge&quot;:true}"
  node [
    id 0
    label "0"
    orthobendDemands "{&quot;labels&quot;:[{&quot;height&quot;:23,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:47,&quot;x&quot;:-23.5,&quot;y&quot;:-30}]}"
    graphics [ x 405.5 y 139.0 w 7.0 h 8.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "0" fontSize 6 anchor "c" ]
  ]
  node [
    id 1
    label "1"
    orthobendDemands "{&quot;labels&quot;:[{&quot;height&quot;:23,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:19,&quot;x&quot;:-9.5,&quot;y&quot;:-51}]}"
    graphics [ x 652.5 y 51.0 w 35.0 h 50.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "1" fontSize 12 anchor "c" ]
  ]
  node [
    id 2
    label "2"
    orthobendDemands "{&quot;labels&quot;:[{&quot;height&quot;:1.3,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:4,&quot;x&quot;:9,&quot;y&quot;:-12.5},{&quot;height&quot;:19,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:15,&quot;x&quot;:9,&quot;y&quot;:-6.5}]}"
    graphics [ x 375.0 y 253.5 w 12.0 h 21.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "2" fontSize 12 anchor "c" ]
  ]
  node [
    id 3
    label "3"
    orthobendDemands "{&quot;labels&quot;:[{&quot;height&quot;:10,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:6,&quot;x&quot;:36,&quot;y&quot;:-29},{&quot;height&quot;:22.3,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:53,&quot;x&quot;:36,&quot;y&quot;:-15},{&quot;height&quot;:15.3,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:8.3,&quot;x&quot;:36,&quot;y&quot;:12}]}"
    graphics [ x 526.0 y 443.0 w 66.0 h 78.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "3" fontSize 12 anchor "c" ]
  ]
  node [
    id 4
    label "4"
    orthobendDemands "{&quot;labels&quot;:[{&quot;height&quot;:1,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:46.3,&quot;x&quot;:21,&quot;y&quot;:-12}]}"
    graphics [ x 297.0 y 518.0 w 36.0 h 16.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "4" fontSize 12 anchor "c" ]
  ]
  node [
    id 5
    label "5"
    orthobendDemands "{&quot;labels&quot;:[{&quot;height&quot;:19,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:38.3,&quot;x&quot;:-47,&quot;y&quot;:33.5},{&quot;height&quot;:14,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:51,&quot;x&quot;:-4,&quot;y&quot;:33.5}]}"
    graphics [ x 464.0 y 745.5 w 16.0 h 61.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "5" fontSize 12 anchor "c" ]
  ]
  node [
    id 6
    label "6"
    orthobendDemands "{&quot;labels&quot;:[{&quot;height&quot;:25,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:70,&quot;x&quot;:-35,&quot;y&quot;:-100}]}"
    graphics [ x 228.0 y 100.0 w 2.0 h 144.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "6" fontSize 3 anchor "c" ]
  ]
  node [
    id 7
    label "7"
    orthobendDemands "{&quot;labels&quot;:[{&quot;height&quot;:6.5,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:28,&quot;x&quot;:-91.5,&quot;y&quot;:-4}]}"
    graphics [ x 99.5 y 567.0 w 121.0 h 154.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "7" fontSize 12 anchor "c" ]
  ]
  node [
    id 8
    label "8"
    orthobendDemands "{&quot;labels&quot;:[{&quot;height&quot;:19.3,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:72.5,&quot;x&quot;:-41.5,&quot;y&quot;:-36},{&quot;height&quot;:8,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:6,&quot;x&quot;:35.5,&quot;y&quot;:-24}]}"
    graphics [ x 398.5 y 76.0 w 71.0 h 26.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "8" fontSize 12 anchor "c" ]
  ]
  node [
    id 9
    label "9"
    orthobendDemands "{&quot;labels&quot;:[{&quot;height&quot;:9.5,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:65,&quot;x&quot;:-32.5,&quot;y&quot;:-27}]}"
    graphics [ x 77.5 y 100.0 w 17.0 h 28.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "9" fontSize 12 anchor "c" ]
  ]
  node [
    id 10
    label "10"
    orthobendDemands "{&quot;labels&quot;:[{&quot;height&quot;:9.5,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:8,&quot;x&quot;:-9,&quot;y&quot;:-24},{&quot;height&quot;:12,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:5.3,&quot;x&quot;:3,&quot;y&quot;:-26}]}"
    graphics [ x 168.0 y 745.0 w 58.0 h 22.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "10" fontSize 12 anchor "c" ]
  ]
  node [
    id 11
    label "11"
    orthobendDemands "{&quot;labels&quot;:[{&quot;height&quot;:11,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:23.5,&quot;x&quot;:-37,&quot;y&quot;:-17},{&quot;height&quot;:19,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:31,&quot;x&quot;:-9,&quot;y&quot;:-25},{&quot;height&quot;:12,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:10.5,&quot;x&quot;:26,&quot;y&quot;:-18}]}"
    graphics [ x 129.0 y 253.0 w 52.0 h 6.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "11" fontSize 4 anchor "c" ]
  ]
  node [
    id 12
    label "12"
    orthobendDemands "{&quot;labels&quot;:[{&quot;height&quot;:20.3,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:6,&quot;x&quot;:-24,&quot;y&quot;:-35.5},{&quot;height&quot;:13.3,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:39,&quot;x&quot;:-14,&quot;y&quot;:-28.5}]}"
    graphics [ x 32.0 y 202.5 w 42.0 h 23.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "12" fontSize 12 anchor "c" ]
  ]
  edge [
    source 3
    target 9
    orthobendDemands "{&quot;labels&quot;:[{&quot;height&quot;:1,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:26,&quot;x&quot;:-29,&quot;y&quot;:-204},{&quot;height&quot;:12,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:4.5,&quot;x&quot;:-8,&quot;y&quot;:-199}]}"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 526.0 y 404.0 ]
        point [ x 526.0 y 192.0 ]
        point [ x 77.0 y 192.0 ]
        point [ x 77.0 y 114.0 ]
      ]
    ]
    edgeAnchor [ xSource 0.0 ySource -1.0 xTarget -0.058823529411764705 yTarget 1.0 ]
  ]
  edge [
    source 5
    target 7
    orthobendDemands "{&quot;labels&quot;:[{&quot;height&quot;:20,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:57.5,&quot;x&quot;:3,&quot;y&quot;:-71},{&quot;height&quot;:13,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:45,&quot;x&quot;:3,&quot;y&quot;:-47},{&quot;height&quot;:18,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:61.5,&quot;x&quot;:3,&quot;y&quot;:-30}]}"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 464.0 y 715.0 ]
        point [ x 464.0 y 640.0 ]
        point [ x 160.0 y 640.0 ]
      ]
    ]
    edgeAnchor [ xSource 0.0 ySource -1.0 xTarget 1.0 yTarget 0.948051948051948 ]
  ]
  edge [
    source 2
    target 12
    orthobendDemands "{&quot;labels&quot;:[{&quot;height&quot;:14,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:65,&quot;x&quot;:-191,&quot;y&quot;:-38}]}"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 373.0 y 243.0 ]
        point [ x 373.0 y 202.0 ]
        point [ x 53.0 y 202.0 ]
      ]
    ]
    edgeAnchor [ xSource -0.3333333333333333 ySource -1.0 xTarget 1.0 yTarget -0.043478260869565216 ]
  ]
  edge [
    source 4
    target 4
    orthobendDemands "{&quot;labels&quot;:[{&quot;height&quot;:6,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:28,&quot;x&quot;:93,&quot;y&quot;:0}]}"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 315.0 y 518.0 ]
        point [ x 395.0 y 518.0 ]
        point [ x 395.0 y 528.0 ]
        point [ x 405.0 y 528.0 ]
        point [ x 405.0 y 514.0 ]
        point [ x 315.0 y 514.0 ]
      ]
    ]
    edgeAnchor [ xSource 1.0 ySource 0.0 xTarget 1.0 yTarget -0.5 ]
  ]
  edge [
    source 0
    target 6
    orthobendDemands "{&quot;labels&quot;:[{&quot;at&quot;:&quot;target&quot;,&quot;height&quot;:14.3,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:47,&quot;x&quot;:-127,&quot;y&quot;:-18},{&quot;at&quot;:&quot;source&quot;,&quot;height&quot;:22,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:15.3,&quot;x&quot;:-48,&quot;y&quot;:3}]}"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 402.0 y 139.0 ]
        point [ x 229.0 y 139.0 ]
      ]
    ]
    edgeAnchor [ xSource -1.0 ySource 0.0 xTarget 1.0 yTarget 0.5416666666666666 ]
  ]
  edge [
    source 4
    target 11
    orthobendDemands "{&quot;labels&quot;:[{&quot;at&quot;:&quot;target&quot;,&quot;height&quot;:10,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:58,&quot;x&quot;:-243,&quot;y&quot;:-179}]}"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 311.0 y 510.0 ]
        point [ x 311.0 y 430.0 ]
        point [ x 129.0 y 430.0 ]
        point [ x 129.0 y 256.0 ]
      ]
    ]
    edgeAnchor [ xSource 0.7777777777777778 ySource -1.0 xTarget 0.0 yTarget 1.0 ]
  ]
  edge [
    source 8
    target 6
    orthobendDemands "{&quot;labels&quot;:[{&quot;height&quot;:1.3,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:69.5,&quot;x&quot;:-88,&quot;y&quot;:-5}]}"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 363.0 y 76.0 ]
        point [ x 229.0 y 76.0 ]
      ]
    ]
    edgeAnchor [ xSource -1.0 ySource 0.0 xTarget 1.0 yTarget -0.3333333333333333 ]
  ]
  edge [
    source 3
    target 11
    orthobendDemands "{&quot;labels&quot;:[{&quot;at&quot;:&quot;source&quot;,&quot;height&quot;:16,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:23,&quot;x&quot;:-65,&quot;y&quot;:-19}]}"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 493.0 y 430.0 ]
        point [ x 129.0 y 430.0 ]
        point [ x 129.0 y 256.0 ]
      ]
    ]
    edgeAnchor [ xSource -1.0 ySource -0.3333333333333333 xTarget 0.0 yTarget 1.0 ]
  ]
  edge [
    source 3
    target 4
    orthobendDemands "{&quot;labels&quot;:[{&quot;height&quot;:9,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:80,&quot;x&quot;:-104,&quot;y&quot;:57}]}"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 493.0 y 478.0 ]
        point [ x 473.0 y 478.0 ]
        point [ x 473.0 y 532.0 ]
        point [ x 385.0 y 532.0 ]
        point [ x 385.0 y 522.0 ]
        point [ x 315.0 y 522.0 ]
      ]
    ]
    edgeAnchor [ xSource -1.0 ySource 0.8974358974358975 xTarget 1.0 yTarget 0.5 ]
  ]
  edge [
    source 3
    target 4
    orthobendDemands "{&quot;labels&quot;:[{&quot;height&quot;:14.3,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:69.3,&quot;x&quot;:-150,&quot;y&quot;:139},{&quot;at&quot;:&quot;source&quot;,&quot;height&quot;:1.3,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:75,&quot;x&quot;:-78,&quot;y&quot;:66}]}"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 526.0 y 482.0 ]
        point [ x 526.0 y 618.0 ]
        point [ x 297.0 y 618.0 ]
        point [ x 297.0 y 526.0 ]
      ]
    ]
    edgeAnchor [ xSource 0.0 ySource 1.0 xTarget 0.0 yTarget 1.0 ]
  ]
  edge [
    source 2
    target 11
    orthobendDemands "{&quot;labels&quot;:[{&quot;height&quot;:21.3,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:66,&quot;x&quot;:-135,&quot;y&quot;:-25}]}"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 369.0 y 253.0 ]
        point [ x 155.0 y 253.0 ]
      ]
    ]
    edgeAnchor [ xSource -1.0 ySource -0.047619047619047616 xTarget 1.0 yTarget 0.0 ]
  ]
  edge [
    source 0
    target 2
    orthobendDemands "{&quot;labels&quot;:[{&quot;height&quot;:24,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:20,&quot;x&quot;:-24,&quot;y&quot;:62}]}"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 405.0 y 143.0 ]
        point [ x 405.0 y 202.0 ]
        point [ x 377.0 y 202.0 ]
        point [ x 377.0 y 243.0 ]
      ]
    ]
    edgeAnchor [ xSource -0.14285714285714285 ySource 1.0 xTarget 0.3333333333333333 yTarget -1.0 ]
  ]
  edge [
    source 5
    target 10
    orthobendDemands "{&quot;labels&quot;:[{&quot;height&quot;:14.3,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:48.3,&quot;x&quot;:-174,&quot;y&quot;:3},{&quot;at&quot;:&quot;source&quot;,&quot;height&quot;:17,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:25.3,&quot;x&quot;:-154,&quot;y&quot;:-20},{&quot;at&quot;:&quot;source&quot;,&quot;height&quot;:22,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:72.3,&quot;x&quot;:-124,&quot;y&quot;:-25}]}"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 456.0 y 745.0 ]
        point [ x 197.0 y 745.0 ]
      ]
    ]
    edgeAnchor [ xSource -1.0 ySource -0.01639344262295082 xTarget 1.0 yTarget 0.0 ]
  ]
  edge [
    source 2
    target 11
    orthobendDemands "{&quot;labels&quot;:[{&quot;height&quot;:6.5,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:28,&quot;x&quot;:-279,&quot;y&quot;:81},{&quot;height&quot;:3.3,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:73.3,&quot;x&quot;:-325,&quot;y&quot;:92},{&quot;at&quot;:&quot;target&quot;,&quot;height&quot;:21,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:49,&quot;x&quot;:-300,&quot;y&quot;:42}]}"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 377.0 y 264.0 ]
        point [ x 377.0 y 430.0 ]
        point [ x 129.0 y 430.0 ]
        point [ x 129.0 y 256.0 ]
      ]
    ]
    edgeAnchor [ xSource 0.3333333333333333 ySource 1.0 xTarget 0.0 yTarget 1.0 ]
  ]
  edge [
    source 6
    target 9
    orthobendDemands "{&quot;labels&quot;:[{&quot;at&quot;:&quot;target&quot;,&quot;height&quot;:9.5,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:58.3,&quot;x&quot;:-105,&quot;y&quot;:-13}]}"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 227.0 y 100.0 ]
        point [ x 86.0 y 100.0 ]
      ]
    ]
    edgeAnchor [ xSource -1.0 ySource 0.0 xTarget 1.0 yTarget 0.0 ]
  ]
  edge [
    source 7
    target 7
    orthobendDemands "{&quot;labels&quot;:[{&quot;height&quot;:18.3,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:52,&quot;x&quot;:-95,&quot;y&quot;:-73},{&quot;at&quot;:&quot;target&quot;,&quot;height&quot;:13.3,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:75.3,&quot;x&quot;:-119,&quot;y&quot;:-26}]}"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 119.0 y 490.0 ]
        point [ x 119.0 y 364.0 ]
        point [ x 79.0 y 364.0 ]
        point [ x 79.0 y 490.0 ]
      ]
    ]
    edgeAnchor [ xSource 0.32231404958677684 ySource -1.0 xTarget -0.33884297520661155 yTarget -1.0 ]
  ]
  edge [
    source 4
    target 7
    orthobendDemands "{&quot;labels&quot;:[{&quot;height&quot;:20.5,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:43,&quot;x&quot;:-105,&quot;y&quot;:3},{&quot;height&quot;:21.3,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:44,&quot;x&quot;:-58,&quot;y&quot;:3}]}"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 279.0 y 518.0 ]
        point [ x 160.0 y 518.0 ]
      ]
    ]
    edgeAnchor [ xSource -1.0 ySource 0.0 xTarget 1.0 yTarget -0.6363636363636364 ]
  ]
  edge [
    source 2
    target 11
    orthobendDemands "{&quot;labels&quot;:[{&quot;at&quot;:&quot;source&quot;,&quot;height&quot;:16.5,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:51,&quot;x&quot;:-59,&quot;y&quot;:44},{&quot;at&quot;:&quot;source&quot;,&quot;height&quot;:1,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:58.5,&quot;x&quot;:-59,&quot;y&quot;:65},{&quot;at&quot;:&quot;target&quot;,&quot;height&quot;:19.5,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:12.3,&quot;x&quot;:-260,&quot;y&quot;:18}]}"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 373.0 y 264.0 ]
        point [ x 373.0 y 286.0 ]
        point [ x 311.0 y 286.0 ]
        point [ x 311.0 y 430.0 ]
        point [ x 129.0 y 430.0 ]
        point [ x 129.0 y 256.0 ]
      ]
    ]
    edgeAnchor [ xSource -0.3333333333333333 ySource 1.0 xTarget 0.0 yTarget 1.0 ]
  ]
  edge [
    source 4
    target 11
    orthobendDemands "{&quot;labels&quot;:[{&quot;at&quot;:&quot;target&quot;,&quot;height&quot;:10,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:12.5,&quot;x&quot;:-174,&quot;y&quot;:-242},{&quot;height&quot;:12,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:33.3,&quot;x&quot;:-155,&quot;y&quot;:-173},{&quot;at&quot;:&quot;source&quot;,&quot;height&quot;:21,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:17,&quot;x&quot;:3,&quot;y&quot;:-37}]}"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 287.0 y 510.0 ]
        point [ x 287.0 y 430.0 ]
        point [ x 129.0 y 430.0 ]
        point [ x 129.0 y 256.0 ]
      ]
    ]
    edgeAnchor [ xSource -0.5555555555555556 ySource -1.0 xTarget 0.0 yTarget 1.0 ]
  ]
  edge [
    source 7
    target 7
    orthobendDemands "{&quot;labels&quot;:[{&quot;at&quot;:&quot;target&quot;,&quot;height&quot;:11.3,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:2,&quot;x&quot;:-45,&quot;y&quot;:12}]}"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 119.0 y 644.0 ]
        point [ x 119.0 y 702.0 ]
        point [ x 79.0 y 702.0 ]
        point [ x 79.0 y 644.0 ]
      ]
    ]
    edgeAnchor [ xSource 0.32231404958677684 ySource 1.0 xTarget -0.33884297520661155 yTarget 1.0 ]
  ]
]
