# With no task left, the robots still may not meet in a list, and these cannot help it.
exclusive: [[a, c]]
agents:
  r1: {start: a, edges: [[a, b, 1], [b, a, 2]]}
  r2: {start: d, edges: [[d, c, 3], [c, d, 1]]}
