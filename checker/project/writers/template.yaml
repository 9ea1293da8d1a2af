# The example in the templates of `stanzcheck new`. Titles, units, choices and help come from the packs.
format: 1
defaults:
  edition:  # Asked for: a prefilled one would silence the warning that none is stated.
  concrete: C30/37
  steel: B500B
  D_max: 32 mm
  exposure: XC1
  h: 300 mm
  c_top: 25 mm
  c_bottom: 25 mm
  outer_layer: x
  top_x: Ø16/125
  top_y: Ø16/125
  bottom_x: Ø12/150
  bottom_y: Ø12/150
  anchorage_x: 1.7 m
  anchorage_y: 1.7 m
  bars_width_x: 2.4 m
  bars_width_y: 2.4 m
  l_x: 7 m
  l_y: 7 m
  q_d: 7 kN/m²
  redistribution: "no"
  imposed_deformations: considered
  collapse_protection: provided
positions:
  - id: A1
    support: rectangle
    a_x: 350 mm
    a_y: 350 mm
    cases:
      - {case: ULS 1, V_d: 620 kN, M_xd: 10 kNm, M_yd: -15 kNm}
      - {case: ULS 2, V_d: 540 kN, M_xd: 25 kNm, M_yd: -35 kNm}
  - id: A2
    support: circle
    diameter: 350 mm
    edge_east: 200 mm
    openings:
      - {x: -400 mm, y: 700 mm, size_x: 200 mm, size_y: 200 mm}
    V_d: 300 kN
    M_xd: 5 kNm
    M_yd: -30 kNm
