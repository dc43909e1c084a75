# To step into the bay and out again takes a robot until 4.
collisions: avoid
workspace: {links: [[a, b, 1], [b, c, 1], [b, bay, 1]], wait: 1}
agents: {r1: {start: a}, r2: {start: c}}
orders:
  east: {from: {at: a, window: [0, 0]}, to: c, due: 3}
  west: {from: {at: c, window: [0, 0]}, to: a, due: 3}
