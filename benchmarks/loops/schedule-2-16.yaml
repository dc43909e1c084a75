# lariat generate schedule --agents 2 --size 16 --seed 1
# verdict: plan
workspace:
  edges:
  - [s0, s1, 3]
  - [s0, s2, 1]
  - [s1, s5, 1]
  - [s1, s9, 3]
  - [s2, s3, 2]
  - [s2, s7, 1]
  - [s2, s11, 1]
  - [s2, s15, 1]
  - [s3, s12, 1]
  - [s4, s0, 2]
  - [s4, s1, 2]
  - [s5, s13, 3]
  - [s5, s14, 3]
  - [s6, s0, 2]
  - [s6, s10, 2]
  - [s6, s11, 2]
  - [s6, s13, 1]
  - [s7, s8, 1]
  - [s7, s13, 1]
  - [s8, s9, 2]
  - [s9, s4, 2]
  - [s9, s8, 3]
  - [s9, s9, 3]
  - [s10, s8, 2]
  - [s10, s10, 2]
  - [s10, s13, 3]
  - [s11, s4, 2]
  - [s11, s6, 3]
  - [s12, s2, 1]
  - [s12, s7, 3]
  - [s12, s14, 3]
  - [s13, s3, 3]
  - [s13, s6, 3]
  - [s14, s1, 1]
  - [s14, s2, 2]
  - [s14, s3, 1]
  - [s14, s11, 3]
  - [s15, s7, 3]
  labels:
    at0: s0
    at1: s1
    at2: s2
    at3: s3
    at4: s4
    at5: s5
    at6: s6
    at7: s7
    at8: s8
    at9: s9
    at10: s10
    at11: s11
    at12: s12
    at13: s13
    at14: s14
    at15: s15
agents:
  r1:
    start: s0
    task:
    - G F[0,51] at7
    - G F[0,49] at10
    - G F[0,26] at11
    - G F[0,39] at1
    - G F[0,27] at14
    - G F[0,39] at6
    - G F[0,49] at15
    - G F[0,38] at4
  r2:
    start: s0
    task:
    - G F[0,38] at4
    - G F[0,51] at7
    - G F[0,50] at8
    - G F[0,49] at10
    - G F[0,26] at11
    - G F[0,51] at3
    - G F[0,39] at6
    - G F[0,49] at12
team: G F[0,51] all.at0
