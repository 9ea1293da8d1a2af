# The slab is 300 mm thick with d = 260 mm, and the columns are 300 mm square. The panel is 500 mm deep: d = 460 mm.
# `of: step` looks at the section at the step. The analysis is that of plate.yaml; at a step it gives m_sd = 60 kNm/m in x
# and 50 kNm/m in y, a mean shear of 0.6 times the greatest, and on a raft 80 kN/m², against 100 kN/m² at the column.
bases:
  panel: &panel {panel_x: 2 m, panel_y: 2 m, panel_h: 500 mm}
  raft: {slab: raft, bottom_x: Ø20/200, bottom_y: Ø20/200, q_d: none}
  grid:
    x: 0 m
    y: 0 m
    l_x: none
    l_y: none
    on_plan: &floor
      outline: [[-6.3 m, -5.3 m], [7.3 m, -5.3 m], [7.3 m, 6.8 m], [-6.3 m, 6.8 m]]
      columns:
        - {id: E, x: 7 m, y: 0 m, size_x: 300 mm, size_y: 300 mm}
        - {id: W, x: -6 m, y: 0 m, size_x: 300 mm, size_y: 300 mm}
        - {id: N, x: 0 m, y: 6.5 m, size_x: 300 mm, size_y: 300 mm}
        - {id: S, x: 0 m, y: -5 m, size_x: 300 mm, size_y: 300 mm}
      defaults: &loads {g_k: 2 kN/m2, q_k: 3 kN/m2, column_length: 3 m, h: 300 mm, concrete: C25/30}
  bed:
    analysis: yes
    k_s: 30 MN/m3
    V_d: 500 kN
    on_plan: &bed
      <<: *floor
      loads: [{x: 7 m, y: 0 m, g_k: 100 kN}, {x: -6 m, y: 0 m, g_k: 100 kN}, {x: 0 m, y: 6.5 m, g_k: 100 kN}, {x: 0 m, y: -5 m, g_k: 100 kN}]
      defaults: {<<: *loads, slab: raft, k_s: 30 MN/m3}
  level_3:
    {level: 3, r_s_east: 1500 mm, r_s_north: 1500 mm, r_s_west: 1500 mm, r_s_south: 1500 mm,
     m_sd_east: 160 kNm/m, m_sd_north: 160 kNm/m, m_sd_west: 160 kNm/m, m_sd_south: 160 kNm/m}
  # The regions lie east of x, up to the slab's edge.
  step: {on_plan: {<<: *floor, regions: [&thin {corners: &east [[0.25 m, -5.3 m], [7.3 m, -5.3 m], [7.3 m, 6.8 m], [0.25 m, 6.8 m]], h: 240 mm}]}}
  toolkit:
    {edition: 2025, level: 1, concrete: C30/37, D_max: 24 mm, h: 234 mm, a_x: 400 mm, a_y: 400 mm, M_xd: none, M_yd: none,
     q_d: none, gamma_G: 0, V_d: 250 kN}
  toolkit_panel: {panel_x: 1.2 m, panel_y: 1.2 m, panel_h: 314 mm}

limits:
  - rule: floors.section_depth
    base: [column, panel]
    why: No section is deeper than the panel.
    inside: {}
    outside: {h_section: 501 mm}
  - rule: floors.panel_as_drawn
    base: [column, grid, panel]
    why: The panel carries 800 kN if it is 500 mm deep, and not if it is 320 mm.
    facts: {V_d: 800 kN}
    inside: {on_plan: {<<: *floor, regions: [&drawn {x: 0 m, y: 0 m, size_x: 2 m, size_y: 2 m, h: 500 mm}]}}
    outside: {on_plan: {<<: *floor, regions: [{<<: *drawn, h: 320 mm}]}}
  - rule: floors.depth_as_drawn
    base: [column, grid]
    why: A position in a panel may state the panel's depth, and no more.
    facts: {on_plan: {<<: *floor, regions: [*drawn]}}
    inside: {h: 500 mm}
    outside: {h: 501 mm}
  - rule: floors.beam
    base: [column, grid]
    why: The beam's axis reaches the column's face at 150 mm, and then misses it.
    subject: U
    inside: {on_plan: {<<: *floor, beams: [{id: U, axis: [[-6 m, 0.16 m], [7 m, 0.16 m]], width: 200 mm, h: 600 mm}]}}
    outside: {on_plan: {<<: *floor, beams: [{id: U, axis: [[-6 m, 0.15 m], [7 m, 0.15 m]], width: 200 mm, h: 600 mm}]}}
  - rule: sections.beam_beside
    base: [column, grid]
    why: The slab alone does not carry 900 kN. The perimeter ends at 150 + 130 mm.
    facts: {V_d: 900 kN}
    inside: {on_plan: {<<: *floor, beams: [{id: U, axis: [[-6 m, 0.39 m], [7 m, 0.39 m]], width: 200 mm, h: 600 mm}]}}
    outside: {on_plan: {<<: *floor, beams: [{id: U, axis: [[-6 m, 0.37 m], [7 m, 0.37 m]], width: 200 mm, h: 600 mm}]}}
  - rule: sections.own_depths
    base: [column, panel]
    why: One d cannot hold for both sections.
    inside: {}
    outside: {d: 260 mm}
  - rule: sections.scope
    base: [column, panel]
    why: A panel on a footing is not covered.
    inside: {}
    outside: {slab: footing, footing_x: 4 m, footing_y: 4 m, l_x: none, l_y: none}
  - rule: sections.moments_at_step
    base: [column, panel, level_3]
    of: step
    why: With 160 kNm/m of the column's face, the step carries less than 1100 kN. With 60 kNm/m it carries more.
    facts: {V_d: 1100 kN}
    inside: {m_sd_step_x: 60 kNm/m, m_sd_step_y: 60 kNm/m}
    outside: {}
  - rule: sections.reinforcement_within
    base: [column, studs, panel]
    why: The last stud lies at 150 + 170 + 2 · 340 = 1000 mm.
    facts: {s_0: 170 mm, n_rows: 3, h_sw: 455 mm}
    inside: {s_1: 340 mm}
    outside: {s_1: 341 mm}
  - rule: sections.reinforcement_at_pit
    base: [column, raft, studs, panel]
    of: step
    why: Studs outside a pit do not cross its crack.
    inside: {}
    outside: {reinforcement_at: step}
  - rule: sections.input.panel_h
    base: [column, panel]
    why: It is the whole depth.
    inside: {panel_h: 300 mm}
    outside: {panel_h: 299 mm}
  - rule: sections.input.panel_size
    base: [column, panel]
    why: The column is 300 mm wide.
    inside: {panel_x: 300 mm}
    outside: {panel_x: 298 mm}
  - rule: sections.levels_joined
    base: [column, grid]
    why: The bars need 2 · 40 mm, which 300 − 220 mm leave.
    inside: {on_plan: {<<: *floor, regions: [{corners: *east, top: 220 mm}]}}
    outside: {on_plan: {<<: *floor, regions: [{corners: *east, top: 221 mm}]}}
  - rule: sections.step_analysis
    base: [column, grid, step, level_3]
    why: A step needs level 3.
    inside: {}
    outside: {level: 2}
  - rule: sections.thinner_slab
    base: [column, grid]
    why: >
      140 mm begin 150 mm from the face: u = 1200 + 2π · 200 = 2457 mm and d_v = 100 mm, which carry 2457 · 100 · k_r N.
      That is less than 500 kN even for k_r = 2, and more than 150 kN for k_r > 0.61.
    facts: {on_plan: {<<: *floor, regions: [{corners: [[0.3 m, -5.3 m], [7.3 m, -5.3 m], [7.3 m, 6.8 m], [0.3 m, 6.8 m]], h: 140 mm}]}}
    inside: {V_d: 150 kN}
    outside: {V_d: 500 kN}
  - rule: floors.region_border
    base: [column, grid]
    why: The region must reach h/2 = 150 mm beyond the faces of the column.
    subject: lightweight
    inside: {on_plan: {<<: *floor, regions: [{x: 0 m, y: 0 m, size_x: 602 mm, size_y: 602 mm, lightweight: yes}]}}
    outside: {on_plan: {<<: *floor, regions: [{x: 0 m, y: 0 m, size_x: 598 mm, size_y: 598 mm, lightweight: yes}]}}
  - rule: sections.duct_sizes
    base: [column, grid]
    why: Its shadow needs its width.
    subject: L1
    inside: {on_plan: {<<: *floor, ducts: [{id: L1, axis: &radial [[0.5 m, 0 m], [3 m, 0 m]], diameter: 90 mm}]}}
    outside: {on_plan: {<<: *floor, ducts: [{id: L1, axis: *radial}]}}
  - rule: sia262.live_load
    why: Offices have 3 kN/m².
    inside: {category: B, q_k: 3 kN/m2}
    outside: {category: B, q_k: 2.99 kN/m2}
  - rule: sia262.live_load_nearby
    base: [column, grid]
    why: The lane holds no support, and vehicles need 5 kN/m².
    inside: {on_plan: {<<: *floor, regions: [{x: 1.5 m, y: 0 m, size_x: 1 m, size_y: 4 m, category: G}]}}
    outside: {on_plan: {<<: *floor, regions: [{x: 1.5 m, y: 0 m, size_x: 1 m, size_y: 4 m, category: G, q_k: 4.9 kN/m2}]}}
  - rule: sia262.live_load_nearby
    base: [column, grid]
    why: A balcony needs 3 kN/m².
    inside: {on_plan: {<<: *floor, openings: [&yard {x: 2.5 m, y: 0 m, size_x: 1 m, size_y: 2 m}], balconies: [&balcony {axis: [[2 m, -1 m], [2 m, 1 m]], length: 1 m, q_k: 3 kN/m2}]}}
    outside: {on_plan: {<<: *floor, openings: [*yard], balconies: [{<<: *balcony, q_k: 2 kN/m2}]}}
  - rule: sia262.cover_top
    why: XD3 needs 55 mm, and XC1 below is content with 20 mm.
    facts: {exposure: XC1, exposure_top: XD3}
    inside: {c_top: 55 mm}
    outside: {c_top: 54 mm}
  - rule: sia262.cover_bottom
    why: XC4 needs 40 mm.
    facts: {exposure_top: XC1, exposure_bottom: XC4}
    inside: {c_bottom: 40 mm}
    outside: {c_bottom: 39 mm}
  - rule: sia262.cover_tendons_top
    why: XC4 needs 50 mm.
    facts: &tendons {prestress: self_stress, p_d_x: 300 kN/m, d_p_x: 220 mm, exposure_top: XC4, exposure_bottom: XC1}
    inside: {c_tendon: 50 mm}
    outside: {c_tendon: 49 mm}
  - rule: sia262.cover_tendons_bottom
    why: XC2 needs 45 mm.
    facts: {<<: *tendons, exposure_top: XC1, exposure_bottom: XC2}
    inside: {c_tendon: 45 mm}
    outside: {c_tendon: 44 mm}
  - rule: plate.lifted
    base: [column, grid, raft, bed]
    why: No contact is found.
    inside: {}
    outside: {analysed: lifted}
  - rule: plate.incomplete_raft
    base: [column, grid, raft, bed]
    why: The other columns have no forces.
    subject: E, W, N, S
    absent: yes
    inside: {}
    outside: {on_plan: {<<: *bed, loads: []}}
  - rule: plate.contact
    base: [column, grid, raft, bed]
    why: Half of it must bear.
    inside: {analysed: {contact: 0.5}}
    outside: {analysed: {contact: 0.49}}
  - rule: plate.buoyancy
    base: [column, grid, raft, bed]
    why: 0.8 · (9.5 kN/m² + (400 + 500 / 1.35) kN / 164.56 m²) = 11.35 kN/m²
    inside: {water_pressure: 11.3 kN/m2}
    outside: {water_pressure: 11.4 kN/m2}
  - rule: plate.raft_pressure
    base: [column, grid, raft, bed]
    why: 830 kN need far more than our 500 kN/m² inside the 0.3 m² of the perimeter.
    facts: &pressed {V_d: 830 kN, analysed: {pressure: 500, full: [830, 0, 0], pattern: [830, 0, 0]}}
    inside: {sigma_Bd: 500 kN/m2}
    outside: {sigma_Bd: 1000 kN/m2}
  - rule: bed.raft_pressure
    base: [column, grid, raft, bed]
    why: No bed within our doubt gives more than twice our pressure.
    absent: yes
    facts: *pressed
    inside: {sigma_Bd: 1000 kN/m2}
    outside: {sigma_Bd: 1001 kN/m2}
  - rule: plate.raft_equilibrium
    base: [column, grid, raft, bed]
    why: 2000 kN/m² inside the 0.3 m² of the perimeter are more than the force. Only our own pressure makes that a finding.
    inside: {sigma_Bd: 2000 kN/m2}
    outside: {analysed: {pressure: 2000}}
  - rule: plate.bed
    base: [column, grid, raft, bed]
    why: 830 kN pass with 1000 kN/m² inside the 0.3 m² of the perimeter, and not with 500 kN/m².
    facts: {analysed: {pressure: 1000, full: [830, 0, 0], pattern: [830, 0, 0]}}
    inside: {V_d: 500 kN, analysed: {pressure: 300}}
    outside: {V_d: 830 kN}

values:
  - name: the other program's slab without a panel
    base: [column, toolkit]
    why: OpenCivilToolkitSIA gives 275.4 kN for d = 194 mm. Its aggregate is not stated; 24 mm meet all four values.
    expect: {d: 194, V_Rd: [275.4, 0.5]}
  - name: its drop panel at the column
    base: [column, toolkit, toolkit_panel]
    why: 335.4 kN with d = 274 mm and the rotation of the thinner slab
    expect: {d: 274, V_Rd: [335.4, 0.5]}
  - name: its drop panel at the step
    base: [column, toolkit, toolkit_panel]
    of: step
    why: 366.1 kN on 8 · 1.5 · 194 + 194 π = 2937 mm
    expect: {d: 194, u_0: 2937.4, V_Rd: [366.1, 0.5]}
  - name: its pit at the step
    base: [column, raft, toolkit, toolkit_panel]
    of: step
    why: 290.1 kN on 8 · 1.5 · 194 = 2328 mm, round (1200 − 194)² mm²
    expect: {u_0: 2328, A_0: 1012036, V_Rd: [290.1, 0.5]}
  - name: a capital has only its step
    base: [column, panel]
    facts: {panel_x: 698 mm, panel_y: 698 mm}
    why: It projects 199 mm and adds 200 mm. 4 · 698 + 260 π = 3609 mm
    expect: {d: 260, u_0: 3608.8}
  - name: a panel that projects its added depth
    base: [column, panel]
    facts: {panel_x: 700 mm, panel_y: 700 mm}
    why: 1200 + 460 π = 2645 mm
    expect: {d: 460, u_0: 2645.1}
  - name: a pit whose bottom is too short
    base: [column, raft, panel]
    facts: {panel_x: 1218 mm}
    why: It reaches 459 mm beyond the column, and d_v is 460 mm.
    expect: {d: 260, u_0: 2016.8}
  - name: a round panel on top of a slab is a pit
    facts: {panel_diameter: 2 m, panel_h: 500 mm, panel_side: above}
    of: step
    why: π · (2000 − 260) = 5466 mm
    expect: {u_0: 5466.4}
  - name: the strip's resistance is a mean across a narrow panel
    base: [column, panel, level_3]
    facts: {panel_y: 1125 mm}
    why: Half of b_s = 2250 mm lies in it. 1571 · 434.8 · (470 − 20.7 − 100) = 238.6 kNm/m
    expect: {m_Rd_x: 238.6}
  - name: the step with the analysis
    base: [column, grid]
    facts: {analysis: yes, V_d: 500 kN, on_plan: {<<: *floor, regions: [*drawn]}}
    of: step
    why: 0.6 · (8000 + 260 π) = 5290 mm, where the corners alone give less than 3937 mm
    expect: {level: "3", m_sd_x_d: 60, m_sd_y_d: 50, u: 5290.1}
  - name: a thinner slab within the perimeter
    base: [column, grid, step]
    facts: {analysis: yes, V_d: 500 kN, M_xd: none, M_yd: none}
    why: 240 − 40 = 200 mm. With our moments, 1 / (1 + 72.1 / 554.4) = 0.8849 is less than 0.9.
    expect: {d: 200, level: "3", k_e: 0.8849}
  - name: cages reach a step that the column does not
    base: [column, grid]
    facts:
      {shear_reinforcement: cage, phi_sw: 10 mm, s_w: 100 mm, cage_x: 1.2 m, cage_y: 1.2 m, h_sw: 200 mm,
       on_plan: {<<: *floor, regions: [{x: 1.7 m, y: 0 m, size_x: 2 m, size_y: 4 m, h: 260 mm}]}}
    why: The outer perimeter lies beyond 600 + 115 mm, and the step at 700 mm.
    expect: {d: 220}
  - name: only the shared depth counts across a change of level
    base: [column, grid]
    facts: {on_plan: {<<: *floor, regions: [{corners: *east, top: -100 mm}]}}
    why: 300 − 100 − 40 = 160 mm
    expect: {d: 160}
  - name: a web joins the levels
    base: [column, grid]
    facts: {step_joined: yes, on_plan: {<<: *floor, regions: [{corners: *east, top: -500 mm}]}}
    why: Both slabs have 300 mm.
    expect: {d: 260}
    findings: {sections.levels_joined: pass}
  - name: a radial duct casts a shadow
    base: [column, grid]
    facts: {on_plan: {<<: *floor, ducts: [{axis: *radial, diameter: 100 mm}]}}
    why: 2017 − 100 · 280 / 500 = 1961 mm
    expect: {u_0: 1960.8, ducts: radial}
    verdict: pass
  - name: the approximate k_e does not hold in a duct's shadow
    base: [column, grid]
    facts: {M_xd: none, M_yd: none, on_plan: {<<: *floor, ducts: [{axis: *radial, diameter: 100 mm}]}}
    why: It is as beside an opening.
    findings: {sia262.k_e_approximation: open}
  - name: a duct that runs past the column
    base: [column, grid]
    facts: {on_plan: {<<: *floor, ducts: [{axis: [[1.57 m, -3 m], [1.57 m, 3 m]], diameter: 100 mm}]}}
    why: It lies within 150 + 5.5 · 260 = 1580 mm.
    findings: {sia262.ducts: fail}
  - name: a duct further away
    base: [column, grid]
    facts: {on_plan: {<<: *floor, ducts: [{axis: [[1.59 m, -3 m], [1.59 m, 3 m]], diameter: 100 mm}]}}
    why: It lies beyond 1580 mm.
    expect: {u_0: 2016.8}
    verdict: pass
  - name: a category gives the live load
    base: [column, grid]
    facts: {analysis: yes, category: C2, on_plan: {<<: *floor, defaults: {<<: *loads, q_k: none}}}
    why: SIA 261 Table 8 and SIA 260 annex A
    expect: {q_d_floor: 6, psi_1_use: 0.7, psi_2_use: 0.6}
  - name: a lighter case has less pressure
    base: [column, grid, raft, bed, panel]
    facts: {V_d: 250 kN}
    of: step
    why: 80 · 250 / 500 = 40 kN/m²
    expect: {sigma_Bd: 40}
  - name: a support under a beam keeps its force
    base: [column, grid]
    facts: {analysis: yes, V_d: 300 kN, on_plan: {<<: *floor, beams: [{id: U, axis: [[-6 m, 0 m], [7 m, 0 m]], width: 300 mm, h: 600 mm}]}}
    why: Ours is 500 kN.
    expect: {V_d_beam: 500}
    findings: {plate.force: open, floors.beam: open}
