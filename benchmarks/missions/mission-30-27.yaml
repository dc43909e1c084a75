# lariat generate mission --agents 30 --size 27 --seed 3
# verdict: plan
workspace:
  grid: |
    ...@.@.....................
    ...........@......@........
    ............@..........@...
    .@..........@...........@..
    .@................@.....@..
    ...@....@......@.........@.
    .....@..@@........@...@...@
    ..@..............@.@@..@@..
    ........@@..@@.@@...@......
    ......@..@............@....
    ...@....@....@.....@......@
    .......@@........@.........
    ....@..@..@.@.@............
    ....................@.@.@..
    ......@............@.......
    .....@..............@......
    ...........................
    .....@.........@..@@.......
    .@.................@.......
    ............@........@.....
    .....@...@.................
    ................@@..@@...@.
    ..@........@........@@.....
    ......@................@...
    ........@@.@.@...........@.
    .......@...................
    @.@...............@@.......
  wait: 1
  labels:
    zone1: [[22, 24], [21, 25], [22, 25], [23, 25], [22, 26]]
    zone2: [[23, 9], [22, 10], [23, 10], [24, 10], [23, 11]]
    spot3: [[14, 14]]
    spot4: [[9, 13]]
    spot5: [[19, 8]]
    spot6: [[9, 14]]
    spot7: [[14, 8]]
    spot8: [[14, 5]]
    spot9: [[10, 3]]
    zone10: [[6, 12], [5, 13], [6, 13], [7, 13]]
    spot11: [[3, 19]]
    spot12: [[26, 15]]
    spot13: [[10, 14]]
    spot14: [[10, 15]]
    spot15: [[19, 0]]
    zone16: [[16, 3], [15, 4], [16, 4], [17, 4], [16, 5]]
    spot17: [[0, 6]]
    spot18: [[15, 16]]
    zone19: [[2, 8], [1, 9], [2, 9], [3, 9], [2, 10]]
    spot20: [[3, 6]]
    spot21: [[7, 5]]
    spot22: [[16, 14]]
    spot23: [[14, 6]]
    spot24: [[16, 15]]
    spot25: [[19, 15]]
    zone26: [[18, 15], [19, 15], [19, 16]]
    spot27: [[8, 26]]
    spot28: [[2, 18]]
    zone29: [[16, 9], [15, 10], [16, 10], [17, 10], [16, 11]]
    spot30: [[10, 17]]
    spot31: [[10, 25]]
    zone32: [[6, 10], [5, 11], [6, 11], [6, 12]]
    spot33: [[12, 9]]
    zone34: [[7, 15], [6, 16], [7, 16], [8, 16], [7, 17]]
    spot35: [[13, 4]]
    spot36: [[26, 25]]
    zone37: [[22, 20], [22, 21], [23, 21], [22, 22]]
    spot38: [[19, 9]]
    spot39: [[7, 4]]
    spot40: [[7, 10]]
    zone41: [[3, 25], [3, 26], [4, 26]]
    spot42: [[23, 9]]
    spot43: [[26, 20]]
    spot44: [[17, 20]]
    zone45: [[18, 8], [17, 9], [18, 9], [19, 9], [18, 10]]
    zone46: [[18, 11], [17, 12], [18, 12], [19, 12], [18, 13]]
    spot47: [[18, 12]]
    spot48: [[16, 18]]
    spot49: [[4, 3]]
    zone50: [[4, 2], [3, 3], [4, 3], [5, 3], [4, 4]]
    spot51: [[18, 11]]
    zone52: [[25, 10], [24, 11], [25, 11], [26, 11], [25, 12]]
    spot53: [[16, 12]]
    spot54: [[25, 11]]
    spot55: [[10, 6]]
    zone56: [[25, 6], [25, 7], [26, 7], [25, 8]]
    spot57: [[25, 7]]
    spot58: [[23, 16]]
    zone59: [[8, 12], [7, 13], [8, 13], [9, 13], [8, 14]]
    zone60: [[25, 1], [24, 2], [25, 2], [26, 2], [25, 3]]
    zone61: [[18, 15], [17, 16], [18, 16], [19, 16]]
    spot62: [[26, 7]]
    spot63: [[17, 4]]
    zone64: [[3, 23], [2, 24], [3, 24], [4, 24], [3, 25]]
    spot65: [[11, 15]]
    zone66: [[21, 10], [22, 10], [23, 10], [22, 11]]
    spot67: [[22, 10]]
    spot68: [[0, 18]]
    spot69: [[12, 4]]
    spot70: [[0, 8]]
    spot71: [[18, 5]]
    spot72: [[1, 21]]
    zone73: [[7, 9], [6, 10], [7, 10]]
    spot74: [[13, 3]]
    spot75: [[0, 3]]
    spot76: [[12, 17]]
    zone77: [[18, 0], [19, 0], [20, 0], [19, 1]]
    spot78: [[3, 21]]
    spot79: [[7, 13]]
    spot80: [[18, 9]]
    spot81: [[18, 15]]
    spot82: [[4, 19]]
    spot83: [[21, 5]]
    spot84: [[10, 23]]
    spot85: [[18, 20]]
    zone86: [[18, 19], [17, 20], [18, 20], [19, 20], [18, 21]]
    spot87: [[3, 12]]
    zone88: [[0, 5], [0, 6]]
    zone89: [[11, 9], [12, 9], [13, 9], [12, 10]]
    zone90: [[14, 3], [13, 4], [14, 4], [15, 4], [14, 5]]
    spot91: [[15, 10]]
    spot92: [[13, 9]]
    spot93: [[17, 23]]
collisions: avoid
agents:
  r1:
    start: [21, 25]
    task: ['G[82,83] zone1', 'G[192,320] !zone2', 'G F G[0,1] spot3', 'G F G[0,4] spot4']
  r2:
    start: [6, 0]
    task: ['G F spot5 & G (spot5 -> F[0,58] spot5)', 'G[190,inf) F[0,58] spot5', 'G[190,inf) F[0,277] spot6']
  r3:
    start: [20, 12]
    task: ['F[0,17] spot7', 'G[190,inf) F[0,224] spot8', 'G F[0,245] spot9']
  r4:
    start: [9, 3]
    speed: 1/2
    task: ['G[69,73] zone10', 'F[36,63] spot11', 'G[194,320] !zone10', 'G F (spot12 U[2,inf) spot12)', 'G F G[0,2] spot12']
  r5:
    start: [3, 20]
    task: ['F[0,100] spot13', 'G F spot14 & G F spot15 & G (spot14 -> (!spot15 U spot14))', 'G F G[0,1] spot14']
  r6:
    start: [26, 5]
    task: ['G[0,9] !zone16', 'F[36,63] spot17', 'F[0,172] spot18']
  r7:
    start: [14, 18]
    task: ['G[21,27] zone19', 'F[0,53] spot20']
  r8:
    start: [0, 9]
    task: ['G F spot21 & G (spot21 -> F[0,67] spot22)', 'G F spot22 & G (spot22 -> F[0,224] spot21)', 'F[0,46] spot23', 'G F[0,277] spot21', 'G F spot22']
  r9:
    start: [3, 18]
    task: ['G F spot24 & G (spot24 -> F[0,43] spot25)', 'G[0,127] !zone26', 'G F spot25 & G F spot24 & G (spot25 -> (!spot24 U spot25))', 'G[190,inf) F spot24']
  r10:
    start: [10, 3]
    task: ['G F spot27 & G (spot27 -> F[0,75] spot28)', 'G F spot28 & G (spot28 -> F[0,216] spot27)', 'G F spot27 & G (spot27 -> F[0,238] spot27)', 'G[190,inf) F[0,97] spot28', 'G[190,inf) F[0,238] spot27']
  r11:
    start: [26, 8]
    task: ['G[14,20] zone29', 'G F spot30', 'G F spot30 & G F spot31 & G (spot30 -> (!spot31 U spot30))']
  r12:
    start: [2, 25]
    task: ['G[50,54] zone32', 'F[29,50] spot33']
  r13:
    start: [23, 12]
    task: ['G[43,48] zone34', 'G F spot35 & G (spot35 -> F[0,180] spot35)', 'G F (spot36 U[3,inf) spot36)', 'G[190,inf) F[0,180] spot35']
  r14:
    start: [22, 24]
    task: ['G[0,1] !zone37', 'F spot38 & G (spot38 -> F[0,38] spot39)', 'F[0,90] spot40']
  r15:
    start: [4, 13]
    task: ['G[87,92] zone41', 'G F spot42 & G (spot42 -> F[0,185] spot43)', 'G F spot42 & G F spot43 & G (spot42 -> (!spot43 U spot42))', 'G F[0,305] spot43']
  r16:
    start: [21, 5]
    task: ['F[17,29] spot44', 'G[7,9] zone45']
  r17:
    start: [17, 12]
    task: ['G[37,144] !zone46', 'G F G[0,1] spot48', 'G F (spot48 U[1,inf) spot48)']
  r18:
    start: [14, 25]
    speed: 1/2
    task: ['F[113,194] spot49', 'G[194,320] !zone50', 'G[190,inf) F spot38', 'G F (spot51 U[3,inf) spot51)']
  r19:
    start: [9, 4]
    task: ['G[67,70] zone52', 'G F spot53 & G (spot53 -> F[0,252] spot53)', 'F[54,93] spot54', 'G F G[0,1] spot55', 'G F G[0,2] spot53']
  r20:
    start: [23, 19]
    speed: 1/2
    task: ['G[28,30] zone56', 'F spot57 & G (spot57 -> F[0,38] spot58)', 'F[0,199] spot58']
  r21:
    start: [24, 16]
    speed: 1/2
    task: ['G[82,85] zone59']
  r22:
    start: [11, 11]
    task: ['G[192,320] !zone60', 'G[73,78] zone61', 'G F (spot62 U[4,inf) spot62)', 'G F[0,279] spot63']
  r23:
    start: [1, 8]
    task: ['G[21,27] zone64']
  r24:
    start: [19, 3]
    task: ['F[0,47] spot65', 'G[12,17] zone66', 'F[10,17] spot67']
  r25:
    start: [16, 7]
    task: ['G F spot68 & G (spot68 -> F[0,75] spot69)', 'G F spot69 & G (spot69 -> F[0,216] spot68)', 'G F spot68 & G F spot69 & G (spot68 -> (!spot69 U spot70))', 'G F spot69 & G F spot68 & G (spot69 -> (!spot68 U spot69))']
  r26:
    start: [20, 19]
    task: ['G[33,34] zone29']
  r27:
    start: [7, 19]
    speed: 1/2
    task: ['G F spot71 & G (spot71 -> F[0,185] spot72)', 'G F spot72', 'G[190,inf) F[0,196] spot71']
  r28:
    start: [12, 0]
    task: ['G[22,25] zone73', 'G[190,inf) F[0,116] spot74', 'G F spot74']
  r29:
    start: [16, 23]
    task: ['G F spot21 & G (spot21 -> F[0,227] spot21)', 'F[0,105] spot75', 'G F spot76 & G (spot76 -> F[0,195] spot21)', 'G[190,inf) F spot76', 'G F[0,288] spot21']
  r30:
    start: [0, 3]
    speed: 1/2
    task: ['G[44,50] zone77', 'G F spot78 & G (spot78 -> F[0,224] spot78)', 'G F spot79 & G F spot78 & G (spot79 -> (!spot78 U spot79))', 'G F (spot79 U[3,inf) spot79)']
team: ['F[6,10] any.spot80', 'F[0,130] (r27.spot81 & r11.spot82)', 'F[11,20] any.spot83', 'F[38,65] any.spot82', 'F[28,47] any.spot65', 'F[34,58] any.spot84', 'F[14,24] any.spot85', 'F[0,10] r1.zone86 & F[0,23] r9.zone86 & G !(r1.zone86 & r9.zone86) & F[0,282] r13.zone86 & G !(r1.zone86 & r13.zone86) & G !(r9.zone86 & r13.zone86) & F[0,293] r15.zone86 & G !(r1.zone86 & r15.zone86) & G !(r9.zone86 & r15.zone86) & G !(r13.zone86 & r15.zone86)', 'F[10,17] any.spot67', 'F[0,67] r18.spot87 & G (r18.spot87 -> r6.zone88)', 'F[0,34] r1.zone89 & F[0,279] r2.zone89 & G !(r1.zone89 & r2.zone89) & F[0,79] r5.zone89 & G !(r1.zone89 & r5.zone89) & G !(r2.zone89 & r5.zone89) & F[0,70] r7.zone89 & G !(r1.zone89 & r7.zone89) & G !(r2.zone89 & r7.zone89) & G !(r5.zone89 & r7.zone89) & F[0,294] r8.zone89 & G !(r1.zone89 & r8.zone89) & G !(r2.zone89 & r8.zone89) & G !(r5.zone89 & r8.zone89) & G !(r7.zone89 & r8.zone89) & F[0,16] r19.zone89 & G !(r1.zone89 & r19.zone89) & G !(r2.zone89 & r19.zone89) & G !(r5.zone89 & r19.zone89) & G !(r7.zone89 & r19.zone89) & G !(r8.zone89 & r19.zone89) & F[0,250] r20.zone89 & G !(r1.zone89 & r20.zone89) & G !(r2.zone89 & r20.zone89) & G !(r5.zone89 & r20.zone89) & G !(r7.zone89 & r20.zone89) & G !(r8.zone89 & r20.zone89) & G !(r19.zone89 & r20.zone89) & F[0,3] r22.zone89 & G !(r1.zone89 & r22.zone89) & G !(r2.zone89 & r22.zone89) & G !(r5.zone89 & r22.zone89) & G !(r7.zone89 & r22.zone89) & G !(r8.zone89 & r22.zone89) & G !(r19.zone89 & r22.zone89) & G !(r20.zone89 & r22.zone89) & F[0,314] r29.zone89 & G !(r1.zone89 & r29.zone89) & G !(r2.zone89 & r29.zone89) & G !(r5.zone89 & r29.zone89) & G !(r7.zone89 & r29.zone89) & G !(r8.zone89 & r29.zone89) & G !(r19.zone89 & r29.zone89) & G !(r20.zone89 & r29.zone89) & G !(r22.zone89 & r29.zone89)', 'F[0,54] r3.zone90 & F[0,25] r6.zone90 & G !(r3.zone90 & r6.zone90) & F[0,264] r8.zone90 & G !(r3.zone90 & r8.zone90) & G !(r6.zone90 & r8.zone90) & F[0,350] r13.zone90 & G !(r3.zone90 & r13.zone90) & G !(r6.zone90 & r13.zone90) & G !(r8.zone90 & r13.zone90) & F[0,60] r14.zone90 & G !(r3.zone90 & r14.zone90) & G !(r6.zone90 & r14.zone90) & G !(r8.zone90 & r14.zone90) & G !(r13.zone90 & r14.zone90) & F[0,13] r22.zone90 & G !(r3.zone90 & r22.zone90) & G !(r6.zone90 & r22.zone90) & G !(r8.zone90 & r22.zone90) & G !(r13.zone90 & r22.zone90) & G !(r14.zone90 & r22.zone90) & F[0,79] r23.zone90 & G !(r3.zone90 & r23.zone90) & G !(r6.zone90 & r23.zone90) & G !(r8.zone90 & r23.zone90) & G !(r13.zone90 & r23.zone90) & G !(r14.zone90 & r23.zone90) & G !(r22.zone90 & r23.zone90) & F[0,90] r30.zone90 & G !(r3.zone90 & r30.zone90) & G !(r6.zone90 & r30.zone90) & G !(r8.zone90 & r30.zone90) & G !(r13.zone90 & r30.zone90) & G !(r14.zone90 & r30.zone90) & G !(r22.zone90 & r30.zone90) & G !(r23.zone90 & r30.zone90)', 'F[26,45] any.spot91', 'F[0,47] (r1.spot92 & r19.spot93)']
