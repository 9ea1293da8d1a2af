- section: {group: claims}

- printed: [d, u_0, k_e, tau_cd, m_Rd_x, m_Rd_y, k_g, psi_d, d_v, A_sw, u_1, k_e_out, d_v_out, k_sys, k_cv, e_u, r_s_x,
    V_Rd_c_d, V_Rd_s_d, V_ded_0, f_cd, d_p, M_Rd, P_inf]
