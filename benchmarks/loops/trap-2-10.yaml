# lariat generate trap --agents 2 --size 10 --seed 1
# verdict: infeasible
workspace:
  edges:
  - [u0, u1, 3]
  - [u1, u2, 2]
  - [u2, u3, 2]
  - [u3, u4, 2]
  - [u4, u5, 2]
  - [u5, u6, 3]
  - [u6, u7, 1]
  - [u7, u8, 2]
  - [u8, u9, 1]
  - [u9, u0, 3]
  - [l0, l1, 1]
  - [l1, l2, 3]
  - [l2, l3, 1]
  - [l3, l4, 2]
  - [l4, l5, 3]
  - [l5, l6, 3]
  - [l6, l7, 3]
  - [l7, l8, 3]
  - [l8, l9, 2]
  - [l9, l0, 2]
  - [u9, l0, 1]
  wait: 1
  labels: {upper: u2, lower: l7}
agents:
  r1:
    start: u8
    task: G F upper
  r2:
    start: u1
    task: G F upper
team: G F any.lower
