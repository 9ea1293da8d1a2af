bases:
  bars: {n_collapse: 16, phi_collapse: 20 mm, V_d_accidental: 300 kN}
limits:
  - rule: sia262.collapse_bars
    base: [column, bars]
    why: 16 · 314.16 · 434.78 · 0.37 = 808.6 kN
    inside: {V_d_accidental: 808 kN}
    outside: {V_d_accidental: 809 kN}
values:
  - name: bars of class C against collapse
    base: [column, bars]
    facts: {steel: B500C}
    why: 5026.5 · 434.78 · 0.49 = 1070.9 kN
    expect: {V_Rd_collapse: 1070.9}
  - name: bars of class A hold nothing
    base: [column, bars]
    facts: {steel: B500A}
    why: k_int = 0
    findings: {sia262.collapse_bars: open}
  - name: bars against collapse without their force
    facts: {A_s_collapse: 2000 mm2}
    why: The bars are not passed over in silence
    findings: {sia262.collapse_bars: open}
  - name: enough bars do not stand in for the declaration
    base: [column, bars]
    facts: {collapse_protection: none}
    why: The rule of SIA 262 is not held
    findings: {sia262.collapse_bars: pass, sia262.collapse_protection: fail}
  - name: the cover for R60
    facts: {fire: R60}
    why: Table 16 asks for 20 mm, which the column has
    expect: {c_fire_min: 20}
    findings: {sia262.fire_bars: pass}
  - name: the cover for R90
    facts: {fire: R90}
    why: Table 16 asks for 30 mm
    expect: {c_fire_min: 30}
    findings: {sia262.fire_bars: fail}
  - name: the cover for R180
    facts: {fire: R180, c_top: 40 mm, c_bottom: 40 mm}
    why: Table 16 asks for 40 mm
    expect: {c_fire_min: 40}
    findings: {sia262.fire_bars: pass}
