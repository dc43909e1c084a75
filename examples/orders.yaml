workspace:
  links: [[dock, stores, 4], [stores, lab, 5], [lab, ward, 6], [ward, stores, 7], [ward, bay, 2]]
  wait: 1
collisions: avoid
agents:
  r1: {start: dock, capacity: 2, labels: {home: dock}, task: F G home}
  r2: {start: bay, labels: {home: bay}, task: F G home}
orders:
  linen: {from: stores, to: ward, handling: 2, due: 30}
  gloves: {from: stores, to: lab, handling: 2, due: 20}
  sample: {from: ward, to: lab, release: 2, due: 10}
