# `above` is a floor 3 m higher. Every support of an analysis gets 500 kN, of which 250 kN are permanent and 108.3 kN variable
# before their factors; see plate.yaml. A column of 300 mm square and 2.7 m weighs 1.35 · 6.075 = 8.2 kN.
bases:
  building:
    x: 0 m
    y: 0 m
    l_x: none
    l_y: none
    on_plan: &floor
      elevation: 0 m
      outline: &outline [[-6.3 m, -5.3 m], [7.3 m, -5.3 m], [7.3 m, 6.8 m], [-6.3 m, 6.8 m]]
      columns:
        - {id: E, x: 7 m, y: 0 m, size_x: 300 mm, size_y: 300 mm}
        - {id: W, x: -6 m, y: 0 m, size_x: 300 mm, size_y: 300 mm}
        - {id: N, x: 0 m, y: 6.5 m, size_x: 300 mm, size_y: 300 mm}
        - {id: S, x: 0 m, y: -5 m, size_x: 300 mm, size_y: 300 mm}
      defaults: &loads {g_k: 2 kN/m2, q_k: 3 kN/m2, h: 300 mm, concrete: C25/30}
    above: &above
      outline: *outline
      columns: [&column {id: U, x: 0 m, y: 0 m, size_x: 300 mm, size_y: 300 mm}]
      defaults: {<<: *loads, analysis: yes}
  analysed: {analysis: yes, V_d: 500 kN, on_plan: {<<: *floor, defaults: {<<: *loads, column_length: 3 m}}}
  raft: {slab: raft, q_d: none, bottom_x: Ø20/100, bottom_y: Ø20/100}
  in_span: {above: &in_span {<<: *above, columns: [{<<: *column, x: 3 m, y: 3 m}]}}

limits:
  - rule: storeys.floor_below
    base: [column, building]
    of: unchecked
    why: The slab below ends at 7.3 m.
    inside: {above: {<<: *above, outline: &wider [[-6 m, -5 m], [9 m, -5 m], [9 m, 6 m], [-6 m, 6 m]], columns: [{<<: *column, x: 7.3 m, y: 3 m}]}}
    outside: {above: {<<: *above, outline: *wider, columns: [{<<: *column, x: 7.31 m, y: 3 m}]}}
  - rule: storeys.balance
    base: [column, building, analysed]
    why: >
      Two slabs of 164.56 m² carry 17.325 kN/m² each, and six columns weigh 8.2 kN each: 5751 kN. With 950.3 kN on each
      column, all of it arrives; with 940 kN, 1.1 % do not.
    inside: {analysed: {parts: [703.9, 0]}}
    outside: {analysed: {parts: [696.3, 0]}}
  - rule: storeys.force_above
    base: [column, raft]
    why: The slab puts 400 kN into the column.
    facts: {floor: UG, beside: [{id: P1, floor: EG, slab: flat, V_d: 400 kN}]}
    inside: {}
    outside: {V_d: 399 kN}
  - rule: storeys.given_above
    base: [column, building, raft]
    why: The raft passes with our 500 kN and with 520 kN, but not with 2000 kN.
    facts:
      analysis: yes
      k_s: 30 MN/m3
      V_d: none
      above: null
      on_plan:
        outline: *outline
        loads: [{x: 0 m, y: 0 m, g_k: 370 kN}]
        defaults: {<<: *loads, slab: raft, k_s: 30 MN/m3}
    inside: {beside: [&given {id: P1, floor: EG, slab: flat, x: none, y: none, analysis: no, k_s: none, V_d: 520 kN}]}
    outside: {beside: [{<<: *given, V_d: 2000 kN}]}
  - rule: storeys.model_above
    base: [column, building, analysed, in_span]
    of: foot
    why: The roof's plan shows a beam beside the column, with no depth.
    subject: A/U
    inside: {}
    outside: {above: {<<: *in_span, zones: [{kind: beam, corners: [[3.5 m, 0 m], [3.8 m, 0 m], [3.8 m, 5 m], [3.5 m, 5 m]]}]}}
  - rule: storeys.section_above
    base: [column, building, raft]
    why: With a girth of three times the column's, 3 · 510 kN pass on a raft of 600 mm, and not on one of 300 mm.
    facts: {V_d: 510 kN, a_x: 900 mm, a_y: 900 mm}
    inside: {h: 600 mm}
    outside: {h: 300 mm}
  - rule: storeys.force_handed
    base: [column, building, raft]
    why: 0.9 · 508.2 = 457.4 kN
    inside: {V_d: 457.5 kN}
    outside: {V_d: 457.2 kN}
  - rule: storeys.small_shortfall
    base: [column, building, raft]
    why: With d = 175 mm, the raft carries 1.61 · 175 · 1750 N = 493 kN, which lies between 470 and 508 kN.
    facts: {V_d: 470 kN}
    inside: {}
    outside: {h: 215 mm}
  - rule: storeys.large_shortfall
    base: [column, building, raft]
    why: The same raft is given 300 kN.
    facts: {V_d: 300 kN}
    inside: {}
    outside: {h: 215 mm}
  - rule: plate.from_above
    base: [column, building, analysed, in_span]
    why: A column stands in the span, and its floor is not analysed.
    subject: A
    inside: {}
    outside: {above: {<<: *in_span, defaults: *loads}}
  - rule: plate.foot_level
    base: [column, building, in_span]
    of: foot
    why: A force in a span needs level 3.
    facts: {id: U.foot, x: none, y: none, support: none, a_x: none, a_y: none}
    inside: {level: 3}
    outside: {}
  - rule: storeys.support_in_perimeter
    base: [column, building, analysed]
    of: foot
    why: The bottom bars do not carry 900 kN. 2·d_v reach 150 + 540 mm, and the column's face lies at 150 mm.
    facts: {analysed: {full: [900, 0, 0], pattern: [900, 0, 0]}, V_d: 900 kN}
    inside: {above: {<<: *above, columns: [{<<: *column, x: 0.85 m}]}}
    outside: {above: {<<: *above, columns: [{<<: *column, x: 0.83 m}]}}
  - rule: storeys.load_above
    base: [column, building, analysed, in_span]
    of: foot
    why: The roof's column states 100 kN/m² for 3, so it brings over nine times our 100 kN.
    facts:
      analysed: {full: [100, 0, 0], pattern: [100, 0, 0], m_sd: [20, 20, 20, 20], parts: [703.9, 0]}
      above: {<<: *above, columns: [{<<: *column, x: 3 m, y: 3 m}, {<<: *column, id: V, x: 7 m}]}
    inside: {beside: [{id: U, floor: A, x: none, y: none, V_d: none, q_k: 3.1 kN/m2}]}
    outside: {beside: [{id: U, floor: A, x: none, y: none, V_d: none, q_k: 100 kN/m2}]}
  - rule: storeys.load_left_out
    base: [column, building, analysed]
    why: Two columns stand on the slab, and V is the nearer to this support.
    subject: V
    facts: {above: {<<: *above, columns: [{<<: *column, x: -4 m, y: 2 m}, {<<: *column, id: V, x: 1.5 m, y: 1 m}]}}
    inside: {loads_from_above: [{id: U, g_k: 400 kN}, {id: v, g_k: 400 kN}]}
    outside: {loads_from_above: [{id: U, g_k: 400 kN}]}
  - rule: storeys.load_listed
    base: [column, building, analysed, in_span]
    of: foot
    why: 0.9 · 508.2 = 457.4 kN = 1.35 · 227.7 + 1.5 · 100
    inside: {loads_from_above: [{id: U, g_k: 227.8 kN, q_k: 100 kN}]}
    outside: {loads_from_above: [{id: U, g_k: 227.5 kN, q_k: 100 kN}]}
  - rule: plate.force_follows
    base: [column, building, analysed, raft]
    why: The roof's column is given 300 kN for our 500, and the raft takes that over.
    absent: yes
    facts:
      on_plan: {<<: *floor, columns: [], defaults: {<<: *loads, slab: raft, k_s: 30 MN/m3}}
      beside: [{id: U, floor: A, slab: flat, x: none, y: none, V_d: 300 kN}]
    inside: {V_d: 200 kN}
    outside: {V_d: 310 kN}

values:
  - name: the lengths follow from the elevations
    base: [column, building, analysed]
    why: The column above adds 4 · E / 3 m to the 4 · E / 3 m below, with E = 32075 N/mm².
    expect: {column_above_length: 3, k_phi_support: 85.53}
  - name: the length of a column on the upper floor
    base: [column, building]
    of: above
    why: 3 m − 0 m
    expect: {column_length: 3}
  - name: the slab's own load adds to that of a foot
    base: [column, building, analysed, in_span]
    of: foot
    why: 1.35 · 9.5 + 1.5 · 3 = 17.325 kN/m²
    expect: {q_ded: -17.325, d: 270, slab_shown: loaded}
