# lariat generate road --agents 6 --size 30 --seed 1
# verdict: plan
workspace:
  links:
  - [n0, n14, 4.47]
  - [n0, n20, 2.15]
  - [n0, n24, 1]
  - [n1, n11, 2.55]
  - [n1, n16, 1.99]
  - [n1, n23, 2.64]
  - [n2, n6, 5.25]
  - [n2, n15, 5.25]
  - [n2, n29, 6.69]
  - [n0, n3, 4.88]
  - [n3, n9, 1.34]
  - [n3, n14, 0.6]
  - [n4, n7, 1.28]
  - [n4, n13, 1.59]
  - [n4, n21, 1.41]
  - [n5, n18, 1.63]
  - [n5, n19, 0.77]
  - [n5, n22, 2.05]
  - [n6, n7, 4.69]
  - [n6, n27, 5.17]
  - [n7, n21, 2.04]
  - [n7, n27, 2.15]
  - [n8, n12, 2.42]
  - [n8, n13, 3]
  - [n8, n21, 3.07]
  - [n0, n9, 5.51]
  - [n9, n14, 1.89]
  - [n5, n10, 2.07]
  - [n10, n18, 0.72]
  - [n10, n22, 0.15]
  - [n11, n16, 4.54]
  - [n11, n23, 5.02]
  - [n12, n13, 2.03]
  - [n12, n16, 1.81]
  - [n12, n23, 1.87]
  - [n13, n21, 0.19]
  - [n6, n15, 10.49]
  - [n15, n29, 9.96]
  - [n16, n23, 1.4]
  - [n5, n17, 4.9]
  - [n17, n19, 4.37]
  - [n17, n20, 5.18]
  - [n18, n22, 0.81]
  - [n10, n19, 2.35]
  - [n18, n19, 1.74]
  - [n18, n20, 2.56]
  - [n19, n20, 2.64]
  - [n14, n24, 5.09]
  - [n20, n24, 2.92]
  - [n25, n26, 3.59]
  - [n25, n28, 2.32]
  - [n25, n29, 1.52]
  - [n26, n28, 1.86]
  - [n26, n29, 5.1]
  - [n13, n27, 2.51]
  - [n21, n27, 2.54]
  - [n28, n29, 3.73]
  - [n4, n22, 3.69]
  - [n17, n28, 5.98]
  wait: 2
  labels: {A: [n12], B: [n25]}
agents:
  r1:
    start: n5
    labels: {charger: [n13]}
    task: F[0,9.33] charger
  r2:
    start: n1
    speed: 0.5
    labels: {charger: [n6]}
    task: F[0,27.5] charger
  r3:
    start: n16
    labels: {charger: [n27]}
    task: F[0,8.35] charger
  r4:
    start: n28
    speed: 0.5
    labels: {charger: [n3]}
    task: F[0,38.38] charger
  r5:
    start: n4
    labels: {charger: [n21]}
    task: F[0,3.41] charger
  r6:
    start: n8
    speed: 0.5
    labels: {charger: [n2]}
    task: F[0,32.1] charger
team: F[0,73.8] (all.A | all.B)
