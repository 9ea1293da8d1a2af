# Published results for punching.yaml, in kN, mm, kNm/m and N/mm2. LK's resistances and failure rotations are the
# vendor program's output. A value is a number (tolerance 1 %) or [number, tolerance in %].
# Under `clauses`: the worst status among the findings that cite the clause.
LK1-plain:
  values: {d: 316, b: 666, e_u: 61.0, k_e: 0.92, u: 2013, b_s_x: 2139, m_Rd_x: 204, m_Rd_y: 194, V_Rd: 803.8, psi_R: [0.0061, 3]}
  verdict: fail
LK1-cage900:
  values: {d_v_out: 286, k_e_out: 0.96, V_Rd_c: 803.8, V_Rd_outside: 1189, V_Rd: 1189, psi_R: [0.0107, 3], k_sys: 2.5}
  clauses: {4.1.4.2.6: pass, 5.5.3.11: pass}
LK1-cage1100:
  values: {A_sw: 4570, V_Rd: 1309, psi_R: [0.0123, 3]}
LK1-cage1100-code:
  values: {k_sys: 2, V_Rd_strut: 1187, V_Rd: 1187, psi_R: [0.0110, 3]}
LK2-level2:
  values: {d: 267, b: 525, k_e: 0.96, u: 1219, b_s_x: 850, V_Rd: 358.9, psi_R: [0.0098, 3]}
  clauses: {4.3.6.1.2: fail}
  verdict: fail
LK2-level3:
  values: {b_s_x: 850, b_s_y: 822, V_Rd: 393.6, psi_R: [0.0082, 3]}
# The cage's position is in a figure that we lack, so only the strut is compared.
LK2-level2-cage:
  values: {V_Rd_strut: 518}
LK2-level3-cage:
  values: {V_Rd_strut: 576}
LK3-plain:
  values: {d: 266, b: 596, e_u: 89, u: 876, V_Rd: 275.7, psi_R: [0.0086, 3]}
  verdict: fail
LK3-cage:
  values: {d_v_out: 236, k_e_out: 0.91, A_sw: 1475, V_Rd_strut: 402, V_Rd: 346, psi_R: [0.0122, 3]}
LK4-plain:
  values: {d: 400, b: 817, e_u: 35.8, k_e: 0.96, u: 2495, b_s_x: 2805, m_Rd_x: 504, m_Rd_y: 477, V_Rd: 1444.8, psi_R: [0.0034, 4]}
  clauses: {4.1.4.2.6: warn}
  verdict: fail
LK4-studs:
  values: {k_sys: 3, d_v_out: 370, k_e_out: 0.98, A_sw: 5417, u_1: 6723, V_Rd: 2554, psi_R: [0.0077, 3]}
  clauses: {4.1.4.2.6: warn, 5.5.3.9: pass, 5.5.3.12: pass}
LK4-studs-given-m_Rd:
  values: {V_Rd_c: [1444.8, 0.2], V_Rd: [2554, 0.2], psi_R: 0.0077}
LK5-plain:
  values: {d: 211, x_c: -52, y_c: -52, e_u: 120, b: 618, k_e: 0.84, u: 856, b_s_x: 900, b_s_y: 900, V_Rd: 213.5, psi_R: [0.0106, 3]}
  verdict: fail
# V_Rd is recomputed for the reconstructed rails; the vendor program gives 279 (docs/reference/validation.md).
LK5-studs:
  values: {k_sys: 3, d_v_out: 186, k_e_out: 0.89, A_sw: 909, V_Rd: 271.3, psi_R: [0.0149, 3]}
  clauses: {5.5.3.9: pass}
  verdict: fail
LK-opening:
  values: {d_v: 220, b: 420, x_c: -44.56, y_c: -44.56, e_u: 50.9, k_e: 0.89}
ETH-plain:
  values: {d: 278, u_0: 2473, u: 2226, b: 751, e_u: 83.5, m_Rd_x: 262, m_Rd_y: 240, V_d_net: 1243, psi_d: [0.010, 3], V_Rd_c_d: 715}
  verdict: fail
ETH-studs:
  values: {A_sw: 4072, d_v_out: 258, u_1: 5058, sigma_sd_d: [329, 1.5], V_Rd_s_d: [1206, 1.5], V_Rd_strut_d: 1432, V_Rd_outside_d: 1357}
  clauses: {5.5.3.8: pass, 5.5.3.9: pass, 5.5.3.11: pass, 5.5.3.12: pass}
