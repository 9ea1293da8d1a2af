# Published results for members.yaml, in kN, mm, kNm, kN/m2 and N/mm2; same form as punching.expected.yaml.
# Two values are recomputed, as docs/reference/validation.md explains: q_u and w_long_term.
head-LK1:
  values: {d_v: 276, b: 841, k_e: 0.93, u: 2599, A_sw: 2721, u_1: 7131, V_Rd: 1148, psi_R: [0.0127, 5]}
yield-ETH:
  values: {q_u_ridge: [5.248, 0.1], q_u: [5.218, 0.1]}
PT-slab:
  values: {M_d: 324, M_Rd: 337, P_inf: 1107, sigma_bottom_permanent: [-0.5, 3], sigma_bottom_full: 2.66,
           w_transfer: -12, w_long_term: [-2.4, 5], w_live: 8.8}
PT-tbeam:
  values: {b_eff: 3720, M_d: 1296.8, M_Rd: 1309.3, P_0: 2474, P_inf: 2103, sigma_top_full: -3.05, sigma_bottom_full: 1.68,
           sigma_top_transfer: [1.18, 2], sigma_bottom_transfer: -14.13}
