# lariat generate schedule --agents 1 --size 20 --seed 1
# verdict: plan
workspace:
  edges:
  - [s0, s1, 3]
  - [s0, s3, 2]
  - [s0, s9, 1]
  - [s1, s10, 1]
  - [s2, s6, 3]
  - [s2, s11, 2]
  - [s2, s15, 3]
  - [s2, s18, 3]
  - [s3, s1, 2]
  - [s3, s2, 3]
  - [s4, s18, 2]
  - [s5, s11, 3]
  - [s5, s12, 3]
  - [s6, s12, 1]
  - [s6, s19, 3]
  - [s7, s2, 2]
  - [s7, s5, 3]
  - [s7, s7, 2]
  - [s7, s11, 2]
  - [s8, s13, 3]
  - [s9, s8, 3]
  - [s9, s11, 1]
  - [s9, s15, 2]
  - [s10, s12, 3]
  - [s10, s14, 3]
  - [s11, s4, 1]
  - [s11, s5, 1]
  - [s12, s1, 2]
  - [s12, s15, 3]
  - [s12, s16, 1]
  - [s13, s8, 2]
  - [s13, s19, 2]
  - [s14, s3, 2]
  - [s15, s7, 1]
  - [s15, s10, 1]
  - [s15, s16, 2]
  - [s15, s17, 2]
  - [s16, s3, 3]
  - [s16, s7, 1]
  - [s16, s18, 2]
  - [s16, s19, 3]
  - [s17, s9, 2]
  - [s18, s0, 1]
  - [s18, s7, 2]
  - [s19, s6, 2]
  - [s19, s17, 3]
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
    at16: s16
    at17: s17
    at18: s18
    at19: s19
agents:
  r1:
    start: s0
    task:
    - G F[0,61] at4
    - G F[0,41] at18
    - G F[0,60] at3
    - G F[0,47] at7
    - G F[0,60] at8
    - G F[0,54] at10
    - G F[0,32] at12
    - G F[0,62] at1
    - G F[0,62] at15
    - G F[0,49] at11
team: G F[0,62] all.at0
