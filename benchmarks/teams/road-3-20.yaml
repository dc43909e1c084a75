# lariat generate road --agents 3 --size 20 --seed 1
# verdict: plan
workspace:
  links:
  - [n0, n14, 4.47]
  - [n0, n18, 4.7]
  - [n0, n19, 4.61]
  - [n1, n11, 2.55]
  - [n1, n12, 3.78]
  - [n1, n16, 1.99]
  - [n2, n6, 5.25]
  - [n2, n7, 9.3]
  - [n2, n15, 5.25]
  - [n0, n3, 4.88]
  - [n3, n9, 1.34]
  - [n3, n14, 0.6]
  - [n4, n7, 1.28]
  - [n4, n12, 3.6]
  - [n4, n13, 1.59]
  - [n5, n10, 2.07]
  - [n5, n18, 1.63]
  - [n5, n19, 0.77]
  - [n5, n6, 5.64]
  - [n6, n7, 4.69]
  - [n7, n12, 4.11]
  - [n7, n13, 2.17]
  - [n4, n8, 3.93]
  - [n8, n12, 2.42]
  - [n8, n13, 3]
  - [n0, n9, 5.51]
  - [n9, n14, 1.89]
  - [n10, n18, 0.72]
  - [n10, n19, 2.35]
  - [n11, n12, 6.33]
  - [n11, n16, 4.54]
  - [n12, n13, 2.03]
  - [n12, n16, 1.81]
  - [n6, n15, 10.49]
  - [n11, n15, 13.98]
  - [n13, n16, 3.03]
  - [n0, n17, 5.63]
  - [n5, n17, 4.9]
  - [n17, n19, 4.37]
  - [n18, n19, 1.74]
  - [n4, n10, 3.78]
  wait: 2
  labels: {A: [n0], B: [n16]}
agents:
  r1:
    start: n15
    labels: {charger: [n6]}
    task: F[0,12.49] charger
  r2:
    start: n7
    speed: 0.5
    labels: {charger: [n14]}
    task: F[0,31.9] charger
  r3:
    start: n11
    labels: {charger: [n4]}
    task: F[0,11.16] charger
team: F[0,40.84] (all.A | all.B)
