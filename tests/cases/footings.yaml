bases:
  # d = 600 − 20 − 20 = 560 mm
  footing:
    slab: footing
    footing_x: 2400 mm
    footing_y: 2400 mm
    h: 600 mm
    bottom_x: Ø20/150
    bottom_y: Ø20/150
    l_x: none
    l_y: none
    V_d: 1200 kN
    sigma_Bd: 200 kN/m2
  raft: {slab: raft, bottom_x: Ø20/200, bottom_y: Ø20/200, V_d: 700 kN}
  # 3000 kN cause 287.1 kNm/m at the face. With that and r_s = 1200 mm, ψ = 0.00256 and only 2342 + 134 kN hold.
  level_3:
    {level: 3, V_d: 3000 kN, r_s_east: 1200 mm, r_s_west: 1200 mm, r_s_north: 1200 mm, r_s_south: 1200 mm,
     m_sd_east: 100 kNm/m, m_sd_west: 100 kNm/m, m_sd_north: 100 kNm/m, m_sd_south: 100 kNm/m}
  cage: {shear_reinforcement: cage, phi_sw: 12 mm, s_w: 150 mm, h_sw: 540 mm}

values:
  - name: centred
    why: 1200/0.22; 1200 + 560π; 200 kN/m² on 0.6723 m²; the bars need not pass r_s
    base: [column, footing]
    expect: {l_x: 5454.5, r_s_x: 1200, b_s_x: 1800, u_0: 2959.3, V_ded_0: 134.46, position: interior, anchorage_x_min: 1200}
    findings: {sia262.least_rotation: null, sia262.redistribution: null, sia262.collapse_protection: pass}
    verdict: pass
  - name: offset
    why: The longer distance, 1200 + 300 mm, gives the span.
    base: [column, footing]
    facts: {footing_offset_y: -300 mm}
    expect: {overhang_south: 1350, overhang_north: 750, r_s_y: 1500, position: interior}
  - name: flush with its edge, west
    why: The rest of the footing lies opposite; 900 + 280π; 1.5 · √(2250 · 1200)/2 + 150
    base: [column, footing]
    facts: {edge_west: 0 mm}
    expect: {overhang_east: 2100, r_s_x: 2250, position: edge, u_0: 1779.6, b_s_x: 900, b_s_y: 1382.4}
  - name: flush with its edge, north
    why: The rest of the footing lies opposite; 900 + 280π; 1.5 · √(2250 · 1200)/2 + 150
    base: [column, footing]
    facts: {edge_north: 0 mm}
    expect: {overhang_south: 2100, r_s_y: 2250, position: edge, u_0: 1779.6, b_s_y: 900, b_s_x: 1382.4}
  - name: at its corner
    why: 600 + 140π
    base: [column, footing]
    facts: {edge_east: 0 mm, edge_south: 0 mm}
    expect: {position: corner, u_0: 1039.8}
  - name: narrower than the perimeter
    why: 600 + 4 · 280 · asin(250/280); the strip of 1.5 · √(750 · 400) = 821.6 mm ends at the outline
    base: [column, footing]
    facts: {footing_x: 1500 mm, footing_y: 800 mm}
    expect: {u_0: 1836.1, b_s_x: 800, b_s_y: 821.58}
  - name: a cage within the footing
    why: 4 · 1400 + 520π
    base: [column, footing, cage]
    facts: {cage_x: 1400 mm, cage_y: 1400 mm}
    expect: {u_1: 7233.6}
  - name: a cage over the whole footing
    why: No slab lies outside it, so only the two inner modes remain.
    base: [column, footing, cage]
    facts: {cage_x: 2300 mm, cage_y: 2300 mm}
    expect: {V_Rd_outside: null, anchorage_x_min: 1200}
    verdict: pass
  - name: bending and one-way shear under a centric force
    why: >
      1200 · 2.1²/(8 · 2.4²); 208.33 · (1.05 − 0.285); k_d = 1/(1 + 0.0021209 · 114.84/494.17 · 570). The strip's
      (1200 − 134.46)/8 is more than the moment at the face.
    base: [column, footing]
    expect: {m_face_x: 114.84, v_d_east: 159.38, k_d_east: 0.78067, v_Rd_east: 444.98, v_d_north: 161.46, m_sd_x_d: 133.19}
  - name: a long footing takes its strip moment from statics
    why: 1200 · 5.7²/(8 · 6 · 2.4), and the ratio of the spans does not count
    base: [column, footing]
    facts: {footing_x: 6 m, sigma_Bd: 80 kN/m2}
    expect: {m_face_x: 338.44, m_sd_x_d: 338.44}
    findings: {sia262.span_ratio: null}
    verdict: pass
  - name: a moment within the kern
    why: 208.33 ± 104.17 kN/m² at the edges, 221.35 at the face; 1.05² · (221.35 + 2 · 312.5)/6
    base: [column, footing]
    facts: {M_yd: 240 kNm}
    expect: {x_B: 200, m_face_east: 155.52, m_face_west: 74.170, m_face_north: 114.84}
  - name: a moment with a quadrant
    why: The same, towards the north-west.
    base: [column, footing]
    facts: {M_yd: 240 kNm, M_xd: 24 kNm, quadrant: II}
    expect: {x_B: -200, y_B: 20, m_face_west: 155.52}
  - name: a gaping joint
    why: >
      1.5 m bear, with 666.67 kN/m² at the edge and 200 at the face: 1.05² · (200 + 2 · 666.67)/6. Under the column there
      are 133.33 kN/m², and the part of the perimeter's area that lifts off adds 2.13 kN.
    base: [column, footing]
    facts: {M_yd: 840 kNm}
    expect: {m_face_east: 281.75, V_ded_0: 91.77}
  - name: held by a strap
    why: 208.33 · 2.1²/2
    base: [column, footing]
    facts: {edge_west: 0 mm, footing_held: yes}
    expect: {m_face_east: 459.38, m_face_west: 0}
    findings: {sia262.footing_contact: null, sia262.footing_balance_x: null}
  - name: a round column
    why: The square of equal area has 354.49 mm; 208.33 · (1.2 − 0.17725)²/2
    base: [column, footing]
    facts: {support: circle, diameter: 400 mm, a_x: none, a_y: none}
    expect: {a_face_x: 177.25, m_face_x: 108.96}
  - name: an oval column
    why: 300 · 300 + 70 686 mm² are 0.8927 of 600 · 300
    base: [column, footing]
    facts: {support: oval, a_x: 600 mm}
    expect: {a_face_x: 283.45, a_face_y: 141.72}
  - name: imposed deformations press on the ground too
    why: 114.84 · 1500/1200
    base: [column, footing]
    facts: {delta_V_d: 300 kN}
    expect: {m_face_x: 143.55}
  - name: no more is deducted than statics gives
    why: 208.33 kN/m² on 0.6723 m²
    base: [column, footing]
    facts: {sigma_Bd: 900 kN/m2}
    expect: {V_ded_0: 140.06}
    findings: {sia262.soil_pressure: warn}
  - name: a sump narrows the section
    why: 1200 · (2.4 · 0.765)/(5.76 − 0.06) over 2.4 − 0.6 m; the moment has 2.4 · 1.05²/2 − 0.06 · 0.15 m³ instead
    base: [column, footing]
    facts: {footing_held: yes, openings: [{x: 300 mm, y: 0 mm, size_x: 100 mm, size_y: 600 mm}]}
    expect: {v_d_east: 214.74, m_face_east: 153.68}
  - name: declarations settle shear and overturning
    why: The resultant lies at 900 of 1200 mm.
    base: [column, footing]
    facts: {M_yd: 1080 kNm, tau_cd: 0.4 MPa, overturning: verified, footing_shear: verified}
    findings: {sia262.footing_contact: pass, sia262.footing_shear_east: pass}
  - name: a footing without its size
    why: The missing size holds up punching, and is not asked for by each rule of statics.
    base: [column, footing]
    facts: {footing_x: none, footing_held: yes}
    findings: {sia262.punching: open, sia262.footing_bending_x: null}
  - name: a raft's pressure from an analysis
    why: 664 kN on the perimeter, and 200 kN/m² on 0.2991 m², hold 700 kN.
    base: [column, raft]
    facts: {sigma_Bd: 200 kN/m2, soil_pressure_from: analysis}
    verdict: pass
  - name: a raft's pressure that decides nothing
    why: 664 kN hold without any deduction.
    base: [column, raft]
    facts: {sigma_Bd: 200 kN/m2, V_d: 600 kN}
    verdict: pass
  - name: the mean pressure at a raft's corner
    why: 700/3.5²
    base: [column, raft]
    facts: {sigma_Bd: 20 kN/m2, edge_west: 0 mm, edge_south: 0 mm}
    expect: {sigma_B_mean: 57.143}
  - name: a raft has one rotation
    why: (700 − 29.909)/8 for every mode
    base: [column, raft, studs]
    facts: {sigma_Bd: 100 kN/m2}
    expect: {m_sd_x_d: 83.761, m_sd_x_d_out: 83.761}

limits:
  - rule: sia262.soil_pressure
    why: 1.02 · 1200/2.4² = 212.5 kN/m²
    base: [column, footing]
    inside: {sigma_Bd: 212.5 kN/m2}
    outside: {sigma_Bd: 212.6 kN/m2}
  - rule: sia262.footing_span_given_x
    why: 0.99 · 1200/0.22 = 5400 mm
    base: [column, footing]
    inside: {l_x: 5400 mm}
    outside: {l_x: 5399 mm}
  - rule: sia262.input.on_footing_x
    base: [column, footing]
    inside: {footing_offset_x: 1050 mm}
    outside: {footing_offset_x: 1051 mm}
  - rule: sia262.input.footing_size_x
    base: [column, footing]
    facts: {edge_west: 850 mm}
    inside: {footing_offset_x: 205 mm}
    outside: {footing_offset_x: 206 mm}
  - rule: sia262.footing_span_given_y
    why: 0.99 · 1200/0.22 = 5400 mm
    base: [column, footing]
    inside: {l_y: 5400 mm}
    outside: {l_y: 5399 mm}
  - rule: sia262.input.on_footing_y
    base: [column, footing]
    inside: {footing_offset_y: 1050 mm}
    outside: {footing_offset_y: 1051 mm}
  - rule: sia262.input.footing_size_y
    base: [column, footing]
    facts: {edge_south: 850 mm}
    inside: {footing_offset_y: 205 mm}
    outside: {footing_offset_y: 206 mm}
  - rule: sia262.footing_contact
    base: [column, footing]
    why: 1200 kN at 2400/3 mm
    inside: {M_yd: 960 kNm}
    outside: {M_yd: 961 kNm}
  - rule: sia262.raft_pressure
    base: [column, raft]
    why: 700/49 = 14.29 kN/m², and only the higher pressure lets 700 kN pass
    inside: {sigma_Bd: 14.28 kN/m2}
    outside: {sigma_Bd: 200 kN/m2}
  - rule: sia262.footing_balance_x
    base: [column, footing]
    why: 1200 kN at 1200 mm
    inside: {M_yd: 1439 kNm}
    outside: {M_yd: 1441 kNm}
  - rule: sia262.footing_moment_x
    base: [column, footing]
    why: k_e = 1/(1 + 100/925) is above 0.9, and 1300 mm lie outside the footing
    facts: {M_xd: none, M_yd: none, V_d: 300 kN, sigma_Bd: 0 kN/m2}
    inside: {e_u: 100 mm}
    outside: {e_u: 1300 mm}
  - rule: sia262.footing_bending_x
    base: [column, footing]
    why: 114.844 kNm/m
    facts: {redistribution: verified}
    inside: {m_Rd_x: 114.85 kNm/m}
    outside: {m_Rd_x: 114.84 kNm/m}
  - rule: sia262.footing_bars_width_x
    base: [column, footing]
    why: 2400 · 114.84/150 = 1837.5 mm
    facts: {m_Rd_x: 150 kNm/m}
    inside: {bars_width_x: 1838 mm}
    outside: {bars_width_x: 1837 mm}
  - rule: sia262.footing_bars_end_x
    base: [column, footing]
    why: 416.67 kN/m² on 701.8 mm give 2.565 · 600²/6/1.5 = 102.6 kNm/m
    facts: {V_d: 2400 kN}
    inside: {anchorage_x: 498.3 mm}
    outside: {anchorage_x: 498.2 mm}
  - rule: sia262.footing_balance_y
    base: [column, footing]
    why: 1200 kN at 1200 mm
    inside: {M_xd: 1439 kNm}
    outside: {M_xd: 1441 kNm}
  - rule: sia262.footing_moment_y
    base: [column, footing]
    why: k_e = 1/(1 + 100/925) is above 0.9, and 1300 mm lie outside the footing
    facts: {M_xd: none, M_yd: none, V_d: 300 kN, sigma_Bd: 0 kN/m2}
    inside: {e_u: 100 mm}
    outside: {e_u: 1300 mm}
  - rule: sia262.footing_bending_y
    base: [column, footing]
    why: 114.844 kNm/m
    facts: {redistribution: verified}
    inside: {m_Rd_y: 114.85 kNm/m}
    outside: {m_Rd_y: 114.84 kNm/m}
  - rule: sia262.footing_bars_width_y
    base: [column, footing]
    why: 2400 · 114.84/150 = 1837.5 mm
    facts: {m_Rd_y: 150 kNm/m}
    inside: {bars_width_y: 1838 mm}
    outside: {bars_width_y: 1837 mm}
  - rule: sia262.footing_bars_end_y
    base: [column, footing]
    why: 416.67 kN/m² on 701.8 mm give 2.565 · 600²/6/1.5 = 102.6 kNm/m
    facts: {V_d: 2400 kN}
    inside: {anchorage_y: 498.3 mm}
    outside: {anchorage_y: 498.2 mm}
  - rule: sia262.footing_shear_east
    base: [column, footing]
    why: 159.38/(0.78067 · 570) = 0.3582
    inside: {tau_cd: 0.3583 MPa}
    outside: {tau_cd: 0.3581 MPa}
  - rule: sia262.footing_shear_west
    base: [column, footing]
    why: 159.38/(0.78067 · 570) = 0.3582
    inside: {tau_cd: 0.3583 MPa}
    outside: {tau_cd: 0.3581 MPa}
  - rule: sia262.footing_shear_north
    base: [column, footing]
    why: 161.46/(0.78036 · 550) = 0.3762
    inside: {tau_cd: 0.3763 MPa}
    outside: {tau_cd: 0.3761 MPa}
  - rule: sia262.footing_shear_south
    base: [column, footing]
    why: 161.46/(0.78036 · 550) = 0.3762
    inside: {tau_cd: 0.3763 MPa}
    outside: {tau_cd: 0.3761 MPa}
  - rule: sia262.footing_m_sd_x
    base: [column, footing, level_3]
    inside: {m_sd_east: 287.2 kNm/m}
    outside: {m_sd_east: 100 kNm/m}
  - rule: sia262.footing_r_s_x
    base: [column, footing, level_3]
    why: 500 mm halve the rotation, so that 2700 kN hold
    facts: {V_d: 2700 kN, m_sd_east: 290 kNm/m, m_sd_west: 290 kNm/m, r_s_west: 500 mm}
    inside: {r_s_east: 1200 mm}
    outside: {r_s_east: 500 mm}
  - rule: sia262.footing_m_sd_y
    base: [column, footing, level_3]
    inside: {m_sd_north: 287.2 kNm/m}
    outside: {m_sd_north: 100 kNm/m}
  - rule: sia262.footing_r_s_y
    base: [column, footing, level_3]
    why: 500 mm halve the rotation, so that 2700 kN hold
    facts: {V_d: 2700 kN, m_sd_north: 290 kNm/m, m_sd_south: 290 kNm/m, r_s_south: 500 mm}
    inside: {r_s_north: 1200 mm}
    outside: {r_s_north: 500 mm}
