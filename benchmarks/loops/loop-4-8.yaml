# lariat generate loop --agents 4 --size 8 --seed 1
# verdict: plan
agents:
  r1:
    start: s0
    edges:
    - [s0, s1, 3]
    - [s1, s2, 2]
    - [s2, s3, 2]
    - [s3, s4, 2]
    - [s4, s5, 2]
    - [s5, s6, 3]
    - [s6, s7, 1]
    - [s7, s0, 2]
    - [s0, s2, 1]
    labels: {dock: s0, depot: s1}
    task: G F[0,17] depot
  r2:
    start: s0
    edges:
    - [s0, s1, 3]
    - [s1, s2, 1]
    - [s2, s3, 3]
    - [s3, s4, 1]
    - [s4, s5, 2]
    - [s5, s6, 3]
    - [s6, s7, 3]
    - [s7, s8, 3]
    - [s8, s0, 3]
    - [s0, s2, 2]
    labels: {dock: s0, depot: s1}
    task: G F[0,22] depot
  r3:
    start: s0
    edges:
    - [s0, s1, 2]
    - [s1, s2, 1]
    - [s2, s3, 2]
    - [s3, s4, 1]
    - [s4, s5, 3]
    - [s5, s6, 1]
    - [s6, s7, 1]
    - [s7, s8, 3]
    - [s8, s9, 3]
    - [s9, s0, 1]
    - [s0, s2, 1]
    labels: {dock: s0, depot: s1}
    task: G F[0,18] depot
  r4:
    start: s0
    edges:
    - [s0, s1, 1]
    - [s1, s2, 1]
    - [s2, s3, 3]
    - [s3, s4, 1]
    - [s4, s5, 3]
    - [s5, s6, 2]
    - [s6, s7, 3]
    - [s7, s8, 3]
    - [s8, s9, 1]
    - [s9, s10, 3]
    - [s10, s0, 3]
    - [s0, s2, 2]
    labels: {dock: s0, depot: s1}
    task: G F[0,24] depot
team: G F all.dock
