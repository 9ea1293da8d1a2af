# The slab and the T-beam of Stahlbeton II, Übung 1.
bases:
  slab:
    check: prestressed_member
    concrete: C30/37
    steel: B500B
    D_max: 16 mm
    tendon_steel: Y1860
    span: 12 m
    width: 1 m
    h: 320 mm
    g_k: 2 kN/m2
    q_k: 3 kN/m2
    A_p: 1000 mm2
    d_p: 277 mm
    sag: 167 mm
    creep: 2
    c_top: 20 mm
    c_bottom: 20 mm
    w_limit: 40 mm
    sigma_c_limit: 18 MPa
  tee:
    width: 5 m
    h: 600 mm
    h_f: 180 mm
    flange_support: continuous
    b_w: 400 mm
    A_p: 1900 mm2
    d_p: 513.5 mm
    sag: 308.5 mm
    duct_width: 87 mm
    stirrups: Ø8/150
    l_fan: 750 mm
    k_c: 0.55
    flange_top: Ø10/150
    flange_bottom: Ø8/150
  covered: {exposure: XC1, c_tendon: 30 mm}
  priced: {price_formwork: 50 CHF/m2, price_concrete: 200 CHF/m3, price_bars: 2 CHF/kg, price_tendons: 6 CHF/kg}

values:
  - name: the published slab
    why: Übung 1 a). Its long-term deflection of 0.5 mm is a slip; its own formula gives 2.4 mm upward.
    base: [slab, covered, priced]
    facts: {quantity_bars: 3.08 kg/m2}
    expect:
      {M_d: 324, x_block: 69.5, M_Rd: 337, P_inf: 1107, u_p_0: 12.08, u_p_inf: 10.27, V_d_support: 108, V_p: [62, 0.9],
       V_net_support: [46, 1.1], sigma_bottom_permanent: [-0.5, 1], sigma_bottom_full: [2.66, 0.3], f_ctm: [2.9, 0.2],
       E_cm: 33600, w_transfer: -12, w_long_term: [-2.4, 2], w_live: [8.8, 0.5], quantity_tendons: 7.85,
       quantity_concrete: 0.32, cost: [167.26, 0.003]}
    verdict: pass
  - name: the slab's anchors add to its deflection
    why: >
      They lie 50 mm above the centroid. With E·I = 91 804 kNm², 1302 · 0.05 · 12² / (8 · 91 804) = 12.76 mm at transfer,
      and 3 · 0.85 times that in the end.
    base: [slab]
    expect: {e_anchor: -50, w_anchor_transfer: 12.76, w_anchor_long_term: 32.55, w_total: 39.01, balanced_full: 78.98}
  - name: the slab's shear resistance takes the depth at the support
    why: ε_v = 434.8 / 205 000 · 324 / 336.7 = 2.041 ‰, k_d = 1 / (1 + 0.002041 · 110 · 1.5), and 0.7481 · 1.095 · 110.
    base: [slab]
    expect: {d_support: 110, eps_v: 2.041, k_d: 0.7481, V_Rd_support: 90.15}
  - name: the published T-beam
    why: Übung 1 b). Its I_c is 0.017642 m⁴.
    base: [slab, tee, covered, priced]
    facts: {quantity_bars: 10.5 kg/m2}
    expect:
      {A_c: 1068000, d_centroid: 137.2, I_c: 1764200, b_eff: 3720, x_block: 35.5, z_p: 495.8, M_d: 1296.8, M_Rd: 1309.3,
       e_p: 376.3, u_p_inf: [36, 0.2], g_permanent: 36.7, q_d_member: 72.045, sigma_top_full: -3.05,
       sigma_bottom_full: [1.68, 0.6], sigma_top_transfer: [1.18, 0.6], sigma_bottom_transfer: -14.13, V_fan: 163.2,
       V_Rd_stirrups: 218.7, q_d_flange: 13.28, v_d_flange: [30.5, 0.2], m_d_flange: 35.1, H_flange: 110.2,
       T_d_flange: 55.1, quantity_formwork: 1.168, quantity_concrete: 0.2136, quantity_tendons: [2.98, 0.2], cost: 140}
    verdict: pass
  - name: Ø8/150 on top carries the transverse bending, but not the connection too
    why: Übung 1 b), which rounds the unused share to 0.42.
    base: [slab, tee]
    facts: {flange_top: Ø8/150}
    expect: {n_flange_top: 145.8, m_Rd_flange_top: 22.2, m_Rd_flange_bottom: 22.2, flange_top_used: [58, 0.8], T_Rd_flange: [45.8, 0.5]}
    findings: {members.transverse_bending: pass, members.flange_connection: fail}
    verdict: fail
  - name: a cantilevered flange gets no help from its bottom bars
    why: 35.1 kNm/m against 227.7 · (0.155 − 0.0057) = 34.0 kNm/m.
    base: [slab, tee]
    facts: {flange_support: cantilever, flange_bottom: ~}
    expect: {m_Rd_flange_top: 33.99, T_Rd_flange: 0}
    findings: {members.transverse_bending: fail, members.flange_connection: fail}
  - name: the fan is one and a half lever arms long unless given
    why: 1.5 · 495.75 mm
    base: [slab, tee]
    facts: {l_fan: ~}
    expect: {l_fan: 743.6}
    verdict: pass
  - name: the effective width is bound by the span
    why: 0.2 · 7.3 + 1.2 is more than 0.2 · 12 m.
    base: [slab, tee]
    facts: {width: 15 m}
    expect: {b_eff: 5200}
  - name: a compression block that leaves the flange
    why: >
      The whole 1 m flange gives 1600 kN, and the other 1041 kN need 130.1 mm of the web.
      1600 · (0.5135 − 0.04) + 1041 · (0.5135 − 0.08 − 0.06506) = 1141.1 kNm.
    base: [slab, tee]
    facts: {width: 1 m, h_f: 80 mm}
    expect: {b_eff: 1000, x_block: 210.1, M_Rd: 1141.1}
    findings: {members.bending: pass}
  - name: a tendon that stays elastic gives no pass
    why: The neutral axis lies at 245 mm of 277 mm.
    base: [slab]
    facts: {A_p: 3000 mm2, sag: 100 mm}
    findings: {members.bending: open, members.tendon_yields: open}
  - name: a compression block down to the tendon gives no resistance
    why: 4000 · 1390 / 20 000 = 278 mm
    base: [slab]
    facts: {A_p: 4000 mm2}
    findings: {members.bending: open}
  - name: flange bars that stay elastic give no pass
    why: Ø20/100 needs a compression zone of 80 mm, at an effective depth of 50 mm.
    base: [slab, tee]
    facts: {h_f: 80 mm, flange_top: Ø20/100}
    findings: {members.transverse_bending: open, members.flange_connection: open}
  - name: the tendon can reverse the shear
    why: (8 · 2604 · 0.2 / 12² − 8) · 6 = 125.6 kN at transfer.
    base: [slab]
    facts: {A_p: 2000 mm2, sag: 200 mm}
    expect: {V_net_support: 125.6}
    findings: {members.shear: fail}
  - name: a cracked section gives no pass for its deflection
    why: 2.67 + 18 · 0.4 / 17.07 = 3.09 N/mm² is above f_ctm.
    base: [slab]
    facts: {q_k: 3.4 kN/m2, w_limit: 100 mm}
    findings: {members.bending: pass, members.deflection: open, members.compression: open}
  - name: a straight tendon cracks the top at the supports
    why: -4.07 + 1302 · 0.117 / 17.07 = 4.86 N/mm², where no self-weight helps.
    base: [slab]
    facts: {sag: 0 mm}
    expect: {sigma_top_anchor: 4.857}
    findings: {members.uncracked_transfer: open}
  - name: missing limits and bars are open
    why: The packs hold no value for them.
    base: [slab, tee]
    facts: {w_limit: ~, sigma_c_limit: ~, stirrups: ~, flange_top: ~, k_c: ~}
    findings:
      {members.bending: pass, members.deflection: open, members.compression: open, members.stirrups: open,
       members.web_crushing: open, members.transverse_bending: open, members.flange_connection: open}
    verdict: open
  - name: half a T-beam is not taken for a slab
    why: The web's width is missing.
    base: [slab, tee]
    facts: {b_w: ~}
    findings: {members.bending: open}
  - name: a stated cover that the tendon's place contradicts
    why: 320 − 295 = 25 mm
    base: [slab, covered]
    facts: {d_p: 295 mm}
    expect: {c_duct: 25}
    findings: {members.cover_tendons: fail}
  - name: Y1770 with given losses
    why: 0.7 · 1770 · 0.8, and 1320 · (0.277 − 0.033).
    base: [slab]
    facts: {tendon_steel: Y1770, losses: 20 %}
    expect: {P_inf: 991.2, M_Rd: 322.08}
    findings: {members.bending: fail}
  - name: a higher gamma_G counts
    why: (1.5 · 10 + 4.5) · 18
    base: [slab]
    facts: {gamma_G: 1.5}
    expect: {M_d: 351}
  - name: RC-M fails
    why: Lips and Kenel, 2.10.
    base: [slab]
    facts: {recycled: RC-M10, E_rcm: 30 GPa, preliminary_tests: yes, prestressed: no}
    findings: {sia2030.restricted_use: fail}
  - name: RC-C needs its tests and its modulus
    why: Lips and Kenel, 2.10.
    base: [slab]
    facts: {recycled: RC-C25}
    findings: {sia2030.restricted_use: open, sia2030.modulus_declared: open, members.deflection: open}
  - name: RC-C deflects by its own modulus and creep
    why: 30 000 / (1 + 1.25 · 2), and 8.823 · 33 620 / 30 000.
    base: [slab]
    facts: {recycled: RC-C25, E_rcm: 30 GPa, preliminary_tests: yes, w_limit: 50 mm}
    expect: {E_long_term: 8571.4, w_live: 9.888}
    verdict: pass
  - name: a given depth counts for the shear where it is less than the tendon's
    base: [slab]
    facts: {d: 260 mm, d_v: 90 mm}
    why: the anchors lie at 277 − 167 = 110 mm
    expect: {d_support: 90}
  - name: the depth of a floor's columns does not raise the shear resistance
    base: [slab]
    facts: {d: 260 mm}
    why: 277 − 167 mm
    expect: {d_support: 110}

limits:
  - rule: members.bending
    base: [slab]
    why: (336.73 / 18 − 13.5) / 1.5 = 3.4714
    inside: {q_k: 3.471 kN/m2}
    outside: {q_k: 3.472 kN/m2}
  - rule: members.tendon_yields
    base: [slab]
    why: (1390 − 1106.7) / 195 000 = 1.453 ‰ allows x = 277 · 3 / 4.453 = 186.6 mm, or 2282.4 mm².
    inside: {A_p: 2282 mm2}
    outside: {A_p: 2283 mm2}
  - rule: members.anchor_depth
    base: [slab]
    why: 277 − 69.5 / 2
    inside: {sag: 242.25 mm}
    outside: {sag: 242.3 mm}
  - rule: members.initial_stress
    base: [slab]
    inside: {sigma_p0: 1302 MPa}
    outside: {sigma_p0: 1302.1 MPa}
  - rule: members.shear
    base: [slab]
    why: 46.49 / (0.7481 · 110) = 0.5649
    inside: {tau_cd: 0.565 MPa}
    outside: {tau_cd: 0.5648 MPa}
  - rule: members.stirrups
    base: [slab, tee]
    facts: {sag: 0 mm}
    why: 2 · 78.54 · 434.8 · 750 / (72 045 · 5.25) = 135.4 mm
    inside: {stirrups: Ø10/135}
    outside: {stirrups: Ø10/136}
  - rule: members.stirrups_deviation
    base: [slab, tee]
    facts: {waive: {input.favourable: The fan is the source's 750 mm.}}
    why: 150 · 218.5 / (163.1 + 36.04 · 0.75) = 172.4 mm
    inside: {stirrups: Ø8/172}
    outside: {stirrups: Ø8/173}
  - rule: members.fan_angle
    base: [slab, tee]
    why: 495.75 / tan 33° = 763.4
    inside: {l_fan: 763 mm}
    outside: {l_fan: 764 mm}
  - rule: members.fan_length
    base: [slab, tee]
    facts: {stirrups: Ø16/600}
    inside: {l_fan: 600 mm}
    outside: {l_fan: 599 mm}
  - rule: members.web_crushing
    base: [slab, tee]
    why: 217 200 · (0.661 + 1.513) / (313 · 495.75) = 3.042 N/mm²
    inside: {k_c: 0.153}
    outside: {k_c: 0.152}
  - rule: members.support_chord
    base: [slab, tee]
    why: 0.375 · (824.6 · f − 160.2) = 2102.7 · (0.49575 − f) at f = 0.4571 m
    inside: {sag: 457 mm}
    outside: {sag: 457.2 mm}
  - rule: members.transverse_bending
    base: [slab, tee]
    facts: {flange_top: Ø8/150}
    why: (2 · 22.2 / 2.645 − 8.775) / 1.5 = 5.34
    inside: {q_k: 5.33 kN/m2}
    outside: {q_k: 5.35 kN/m2}
  - rule: members.flange_connection
    base: [slab, tee]
    facts: {sag: 0 mm, flange_top: Ø12/150}
    why: (1 − 12.91 / 47.80) · 245.9 / (378.2 · 1.513 · 0.4462) = 0.7027
    inside: {tan_alpha_f: 0.702}
    outside: {tan_alpha_f: 0.704}
  - rule: members.flange_connection_deviation
    base: [slab, tee]
    facts: {waive: {input.favourable: The fan is the source's 750 mm.}}
    why: (1 − 12.91 / 33.99) · 170.7 / (190.2 · 1.513 · 0.4462) = 0.8246
    inside: {tan_alpha_f: 0.824}
    outside: {tan_alpha_f: 0.826}
  - rule: members.flange_angle
    base: [slab, tee]
    inside: {tan_alpha_f: 0.5}
    outside: {tan_alpha_f: 0.499}
  - rule: members.flange_crushing
    base: [slab, tee]
    why: 128 400 · 2.5 / (180 · 750) = 2.377 N/mm²
    inside: {k_c: 0.119}
    outside: {k_c: 0.118}
  - rule: members.flange_shear
    base: [slab, tee]
    why: (1.095 · 155 / 1.493 / 2.3 − 8.775) / 1.5 = 27.11
    inside: {q_k: 27.1 kN/m2}
    outside: {q_k: 27.2 kN/m2}
  - rule: members.decompression
    base: [slab]
    why: 1106.7 · (0.117 + 0.32 / 6) / 18 − 8 = 2.4727
    inside: {g_k: 2.472 kN/m2}
    outside: {g_k: 2.473 kN/m2}
  - rule: members.uncracked_full
    base: [slab]
    why: 0.4727 + 2.896 · 17.067 / 18 = 3.219
    inside: {q_k: 3.218 kN/m2}
    outside: {q_k: 3.22 kN/m2}
  - rule: members.uncracked_transfer
    base: [slab, tee]
    inside: {f_ct_transfer: 1.19 MPa}
    outside: {f_ct_transfer: 1.18 MPa}
  - rule: members.compression
    base: [slab, tee]
    inside: {sigma_c_limit: 14.14 MPa}
    outside: {sigma_c_limit: 14.12 MPa}
  - rule: members.deflection
    base: [slab]
    why: −2.36 + 32.55 + 8.82 = 39.01 mm
    inside: {w_limit: 39.1 mm}
    outside: {w_limit: 38.9 mm}
  - rule: members.camber
    base: [slab, tee]
    why: (5 · 15.70 · 12⁴ / 384 + 2473.8 · 0.0678 · 12² / 8) / 593 100 = 12.24 mm at transfer
    inside: {w_limit: 12.3 mm}
    outside: {w_limit: 12.2 mm}
  - rule: members.tendon_room
    base: [slab]
    inside: {d_p: 290 mm}
    outside: {d_p: 290.1 mm}
  - rule: members.cover_bars
    base: [slab, covered]
    inside: {c_bottom: 20 mm}
    outside: {c_bottom: 19.9 mm}
  - rule: members.cover_tendons
    base: [slab, tee, covered]
    why: (400 − 340) / 2 = 30 mm to the side of the web
    inside: {duct_width: 340 mm}
    outside: {duct_width: 341 mm}
  - rule: members.fire
    base: [slab, covered]
    facts: {fire: R60}
    inside: {c_fire_min: 20 mm}
    outside: {c_fire_min: 20.1 mm}
  - rule: members.bonded
    base: [slab]
    inside: {bonded: yes}
    outside: {bonded: no}
  - rule: members.lightweight
    base: [slab]
    facts: {lightweight: yes, unit_weight: 18 kN/m3, f_ctm: 2.4 MPa, tau_cd: 0.9 MPa}
    inside: {E_cm: 20 GPa}
    outside: {}
  - rule: members.shelter
    base: [slab]
    inside: {basis: sia262}
    outside: {basis: twk}
  - {rule: members.input.flange, base: [slab, tee], inside: {h_f: 600 mm}, outside: {h_f: 601 mm}}
  - {rule: members.input.web, base: [slab, tee], inside: {b_w: 5000 mm}, outside: {b_w: 5001 mm}}
  - {rule: members.input.b_eff, base: [slab, tee], inside: {b_eff: 5000 mm}, outside: {b_eff: 5001 mm}}
  - {rule: members.input.ducts, base: [slab, tee], inside: {duct_width: 399 mm}, outside: {duct_width: 400 mm}}
  - {rule: members.input.flange_covers, base: [slab, tee], inside: {h_f: 41 mm}, outside: {h_f: 40 mm}}
  - {rule: members.input.tendon_depth, base: [slab], inside: {d_p: 319 mm}, outside: {d_p: 320 mm}}
  - {rule: members.input.sag, base: [slab], inside: {sag: 276 mm}, outside: {sag: 277 mm}}
  - {rule: members.input.force, base: [slab], inside: {P_inf: 1302 kN}, outside: {P_inf: 1303 kN}}
  - {rule: members.input.d_support, base: [slab], inside: {d_support: 319 mm}, outside: {d_support: 320 mm}}
