bases:
  wall_end: {support: wall_end, wall_to: west, a_y: 200 mm}
  wall_corner: {support: wall_corner, wall_to: "west, north", a_x: 200 mm, a_y: 200 mm}
  no_moments: {M_xd: none, M_yd: none}

values:
  - name: interior column
    why: 1200 + 260π; 300² + 4 · 300 · 130 + π · 130²; 5 + 1.35 · 25 · 0.3
    expect: {u_0: 2016.8, A_0: 299093, b: 617.10, q_ded: 15.125, V_ded_0: 4.5238, V_d_net: 395.48, position: interior}
    verdict: pass
  - name: round column
    why: 560π
    facts: {support: circle, diameter: 300 mm}
    expect: {u_0: 1759.3, b: 560}
  - name: oval column
    why: 2 · 200 + 560π
    facts: {support: oval, a_x: 500 mm}
    expect: {u_0: 2159.3}
  - name: edge column, west
    why: 2 · 350 + 300 + 130π; strips of 300 + 2 · 350 and 1155 + 150 + 50; 1/8 + 114.71/1000, and 1/4
    facts: {edge_west: 50 mm}
    expect: {position: edge, u_0: 1408.4, b: 577.07, x_c: 114.71, k_e: 0.83418, b_s_x: 1000, b_s_y: 1355, k_m_x: 0.23971, k_m_y: 0.25}
  - name: edge column, east
    why: 2 · 350 + 300 + 130π; strips of 300 + 2 · 350 and 1155 + 150 + 50; 1/8 + 114.71/1000, and 1/4
    facts: {edge_east: 50 mm}
    expect: {position: edge, u_0: 1408.4, b: 577.07, x_c: -114.71, k_e: 0.83418, b_s_x: 1000, b_s_y: 1355, k_m_x: 0.23971, k_m_y: 0.25}
  - name: edge column, south
    why: 2 · 350 + 300 + 130π; strips of 300 + 2 · 350 and 1155 + 150 + 50; 1/8 + 114.71/1000, and 1/4
    facts: {edge_south: 50 mm}
    expect: {position: edge, u_0: 1408.4, b: 577.07, y_c: 114.71, k_e: 0.83418, b_s_y: 1000, b_s_x: 1355, k_m_y: 0.23971, k_m_x: 0.25}
  - name: edge column, north
    why: 2 · 350 + 300 + 130π; strips of 300 + 2 · 350 and 1155 + 150 + 50; 1/8 + 114.71/1000, and 1/4
    facts: {edge_north: 50 mm}
    expect: {position: edge, u_0: 1408.4, b: 577.07, y_c: -114.71, k_e: 0.83418, b_s_y: 1000, b_s_x: 1355, k_m_y: 0.23971, k_m_x: 0.25}
  - name: edge column with a moment along the edge
    why: 1/8 + 500/(2 · 1355)
    facts: {edge_north: 50 mm, M_yd: -200 kNm}
    expect: {e_u_x: -500, k_m_x: 0.30950}
  - name: corner column
    why: 350 + 400 + 65π; a strip of 350 + 400; 1/8 + (250 + 158.02)/750, and 1/2
    facts: {edge_east: 50 mm, edge_south: 100 mm, M_yd: 100 kNm}
    expect: {position: corner, u_0: 954.2, x_c: -158.02, y_c: 131.56, b_s_x: 750, b_s_y: 750, k_m_x: 0.66903, k_m_y: 0.5}
  - name: an edge at 0.22·l from the axis
    why: 1390 + 150 = 1540 mm, although the closed perimeter governs
    facts: {edge_west: 1390 mm}
    expect: {position: edge, u_0: 2016.8}
  - name: an edge beyond 0.22·l
    why: 1391 + 150 > 1540 mm
    facts: {edge_west: 1391 mm}
    expect: {position: interior}
  - name: a perimeter that runs to an edge beyond 0.22·l
    why: With d = 1500 mm, 2 · 1300 + 300 + 750π is shorter than 1200 + 1500π.
    facts: {slab: raft, h: 1530 mm, l_x: 5 m, l_y: 5 m, edge_west: 1000 mm}
    expect: {position: edge, u_0: 5256.2}
  - name: a given position takes the nearer edge
    why: The bars in y run across it, in a strip of 300 + 2 · 400.
    facts: {position: edge, edge_west: 600 mm, edge_north: 100 mm}
    expect: {b_s_y: 1100, b_s_x: 1405}
  - name: wall end
    why: 3 · 260 + 200 + 130π; e_u = 543.44/3 acts along the wall
    base: [column, wall_end, no_moments]
    expect: {u_0: 1388.4, b: 543.44, k_e: 0.75, e_u_x: 181.15, e_u_y: 0, k_m_x: 0.16421, k_m_y: 0.125}
  - name: wall end in y
    why: Its thickness is a_x.
    base: [column, wall_end, no_moments]
    facts: {wall_to: south, a_x: 250 mm}
    expect: {u_0: 1438.4, e_u_x: 0}
  - name: wall corner
    why: 260 · (3 + π/4). At level 2 nothing more follows.
    base: [column, wall_corner, no_moments]
    expect: {u_0: 984.2, b: 582.81, k_e: 0.75}
    findings: {sia262.punching: open}
    verdict: open
  - name: an opening
    why: Its rays take 2 · 280 · 100/500 = 112 mm at x = 280 mm.
    facts: {openings: [{x: 600 mm, y: 0 mm, size_x: 200 mm, size_y: 200 mm}]}
    expect: {u_0: 1904.8, x_c: -16.464, b: 617.10}
  - name: an opening just within 5·d_v
    why: Its face is at 1579 < 280 + 1300 mm, and its rays take 2 · 280 · 100/1579.
    facts: {openings: [{x: 1679 mm, y: 0 mm, size_x: 200 mm, size_y: 200 mm}]}
    expect: {u_0: 1981.3}
  - name: an opening at 5·d_v
    why: Its face is at 280 + 1300 mm.
    facts: {openings: [{x: 1680 mm, y: 0 mm, size_x: 200 mm, size_y: 200 mm}]}
    expect: {u_0: 2016.8}
  - name: an opening inside the perimeter carries no load
    why: 15.125 · (0.299093 − 0.01)
    facts: {openings: [{x: 200 mm, y: 0 mm, size_x: 100 mm, size_y: 100 mm}]}
    expect: {V_ded_0: 4.3725}

  - name: column moments
    why: The resultant lies at (75, 100) mm; 1/(1 + 125/617.1); 1/8 + 75/4620
    facts: {M_xd: -40 kNm, M_yd: 30 kNm}
    expect: {e_u_x: 75, e_u_y: 100, k_e: 0.83156, k_m_x: 0.14123, k_m_y: 0.14665, M_d_column: 50}
  - name: quadrant I
    why: Lips and Kenel, Bild 19
    facts: {M_xd: 40 kNm, M_yd: 30 kNm, quadrant: I}
    expect: {x_V: 75, y_V: 100}
  - name: quadrant II
    why: Lips and Kenel, Bild 19
    facts: {M_xd: 40 kNm, M_yd: 30 kNm, quadrant: II}
    expect: {x_V: -75, y_V: 100}
  - name: quadrant III
    why: Lips and Kenel, Bild 19
    facts: {M_xd: 40 kNm, M_yd: 30 kNm, quadrant: III}
    expect: {x_V: -75, y_V: -100}
  - name: quadrant IV
    why: Lips and Kenel, Bild 19
    facts: {M_xd: 40 kNm, M_yd: 30 kNm, quadrant: IV}
    expect: {x_V: 75, y_V: -100}
  - name: given eccentricities
    why: They stand for the moments, and so keep the approximate k_e away.
    base: [column, no_moments]
    facts: {e_u_x: -75 mm, e_u_y: 100 mm}
    expect: {k_e: 0.83156, M_d_column: 50}
    verdict: pass
  - name: a given e_u
    why: 125/√2 in each direction
    base: [column, no_moments]
    facts: {e_u: 125 mm}
    expect: {k_e: 0.83156, e_u_x: 88.388}
  - name: k_e from a plate analysis
    why: Lips and Kenel, eq. 186
    base: [column, no_moments]
    facts: {v_d_mean: 325 kN/m, v_d_max: 372 kN/m}
    expect: {k_e: 0.87366}
  - name: approximate k_e of an interior column
    why: Lips and Kenel, eq. 59 and 60, which print 57 mm and 57 kNm
    base: [column, no_moments]
    facts: {support: circle, diameter: 250 mm, V_d: 1000 kN}
    expect: {k_e: 0.9, e_u: 56.667, M_d_column: 56.667}
  - name: approximate k_e of an edge column
    why: 577.07 · 3/7 acts across the edge; (247.32 − 114.71) · 0.4
    base: [column, no_moments]
    facts: {edge_south: 50 mm}
    expect: {k_e: 0.7, e_u_y: 247.32, e_u_x: 0, M_d_column: 53.04}
  - name: approximate k_e of a corner column
    why: SIA 262 4.3.6.2.5
    base: [column, no_moments]
    facts: {edge_south: 50 mm, edge_east: 50 mm}
    expect: {k_e: 0.65}
  - name: no approximate k_e beside an opening
    why: The approximations hold for regular slabs only.
    base: [column, no_moments]
    facts: {openings: [{x: 600 mm, y: 0 mm, diameter: 100 mm}]}
    findings: {sia262.k_e_approximation: open, sia262.punching: open}
  - name: V_d of 0 kN
    why: Only a compression is checked.
    facts: {V_d: 0 kN}
    findings: {sia262.punching: open}
    verdict: open
  - name: V_d of -400 kN
    why: Only a compression is checked.
    facts: {V_d: -400 kN}
    findings: {sia262.punching: open}
    verdict: open
  - name: V_d of none
    why: Only a compression is checked.
    facts: {V_d: none}
    findings: {sia262.punching: open}
    verdict: open
  - name: an edge column without its edge is open, even with the strips given
    facts: {position: edge, V_d: 200 kN, M_xd: null, M_yd: null, b_s_x: 900 mm, b_s_y: 1300 mm}
    why: the closed perimeter would be too long
    expect: {k_e: 0.7}
    findings: {sia262.punching: open}

limits:
  - rule: sia262.position_given
    facts: {position: interior}
    inside: {edge_west: 1391 mm}
    outside: {edge_west: 1390 mm}
  - rule: sia262.opposite_edges
    facts: {edge_east: 100 mm}
    inside: {edge_west: 1391 mm}
    outside: {edge_west: 1390 mm}
  - rule: sia262.input.wall_end
    base: [column, wall_end]
    outside: {wall_to: "west, north"}
  - rule: sia262.input.wall_corner
    base: [column, wall_corner]
    outside: {wall_to: "west, east"}
  - rule: sia262.input.wall_and_edge_east
    base: [column, wall_end]
    facts: {edge_east: 500 mm}
    inside: {wall_to: west}
    outside: {wall_to: east}
  - rule: sia262.input.wall_and_edge_west
    base: [column, wall_end]
    facts: {edge_west: 500 mm}
    inside: {wall_to: east}
    outside: {wall_to: west}
  - rule: sia262.input.wall_and_edge_north
    base: [column, wall_end]
    facts: {edge_north: 500 mm}
    inside: {wall_to: south}
    outside: {wall_to: north}
  - rule: sia262.input.wall_and_edge_south
    base: [column, wall_end]
    facts: {edge_south: 500 mm}
    inside: {wall_to: north}
    outside: {wall_to: south}
  - rule: sia262.position_edges
    facts: {edge_west: 100 mm}
    inside: {position: edge}
    outside: {position: corner}
  - rule: sia262.input.span_x
    facts: {a_x: 1000 mm}
    inside: {l_x: 1001 mm}
    outside: {l_x: 1000 mm}
  - rule: sia262.input.span_y
    facts: {a_y: 1000 mm}
    inside: {l_y: 1001 mm}
    outside: {l_y: 1000 mm}
  - rule: sia262.input.opening_outline
    inside: {openings: [{corners: [[1 m, 0 m], [2 m, 0 m], [2 m, 1 m], [1 m, 1 m]]}]}
    outside: {openings: [{corners: [[1 m, 0 m], [2 m, 0 m], [1 m, 1 m], [2 m, 1 m]]}]}
  - rule: sia262.input.opening_in_support
    inside: {openings: [{x: 200 mm, y: 0 mm, diameter: 100 mm}]}
    outside: {openings: [{x: 199 mm, y: 0 mm, diameter: 100 mm}]}
  - rule: sia262.input.opening_off_slab
    facts: {edge_east: 350 mm}
    inside: {openings: [{x: 549 mm, y: 0 mm, size_x: 100 mm, size_y: 100 mm}]}
    outside: {openings: [{x: 550 mm, y: 0 mm, size_x: 100 mm, size_y: 100 mm}]}
  - rule: sia262.equilibrium
    why: 4.524 kN are deducted.
    inside: {V_d: 4.53 kN}
    outside: {V_d: 4.52 kN}
  - rule: sia262.input.quadrant
    facts: {quadrant: I}
    outside: {M_xd: -0.1 kNm}
  - rule: sia262.column_moment
    facts: {M_xd: -40 kNm, M_yd: 30 kNm}
    inside: {M_Rd_column: 50 kNm}
    outside: {M_Rd_column: 49.9 kNm}
  - rule: sia262.both_moments
    outside: {M_yd: none}
  - rule: sia262.k_e_given
    why: The moments give 0.8316.
    facts: {M_xd: -40 kNm, M_yd: 30 kNm}
    inside: {k_e: 0.831}
    outside: {k_e: 0.832}
  - rule: sia262.e_u_given
    why: 50 kNm / 400 kN = 125 mm
    facts: {M_xd: -40 kNm, M_yd: 30 kNm}
    inside: {e_u: 125.1 mm}
    outside: {e_u: 124.9 mm}
  - rule: sia262.k_e_against_analysis
    why: The moments give 0.8316.
    facts: {M_xd: -40 kNm, M_yd: 30 kNm, v_d_max: 1000 kN/m}
    inside: {v_d_mean: 832 kN/m}
    outside: {v_d_mean: 831 kN/m}
  - rule: sia262.k_e_approximation
    base: [column, no_moments]
    inside: {l_y: 3.5 m}
    outside: {l_y: 3.499 m}
  - rule: sia262.input.mean_shear
    facts: {v_d_max: 300 kN/m}
    inside: {v_d_mean: 300 kN/m}
    outside: {v_d_mean: 301 kN/m}
