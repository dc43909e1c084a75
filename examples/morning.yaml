# Two porters, with a corridor between the stores and the ward, and a longer way through the yard.
workspace:
  links:
    - [dock1, west, 3]
    - [dock2, east, 3]
    - [stores, west, 4]
    - [west, corridor, 5]
    - [corridor, east, 5]
    - [west, yard, 9]
    - [yard, east, 9]
    - [east, ward, 4]
    - [corridor, lab, 3]
  wait: 1
collisions: reserve
agents:
  ada: {start: dock1, labels: {home: dock1}, task: F G home}
  bob: {start: dock2, labels: {home: dock2}, task: F G home}
orders:
  linen: {from: stores, to: ward, handling: 2, due: 45}
  meals: {from: stores, to: ward, handling: 2, release: 60, due: 130}
