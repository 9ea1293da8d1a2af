# d_v = 260 mm, and the columns are 300 mm square.
bases:
  # The middle of nine columns, which have no forces themselves. Spans: 7 m east, 6 m west, 6.5 m north, 5 m south.
  grid: &grid
    x: 0 m
    y: 0 m
    l_x: none
    l_y: none
    on_plan: &floor
      outline: [[-6.3 m, -5.3 m], [7.3 m, -5.3 m], [7.3 m, 6.8 m], [-6.3 m, 6.8 m]]
      columns:
        - &east {id: E, x: 7 m, y: 0 m, size_x: 300 mm, size_y: 300 mm}
        - &west {id: W, x: -6 m, y: 0 m, size_x: 300 mm, size_y: 300 mm}
        - &north {id: N, x: 0 m, y: 6.5 m, size_x: 300 mm, size_y: 300 mm}
        - &south {id: S, x: 0 m, y: -5 m, size_x: 300 mm, size_y: 300 mm}
  of_wall: {id: K.2, x: none, y: none, support: none, a_x: none, a_y: none}

limits:
  - rule: floors.place
    base: [column, grid]
    why: Without y there is no place.
    inside: {}
    outside: {y: none}
  - rule: floors.floor_named
    base: [column, grid]
    why: The file has a plan, and the position has coordinates.
    inside: {}
    outside: {floor: none}
  - rule: floors.under_slab
    base: [column, grid]
    why: The slab ends at 7.3 m, and the column's west face lies at x − 0.15 m.
    inside: {x: 7.44 m, y: 3 m}
    outside: {x: 7.46 m, y: 3 m}
  - rule: floors.section_as_drawn
    base: [column, grid]
    why: Stated 500 mm square and drawn 200 mm, with a force that only the former carries.
    inside: {a_x: 500 mm, a_y: 500 mm, V_d: 650 kN, on_plan: {<<: *floor, columns: [*east, *west, *north, *south, {id: P1, x: 0 m, y: 0 m, size_x: 500 mm, size_y: 500 mm}]}}
    outside: {a_x: 500 mm, a_y: 500 mm, V_d: 650 kN, on_plan: {<<: *floor, columns: [*east, *west, *north, *south, {id: P1, x: 0 m, y: 0 m, size_x: 200 mm, size_y: 200 mm}]}}
  - rule: floors.place_as_drawn
    base: [column, grid]
    why: Drawn beside a riser, and stated 1.6 m away from it, where the riser is too far to count.
    inside:
      {V_d: 560 kN, y: -1.595 m, on_plan: &riser {<<: *floor, openings: [{x: 0 m, y: -2 m, size_x: 600 mm, size_y: 400 mm}],
       columns: [*east, *west, *north, *south, {id: P1, x: 0 m, y: -1.6 m, size_x: 300 mm, size_y: 300 mm}]}}
    outside: {V_d: 560 kN, y: 0 m, on_plan: *riser}
  - rule: floors.regular_east
    base: [column, grid]
    why: Without the next column, the edge at 0.22 · 6 m is near, and that at 7.3 m is no cantilever's tip.
    inside: {on_plan: {outline: [[-6.3 m, -5.3 m], [1.3 m, -5.3 m], [1.3 m, 6.8 m], [-6.3 m, 6.8 m]], columns: [*west, *north, *south]}}
    outside: {on_plan: {<<: *floor, columns: [*west, *north, *south]}}
  - rule: floors.regular_west
    base: [column, grid]
    why: 0.22 · 7 m = 1.54 m
    inside: {on_plan: {outline: [[-1.5 m, -5.3 m], [7.3 m, -5.3 m], [7.3 m, 6.8 m], [-1.5 m, 6.8 m]], columns: [*east, *north, *south]}}
    outside: {on_plan: {<<: *floor, columns: [*east, *north, *south]}}
  - rule: floors.regular_north
    base: [column, grid]
    why: 0.22 · 5 m = 1.1 m
    inside: {on_plan: {outline: [[-6.3 m, -5.3 m], [7.3 m, -5.3 m], [7.3 m, 1.05 m], [-6.3 m, 1.05 m]], columns: [*east, *west, *south]}}
    outside: {on_plan: {<<: *floor, columns: [*east, *west, *south]}}
  - rule: floors.regular_south
    base: [column, grid]
    why: 0.22 · 6.5 m = 1.43 m
    inside: {on_plan: {outline: [[-6.3 m, -1.4 m], [7.3 m, -1.4 m], [7.3 m, 6.8 m], [-6.3 m, 6.8 m]], columns: [*east, *west, *north]}}
    outside: {on_plan: {<<: *floor, columns: [*east, *west, *north]}}
  - rule: floors.wall_corner_level
    base: [column, grid, of_wall]
    why: As sia262.wall_corner_level, but open.
    inside: {level: 3, on_plan: &corner {<<: *floor, walls: [{id: K, axis: [[-6.3 m, 2 m], [2 m, 2 m], [2 m, 6.8 m]], thickness: 200 mm}]}}
    outside: {on_plan: *corner}
  - rule: floors.span_ratio
    base: [column, grid, of_wall]
    why: As sia262.span_ratio, but open. 6.5 m to the north.
    inside: {on_plan: {<<: *floor, columns: [*north, {<<: *east, x: 3250 mm}], walls: &end [{id: K, axis: [[-6.3 m, 0 m], [0 m, 0 m]], thickness: 200 mm}]}}
    outside: {on_plan: {<<: *floor, columns: [*north, {<<: *east, x: 3240 mm}], walls: *end}}
  - rule: floors.neighbours
    base: [column]
    why: Without a plan. The perimeters touch at 300 + 260 = 560 mm.
    inside: {x: 0 m, y: 0 m, beside: [{id: B, x: 560 mm}]}
    outside: {x: 0 m, y: 0 m, beside: [{id: B, x: 558 mm}]}
    subject: B
    absent: yes
  - rule: floors.together
    base: [column, grid]
    why: The hull is 700 by 300 mm, with a perimeter 1.4 times that of one column, for twice the force.
    inside: {V_d: 300 kN, beside: [{id: B, x: 400 mm}]}
    outside: {V_d: 500 kN, beside: [{id: B, x: 400 mm}]}
    subject: P1+B
  - rule: floors.together_settled
    base: [column, grid]
    why: The other column has no force, so their sum is unknown.
    inside: {V_d: 300 kN, beside: [{id: B, x: 400 mm}]}
    outside: {V_d: 300 kN, beside: [{id: B, x: 400 mm, V_d: none}]}
    absent: yes
  - rule: floors.clear_of_walls
    base: [column, grid]
    why: The perimeter lies at 150 + 130 = 280 mm, and the wall's face 100 mm before its axis.
    inside: {on_plan: {<<: *floor, walls: [{id: X, axis: [[381 mm, -5.3 m], [381 mm, 6.8 m]], thickness: 200 mm}]}}
    outside: {on_plan: {<<: *floor, walls: [{id: X, axis: [[375 mm, -5.3 m], [375 mm, 6.8 m]], thickness: 200 mm}]}}
  - rule: floors.clear_of_drop_panel
    base: [column, grid]
    why: 280 + 5 · 260 = 1580 mm
    inside: {on_plan: {<<: *floor, zones: [{kind: drop_panel, x: 2580 mm, y: 0 m, size_x: 2 m, size_y: 2 m}]}}
    outside: {on_plan: {<<: *floor, zones: [{kind: drop_panel, x: 2579 mm, y: 0 m, size_x: 2 m, size_y: 2 m}]}}
  - rule: floors.clear_of_beam
    base: [column, grid]
    why: 1580 mm and half the width
    inside: {on_plan: {<<: *floor, zones: [{kind: beam, axis: [[-6 m, 1780 mm], [7 m, 1780 mm]], width: 400 mm}]}}
    outside: {on_plan: {<<: *floor, zones: [{kind: beam, axis: [[-6 m, 1779 mm], [7 m, 1779 mm]], width: 400 mm}]}}
  - rule: floors.clear_of_step
    base: [column, grid]
    why: 1580 mm
    inside: {on_plan: {<<: *floor, zones: [{kind: step, axis: [[-6 m, -1590 mm], [7 m, -1590 mm]]}]}}
    outside: {on_plan: {<<: *floor, zones: [{kind: step, axis: [[-6 m, -1570 mm], [7 m, -1570 mm]]}]}}
  - rule: floors.clear_of_unread
    base: [column, grid]
    why: 1580 mm and the radius
    inside: {on_plan: {<<: *floor, zones: [{kind: unread, x: -1681 mm, y: 0 m, diameter: 200 mm}]}}
    outside: {on_plan: {<<: *floor, zones: [{kind: unread, x: -1679 mm, y: 0 m, diameter: 200 mm}]}}
  - rule: floors.clear_of_unchecked
    base: [column, grid]
    why: 1580 mm and the radius
    inside: {on_plan: {<<: *floor, zones: [{kind: unchecked, x: -1681 mm, y: 0 m, diameter: 200 mm}]}}
    outside: {on_plan: {<<: *floor, zones: [{kind: unchecked, x: -1679 mm, y: 0 m, diameter: 200 mm}]}}
  - rule: floors.all_supports
    of: unchecked
    base: [column, grid]
    why: A point load in that place accounts for a column that stands on the slab.
    inside: {on_plan: {<<: *floor, zones: &above [{kind: unchecked, note: S9, x: 2 m, y: 2 m, diameter: 300 mm}], loads: [{x: 2 m, y: 2 m, g_k: 9 kN}]}}
    outside: {on_plan: {<<: *floor, zones: *above}}
    subject: S9 (2.00 m, 2.00 m)
    absent: yes
  - rule: floors.curved_wall
    of: unchecked
    base: [column, grid]
    why: Two kinks of 15°, more and less than 600 mm apart.
    inside: {on_plan: {<<: *floor, walls: [{id: X, axis: [[-6.3 m, 4.307 m], [-0.305 m, 2.7 m], [0.305 m, 2.7 m], [7.3 m, 4.574 m]], thickness: 200 mm}]}}
    outside: {on_plan: {<<: *floor, walls: [{id: X, axis: [[-6.3 m, 4.307 m], [-0.295 m, 2.7 m], [0.295 m, 2.7 m], [7.3 m, 4.574 m]], thickness: 200 mm}]}}
    absent: yes
  - rule: floors.lone_load
    of: load
    base: [column, grid]
    why: >
      The bottom bars give d = 270 mm, and u = 270 π + 8 = 856 mm, of which half counts. The shorter span runs from
      the middle column to the northern one, so k_r = 1 / (0.45 + 0.18 · 1.5 · 0.22 · 6500 · 435 / 205000) = 0.788.
      With τ_cd = 1 MPa that gives 91.1 kN = 1.5 · 60.7 kN.
    inside: {on_plan: {<<: *floor, loads: [{x: 2 m, y: 2 m, q_k: 60.6 kN}]}}
    outside: {on_plan: {<<: *floor, loads: [{x: 2 m, y: 2 m, q_k: 60.9 kN}]}}
  - rule: floors.load_at_step
    of: load
    base: [column, grid]
    why: The perimeter lies 1 + 270 / 2 = 136 mm from the point.
    inside: {on_plan: {<<: *floor, loads: [{x: 2 m, y: 2 m, q_k: 9 kN}], zones: [{kind: step, x: 2640 mm, y: 2 m, size_x: 1 m, size_y: 1 m}]}}
    outside: {on_plan: {<<: *floor, loads: [{x: 2 m, y: 2 m, q_k: 9 kN}], zones: [{kind: step, x: 2630 mm, y: 2 m, size_x: 1 m, size_y: 1 m}]}}
  - rule: floors.load_at_unread
    of: load
    base: [column, grid]
    why: The perimeter lies 1 + 270 / 2 = 136 mm from the point.
    inside: {on_plan: {<<: *floor, loads: [{x: 2 m, y: 2 m, q_k: 9 kN}], zones: [{kind: unread, x: 2640 mm, y: 2 m, size_x: 1 m, size_y: 1 m}]}}
    outside: {on_plan: {<<: *floor, loads: [{x: 2 m, y: 2 m, q_k: 9 kN}], zones: [{kind: unread, x: 2630 mm, y: 2 m, size_x: 1 m, size_y: 1 m}]}}
  - rule: floors.depth_at_drop_panel
    base: [column, grid]
    why: The plain slab fails, which is open only if the zone reaches the perimeter at 280 mm.
    inside: {V_d: 900 kN, on_plan: {<<: *floor, zones: [{kind: drop_panel, x: 785 mm, y: 0 m, size_x: 1 m, size_y: 1 m}]}}
    outside: {V_d: 900 kN, on_plan: {<<: *floor, zones: [{kind: drop_panel, x: 775 mm, y: 0 m, size_x: 1 m, size_y: 1 m}]}}
  - rule: floors.depth_at_beam
    base: [column, grid]
    why: The plain slab fails, which is open only if the zone reaches the perimeter at 280 mm.
    inside: {V_d: 900 kN, on_plan: {<<: *floor, zones: [{kind: beam, x: 785 mm, y: 0 m, size_x: 1 m, size_y: 1 m}]}}
    outside: {V_d: 900 kN, on_plan: {<<: *floor, zones: [{kind: beam, x: 775 mm, y: 0 m, size_x: 1 m, size_y: 1 m}]}}
  - rule: floors.depth_at_step
    base: [column, grid]
    why: The plain slab fails, which is open only if the zone reaches the perimeter at 280 mm.
    inside: {V_d: 900 kN, on_plan: {<<: *floor, zones: [{kind: step, x: 785 mm, y: 0 m, size_x: 1 m, size_y: 1 m}]}}
    outside: {V_d: 900 kN, on_plan: {<<: *floor, zones: [{kind: step, x: 775 mm, y: 0 m, size_x: 1 m, size_y: 1 m}]}}
  - rule: floors.support_lacking
    base: [column, grid]
    why: The column fails with the spans of the plan, which a further support would shorten. Given spans are not affected.
    facts: {V_d: 900 kN, on_plan: {<<: *floor, zones: [{kind: unchecked, x: 3.5 m, y: 0 m, diameter: 300 mm}]}}
    inside: {l_x: 7 m, l_y: 6.5 m}
    outside: {}
  - rule: floors.possible_opening
    base: [column, grid]
    why: As an opening, the square would shade a quarter of the perimeter. The column has that to spare at 300 kN only.
    facts: {on_plan: {<<: *floor, zones: [{kind: possible_opening, x: 600 mm, y: 0 m, size_x: 600 mm, size_y: 600 mm}]}}
    inside: {V_d: 300 kN}
    outside: {V_d: 600 kN}
  - rule: floors.wall_end_strip
    base: [column, grid, of_wall]
    why: The end carries 380 kN with V/8, and not with three times that. Level 3 has its own moments.
    facts: {M_xd: none, M_yd: none, k_e: 0.75, on_plan: {<<: *floor, walls: [{id: K, axis: [[-6.3 m, 0 m], [0 m, 0 m]], thickness: 200 mm}]}, id: K.2}
    inside: {level: 3}
    outside: {V_d: 380 kN}
  - rule: floors.shared_strip
    base: [column, grid, of_wall]
    why: The strip is 1.5 · 0.22 · √(7 · 6.5) = 2.23 m wide. The force passes with V/8, and not with V/4.
    inside: {V_d: 380 kN, M_xd: none, M_yd: none, k_e: 0.75, on_plan: {<<: *floor, walls: [{id: K, axis: [[-2.3 m, 0 m], [0 m, 0 m]], thickness: 200 mm}]}}
    outside: {V_d: 380 kN, M_xd: none, M_yd: none, k_e: 0.75, on_plan: {<<: *floor, walls: [{id: K, axis: [[-2.2 m, 0 m], [0 m, 0 m]], thickness: 200 mm}]}}

values:
  - name: the longer spans
    base: [column, grid]
    why: As the grid has them. The shortest is that to the south.
    expect: {l_east_plan: 7000, l_west_plan: 6000, l_north_plan: 6500, l_south_plan: 5000, l_x: 7000, l_y: 6500, l_min: 5000}
    verdict: pass
  - name: a support counts up to an offset of a quarter
    base: [column, grid]
    facts: {beside: [{id: A, x: 4 m, y: 1 m}, {id: B, x: -4 m, y: 1.01 m}]}
    why: 1 m is a quarter of 4 m.
    expect: {l_east_plan: 4000, l_west_plan: 6000}
  - name: a skew wall counts where it enters the cone
    base: [column, grid]
    facts: {on_plan: {<<: *floor, walls: [{id: X, axis: [[2 m, -3 m], [7 m, 2 m]], thickness: 200 mm}]}}
    why: y = x − 5 meets y = −x/4 at x = 4 m.
    expect: {l_east_plan: 4000}
  - name: a span does not cross a void
    base: [column, grid]
    facts: {on_plan: {<<: *floor, openings: [{x: 3.5 m, y: 0 m, size_x: 6 m, size_y: 4 m}]}}
    why: The slab ends at the void's rim, 0.5 m from the axis.
    expect: {spanned_east: "no", l_east_plan: 500, l_x: 6000}
  - name: no support in one direction
    base: [column, grid]
    facts: {on_plan: {<<: *floor, columns: [*north, *south]}}
    why: The span across stands in, and level 2 does not apply.
    expect: {l_x: 6500}
    verdict: open
  - name: supports only across the corners
    base: [column, grid]
    facts: {on_plan: {<<: *floor, columns: [{<<: *east, y: 4 m}, {<<: *west, y: -4 m}]}}
    why: The farther of them lies 7 m to the east.
    expect: {l_x: 7000, l_y: 7000}
    verdict: open
  - name: a wall that ends between two rows of columns
    base: [column, grid, of_wall]
    facts: {on_plan: {<<: *floor, columns: [*east, {<<: *north, x: 2 m, y: 1.5 m}, {<<: *south, x: -2 m}], walls: *end}}
    why: 7 m is more than three times the 2 m to the nearer row, which also keeps the edge from being a tip.
    expect: {spanned_east: "no", has_edge_east: "no"}
    verdict: open
  - name: the bars turned by a right angle
    base: [column, grid]
    facts: {bars_direction: 90 deg}
    why: Their x axis points to the plan's north.
    expect: {l_east_plan: 6500, l_north_plan: 6000, l_x: 6500, l_y: 7000}
  - name: a drawn rectangle
    base: [column, grid]
    facts: {support: none, a_x: none, a_y: none, on_plan: {<<: *floor, columns: [*east, *west, *north, *south, {id: P1, x: 0 m, y: 0 m, size_x: 600 mm, size_y: 250 mm, angle: 70 deg}]}}
    why: 70° is −20° with the sides exchanged. 2 · 850 + 260 π = 2517 mm
    expect: {support: rectangle, a_x: 250, a_y: 600, rotation: -20, u_0: 2517}
  - name: a drawn circle
    base: [column, grid]
    facts: {support: none, a_x: none, a_y: none, on_plan: {<<: *floor, columns: [*east, *west, *north, *south, {id: P1, x: 0 m, y: 0 m, diameter: 340 mm}]}}
    why: 600 π
    expect: {diameter: 340, u_0: 1885}
  - name: two columns without moments as one support
    base: [column, grid]
    facts:
      {id: A+B, x: none, y: none, V_d: none, M_xd: none, M_yd: none, support: none, a_x: none, a_y: none,
       beside: [{id: A, x: -200 mm, y: 0 m, V_d: 100 kN, support: rectangle, a_x: 300 mm, a_y: 300 mm},
                {id: B, x: 200 mm, y: 0 m, V_d: 300 kN, support: rectangle, a_x: 300 mm, a_y: 300 mm}]}
    why: u_0 = 2000 + 260 π; A_0 = 700 · 300 + 2000 · 130 + 130² π gives b = 816.1 mm; k_e = 1/(1/0.9 + 100/816.1)
    expect: {V_d: 400, u_0: 2817, e_resultant: 100, k_e: 0.8106}
  - name: a point load on the plan
    base: [column, grid]
    facts:
      {M_xd: none, M_yd: none, on_plan: {<<: *floor, loads: [{x: 1.05 m, y: 0 m, g_k: 40 kN, q_k: 20 kN}, {x: 0 m, y: 0 m, g_k: 900 kN}, {x: 0 m, y: 1.07 m, g_k: 500 kN}]}}
    why: 1.35 · 40 + 1.5 · 20 = 84 kN within 280 + 3 · 260 = 1060 mm, against 0.2 · 400 kN. That on the column does not count.
    expect: {point_load: 84}
    findings: {sia262.point_load: open}
