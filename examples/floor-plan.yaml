# An invented floor, checked from its formwork plan and a table of forces. It has a skew edge, a re-entrant corner, a
# core and twin columns. Sections, edges, openings and spans all come from the drawing.
# Run it with: stanzcheck check examples/floor-plan.yaml --reactions examples/floor-plan.csv --report floor.html
format: 1
project:
  name: Office building, from its plan

reactions:
  id: Pos
  forces:
    V_d: {column: Vd, sign: +1}
    M_xd: {column: Mxd, sign: +1}
    M_yd: {column: Myd, sign: +1}

defaults:
  concrete: C30/37
  steel: B500B
  D_max: 32 mm
  exposure: XC1
  h: 320 mm
  c_top: 25 mm
  c_bottom: 25 mm
  outer_layer: x
  top_x: Ø18/100
  top_y: Ø18/100
  bottom_x: Ø12/150
  bottom_y: Ø12/150
  anchorage_x: 2.5 m
  anchorage_y: 2.5 m
  bars_width_x: 3.5 m
  bars_width_y: 3.5 m
  q_d: 18 kN/m²
  redistribution: no
  imposed_deformations: considered
  collapse_protection: provided

floors:
  - id: EG
    drawing: {file: floor-plan.dxf, slab: Deckenrand, openings: Aussparung, columns: Stützen, walls: Wände, labels: Pos}
