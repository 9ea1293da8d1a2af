# An invented floor with a stair core, a wall and a balcony. The designer's forces are compared with our own plate
# analysis, and one of them was copied wrongly. The wall's end and the core's corner have no forces, and take ours.
# Run it with: stanzcheck check examples/plate-analysis.yaml --report plate.pdf
format: 1
project:
  name: School building, slab over the ground floor

defaults:
  edition: 2013
  concrete: C30/37
  steel: B500B
  D_max: 32 mm
  h: 300 mm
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
    outline: [[-0.3 m, -0.3 m], [21.7 m, -0.3 m], [21.7 m, 12.3 m], [-0.3 m, 12.3 m]]
    openings:
      - {corners: [[0.1 m, 7.1 m], [3.9 m, 7.1 m], [3.9 m, 11.9 m], [0.1 m, 11.9 m]]}
    walls:
      - {id: Core, axis: [[-0.3 m, 7 m], [4 m, 7 m], [4 m, 12.3 m]], thickness: 200 mm}
      - {id: W1, axis: [[-0.3 m, 0 m], [7 m, 0 m]], thickness: 200 mm}
    loads:
      - {axis: [[21.6 m, -0.3 m], [21.6 m, 12.3 m]], g_k: 3 kN/m}       # the balcony's parapet
      - {x: 16 m, y: 9 m, size_x: 4 m, size_y: 4 m, q_k: 2 kN/m2}       # the archive
    defaults:
      analysis: yes
      g_k: 2 kN/m2
      q_k: 3 kN/m2
      column_length: 3.2 m
      column_above_length: 3.2 m
      support: rectangle
      a_x: 350 mm
      a_y: 350 mm

positions:
  - {id: A3, floor: EG, x: 14 m, y: 0 m, V_d: 335 kN, M_xd: -98 kNm, M_yd: -25 kNm}
  - {id: A4, floor: EG, x: 19.5 m, y: 0 m, V_d: 260 kN, M_xd: -90 kNm, M_yd: 12 kNm}
  - {id: B2, floor: EG, x: 8.5 m, y: 6 m, V_d: 710 kN, M_xd: 22 kNm, M_yd: 10 kNm}
  - {id: B3, floor: EG, x: 14 m, y: 6 m, V_d: 507 kN, M_xd: 0 kNm, M_yd: -5 kNm}    # 705 kN in the calculation
  - {id: B4, floor: EG, x: 19.5 m, y: 6 m, V_d: 640 kN, M_xd: 0 kNm, M_yd: 5 kNm}
  - {id: C2, floor: EG, x: 8.5 m, y: 12 m, V_d: 250 kN, M_xd: 70 kNm, M_yd: 15 kNm}
  - {id: C3, floor: EG, x: 14 m, y: 12 m, V_d: 300 kN, M_xd: 95 kNm, M_yd: 0 kNm}
  - {id: C4, floor: EG, x: 19.5 m, y: 12 m, V_d: 275 kN, M_xd: 95 kNm, M_yd: 5 kNm}
