# The sheet of a part. Nothing here changes a result.
- section: {when: {check: part}}

- sheet: spans.slab
  title: {en: Slab, de: Platte, fr: Dalle, it: Soletta}
  thickness: ["<h>"]
  reinforcement: [<bars_there>]
  groups: [slab, materials, bars, loads, detailing, member]
  describes: ["h = <h>", <concrete>, "D_max = <D_max>", <steel>, "f_cd = <f_cd>", "tau_cd = <tau_cd>", "f_sd = <f_sd>"]

- sheet: spans.place
  title: {en: Governing place, de: Massgebende Stelle, fr: Endroit déterminant, it: Punto determinante}
  describes: ["x = <x_place>", "y = <y_place>", <bar_layer>, <bars_there>]

- sheet: spans.lines
  lines:
    - m_d
    - a_s_part
    - d_part
    - x_u_part
    - n_Rd_part
    - m_Rd_part
    - a_s_needed
    - whole_moment_ratio
    - v_d
    - eps_v_part
    - k_d_part
    - d_v_part
    - v_Rd
    - w_c
    - k_long_term
    - w_part
    - w_max
    - sigma_s_adm
    - a_s_cracks

- notation: spans.notation
  symbols:
    a_s_part: a_s
    a_s_needed: a_s_req
    a_s_cracks: a_s_min
    a_s_across: a_s_t
    a_s_opposite: a_s_c
    a_s_at_support: a_s_A
    phi_part: Ø
    phi_across: Ø_t
    c_part: c_nom
    d_part: d
    d_plain: d
    d_v_part: d_v
    x_u_part: x
    x_u_max: x_max
    n_Rd_part: n_Rd
    m_Rd_part: m_Rd
    m_Rd_slab: m_Rd
    m_uncracked: m_cr_d
    m_frequent: m_ser
    k_redistribution: k_red
    whole_moment_ratio: eta_tot
    eps_s_part: eps_s
    eps_v_part: eps_v
    k_d_part: k_d
    k_t_part: k_t
    k_long_term: k_w
    angle_to_bars: theta
    creep_part: phi
    psi_1_part: psi_1
    psi_2_part: psi_2
    w_permanent: w_G
    w_variable: w_Q
    w_part: w
    l_part: l
    s_main: s
    s_main_max: s_max
    x_place: x
    y_place: y
  words:
    check:
      part: {en: slab, de: Platte, fr: dalle, it: soletta}
    bar_layer:
      bottom_x: {en: bottom x, de: unten x, fr: inférieure x, it: inferiore x}
      bottom_y: {en: bottom y, de: unten y, fr: inférieure y, it: inferiore y}
      top_x: {en: top x, de: oben x, fr: supérieure x, it: superiore x}
      top_y: {en: top y, de: oben y, fr: supérieure y, it: superiore y}
    crack_demand:
      normal: {en: normal, de: normal, fr: normale, it: normale}
      raised: {en: raised, de: erhöht, fr: accrue, it: accresciuta}
      high: {en: high, de: hoch, fr: élevée, it: elevata}
