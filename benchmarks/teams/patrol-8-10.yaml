# lariat generate patrol --agents 8 --size 10 --seed 1
# verdict: plan
workspace:
  grid: |
    .......@..
    ....@.....
    ........@.
    ...@...@..
    ........@.
    ..@....@..
    .......@..
    ..........
    ..........
    @.........
  wait: 1
collisions: avoid
agents:
  r1:
    start: [9, 7]
    labels: {home: [[1, 5]], post: [[7, 4]]}
    task: G F[0,28] post
  r2:
    start: [1, 6]
    labels: {home: [[6, 1]], post: [[6, 6]]}
    task: G F[0,28] post
  r3:
    start: [5, 9]
    labels: {home: [[5, 5]], post: [[8, 8]]}
    task: G F[0,28] post
  r4:
    start: [7, 9]
    labels: {home: [[5, 8]], post: [[3, 1]]}
    task: G F[0,28] post
  r5:
    start: [0, 8]
    labels: {home: [[7, 8]], post: [[9, 3]]}
    task: G F[0,28] post
  r6:
    start: [4, 3]
    labels: {home: [[2, 1]], post: [[3, 4]]}
    task: G F[0,28] post
  r7:
    start: [0, 2]
    labels: {home: [[3, 5]], post: [[6, 5]]}
    task: G F[0,28] post
  r8:
    start: [5, 7]
    labels: {home: [[4, 9]], post: [[8, 3]]}
    task: G F[0,28] post
team: G F[0,28] all.home
