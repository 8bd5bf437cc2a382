Creator "orthobend"
graph [
  directed 1
  spacing 24
  label "Water works"
  owner "planning"
  orthobendDemands "{&quot;aspect&quot;:2.0,&quot;direction&quot;:&quot;right&quot;}"
  node [
    id 0
    label "Z&#252;rich &amp; &quot;&#26481;&#20140;&quot;"
    orthobendId "well"
    shape "ellipse"
    fillcolor "#202060"
    fontcolor "yellow"
    load 7
    graphics [ x 70.0 y 229.0 w 140.0 h 50.0 type "ellipse" fill "#202060" ]
    LabelGraphics [ text "Z&#252;rich &amp; &quot;&#26481;&#20140;&quot;" fontSize 12 anchor "c" color "#FFFF00" ]
  ]
  node [
    id 2
    label "2"
    shape "cylinder"
    orthobendDemands "{&quot;labels&quot;:[{&quot;height&quot;:15,&quot;text&quot;:&quot;full&quot;,&quot;width&quot;:23,&quot;x&quot;:-12,&quot;y&quot;:-48}],&quot;port_order&quot;:&quot;fixed&quot;,&quot;ports&quot;:[{&quot;id&quot;:&quot;out&quot;,&quot;offset&quot;:30.0,&quot;side&quot;:[&quot;right&quot;],&quot;x&quot;:30,&quot;y&quot;:0},{&quot;id&quot;:&quot;in&quot;,&quot;side&quot;:[&quot;bottom&quot;,&quot;left&quot;],&quot;x&quot;:0,&quot;y&quot;:30}]}"
    gid 5
    graphics [ x 93.0 y 94.0 w 60.0 h 60.0 type "rectangle" fill "#E8F0FB" customconfiguration "com.yworks.flowchart.dataBase" ]
    LabelGraphics [ text "2" fontSize 12 anchor "c" ]
    LabelGraphics [ text "full" fontSize 12 model "free" x 92.5 y 53.5 ]
  ]
  node [
    id 1
    label "Boiler&#10;80 &#176;C"
    orthobendId "boiler"
    style "rounded,dashed"
    label_html "<b>Boiler</b><br/>80 &#176;C"
    gid 4
    graphics [ x 233.0 y 94.0 w 80.0 h 50.0 type "roundrectangle" fill "#E8F0FB" outlineStyle "dashed" ]
    LabelGraphics [ text "Boiler&#10;80 &#176;C" fontSize 12 anchor "c" ]
  ]
  node [
    id 3
    label "tap"
    orthobendId "tap"
    orthobendPoint 1
    graphics [ x 164.0 y 229.0 w 8.0 h 8.0 type "ellipse" fill "#E8F0FB" ]
    LabelGraphics [ text "tap" fontSize 12 anchor "ne" ]
  ]
  node [
    id 4
    orthobendId "plant"
    label "Plant"
    fillcolor "#eeeecc"
    orthobendDemands "{&quot;index&quot;:0,&quot;labels&quot;:[{&quot;height&quot;:15,&quot;text&quot;:&quot;Plant&quot;,&quot;width&quot;:36,&quot;x&quot;:-123,&quot;y&quot;:-87}]}"
    isGroup 1
    graphics [ x 162.0 y 90.0 w 270.0 h 180.0 type "rectangle" fill "#EEEECC" ]
    LabelGraphics [ text "Plant" fontSize 12 anchor "t" ]
  ]
  node [
    id 5
    orthobendId "yard"
    orthobendDemands "{&quot;index&quot;:1}"
    gid 4
    isGroup 1
    graphics [ x 93.0 y 89.5 w 108.0 h 135.0 type "rectangle" fill "#E8F0FB" ]
  ]
  edge [
    source 0
    target 2
    label "water"
    arrowhead "crowodot"
    orthobendDemands "{&quot;labels&quot;:[{&quot;at&quot;:&quot;target&quot;,&quot;height&quot;:15,&quot;text&quot;:&quot;0..n&quot;,&quot;width&quot;:26,&quot;x&quot;:-29,&quot;y&quot;:-66},{&quot;height&quot;:15,&quot;text&quot;:&quot;water&quot;,&quot;width&quot;:40,&quot;x&quot;:3,&quot;y&quot;:-43}],&quot;target_port&quot;:&quot;in&quot;}"
    graphics [
      type "line"
      arrow "last" targetArrow "crows_foot_many_optional"
      Line [
        point [ x 93.0 y 204.0 ]
        point [ x 93.0 y 124.0 ]
      ]
    ]
    edgeAnchor [ xSource 0.32857142857142857 ySource -1.0 xTarget 0.0 yTarget 1.0 ]
    LabelGraphics [ text "water" fontSize 12 model "free" x 116.0 y 168.5 ]
    LabelGraphics [ text "0..n" fontSize 12 model "free" x 77.0 y 145.5 ]
  ]
  edge [
    source 2
    target 1
    color "red"
    penwidth 3
    orthobendDemands "{&quot;bend_cost&quot;:3,&quot;min_length&quot;:70.0,&quot;source_port&quot;:&quot;out&quot;}"
    graphics [
      type "line"
      arrow "last" fill "#FF0000" width 3.0
      Line [
        point [ x 123.0 y 94.0 ]
        point [ x 193.0 y 94.0 ]
      ]
    ]
    edgeAnchor [ xSource 1.0 ySource 0.0 xTarget -1.0 yTarget 0.0 ]
  ]
  edge [
    source 2
    target 3
    orthobendDemands "{&quot;source_port&quot;:&quot;out&quot;}"
    graphics [
      type "line"
      arrow "last"
      Line [
        point [ x 123.0 y 94.0 ]
        point [ x 164.0 y 94.0 ]
        point [ x 164.0 y 229.0 ]
      ]
    ]
    edgeAnchor [ xSource 1.0 ySource 0.0 xTarget 0.0 yTarget 0.0 ]
  ]
  edge [
    source 3
    target 0
    style "dotted"
    orthobendDemands "{&quot;free&quot;:true}"
    graphics [
      type "line"
      arrow "last" style "dotted"
      Line [
        point [ x 164.0 y 229.0 ]
        point [ x 140.0 y 229.0 ]
      ]
    ]
    edgeAnchor [ xSource 0.0 ySource 0.0 xTarget 1.0 yTarget 0.0 ]
  ]
  edge [
    source 0
    target 4
    orthobendDemands "{&quot;target&quot;:&quot;1&quot;}"
    graphics [
      type "line"
      arrow "last"
      Line [
        point [ x 46.0 y 204.0 ]
        point [ x 46.0 y 180.0 ]
      ]
    ]
    edgeAnchor [ xSource -0.34285714285714286 ySource -1.0 xTarget -0.8592592592592593 yTarget 1.0 ]
  ]
]
