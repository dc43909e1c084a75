# lariat generate meet --agents 30 --size 24 --seed 1
# verdict: plan
workspace:
  grid: |
    .......@......@.........
    ....@....@...@..........
    @...@..@.@.........@....
    ..................@.....
    ...........@............
    @......................@
    ...........@....@..@..@@
    ...@...........@.@.....@
    ...............@........
    ..@....@..........@.....
    ...............@........
    @@..........@........@..
    .@................@@....
    ..@.@@..@...............
    .......@.......@........
    ........................
    .............@.@.@@@..@.
    ........................
    ..@@.....@..@...........
    ...@..@.................
    ...@.@...@..............
    @.................@....@
    ....@..............@....
    ...................@....
  moves: {up: 1, right: 1, down: 2, left: 2}
  wait: 1
  labels: {A: [[11, 9]], B: [[17, 12]]}
agents:
  r1:
    start: [3, 15]
    labels: {charger: [[13, 15]]}
    task: F[0,12] charger
  r2:
    start: [16, 8]
    speed: 0.5
    labels: {charger: [[10, 10]]}
    task: F[0,34] charger
  r3:
    start: [7, 21]
    labels: {charger: [[17, 2]]}
    task: F[0,31] charger
  r4:
    start: [2, 4]
    speed: 0.5
    labels: {charger: [[19, 19]]}
    task: F[0,96] charger
  r5:
    start: [11, 5]
    labels: {charger: [[0, 22]]}
    task: F[0,58] charger
  r6:
    start: [18, 22]
    speed: 0.5
    labels: {charger: [[4, 18]]}
    task: F[0,66] charger
  r7:
    start: [4, 14]
    labels: {charger: [[12, 14]]}
    task: F[0,13] charger
  r8:
    start: [8, 8]
    speed: 0.5
    labels: {charger: [[11, 16]]}
    task: F[0,40] charger
  r9:
    start: [22, 5]
    labels: {charger: [[21, 23]]}
    task: F[0,43] charger
  r10:
    start: [2, 15]
    speed: 0.5
    labels: {charger: [[9, 23]]}
    task: F[0,48] charger
  r11:
    start: [12, 20]
    labels: {charger: [[16, 19]]}
    task: F[0,7] charger
  r12:
    start: [7, 22]
    speed: 0.5
    labels: {charger: [[20, 0]]}
    task: F[0,72] charger
  r13:
    start: [22, 7]
    labels: {charger: [[19, 1]]}
    task: F[0,14] charger
  r14:
    start: [6, 8]
    speed: 0.5
    labels: {charger: [[2, 0]]}
    task: F[0,34] charger
  r15:
    start: [3, 5]
    labels: {charger: [[5, 4]]}
    task: F[0,5] charger
  r16:
    start: [3, 9]
    speed: 0.5
    labels: {charger: [[21, 16]]}
    task: F[0,66] charger
  r17:
    start: [22, 13]
    labels: {charger: [[10, 15]]}
    task: F[0,30] charger
  r18:
    start: [22, 11]
    speed: 0.5
    labels: {charger: [[2, 7]]}
    task: F[0,90] charger
  r19:
    start: [13, 22]
    labels: {charger: [[2, 8]]}
    task: F[0,38] charger
  r20:
    start: [6, 3]
    speed: 0.5
    labels: {charger: [[15, 9]]}
    task: F[0,44] charger
  r21:
    start: [15, 18]
    labels: {charger: [[12, 22]]}
    task: F[0,16] charger
  r22:
    start: [8, 14]
    speed: 0.5
    labels: {charger: [[23, 20]]}
    task: F[0,56] charger
  r23:
    start: [9, 9]
    labels: {charger: [[4, 0]]}
    task: F[0,21] charger
  r24:
    start: [9, 6]
    speed: 0.5
    labels: {charger: [[20, 21]]}
    task: F[0,84] charger
  r25:
    start: [8, 2]
    labels: {charger: [[18, 5]]}
    task: F[0,18] charger
  r26:
    start: [2, 1]
    speed: 0.5
    labels: {charger: [[18, 1]]}
    task: F[0,46] charger
  r27:
    start: [8, 16]
    labels: {charger: [[14, 5]]}
    task: F[0,19] charger
  r28:
    start: [19, 13]
    speed: 0.5
    labels: {charger: [[23, 11]]}
    task: F[0,14] charger
  r29:
    start: [5, 9]
    labels: {charger: [[14, 21]]}
    task: F[0,35] charger
  r30:
    start: [4, 5]
    speed: 0.5
    labels: {charger: [[8, 7]]}
    task: F[0,18] charger
team: F[0,140] (all.A | all.B)
