# An invented office floor that passes. The how-to guides in docs/how-to add one thing at a time to it.
format: 1
project: {name: Practice slab}

defaults:
  edition: 2013
  concrete: C30/37
  steel: B500B
  D_max: 32 mm
  h: 280 mm
  c_top: 25 mm
  c_bottom: 25 mm
  outer_layer: x
  top_x: Ø16/100
  top_y: Ø16/100
  anchorage_x: 2.5 m
  anchorage_y: 2.5 m
  bars_width_x: 3.5 m
  bars_width_y: 3.5 m
  redistribution: no
  imposed_deformations: considered
  collapse_protection: provided

floors:
  - id: EG
    outline: [[0 m, 0 m], [18 m, 0 m], [18 m, 12 m], [0 m, 12 m]]
    walls:
      - {id: West, axis: [[0.1 m, 0 m], [0.1 m, 12 m]], thickness: 200 mm}
      - {id: East, axis: [[17.9 m, 0 m], [17.9 m, 12 m]], thickness: 200 mm}
    columns:
      - {id: A1, x: 6 m, y: 0.3 m, size_x: 350 mm, size_y: 350 mm}
      - {id: A2, x: 12 m, y: 0.3 m, size_x: 350 mm, size_y: 350 mm}
      - {id: B1, x: 6 m, y: 6 m, size_x: 350 mm, size_y: 350 mm}
      - {id: B2, x: 12 m, y: 6 m, size_x: 350 mm, size_y: 350 mm}
      - {id: C1, x: 6 m, y: 11.7 m, size_x: 350 mm, size_y: 350 mm}
      - {id: C2, x: 12 m, y: 11.7 m, size_x: 350 mm, size_y: 350 mm}
    defaults: {analysis: yes, g_k: 2 kN/m2, q_k: 3 kN/m2, column_length: 3 m}
