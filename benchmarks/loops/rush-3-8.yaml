# lariat generate rush --agents 3 --size 8 --seed 1
# verdict: infeasible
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
    task: G F[0,18] post
  r2:
    start: [2, 3]
    labels: {home: [[2, 7]], post: [[4, 1]]}
    task: G F[0,18] post
  r3:
    start: [5, 3]
    labels: {home: [[5, 7]], post: [[6, 0]]}
    task: G F[0,18] post
team: G F[0,18] all.home
