cases:
- name: SIA 262:2025
  why: Computed independently from the changes that docs/reference/editions.md lists.
  positions:
  - {id: N0, concrete: C30/37, steel: B500B, D_max: 16.0 mm, h: 300.0 mm, c_top: 30.0 mm, c_bottom: 20.0 mm, outer_layer: y, top_x: Ø20/150, top_y: Ø16/100, bottom_x: Ø12/150,
    bottom_y: Ø12/150, l_x: 5400.0 mm, l_y: 5360.7 mm, q_d: 15 kN/m2, support: circle, diameter: 400.0 mm, edge_east: 50.0 mm, edge_north: 0.0 mm, V_d: 172 kN, M_xd: -20.3
      kNm, M_yd: 15.7 kNm, edition: '2025'}
  - id: N1
    concrete: C30/37
    steel: B500B
    D_max: 22.0 mm
    h: 350.0 mm
    c_top: 20.0 mm
    c_bottom: 20.0 mm
    outer_layer: y
    top_x: Ø14/150
    top_y: Ø16/150
    bottom_x: Ø12/150
    bottom_y: Ø12/150
    l_x: 7400.0 mm
    l_y: 8807.7 mm
    q_d: 3 kN/m2
    support: rectangle
    a_x: 200.0 mm
    a_y: 350.0 mm
    V_d: 1272 kN
    M_xd: 145.2 kNm
    M_yd: 90.9 kNm
    shear_reinforcement: studs
    phi_sw: 12.0 mm
    s_0: 117.9 mm
    s_1: 220.1 mm
    rails:
    - {x: 100.0 mm, y: 0.0 mm, direction: 0 deg, rows: 3}
    - {x: 100.0 mm, y: 175.0 mm, direction: 45 deg, rows: 3}
    - {x: 0.0 mm, y: 175.0 mm, direction: 90 deg, rows: 3}
    - {x: -100.0 mm, y: 175.0 mm, direction: 135 deg, rows: 3}
    - {x: -100.0 mm, y: 0.0 mm, direction: 180 deg, rows: 3}
    - {x: -100.0 mm, y: -175.0 mm, direction: 225 deg, rows: 3}
    - {x: 0.0 mm, y: -175.0 mm, direction: 270 deg, rows: 3}
    - {x: 100.0 mm, y: -175.0 mm, direction: 315 deg, rows: 3}
    edition: '2025'
  - {id: N2, concrete: C25/30, steel: B500B, D_max: 32.0 mm, h: 360.0 mm, c_top: 30.0 mm, c_bottom: 20.0 mm, outer_layer: x, top_x: Ø16/100, top_y: Ø18/100, bottom_x: Ø12/150,
    bottom_y: Ø12/150, l_x: 7700.0 mm, l_y: 9356.3 mm, q_d: 12 kN/m2, support: rectangle, a_x: 450.0 mm, a_y: 250.0 mm, edge_north: 150.0 mm, V_d: 726 kN, M_xd: 55.7 kNm, M_yd: 80.5
      kNm, edition: '2025'}
  - id: N3
    concrete: C25/30
    steel: B500B
    D_max: 22.0 mm
    h: 310.0 mm
    c_top: 20.0 mm
    c_bottom: 20.0 mm
    outer_layer: y
    top_x: Ø14/100
    top_y: Ø20/100
    bottom_x: Ø12/150
    bottom_y: Ø12/150
    l_x: 8200.0 mm
    l_y: 8162.4 mm
    q_d: 15 kN/m2
    support: rectangle
    a_x: 400.0 mm
    a_y: 350.0 mm
    V_d: 766 kN
    M_xd: 65.7 kNm
    M_yd: 57.2 kNm
    openings:
    - {x: -0.0 mm, y: -1045.7 mm, size_x: 300.0 mm, size_y: 250.0 mm}
    h_A: 20.0 mm
    shear_reinforcement: cage
    phi_sw: 8.0 mm
    s_w: 100.0 mm
    cage_x: 1200.0 mm
    cage_y: 1200.0 mm
    edition: '2025'
  values:
    N0: {V_Rd_c: 207.4, V_Rd: 207.4}
    N1: {V_Rd_c: 585.3, V_Rd_inside: 776.7, V_Rd: 776.7}
    N2: {V_Rd_c: 541.2, V_Rd: 541.2}
    N3: {V_Rd_c: 548.6, V_Rd_inside: 1051.0, V_Rd: 797.2}
