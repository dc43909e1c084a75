# The stop ends at 1, but the wait in which it falls ends at 3.
agents: {r: {start: a, links: [[a, b, 1]], wait: 3}}
orders:
  o: {from: {at: a, takes: 1}, to: b, due: 3}
