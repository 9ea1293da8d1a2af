bases:
  no_moments: {M_xd: none, M_yd: none}
  far_opening: {openings: [{x: 1000 mm, y: 0 mm, size_x: 200 mm, size_y: 200 mm}]}
  thick: {h: 700 mm}

values:
  - name: at the design load
    why: >
      Two rows of eight count. σ_sd = 205 000 · 0.0033374/6 · (1 + 2.394/434.78 · 260/14). The outermost studs stand
      675 and 737.1 mm from the axis and 543.44 mm apart, so u_1 = 8 · 543.44 + 240π. Outside, ψ follows from
      400 − 29.86 kN and is 0.0030219.
    base: [column, studs]
    expect:
      {n_sw: 16, A_sw: 2463.0, sigma_sd_d: 125.69, V_Rd_s_d: 309.57, V_Rd_inside_d: 1174.6, V_Rd_strut_d: 1730.1,
       d_v_out: 240, u_1: 5101.5, b_out: 1585.5, V_ded_1: 29.861, V_Rd_outside_d: 2070.2, a_2: 331.11}
    verdict: pass
  - name: the strut is at most 3.5
    why: 3.5 · 260 · 2016.8
    base: [column, studs]
    facts: {V_d: 100 kN}
    expect: {V_Rd_strut_d: 1835.3}
  - name: rows on both borders
    why: The band runs from 91 to 260 mm.
    base: [column, studs]
    facts: {s_0: 91 mm, s_1: 169 mm}
    expect: {n_sw: 16}
  - name: rows just too far
    why: The band runs from 91 to 260 mm.
    base: [column, studs]
    facts: {s_0: 91 mm, s_1: 169.1 mm}
    expect: {n_sw: 8}
  - name: rows just too near
    why: The band runs from 91 to 260 mm.
    base: [column, studs]
    facts: {s_0: 90.9 mm, s_1: 169 mm}
    expect: {n_sw: 8}
  - name: studs in a shadow do not count
    why: The eastern rail lies in it.
    base: [column, studs, far_opening]
    expect: {n_sw: 14}
  - name: rails are dropped at an edge
    why: Three of eight have no room for two rows.
    base: [column, studs]
    facts: {edge_west: 100 mm}
    expect: {n_sw: 10, n_r: 5}
    findings: {sia262.tangential_spacing: pass}
  - name: a shaft against the column
    why: Its shadow takes three rails, and the gap that they leave is no fault.
    base: [column, studs]
    facts: {openings: [{x: 1150 mm, y: 0 mm, size_x: 2 m, size_y: 2 m}]}
    expect: {n_sw: 10, a_2: 331.11}
  - name: rails may go on along a wall
    why: Only the two beside its last 390 mm count.
    base: [column, studs]
    facts:
      support: wall_end
      wall_to: west
      rails:
        - {x: 195 mm, y: 0 mm, direction: 0 deg, rows: 3}
        - {x: 0 mm, y: 150 mm, direction: 90 deg, rows: 3}
        - {x: -300 mm, y: 150 mm, direction: 90 deg, rows: 3}
    expect: {n_sw: 4, s_0_max: 105}
  - name: fewer rails than corners
    why: Three second studs lie at least 395 mm from the axis, so two of them are 395 · √3 > 390 mm apart however they stand.
    base: [column, studs]
    facts: {n_rails: 3}
    findings: {sia262.tangential_spacing: fail}
  - name: the 30 % cut
    why: 44 > 260/6; 0.7 times 309.57 and 1730.1. The concrete's part stays.
    base: [column, studs]
    facts: {c_v: 44 mm, h_sw: 230 mm}
    expect: {V_Rd_s_d: 216.70, V_Rd_strut_d: 1211.0, V_Rd_inside_d: 1081.7, d_v_out: 216}
    verdict: pass
  - name: no cut at d_v/6
    why: 240/6 = 40 mm
    base: [column, studs]
    facts: {c_v: 40 mm, h_A: 20 mm}
    expect: {k_cv: 1}
  - name: in a raft the studs end at the top
    why: That is the compressed face.
    base: [column, studs]
    facts: {slab: raft, c_top: 35 mm}
    expect: {c_v: 35, d_v_out: 235}

  - name: the smaller rotation activates the studs
    why: 125.69 · 0.0029443/0.0033374
    base: [column, studs]
    facts: {stud_rotation: smallest}
    expect: {sigma_sd_d: 110.88, k_r_d: 1.6497}
  - name: the smaller rotation with an imposed one
    why: 0.0029443 + 0.001
    base: [column, studs]
    facts: {stud_rotation: smallest, delta_psi: 0.001}
    expect: {psi_sw_d: 0.0039443}
  - name: the outer perimeter's own k_e
    why: 1/(1 + 68.567/1585.5)
    base: [column, studs, no_moments]
    expect: {k_e_out: 0.95855}
  - name: the inner k_e outside
    why: As Kolloquium 5 does.
    base: [column, studs, no_moments]
    facts: {outer_k_e: inner}
    expect: {k_e_out: 0.9, u_out: 4591.4}
  - name: the inner deduction outside
    why: 15.125 · 0.299093
    base: [column, studs]
    facts: {outer_deduction: inner}
    expect: {V_ded_1: 4.5238}
  - name: the share at the design load
    why: 309.57/400
    base: [column, studs]
    facts: {share_at: design_load}
    expect: {share: 0.77393}
  - name: the smeared area
    why: 8 · 153.94 · 260/(105 + 70)
    base: [column, studs]
    facts: {stud_area: smeared}
    expect: {A_sw: 1829.7}
  - name: the smeared area with an opening
    why: 1829.7 · (2016.8 − 62.2)/2016.8
    base: [column, studs, far_opening]
    facts: {stud_area: smeared}
    expect: {A_sw: 1773.2}

  - {name: table at 140 mm, why: 0.60 · d_v, base: [column, studs, thick], facts: {d: 140 mm}, expect: {phi_sw_max: 0, s_1_max: 84}}
  - {name: table at 140.1 mm, why: 0.60 · d_v, base: [column, studs, thick], facts: {d: 140.1 mm}, expect: {phi_sw_max: 12, s_1_max: 84.06}}
  - {name: table at 160 mm, why: 0.60 · d_v, base: [column, studs, thick], facts: {d: 160 mm}, expect: {phi_sw_max: 12, s_1_max: 96}}
  - {name: table at 160.1 mm, why: 0.66 · d_v, base: [column, studs, thick], facts: {d: 160.1 mm}, expect: {phi_sw_max: 14, s_1_max: 105.67}}
  - {name: table at 180 mm, why: 0.66 · d_v, base: [column, studs, thick], facts: {d: 180 mm}, expect: {phi_sw_max: 14, s_1_max: 118.8}}
  - {name: table at 180.1 mm, why: 0.75 · d_v, base: [column, studs, thick], facts: {d: 180.1 mm}, expect: {phi_sw_max: 16, s_1_max: 135.08}}
  - {name: table at 220 mm, why: 0.75 · d_v, base: [column, studs, thick], facts: {d: 220 mm}, expect: {phi_sw_max: 16, s_1_max: 165}}
  - {name: table at 220.1 mm, why: 0.75 · d_v, base: [column, studs, thick], facts: {d: 220.1 mm}, expect: {phi_sw_max: 18, s_1_max: 165.08}}
  - {name: table at 260 mm, why: 0.75 · d_v, base: [column, studs, thick], facts: {d: 260 mm}, expect: {phi_sw_max: 18, s_1_max: 195}}
  - {name: table at 260.1 mm, why: 0.75 · d_v, base: [column, studs, thick], facts: {d: 260.1 mm}, expect: {phi_sw_max: 20, s_1_max: 195.08}}
  - {name: table at 340 mm, why: 0.75 · d_v, base: [column, studs, thick], facts: {d: 340 mm}, expect: {phi_sw_max: 20, s_1_max: 255}}
  - {name: table at 340.1 mm, why: 200 + d_v/6, base: [column, studs, thick], facts: {d: 340.1 mm}, expect: {phi_sw_max: 26, s_1_max: 256.68}}
  - {name: table at 600 mm, why: 200 + d_v/6, base: [column, studs, thick], facts: {d: 600 mm}, expect: {phi_sw_max: 26, s_1_max: 300}}
  - {name: table at 600.1 mm, why: 200 + d_v/6, base: [column, studs, thick], facts: {d: 600.1 mm}, expect: {phi_sw_max: 30, s_1_max: 300.02}}
  - name: given limits replace the table
    why: Ø20 would fail by the table.
    base: [column, studs]
    facts: {phi_sw: 20 mm, phi_sw_max: 20 mm, s_1_max: 130 mm}
    findings: {sia262.shear_diameter: pass, sia262.radial_spacing_by_depth: fail}

limits:
  - rule: sia262.two_rows
    base: [column, studs]
    inside: {n_rows: 2}
    outside: {n_rows: 1}
  - rule: sia262.first_stud_near
    why: 0.35 · 260 = 91 mm
    base: [column, studs]
    inside: {s_0: 91 mm}
    outside: {s_0: 90.9 mm}
  - rule: sia262.first_stud_near
    why: A rail at 30° to its face brings its first stud to s_0/2.
    base: [column, studs]
    facts: {rails: [{x: 0 mm, y: 150 mm, direction: 90 deg, rows: 2}, {x: 150 mm, y: -100 mm, direction: 60 deg, rows: 2}]}
    inside: {s_0: 182 mm}
    outside: {s_0: 181.8 mm}
    subject: R2.1
  - rule: sia262.first_stud_far
    base: [column, studs]
    inside: {s_0: 140 mm}
    outside: {s_0: 140.1 mm}
  - rule: sia262.radial_spacing
    why: 0.75 · 260 = 195 mm
    base: [column, studs]
    inside: {s_1: 195 mm}
    outside: {s_1: 195.1 mm}
  - rule: sia262.radial_spacing_by_depth
    why: 200 + 660/6 = 310 mm
    base: [column, studs, thick]
    inside: {s_1: 310 mm}
    outside: {s_1: 310.1 mm}
  - rule: sia262.tangential_spacing
    why: Six rails stand one radius apart, and 145 + 105 + 140 = 1.5 · 260 mm.
    base: [column, studs]
    facts: {support: circle, n_rails: 6}
    inside: {diameter: 290 mm}
    outside: {diameter: 290.2 mm}
  - rule: sia262.studs_in_concrete
    why: The fourth stud stands 525 mm from the face, and is 14 mm thick.
    base: [column, studs]
    facts: {rails: [{x: 150 mm, y: 0 mm, direction: 0 deg, rows: 4}]}
    inside: {edge_east: 532 mm}
    outside: {edge_east: 531 mm}
    subject: R1.4
  - rule: sia262.input.rail_start
    base: [column, studs]
    inside: {rails: [{x: 160 mm, y: 0 mm, direction: 0 deg, rows: 2}]}
    outside: {rails: [{x: 160.1 mm, y: 0 mm, direction: 0 deg, rows: 2}]}
  - rule: sia262.input.studs_apart
    base: [column, studs]
    inside: {rails: [{x: 150 mm, y: 0 mm, direction: 0 deg, rows: 2}, {x: 150 mm, y: 14 mm, direction: 0 deg, rows: 2}]}
    outside: {rails: [{x: 150 mm, y: 0 mm, direction: 0 deg, rows: 2}, {x: 150 mm, y: 13 mm, direction: 0 deg, rows: 2}]}
  - rule: sia262.input.studs_apart
    why: 20 rails on a face stand 300/21 = 14.3 mm apart, and 21 rails 13.6 mm.
    base: [column, studs]
    inside: {n_rails: 84}
    outside: {n_rails: 85}
  - rule: sia262.shear_diameter
    base: [column, studs]
    inside: {phi_sw: 18 mm}
    outside: {phi_sw: 18.1 mm}
  - rule: sia262.shear_anchorage
    why: 260 − 20 = 240 mm
    base: [column, studs]
    inside: {h_sw: 240 mm}
    outside: {h_sw: 239.9 mm}
  - rule: sia262.compressed_face
    why: 260/6 = 43.33 mm
    base: [column, studs]
    inside: {c_v: 43.3 mm}
    outside: {c_v: 43.4 mm}
  - rule: sia262.stud_tolerance
    why: 10 mm further out the second row leaves the band. 964.6 + 8 · 153.94 · 75.32 + 4.5 = 1061.9 kN remain.
    base: [column, studs]
    facts: {psi: 0.002, s_1: 150 mm}
    inside: {V_d: 1061.5 kN}
    outside: {V_d: 1062.2 kN}
  - rule: sia262.input.c_v
    base: [column, studs]
    facts: {h_sw: none}
    inside: {c_v: 259 mm}
    outside: {c_v: 260 mm}
  - rule: sia262.input.h_sw
    base: [column, studs]
    inside: {h_sw: 280 mm}
    outside: {h_sw: 280.1 mm}
  - rule: sia262.input.d_v_out
    base: [column, studs]
    inside: {d_v_out: 260 mm}
    outside: {d_v_out: 260.1 mm}
