# f_sd = 434.8, f_cd = 20 and τ_cd = 1.095 N/mm². With Ø10 outermost, d = 280 − 25 − 5 = 250 mm. m_cr = 37.8 kNm/m.
bases:
  slab:
    concrete: C30/37
    steel: B500B
    D_max: 32 mm
    h: 280 mm
    c_top: 25 mm
    c_bottom: 25 mm
    outer_layer: x
    x: 1 m
    y: 2 m
    bar_layer: bottom_x
  bars: {bars_given: yes, a_s_part: 1000 mm2/m, phi_part: 10 mm, phi_across: 10 mm}
  # 434.8 · (250 − 434.8 / 40) = 103.97 kNm/m
  bending: {part_check: bending, m_d: 80 kNm/m, m_d_greatest: 80 kNm/m, bars_missing: no, are_main_bars: yes}
  shear:
    part_check: shear
    bars_given: no
    c_bottom: 10 mm
    v_d: 100 kN/m
    v_d_far: 100 kN/m
    angle_to_bars: 0 deg
    yields_at_face: no
    bars_end: no
  deflection:
    part_check: deflection
    m_d: 30 kNm/m
    w_permanent: 4 mm
    w_variable: 0 mm
    l_part: 6 m
    is_cantilever: no
    a_s_opposite: 0 mm2/m
  colloquium: {concrete: C20/25, f_cd: 13.5 N/mm2, f_sd: 435 N/mm2, h: 234 mm}

values:
  - name: the first published resistance
    why: Kolloquium 4, at d = 204 mm.
    base: [slab, bars, bending, colloquium]
    facts: {a_s_part: 565 mm2/m}
    expect: {m_Rd_part: 47.9, m_d_bottom_x: 80, x_place: 1, y_place: 2}
  - name: the second published resistance
    why: Kolloquium 4, at d = 204 mm.
    base: [slab, bars, bending, colloquium]
    facts: {a_s_part: 958 mm2/m, bar_layer: top_x}
    expect: {m_Rd_part: 78.6, m_d_top_x: 80}
  - name: the third published resistance
    why: Kolloquium 4, at d = 202 mm.
    base: [slab, bars, bending, colloquium]
    facts: {a_s_part: 1780 mm2/m, phi_part: 14 mm, outer_layer: y, bar_layer: top_y}
    expect: {m_Rd_part: 134.2, m_d_top_y: 80}
  - name: the published shear resistance with yielding bars
    why: Kolloquium 4, at d = 190 mm. It rounds to 107 kN/m.
    base: [slab, bars, shear, colloquium]
    facts: {bars_given: yes, h: 220 mm, c_bottom: 25 mm, tau_cd: 0.9 N/mm2, yields_at_face: yes, m_d: 50 kNm/m}
    expect: {v_Rd: [107, 0.47]}
  - name: the shear resistance of 2025
    why: 1.095 · 250 / (1 + 434.8 / 200 000 · 250 · 1.2)
    base: [slab, shear]
    facts: {edition: 2025}
    expect: {v_Rd: 165.8}
  - name: elastic bars that end, under skew shear
    why: ε_v = 2.121 ‰ · 0.5 · 1.5 · 2, and 1.095 · 250 / (1 + 3.181 ‰ · 250) = 152.5
    base: [slab, shear, bars]
    facts: {c_bottom: 25 mm, m_d: 51.985 kNm/m, bars_end: yes, angle_to_bars: 45 deg}
    expect: {eps_v_part: 3.181, v_Rd: 152.5}
  - name: a duct over half of the width
    why: 250 − 100 / 2
    base: [slab, shear]
    facts: {duct_part: 100 mm, duct_share: 0.5}
    expect: {d_v_part: 200}
  - name: the bars needed in the inner layer
    why: d = 240 mm, and 20 / 434.8 · (240 − √(240² − 2 · 80 000 / 20)) = 0.7953
    base: [slab, bars, bending]
    facts: {bar_layer: bottom_y}
    expect: {d_part: 240, a_s_needed: 795.3, m_d_bottom_y: 80}
  - name: a measured depth holds for the bars over the supports
    why: 230 + (10 + 10) / 2 − 5
    base: [slab, bars, bending]
    facts: {bar_layer: top_x, d: 230 mm}
    expect: {d_part: 235}
  - name: without a cover
    why: 280 − 40 − 20
    base: [slab, shear]
    facts: {c_top: ~, c_bottom: ~}
    expect: {d_part: 220}
  - name: a face without bars holds while it does not crack
    why: 0.7 · 37.85 / 1.5
    base: [slab, bars, bending]
    facts: {a_s_part: 0 mm2/m, phi_part: 0 mm, bars_missing: yes, m_d: 17 kNm/m}
    expect: {m_Rd_slab: 17.66}
    verdict: pass
  - name: only the anchored bars of an existing slab count over its supports
    why: 217.4 · (250 − 217.4 / 40)
    base: [slab, bars, bending]
    facts: {bar_layer: top_x, anchored_share: 0.5}
    expect: {m_Rd_part: 53.17}
  - name: the deflection of a cracked slab
    why: ρ = 0.4 %, ρ' = 0.2 %. 0.96 / (10 · 0.004^0.7) · 0.95 · (280 / 250)³ = 6.113, and w_c = 4 + 0.6 · 1
    base: [slab, bars, deflection]
    facts: {m_d: 80 kNm/m, w_variable: 1 mm, a_s_opposite: 500 mm2/m, category: C1}
    expect: {k_long_term: 6.113, w_part: 28.12}
  - name: the least bars against restraint
    why: k_t = 0.877, σ = √(9 · 205 000 · 2.896 · 0.2 / 10) = 326.9, and 0.877 · 2.896 · 140 / 326.9 = 1.088
    base: [slab, bars]
    facts: {part_check: cracking, crack_demand: high}
    expect: {a_s_cracks: 1088}
  - name: a step without sizes leaves the bars needed alone
    why: Without bars, bending is not checked at all.
    base: [slab]
    facts: {part_check: bending, bars_given: no, m_d: 80 kNm/m, m_d_greatest: 80 kNm/m, unmodelled_in_part: a step, step_on_plan: yes}
    verdict: pass
  - name: what the plate asks before it is read
    why: d = 280 − 25 − 20, and l_bd = 10 · 434.8 / (4 · 2.703)
    base: [slab, bars, bending]
    wanted: [b_mean_bending, b_mean_shear, a_shear_section, a_near_load, a_bars_end, l_bd_part, may_be_brittle]
    expect: {b_mean_bending: 1120, b_mean_shear: 940, a_shear_section: 117.5, a_near_load: 470, a_bars_end: 235, l_bd_part: 402.1}

limits:
  - {rule: spans.bending, base: [slab, bars, bending], inside: {m_d: 103.9 kNm/m}, outside: {m_d: 104 kNm/m}, subject: here}
  - rule: spans.redistribution
    base: [slab, bars, bending]
    why: 1.25 · 103.97 = 129.96. Beyond that the slab fails in bending.
    facts: {whole_moment_ratio: 0.99}
    inside: {m_d: 129.9 kNm/m}
    outside: {m_d: 130 kNm/m}
    instead: spans.bending
  - rule: spans.whole_moment
    base: [slab, bars, bending]
    facts: {whole_moment_decides: yes}
    inside: {whole_moment_ratio: 1}
    outside: {whole_moment_ratio: 1.01}
  - rule: spans.ductility
    base: [slab, bars, bending]
    why: 0.5 · 250 · 435 / 434.8 · 0.85 · 20 / 434.8 = 4.89
    facts: {part_check: ductility}
    inside: {a_s_part: 4885 mm2/m}
    outside: {a_s_part: 4895 mm2/m}
  - rule: spans.least_bars
    base: [slab, bars, bending]
    why: 354 mm²/m give 37.89 kNm/m.
    facts: {m_d: 20 kNm/m}
    inside: {a_s_part: 354 mm2/m}
    outside: {a_s_part: 353 mm2/m}
  - rule: spans.shear
    base: [slab, shear, bars]
    why: 1.095 · 250 / (1 + 2.121 ‰ · 250) = 178.97
    facts: {c_bottom: 25 mm, m_d: 104 kNm/m}
    inside: {v_d: 178.9 kN/m, v_d_far: 178.9 kN/m}
    outside: {v_d: 179.1 kN/m, v_d_far: 179.1 kN/m}
  - rule: spans.shear_bars_unknown
    base: [slab, shear]
    why: No bars give more than 1.095 · 265 = 290.3 kN/m.
    absent: yes
    inside: {v_d: 291 kN/m, v_d_far: 291 kN/m}
    outside: {v_d: 290 kN/m, v_d_far: 290 kN/m}
  - rule: spans.shear_near_loads
    base: [slab, shear]
    absent: yes
    inside: {v_d: 178.9 kN/m}
    outside: {v_d: 179.1 kN/m}
  - rule: spans.duct_size
    base: [slab, shear]
    facts: {duct_unsized: yes, duct_share: 1}
    inside: {v_d: 89 kN/m}
    outside: {v_d: 90 kN/m}
  - rule: spans.levels_joined
    base: [slab, shear]
    why: 178.97 · (170 − 30) / 250 = 100.2
    inside: {h_in_common: 170 mm}
    outside: {h_in_common: 169 mm}
  - rule: spans.levels_bending
    base: [slab, bars]
    why: 103.97 · (170 − 30) / 250 = 58.2
    inside: {part_check: joint, m_d: 58 kNm/m, h_in_common: 170 mm}
    outside: {part_check: joint, m_d: 58 kNm/m, h_in_common: 169 mm}
  - rule: spans.tipping
    base: [slab]
    why: 1.1 · 30 + 1.5 · 38 = 0.9 · 100
    inside: {part_check: tipping, M_holding: 100.1 kNm, M_tipping_G: 30 kNm, M_tipping_Q: 38 kNm}
    outside: {part_check: tipping, M_holding: 99.9 kNm, M_tipping_G: 30 kNm, M_tipping_Q: 38 kNm}
  - rule: spans.deflection
    base: [slab, bars, deflection]
    why: Uncracked, 3 · 4 mm = l / 300.
    inside: {l_part: 3.6 m}
    outside: {l_part: 1.79 m, is_cantilever: yes}
  - {rule: spans.agreed_deflection, base: [slab, bars, deflection], inside: {w_limit: 12 mm}, outside: {w_limit: 11.9 mm}}
  - rule: spans.deflection_bars_unknown
    base: [slab, deflection]
    why: The slab cracks at 1.35 · 37.85 = 51.1 kNm/m.
    facts: {bars_given: no, w_limit: 20 mm}
    inside: {m_d: 51 kNm/m}
    outside: {m_d: 51.2 kNm/m}
  - rule: spans.spacing
    base: [slab, bars]
    facts: {part_check: spacing, h: 200 mm}
    inside: {s_main: 240 mm}
    outside: {s_main: 241 mm}
  - rule: spans.transverse
    base: [slab, bars]
    facts: {part_check: transverse, are_main_bars: yes, m_d: 80 kNm/m}
    inside: {a_s_across: 200 mm2/m}
    outside: {a_s_across: 199 mm2/m}
  - rule: spans.bars_to_supports
    base: [slab, bars]
    why: 80 kNm/m need 761 mm²/m.
    facts: {part_check: supports, m_d: 80 kNm/m}
    inside: {a_s_at_support: 381 mm2/m}
    outside: {a_s_at_support: 380 mm2/m}
  - rule: spans.cracking
    base: [slab, bars]
    why: 0.877 · 2.896 · 140 / 434.8 = 0.818
    facts: {part_check: cracking, crack_demand: normal}
    inside: {a_s_part: 819 mm2/m}
    outside: {a_s_part: 817 mm2/m}
  - rule: spans.cracking_bars_unknown
    base: [slab, bars]
    facts: {part_check: cracking, crack_demand: normal}
    outside: {bars_given: no}
  - rule: spans.layer_missing
    base: [slab, bars, bending]
    facts: {m_d: 120 kNm/m}
    outside: {layer_missing: yes}
  - rule: spans.bars_read
    base: [slab, bars, bending]
    facts: {m_d: 120 kNm/m}
    outside: {bars_unread: a text}
  - rule: spans.unmodelled_helps
    base: [slab, bars, bending]
    facts: {m_d: 120 kNm/m}
    outside: {unmodelled_in_part: a beam}
  - rule: spans.unmodelled
    base: [slab, bars, bending]
    facts: {unmodelled_in_part: a step}
    outside: {step_on_plan: yes}
  - {rule: spans.bars_turned, base: [slab, bars, bending], outside: {bars_turned: yes}}
  - {rule: spans.tension, base: [slab, bars, bending], outside: {n_d_x: 100 kN/m}}
  - rule: spans.lightweight
    base: [slab, shear]
    facts: {lightweight: yes}
    inside: {tau_cd: 0.9 N/mm2}
  - {rule: parts.known, base: [slab, shear], outside: {part_check: name}}
  - {rule: parts.analysed, base: [slab, shear], outside: {part_check: analysis}}
  - {rule: parts.same_materials, base: [slab, shear], outside: {stated_at_support: concrete}}
  - {rule: parts.own_entries, base: [slab, shear], outside: {stated_for_part: top_x}}
