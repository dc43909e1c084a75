# lariat generate patrol --agents 2 --size 5 --seed 1
# verdict: plan
workspace:
  grid: |
    .....
    ..@..
    ....@
    .....
    .....
  wait: 1
collisions: avoid
agents:
  r1:
    start: [0, 1]
    labels: {home: [[0, 4]], post: [[1, 0]]}
    task: G F[0,14] post
  r2:
    start: [0, 3]
    labels: {home: [[3, 4]], post: [[3, 1]]}
    task: G F[0,14] post
team: G F[0,14] all.home
