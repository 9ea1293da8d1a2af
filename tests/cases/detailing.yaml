bases:
  tendons: {m_Dd_x: 10 kNm/m, c_tendon: 70 mm}
  step: {step: yes, h_step: 400 mm, beam_action: ruled_out, level: 4, load_rotation: [{V: 0 kN, psi: 0}, {V: 2 MN, psi: 0.04}]}

values:
  - {name: XC1, why: SIA 262 Tab. 17, base: [column, tendons], facts: {exposure: XC1}, expect: {c_bars_min: 20, c_tendon_min: 30}}
  - {name: XC2, why: SIA 262 Tab. 17, base: [column, tendons], facts: {exposure: XC2}, expect: {c_bars_min: 35, c_tendon_min: 45}}
  - {name: XC3, why: SIA 262 Tab. 17, base: [column, tendons], facts: {exposure: XC3}, expect: {c_bars_min: 35, c_tendon_min: 45}}
  - {name: XC4, why: SIA 262 Tab. 17, base: [column, tendons], facts: {exposure: XC4}, expect: {c_bars_min: 40, c_tendon_min: 50}}
  - {name: XD1, why: SIA 262 Tab. 17, base: [column, tendons], facts: {exposure: XD1}, expect: {c_bars_min: 40, c_tendon_min: 50}}
  - {name: XD3, why: SIA 262 Tab. 17, base: [column, tendons], facts: {exposure: XD3}, expect: {c_bars_min: 55, c_tendon_min: 65}}
  - name: an exposure without a known cover
    why: The packs hold none for XD2a.
    facts: {exposure: XD2a}
    findings: {sia262.cover_bars: open}
  - name: fire without its least cover
    why: The packs hold table 16 up to R180.
    facts: {fire: R240}
    findings: {sia262.fire_bars: open}
  - name: anchorage beyond the outer perimeter
    why: 675 + 120 + 2.5 · 260 mm in x; in y the bars need not pass 0.22 · 6 m
    base: [column, studs]
    facts: {l_y: 6 m}
    expect: {anchorage_x_min: 1445, anchorage_y_min: 1320}
  - name: anchorage at an edge
    why: The legs to the edge need none; 280 + 650 mm
    facts: {edge_west: 300 mm}
    expect: {anchorage_x_min: 930}
  - name: what is not stated is open
    why: Neither the bars' reach nor the studs' height is given.
    base: [column, studs]
    facts: {anchorage_x: none, bars_width_y: none, h_sw: none}
    findings: {sia262.anchorage_x: open, sia262.bars_width_y: open, sia262.shear_anchorage: open, sia262.punching: pass}
    verdict: open

limits:
  - rule: sia262.anchorage_x
    why: 280 + 2.5 · 260 = 930 mm
    inside: {anchorage_x: 930 mm}
    outside: {anchorage_x: 929.9 mm}
  - rule: sia262.bars_width_x
    inside: {bars_width_x: 2310 mm}
    outside: {bars_width_x: 2309.9 mm}
  - rule: sia262.anchorage_y
    why: 280 + 2.5 · 260 = 930 mm
    inside: {anchorage_y: 930 mm}
    outside: {anchorage_y: 929.9 mm}
  - rule: sia262.bars_width_y
    inside: {bars_width_y: 2310 mm}
    outside: {bars_width_y: 2309.9 mm}
  - rule: sia262.ducts
    inside: {ducts: radial}
    outside: {ducts: other}
  - rule: sia262.step_thickness
    base: [column, step]
    inside: {h_step: 300 mm}
    outside: {h_step: 299 mm}
  - rule: sia262.step_analysis
    base: [column, step]
    outside: {beam_action: possible}
  - rule: sia262.step_analysis
    base: [column, step]
    outside: {level: 2}
  - rule: sia262.step_analysis
    base: [column, step]
    outside: {k_e: 0.9}
  - rule: sia262.fatigue
    outside: {fatigue: yes}
  - rule: sia262.cover_bars
    facts: {exposure: XC1}
    outside: {c_top: 19.9 mm}
  - rule: sia262.cover_bars
    facts: {exposure: XC1}
    outside: {c_bottom: 19.9 mm}
  - rule: sia262.cover_tendons
    base: [column, tendons]
    facts: {exposure: XC1}
    inside: {c_tendon: 30 mm}
    outside: {c_tendon: 29.9 mm}
  - rule: sia262.fire_bars
    facts: {fire: R60}
    inside: {c_fire_min: 20 mm}
    outside: {c_fire_min: 20.1 mm}
  - rule: sia262.fire_shear_reinforcement
    base: [column, studs]
    facts: {fire: R60, c_fire_min: 20 mm}
    inside: {h_sw: 260 mm}
    outside: {h_sw: 260.1 mm}
  - rule: sia262.fire_tendons
    base: [column, tendons]
    facts: {fire: R60, c_fire_min: 20 mm}
    inside: {c_tendon: 20 mm}
    outside: {c_tendon: 19.9 mm}
