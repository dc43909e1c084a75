# One robot steps into the bay to let the other pass.
collisions: avoid
workspace: {links: [[a, b, 1], [b, c, 1], [b, bay, 1]], wait: 1}
agents: {r1: {start: a}, r2: {start: c}}
orders:
  east: {from: {at: a, window: [0, 0]}, to: c, due: 4}
  west: {from: {at: c, window: [0, 0]}, to: a, due: 4}
