Creator "orthobend"
graph [
  directed 0
  multigraph 1
  sketch 0
  node [
    id 0
    label "0"
    gid 4
    graphics [ x 200.5 y 180.5 w 25.0 h 53.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "0" fontSize 12 anchor "c" ]
  ]
  node [
    id 1
    label "1"
    gid 5
    graphics [ x 31.0 y 180.0 w 2.0 h 12.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "1" fontSize 3 anchor "c" ]
  ]
  node [
    id 2
    label "2"
    gid 6
    graphics [ x 170.0 y 26.5 w 52.0 h 13.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "2" fontSize 10 anchor "c" ]
  ]
  node [
    id 3
    label "3"
    gid 4
    graphics [ x 192.0 y 129.0 w 4.0 h 10.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "3" fontSize 6 anchor "c" ]
  ]
  node [
    id 4
    orthobendId "0"
    orthobendDemands "{&quot;index&quot;:0}"
    isGroup 1
    graphics [ x 139.5 y 161.5 w 279.0 h 131.0 type "rectangle" fill "#E8F0FB" ]
  ]
  node [
    id 5
    orthobendId "1"
    orthobendDemands "{&quot;index&quot;:1}"
    gid 4
    isGroup 1
    graphics [ x 60.0 y 181.0 w 100.0 h 54.0 type "rectangle" fill "#E8F0FB" ]
  ]
  node [
    id 6
    orthobendId "2"
    orthobendDemands "{&quot;index&quot;:2}"
    isGroup 1
    graphics [ x 170.0 y 26.5 w 92.0 h 53.0 type "rectangle" fill "#E8F0FB" ]
  ]
  node [
    id 7
    orthobendId "3"
    orthobendDemands "{&quot;index&quot;:3}"
    isGroup 1
    graphics [ x 10.0 y 10.0 w 20.0 h 20.0 type "rectangle" fill "#E8F0FB" ]
  ]
  edge [
    source 3
    target 2
    orthobendDemands "{&quot;labels&quot;:[{&quot;height&quot;:18.5,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:71,&quot;x&quot;:3,&quot;y&quot;:-67},{&quot;at&quot;:&quot;source&quot;,&quot;height&quot;:11.5,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:79.3,&quot;x&quot;:3,&quot;y&quot;:-24},{&quot;height&quot;:12,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:71.5,&quot;x&quot;:3,&quot;y&quot;:-44}]}"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 192.0 y 124.0 ]
        point [ x 192.0 y 33.0 ]
      ]
    ]
    edgeAnchor [ xSource 0.0 ySource -1.0 xTarget 0.8461538461538461 yTarget 1.0 ]
  ]
  edge [
    source 2
    target 0
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 168.0 y 33.0 ]
        point [ x 168.0 y 167.0 ]
        point [ x 188.0 y 167.0 ]
      ]
    ]
    edgeAnchor [ xSource -0.07692307692307693 ySource 1.0 xTarget -1.0 yTarget -0.5094339622641509 ]
  ]
  edge [
    source 0
    target 2
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 188.0 y 178.0 ]
        point [ x 164.0 y 178.0 ]
        point [ x 164.0 y 33.0 ]
      ]
    ]
    edgeAnchor [ xSource -1.0 ySource -0.09433962264150944 xTarget -0.23076923076923078 yTarget 1.0 ]
  ]
  edge [
    source 1
    target 0
    orthobendDemands "{&quot;labels&quot;:[{&quot;height&quot;:9,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:39,&quot;x&quot;:82,&quot;y&quot;:3},{&quot;height&quot;:9,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:19,&quot;x&quot;:125,&quot;y&quot;:3},{&quot;at&quot;:&quot;source&quot;,&quot;height&quot;:19,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:62,&quot;x&quot;:12,&quot;y&quot;:3}]}"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 32.0 y 182.0 ]
        point [ x 188.0 y 182.0 ]
      ]
    ]
    edgeAnchor [ xSource 1.0 ySource 0.3333333333333333 xTarget -1.0 yTarget 0.05660377358490566 ]
  ]
  edge [
    source 0
    target 3
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 192.0 y 154.0 ]
        point [ x 192.0 y 134.0 ]
      ]
    ]
    edgeAnchor [ xSource -0.68 ySource -1.0 xTarget 0.0 yTarget 1.0 ]
  ]
  edge [
    source 1
    target 2
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 32.0 y 178.0 ]
        point [ x 154.0 y 178.0 ]
        point [ x 154.0 y 33.0 ]
      ]
    ]
    edgeAnchor [ xSource 1.0 ySource -0.3333333333333333 xTarget -0.6153846153846154 yTarget 1.0 ]
  ]
]
