# An invented floor, checked from its formwork plan and a table of forces. It has a skew edge, a re-entrant corner, a
# core and twin columns. Sections, edges, openings and spans all come from the drawing. B2 fails for the riser
# beside it.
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

# Only what the plan cannot know. The corners of the core need level 3; Kern.1 is the south-western one.
positions:
  - {id: Kern.1, level: 3, r_s_west: 1.4 m, r_s_south: 1.3 m, m_sd_west: 98 kNm/m, m_sd_south: 92 kNm/m, v_d_mean: 240 kN/m, v_d_max: 290 kN/m}
  - {id: Kern.2, level: 3, r_s_east: 1.4 m, r_s_south: 1.3 m, m_sd_east: 95 kNm/m, m_sd_south: 90 kNm/m, v_d_mean: 235 kN/m, v_d_max: 285 kN/m}
  - {id: Kern.3, level: 3, r_s_east: 1.4 m, r_s_north: 1.4 m, m_sd_east: 100 kNm/m, m_sd_north: 102 kNm/m, v_d_mean: 250 kN/m, v_d_max: 300 kN/m}
  - {id: Kern.4, level: 3, r_s_west: 1.4 m, r_s_north: 1.4 m, m_sd_west: 104 kNm/m, m_sd_north: 102 kNm/m, v_d_mean: 255 kN/m, v_d_max: 305 kN/m}
