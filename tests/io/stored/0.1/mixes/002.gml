Creator "orthobend"
graph [
  directed 0
  multigraph 1
  direction "left"
  groups "[]"
  merge 1
  node [
    id 0
    label "0"
    labels "[{&quot;height&quot;:23.0,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:47.0}]"
    graphics [ x 340.5 y 118.0 w 7.0 h 8.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "0" fontSize 6 anchor "c" ]
  ]
  node [
    id 1
    label "1"
    labels "[{&quot;height&quot;:23.0,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:19.0}]"
    graphics [ x 440.5 y 25.0 w 35.0 h 50.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "1" fontSize 12 anchor "c" ]
  ]
  node [
    id 2
    label "2"
    labels [ height 1.3 text "" width 4.0 ] labels [ height 19.0 text "" width 15.0 ]
    graphics [ x 309.0 y 118.0 w 16.0 h 12.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "2" fontSize 9 anchor "c" ]
  ]
  node [
    id 3
    label "3"
    labels [ height 10.0 text "" width 6.0 ] labels [ height 22.3 text "" width 53.0 ] labels [ height 15.3 text "" width 8.3 ]
    graphics [ x 370.0 y 297.0 w 66.0 h 78.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "3" fontSize 12 anchor "c" ]
  ]
  node [
    id 4
    label "4"
    labels "[{&quot;height&quot;:1.0,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:46.3}]"
    graphics [ x 309.0 y 364.0 w 36.0 h 16.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "4" fontSize 12 anchor "c" ]
  ]
  node [
    id 5
    label "5"
    labels [ height 19.0 text "" width 38.3 ] labels [ height 14.0 text "" width 51.0 ]
    graphics [ x 84.0 y 415.5 w 12.0 h 61.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "5" fontSize 12 anchor "c" ]
  ]
  node [
    id 6
    label "6"
    labels "[{&quot;height&quot;:25.0,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:70.0}]"
    graphics [ x 370.0 y 118.0 w 2.0 h 144.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "6" fontSize 3 anchor "c" ]
  ]
  node [
    id 7
    label "7"
    labels "[{&quot;height&quot;:6.5,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:28.0}]"
    graphics [ x 190.5 y 390.0 w 121.0 h 154.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "7" fontSize 12 anchor "c" ]
  ]
  node [
    id 8
    label "8"
    labels [ height 19.3 text "" width 72.5 ] labels [ height 8.0 text "" width 6.0 ]
    graphics [ x 370.5 y 13.0 w 39.0 h 26.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "8" fontSize 12 anchor "c" ]
  ]
  node [
    id 9
    label "9"
    labels "[{&quot;height&quot;:9.5,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:65.0}]"
    graphics [ x 370.5 y 224.0 w 17.0 h 28.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "9" fontSize 12 anchor "c" ]
  ]
  node [
    id 10
    label "10"
    labels [ height 9.5 text "" width 8.0 ] labels [ height 12.0 text "" width 5.3 ]
    graphics [ x 29.0 y 415.0 w 58.0 h 22.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "10" fontSize 12 anchor "c" ]
  ]
  node [
    id 11
    label "11"
    labels [ height 11.0 text "" width 23.5 ] labels [ height 19.0 text "" width 31.0 ] labels [ height 12.0 text "" width 10.5 ]
    graphics [ x 309.0 y 297.0 w 16.0 h 6.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "11" fontSize 4 anchor "c" ]
  ]
  node [
    id 12
    label "12"
    labels [ height 20.3 text "" width 6.0 ] labels [ height 13.3 text "" width 39.0 ]
    graphics [ x 309.0 y 80.5 w 42.0 h 23.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "12" fontSize 12 anchor "c" ]
  ]
  edge [
    source 3
    target 9
    labels [ at "middle" height 1.0 text "" width 26.0 ] labels [ at "middle" height 12.0 text "" width 4.5 ]
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 370.0 y 258.0 ]
        point [ x 370.0 y 238.0 ]
      ]
    ]
    edgeAnchor [ xSource 0.0 ySource -1.0 xTarget -0.058823529411764705 yTarget 1.0 ]
  ]
  edge [
    source 5
    target 7
    labels [ at "middle" height 20.0 text "" width 57.5 ] labels [ at "middle" height 13.0 text "" width 45.0 ] labels [ at "middle" height 18.0 text "" width 61.5 ]
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 90.0 y 415.0 ]
        point [ x 130.0 y 415.0 ]
      ]
    ]
    edgeAnchor [ xSource 1.0 ySource -0.01639344262295082 xTarget -1.0 yTarget 0.3246753246753247 ]
  ]
  edge [
    source 2
    target 12
    labels "[{&quot;at&quot;:&quot;middle&quot;,&quot;height&quot;:14.0,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:65.0}]"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 309.0 y 112.0 ]
        point [ x 309.0 y 92.0 ]
      ]
    ]
    edgeAnchor [ xSource 0.0 ySource -1.0 xTarget 0.0 yTarget 1.0 ]
  ]
  edge [
    source 4
    target 4
    labels "[{&quot;at&quot;:&quot;middle&quot;,&quot;height&quot;:6.0,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:28.0}]"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 327.0 y 368.0 ]
        point [ x 392.0 y 368.0 ]
        point [ x 392.0 y 392.0 ]
        point [ x 309.0 y 392.0 ]
        point [ x 309.0 y 372.0 ]
      ]
    ]
    edgeAnchor [ xSource 1.0 ySource 0.5 xTarget 0.0 yTarget 1.0 ]
  ]
  edge [
    source 0
    target 6
    labels [ at "target" height 14.3 text "" width 47.0 ] labels [ at "source" height 22.0 text "" width 15.3 ]
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 344.0 y 118.0 ]
        point [ x 369.0 y 118.0 ]
      ]
    ]
    edgeAnchor [ xSource 1.0 ySource 0.0 xTarget -1.0 yTarget 0.0 ]
  ]
  edge [
    source 4
    target 11
    labels "[{&quot;at&quot;:&quot;target&quot;,&quot;height&quot;:10.0,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:58.0}]"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 307.0 y 356.0 ]
        point [ x 307.0 y 300.0 ]
      ]
    ]
    edgeAnchor [ xSource -0.1111111111111111 ySource -1.0 xTarget -0.25 yTarget 1.0 ]
  ]
  edge [
    source 8
    target 6
    labels "[{&quot;at&quot;:&quot;middle&quot;,&quot;height&quot;:1.3,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:69.5}]"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 370.0 y 26.0 ]
        point [ x 370.0 y 46.0 ]
      ]
    ]
    edgeAnchor [ xSource -0.02564102564102564 ySource 1.0 xTarget 0.0 yTarget -1.0 ]
  ]
  edge [
    source 3
    target 11
    labels "[{&quot;at&quot;:&quot;source&quot;,&quot;height&quot;:16.0,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:23.0}]"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 337.0 y 297.0 ]
        point [ x 317.0 y 297.0 ]
      ]
    ]
    edgeAnchor [ xSource -1.0 ySource 0.0 xTarget 1.0 yTarget 0.0 ]
  ]
  edge [
    source 3
    target 4
    labels "[{&quot;at&quot;:&quot;middle&quot;,&quot;height&quot;:9.0,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:80.0}]"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 372.0 y 336.0 ]
        point [ x 372.0 y 364.0 ]
        point [ x 327.0 y 364.0 ]
      ]
    ]
    edgeAnchor [ xSource 0.06060606060606061 ySource 1.0 xTarget 1.0 yTarget 0.0 ]
  ]
  edge [
    source 3
    target 4
    labels [ at "middle" height 14.3 text "" width 69.3 ] labels [ at "source" height 1.3 text "" width 75.0 ]
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 368.0 y 336.0 ]
        point [ x 368.0 y 360.0 ]
        point [ x 327.0 y 360.0 ]
      ]
    ]
    edgeAnchor [ xSource -0.06060606060606061 ySource 1.0 xTarget 1.0 yTarget -0.5 ]
  ]
  edge [
    source 2
    target 11
    labels "[{&quot;at&quot;:&quot;middle&quot;,&quot;height&quot;:21.3,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:66.0}]"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 313.0 y 124.0 ]
        point [ x 313.0 y 294.0 ]
      ]
    ]
    edgeAnchor [ xSource 0.5 ySource 1.0 xTarget 0.5 yTarget -1.0 ]
  ]
  edge [
    source 0
    target 2
    labels "[{&quot;at&quot;:&quot;middle&quot;,&quot;height&quot;:24.0,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:20.0}]"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 337.0 y 118.0 ]
        point [ x 317.0 y 118.0 ]
      ]
    ]
    edgeAnchor [ xSource -1.0 ySource 0.0 xTarget 1.0 yTarget 0.0 ]
  ]
  edge [
    source 5
    target 10
    labels [ at "middle" height 14.3 text "" width 48.3 ] labels [ at "source" height 17.0 text "" width 25.3 ] labels [ at "source" height 22.0 text "" width 72.3 ]
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 78.0 y 415.0 ]
        point [ x 58.0 y 415.0 ]
      ]
    ]
    edgeAnchor [ xSource -1.0 ySource -0.01639344262295082 xTarget 1.0 yTarget 0.0 ]
  ]
  edge [
    source 2
    target 11
    labels [ at "middle" height 6.5 text "" width 28.0 ] labels [ at "middle" height 3.3 text "" width 73.3 ] labels [ at "target" height 21.0 text "" width 49.0 ]
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 309.0 y 124.0 ]
        point [ x 309.0 y 294.0 ]
      ]
    ]
    edgeAnchor [ xSource 0.0 ySource 1.0 xTarget 0.0 yTarget -1.0 ]
  ]
  edge [
    source 6
    target 9
    labels "[{&quot;at&quot;:&quot;target&quot;,&quot;height&quot;:9.5,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:58.3}]"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 370.0 y 190.0 ]
        point [ x 370.0 y 210.0 ]
      ]
    ]
    edgeAnchor [ xSource 0.0 ySource 1.0 xTarget -0.058823529411764705 yTarget -1.0 ]
  ]
  edge [
    source 7
    target 7
    labels [ at "middle" height 18.3 text "" width 52.0 ] labels [ at "target" height 13.3 text "" width 75.3 ]
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 251.0 y 415.0 ]
        point [ x 271.0 y 415.0 ]
        point [ x 271.0 y 487.0 ]
        point [ x 190.0 y 487.0 ]
        point [ x 190.0 y 467.0 ]
      ]
    ]
    edgeAnchor [ xSource 1.0 ySource 0.3246753246753247 xTarget -0.008264462809917356 yTarget 1.0 ]
  ]
  edge [
    source 4
    target 7
    labels [ at "middle" height 20.5 text "" width 43.0 ] labels [ at "middle" height 21.3 text "" width 44.0 ]
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 291.0 y 364.0 ]
        point [ x 251.0 y 364.0 ]
      ]
    ]
    edgeAnchor [ xSource -1.0 ySource 0.0 xTarget 1.0 yTarget -0.33766233766233766 ]
  ]
  edge [
    source 2
    target 11
    labels [ at "source" height 16.5 text "" width 51.0 ] labels [ at "source" height 1.0 text "" width 58.5 ] labels [ at "target" height 19.5 text "" width 12.3 ]
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 305.0 y 124.0 ]
        point [ x 305.0 y 294.0 ]
      ]
    ]
    edgeAnchor [ xSource -0.5 ySource 1.0 xTarget -0.5 yTarget -1.0 ]
  ]
  edge [
    source 4
    target 11
    labels [ at "target" height 10.0 text "" width 12.5 ] labels [ at "middle" height 12.0 text "" width 33.3 ] labels [ at "source" height 21.0 text "" width 17.0 ]
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 311.0 y 356.0 ]
        point [ x 311.0 y 300.0 ]
      ]
    ]
    edgeAnchor [ xSource 0.1111111111111111 ySource -1.0 xTarget 0.25 yTarget 1.0 ]
  ]
  edge [
    source 7
    target 7
    labels "[{&quot;at&quot;:&quot;target&quot;,&quot;height&quot;:11.3,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:2.0}]"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 130.0 y 364.0 ]
        point [ x 110.0 y 364.0 ]
        point [ x 110.0 y 293.0 ]
        point [ x 190.0 y 293.0 ]
        point [ x 190.0 y 313.0 ]
      ]
    ]
    edgeAnchor [ xSource -1.0 ySource -0.33766233766233766 xTarget -0.008264462809917356 yTarget -1.0 ]
  ]
]
