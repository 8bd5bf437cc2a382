graph [ node [ id 0 isGroup 1 label "G" ] node [ id 1 gid 0 label "<html><b>a</b>" tags "_networkx_list_start" tags "x" ]
node [ id 2 name "b" w NAN graphics [ type "diamond" w 40 h 40 ] LabelGraphics [ text "b" ] LabelGraphics [ text "c" anchor "n" ] ] node [ id 3 ]
edge [ source 1 target 2 label "l" graphics [ targetArrow "white_delta" style "dashed" ] ] edge [ source 2 target 0 ] ]
rootcluster [ cluster [ id 5 vertex "3" ] ]
