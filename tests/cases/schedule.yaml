limits:
  - rule: sia262.openings_announced
    base: [column]
    why: Announced, and not entered.
    inside: {has_openings: "no"}
    outside: {has_openings: "yes"}
  - rule: sia262.opening_in_note
    base: [column]
    why: A denied opening is none.
    inside: {note: "keine Aussparung, Lochleibung geprüft"}
    outside: {note: Deckenaussparung 30/30 neben Stütze}
  - rule: sia262.input.column_size
    base: [column]
    why: The greater side decides.
    inside: {a_x: 30 mm, a_y: 50 mm}
    outside: {a_x: 30 mm, a_y: 40 mm}
  - rule: sia262.slender_column
    base: [column]
    why: min(100, 300/3) = 100 mm
    inside: {h: 300 mm, a_x: 60 mm, a_y: 100 mm}
    outside: {h: 300 mm, a_x: 60 mm, a_y: 99 mm}
values:
  - name: reinforcement of an unstated kind
    base: [column]
    facts: {designation: ja, V_d: 2000 kN}
    why: The concrete alone would fail, but it is not alone.
    findings: {sia262.punching: open}
