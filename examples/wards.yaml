workspace:
  grid: |
    ....@@@@....
    .@@.@@@@.@@.
    .@@......@@.
    ....@@@@....
  wait: 1
  labels: {stores: [0, 0], lab: [11, 0], ward: [11, 3], hall: [[4, 2], [5, 2], [6, 2], [7, 2]]}
collisions: avoid
agents:
  courier:                      # fetches from the stores, and is at the ward within 20 of that
    start: [3, 3]
    task: F (stores & F[0,20] ward)
  porter:                       # is never more than 40 from its next charge
    start: [8, 0]
    labels: {dock: [8, 0]}
    task: G F[0,40] dock
  cleaner:                      # is slow, and must spend 5 in the lab
    start: [0, 3]
    speed: 0.5
    task: F[0,50] (lab U[5,inf) lab)
team:
- G count(hall) <= 1            # one robot at a time in the hall
- F[0,30] porter@stores
