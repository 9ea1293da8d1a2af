bases:
  old: {existing: yes}
  # With the shared studs and ψ = 0.008: E_s·ψ/6 = 273.3, and 1 + (2.394 / 434.8) · (260 / 14) = 1.1023.
  drilled: {post_installed: yes, psi_res: "0.003"}
  added: {head_added: yes, head_prestressed: yes, head_c_eff: 600 mm, V_Rd_head: 900 kN}
  # d = 300 + 80 − 30 − 16 = 334 mm
  topping:
    psi_res: "0.002"
    h_topping: 80 mm
    c_topping: 30 mm
    topping_x: Ø16/100
    topping_y: Ø16/100
    topping_anchorage_x: 2 m
    topping_anchorage_y: 2 m
    topping_width_x: 3 m
    topping_width_y: 3 m
    topping_bond: verified

limits:
  - rule: existing.denied
    why: the residual rotation would be ignored
    facts: {existing: no}
    inside: {}
    outside: {psi_res: "0.002"}
  - rule: existing.measured
    base: [column, old]
    why: both depths and the strength
    facts: {f_ck: 28 MPa, d_x: 265 mm}
    inside: {d_y: 245 mm}
    outside: {}
  - rule: existing.share_counts
    base: [column, old]
    why: a given m_Rd would ignore the share
    facts: {m_Rd_y: 150 kNm/m}
    inside: {anchored_share_x: "0.8"}
    outside: {anchored_share_y: "0.99"}
  - rule: existing.medium_ratio
    base: [column, old]
    why: 0.5 % of 260 mm = 1300 mm²/m
    facts: {a_s_x: 1300 mm2/m}
    inside: {a_s_y: 1300 mm2/m}
    outside: {a_s_y: 1301 mm2/m}
  - rule: existing.medium_ratio
    base: [column, old]
    why: 1.2 % of 260 mm = 3120 mm²/m
    facts: {a_s_x: 3120 mm2/m}
    inside: {a_s_y: 3120 mm2/m}
    outside: {a_s_y: 3119 mm2/m}
  - rule: existing.large_column
    base: [column, old]
    why: 2 · 260 mm
    inside: {a_y: 520 mm}
    outside: {a_y: 521 mm}
  - rule: existing.thick_slab
    base: [column, old]
    why: d = h − 40 mm
    inside: {h: 340 mm}
    outside: {h: 340.1 mm}
  - rule: existing.residual_rotation
    why: the slab fails at ψ = 0.008
    facts: {psi: "0.008"}
    inside: {psi_res: "0.0079"}
    outside: {psi_res: "0.008"}
  - rule: existing.bars_origin
    base: [column, studs, old]
    why: new bars must not pass as old ones
    inside: {psi_res: "0.002"}
    outside: {}
  - rule: existing.no_report
    base: [column, studs, drilled]
    why: only under an expert report
    inside: {}
    outside: {basis: gutachten, system: HDB}
  - rule: existing.usual_gain
    base: [column, studs, drilled]
    why: 1.5 · 400 kN
    facts: {V_Rd_c: 400 kN}
    inside: {V_Rd_strut: 600 kN}
    outside: {V_Rd_strut: 600.1 kN}
  - rule: existing.head_prestressed
    base: [column, added]
    why: a declaration
    inside: {head_prestressed: yes}
    outside: {head_prestressed: no}
  - rule: existing.head_and_old_bars
    base: [column, studs, added]
    why: old studs were laid out from the column
    inside: {psi_res: "0.002"}
    outside: {}
  - rule: existing.topping_rotation
    base: [column, topping]
    why: it has no default
    inside: {psi_res: "0"}
    outside: {psi_res: null}
  - rule: existing.topping_values
    base: [column, topping]
    why: the area of the old bars would get the depth of the new ones
    inside: {}
    outside: {a_s_x: 3000 mm2/m}
  - rule: existing.topping_bond
    base: [column, topping]
    why: a declaration
    inside: {topping_bond: verified}
    outside: {topping_bond: none}
  - rule: existing.topping_anchorage_x
    base: [column, topping]
    why: 150 + 3 · 334 = 1152 mm, although the old bars reach 3 m
    inside: {topping_anchorage_x: 1152.1 mm}
    outside: {topping_anchorage_x: 1151.9 mm}
  - rule: existing.topping_anchorage_y
    base: [column, topping]
    why: 150 + 3 · 334 = 1152 mm
    inside: {topping_anchorage_y: 1152.1 mm}
    outside: {topping_anchorage_y: 1151.9 mm}
  - rule: existing.topping_width_x
    base: [column, topping]
    why: 1.5 · 0.22 · 7 m = 2310 mm
    inside: {topping_width_x: 2310 mm}
    outside: {topping_width_x: 2309 mm}
  - rule: existing.topping_width_y
    base: [column, topping]
    why: 1.5 · 0.22 · 7 m = 2310 mm
    inside: {topping_width_y: 2310 mm}
    outside: {topping_width_y: 2309 mm}
  - rule: existing.topping_cover
    base: [column, topping]
    why: XC1 needs 20 mm, now in the topping
    facts: {exposure: XC1, c_top: 10 mm}
    inside: {c_topping: 20 mm}
    outside: {c_topping: 19.9 mm}
  - rule: existing.topping_fire
    base: [column, topping]
    why: the given 20 mm
    facts: {fire: R60, c_fire_min: 20 mm}
    inside: {c_topping: 20 mm}
    outside: {c_topping: 19.9 mm}
  - rule: existing.topping_cover_shear_reinforcement
    base: [column, studs, topping]
    why: 380 − 20 − 20 = 340 mm
    facts: {exposure: XC1}
    inside: {h_sw: 340 mm}
    outside: {h_sw: 340.1 mm}
  - rule: existing.topping_fire_shear_reinforcement
    base: [column, studs, topping]
    why: 380 − 20 − 20 = 340 mm
    facts: {fire: R60, c_fire_min: 20 mm}
    inside: {h_sw: 340 mm}
    outside: {h_sw: 340.1 mm}
  - rule: existing.input.h_sw
    base: [column, studs, topping]
    why: 380 − 20 = 360 mm
    inside: {h_sw: 360 mm}
    outside: {h_sw: 361 mm}
  - rule: existing.input.topping_bars
    base: [column, topping]
    why: 30 + 2 · 16 = 62 mm
    inside: {h_topping: 62 mm}
    outside: {h_topping: 61 mm}
  - rule: existing.compliant
    base: [column, old]
    facts: {psi: "0.008"}
    why: 636.06 + 4.52 = 640.58 kN
    inside: {V_d: 640.5 kN}
    outside: {V_d: 640.7 kN}
  - rule: existing.compliant_shallow
    base: [column, old]
    facts: {psi: "0.008"}
    why: 612.78 + 4.37 = 617.15 kN
    inside: {V_d: 617.1 kN}
    outside: {V_d: 617.2 kN}

values:
  - name: degree of compliance
    base: [column, old]
    facts: {psi: "0.008"}
    why: >
      260 · 2016.8 / (0.45 + 0.18 · 0.008 · 260) = 636.06 kN, and 15.125 · 0.29909 = 4.52 kN deducted, over 400 kN;
      250 · 1985.4 / 0.81 = 612.78 kN and 4.37 kN
    expect: {compliance: 1.6015, compliance_shallow: 1.5429}
  - name: only the anchored bars count, also of a measured area
    facts: {anchored_share: 50 %, a_s_x: 2000 mm2/m}
    why: 1000 · 434.8 · (270 − 13.04), and 785.4 · 434.8 · (250 − 10.24)
    expect: {existing: "yes", m_Rd_x: 111.72, m_Rd_y: 81.871}
  - name: a measured mean depth lowers both layers
    base: [column, old]
    facts: {d: 240 mm}
    why: 1570.8 · 434.8 · (270 − 20 − 20.49)
    expect: {m_Rd_x: 156.75, d_v: 240}
  - name: bars that were cast in use the whole rotation
    base: [column, studs, old]
    facts: {psi: "0.008", post_installed: no}
    why: 273.3 · 1.1023
    expect: {sigma_sd: 301.29}
    verdict: pass
  - name: post-installed bars use what is left of it
    base: [column, studs, drilled]
    facts: {psi: "0.008"}
    why: 301.29 · 5 / 8
    expect: {sigma_sd: 188.3, psi_res: 0.003}
  - name: a residual rotation alone makes the bars post-installed
    base: [column, studs]
    facts: {psi: "0.008", psi_res: "0.003", sigma_sw_0: 100 MPa}
    why: 188.3 + 100
    expect: {sigma_sd: 288.3}
  - name: the stress ends at yield
    base: [column, studs, drilled]
    facts: {psi: "0.008", sigma_sw_0: 300 MPa}
    why: 500 / 1.15
    expect: {sigma_sd: 434.78}
  - name: below the residual rotation only the prestress acts
    base: [column, studs, drilled]
    facts: {psi: "0.002", sigma_sw_0: 100 MPa}
    why: the difference is never negative
    expect: {sigma_sd: 100}
  - name: post-installed bars need the residual rotation
    base: [column, studs, drilled]
    facts: {psi_res: null}
    why: it has no default
    findings: {sia262.punching: open}
  - name: inclined post-installed bars
    base: [column, drilled]
    facts: {psi: "0.008", shear_reinforcement: bent_bars, A_sw_bent: 2000 mm2, phi_bent: 16 mm, beta_bent: 45 deg, reach_bent: 500 mm, f_bd: 0 MPa, sigma_sw_0: 50 MPa}
    why: 205000 · 0.005 · sin 45° / 4 + 50
    expect: {sigma_sd_bent: 231.2}
  - name: an expert report does not make idle bars yield
    base: [column, studs, drilled]
    facts: {basis: gutachten, system: HDB, s_0: 97.5 mm, phi_sw: 18 mm, psi: "0.008", psi_res: "0.008"}
    why: the concrete alone, 636.06 + 4.52 kN
    expect: {k_sys: 2, V_Rd_inside: 640.58, share: 0}
  - name: an added head is a larger support at the slab's underside
    base: [column, added]
    why: 4 · 600 + 260π
    expect: {d_v: 260, u_0: 3216.8, existing: "yes"}
    verdict: pass
  - name: an added head is not calculated as one that is cast in
    base: [column, added]
    facts: {V_Rd_head: null, head_width: 730 mm, head_channel: UNP 160, head_height: 180 mm, head_web: 20 mm, head_bearing: 50 mm, head_steel: S355}
    why: no concrete acts with its webs
    findings: {heads.resistance: open}
  - name: an added head without dimensions is not ignored
    facts: {head_added: yes}
    why: its size is not known
    findings: {sia262.punching: open}
  - name: a topping
    base: [column, topping]
    why: >
      2010.6 · 434.8 · (342 − 26.23); ψ = 1.5 · 1540 / 334 · 0.002121 · (49.24 / 262.06)^1.5 + 0.002
    expect: {d: 334, m_Rd_x: 276.05, psi_d: [0.003195, 0.2]}
    verdict: pass
  - name: the topping's bars need an anchorage of their own
    base: [column, topping]
    facts: {topping_anchorage_x: null}
    why: anchorage_x is that of the old bars
    findings: {existing.topping_anchorage_x: open}
    verdict: open
  - name: old studs do not reach the topping's bars
    base: [column, studs, topping]
    facts: {post_installed: no}
    why: 255 mm < 334 − 20 mm
    findings: {sia262.shear_anchorage: fail}
  - name: a topping on a raft lies on the compressed face
    base: [column, topping]
    facts: {slab: raft}
    why: its bars are not the tension bars
    findings: {sia262.punching: open}
  - name: the degree of compliance is no pass while punching is open
    base: [column, old]
    facts: {level: 1, V_d: 200 kN}
    why: level 1 is open at best
    findings: {sia262.punching: open, existing.compliant: open, existing.compliant_shallow: open}
  - name: the tolerance on the depth is judged once
    base: [column, old]
    why: by the degree of compliance
    findings: {existing.compliant_shallow: pass, sia262.depth_tolerance: null}
