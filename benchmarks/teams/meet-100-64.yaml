# lariat generate meet --agents 100 --size 64 --seed 1
# verdict: plan
workspace:
  grid: |
    .......@......@.............@....@...@..........@...@..@@@......
    ...@......................@................@............@.......
    ...............@...........@....@..@..@....@...........@.@.....@
    ...............@..........@....@..........@....................@
    ........@@..........@........@...@..........@.....@@......@.@@..
    @......................@.......@................................
    .............@.@.@@@..@...........................@@.....@..@...
    ...........@..@....................@.@...@..............@.......
    ..........@....@....@..............@.......................@....
    .@...............@....@....@.@........@.........................
    ....................@....@...@....@........@......@.......@....@
    .@....@........@..@@..@...............................@.........
    @......@......@.....@.......................@@.@......@.....@...
    .........................@..@.........@....@@.@.................
    .....................@......@.......@.........................@.
    ................@@@@..@..........@..........@......@....@......@
    @.........@.........@..........@................................
    @.@@...@...@@........@...@..@.@..............@..@.....@..@......
    .........@.@@@@......@......@........@................@.......@.
    .@..@.....@..........@.........@......@...@..............@..@...
    ...@@.@.........................@.....@@..@..@..@.............@.
    ......@......................@.....@...............@............
    .@.@...............@.............@..@@....@.@........@.....@....
    ..@.........@.................@..@.@.....@................@.....
    .......@...@.......@....@..............@...........@.....@......
    ........@......@..@....@.@.............@.@..@....@..@...@..@....
    ..@.@@..............@@.@........@.@@.@.....................@@.@.
    .........................@......@.@@....................@.......
    ........@......@.....@....@.........@........@.......@..........
    .@..@..@...@.@........@...........@..@........@..@.@...@........
    .....@.............................@...........@...@............
    ....@.......@.@@.........@...@................@............@....
    .......................@...........@@..@.......@.....@..........
    ..@.........................@............@..........@@@.........
    ..............@........@......@......@.........@.....@........@.
    .....@...........@@.......@........................@.@@.........
    .@.........@.......@.......@............................@...@...
    ................@.@......@..@........@.....@.......@...@........
    .................................@......@..................@....
    .@.................@...@....@.......@......@........@...........
    ...................................@@...............@...@@.....@
    @..@.......@..@.....@......@@.@....@....................@.......
    ..@.@..@.@........@..........@..@@....@@@.....@...........@..@..
    .....@.@...@.............@.@.....@...........................@..
    ...............@@..........@..........@..@.......@...@...@......
    ..........@......................................@..............
    .@...........@.......@........@............@.....@..............
    @....@@..@......................@......................@.@..@...
    .................@.@...@@..@..............@..@...@.@..........@.
    .....@..@.@......@....@.@.......@....@.@@.........@.@..@.....@.@
    .......@.....@......@....................@...................@..
    @.....@..@..@..........@..@.....@@.......................@......
    ........@.@@..........................@@..@.....@@...@.........@
    ..@............@..........@....@.........@...............@..@...
    ...@....@..@.................@.........@.....@.......@......@..@
    .....@.........@........................................@.......
    ...............@.........@...................@..............@...
    ...............@.@.......@...@.@.......@.....@......@...........
    ...@.........@.........@...........................@..........@.
    ..@.........................@@......@...@......................@
    ..........@...........................@........@....@...........
    @...........@@..@..............@..........@........@...@........
    ...@.............@..........@...@.@...@.@.........@......@...@..
    ..............@.@............................@...............@..
  moves: {up: 1, right: 1, down: 2, left: 2}
  wait: 1
  labels: {A: [[36, 56]], B: [[29, 14]]}
agents:
  r1:
    start: [40, 26]
    labels: {charger: [[14, 46]]}
    task: F[0,94] charger
  r2:
    start: [5, 52]
    speed: 0.5
    labels: {charger: [[9, 40]]}
    task: F[0,34] charger
  r3:
    start: [5, 15]
    labels: {charger: [[58, 40]]}
    task: F[0,105] charger
  r4:
    start: [4, 56]
    speed: 0.5
    labels: {charger: [[1, 55]]}
    task: F[0,16] charger
  r5:
    start: [54, 5]
    labels: {charger: [[28, 16]]}
    task: F[0,76] charger
  r6:
    start: [57, 22]
    speed: 0.5
    labels: {charger: [[38, 43]]}
    task: F[0,162] charger
  r7:
    start: [18, 31]
    labels: {charger: [[49, 36]]}
    task: F[0,43] charger
  r8:
    start: [31, 29]
    speed: 0.5
    labels: {charger: [[35, 56]]}
    task: F[0,118] charger
  r9:
    start: [56, 23]
    labels: {charger: [[63, 39]]}
    task: F[0,44] charger
  r10:
    start: [50, 8]
    speed: 0.5
    labels: {charger: [[16, 1]]}
    task: F[0,152] charger
  r11:
    start: [58, 3]
    labels: {charger: [[4, 40]]}
    task: F[0,184] charger
  r12:
    start: [59, 15]
    speed: 0.5
    labels: {charger: [[26, 60]]}
    task: F[0,314] charger
  r13:
    start: [42, 9]
    labels: {charger: [[36, 25]]}
    task: F[0,46] charger
  r14:
    start: [3, 0]
    speed: 0.5
    labels: {charger: [[5, 13]]}
    task: F[0,58] charger
  r15:
    start: [47, 55]
    labels: {charger: [[7, 21]]}
    task: F[0,116] charger
  r16:
    start: [54, 26]
    speed: 0.5
    labels: {charger: [[60, 3]]}
    task: F[0,60] charger
  r17:
    start: [12, 36]
    labels: {charger: [[36, 38]]}
    task: F[0,33] charger
  r18:
    start: [27, 16]
    speed: 0.5
    labels: {charger: [[18, 39]]}
    task: F[0,130] charger
  r19:
    start: [59, 40]
    labels: {charger: [[24, 46]]}
    task: F[0,84] charger
  r20:
    start: [62, 60]
    speed: 0.5
    labels: {charger: [[46, 34]]}
    task: F[0,118] charger
  r21:
    start: [28, 56]
    labels: {charger: [[36, 17]]}
    task: F[0,49] charger
  r22:
    start: [11, 51]
    speed: 0.5
    labels: {charger: [[57, 42]]}
    task: F[0,112] charger
  r23:
    start: [40, 41]
    labels: {charger: [[20, 32]]}
    task: F[0,51] charger
  r24:
    start: [38, 40]
    speed: 0.5
    labels: {charger: [[10, 61]]}
    task: F[0,198] charger
  r25:
    start: [38, 26]
    labels: {charger: [[8, 38]]}
    task: F[0,86] charger
  r26:
    start: [33, 47]
    speed: 0.5
    labels: {charger: [[21, 12]]}
    task: F[0,120] charger
  r27:
    start: [60, 0]
    labels: {charger: [[9, 57]]}
    task: F[0,218] charger
  r28:
    start: [20, 36]
    speed: 0.5
    labels: {charger: [[8, 13]]}
    task: F[0,96] charger
  r29:
    start: [52, 3]
    labels: {charger: [[9, 2]]}
    task: F[0,98] charger
  r30:
    start: [59, 16]
    speed: 0.5
    labels: {charger: [[63, 6]]}
    task: F[0,30] charger
  r31:
    start: [16, 10]
    labels: {charger: [[60, 23]]}
    task: F[0,72] charger
  r32:
    start: [23, 45]
    speed: 0.5
    labels: {charger: [[12, 3]]}
    task: F[0,130] charger
  r33:
    start: [55, 15]
    labels: {charger: [[53, 47]]}
    task: F[0,73] charger
  r34:
    start: [58, 17]
    speed: 0.5
    labels: {charger: [[32, 63]]}
    task: F[0,290] charger
  r35:
    start: [3, 46]
    labels: {charger: [[17, 60]]}
    task: F[0,44] charger
  r36:
    start: [25, 47]
    speed: 0.5
    labels: {charger: [[45, 45]]}
    task: F[0,46] charger
  r37:
    start: [53, 16]
    labels: {charger: [[50, 14]]}
    task: F[0,10] charger
  r38:
    start: [8, 37]
    speed: 0.5
    labels: {charger: [[23, 17]]}
    task: F[0,72] charger
  r39:
    start: [30, 11]
    labels: {charger: [[44, 54]]}
    task: F[0,102] charger
  r40:
    start: [17, 23]
    speed: 0.5
    labels: {charger: [[3, 11]]}
    task: F[0,82] charger
  r41:
    start: [58, 28]
    labels: {charger: [[47, 35]]}
    task: F[0,38] charger
  r42:
    start: [12, 38]
    speed: 0.5
    labels: {charger: [[54, 60]]}
    task: F[0,174] charger
  r43:
    start: [32, 48]
    labels: {charger: [[7, 39]]}
    task: F[0,61] charger
  r44:
    start: [43, 60]
    speed: 0.5
    labels: {charger: [[50, 41]]}
    task: F[0,54] charger
  r45:
    start: [63, 23]
    labels: {charger: [[5, 39]]}
    task: F[0,150] charger
  r46:
    start: [15, 19]
    speed: 0.5
    labels: {charger: [[0, 9]]}
    task: F[0,82] charger
  r47:
    start: [56, 51]
    labels: {charger: [[40, 34]]}
    task: F[0,51] charger
  r48:
    start: [36, 3]
    speed: 0.5
    labels: {charger: [[7, 32]]}
    task: F[0,234] charger
  r49:
    start: [51, 47]
    labels: {charger: [[55, 25]]}
    task: F[0,31] charger
  r50:
    start: [5, 5]
    speed: 0.5
    labels: {charger: [[61, 26]]}
    task: F[0,198] charger
  r51:
    start: [31, 47]
    labels: {charger: [[18, 20]]}
    task: F[0,55] charger
  r52:
    start: [58, 34]
    speed: 0.5
    labels: {charger: [[10, 7]]}
    task: F[0,254] charger
  r53:
    start: [28, 36]
    labels: {charger: [[24, 63]]}
    task: F[0,67] charger
  r54:
    start: [27, 34]
    speed: 0.5
    labels: {charger: [[48, 62]]}
    task: F[0,156] charger
  r55:
    start: [43, 33]
    labels: {charger: [[53, 53]]}
    task: F[0,52] charger
  r56:
    start: [63, 29]
    speed: 0.5
    labels: {charger: [[51, 22]]}
    task: F[0,64] charger
  r57:
    start: [61, 15]
    labels: {charger: [[55, 57]]}
    task: F[0,98] charger
  r58:
    start: [17, 42]
    speed: 0.5
    labels: {charger: [[14, 10]]}
    task: F[0,84] charger
  r59:
    start: [19, 2]
    labels: {charger: [[23, 2]]}
    task: F[0,6] charger
  r60:
    start: [21, 2]
    speed: 0.5
    labels: {charger: [[37, 42]]}
    task: F[0,194] charger
  r61:
    start: [15, 13]
    labels: {charger: [[58, 52]]}
    task: F[0,123] charger
  r62:
    start: [46, 45]
    speed: 0.5
    labels: {charger: [[10, 2]]}
    task: F[0,232] charger
  r63:
    start: [47, 58]
    labels: {charger: [[17, 7]]}
    task: F[0,113] charger
  r64:
    start: [53, 57]
    speed: 0.5
    labels: {charger: [[31, 0]]}
    task: F[0,204] charger
  r65:
    start: [40, 43]
    labels: {charger: [[24, 54]]}
    task: F[0,56] charger
  r66:
    start: [20, 9]
    speed: 0.5
    labels: {charger: [[19, 46]]}
    task: F[0,172] charger
  r67:
    start: [29, 60]
    labels: {charger: [[55, 44]]}
    task: F[0,44] charger
  r68:
    start: [62, 5]
    speed: 0.5
    labels: {charger: [[42, 18]]}
    task: F[0,134] charger
  r69:
    start: [22, 32]
    labels: {charger: [[46, 44]]}
    task: F[0,50] charger
  r70:
    start: [29, 20]
    speed: 0.5
    labels: {charger: [[37, 60]]}
    task: F[0,178] charger
  r71:
    start: [14, 37]
    labels: {charger: [[49, 42]]}
    task: F[0,50] charger
  r72:
    start: [52, 52]
    speed: 0.5
    labels: {charger: [[49, 26]]}
    task: F[0,72] charger
  r73:
    start: [7, 36]
    labels: {charger: [[58, 56]]}
    task: F[0,93] charger
  r74:
    start: [56, 62]
    speed: 0.5
    labels: {charger: [[51, 62]]}
    task: F[0,22] charger
  r75:
    start: [19, 1]
    labels: {charger: [[7, 13]]}
    task: F[0,50] charger
  r76:
    start: [33, 2]
    speed: 0.5
    labels: {charger: [[42, 6]]}
    task: F[0,36] charger
  r77:
    start: [21, 47]
    labels: {charger: [[44, 42]]}
    task: F[0,30] charger
  r78:
    start: [37, 27]
    speed: 0.5
    labels: {charger: [[55, 55]]}
    task: F[0,150] charger
  r79:
    start: [2, 8]
    labels: {charger: [[53, 8]]}
    task: F[0,62] charger
  r80:
    start: [46, 46]
    speed: 0.5
    labels: {charger: [[21, 41]]}
    task: F[0,112] charger
  r81:
    start: [31, 12]
    labels: {charger: [[38, 27]]}
    task: F[0,39] charger
  r82:
    start: [50, 19]
    speed: 0.5
    labels: {charger: [[57, 46]]}
    task: F[0,124] charger
  r83:
    start: [60, 30]
    labels: {charger: [[17, 53]]}
    task: F[0,134] charger
  r84:
    start: [26, 12]
    speed: 0.5
    labels: {charger: [[30, 9]]}
    task: F[0,16] charger
  r85:
    start: [56, 19]
    labels: {charger: [[54, 14]]}
    task: F[0,11] charger
  r86:
    start: [58, 36]
    speed: 0.5
    labels: {charger: [[55, 41]]}
    task: F[0,34] charger
  r87:
    start: [8, 3]
    labels: {charger: [[45, 10]]}
    task: F[0,56] charger
  r88:
    start: [58, 41]
    speed: 0.5
    labels: {charger: [[3, 49]]}
    task: F[0,254] charger
  r89:
    start: [27, 24]
    labels: {charger: [[10, 63]]}
    task: F[0,114] charger
  r90:
    start: [54, 46]
    speed: 0.5
    labels: {charger: [[7, 41]]}
    task: F[0,206] charger
  r91:
    start: [42, 0]
    labels: {charger: [[17, 47]]}
    task: F[0,146] charger
  r92:
    start: [41, 45]
    speed: 0.5
    labels: {charger: [[59, 41]]}
    task: F[0,46] charger
  r93:
    start: [61, 28]
    labels: {charger: [[52, 58]]}
    task: F[0,80] charger
  r94:
    start: [18, 59]
    speed: 0.5
    labels: {charger: [[13, 12]]}
    task: F[0,116] charger
  r95:
    start: [22, 24]
    labels: {charger: [[11, 5]]}
    task: F[0,43] charger
  r96:
    start: [14, 17]
    speed: 0.5
    labels: {charger: [[41, 32]]}
    task: F[0,116] charger
  r97:
    start: [30, 54]
    labels: {charger: [[41, 38]]}
    task: F[0,29] charger
  r98:
    start: [4, 37]
    speed: 0.5
    labels: {charger: [[57, 28]]}
    task: F[0,132] charger
  r99:
    start: [12, 59]
    labels: {charger: [[50, 30]]}
    task: F[0,69] charger
  r100:
    start: [21, 50]
    speed: 0.5
    labels: {charger: [[60, 21]]}
    task: F[0,138] charger
team: F[0,424] (all.A | all.B)
