# The column stands in the middle of a floor whose plan shows its bars.
bases:
  drawn:
    x: 0 m
    y: 0 m
    on_plan: &floor
      outline: [[-7 m, -7 m], [7 m, -7 m], [7 m, 7 m], [-7 m, 7 m]]
      bars: [&strong {top_x: Ø20/100, top_y: Ø20/100, bottom_x: Ø20/100, bottom_y: Ø20/100}]
  stated: {d: none, c_top: 30 mm, c_bottom: 30 mm, outer_layer: x, h: 300 mm, a_s_x: none, a_s_y: none, V_d: 650 kN,
           anchorage_x: none, anchorage_y: none}
  analysed: {analysis: yes, level: 3, V_d: 500 kN, concrete: C30/37, g_k: 2 kN/m2, q_k: 3 kN/m2, column_length: 3 m, redistribution: no}
  on_bed: {k_s: 30 MN/m3}
  flat: {top_x: Ø20/100, top_y: Ø20/100}
  raft: {slab: raft, sigma_Bd: 20 kN/m2, q_d: none, bottom_x: Ø20/100, bottom_y: Ø20/100}

limits:
  - rule: spans.strip_top_x
    base: [column, drawn, stated, flat, analysed]
    why: 1.25 · 1366 kN/m · (260 − 34.1) mm = 386 kNm/m
    inside: {analysed: {m_sd: [384, 0, 384, 0]}}
    outside: {analysed: {m_sd: [387, 0, 387, 0]}}
  - rule: spans.strip_top_y
    base: [column, drawn, stated, flat, analysed]
    why: 1.25 · 1366 kN/m · (240 − 34.1) mm = 351 kNm/m
    inside: {analysed: {m_sd: [0, 350, 0, 350]}}
    outside: {analysed: {m_sd: [0, 353, 0, 353]}}
  - rule: spans.strip_bottom_x
    base: [column, drawn, stated, raft, analysed, on_bed]
    why: 1.25 · 1366 kN/m · (260 − 34.1) mm = 386 kNm/m
    inside: {analysed: {m_sd: [384, 0, 384, 0]}}
    outside: {analysed: {m_sd: [387, 0, 387, 0]}}
  - rule: spans.strip_bottom_y
    base: [column, drawn, stated, raft, analysed, on_bed]
    why: 1.25 · 1366 kN/m · (240 − 34.1) mm = 351 kNm/m
    inside: {analysed: {m_sd: [0, 350, 0, 350]}}
    outside: {analysed: {m_sd: [0, 353, 0, 353]}}
  - rule: floors.top_x_as_drawn
    base: [column, drawn, stated, flat]
    why: The position states Ø20/100, and needs them.
    inside: {}
    outside: {on_plan: {<<: *floor, bars: [{<<: *strong, top_x: Ø8/200}]}}
  - rule: floors.top_y_as_drawn
    base: [column, drawn, stated, flat]
    why: The position states Ø20/100, and needs them.
    inside: {}
    outside: {on_plan: {<<: *floor, bars: [{<<: *strong, top_y: Ø8/200}]}}
  - rule: floors.bottom_x_as_drawn
    base: [column, drawn, stated, raft]
    why: The position states Ø20/100, and needs them.
    inside: {}
    outside: {on_plan: {<<: *floor, bars: [{<<: *strong, bottom_x: Ø8/200}]}}
  - rule: floors.bottom_y_as_drawn
    base: [column, drawn, stated, raft]
    why: The position states Ø20/100, and needs them.
    inside: {}
    outside: {on_plan: {<<: *floor, bars: [{<<: *strong, bottom_y: Ø8/200}]}}
  - rule: floors.bars_read
    base: [column, drawn, stated]
    why: The mesh is too weak, and a text at the column was not understood.
    facts: {top_x: none, top_y: none}
    inside: {}
    outside: {on_plan: {<<: *floor, bars: [{top_x: Ø8/200, top_y: Ø8/200}, {x: 0 m, y: 0 m, diameter: 3 m, unread: 2x18 Ø20/100, drawn_in: a.dxf}]}}

values:
  - name: The bars of a raft come from the plan
    base: [column, drawn, stated, raft]
    why: Ø20/100 are 3142 mm²/m.
    facts: {bottom_x: none, bottom_y: none}
    expect: {a_s_x: 3142, a_s_y: 3142}
  - name: A column takes the reach and the width of its bars from the plan
    base: [column, drawn, stated]
    why: In C25/30, Ø20 are anchored in 45.4 · 20 = 908 mm.
    facts:
      {top_x: none, top_y: none, bars_width_x: none, bars_width_y: none, concrete: C25/30,
       on_plan: {<<: *floor, bars: [{x: 0 m, y: 0 m, size_x: 5 m, size_y: 5 m, top_x: Ø20/100, top_y: Ø20/100}]}}
    expect: {anchorage_x: 1592, bars_width_x: 5000, bars_width_y: 5000}
