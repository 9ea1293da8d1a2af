- section: {group: claims}

- fact: claimed_by
  title:
    en: Program whose results are claimed
    de: Programm, von dem die Fremdresultate stammen
    fr: Programme dont les résultats sont annoncés
    it: Programma di cui sono dichiarati i risultati
  type: text

- fact: claim_tolerance
  title:
    en: Difference up to which a claim agrees
    de: Abweichung, bis zu der ein Fremdresultat übereinstimmt
    fr: Écart jusqu'auquel un résultat annoncé concorde
    it: Scarto fino al quale un risultato dichiarato concorda
  unit: "%"
  range: [0 %, 25 %]
  default: 3 %

- printed: [d, u_0, k_e, tau_cd, m_Rd_x, m_Rd_y, k_g, psi_d, d_v, A_sw, u_1, k_e_out, d_v_out, k_sys, k_cv, e_u, r_s_x,
    V_Rd_c_d, V_Rd_s_d, V_ded_0, f_cd, d_p, M_Rd, P_inf]
