# lariat generate meet --agents 2 --size 6 --seed 1
# verdict: plan
workspace:
  grid: |
    ......
    .@....
    ..@...
    ......
    ....@.
    ...@..
  moves: {up: 1, right: 1, down: 2, left: 2}
  wait: 1
  labels: {A: [[4, 2]], B: [[1, 3]]}
agents:
  r1:
    start: [3, 2]
    labels: {charger: [[5, 4]]}
    task: F[0,8] charger
  r2:
    start: [4, 5]
    speed: 0.5
    labels: {charger: [[1, 2]]}
    task: F[0,26] charger
team: F[0,30] (all.A | all.B)
