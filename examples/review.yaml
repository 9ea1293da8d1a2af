# A checking engineer's whole work on an invented schedule, which stays as the designer sent it. UG/C2 fails.
# Run it with: stanzcheck check examples/review.yaml --report A.pdf --objections A.docx
format: 1
sources: [column-schedule.csv]
project:
  name: Housing block, from its schedule

# What the schedule does not say, and the reinforcement drawings do.
defaults:
  outer_layer: x
  anchorage_x: 2.4 m
  anchorage_y: 2.4 m
  bars_width_x: 3 m
  bars_width_y: 3 m
  redistribution: no
  imposed_deformations: considered
  collapse_protection: provided

positions:
  - {id: A2, floor: UG, edge_west: 100 mm}
  - {id: A2, floor: EG, edge_west: 100 mm}
  - {id: B3, floor: EG, V_d: 700 kN}  # The report shows the designer's force beside this one.
  - {id: S1, floor: UG, exclude: "Part of the shelter, checked apart"}

comments:
  - {rule: sia262.punching, floor: UG, position: C2, text: The top bars are lighter than one storey above.}
