# lariat generate schedule --agents 3 --size 10 --seed 1
# verdict: plan
workspace:
  edges:
  - [s0, s1, 3]
  - [s0, s9, 2]
  - [s1, s0, 1]
  - [s1, s4, 1]
  - [s1, s5, 3]
  - [s1, s6, 1]
  - [s2, s3, 3]
  - [s2, s8, 3]
  - [s3, s6, 1]
  - [s4, s6, 1]
  - [s4, s7, 1]
  - [s4, s9, 2]
  - [s5, s2, 3]
  - [s5, s9, 2]
  - [s6, s0, 3]
  - [s6, s1, 1]
  - [s6, s8, 3]
  - [s7, s1, 2]
  - [s7, s5, 1]
  - [s8, s7, 1]
  - [s9, s4, 2]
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
agents:
  r1:
    start: s0
    task:
    - G F[0,23] at2
    - G F[0,17] at4
    - G F[0,23] at5
    - G F[0,9] at6
    - G F[0,25] at8
  r2:
    start: s0
    task:
    - G F[0,24] at9
    - G F[0,23] at2
    - G F[0,18] at7
    - G F[0,9] at6
    - G F[0,23] at5
  r3:
    start: s0
    task:
    - G F[0,24] at9
    - G F[0,25] at8
    - G F[0,23] at5
    - G F[0,17] at4
    - G F[0,25] at3
team: G F[0,24] all.at0
