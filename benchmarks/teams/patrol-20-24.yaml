# lariat generate patrol --agents 20 --size 24 --seed 1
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
  wait: 1
collisions: avoid
agents:
  r1:
    start: [11, 9]
    labels: {home: [[17, 12]], post: [[3, 15]]}
    task: G F[0,66] post
  r2:
    start: [13, 15]
    labels: {home: [[16, 8]], post: [[10, 10]]}
    task: G F[0,66] post
  r3:
    start: [7, 21]
    labels: {home: [[17, 2]], post: [[2, 4]]}
    task: G F[0,66] post
  r4:
    start: [19, 19]
    labels: {home: [[11, 5]], post: [[0, 22]]}
    task: G F[0,66] post
  r5:
    start: [18, 22]
    labels: {home: [[4, 18]], post: [[4, 14]]}
    task: G F[0,66] post
  r6:
    start: [12, 14]
    labels: {home: [[8, 8]], post: [[11, 16]]}
    task: G F[0,66] post
  r7:
    start: [22, 5]
    labels: {home: [[21, 23]], post: [[2, 15]]}
    task: G F[0,66] post
  r8:
    start: [9, 23]
    labels: {home: [[12, 20]], post: [[16, 19]]}
    task: G F[0,66] post
  r9:
    start: [7, 22]
    labels: {home: [[20, 0]], post: [[22, 7]]}
    task: G F[0,66] post
  r10:
    start: [19, 1]
    labels: {home: [[6, 8]], post: [[2, 0]]}
    task: G F[0,66] post
  r11:
    start: [3, 5]
    labels: {home: [[5, 4]], post: [[3, 9]]}
    task: G F[0,66] post
  r12:
    start: [21, 16]
    labels: {home: [[22, 13]], post: [[10, 15]]}
    task: G F[0,66] post
  r13:
    start: [22, 11]
    labels: {home: [[2, 7]], post: [[13, 22]]}
    task: G F[0,66] post
  r14:
    start: [2, 8]
    labels: {home: [[6, 3]], post: [[15, 9]]}
    task: G F[0,66] post
  r15:
    start: [15, 18]
    labels: {home: [[12, 22]], post: [[8, 14]]}
    task: G F[0,66] post
  r16:
    start: [23, 20]
    labels: {home: [[9, 9]], post: [[4, 0]]}
    task: G F[0,66] post
  r17:
    start: [9, 6]
    labels: {home: [[20, 21]], post: [[8, 2]]}
    task: G F[0,66] post
  r18:
    start: [18, 5]
    labels: {home: [[2, 1]], post: [[18, 1]]}
    task: G F[0,66] post
  r19:
    start: [8, 16]
    labels: {home: [[14, 5]], post: [[19, 13]]}
    task: G F[0,66] post
  r20:
    start: [23, 11]
    labels: {home: [[5, 9]], post: [[14, 21]]}
    task: G F[0,66] post
team: G F[0,66] all.home
