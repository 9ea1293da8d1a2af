bases:
  new: {edition: 2025}
  # d = d_v = 280 - 30 - 16 = 234 mm, and u = 0.9 · (1600 + π · 234) = 2101.6 mm.
  by_hand: {concrete: C30/37, h: 280 mm, c_top: 30 mm, top_x: Ø16/150, top_y: Ø16/150, a_x: 400 mm, a_y: 400 mm, M_xd: none, M_yd: none, k_e: 0.9, level: 1}
  hdb: {basis: gutachten, system: HDB, s_0: 97.5 mm, s_1: 180 mm}
  member: {check: prestressed_member, concrete: C30/37, steel: B500B, D_max: 32 mm, tendon_steel: Y1860, span: 12 m, width: 1 m, h: 320 mm,
    g_k: 2 kN/m2, q_k: 3 kN/m2, A_p: 1000 mm2, d_p: 277 mm, sag: 167 mm, creep: 2}
limits:
  - rule: sia262_2025.twk
    base: [column, new]
    inside: {}
    outside: {basis: twk}
  - rule: sia262.edition_stated
    base: [column, by_hand]
    why: By 2025 the column fails at 351.0 kN + 14.45 kN/m² · 0.390 m² = 356.6 kN, by 2013 at 410.1 kN
    inside: {V_d: 356 kN}
    outside: {V_d: 357 kN}
  - rule: sia262_2025.expert_report
    base: [column, studs, hdb, new]
    why: The strut needs the report's k_sys under this load
    facts: {V_d: 1100 kN, phi_sw: 18 mm, n_rails: 16, n_rows: 10}
    inside: {report_valid_2025: yes}
    outside: {report_current: yes}
values:
  - name: a stated edition is not questioned
    base: [column, by_hand]
    facts: {V_d: 400 kN, edition: 2013}
    why: It would fail by 2025
    findings: {sia262.edition_stated: null}
  - name: an expert report that the pass does not need
    base: [column, studs, hdb, new]
    why: At 400 kN the code's k_sys is enough
    expect: {k_sys: 3}
    findings: {sia262_2025.expert_report: pass}
    verdict: pass
  - name: a member follows the edition
    base: [member, new]
    why: ε_cu is 3.5 ‰, and k_g at least 1.2
    expect: {eps_c2d: 3.5, E_s: 200000, k_g: 1.2}
  - name: a column by 2013
    base: [column, by_hand]
    why: ψ = 1.5 · 1540/234 · 434.8/205000 = 0.02094, k_r = 0.7508, and 0.7508 · 1.0954 · 234 · 2101.6 = 404.5 kN
    expect: {k_g: 1, V_Rd_c_d: 404.5}
  - name: the same column by 2025
    base: [column, by_hand, new]
    why: ψ = 0.02146, k_g = 1.2, k_r = 0.6516
    expect: {E_s: 200000, k_g: 1.2, V_Rd_c_d: 351.0}
  - name: a small aggregate is as in 2013
    base: [column, new]
    facts: {D_max: 16 mm}
    why: 48 / 32
    expect: {k_g: 1.5}
  - name: the aggregate counts less above 60 N/mm2
    base: [column, new]
    facts: {f_ck: 80 MPa, concrete: none}
    why: 48 / (16 + 32 · (60/80)²) = 1.412, where 2013 has 3. η_fc = (40/80)^⅓
    expect: {k_g: 1.4118, eta_fc: 0.7937}
  - name: lightweight concrete keeps its smooth cracks
    base: [column, new]
    facts: {lightweight: yes}
    why: 48 / 16
    expect: {k_g: 3}
  - name: C40/50 is not brittle
    base: [column, new]
    facts: {concrete: C40/50}
    why: 40 / 1.5
    expect: {f_cd: 26.667}
  - name: a short load does not raise the shear stress limit
    base: [column, new]
    facts: {eta_t: 1.2}
    why: 0.3 · √25 / 1.5, while f_cd keeps its 1.2
    expect: {tau_cd: 1.0, f_cd: 20}
  - name: a long load still lowers it
    base: [column, new]
    facts: {eta_t: 0.85}
    why: 0.85 · 1.0
    expect: {tau_cd: 0.85}
  - name: the bond of studs is f_ctm
    base: [column, studs, new]
    facts: {psi: 0.004}
    why: 200000 · 0.004/6 · (1 + 2.565/434.78 · 260/14) = 147.94
    expect: {sigma_sd: 147.94}
  - name: post-installed bars without bond
    base: [column, studs, new]
    facts: {psi: 0.004, existing: yes, psi_res: 0.001, sigma_sw_0: 50 MPa, f_bd: 0 MPa}
    why: 200000 · (0.004 − 0.001)/6 + 50
    expect: {sigma_sd: 150}
  - name: half the load is carried at yield, with no cut
    base: [column, studs, new]
    facts: {c_v: 50 mm, h_sw: 225 mm}
    why: 16 · 153.94 · 434.78 = 1070.9 kN, over 400 − 15.125 · 0.2991 = 395.48 kN
    expect: {k_cv: 0.7, share: 2.7078}
  - name: recycled concrete multiplies the new k_g
    base: [column, new]
    facts: {recycled: RC-M10}
    why: 1.2 · 1.2
    expect: {k_g: 1.44}
  - name: a shelter keeps its own values, and stays open
    base: [column, new]
    facts: {basis: twk}
    why: TWK 2017 is written for 2013
    expect: {tau_cd: 1.6, f_cd: 38, k_g: 1.2}
    findings: {sia262.punching: open}
