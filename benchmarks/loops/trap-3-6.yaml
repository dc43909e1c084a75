# lariat generate trap --agents 3 --size 6 --seed 1
# verdict: infeasible
workspace:
  edges:
  - [u0, u1, 3]
  - [u1, u2, 2]
  - [u2, u3, 2]
  - [u3, u4, 2]
  - [u4, u5, 2]
  - [u5, u0, 3]
  - [l0, l1, 1]
  - [l1, l2, 2]
  - [l2, l3, 1]
  - [l3, l4, 3]
  - [l4, l5, 1]
  - [l5, l0, 3]
  - [u3, l0, 1]
  wait: 1
  labels: {upper: u4, lower: l5}
agents:
  r1:
    start: u5
    task: G F upper
  r2:
    start: u2
    task: G F upper
  r3:
    start: u2
    task: G F upper
team: G F any.lower
