# lariat generate loop --agents 3 --size 12 --seed 1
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
    - [s7, s8, 2]
    - [s8, s9, 1]
    - [s9, s10, 3]
    - [s10, s11, 1]
    - [s11, s0, 3]
    - [s0, s2, 1]
    labels: {dock: s0, depot: s1}
    task: G F[0,25] depot
  r2:
    start: s0
    edges:
    - [s0, s1, 2]
    - [s1, s2, 3]
    - [s2, s3, 3]
    - [s3, s4, 3]
    - [s4, s5, 3]
    - [s5, s6, 2]
    - [s6, s7, 2]
    - [s7, s8, 1]
    - [s8, s9, 2]
    - [s9, s10, 1]
    - [s10, s11, 3]
    - [s11, s12, 1]
    - [s12, s0, 1]
    - [s0, s2, 3]
    labels: {dock: s0, depot: s1}
    task: G F[0,27] depot
  r3:
    start: s0
    edges:
    - [s0, s1, 3]
    - [s1, s2, 1]
    - [s2, s3, 1]
    - [s3, s4, 1]
    - [s4, s5, 1]
    - [s5, s6, 3]
    - [s6, s7, 1]
    - [s7, s8, 3]
    - [s8, s9, 2]
    - [s9, s10, 3]
    - [s10, s11, 3]
    - [s11, s12, 1]
    - [s12, s13, 3]
    - [s13, s0, 3]
    - [s0, s2, 2]
    labels: {dock: s0, depot: s1}
    task: G F[0,29] depot
team: G F all.dock
