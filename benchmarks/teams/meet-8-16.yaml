# lariat generate meet --agents 8 --size 16 --seed 1
# verdict: plan
workspace:
  grid: |
    .......@......@.
    ............@...
    .@...@..........
    @...@..@.@......
    ...@............
    ..........@.....
    ...........@....
    ........@.......
    ...............@
    ...........@....
    @..@..@....@....
    .......@.@.....@
    ...............@
    ..........@....@
    ..........@.....
    ...............@
  moves: {up: 1, right: 1, down: 2, left: 2}
  wait: 1
  labels: {A: [[4, 9]], B: [[11, 5]]}
agents:
  r1:
    start: [3, 15]
    labels: {charger: [[9, 7]]}
    task: F[0,16] charger
  r2:
    start: [3, 3]
    speed: 0.5
    labels: {charger: [[2, 7]]}
    task: F[0,22] charger
  r3:
    start: [4, 4]
    labels: {charger: [[5, 14]]}
    task: F[0,23] charger
  r4:
    start: [8, 10]
    speed: 0.5
    labels: {charger: [[14, 5]]}
    task: F[0,24] charger
  r5:
    start: [0, 14]
    labels: {charger: [[7, 12]]}
    task: F[0,11] charger
  r6:
    start: [15, 5]
    speed: 0.5
    labels: {charger: [[2, 2]]}
    task: F[0,66] charger
  r7:
    start: [13, 3]
    labels: {charger: [[4, 6]]}
    task: F[0,26] charger
  r8:
    start: [6, 12]
    speed: 0.5
    labels: {charger: [[5, 12]]}
    task: F[0,6] charger
team: F[0,98] (all.A | all.B)
