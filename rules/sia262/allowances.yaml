# What the screens of the input need not object to.
- harmless: [redistribution, imposed_deformations, collapse_protection]
- ordinary: [k_e, e_u]
  own: true
- ordinary: [V_Rd_head, d_support]

# Their rules only stand in where nothing is given.
- ordinary: [existing, f_cd_column, h_zp, r_s_east, r_s_west, r_s_north, r_s_south]
  silent: true
- ordinary: [m_u_hog_east, m_u_hog_west, m_u_hog_north, m_u_hog_south]
  silent: true

# Set deeper than the cover asks, which is a fact of the layout and has findings of its own.
- ordinary: c_v
  when: {c_v_covered: yes}
  silent: true

# An inherited “no” must not hide a position's residual rotation.
- ordinary: post_installed
- ordinary: post_installed
  own: true
  silent: true

# As measured.
- ordinary: [f_ck, f_sk, d, d_x, d_y, a_s_x, a_s_y, phi_x, phi_y, s_x, s_y, anchored_share_x, anchored_share_y]
  when: {existing: yes}
- ordinary: [f_cd, tau_cd, f_ctm]
  when: {existing: yes, f_ck: missing}
- ordinary: f_sd
  when: {existing: yes, f_sk: missing}

# The named report stands in for the rule, and has findings of its own.
- ordinary: k_sys
  when: {expert_report: given}
