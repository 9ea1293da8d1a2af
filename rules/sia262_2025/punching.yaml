- section: {source: OpenCivilToolkitSIA, evidence: second-hand, when: {edition: 2025}}

# A given f_bd still limits the bond, as it is how a project says that bars are bonded poorly or not at all.
- id: sia262_2025.sigma_sd
  clause: SIA 262:2025 4.3.6.5.4 (69)
  replaces: sia262.sigma_sd
  gives_way: true
  formula: min(E_s * psi_sw / 6 * (1 + ((min(f_ctm, f_bd) if given(f_bd) else f_ctm) / f_swd) * (d / phi_sw)), f_swd)

# The steel at yield, without the cut for c_v. That is all that an expert report allowed under 2013, so it holds there too.
- id: sia262_2025.share
  clause: SIA 262:2025 4.3.6.5.3 (67)
  when: {reinforced: yes}
  replaces: [sia262.share, gutachten.share]
  gives_way: true
  formula: >
    k_e * f_swd * ((0 if shear_reinforcement == "bent_bars" else A_sw)
    + (A_sw_inclined * sin(beta_bent) if shear_reinforcement in ("bent_bars", "cage_and_bent_bars") else 0)) / V_d_net
