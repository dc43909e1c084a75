# lariat generate road --agents 2 --size 12 --seed 1
# verdict: plan
workspace:
  links:
  - [n0, n3, 4.88]
  - [n0, n5, 5.29]
  - [n0, n10, 5.25]
  - [n1, n7, 5.91]
  - [n1, n8, 6.16]
  - [n1, n11, 2.55]
  - [n2, n4, 10.57]
  - [n2, n6, 5.25]
  - [n2, n7, 9.3]
  - [n3, n9, 1.34]
  - [n3, n10, 7.17]
  - [n4, n7, 1.28]
  - [n4, n8, 3.93]
  - [n4, n10, 3.78]
  - [n5, n7, 5.31]
  - [n5, n10, 2.07]
  - [n5, n6, 5.64]
  - [n6, n7, 4.69]
  - [n7, n10, 4.21]
  - [n7, n8, 5]
  - [n0, n9, 5.51]
  - [n9, n10, 6.7]
  - [n4, n11, 8.51]
  - [n7, n11, 8]
  wait: 2
  labels: {A: [n2], B: [n6]}
agents:
  r1:
    start: n7
    labels: {charger: [n1]}
    task: F[0,7.91] charger
  r2:
    start: n10
    speed: 0.5
    labels: {charger: [n0]}
    task: F[0,12.5] charger
team: F[0,34.36] (all.A | all.B)
