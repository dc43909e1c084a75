# Without the collision rule, one robot may enter a list by the link on which the other leaves it.
exclusive: [[b, c]]
workspace: {links: [[a, b, 1], [b, c, 1]], wait: 1}
agents:
  r1: {start: a, labels: {goal: c}, task: "F[0,2] goal"}
  r2: {start: b, labels: {goal: a}, task: "F[0,1] goal"}
