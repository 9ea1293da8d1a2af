bases:
  # A maker's head on the 300 mm column. d_v = 260 − 30 = 230 mm, and the edge profiles are 70 mm wide.
  head: &head
    head_width: 700 mm
    head_c_eff: 560 mm
    h_zp: 30 mm
    V_Rd_head: 600 kN
    head_rim_bars: provided
    head_column_load: none
  # A calculated head. T·f_yd = 20 · 338.1 = 6762 N/mm, b_c·f_cd = 239.6 · 16.67 = 3993 N/mm, B − 2·C_1 = 600 mm.
  model:
    <<: *head
    head_c_eff: null
    V_Rd_head: null
    head_channel: UNP 160
    head_height: 180 mm
    head_web: 20 mm
    head_bearing: 50 mm
    head_steel: S355
    head_plate: 150 mm
  partial: {V_d: 100 kN, head_overhang: 80 mm, head_lever: 300 mm, M_Rd_head: 45 kNm}
  cages: {shear_reinforcement: cage, cage_layout: cross, phi_sw: 10 mm, s_w: 100 mm, cage_x: 700 mm, cage_y: 700 mm, h_sw: 245 mm}
  wall: {support: wall_end, wall_to: west, head_projection: 130 mm}
  stresses: {head_sigma_x: 200 MPa, head_sigma_y: 0 MPa, head_sigma_z: -100 MPa, head_tau_xy: 0 MPa, head_tau_xz: 120 MPa, head_tau_yz: 0 MPa}

limits:
  - rule: heads.level_without_head
    why: h_zp alone would be ignored
    inside: {h_zp: 0 mm}
    outside: {h_zp: 30 mm}
  - rule: heads.channel_fits
    base: [column, model]
    why: 700 − 2 · (65 − 7.5) = 585 mm over the backs of the webs
    inside: {head_c_eff: 585 mm}
    outside: {head_c_eff: 585.1 mm}
  - rule: heads.channel_fits
    base: [column, model]
    why: the flange is 65 mm wide
    inside: {head_bearing: 65 mm}
    outside: {head_bearing: 65.1 mm}
  - rule: heads.input.c_eff
    base: [column, head]
    why: the head is 700 mm wide
    inside: {head_c_eff: 700 mm}
    outside: {head_c_eff: 701 mm}
  - rule: heads.covers_support
    base: [column, head]
    why: the longer side of the column counts
    inside: {a_y: 560 mm}
    outside: {a_y: 561 mm}
  - rule: heads.input.span
    base: [column, head]
    why: c_eff = 560 mm
    inside: {l_min: 561 mm}
    outside: {l_min: 560 mm}
  - rule: heads.input.level
    base: [column, head]
    why: d = 260 mm
    inside: {h_zp: 250 mm}
    outside: {h_zp: 260 mm}
  - rule: heads.input.projection
    base: [column, head, wall]
    why: 560 / 2 = 280 mm
    inside: {head_projection: 280 mm}
    outside: {head_projection: 281 mm}
  - rule: heads.slab
    base: [column, head]
    why: V_d = 400 kN
    inside: {V_Rd_slab: 400 kN}
    outside: {V_Rd_slab: 399.9 kN}
  - rule: heads.resistance
    base: [column, head]
    why: the head takes the whole force, 400 + 20 kN, without a deduction
    facts: {delta_V_d: 20 kN}
    inside: {V_Rd_head: 420 kN}
    outside: {V_Rd_head: 419.9 kN}
  - rule: heads.d_v_given
    base: [column, head]
    why: 260 − 30 = 230 mm
    inside: {d_v: 230 mm}
    outside: {d_v: 230.1 mm}
  - rule: heads.fire
    base: [column, head]
    why: a declaration
    facts: {fire: R60, c_fire_min: 20 mm}
    inside: {head_fire_approval: yes}
    outside: {head_fire_approval: no}
  - rule: heads.studs_clear
    base: [column, studs, head]
    why: 70 + 14 / 2 = 77 mm
    inside: {s_0: 77 mm}
    outside: {s_0: 76.9 mm}
  - rule: heads.cage_rows
    base: [column, head, cages]
    why: 700 + 2 · 100 = 900 mm
    facts: {cage_layout: single, cage_y: 2 m}
    inside: {cage_x: 901 mm}
    outside: {cage_x: 900 mm}
  - rule: heads.rim_bars
    base: [column, head]
    why: a declaration
    inside: {head_rim_bars: provided}
    outside: {head_rim_bars: none}
  - rule: heads.within_slab
    base: [column, head]
    why: 300 − 20 − 30 = 250 mm
    inside: {head_height: 250 mm}
    outside: {head_height: 250.1 mm}
  - rule: heads.within_slab
    base: [column, model]
    why: the channel is higher than the webs, and 300 − 20 − 240 = 40 mm
    facts: {head_channel: UNP 240}
    inside: {h_zp: 40 mm}
    outside: {h_zp: 40.1 mm}
  - rule: heads.below_bars
    base: [column, head]
    why: 300 − 20 − 2 · 20 − 30 = 210 mm
    inside: {head_height: 210 mm}
    outside: {head_height: 210.1 mm}
  - rule: heads.below_bars
    base: [column, head]
    why: the inner layer ends 20 mm from the given mean depth, and 250 − 20 − 30 = 200 mm
    facts: {d: 250 mm}
    inside: {head_height: 200 mm}
    outside: {head_height: 200.1 mm}
  - rule: heads.type_fits
    base: [column, head]
    why: a full head needs (700 − 300) / 2 = 200 mm beyond the column
    facts: {head_type: full}
    inside: {edge_west: 200 mm}
    outside: {edge_west: 199 mm}
  - rule: heads.type_fits
    base: [column, head]
    why: a half head needs an edge within 200 + 230 mm of the column
    facts: {head_type: half}
    inside: {edge_north: 429 mm}
    outside: {edge_north: 431 mm}
  - rule: heads.type_fits
    base: [column, head]
    why: the edge opposite may not cut a half head too
    facts: {edge_west: 0 mm}
    inside: {edge_east: 200 mm}
    outside: {edge_east: 199 mm}
  - rule: heads.type_fits
    base: [column, head, wall]
    why: a wall end takes a half head
    inside: {head_type: half}
    outside: {head_type: full}
  - rule: heads.type_fits
    base: [column, head]
    why: the opening must start at the column's corner, (150, 150)
    facts: {head_type: three_quarter}
    inside: {openings: [{x: 1150 mm, y: 1150 mm, size_x: 2 m, size_y: 2 m}]}
    outside: {openings: [{x: 1155 mm, y: 1150 mm, size_x: 2 m, size_y: 2 m}]}
  - rule: heads.equilibrium
    base: [column, head]
    why: the opening starts 230 mm = d_v from the rim
    facts: {openings: [{x: 680 mm, y: 0 mm, size_x: 200 mm, size_y: 200 mm}]}
    inside: {head_equilibrium: shown}
    outside: {head_equilibrium: not_shown}
  - rule: heads.openings_clear
    base: [column, model]
    why: a 60 mm duct beside the 20 mm web needs 30 + 10 mm
    facts: {head_equilibrium: shown}
    inside: {openings: [{x: 220 mm, y: 40 mm, diameter: 60 mm}]}
    outside: {openings: [{x: 220 mm, y: 39 mm, diameter: 60 mm}]}
  - rule: heads.openings_clear
    base: [column, head]
    why: the flanges end at 350 mm
    facts: {head_equilibrium: shown}
    inside: {openings: [{x: -450 mm, y: 0 mm, size_x: 200 mm, size_y: 200 mm}]}
    outside: {openings: [{x: -449 mm, y: 0 mm, size_x: 200 mm, size_y: 200 mm}]}
  - rule: heads.concrete_share
    base: [column, model]
    why: it is off unless asked for
    inside: {}
    outside: {head_concrete_share: yes}
  - rule: heads.channel_shear
    base: [column, model]
    why: UNP 100 governs; 1.0 · 230 · (4 · 600 + 230π) = 718.2 kN, and 10.2 kN are deducted
    facts: {head_channel: UNP 100}
    inside: {V_d: 728 kN}
    outside: {V_d: 729 kN}
  - rule: heads.uneven_webs
    base: [column, model]
    why: 4 · 5 · 338.1 · 180² / (2 · 2 · 180) = 304.3 kN, times 0.8 = 243.4 kN
    facts: {head_web: 5 mm, b_c: 0 mm, k_e: "0.8"}
    inside: {V_d: 243.4 kN}
    outside: {V_d: 243.5 kN}
  - rule: heads.uneven_webs
    base: [column, head]
    why: a maker's head too; 0.8 · 300 kN
    facts: {V_Rd_head: 300 kN, k_e: "0.8"}
    inside: {V_d: 240 kN}
    outside: {V_d: 240.1 kN}
  - rule: heads.moment
    base: [column, head]
    facts: {V_Rd_head: 300 kN, V_d: 295 kN, M_yd: 50 kNm}
    inside: {M_Rd_head: 50 kNm}
    outside: {M_Rd_head: 49.9 kNm}
  - rule: heads.moment_partial
    base: [column, head]
    facts: {V_Rd_head: 300 kN, V_d: 295 kN, M_yd: 50 kNm, head_type: three_quarter}
    inside: {M_Rd_head: 50 kNm}
    outside: {M_Rd_head: 49.9 kNm}
  - rule: heads.plate
    base: [column, model]
    why: (2 · 1494.6 kN / (3 · 300 · 20 · 16.67) − 1) · 20 / 2 = 89.64 mm
    inside: {head_plate: 89.7 mm}
    outside: {head_plate: 89.6 mm}
  - rule: heads.column_load
    base: [column, head]
    why: a declaration
    inside: {head_column_load: separate}
    outside: {head_column_load: null}
  - rule: heads.von_mises
    base: [column, model, stresses]
    why: 200² + 100² + 200 · 100 + 3·τ² = 338.1² gives τ = 121.53
    inside: {head_tau_xz: 121.5 MPa}
    outside: {head_tau_xz: 121.6 MPa}
  - rule: heads.rim_known
    base: [column, head, cages]
    why: c_eff does not give it
    inside: {}
    outside: {head_width: null}

values:
  - name: the head takes the place of the support
    base: [column, head]
    why: u_0 = 4 · 560 + 230π; the head's 600 kN govern
    expect: {d_v: 230, u_0: 2962.6, V_Rd: 600, head_type: full, share: 0}
    verdict: pass
  - name: a head of unknown resistance cannot pass
    base: [column, head]
    facts: {V_Rd_head: null}
    why: the slab is still checked
    findings: {sia262.punching: open, heads.slab: pass}
    verdict: open
  - name: a head of unknown resistance does not hide a slab that fails
    base: [column, head]
    facts: {V_Rd_head: null, V_d: 1400 kN}
    why: even k_r = 2 gives only 2 · 230 · 2963 = 1363 kN
    verdict: fail
  - name: a resistance alone does not describe a head
    facts: {V_Rd_head: 100 kN}
    why: neither the outline nor the level is known, but the head is too weak
    findings: {sia262.punching: open, heads.resistance: fail}
  - name: a width alone does not give the outline
    base: [column, head]
    facts: {head_c_eff: null}
    why: the edge profiles are not known
    findings: {sia262.punching: open}
  - name: the level has no default
    base: [column, head]
    facts: {h_zp: null}
    why: 0 mm would be the most favourable
    findings: {sia262.punching: open}
  - name: cages in a cross count along the straight sides
    base: [column, head, cages]
    why: 4 · 560 · 0.65 · 230 · 0.7854 %
    expect: {A_sw: 2630.1}
  - name: a wide flange takes away part of the band
    base: [column, head, cages]
    facts: {head_width: 760 mm}
    why: 4 · 560 · (230 − 100) · 0.7854 %
    expect: {A_sw: 2287.1}
  - name: no stirrup stands in the flanges
    base: [column, head, cages]
    facts: {head_width: 760 mm, cage_layout: single, cage_x: 2 m, cage_y: 2 m}
    why: 4 · 560 · 130 + π · (230² − 100²)
    expect: {A_band: 425974}
  - name: without the width of the flanges the cages count from the webs, and their place is open
    base: [column, head, cages]
    facts: {head_width: null}
    why: 4 · 560 · 0.65 · 230 · 0.7854 %
    expect: {A_sw: 2630.1}
    findings: {sia262.punching: pass, heads.cage_rows: open}
    verdict: open
  - name: a level without a head leaves the slab's check alone
    facts: {h_zp: 30 mm}
    why: it may stand in the defaults of a floor with some heads
    expect: {d_v: 260}
    verdict: pass
  - name: a head that is narrower than its column is calculated, but is no pass
    base: [column, model]
    facts: {a_x: 580 mm, a_y: 580 mm}
    why: no moment is left at section 1, so 20 · 338.1 · 180 / √3
    expect: {V_Rd_1: 702.72}
    findings: {sia262.punching: open, heads.resistance: open}
  - name: an opening beyond the margin needs no declaration
    base: [column, head]
    facts: {openings: [{x: 681 mm, y: 0 mm, size_x: 200 mm, size_y: 200 mm}]}
    why: it starts 231 mm from the rim
    expect: {head_one_sided: "no"}
    verdict: pass
  - name: a full head at an edge column needs its equilibrium shown
    base: [column, head]
    facts: {edge_south: 1 m, V_d: 300 kN}
    why: the slab beyond the column is a short cantilever
    expect: {head_type: full}
    findings: {heads.equilibrium: open, sia262.punching: open}
  - name: a fire class needs an approval
    base: [column, head]
    facts: {fire: R60, c_fire_min: 20 mm}
    why: none is declared
    findings: {heads.fire: open}
  - name: a column load needs the stresses
    base: [column, head]
    facts: {head_column_load: through}
    why: none is given
    findings: {heads.von_mises: open, sia262.punching: open}
  - name: von Mises with every component
    base: [column, model, stresses]
    facts: {head_sigma_y: 50 MPa, head_tau_xy: 30 MPa, head_tau_yz: -40 MPa}
    why: √(200² + 50² + 100² − 10000 + 20000 + 5000 + 3 · (30² + 120² + 40²))
    expect: {sigma_v: 343.80}

  - name: a calculated head
    base: [column, model]
    why: the equations of Anhang 1, solved as printed; c_eff = 700 − 2 · 65
    expect: {head_c_eff: 570, V_Rd_1: 516.17, V_Rd_2: 430.99, V_Rd_3: 373.65, V_Rd_max: 478, V_Rd_head: 1494.6}
    verdict: pass
  - name: the shorter side of a rectangle counts
    base: [column, model]
    facts: {a_y: 500 mm}
    why: as for the square column
    expect: {D_s: 300, V_Rd_head: 1494.6}
  - name: a small head
    base: [column, model]
    facts: {head_width: 500 mm}
    why: the spread ends after (400 − 300) / 2 = 50 mm; arms 50 − 50² / 480 and 200 − 200² / 480; 6762 · 180 / √3
    expect: {head_arm_1: 0, head_arm_2: 44.79, head_arm_3: 116.67, V_Rd_1: 702.72, V_Rd_3: 576.49}
  - name: bearing lines over the column
    base: [column, model]
    facts: {head_width: 440 mm, head_bearing: 70 mm}
    why: 440 − 140 = 300 mm leaves no lever arm
    findings: {heads.resistance: open}
  - name: a web of 40 mm keeps its strength
    base: [column, model]
    facts: {head_web: 40 mm}
    why: 355 / 1.05
    expect: {f_yd: 338.1}
  - name: a thicker web is weaker, but the channels are not
    base: [column, model]
    facts: {head_web: 41 mm}
    why: 335 / 1.05
    expect: {f_yd: 319.05, V_Rd_max: 478}
  - name: a stronger concrete counts as C30/37
    base: [column, model]
    facts: {concrete: C50/60}
    why: Anhang 2
    expect: {b_c: 223.1, f_cd_head: 20}
  - name: a weaker concrete keeps its own strength
    base: [column, model]
    facts: {concrete: C20/25, head_steel: S460}
    why: Anhang 2, and 20 / 1.5
    expect: {b_c: 267.4, f_cd_head: 13.333, f_yd: 438.1}
  - name: between two classes the narrower width counts
    base: [column, model]
    facts: {f_ck: 27 MPa, head_steel: S460}
    why: Anhang 2, and 27 / 1.5
    expect: {b_c: 247.7, f_cd_head: 18}
  - name: no width is held for S235
    base: [column, model]
    facts: {head_steel: S235}
    why: Anhang 2 has S355 and S460 only
    findings: {heads.resistance: open}
  - name: a shelter
    base: [column, model]
    facts: {basis: twk}
    why: 1.3 · 355; 2 · 1224 · 461.5 / √3; b_c holds only up to f_cd = 16.67
    expect: {f_yd: 461.5, V_Rd_max: 652.26, f_cd_head: 16.667, V_Rd_3: 489.22}
  - name: the concrete's share
    base: [column, model]
    facts: {head_concrete_share: yes}
    why: 1.0 · 260 · π · (300 + 180)
    expect: {V_Rd_head_concrete: 392.07, V_Rd_head: 1886.7}
  - name: the concrete's share needs the length of an opening
    base: [column, model]
    facts: {head_concrete_share: yes, head_equilibrium: shown, openings: [{x: 220 mm, y: 220 mm, diameter: 60 mm}]}
    why: head_gap is not given
    findings: {heads.resistance: open}
  - name: the concrete's share with an opening
    base: [column, model]
    facts: {head_concrete_share: yes, head_gap: 60 mm, openings: [{x: 220 mm, y: 220 mm, diameter: 60 mm}]}
    why: 1.0 · 260 · π · (300 + 180 − 60)
    expect: {V_Rd_head_concrete: 343.06}

  - name: a half head at an edge
    base: [column, model, partial]
    facts: {edge_west: 0 mm}
    why: >
      b_c = 2 · 80 − 20; 600 · 0.5236 · 434.8 · (275 − 6.83) = 36.63 kNm over 0.3 m; 2 · 349.06 + 122.10;
      u_0 = 570 + 2 · (150 + 285) + 115π; twice the plate
    expect: {head_type: half, b_c_partial: 140, V_Rd_web: 349.06, M_Rd_slab_x: 36.63, V_Rd_n: 122.1, V_Rd_head: 820.22, u_0: 1801.3, head_plate_min: 89.36}
    verdict: pass
  - name: across an edge in y the inner bottom bars count
    base: [column, model, partial]
    facts: {edge_north: 0 mm}
    why: 600 · 0.5236 · 434.8 · (265 − 6.83) = 35.26 kNm over 0.3 m
    expect: {V_Rd_n: 117.55}
  - name: the web's own moment can govern
    base: [column, model, partial]
    facts: {edge_west: 0 mm, M_Rd_head: 30 kNm}
    why: 30 / 0.3
    expect: {V_Rd_n: 100}
  - name: the web across the edge can fail in shear
    base: [column, model, partial]
    facts: {edge_west: 0 mm, M_Rd_head: 200 kNm, bottom_x: Ø20/100}
    why: the equation of section 1 with a lever arm of 300 mm
    expect: {V_Rd_n: 193.55}
  - name: a half head needs its moment
    base: [column, model, partial]
    facts: {edge_west: 0 mm, M_Rd_head: null}
    why: the source's figure for it is not held
    findings: {heads.resistance: open, sia262.punching: open}
  - name: a quarter head
    base: [column, model, partial]
    facts: {edge_east: 0 mm, edge_south: 50 mm}
    why: 2 · 17.63 kNm / 0.3 m; u_0 = 435 + 485 + 57.5π
    expect: {head_type: quarter, V_Rd_head: 117.55, u_0: 1100.6}
  - name: a half head on a wall end
    base: [column, model, partial, wall]
    why: u_0 = 570 + 2 · (130 + 1.5 · 230) + 115π
    expect: {head_type: half, V_Rd_head: 820.22, u_0: 1881.3}
    findings: {heads.type_fits: pass}
  - name: a head on a wall needs its projection
    base: [column, head, wall]
    facts: {head_projection: null}
    why: its place is not known
    findings: {sia262.punching: open}
  - name: a three-quarter head on a wall corner
    base: [column, model, partial, wall]
    facts: {support: wall_corner, wall_to: [west, south]}
    why: (4 · 349.06 + 117.55) / 2; u_0 = 2 · (130 + 1.5 · 230) + 57.5π
    expect: {head_type: three_quarter, V_Rd_head: 756.89, u_0: 1130.6}
    findings: {heads.type_fits: pass}
