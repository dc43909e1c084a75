# lariat generate meet --agents 3 --size 8 --seed 1
# verdict: plan
workspace:
  grid: |
    .......@
    ......@.
    ........
    ....@...
    .@...@..
    ........
    @...@..@
    @@......
  moves: {up: 1, right: 1, down: 2, left: 2}
  wait: 1
  labels: {A: [[4, 7]], B: [[1, 1]]}
agents:
  r1:
    start: [0, 3]
    labels: {charger: [[2, 3]]}
    task: F[0,4] charger
  r2:
    start: [2, 7]
    speed: 0.5
    labels: {charger: [[4, 1]]}
    task: F[0,18] charger
  r3:
    start: [5, 3]
    labels: {charger: [[5, 7]]}
    task: F[0,13] charger
team: F[0,30] (all.A | all.B)
