# Both loads would have to be aboard from 0 to 1.
agents: {r: {start: a, links: [[a, b, 1]], wait: 1, capacity: 2}}
orders:
  light: {from: a, to: b, due: 2}
  heavy: {from: a, to: b, due: 2, load: 1.5}
