- section: {when: {check: prestressed_member}}

- sheet: printout.member
  title: {en: Member, de: Träger, fr: Poutre, it: Trave}
  subject: ["<check>", "l = <span>"]
  thickness: ["<h>"]
  reinforcement: ["A_p = <A_p>", "<stirrups>"]
  groups: [member, slab]
  describes: ["<check>", "l = <span>", "b = <width>", "h = <h>", "h_f = <h_f>", "b_w = <b_w>", "g_k = <g_k>", "q_k = <q_k>", "A_p = <A_p>", "d_p = <d_p>"]

- sheet: printout.member_materials
  title: {en: Materials, de: Baustoffe, fr: Matériaux, it: Materiali}
  groups: [materials, prestress, bars, detailing]
  describes: ["<concrete>", "D_max = <D_max>", "<steel>", "<tendon_steel>", "<exposure>", "f_cd = <f_cd>", "tau_cd = <tau_cd>", "f_sd = <f_sd>", "f_pd = <f_pd>"]

- sheet: printout.member_prices
  title: {en: Costs, de: Kosten, fr: Coûts, it: Costi}
  groups: [costs]

- sheet: printout.member_bending
  title: {en: Bending, de: Biegung, fr: Flexion, it: Flessione}
  lines: [A_c, [g_0, g_permanent], q_d_member, [P_0, P_inf], u_p_inf, M_d, b_eff, F_p_yield, x_block, z_p, M_Rd]

- sheet: printout.member_shear
  title: {en: Shear, de: Querkraft, fr: Effort tranchant, it: Taglio}
  lines: [V_d_support, V_p, V_net_support, eps_v, k_d, V_Rd_support, l_fan, V_fan, V_Rd_stirrups, sigma_web, m_d_flange, T_d_flange, T_Rd_flange]

- sheet: printout.member_service
  title: {en: Serviceability, de: Gebrauchstauglichkeit, fr: Aptitude au service, it: Efficienza funzionale}
  lines: [M_permanent, sigma_bottom_permanent, sigma_top_transfer, w_long_term, w_live, w_total, cost]
