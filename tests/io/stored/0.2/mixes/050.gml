Creator "orthobend"
graph [
  directed 0
  groups "[]"
  orthobendDemands "{&quot;direction&quot;:&quot;right&quot;,&quot;sketch&quot;:true}"
  node [
    id 0
    label "0"
    orthobendDemands "{&quot;ports&quot;:[{&quot;id&quot;:&quot;0&quot;,&quot;side&quot;:[&quot;top&quot;],&quot;x&quot;:-2,&quot;y&quot;:-1.5},{&quot;id&quot;:&quot;1&quot;,&quot;side&quot;:[&quot;top&quot;,&quot;right&quot;],&quot;x&quot;:-1,&quot;y&quot;:-1.5},{&quot;id&quot;:&quot;2&quot;,&quot;side&quot;:[&quot;bottom&quot;],&quot;x&quot;:-1,&quot;y&quot;:1.5},{&quot;id&quot;:&quot;3&quot;,&quot;side&quot;:[&quot;top&quot;,&quot;bottom&quot;],&quot;x&quot;:0,&quot;y&quot;:-1.5},{&quot;id&quot;:&quot;4&quot;,&quot;side&quot;:[&quot;bottom&quot;],&quot;x&quot;:1,&quot;y&quot;:1.5},{&quot;id&quot;:&quot;5&quot;,&quot;x&quot;:1,&quot;y&quot;:-1.5}]}"
    graphics [ x 3.0 y 139.5 w 6.0 h 3.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "0" fontSize 2 anchor "c" ]
  ]
  node [
    id 1
    label "1"
    orthobendDemands "{&quot;ports&quot;:[{&quot;id&quot;:&quot;0&quot;,&quot;side&quot;:[&quot;top&quot;],&quot;x&quot;:0,&quot;y&quot;:0},{&quot;id&quot;:&quot;1&quot;,&quot;side&quot;:[&quot;right&quot;],&quot;x&quot;:0,&quot;y&quot;:0}]}"
    orthobendPoint 1
    graphics [ x 147.0 y 22.0 w 8.0 h 8.0 type "ellipse" fill "#E8F0FB" ]
    LabelGraphics [ text "1" fontSize 12 anchor "ne" ]
  ]
  node [
    id 2
    label "2"
    orthobendDemands "{&quot;ports&quot;:[{&quot;id&quot;:&quot;0&quot;,&quot;x&quot;:-42,&quot;y&quot;:-49},{&quot;id&quot;:&quot;1&quot;,&quot;x&quot;:-14,&quot;y&quot;:-49},{&quot;id&quot;:&quot;2&quot;,&quot;side&quot;:[&quot;top&quot;],&quot;x&quot;:13,&quot;y&quot;:-49},{&quot;id&quot;:&quot;3&quot;,&quot;side&quot;:[&quot;right&quot;],&quot;x&quot;:69,&quot;y&quot;:0},{&quot;id&quot;:&quot;4&quot;,&quot;side&quot;:[&quot;bottom&quot;],&quot;x&quot;:-23,&quot;y&quot;:49},{&quot;id&quot;:&quot;5&quot;,&quot;side&quot;:[&quot;bottom&quot;],&quot;x&quot;:23,&quot;y&quot;:49},{&quot;id&quot;:&quot;6&quot;,&quot;x&quot;:41,&quot;y&quot;:-49}]}"
    graphics [ x 281.0 y 254.0 w 138.0 h 98.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "2" fontSize 12 anchor "c" ]
  ]
  node [
    id 3
    label "3"
    orthobendDemands "{&quot;port_order&quot;:&quot;fixed&quot;,&quot;ports&quot;:[{&quot;id&quot;:&quot;0&quot;,&quot;side&quot;:[&quot;right&quot;],&quot;x&quot;:28.5,&quot;y&quot;:-11.5},{&quot;id&quot;:&quot;1&quot;,&quot;offset&quot;:2.0,&quot;side&quot;:[&quot;right&quot;],&quot;x&quot;:28.5,&quot;y&quot;:-10.5},{&quot;id&quot;:&quot;2&quot;,&quot;offset&quot;:20.0,&quot;x&quot;:28.5,&quot;y&quot;:7.5},{&quot;id&quot;:&quot;3&quot;,&quot;offset&quot;:51.0,&quot;side&quot;:[&quot;bottom&quot;],&quot;x&quot;:22.5,&quot;y&quot;:12.5},{&quot;id&quot;:&quot;4&quot;,&quot;offset&quot;:14.0,&quot;x&quot;:-14.5,&quot;y&quot;:12.5},{&quot;id&quot;:&quot;5&quot;,&quot;offset&quot;:1.0,&quot;x&quot;:-27.5,&quot;y&quot;:12.5},{&quot;id&quot;:&quot;6&quot;,&quot;offset&quot;:16.0,&quot;side&quot;:[&quot;left&quot;],&quot;x&quot;:-28.5,&quot;y&quot;:3.5}]}"
    graphics [ x 217.5 y 12.5 w 57.0 h 25.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "3" fontSize 12 anchor "c" ]
  ]
  node [
    id 4
    label "4"
    orthobendDemands "{&quot;port_order&quot;:&quot;fixed&quot;,&quot;ports&quot;:[{&quot;id&quot;:&quot;0&quot;,&quot;side&quot;:[&quot;top&quot;],&quot;x&quot;:0,&quot;y&quot;:0},{&quot;id&quot;:&quot;1&quot;,&quot;x&quot;:0,&quot;y&quot;:0},{&quot;id&quot;:&quot;2&quot;,&quot;x&quot;:0,&quot;y&quot;:0},{&quot;id&quot;:&quot;3&quot;,&quot;x&quot;:0,&quot;y&quot;:0}]}"
    orthobendPoint 1
    graphics [ x 281.0 y 139.0 w 8.0 h 8.0 type "ellipse" fill "#E8F0FB" ]
    LabelGraphics [ text "4" fontSize 12 anchor "ne" ]
  ]
  node [
    id 5
    label "5"
    orthobendDemands "{&quot;ports&quot;:[{&quot;id&quot;:&quot;0&quot;,&quot;side&quot;:[&quot;top&quot;],&quot;x&quot;:0,&quot;y&quot;:0},{&quot;id&quot;:&quot;1&quot;,&quot;side&quot;:[&quot;left&quot;],&quot;x&quot;:0,&quot;y&quot;:0}]}"
    orthobendPoint 1
    graphics [ x 301.0 y 185.0 w 8.0 h 8.0 type "ellipse" fill "#E8F0FB" ]
    LabelGraphics [ text "5" fontSize 12 anchor "ne" ]
  ]
  node [
    id 6
    label "6"
    orthobendDemands "{&quot;port_order&quot;:&quot;fixed&quot;,&quot;ports&quot;:[{&quot;id&quot;:&quot;0&quot;,&quot;side&quot;:[&quot;top&quot;,&quot;right&quot;],&quot;x&quot;:0,&quot;y&quot;:0},{&quot;id&quot;:&quot;1&quot;,&quot;side&quot;:[&quot;right&quot;],&quot;x&quot;:0,&quot;y&quot;:0},{&quot;id&quot;:&quot;2&quot;,&quot;side&quot;:[&quot;bottom&quot;],&quot;x&quot;:0,&quot;y&quot;:0}]}"
    orthobendPoint 1
    graphics [ x 281.0 y 185.0 w 8.0 h 8.0 type "ellipse" fill "#E8F0FB" ]
    LabelGraphics [ text "6" fontSize 12 anchor "ne" ]
  ]
  node [
    id 7
    label "7"
    ports "[]"
    graphics [ x 79.0 y 139.0 w 2.0 h 2.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "7" fontSize 1 anchor "c" ]
  ]
  node [
    id 8
    label "8"
    orthobendDemands "{&quot;port_order&quot;:&quot;fixed&quot;,&quot;ports&quot;:[{&quot;id&quot;:&quot;0&quot;,&quot;side&quot;:[&quot;top&quot;],&quot;x&quot;:0,&quot;y&quot;:0},{&quot;id&quot;:&quot;1&quot;,&quot;x&quot;:0,&quot;y&quot;:0},{&quot;id&quot;:&quot;2&quot;,&quot;side&quot;:[&quot;left&quot;],&quot;x&quot;:0,&quot;y&quot;:0}]}"
    orthobendPoint 1
    graphics [ x 148.0 y 159.0 w 8.0 h 8.0 type "ellipse" fill "#E8F0FB" ]
    LabelGraphics [ text "8" fontSize 12 anchor "ne" ]
  ]
  node [
    id 9
    label "9"
    orthobendDemands "{&quot;ports&quot;:[{&quot;id&quot;:&quot;0&quot;,&quot;offset&quot;:35.0,&quot;side&quot;:[&quot;top&quot;],&quot;x&quot;:-25.5,&quot;y&quot;:-88.5},{&quot;id&quot;:&quot;1&quot;,&quot;offset&quot;:82.0,&quot;x&quot;:21.5,&quot;y&quot;:-88.5},{&quot;id&quot;:&quot;2&quot;,&quot;offset&quot;:96.0,&quot;side&quot;:[&quot;top&quot;],&quot;x&quot;:35.5,&quot;y&quot;:-88.5},{&quot;id&quot;:&quot;3&quot;,&quot;offset&quot;:55.0,&quot;side&quot;:[&quot;right&quot;],&quot;x&quot;:60.5,&quot;y&quot;:-33.5},{&quot;id&quot;:&quot;4&quot;,&quot;offset&quot;:122.0,&quot;side&quot;:[&quot;right&quot;],&quot;x&quot;:60.5,&quot;y&quot;:33.5},{&quot;id&quot;:&quot;5&quot;,&quot;side&quot;:[&quot;right&quot;],&quot;x&quot;:60.5,&quot;y&quot;:60.5},{&quot;id&quot;:&quot;6&quot;,&quot;offset&quot;:90.0,&quot;side&quot;:[&quot;bottom&quot;],&quot;x&quot;:29.5,&quot;y&quot;:88.5},{&quot;id&quot;:&quot;7&quot;,&quot;offset&quot;:61.0,&quot;side&quot;:[&quot;left&quot;],&quot;x&quot;:-60.5,&quot;y&quot;:-27.5}]}"
    graphics [ x 60.5 y 296.5 w 121.0 h 177.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "9" fontSize 12 anchor "c" ]
  ]
  node [
    id 10
    label "10"
    orthobendDemands "{&quot;ports&quot;:[{&quot;id&quot;:&quot;0&quot;,&quot;side&quot;:[&quot;top&quot;,&quot;bottom&quot;],&quot;x&quot;:18,&quot;y&quot;:-30.5},{&quot;id&quot;:&quot;1&quot;,&quot;offset&quot;:4.0,&quot;side&quot;:[&quot;right&quot;],&quot;x&quot;:20,&quot;y&quot;:-26.5},{&quot;id&quot;:&quot;2&quot;,&quot;offset&quot;:39.0,&quot;side&quot;:[&quot;right&quot;,&quot;bottom&quot;],&quot;x&quot;:20,&quot;y&quot;:8.5},{&quot;id&quot;:&quot;3&quot;,&quot;offset&quot;:42.0,&quot;side&quot;:[&quot;top&quot;,&quot;right&quot;],&quot;x&quot;:20,&quot;y&quot;:11.5},{&quot;id&quot;:&quot;4&quot;,&quot;offset&quot;:38.0,&quot;x&quot;:18,&quot;y&quot;:-30.5},{&quot;id&quot;:&quot;5&quot;,&quot;x&quot;:19,&quot;y&quot;:-30.5}]}"
    graphics [ x 20.0 y 30.5 w 40.0 h 61.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "10" fontSize 12 anchor "c" ]
  ]
  node [
    id 11
    label "11"
    orthobendDemands "{&quot;ports&quot;:[{&quot;id&quot;:&quot;0&quot;,&quot;side&quot;:[&quot;top&quot;,&quot;left&quot;],&quot;x&quot;:0,&quot;y&quot;:0},{&quot;id&quot;:&quot;1&quot;,&quot;x&quot;:0,&quot;y&quot;:0},{&quot;id&quot;:&quot;2&quot;,&quot;side&quot;:[&quot;left&quot;],&quot;x&quot;:0,&quot;y&quot;:0}]}"
    orthobendPoint 1
    graphics [ x 127.0 y 140.0 w 8.0 h 8.0 type "ellipse" fill "#E8F0FB" ]
    LabelGraphics [ text "11" fontSize 12 anchor "ne" ]
  ]
  node [
    id 12
    label "12"
    orthobendDemands "{&quot;ports&quot;:[{&quot;id&quot;:&quot;0&quot;,&quot;side&quot;:[&quot;top&quot;],&quot;x&quot;:0,&quot;y&quot;:-24},{&quot;id&quot;:&quot;1&quot;,&quot;side&quot;:[&quot;right&quot;,&quot;bottom&quot;],&quot;x&quot;:30,&quot;y&quot;:0}]}"
    graphics [ x 217.0 y 139.0 w 60.0 h 48.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "12" fontSize 12 anchor "c" ]
  ]
  node [
    id 13
    label "13"
    orthobendDemands "{&quot;port_order&quot;:&quot;fixed&quot;,&quot;ports&quot;:[{&quot;id&quot;:&quot;0&quot;,&quot;side&quot;:[&quot;top&quot;],&quot;x&quot;:0,&quot;y&quot;:-1}]}"
    graphics [ x 148.0 y 1.0 w 4.0 h 2.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "13" fontSize 1 anchor "c" ]
  ]
  node [
    id 14
    label "14"
    orthobendDemands "{&quot;ports&quot;:[{&quot;id&quot;:&quot;0&quot;,&quot;side&quot;:[&quot;top&quot;],&quot;x&quot;:-32.5,&quot;y&quot;:-37.5},{&quot;id&quot;:&quot;1&quot;,&quot;side&quot;:[&quot;top&quot;],&quot;x&quot;:-16.5,&quot;y&quot;:-37.5},{&quot;id&quot;:&quot;2&quot;,&quot;side&quot;:[&quot;top&quot;],&quot;x&quot;:-0.5,&quot;y&quot;:-37.5},{&quot;id&quot;:&quot;3&quot;,&quot;x&quot;:15.5,&quot;y&quot;:-37.5},{&quot;id&quot;:&quot;4&quot;,&quot;side&quot;:[&quot;top&quot;,&quot;bottom&quot;],&quot;x&quot;:31.5,&quot;y&quot;:-37.5},{&quot;id&quot;:&quot;5&quot;,&quot;side&quot;:[&quot;bottom&quot;,&quot;left&quot;],&quot;x&quot;:-0.5,&quot;y&quot;:37.5}]}"
    graphics [ x 313.5 y 37.5 w 95.0 h 75.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "14" fontSize 12 anchor "c" ]
  ]
  node [
    id 15
    label "15"
    orthobendDemands "{&quot;port_order&quot;:&quot;fixed&quot;,&quot;ports&quot;:[{&quot;id&quot;:&quot;0&quot;,&quot;x&quot;:0,&quot;y&quot;:0},{&quot;id&quot;:&quot;1&quot;,&quot;x&quot;:0,&quot;y&quot;:0},{&quot;id&quot;:&quot;2&quot;,&quot;side&quot;:[&quot;bottom&quot;,&quot;left&quot;],&quot;x&quot;:0,&quot;y&quot;:0}]}"
    orthobendPoint 1
    graphics [ x 147.0 y 139.0 w 8.0 h 8.0 type "ellipse" fill "#E8F0FB" ]
    LabelGraphics [ text "15" fontSize 12 anchor "ne" ]
  ]
  node [
    id 16
    label "16"
    orthobendDemands "{&quot;port_order&quot;:&quot;fixed&quot;,&quot;ports&quot;:[{&quot;id&quot;:&quot;0&quot;,&quot;side&quot;:[&quot;top&quot;],&quot;x&quot;:0,&quot;y&quot;:0},{&quot;id&quot;:&quot;1&quot;,&quot;side&quot;:[&quot;bottom&quot;],&quot;x&quot;:0,&quot;y&quot;:0}]}"
    orthobendPoint 1
    graphics [ x 167.0 y 139.0 w 8.0 h 8.0 type "ellipse" fill "#E8F0FB" ]
    LabelGraphics [ text "16" fontSize 12 anchor "ne" ]
  ]
  node [
    id 17
    label "17"
    orthobendDemands "{&quot;labels&quot;:[{&quot;height&quot;:16,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:56,&quot;x&quot;:-51,&quot;y&quot;:-22},{&quot;height&quot;:18.5,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:42,&quot;x&quot;:9,&quot;y&quot;:-25}],&quot;port_order&quot;:&quot;fixed&quot;,&quot;ports&quot;:[{&quot;id&quot;:&quot;0&quot;,&quot;side&quot;:[&quot;top&quot;],&quot;x&quot;:0,&quot;y&quot;:-3},{&quot;id&quot;:&quot;1&quot;,&quot;side&quot;:[&quot;right&quot;],&quot;x&quot;:9,&quot;y&quot;:0},{&quot;id&quot;:&quot;2&quot;,&quot;side&quot;:[&quot;top&quot;,&quot;bottom&quot;],&quot;x&quot;:0,&quot;y&quot;:3},{&quot;id&quot;:&quot;3&quot;,&quot;x&quot;:-9,&quot;y&quot;:0}]}"
    graphics [ x 77.0 y 185.0 w 18.0 h 6.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "17" fontSize 4 anchor "c" ]
  ]
  node [
    id 18
    label "18"
    orthobendDemands "{&quot;ports&quot;:[{&quot;id&quot;:&quot;0&quot;,&quot;side&quot;:[&quot;top&quot;,&quot;right&quot;],&quot;x&quot;:0,&quot;y&quot;:0},{&quot;id&quot;:&quot;1&quot;,&quot;side&quot;:[&quot;right&quot;],&quot;x&quot;:0,&quot;y&quot;:0},{&quot;id&quot;:&quot;2&quot;,&quot;side&quot;:[&quot;bottom&quot;],&quot;x&quot;:0,&quot;y&quot;:0}]}"
    orthobendPoint 1
    graphics [ x 147.0 y 115.0 w 8.0 h 8.0 type "ellipse" fill "#E8F0FB" ]
    LabelGraphics [ text "18" fontSize 12 anchor "ne" ]
  ]
  node [
    id 19
    label "19"
    orthobendDemands "{&quot;labels&quot;:[{&quot;height&quot;:3,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:2,&quot;x&quot;:-1.5,&quot;y&quot;:-18}],&quot;port_order&quot;:&quot;fixed&quot;,&quot;ports&quot;:[{&quot;id&quot;:&quot;0&quot;,&quot;side&quot;:[&quot;top&quot;],&quot;x&quot;:-9.5,&quot;y&quot;:-12},{&quot;id&quot;:&quot;1&quot;,&quot;side&quot;:[&quot;top&quot;],&quot;x&quot;:-0.5,&quot;y&quot;:-12},{&quot;id&quot;:&quot;2&quot;,&quot;side&quot;:[&quot;top&quot;],&quot;x&quot;:8.5,&quot;y&quot;:-12},{&quot;id&quot;:&quot;3&quot;,&quot;side&quot;:[&quot;right&quot;],&quot;x&quot;:18.5,&quot;y&quot;:0},{&quot;id&quot;:&quot;4&quot;,&quot;x&quot;:-0.5,&quot;y&quot;:12},{&quot;id&quot;:&quot;5&quot;,&quot;side&quot;:[&quot;left&quot;],&quot;x&quot;:-18.5,&quot;y&quot;:4},{&quot;id&quot;:&quot;6&quot;,&quot;side&quot;:[&quot;bottom&quot;,&quot;left&quot;],&quot;x&quot;:-18.5,&quot;y&quot;:-4}]}"
    graphics [ x 78.5 y 22.0 w 37.0 h 24.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "19" fontSize 12 anchor "c" ]
  ]
  node [
    id 20
    label "20"
    orthobendDemands "{&quot;labels&quot;:[{&quot;height&quot;:19,&quot;hidden&quot;:true,&quot;text&quot;:&quot;&quot;,&quot;width&quot;:48.3,&quot;x&quot;:-24,&quot;y&quot;:-22}],&quot;ports&quot;:[{&quot;id&quot;:&quot;0&quot;,&quot;x&quot;:0,&quot;y&quot;:0},{&quot;id&quot;:&quot;1&quot;,&quot;side&quot;:[&quot;top&quot;,&quot;right&quot;],&quot;x&quot;:0,&quot;y&quot;:0},{&quot;id&quot;:&quot;2&quot;,&quot;side&quot;:[&quot;bottom&quot;],&quot;x&quot;:0,&quot;y&quot;:0},{&quot;id&quot;:&quot;3&quot;,&quot;x&quot;:0,&quot;y&quot;:0}]}"
    orthobendPoint 1
    graphics [ x 147.0 y 67.0 w 8.0 h 8.0 type "ellipse" fill "#E8F0FB" ]
    LabelGraphics [ text "20" fontSize 12 anchor "ne" ]
  ]
  node [
    id 21
    label "21"
    orthobendDemands "{&quot;port_order&quot;:&quot;fixed&quot;,&quot;ports&quot;:[{&quot;id&quot;:&quot;0&quot;,&quot;side&quot;:[&quot;right&quot;],&quot;x&quot;:25,&quot;y&quot;:-11},{&quot;id&quot;:&quot;1&quot;,&quot;side&quot;:[&quot;right&quot;],&quot;x&quot;:25,&quot;y&quot;:0},{&quot;id&quot;:&quot;2&quot;,&quot;side&quot;:[&quot;right&quot;],&quot;x&quot;:25,&quot;y&quot;:10},{&quot;id&quot;:&quot;3&quot;,&quot;side&quot;:[&quot;bottom&quot;,&quot;left&quot;],&quot;x&quot;:12,&quot;y&quot;:21},{&quot;id&quot;:&quot;4&quot;,&quot;side&quot;:[&quot;bottom&quot;],&quot;x&quot;:0,&quot;y&quot;:21},{&quot;id&quot;:&quot;5&quot;,&quot;side&quot;:[&quot;bottom&quot;],&quot;x&quot;:-13,&quot;y&quot;:21},{&quot;id&quot;:&quot;6&quot;,&quot;side&quot;:[&quot;left&quot;],&quot;x&quot;:-25,&quot;y&quot;:0}]}"
    graphics [ x 332.0 y 116.0 w 50.0 h 42.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "21" fontSize 12 anchor "c" ]
  ]
  node [
    id 22
    label "22"
    orthobendDemands "{&quot;ports&quot;:[{&quot;id&quot;:&quot;0&quot;,&quot;side&quot;:[&quot;top&quot;],&quot;x&quot;:-17.5,&quot;y&quot;:-19},{&quot;id&quot;:&quot;1&quot;,&quot;side&quot;:[&quot;top&quot;],&quot;x&quot;:-8.5,&quot;y&quot;:-19},{&quot;id&quot;:&quot;2&quot;,&quot;side&quot;:[&quot;top&quot;],&quot;x&quot;:-0.5,&quot;y&quot;:-19},{&quot;id&quot;:&quot;3&quot;,&quot;x&quot;:8.5,&quot;y&quot;:-19},{&quot;id&quot;:&quot;4&quot;,&quot;x&quot;:16.5,&quot;y&quot;:-19},{&quot;id&quot;:&quot;5&quot;,&quot;side&quot;:[&quot;bottom&quot;,&quot;left&quot;],&quot;x&quot;:-0.5,&quot;y&quot;:19},{&quot;id&quot;:&quot;6&quot;,&quot;side&quot;:[&quot;left&quot;],&quot;x&quot;:-25.5,&quot;y&quot;:0}]}"
    graphics [ x 166.5 y 227.0 w 51.0 h 38.0 type "rectangle" fill "#E8F0FB" ]
    LabelGraphics [ text "22" fontSize 12 anchor "c" ]
  ]
  node [
    id 23
    label "23"
    orthobendDemands "{&quot;port_order&quot;:&quot;fixed&quot;,&quot;ports&quot;:[{&quot;id&quot;:&quot;0&quot;,&quot;side&quot;:[&quot;top&quot;],&quot;x&quot;:0,&quot;y&quot;:0},{&quot;id&quot;:&quot;1&quot;,&quot;side&quot;:[&quot;right&quot;,&quot;bottom&quot;],&quot;x&quot;:0,&quot;y&quot;:0}]}"
    orthobendPoint 1
    graphics [ x 281.0 y 115.0 w 8.0 h 8.0 type "ellipse" fill "#E8F0FB" ]
    LabelGraphics [ text "23" fontSize 12 anchor "ne" ]
  ]
  edge [
    source 2
    target 6
    orthobendDemands "{&quot;bend_cost&quot;:2,&quot;target_port&quot;:&quot;2&quot;}"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 281.0 y 205.0 ]
        point [ x 281.0 y 185.0 ]
      ]
    ]
    edgeAnchor [ xSource 0.0 ySource -1.0 xTarget 0.0 yTarget 0.0 ]
  ]
  edge [
    source 11
    target 23
    orthobendDemands "{&quot;bend_cost&quot;:5,&quot;source_port&quot;:&quot;1&quot;,&quot;target_port&quot;:&quot;0&quot;}"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 127.0 y 140.0 ]
        point [ x 127.0 y 95.0 ]
        point [ x 281.0 y 95.0 ]
        point [ x 281.0 y 115.0 ]
      ]
    ]
  ]
  edge [
    source 4
    target 23
    orthobendDemands "{&quot;source_port&quot;:&quot;0&quot;,&quot;straight&quot;:true}"
    graphics [
      type "line"
      arrow "none"
      Line [
        point [ x 281.0 y 139.0 ]
        point [ x 281.0 y 115.0 ]
      ]
    ]
  ]
]
