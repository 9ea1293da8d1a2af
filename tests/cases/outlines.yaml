# d_v = 260 mm, the columns are 300 mm square, and the spans 7 m: 0.22 · l = 1540 mm and b_s = 2310 mm.
bases:
  placed: {x: 0 m, y: 0 m, V_d: 250 kN, on_plan: {outline: &field [[-7 m, -7 m], [7 m, -7 m], [7 m, 7 m], [-7 m, 7 m]]}}
  west: {on_plan: {outline: [[-0.3 m, -7 m], [7 m, -7 m], [7 m, 7 m], [-0.3 m, 7 m]]}}
  # The edge's normal points 60° below the east, 250 mm from the axis.
  skew: {on_plan: {outline: [[-7.6692 m, -4.7165 m], [7.9192 m, 4.2835 m], [3.2942 m, 12.2942 m], [-12.2942 m, 3.2942 m]]}}
  notch: {on_plan: {outline: [[-7 m, -7 m], [7 m, -7 m], [7 m, 0.15 m], [0.15 m, 0.15 m], [0.15 m, 7 m], [-7 m, 7 m]]}}
  wall:
    {id: W.1, support: none, a_x: none, a_y: none, x: none, y: none,
     on_plan: {outline: *field, walls: [{id: W, axis: [[0 m, 0 m], [3 m, 4 m]], thickness: 200 mm}]}}
  head: {head_c_eff: 900 mm, h_zp: 30 mm, V_Rd_head: 2000 kN}
  long: {a_x: 1500 mm}
  cage: {shear_reinforcement: cage, phi_sw: 8 mm, s_w: 150 mm, h_sw: 240 mm, cage_x: 2700 mm, cage_y: 1500 mm}

limits:
  - rule: sia262.input.in_slab_x
    why: The column is 300 mm wide.
    inside: {edge_west: -299 mm}
    outside: {edge_west: -300 mm}
  - rule: sia262.input.in_slab_y
    why: The column is 300 mm wide.
    inside: {edge_north: -200 mm, edge_south: -99 mm}
    outside: {edge_north: -200 mm, edge_south: -100 mm}
  - rule: sia262.input.polygon
    why: Only a plan can show the outline.
    facts: {a_x: none, a_y: none, support: polygon}
    inside: {on_plan: {outline: *field, columns: [{id: P1, corners: [[-0.3 m, -0.2 m], [0.3 m, -0.2 m], [0 m, 0.4 m]]}]}}
    outside: {}
  - rule: sia262.wall_length
    base: [column, placed, wall]
    why: Each end takes 1.5 · 260 mm.
    inside: {on_plan: {outline: *field, walls: [{id: W, axis: [[0 m, 0 m], [780 mm, 0 m]], thickness: 200 mm}]}}
    outside: {on_plan: {outline: *field, walls: [{id: W, axis: [[0 m, 0 m], [779 mm, 0 m]], thickness: 200 mm}]}}
  - rule: sia262.wall_against_plan
    base: [column, placed]
    why: Stated 700 mm thick, u_0 is 1888 mm; drawn 200 mm thick it is 1388 mm, which does not carry 480 kN.
    facts: {id: W.1, x: none, y: none, support: wall_end, wall_to: east, a_x: none, a_y: 700 mm,
            on_plan: {outline: *field, walls: [{id: W, axis: [[0 m, 0 m], [4 m, 0 m]], thickness: 200 mm}]}}
    inside: {V_d: 200 kN}
    outside: {V_d: 480 kN}
  - rule: sia262.edges_against_plan
    base: [column, placed, west]
    why: Stated 7 m away, the edge leaves an interior column. The plan has it 150 mm from the face.
    facts: {V_d: 450 kN}
    inside: {V_d: 200 kN}
    outside: {edge_west: 7 m}
  - rule: sia262.position_against_plan
    base: [column, placed, west]
    why: As an edge column its strip along the edge takes V/4, not V/8.
    facts: {position: interior}
    inside: {V_d: 200 kN}
    outside: {V_d: 470 kN}
  - rule: sia262.openings_against_plan
    base: [column, placed]
    why: The riser that the position leaves out shades a fifth of the perimeter.
    facts: {V_d: 600 kN, openings: [&duct {x: -1.2 m, y: 0 m, diameter: 50 mm}]}
    inside: {on_plan: {outline: *field, openings: [*duct]}}
    outside: {on_plan: {outline: *field, openings: [*duct, {x: 0.6 m, y: 0 m, size_x: 400 mm, size_y: 600 mm}]}}
  - rule: sia262.opening_in_support
    base: [column, placed]
    why: The column's face lies at 150 mm, and 3 mm are put down to rounding.
    inside: {on_plan: {outline: *field, openings: [{x: 247.5 mm, y: 0 m, size_x: 200 mm, size_y: 200 mm}]}}
    outside: {on_plan: {outline: *field, openings: [{x: 246.5 mm, y: 0 m, size_x: 200 mm, size_y: 200 mm}]}}
  - rule: sia262.large_opening
    why: Half of b_s is 1155 mm.
    inside: {openings: [{x: 1 m, y: 0 m, size_x: 500 mm, size_y: 1154 mm}]}
    outside: {openings: [{x: 1 m, y: 0 m, size_x: 500 mm, size_y: 1155 mm}]}
  - rule: sia262.large_opening
    why: The near rim lies within 1540 mm.
    inside: {openings: [{x: 0 m, y: -2541 mm, size_x: 3 m, size_y: 2 m}]}
    outside: {openings: [{x: 0 m, y: -2540 mm, size_x: 3 m, size_y: 2 m}]}
  - rule: sia262.large_opening
    why: Two openings that touch are one.
    inside: {openings: [{x: 1 m, y: 0.45 m, size_x: 0.5 m, size_y: 0.7 m}, {x: 1 m, y: -0.35 m, size_x: 0.5 m, size_y: 0.7 m}]}
    outside: {openings: [{x: 1 m, y: 0.35 m, size_x: 0.5 m, size_y: 0.7 m}, {x: 1 m, y: -0.35 m, size_x: 0.5 m, size_y: 0.7 m}]}
  - rule: sia262.bars_width_x_oblique
    base: [column, placed, notch]
    why: 2310/2 + 300/2 + 0
    inside: {bars_width_x: 1305 mm}
    outside: {bars_width_x: 1304 mm}
  - rule: sia262.bars_width_y_oblique
    base: [column, placed, notch]
    why: 2310/2 + 300/2 + 0
    inside: {bars_width_y: 1305 mm}
    outside: {bars_width_y: 1304 mm}
  - rule: heads.plain_place
    base: [column, head]
    why: The webs run along the bars.
    inside: {rotation: 90 deg}
    outside: {rotation: 30 deg}
  - rule: heads.plain_place
    base: [column, placed, head]
    why: A straight edge along the bars is covered, and a re-entrant corner is not.
    inside: {on_plan: {outline: [[-0.3 m, -7 m], [7 m, -7 m], [7 m, 7 m], [-0.3 m, 7 m]]}}
    outside: {on_plan: {outline: [[-7 m, -7 m], [7 m, -7 m], [7 m, 0.3 m], [0.3 m, 0.3 m], [0.3 m, 7 m], [-7 m, 7 m]]}}
  - rule: sia262.rails_for_spacing
    base: [column, studs]
    why: Six rails all round stand 395 mm apart at least. If none is lost at the edge, they stand closer.
    facts: {edge_west: 100 mm, V_d: 250 kN}
    inside: {n_rails: 8}
    outside: {n_rails: 6}
  - rule: sia262.rails_for_resistance
    base: [column, studs]
    why: Thin studs govern. The edge takes three of the eight rails, which could stand elsewhere.
    facts: {edge_west: 0 mm, phi_sw: 8 mm}
    inside: {V_d: 250 kN}
    outside: {V_d: 470 kN}
  - rule: sia262.rails_for_share
    base: [column, studs]
    why: Ten studs of 8 mm carry at most 219 kN times k_e, and sixteen 350 kN.
    facts: {edge_west: 0 mm, phi_sw: 8 mm, V_d: 380 kN}
    inside: {}
    outside: {collapse_protection: none}

values:
  - name: a column across the edge
    why: 275 mm of it bear, so u_0 = 2 · 275 + 300 + 130 π and b_sr = 300 + 2 · 275.
    facts: {edge_south: -25 mm}
    expect: {u_0: 1258.4, b_s_y: 850, b_s_x: 1280, position: edge}
  - name: a turned column
    why: The edge lies 100 mm from its corner; the legs leave the two corners beside that, 212.1 mm further back.
    facts: {rotation: 45 deg, edge_south: 100 mm}
    expect: {support_x: 424.26, u_0: 1632.7, b_s_y: 1472.8}
  - name: a turned wall
    why: The eccentricity of the approximate k_e acts along the wall, and u_0 = 3 · 260 + 200 + 130 π as ever.
    facts: {support: wall_end, wall_to: west, a_x: none, a_y: 200 mm, rotation: 30 deg, M_xd: none, M_yd: none, e_u: 100 mm}
    expect: {u_0: 1388.4, e_u_x: 86.6, e_u_y: 50}
  - name: a wall on the plan
    base: [column, placed, wall]
    why: The centroid of the last 390 mm lies 195 mm along the axis, at 3 to 4.
    expect: {u_0: 1388.4, x_bearing: 117, y_bearing: 156}
  - name: a skew edge
    base: [column, placed, skew]
    why: >
      u_0 = 3 · 300 + 2 · 100 + 130 π and b_sr = 300 + 2 · 400. The eccentricity of 400 mm has 200 and 346.4 mm in x and
      y, which adds e/1100 to 1/8.
    facts: {rotation: 30 deg, M_xd: none, M_yd: none, e_u: 400 mm}
    expect: {u_0: 1508.4, position: edge, oblique: "yes", b_s_x: 1100, b_s_y: 1100, k_m_x: 0.3068, k_m_y: 0.4399}
  - name: an edge 15° off the bars is not skew
    base: [column, placed, west]
    why: The bars across it keep their 1/8, and those along it 1/4.
    facts: {bars_direction: 14.9 deg, M_xd: none, M_yd: none, e_u: 0 mm}
    expect: {k_m_x: 0.125, k_m_y: 0.25}
  - name: an edge further off the bars is skew
    base: [column, placed, west]
    why: Both directions take at least 1/4.
    facts: {bars_direction: 15.1 deg, M_xd: none, M_yd: none, e_u: 0 mm}
    expect: {k_m_x: 0.25, k_m_y: 0.25}
  - name: a corner askew
    base: [column, placed]
    why: A round column 300 mm from both edges, whichever way the bars run; b_sr = 2 · (300 + 150).
    facts: {support: circle, diameter: 300 mm, a_x: none, a_y: none, bars_direction: 45 deg,
            on_plan: {outline: [[-0.3 m, -0.3 m], [7 m, -0.3 m], [7 m, 7 m], [-0.3 m, 7 m]]}}
    expect: {u_0: 1039.8, position: corner, b_s_x: 900, b_s_y: 900, k_m_x: 0.5}
  - name: a re-entrant corner
    base: [column, placed, notch]
    why: Four sides and three arcs; b_sr = 300 + 2 · 300.
    expect: {u_0: 1812.6, position: edge, b_s_x: 900, k_m_x: 0.25, k_m_y: 0.25}
  - name: a triangular column
    base: [column, placed]
    why: 600 + 2 · 500 + 260 π
    facts: {support: none, a_x: none, a_y: none, x: none, y: none,
            on_plan: {outline: *field, columns: [{id: P1, corners: [[-0.3 m, -0.2 m], [0.3 m, -0.2 m], [0 m, 0.2 m]]}]}}
    expect: {u_0: 2416.8}
  - name: a given edge wins, on its own side only
    base: [column, placed]
    why: 400 mm to the west as given and 150 mm to the south as drawn; u_0 = 700 + 450 + 65 π.
    facts: {edge_west: 400 mm, on_plan: {outline: [[-0.3 m, -0.3 m], [7 m, -0.3 m], [7 m, 7 m], [-0.3 m, 7 m]]}}
    expect: {u_0: 1354.2, position: corner, a_R_x: 400, a_R_y: 150}
  - name: a large opening governs as an edge
    why: The rim lies 1250 mm from the face. As an edge it leaves the perimeter closed, but the strip along it takes V/4.
    facts: {openings: [{x: -2.4 m, y: 0 m, size_x: 2 m, size_y: 1.2 m}]}
    expect: {position: edge, a_R_x: 1250, u_0: 2016.8, k_m_y: 0.25}
  - name: a large opening on the plan
    base: [column, placed]
    why: As before.
    facts: {on_plan: {outline: *field, openings: [{x: -2.4 m, y: 0 m, size_x: 2 m, size_y: 1.2 m}]}}
    expect: {position: edge, a_R_x: 1250, u_0: 2016.8, k_m_y: 0.25}
  - name: a small opening cuts bars
    why: One of the two lies in a strip.
    facts: {openings: [{x: 0.7 m, y: 0 m, diameter: 100 mm}, {x: 1.4 m, y: 1.4 m, diameter: 100 mm}]}
    expect: {n_strip_openings: 1}
  - name: a cage beside a long side
    base: [column, long, cage]
    why: The band is 169 mm wide and 2 · (780 + 300) + π · 351 mm long, without 2 · 720 mm of the long sides.
    expect: {A_band: 551397}
  - name: studs beside a long side
    base: [column, long, studs]
    why: Of the rails on the long side, only that 360 mm from the middle lies within 390 mm of a corner.
    facts:
      rails: [{x: 0 mm, y: 150 mm, direction: 90 deg, rows: 3}, {x: 359 mm, y: 150 mm, direction: 90 deg, rows: 3},
              {x: -360 mm, y: 150 mm, direction: 90 deg, rows: 3}, {x: 750 mm, y: 0 mm, direction: 0 deg, rows: 3}]
      n_rails: none
      n_rows: none
    expect: {n_sw: 4, n_rails_built: 4}
  - name: bent-up bars beside a long side
    base: [column, long]
    why: 2 · (780 + 300) of 3600 mm count.
    facts: {shear_reinforcement: bent_bars, A_sw_bent: 3000 mm2, phi_bent: 14 mm, beta_bent: 45 deg, reach_bent: 350 mm, h_sw: 240 mm}
    expect: {A_sw_inclined: 1800}
  - name: a layout accuses nobody
    base: [column, studs]
    why: Six rails can stand close enough on the side away from the edge.
    facts: {edge_west: 100 mm, V_d: 250 kN, n_rails: 6}
    findings: {sia262.tangential_spacing: open}
    verdict: open
  - name: no layout helps
    base: [column, studs]
    why: The strut carries at most 3.5 · 1.0 · 260 · 2017 N.
    facts: {V_d: 1900 kN}
    findings: {sia262.punching: fail}
  - name: an expert report without its system
    base: [column, studs]
    why: Its layout conditions would take the place of the limit on s_1.
    facts: {basis: gutachten, s_1: 200 mm}
    findings: {sia262.punching: open}
    verdict: open
  - name: a turned column on a footing
    why: Its faces are not the sections for bending.
    facts: {slab: footing, footing_x: 2 m, footing_y: 2 m, l_x: none, l_y: none, q_d: none, rotation: 30 deg}
    verdict: open
