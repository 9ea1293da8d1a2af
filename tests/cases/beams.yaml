# d = 700 − 30 − 8 − 11 = 651 mm, and 4 Ø22 yield at 661.1 kN. M_Rd is 424.9 kNm with the flange, and 403.1 kNm without.
# The fan is 1.5 · 609.7 = 914.5 mm long, and its stirrups hold 199.9 kN.
bases:
  beam:
    concrete: C30/37
    steel: B500B
    D_max: 32 mm
    h: 250 mm
    c_top: 30 mm
    c_bottom: 30 mm
    stirrups: Ø8/200
    b_beam: 400 mm
    h_beam: 700 mm
    b_flange_1: 800 mm
    b_flange_2: 800 mm
    l_beam: 8 m
    l_sagging: 8 m
    beam_is_held: no
    A_s_bottom: 1520.5 mm2
    A_s_top: 1520.5 mm2
    bars_bottom: 4 Ø22
    bars_top: 4 Ø22
    n_bottom: 4
    n_top: 4
    phi_bottom: 22 mm
    phi_top: 22 mm
    M_bottom_plate: 300 kNm
    M_span_plate: 300 kNm
    M_top_plate: 300 kNm
    V_web_plate: 200 kN
    V_lifted_plate: 150 kN
    place_of_M_bottom: here
    place_of_M_top: here
    place_of_V_lifted: here
  support: {beams_above: U, beam_utilisation: 0.8, V_d: 500 kN, V_d_max_plate: 500 kN}

values:
  - name: the web
    base: [beam]
    why: 200 kN / (400 · 609.7 · sin 33.69° · cos 33.69°) = 1.777 N/mm²
    expect: {V_d_web: 200, V_fan: 150, sigma_web: 1.777, k_c: 0.55}
    verdict: pass
  - name: a block that reaches into the web, with bars in two rows
    base: [beam]
    why: >
      Six Ø26 fit a row, so d = 700 − 38 − 13 − 29 = 620. Of 2308.7 kN, a flange of 800 × 80 takes 1280 at 40 mm, and the
      web below it the rest, at 80 + 128.6 / 2.
    facts: {h: 80 mm, b_flange_1: 200 mm, b_flange_2: 200 mm, A_s_bottom: 5310 mm2, n_bottom: 10, phi_bottom: 26 mm}
    expect: {d_bottom: 620, M_Rd_bottom: 1231.8}
  - name: under the Eurocode
    base: []
    why: f_bd = 2.25 · 0.7 · 2.896 / 1.5 = 3.04 N/mm², and 434.8 / (4 · 3.04) = 35.7.
    facts: {code: en1992, concrete: C30/37, steel: B500B, h: 250 mm, b_beam: 400 mm, beam: U}
    wanted: [l_bd_per_phi]
    expect: {l_bd_per_phi: 35.74}
    findings: {floors.beam: open}

limits:
  - {rule: beams.bending_bottom, base: [beam], why: 424.9 kNm, inside: {M_bottom_plate: 424 kNm}, outside: {M_bottom_plate: 426 kNm}}
  - {rule: beams.bending_top, base: [beam], why: 403.1 kNm, inside: {M_top_plate: 403 kNm}, outside: {M_top_plate: 404 kNm}}
  - rule: beams.redistribution
    instead: beams.bending_top
    base: [beam]
    why: 1.25 · 403.1 = 503.9 kNm
    facts: {beam_is_held: yes}
    inside: {M_top_plate: 503 kNm}
    outside: {M_top_plate: 505 kNm}
  - rule: beams.ductility_bottom
    base: [beam]
    why: The web takes 20 · 400 · 0.85 · 325.7 = 2214.5 kN, and the top bars 661.1. That is 6614 mm².
    facts: {b_flange_1: 0 mm, b_flange_2: 0 mm}
    inside: {A_s_bottom: 6610 mm2}
    outside: {A_s_bottom: 6620 mm2}
  - {rule: beams.ductility_top, base: [beam], why: The same., inside: {A_s_top: 6610 mm2}, outside: {A_s_top: 6620 mm2}}
  - {rule: beams.flatter_field, base: [beam], why: 199.9 kN, inside: {V_lifted_plate: 199 kN}, outside: {V_lifted_plate: 201 kN}}
  - {rule: beams.slender, base: [beam], why: Two fans., inside: {l_beam: 1830 mm}, outside: {l_beam: 1828 mm}}
  - {rule: beams.unmodelled, base: [beam], why: A zone lies on the beam., inside: {}, outside: {unmodelled_in_part: Step}}
  - {rule: beams.support, base: [support], why: It takes the beam's verdict., inside: {beam_utilisation: 1}, outside: {beam_utilisation: 1.01}}
  - {rule: beams.given_force, base: [support], why: 500 / 0.8 = 625 kN, inside: {V_d: 625 kN}, outside: {V_d: 626 kN}}
