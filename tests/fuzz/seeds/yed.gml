Creator "x" graph [ directed 1 spacing 5
node [ id 0 graphics [ x 0 y 0 w 30 h 20 ] LabelGraphics [ text "a&amp;" ] k [ z 1 z 2.5 ] ]
node [ id 1 label "b" x 50 y 40 ] node [ id 2 isGroup 1 ] node [ id 3 ]
edge [ source 0 target 1 graphics [ arrow "both" Line [ point [ x 0 y 0 ] point [ x 50 y 0 ] point [ x 50 y 40 ] ] ] edgeAnchor [ xSource 1 ] ]
edge [ source 1 target 1 ] edge [ source 1 target 3 ] edge [ source 3 target 0 ] ]
