# A list holds one robot, although its region is shared.
collisions: avoid
shared: [lift]
exclusive: [[lift]]
workspace: {links: [[a, lift, 1], [b, lift, 1]], wait: 1, labels: {up: lift}}
agents: {r1: {start: a}, r2: {start: b}}
team: F all.up
