# lariat generate rush --agents 2 --size 6 --seed 1
# verdict: infeasible
workspace:
  grid: |
    ......
    .@....
    ..@...
    ......
    ....@.
    ...@..
  wait: 1
collisions: avoid
agents:
  r1:
    start: [4, 2]
    labels: {home: [[1, 3]], post: [[3, 2]]}
    task: G F[0,14] post
  r2:
    start: [5, 4]
    labels: {home: [[4, 5]], post: [[1, 2]]}
    task: G F[0,14] post
team: G F[0,14] all.home
