bases:
  level_3: &level_3
    {level: 3, r_s_east: 1500 mm, r_s_west: 1500 mm, r_s_north: 1500 mm, r_s_south: 1500 mm,
     m_sd_east: 100 kNm/m, m_sd_west: 100 kNm/m, m_sd_north: 100 kNm/m, m_sd_south: 100 kNm/m}
  low_moments: {<<: *level_3, m_sd_west: 20 kNm/m, m_sd_north: 20 kNm/m, m_sd_south: 20 kNm/m}
  bent: {shear_reinforcement: bent_bars, A_sw_bent: 1800 mm2, phi_bent: 12 mm, beta_bent: 45 deg, h_sw: 240 mm}
  tension: {prestress: action, p_d_x: 0 kN/m, p_d_y: 0 kN/m, n_d_x: 100 kN/m}

values:
  - name: a moment on a force that is mostly deducted
    why: (10 − 4.5238)/0.9 kN carry 3 kNm
    facts: {V_d: 10 kN, M_yd: 3 kNm}
    expect: {V_d_M: 6.0847, x_V: 493.04}
  - name: a small deduction leaves the resultant alone
    why: 4.52 kN are less than a tenth of 46 kN.
    facts: {V_d: 46 kN, M_xd: 4.6 kNm}
    expect: {y_V: -100}
  - name: strip moments from the full force
    why: 400/8
    facts: {m_sd_force: full}
    expect: {m_sd_x_d: 50}
  - name: a cantilever hogs to its tip
    why: 2850 + 150 mm. The strip stays 1.5 · 1540 mm wide.
    facts: {edge_north: 2850 mm}
    expect: {r_s_y: 3000, r_s_x: 1540, b_s: 2310}
    verdict: open
  - name: a void as wide as a span ends the slab before its edge
    why: Its rim lies 500 mm from the axis, which is less than 0.22 · 7 m.
    facts: {edge_east: 4850 mm, openings: [{x: 2500 mm, y: 0 mm, size_x: 4 m, size_y: 8 m}], V_d: 200 kN}
    expect: {a_tip_east: 500, r_s_x: 1540}
    verdict: pass
  - name: a cantilever ends at the rim of such a void
    why: The bars reach 2500 − 260/2 mm, and need not cross the void.
    facts: {edge_east: 4850 mm, openings: [{x: 3500 mm, y: 0 mm, size_x: 2 m, size_y: 8 m}], anchorage_x: 2370 mm}
    expect: {r_s_x: 2500}
    findings: {sia262.cantilever_bars_east: pass}
  - name: a void that takes the whole strip ends its bars, but not the cantilever
    why: The strip is 2310 mm wide, and the slab goes on beside the void.
    facts: {edge_east: 4850 mm, openings: [{x: 3500 mm, y: 0 mm, size_x: 2 m, size_y: 2400 mm}], anchorage_x: 2370 mm}
    expect: {r_s_x: 5000}
    findings: {sia262.cantilever_bars_east: pass}
  - name: bars beside a narrower void must reach the tip
    why: 2200 mm leave some of the strip's 2310 mm.
    facts: {edge_east: 4850 mm, openings: [{x: 3500 mm, y: 0 mm, size_x: 2 m, size_y: 2200 mm}], anchorage_x: 2370 mm}
    findings: {sia262.cantilever_bars_east: fail}
  - name: a cantilever in x
    why: The longer of two counts.
    facts: {edge_east: 1850 mm, edge_west: 2350 mm}
    expect: {r_s_x: 2500}
  - name: a support before the edge
    why: The slab spans to it.
    facts: {edge_north: 2850 mm, support_between: north}
    expect: {r_s_y: 1540}
    verdict: pass
  - name: an edge a span away
    why: 0.75 · 7000 = 5100 + 150 mm
    facts: {edge_north: 5100 mm}
    verdict: pass
  - name: a cantilever at level 3
    why: With r_s to the tip and bars that reach it, nothing is in doubt.
    base: [column, level_3]
    facts: {edge_west: 2850 mm, r_s_west: 3000 mm, anchorage_x: 1 m, anchorage_west: 2900 mm}
    verdict: pass
  - name: low strip moments that decide nothing
    why: Those of level 2 pass too.
    base: [column, low_moments]
    facts: {m_sd_east: 20 kNm/m}
    verdict: pass
  - name: a slab that fails as it cracks is not ductile
    why: 141.4 · 434.78 · 271 = 16.7 kNm/m against 2.565 · 300²/6
    facts: {top_x: Ø6/200, top_y: Ø6/200, V_d: 100 kN, redistribution: yes}
    expect: {m_cr: 38.474, ductile: no}
    findings: {sia262.redistribution: fail}
  - name: the cracking moment above C50/60
    why: 0.3 · 64^⅔ · 300²/6
    facts: {concrete: none, f_ck: 64 MPa}
    expect: {m_cr: 72}
    verdict: pass
  - name: mixed granulate crushes earlier
    why: Without a declared modulus the least strain holds.
    facts: {recycled: RC-M40}
    expect: {eps_cu: 2}
  - name: tension without tendons
    why: No duct needs a cover, and no rule on prestress applies.
    base: [column, tension]
    facts: {exposure: XC1, fire: R30, recycled: RC-M10, E_rcm: 28 GPa, V_d: 300 kN}
    findings: {sia262.cover_tendons: null, sia262.fire_tendons: null, sia2030.restricted_use: null}
    verdict: pass

limits:
  - rule: sia262.equilibrium_outside
    base: [column, studs]
    why: 29.861 kN lie inside the outer perimeter
    inside: {V_d: 29.9 kN}
    outside: {V_d: 29.8 kN}
  - rule: sia262.point_load
    why: 0.2 · 400 kN
    facts: {M_xd: none, M_yd: none}
    inside: {point_load: 80 kN}
    outside: {point_load: 80.1 kN}
  - rule: sia262.point_load_moments
    inside: {point_load: 80 kN}
    outside: {point_load: 80.1 kN}
  - rule: sia262.cracking
    why: 2.565 · 300²/6 = 38.474 kNm/m
    inside: {m_Rd_y: 38.48 kNm/m}
    outside: {m_Rd_y: 38.47 kNm/m}
  - rule: sia262.bent_one_bend
    base: [column, bent]
    why: 130 + 260 mm
    inside: {reach_bent: 389.9 mm}
    outside: {reach_bent: 390.1 mm}
  - rule: sia262.cover_shear_reinforcement
    base: [column, studs]
    why: 300 − 20 − 20 mm
    facts: {exposure: XC1}
    inside: {h_sw: 260 mm}
    outside: {h_sw: 260.1 mm}
  - rule: sia262.cover_shear_reinforcement
    base: [column, studs]
    facts: {exposure: XC1}
    inside: {c_v: 20 mm}
    outside: {c_v: 19.9 mm}
  - rule: sia262.m_sd_plausible
    base: [column, low_moments]
    why: 0.6 · 795.48/8 = 59.66 kNm/m, and level 2's 99.4 kNm/m hold only 657 kN
    facts: {V_d: 800 kN}
    inside: {m_sd_east: 59.7 kNm/m}
    outside: {m_sd_east: 59.6 kNm/m}
  - rule: sia262.input.d_cover
    why: 300 − 20 mm
    inside: {d: 280 mm}
    outside: {d: 280.1 mm}
  - rule: sia262.input.d_x_cover
    why: 300 − 20 mm
    inside: {d_x: 280 mm}
    outside: {d_x: 280.1 mm}
  - rule: sia262.input.d_y_cover
    why: 300 − 20 mm
    inside: {d_y: 280 mm}
    outside: {d_y: 280.1 mm}
  - rule: sia262.bars_yield_x
    why: 0.85 · 0.58584 · 270 · 16.667/434.78
    inside: {a_s_x: 5153 mm2/m}
    outside: {a_s_x: 5155 mm2/m}
  - rule: sia262.r_s_beyond_perimeter_x
    base: [column, level_3]
    why: 150 + 130 mm
    inside: {r_s_west: 280 mm}
    outside: {r_s_west: 279 mm}
  - rule: sia262.input.tendon_cover_x
    base: [column, tension]
    why: 300 − 40 mm
    facts: {c_tendon: 40 mm}
    inside: {d_p_x: 260 mm}
    outside: {d_p_x: 260.1 mm}
  - rule: sia262.bars_yield_y
    why: 0.85 · 0.58584 · 250 · 16.667/434.78
    inside: {a_s_y: 4772 mm2/m}
    outside: {a_s_y: 4774 mm2/m}
  - rule: sia262.r_s_beyond_perimeter_y
    base: [column, level_3]
    why: 150 + 130 mm
    inside: {r_s_north: 280 mm}
    outside: {r_s_north: 279 mm}
  - rule: sia262.input.tendon_cover_y
    base: [column, tension]
    why: 300 − 40 mm
    facts: {c_tendon: 40 mm}
    inside: {d_p_y: 260 mm}
    outside: {d_p_y: 260.1 mm}
  - rule: sia262.cantilever_level_east
    why: 0.22 · 7000 − 150 mm
    inside: {edge_east: 1390 mm}
    outside: {edge_east: 1391 mm}
  - rule: sia262.cantilever_bars_east
    why: 3000 − 260/2 mm
    facts: {edge_east: 2850 mm}
    inside: {anchorage_x: 2870 mm}
    outside: {anchorage_x: 2869 mm}
  - rule: sia262.cantilever_r_s_east
    base: [column, level_3]
    why: 655 kN hold with 1500 mm, and under 500 kN with 3000 mm
    facts: {edge_east: 2850 mm, V_d: 640 kN}
    inside: {r_s_east: 3000 mm}
    outside: {r_s_east: 1500 mm}
  - rule: sia262.cantilever_ignored_east
    base: [column, level_3]
    facts: {edge_east: 2850 mm, sides_ignored: east}
    inside: {r_s_east: 3000 mm}
    outside: {m_sd_east: none}
  - rule: sia262.cantilever_level_west
    why: 0.22 · 7000 − 150 mm
    inside: {edge_west: 1390 mm}
    outside: {edge_west: 1391 mm}
  - rule: sia262.cantilever_bars_west
    why: 3000 − 260/2 mm
    facts: {edge_west: 2850 mm}
    inside: {anchorage_x: 2870 mm}
    outside: {anchorage_x: 2869 mm}
  - rule: sia262.cantilever_r_s_west
    base: [column, level_3]
    why: 655 kN hold with 1500 mm, and under 500 kN with 3000 mm
    facts: {edge_west: 2850 mm, V_d: 640 kN}
    inside: {r_s_west: 3000 mm}
    outside: {r_s_west: 1500 mm}
  - rule: sia262.cantilever_ignored_west
    base: [column, level_3]
    facts: {edge_west: 2850 mm, sides_ignored: west}
    inside: {r_s_west: 3000 mm}
    outside: {m_sd_west: none}
  - rule: sia262.cantilever_level_north
    why: 0.22 · 7000 − 150 mm
    inside: {edge_north: 1390 mm}
    outside: {edge_north: 1391 mm}
  - rule: sia262.cantilever_bars_north
    why: 3000 − 260/2 mm
    facts: {edge_north: 2850 mm}
    inside: {anchorage_y: 2870 mm}
    outside: {anchorage_y: 2869 mm}
  - rule: sia262.cantilever_r_s_north
    base: [column, level_3]
    why: 655 kN hold with 1500 mm, and under 500 kN with 3000 mm
    facts: {edge_north: 2850 mm, V_d: 640 kN}
    inside: {r_s_north: 3000 mm}
    outside: {r_s_north: 1500 mm}
  - rule: sia262.cantilever_ignored_north
    base: [column, level_3]
    facts: {edge_north: 2850 mm, sides_ignored: north}
    inside: {r_s_north: 3000 mm}
    outside: {m_sd_north: none}
  - rule: sia262.cantilever_level_south
    why: 0.22 · 7000 − 150 mm
    inside: {edge_south: 1390 mm}
    outside: {edge_south: 1391 mm}
  - rule: sia262.cantilever_bars_south
    why: 3000 − 260/2 mm
    facts: {edge_south: 2850 mm}
    inside: {anchorage_y: 2870 mm}
    outside: {anchorage_y: 2869 mm}
  - rule: sia262.cantilever_r_s_south
    base: [column, level_3]
    why: 655 kN hold with 1500 mm, and under 500 kN with 3000 mm
    facts: {edge_south: 2850 mm, V_d: 640 kN}
    inside: {r_s_south: 3000 mm}
    outside: {r_s_south: 1500 mm}
  - rule: sia262.cantilever_ignored_south
    base: [column, level_3]
    facts: {edge_south: 2850 mm, sides_ignored: south}
    inside: {r_s_south: 3000 mm}
    outside: {m_sd_south: none}
