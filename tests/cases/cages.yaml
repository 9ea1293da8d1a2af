bases:
  cage: {shear_reinforcement: cage, phi_sw: 10 mm, s_w: 100 mm, cage_x: 1000 mm, cage_y: 1000 mm, h_sw: 240 mm}
  bent: {shear_reinforcement: bent_bars, A_sw_bent: 1800 mm2, phi_bent: 12 mm, beta_bent: 45 deg, reach_bent: 500 mm, h_sw: 240 mm}
  opening: {openings: [{x: 600 mm, y: 0 mm, size_x: 200 mm, size_y: 200 mm}]}

values:
  - name: one cage
    why: The band is (1200 + 2π · 175.5) · 169 mm²; c_v = 20 + 10; u_1 = 4000 + 230π
    base: [column, cage]
    expect: {rho_w: 0.7854, A_band: 389156, A_sw: 3056.4, c_v: 30, d_v_out: 230, u_1: 4722.6, V_Rd_s_d: 398.41}
    verdict: pass
  - name: at an edge
    why: Three sides, two corners, and 50 mm of the other two, 3 · 50 700 + 2 · 46 589 + 2 · 8610; 2 · 700 + 1000 + 115π
    base: [column, cage]
    facts: {edge_west: 50 mm}
    expect: {A_band: 262498, u_1: 2761.3}
  - name: offset from an edge
    why: 2 · 900 + 1000 + 115π
    base: [column, cage]
    facts: {edge_south: 50 mm, cage_offset_y: 200 mm}
    expect: {u_1: 3161.3}
  - name: at a wall end
    why: The band is (780 + 300 + π · 175.5) · 169 mm²; 2 · 1000 + 1000 + 115π
    base: [column, cage]
    facts: {support: wall_end, wall_to: north}
    expect: {A_band: 275698, u_1: 3361.3}
  - name: with an opening
    why: 3056.4 · 1904.8/2016.8
    base: [column, cage, opening]
    expect: {A_sw: 2886.7}
  - name: four cages
    why: 4 · 300 · 169 mm²; 4 · 400 + 4 · 350√2 + 230π
    base: [column, cage]
    facts: {cage_layout: cross, cage_x: 400 mm, cage_y: 400 mm}
    expect: {A_band: 202800, u_1: 4302.5}
  - name: a field of stirrups
    why: It counts like a cage, without the cages' least thickness.
    base: [column, cage]
    facts: {shear_reinforcement: stirrups, s_w: 180 mm}
    expect: {A_sw: 943.34}
    findings: {sia262.cage_thickness: null}
  - name: the closer spacings are for studs only
    why: 0.75 · 160, not 0.6 · 160
    base: [column, cage]
    facts: {h: 200 mm, h_sw: 140 mm}
    expect: {s_1_max: 120}
  - {name: spacing of 100 mm, why: Lips and Kenel 7.2, base: [column, cage], facts: {s_w: 100 mm}, expect: {h_cage_min: 180}}
  - {name: spacing of 100.1 mm, why: Lips and Kenel 7.2, base: [column, cage], facts: {s_w: 100.1 mm}, expect: {h_cage_min: 240}}
  - {name: spacing of 150 mm, why: Lips and Kenel 7.2, base: [column, cage], facts: {s_w: 150 mm}, expect: {h_cage_min: 240}}
  - {name: spacing of 150.1 mm, why: Lips and Kenel 7.2, base: [column, cage], facts: {s_w: 150.1 mm}, expect: {h_cage_min: 320}}
  - {name: spacing of 200 mm, why: Lips and Kenel 7.2, base: [column, cage], facts: {s_w: 200 mm}, expect: {h_cage_min: 320}}
  - name: spacing above 200 mm
    why: No least thickness is published.
    base: [column, cage]
    facts: {s_w: 201 mm}
    findings: {sia262.cage_thickness: open}
  - name: bent-up bars
    why: >
      Lips and Kenel, eq. 6, gives 120.95 · 1.1687; times 1800 · sin 45°. Of the 707 mm between two arms, 3 · 230 mm
      count, so u_1 = 1200 + 4 · 690 + 230π.
    base: [column, bent]
    expect: {sigma_sd_bent_d: 141.35, V_Rd_s_d: 179.91, u_1: 4682.6}
    findings: {sia262.bent_one_bend: open}
  - name: bent-up bars with an opening
    why: 1800 · 1904.8/2016.8
    base: [column, bent, opening]
    expect: {A_sw_inclined: 1700.0}
  - name: bent-up bars with a cage
    why: 398.41 + 179.91; the hull has sides of 300 and 380.8 mm, so u_1 = 1200 + 8 · 380.8 + 230π
    base: [column, cage, bent]
    facts: {shear_reinforcement: cage_and_bent_bars}
    expect: {V_Rd_s_d: 578.32, u_1: 4968.9}

limits:
  - rule: sia262.cage_rows
    base: [column, cage]
    inside: {cage_y: 501 mm}
    outside: {cage_y: 500 mm}
  - rule: sia262.cage_spacing
    base: [column, cage]
    inside: {s_w: 195 mm}
    outside: {s_w: 195.1 mm}
  - rule: sia262.cage_spacing_by_depth
    why: 200 + 660/6 = 310 mm
    base: [column, cage]
    facts: {h: 700 mm}
    inside: {s_w: 310 mm}
    outside: {s_w: 310.1 mm}
  - rule: sia262.cage_thickness
    base: [column, cage]
    facts: {s_w: 150 mm, h_sw: 180 mm}
    inside: {h: 240 mm}
    outside: {h: 239 mm}
  - rule: sia262.cage_fatigue
    base: [column, cage]
    facts: {fatigue: yes}
    inside: {cage_fatigue_proof: yes}
    outside: {cage_fatigue_proof: no}
  - rule: sia262.bent_reach
    base: [column, bent]
    inside: {reach_bent: 91 mm}
    outside: {reach_bent: 90.9 mm}
  - rule: sia262.bent_diameter
    base: [column, bent]
    inside: {phi_bent: 18 mm}
    outside: {phi_bent: 18.1 mm}
