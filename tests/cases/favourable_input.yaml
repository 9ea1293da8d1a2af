# Facts that help a position to pass though statics or the sources give it no right to, or that a check would pass over.
# The shared column carries 668 kN.
bases:
  head: {head_width: 700 mm, head_c_eff: 560 mm, h_zp: 30 mm, V_Rd_head: 600 kN, head_rim_bars: provided, head_column_load: none}
  member: {check: prestressed_member, concrete: C30/37, steel: B500B, D_max: 16 mm, tendon_steel: Y1860, span: 12 m, width: 1 m, h: 320 mm,
    g_k: 2 kN/m2, q_k: 3 kN/m2, A_p: 1000 mm2, d_p: 277 mm, sag: 167 mm, creep: 2, w_limit: 40 mm, sigma_c_limit: 18 MPa}
  panel: {check: yield_line, l_x: 6 m, l_y: 6 m, side_west: simple, side_east: simple, side_south: simple, side_north: simple,
    m_u_x: 36 kNm/m, m_u_y: 36 kNm/m, q_d_total: 10 kN/m2}
  topping: {h_topping: 80 mm, c_topping: 30 mm, topping_x: Ø16/100, topping_y: Ø16/100, topping_anchorage_x: 2 m, topping_anchorage_y: 2 m,
    topping_width_x: 3 m, topping_width_y: 3 m, topping_bond: verified}
  named: {k_sys: 3, expert_report: Report 12, report_inspectable: yes, report_tested: yes, report_for_buildings: yes}
  heavy: {V_d: 1100 kN, phi_sw: 18 mm, n_rails: 16, n_rows: 10, edition: 2025}
  brittle: {V_d: 300 kN, redistribution: yes}

limits:
  - rule: sia262.short_duration
    facts: {V_d: 680 kN}
    inside: {eta_t: 1}
    outside: {eta_t: 1.2}
  - rule: sia262.distributed_load
    why: 680 kN on 49 m² are 13.9 kN/m². Only the deduction of 300 kN/m² on 0.3 m² lets it pass
    facts: {V_d: 680 kN}
    absent: yes
    inside: {q_d: 41.6 kN/m2}
    outside: {q_d: 300 kN/m2}
  - rule: sia262.imposed_rotation
    why: The slab's own ψ_R is below 0.008, so it may not redistribute
    base: [column, brittle]
    inside: {delta_psi: 0}
    outside: {delta_psi: 0.02}
  - rule: existing.topping_spent_rotation
    base: [column, topping, brittle]
    inside: {psi_res: 0}
    outside: {psi_res: 0.02}
  - rule: sia262.decompression_denied
    facts: {m_Dd_x: 100 kNm/m, m_Dd_y: 100 kNm/m, V_d: 900 kN}
    inside: {}
    outside: {prestress: "none"}
  - rule: existing.some_rotation
    base: [column, studs]
    inside: {psi_res: 0.001}
    outside: {psi_res: 0}
  - rule: existing.old_shear_steel
    why: Half of 740 kN needs 204.5 N/mm² in 16 studs of 12 mm, and 235 / 1.15 = 204.3 N/mm²
    base: [column, studs]
    facts: {existing: yes, post_installed: no, V_d: 740 kN, phi_sw: 12 mm, n_rows: 7, collapse_protection: none}
    inside: {f_sk: 500 MPa}
    outside: {f_sk: 235 MPa}
  - rule: heads.within_hogging
    why: 0.22 · 7 m = 1540 mm
    base: [column, head]
    facts: {head_width: 3300 mm}
    inside: {head_c_eff: 3079 mm}
    outside: {head_c_eff: 3081 mm}
  - rule: members.some_losses
    why: Decompression needs P · (117 + 53) mm ≥ 180 kNm, or 1057 kN. 900 mm² give 1172 kN at first, and 996 kN after 15 %
    base: [member]
    facts: {A_p: 900 mm2, q_k: 1 kN/m2}
    inside: {losses: 5 %}
    outside: {losses: 4.9 %}
  - rule: members.undisturbed
    base: [member]
    inside: {point_load: 0 kN, has_openings: no}
    outside: {point_load: 50 kN}
  - rule: yield_line.undisturbed
    base: [panel]
    inside: {}
    outside: {openings: [{x: 0 m, y: 0 m, diameter: 3 m}]}

values:
  - name: a doubt about the load that does not decide
    facts: {q_d: 300 kN/m2}
    why: 400 kN hold without any deduction
    verdict: pass
  - name: a given depth that does not decide
    facts: {d: 258.9 mm}
    why: It is more than 1 mm less than the bars' mean depth
    findings: {sia262.depth_given: warn}
    verdict: pass
  - name: post-installed bars that are never strained carry nothing by 2025 either
    base: [column, studs]
    facts: {edition: 2025, psi_res: 0.02, V_d: 600 kN, collapse_protection: none}
    why: The slab punches at a rotation far below the residual one
    expect: {share: 0}
    findings: {sia262.collapse_protection: fail}
  - name: a named report of 2013 under 2025
    base: [column, studs, named, heavy]
    facts: {report_current: yes}
    why: The strut needs its k_sys, and the declaration may be the one made for 2013
    findings: {sia262_2025.expert_report: open, sia262.punching: open}
  - name: a named report that is valid for 2025 needs no second declaration
    base: [column, studs, named, heavy]
    facts: {report_valid_2025: yes}
    why: A report that is valid for 2025 is written for this edition
    findings: {sia262_2025.expert_report: pass, gutachten.k_sys_given: pass}
  - name: a report of 2013 whose k_sys is not needed, but its steel at yield
    facts: {edition: 2025, basis: gutachten, system: DURA, slab: raft, h: 800 mm, bottom_x: Ø30/100, bottom_y: Ø30/100, l_x: 4 m, l_y: 4 m,
      a_x: 800 mm, a_y: 800 mm, shear_reinforcement: cage, phi_sw: 20 mm, s_w: 200 mm, cage_x: 3800 mm, cage_y: 3800 mm, c_v: 50 mm,
      h_sw: 720 mm, q_d: none, V_d: 9300 kN}
    why: The thick raft hardly rotates, so by the code its stirrups stay far below yield
    findings: {sia262_2025.expert_report: open}
  - name: a head welded to the core that carries the column above
    base: [column, head]
    facts: {head_column_load: separate, head_welded: yes}
    why: Lips and Kenel 5.4 ask for the stresses that the core's strain causes in the webs
    findings: {heads.von_mises: open, sia262.punching: open}
  - name: design strengths of an existing slab
    facts: {existing: yes, tau_cd: 1.2 MPa, V_d: 700 kN}
    why: They come from samples, and the class from the drawings
    findings: {input.favourable: warn}
    verdict: pass
  - name: a table that is filled in throughout
    facts: {anchored_share: 100 %, sigma_sw_0: 0 MPa, h_zp: 0 mm, m_Dd_x: 0 kNm/m, delta_V_d: 0 kN, delta_psi: 0, recycled: RC-C25}
    why: None of these says anything
    findings: {existing.measured: null, heads.level_without_head: pass, sia2030.modulus_declared: null, input.unread: null}
    verdict: pass
  - name: a decompression moment of 0 does not account for tension
    facts: {prestress: "none", m_Dd_x: 0 kNm/m, n_d_x: 300 kN/m}
    why: The tension would be passed over
    findings: {sia262.tension_x: open}
  - name: the old bars' reach beside a topping
    base: [column, topping]
    facts: {psi_res: 0.002}
    why: It describes the slab as found
    findings: {input.unread: null}
