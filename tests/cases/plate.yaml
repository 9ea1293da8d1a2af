# No plate is analysed here. Every support gets V_d = 500 kN, M_xd = −20 kNm and M_yd = 30 kNm; r_s = 1300, 1200, 1100
# and 1000 mm and m_sd = 90, 85, 80 and 75 kNm/m from the east anticlockwise; and 0.8 for a wall's mean over greatest
# shear. `analysed` changes these. d_v = 260 mm, and the columns are 300 mm square, so b = 617.1 mm.
bases:
  # The middle of five columns. Spans: 7 m east, 6 m west, 6.5 m north, 5 m south.
  plate:
    x: 0 m
    y: 0 m
    l_x: none
    l_y: none
    analysis: yes
    on_plan: &floor
      outline: [[-6.3 m, -5.3 m], [7.3 m, -5.3 m], [7.3 m, 6.8 m], [-6.3 m, 6.8 m]]
      columns:
        - &east {id: E, x: 7 m, y: 0 m, size_x: 300 mm, size_y: 300 mm}
        - &west {id: W, x: -6 m, y: 0 m, size_x: 300 mm, size_y: 300 mm}
        - &north {id: N, x: 0 m, y: 6.5 m, size_x: 300 mm, size_y: 300 mm}
        - &south {id: S, x: 0 m, y: -5 m, size_x: 300 mm, size_y: 300 mm}
      defaults: {g_k: 2 kN/m2, q_k: 3 kN/m2, column_length: 3 m, h: 300 mm, concrete: C25/30}
  ours: {V_d: none, M_xd: none, M_yd: none}
  theirs: {V_d: 500 kN, M_xd: -20 kNm, M_yd: 30 kNm}
  level_3:
    {level: 3, r_s_east: 1300 mm, r_s_north: 1200 mm, r_s_west: 1100 mm, r_s_south: 1000 mm,
     m_sd_east: 90 kNm/m, m_sd_north: 85 kNm/m, m_sd_west: 80 kNm/m, m_sd_south: 75 kNm/m}
  wall:
    {id: W.2, x: none, y: none, support: none, a_x: none, a_y: none, M_xd: none, M_yd: none,
     on_plan: {<<: *floor, columns: [*east, *north, *south], walls: [{id: W, axis: [[-6.3 m, 0 m], [0 m, 0 m]], thickness: 300 mm}]}}

limits:
  - rule: plate.running
    base: [column, plate]
    why: The page has no results yet.
    inside: {}
    outside: {analysed: running}
  - rule: plate.no_mesh
    base: [column, plate]
    why: The mesh misses a line.
    inside: {}
    outside: {analysed: no_mesh}
  - rule: plate.no_plan
    base: [column, plate]
    why: Without a plan there is no plate.
    inside: {}
    outside: {on_plan: null, l_x: 7 m, l_y: 7 m}
  - rule: plate.ground
    base: [column, plate]
    why: The ground is not modelled.
    inside: {}
    outside: {slab: raft}
  - rule: plate.prestressed
    base: [column, plate]
    why: One position with tendons is enough.
    inside: {}
    outside: {beside: [{id: P, x: 3 m, y: 3 m, m_Dd_x: 20 kNm/m}]}
  - rule: plate.shelter
    base: [column, plate]
    why: A shelter's actions are not held.
    inside: {}
    outside: {basis: twk}
  - rule: plate.incomplete
    base: [column, plate]
    why: A column without a place would be missing from the model.
    inside: {}
    outside: {beside: [{id: Lost, x: none, y: none}]}
    absent: true
    subject: Lost
  - rule: plate.equilibrium
    base: [column, plate]
    why: 0.5 %
    inside: {analysed: {imbalance: 0.005}}
    outside: {analysed: {imbalance: 0.0051}}
  - rule: plate.mesh_forces
    base: [column, plate, ours]
    why: The tolerance is 1 %. The column carries our force with less to spare than that.
    inside: {analysed: {full: &near_forces [630, -20, 30], pattern: *near_forces, changes: [0.01, 0, 0]}}
    outside: {analysed: {full: *near_forces, pattern: *near_forces, changes: [0.0101, 0, 0]}}
  - rule: plate.mesh_moments
    base: [column, plate, ours]
    why: The tolerance is 2 %. The column carries our force with less to spare than that.
    inside: {analysed: {full: &near_moments [630, -20, 30], pattern: *near_moments, changes: [0, 0.02, 0]}}
    outside: {analysed: {full: *near_moments, pattern: *near_moments, changes: [0, 0.0201, 0]}}
  - rule: plate.mesh_strips
    base: [column, plate, ours]
    why: The tolerance is 10 %. The column carries our force with less to spare than that.
    inside: {level: 3, analysed: {full: &near_strips [650, -20, 30], pattern: *near_strips, changes: [0, 0, 0.1]}}
    outside: {level: 3, analysed: {full: *near_strips, pattern: *near_strips, changes: [0, 0, 0.101]}}
  - rule: plate.given_values
    base: [column, plate, ours]
    why: 41 m² give 649 kN with γ_Q = 1 and 710 kN with 1.5. The column carries 681 kN.
    facts: {analysed: {per_load: 41}}
    inside: {}
    outside: {on_plan: {<<: *floor, defaults: {g_k: 2 kN/m2, q_k: 3 kN/m2, column_length: 3 m, h: 300 mm, concrete: C25/30, gamma_Q: 1}}}
  - rule: plate.own_load
    base: [column, plate, ours]
    why: 30 m² give 520 kN under the floor's load, and 790 kN under the position's own.
    facts: {analysed: {per_load: 30}}
    inside: {}
    outside: {q_k: 9 kN/m2, beside: [{id: B, x: 3 m, y: 3 m, q_k: none}]}
  - rule: plate.compression
    base: [column, plate]
    why: A pattern of the live load lifts the column.
    inside: {analysed: {least: 0.01}}
    outside: {analysed: {least: -0.01}}
  - rule: plate.compression
    base: [column, plate, wall, ours]
    why: A wall may pull with less than 20 kN on this slab.
    inside: {analysed: {full: [-19, 0, 0], pattern: [-19, 0, 0]}}
    outside: {analysed: {full: [-21, 0, 0], pattern: [-21, 0, 0]}}
  - rule: plate.same_slab
    base: [column, plate]
    why: A thicker slab here draws more load than the model knows. Given forces are not affected.
    inside: {h: 350 mm}
    outside: {h: 350 mm, V_d: none}
  - rule: plate.no_drop_panel
    base: [column, plate]
    why: It lies in the adjoining span. Given forces are not affected.
    inside: {on_plan: {<<: *floor, zones: [{kind: drop_panel, x: 5 m, y: 3 m, size_x: 1 m, size_y: 1 m}]}}
    outside: {V_d: none, on_plan: {<<: *floor, zones: [{kind: drop_panel, x: 5 m, y: 3 m, size_x: 1 m, size_y: 1 m}]}}
  - rule: plate.no_beam
    base: [column, plate]
    why: It lies in the adjoining span. Given forces are not affected.
    inside: {on_plan: {<<: *floor, zones: [{kind: beam, x: 5 m, y: 3 m, size_x: 1 m, size_y: 1 m}]}}
    outside: {V_d: none, on_plan: {<<: *floor, zones: [{kind: beam, x: 5 m, y: 3 m, size_x: 1 m, size_y: 1 m}]}}
  - rule: plate.no_step
    base: [column, plate]
    why: It lies in the adjoining span. Given forces are not affected.
    inside: {on_plan: {<<: *floor, zones: [{kind: step, x: 5 m, y: 3 m, size_x: 1 m, size_y: 1 m}]}}
    outside: {V_d: none, on_plan: {<<: *floor, zones: [{kind: step, x: 5 m, y: 3 m, size_x: 1 m, size_y: 1 m}]}}
  - rule: plate.no_unchecked
    base: [column, plate]
    why: It lies in the adjoining span. Given forces are not affected.
    inside: {on_plan: {<<: *floor, zones: [{kind: unchecked, x: 5 m, y: 3 m, size_x: 1 m, size_y: 1 m}]}}
    outside: {V_d: none, on_plan: {<<: *floor, zones: [{kind: unchecked, x: 5 m, y: 3 m, size_x: 1 m, size_y: 1 m}]}}
  - rule: plate.wall_end_level
    base: [column, plate, wall, ours]
    why: Level 2 takes 400 / 8 = 50 kNm/m, and passes. With 250 kNm/m the end does not.
    inside: {level: 3, analysed: {full: &less [400, 0, 0], pattern: *less, m_sd: [250, 250, 250, 250]}}
    outside: {analysed: {full: *less, pattern: *less, m_sd: [250, 250, 250, 250]}}
  - rule: plate.force
    base: [column, plate, theirs]
    why: 0.9 · 500 = 450 kN
    inside: {V_d: 450 kN}
    outside: {V_d: 449.9 kN}
  - rule: plate.force
    base: [column, plate, theirs]
    why: 20 kN are little for this slab, though they are more than 10 % of 150 kN.
    facts: {analysed: {full: [150, 0, 0], pattern: [150, 0, 0]}}
    inside: {V_d: 130.1 kN}
    outside: {V_d: 129.9 kN}
  - rule: plate.force_shortfall
    base: [column, plate, theirs]
    why: The column carries 600 kN and not 650 kN.
    inside: {}
    outside: {V_d: 600 kN, analysed: {full: [650, -20, 30]}}
  - rule: plate.eccentricity
    base: [column, plate, theirs]
    why: The column carries 500 kN, but not 300 mm off its centre.
    inside: {M_yd: 30.1 kNm}
    outside: {analysed: {full: [500, -20, 150]}}
  - rule: plate.uneven_shear
    base: [column, plate, wall]
    why: The approximate 0.75 holds beside 0.8, and does not survive 0.3.
    inside: {V_d: 300 kN, analysed: {full: [300, 0, 0]}}
    outside: {V_d: 300 kN, analysed: {full: [300, 0, 0], v_ratio: 0.3}}
  - rule: plate.moment_sign_x
    base: [column, plate, theirs]
    why: Ours acts the other way, and is too much.
    inside: {}
    outside: {analysed: {full: [500, 150, 30]}}
  - rule: plate.moment_sign_y
    base: [column, plate, theirs]
    why: Ours acts the other way, and is too much.
    inside: {}
    outside: {analysed: {full: [500, -20, -150]}}
  - rule: plate.r_s_given_east
    base: [column, plate, theirs, level_3]
    why: The rotation grows with r_s.
    inside: {}
    outside: {analysed: {r_s: [5000, 1200, 1100, 1000]}}
  - rule: plate.m_sd_given_east
    base: [column, plate, theirs, level_3]
    why: The rotation grows with m_sd.
    inside: {}
    outside: {analysed: {m_sd: [160, 85, 80, 75]}}
  - rule: plate.r_s_given_north
    base: [column, plate, theirs, level_3]
    why: The rotation grows with r_s.
    inside: {}
    outside: {analysed: {r_s: [1300, 5000, 1100, 1000]}}
  - rule: plate.m_sd_given_north
    base: [column, plate, theirs, level_3]
    why: The rotation grows with m_sd.
    inside: {}
    outside: {analysed: {m_sd: [90, 160, 80, 75]}}
  - rule: plate.r_s_given_west
    base: [column, plate, theirs, level_3]
    why: The rotation grows with r_s.
    inside: {}
    outside: {analysed: {r_s: [1300, 1200, 5000, 1000]}}
  - rule: plate.m_sd_given_west
    base: [column, plate, theirs, level_3]
    why: The rotation grows with m_sd.
    inside: {}
    outside: {analysed: {m_sd: [90, 85, 220, 75]}}
  - rule: plate.r_s_given_south
    base: [column, plate, theirs, level_3]
    why: The rotation grows with r_s.
    inside: {}
    outside: {analysed: {r_s: [1300, 1200, 1100, 5000]}}
  - rule: plate.m_sd_given_south
    base: [column, plate, theirs, level_3]
    why: The rotation grows with m_sd.
    inside: {}
    outside: {analysed: {m_sd: [90, 85, 80, 160]}}
  - rule: plate.cantilever_counted_east
    base: [column, plate, ours]
    facts: {sides_ignored: east, on_plan: {<<: *floor, outline: [[-6.3 m, -5.3 m], [2.5 m, -5.3 m], [2.5 m, 6.8 m], [-6.3 m, 6.8 m]], columns: [*north, *west, *south]}}
    why: Our values count on the opposite side. A given moment there knows nothing of the cantilever.
    inside: {}
    outside: {m_sd_west: 80 kNm/m}
  - rule: plate.cantilever_counted_north
    base: [column, plate, ours]
    facts: {sides_ignored: north, on_plan: {<<: *floor, outline: [[-6.3 m, -5.3 m], [7.3 m, -5.3 m], [7.3 m, 2.5 m], [-6.3 m, 2.5 m]], columns: [*east, *west, *south]}}
    why: Our values count on the opposite side. A given moment there knows nothing of the cantilever.
    inside: {}
    outside: {m_sd_south: 80 kNm/m}
  - rule: plate.cantilever_counted_west
    base: [column, plate, ours]
    facts: {sides_ignored: west, on_plan: {<<: *floor, outline: [[-2.5 m, -5.3 m], [7.3 m, -5.3 m], [7.3 m, 6.8 m], [-2.5 m, 6.8 m]], columns: [*east, *north, *south]}}
    why: Our values count on the opposite side. A given moment there knows nothing of the cantilever.
    inside: {}
    outside: {m_sd_east: 80 kNm/m}
  - rule: plate.cantilever_counted_south
    base: [column, plate, ours]
    facts: {sides_ignored: south, on_plan: {<<: *floor, outline: [[-6.3 m, -2.5 m], [7.3 m, -2.5 m], [7.3 m, 6.8 m], [-6.3 m, 6.8 m]], columns: [*east, *north, *west]}}
    why: Our values count on the opposite side. A given moment there knows nothing of the cantilever.
    inside: {}
    outside: {m_sd_north: 80 kNm/m}

values:
  - name: loads and springs
    base: [column, plate, ours]
    facts: {column_above_length: 4 m, column_foot: pinned}
    why: 1.35 · (25 · 0.3 + 2); 1.5 · 3; E = 10 000 · ∛33 = 32 075; E / 3000; 3 · E / 3000 + 4 · E / 4000
    expect: {g_d_floor: 12.825, q_d_floor: 4.5, k_z_support: 10.692, k_phi_support: 64.15}
  - name: a pinned head has no rotational spring, and a low factor for the deduction lightens nothing
    base: [column, plate, ours]
    facts: {column_head: pinned, column_above_length: 4 m, gamma_G: 1, unit_weight: 20 kN/m3}
    why: The two facts belong to the deducted load.
    expect: {k_phi_support: 0, g_d_floor: 12.825}
  - name: a position without forces takes ours, at level 2
    base: [column, plate, ours]
    why: e_u = √(60² + 40²) = 72.11 mm, and k_e = 1 / (1 + 72.11 / 617.1)
    expect: {V_d: 500, M_xd: -20, M_yd: 30, k_e: 0.8954, k_e_plate: 0.8954, r_s_x: 1540}
  - name: level 3 without its values, scaled to the given force
    base: [column, plate, theirs]
    facts: {level: 3, V_d: 550 kN}
    why: 550 / 500 = 1.1
    expect: {r_s_east: 1300, r_s_south: 1000, m_sd_east: 99, m_sd_north: 93.5, m_sd_west: 88, m_sd_south: 82.5}
  - name: a side with a near edge takes the opposite r_s, and hands over a greater moment
    base: [column, plate, ours]
    facts: {level: 3, on_plan: {<<: *floor, outline: [[-6.3 m, -5.3 m], [1 m, -5.3 m], [1 m, 6.8 m], [-6.3 m, 6.8 m]], columns: [*west, *north, *south]}}
    why: The edge is 1 m east, within 0.22 · 6 m.
    expect: {r_s_east: 1100, m_sd_west: 90}
  - name: a cantilever goes to level 3
    base: [column, plate, ours]
    facts: {on_plan: {<<: *floor, outline: [[-6.3 m, -5.3 m], [2.5 m, -5.3 m], [2.5 m, 6.8 m], [-6.3 m, 6.8 m]], columns: [*west, *north, *south]}}
    why: 0.22 · 6 m < 2.5 m < 0.75 · 6 m
    expect: {level: "3", m_sd_east: 90}
    findings: {sia262.cantilever_level_east: null}
  - name: a level 2 that the position states is kept
    base: [column, plate, ours]
    facts: {level: 2, on_plan: {<<: *floor, outline: [[-6.3 m, -5.3 m], [2.5 m, -5.3 m], [2.5 m, 6.8 m], [-6.3 m, 6.8 m]], columns: [*west, *north, *south]}}
    why: The analysis never overrides the designer.
    findings: {sia262.cantilever_level_east: open}
  - name: no next support in x
    base: [column, plate, ours]
    facts: {on_plan: {<<: *floor, columns: [*north, *south]}}
    why: The longer span in y stands in.
    expect: {level: "3", l_x: 6500}
  - name: no next support at all
    base: [column, plate, ours]
    facts: {on_plan: {<<: *floor, outline: [[-2 m, -2 m], [2.5 m, -2 m], [2.5 m, 2 m], [-2 m, 2 m]], columns: []}}
    why: Twice the longest cantilever.
    expect: {l_x: 5000, l_y: 5000}
  - name: a wall end takes the mean over the greatest shear
    base: [column, plate, wall, ours]
    why: LK eq. 56
    expect: {k_e: 0.8, k_e_plate: 0.8}
  - name: differences that decide nothing are quiet
    base: [column, plate]
    facts: {V_d: 280 kN, M_yd: -5 kNm, analysed: {full: [300, -20, 30]}}
    why: The force is 7 % low, the eccentricity smaller and of the other sign, but the column carries ours as well.
    findings: {plate.force_shortfall: pass, plate.eccentricity: pass, plate.moment_sign_y: pass}
    verdict: pass
