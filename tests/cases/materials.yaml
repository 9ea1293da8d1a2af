values:
  - name: C20/25
    why: min((30/20)^⅓, 1) · 20/1.5 and 0.3 · √20/1.5
    facts: {concrete: C20/25}
    expect: {f_ck: 20, f_cd: 13.333, tau_cd: 0.8944}
  - name: C25/30
    why: min((30/25)^⅓, 1) · 25/1.5 and 0.3 · √25/1.5
    facts: {concrete: C25/30}
    expect: {f_ck: 25, f_cd: 16.667, tau_cd: 1}
  - name: C30/37
    why: min((30/30)^⅓, 1) · 30/1.5 and 0.3 · √30/1.5
    facts: {concrete: C30/37}
    expect: {f_ck: 30, f_cd: 20, tau_cd: 1.0954}
  - name: C35/45
    why: min((30/35)^⅓, 1) · 35/1.5 and 0.3 · √35/1.5
    facts: {concrete: C35/45}
    expect: {f_ck: 35, f_cd: 22.165, tau_cd: 1.1832}
  - name: C40/50
    why: min((30/40)^⅓, 1) · 40/1.5 and 0.3 · √40/1.5
    facts: {concrete: C40/50}
    expect: {f_ck: 40, f_cd: 24.228, tau_cd: 1.2649}
  - name: C45/55
    why: min((30/45)^⅓, 1) · 45/1.5 and 0.3 · √45/1.5
    facts: {concrete: C45/55}
    expect: {f_ck: 45, f_cd: 26.207, tau_cd: 1.3416}
  - name: C50/60
    why: min((30/50)^⅓, 1) · 50/1.5 and 0.3 · √50/1.5
    facts: {concrete: C50/60}
    expect: {f_ck: 50, f_cd: 28.114, tau_cd: 1.4142}
  - name: B500A
    why: The grade's strength over 1.15.
    base: [column, studs]
    facts: {steel: B500A, shear_steel: B500A}
    expect: {f_sd: 434.78, f_swd: 434.78, E_s: 205000}
  - name: B500B
    why: The grade's strength over 1.15.
    base: [column, studs]
    facts: {steel: B500B, shear_steel: B500B}
    expect: {f_sd: 434.78, f_swd: 434.78, E_s: 205000}
  - name: B500C
    why: The grade's strength over 1.15.
    base: [column, studs]
    facts: {steel: B500C, shear_steel: B500C}
    expect: {f_sd: 434.78, f_swd: 434.78, E_s: 205000}
  - name: B700B
    why: The grade's strength over 1.15.
    base: [column, studs]
    facts: {steel: B700B, shear_steel: B700B}
    expect: {f_sd: 608.70, f_swd: 608.70, E_s: 205000}
  - name: the studs keep their own steel
    why: B500B unless given.
    base: [column, studs]
    facts: {steel: B700B}
    expect: {f_swd: 434.78}
  - name: bond
    why: 0.3 · 30^⅔ = 2.8965 and 1.4 · 2.8965/1.5; Lips and Kenel use 2.7.
    base: [column, studs]
    facts: {concrete: C30/37}
    expect: {f_ctm: 2.8965, f_bd: 2.7034}
  - name: no tensile strength above C50/60
    why: The formula ends there, and studs need the bond.
    base: [column, studs]
    facts: {f_ck: 50.1 MPa}
    findings: {sia262.punching: open}
  - name: a given tensile strength
    why: 1.4 · 4.5/1.5
    base: [column, studs]
    facts: {f_ck: 60 MPa, f_ctm: 4.5 MPa}
    expect: {f_bd: 4.2}
    findings: {sia262.punching: pass}
  - name: duration of the load
    why: 0.85 times 16.667 and 1.0
    facts: {eta_t: 0.85}
    expect: {f_cd: 14.167, tau_cd: 0.85}
  - name: given partial factors
    why: 25/1, 0.3 · 5/1 and 500/1
    facts: {gamma_c: 1, gamma_s: 1}
    expect: {f_cd: 25, tau_cd: 1.5, f_sd: 500}
  - name: aggregate, 16 mm
    why: 48/(16 + 16)
    facts: {D_max: 16 mm}
    expect: {k_g: 1.5}
  - name: aggregate, 38 mm
    why: 48/(16 + 32)
    facts: {D_max: 38 mm}
    expect: {k_g: 1}
  - name: aggregate, at 70 MPa
    why: 48/(16 + 32)
    facts: {f_ck: 70 MPa}
    expect: {k_g: 1}
  - name: aggregate, above 70 MPa
    why: 48/(16 + 0)
    facts: {f_ck: 70.1 MPa}
    expect: {k_g: 3}
  - name: aggregate, lightweight
    why: 48/(16 + 0)
    facts: {lightweight: yes}
    expect: {k_g: 3}
  - name: depths and bending resistance
    why: 1570.8 · 434.78 = 682.95 kN/m, with half a block of 20.49 mm
    expect: {d_x: 270, d_y: 250, d: 260, d_v: 260, a_s_x: 1570.8, m_Rd_x: 170.41, m_Rd_y: 156.75}
  - name: the bars in y outermost
    why: 300 − 20 − 8, and 300 − 20 − 16 − 10
    facts: {outer_layer: y, top_y: Ø16/100}
    expect: {d_y: 272, d_x: 254}
  - name: a raft is in tension at the bottom
    why: 300 − 50 − 5, with Ø10/150, and 120 kN/m² on 0.27924 m²
    facts: {slab: raft, c_bottom: 50 mm, sigma_Bd: 120 kN/m2}
    expect: {d_x: 245, d: 240, a_s_x: 523.6, q_ded: 120, V_ded_0: 33.509}
  - name: a sunk support
    why: 260 − 60, and 1200 + 200π
    facts: {h_A: 60 mm}
    expect: {d: 260, d_v: 200, u_0: 1828.3}
  - name: a compression block deeper than the bars
    why: 12 566 · 434.78/16.667 = 328 mm
    facts: {top_x: Ø40/100}
    findings: {sia262.punching: open}

limits:
  - rule: sia262.lightweight
    facts: {lightweight: yes}
    inside: {tau_cd: 0.8 MPa}
  - rule: sia262.depth_given
    why: With d = 230 mm, the bars' own depths of 270 and 250 mm give 602 kN, but 240 and 220 mm only 571 kN
    facts: {V_d: 590 kN}
    inside: {d: 259 mm}
    outside: {d: 230 mm}
  - rule: sia262.input.depth_left
    inside: {h_A: 259 mm}
    outside: {h_A: 260 mm}
  - rule: sia262.input.covers
    facts: {c_top: 100 mm}
    inside: {c_bottom: 199 mm}
    outside: {c_bottom: 200 mm}
  - rule: sia262.input.d
    facts: {c_top: none}
    inside: {d: 299 mm}
    outside: {d: 300 mm}
  - rule: sia262.input.d_x
    facts: {c_top: none}
    inside: {d_x: 299 mm}
    outside: {d_x: 300 mm}
  - rule: sia262.input.d_y
    facts: {c_top: none}
    inside: {d_y: 299 mm}
    outside: {d_y: 300 mm}
  - rule: sia262.input.d_v
    inside: {d_v: 260 mm}
    outside: {d_v: 260.1 mm}
  - rule: sia262.input.l_min
    inside: {l_min: 7 m}
    outside: {l_min: 7.001 m}
