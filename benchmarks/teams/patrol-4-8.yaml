# lariat generate patrol --agents 4 --size 8 --seed 1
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
  wait: 1
collisions: avoid
agents:
  r1:
    start: [4, 7]
    labels: {home: [[1, 1]], post: [[0, 3]]}
    task: G F[0,24] post
  r2:
    start: [2, 3]
    labels: {home: [[2, 7]], post: [[4, 1]]}
    task: G F[0,24] post
  r3:
    start: [5, 3]
    labels: {home: [[5, 7]], post: [[6, 0]]}
    task: G F[0,24] post
  r4:
    start: [7, 3]
    labels: {home: [[2, 6]], post: [[0, 4]]}
    task: G F[0,24] post
team: G F[0,24] all.home
