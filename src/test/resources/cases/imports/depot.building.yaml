# The ground floor has 0.1 m a pixel. The attic is drawn twice as large, and turned by a quarter.
name: depot
coordinate_system: reference_image
reference_level_name: ground
levels:
  attic:
    elevation: 8
    fiducials:
      - [1000, 0, west]
      - [1000, 400, east]
    lanes:
      - [1, 0, {bidirectional: [4, true], graph_idx: [2, 1]}]
    vertices:
      - [1000, 0, 0, store]
      - [1000, 200, 0, ""]
  ground:
    elevation: 0
    doors:
      - [4, 5, {name: [1, gate]}]
      - [5, 6, {name: [1, cupboard]}]
    fiducials:
      - [0, 0, west]
      - [200, 0, east]
    lanes:
      - [0, 1, {bidirectional: [4, true], graph_idx: [2, 1], mutex: [1, ""], orientation: [1, ""], speed_limit: [3, 0]}]
      - [1, 2, {bidirectional: [4, true], graph_idx: [2, 1], speed_limit: [3, 0.25]}]
      - [2, 0, {bidirectional: [4, false], graph_idx: [2, 1]}]
      - [2, 3, {bidirectional: [4, true], graph_idx: [2, 3]}]
    measurements:
      - [0, 1, {distance: [3, 9]}]
      - [1, 2, {distance: [3, 5.5]}]
    vertices:
      - [0, 0, 0, dock, {is_charger: [4, true], spawn_robot_name: [1, a]}]
      - [100, 0, 0, ""]
      - [100, 50, 0, desk, {is_charger: [4, false]}]
      - [100, 90, 0, yard, {spawn_robot_name: [1, sweeper]}]
      - [50, -10, 0, ""]
      - [50, 10, 0, ""]
      - [40, 12, 0, ""]
    walls:
      - [4, 6, {}]
  middle:
    elevation: 4
    fiducials:
      - [10, 10, west]
      - [210, 10, east]
    lanes:
      - [0, 1, {bidirectional: [4, true], graph_idx: [2, 1]}]
    vertices:
      - [110, 10, 0, ""]
      - [110, 40, 0, office]
lifts:
  hoist:
    x: 100
    y: 8
    yaw: 1.5708
    width: 2
    depth: 1
    lowest_floor: ground
    highest_floor: attic
    reference_floor_name: ground
    level_doors: {ground: [door], middle: [door], attic: [door]}
