# lariat generate patrol --agents 3 --size 6 --seed 1
# verdict: plan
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
    task: G F[0,20] post
  r2:
    start: [5, 4]
    labels: {home: [[4, 5]], post: [[1, 2]]}
    task: G F[0,20] post
  r3:
    start: [2, 5]
    labels: {home: [[0, 2]], post: [[5, 1]]}
    task: G F[0,20] post
team: G F[0,20] all.home
