# A made-up clinic in the format of Open-RMF's Traffic Editor: two floors and one lift.
name: clinic
coordinate_system: cartesian_meters
levels:
  ground:
    elevation: 0
    vertices:
    - [0, 0, 0, dock_a, {is_charger: [4, true], spawn_robot_name: [1, ada]}]
    - [0, 4, 0, dock_b, {is_charger: [4, true], spawn_robot_name: [1, bob]}]
    - [3, 2, 0, lobby]
    - [7, 2, 0, ""]
    - [7, 6, 0, pharmacy]
    - [7, -2, 0, kitchen]
    - [11, 2, 0, ""]
    lanes:
    - [0, 2, {bidirectional: [4, true], graph_idx: [2, 0]}]
    - [1, 2, {bidirectional: [4, true], graph_idx: [2, 0]}]
    - [2, 3, {bidirectional: [4, true], graph_idx: [2, 0]}]
    - [3, 4, {bidirectional: [4, true], graph_idx: [2, 0]}]
    - [3, 5, {bidirectional: [4, true], graph_idx: [2, 0]}]
    - [3, 6, {bidirectional: [4, true], graph_idx: [2, 0]}]
  upper:
    elevation: 4
    vertices:
    - [11, 2, 0, ""]
    - [7, 2, 0, ""]
    - [7, 6, 0, ward]
    - [3, 2, 0, lounge]
    lanes:
    - [0, 1, {bidirectional: [4, true], graph_idx: [2, 0]}]
    - [1, 2, {bidirectional: [4, true], graph_idx: [2, 0]}]
    - [1, 3, {bidirectional: [4, true], graph_idx: [2, 0]}]
lifts:
  lift:
    x: 11
    y: 2
    yaw: 0
    width: 2
    depth: 2
    reference_floor_name: ground
    lowest_floor: ground
    highest_floor: upper
    level_doors: {ground: [door], upper: [door]}
