# Each rule gives way: shelters, recycled concrete and users' packs build on it as they do on the rule of 2013.
- section: {source: "OpenCivilToolkitSIA; shear-check", evidence: second-hand, when: {edition: 2025}}

- id: sia262_2025.E_s
  clause: SIA 262:2025 3.2.2.4
  replaces: sia262.E_s
  gives_way: true
  formula: 200000 * MPa

- id: sia262_2025.eta_fc
  clause: SIA 262:2025 4.2.1.2 (26)
  replaces: sia262.eta_fc
  gives_way: true
  formula: min((40 * MPa / f_ck) ** (1 / 3), 1)

# The aggregate's share now fades with the strength, in k_g. Lightweight concrete keeps its D_max of 0.
- id: sia262_2025.smooth_cracks
  clause: SIA 262:2025 4.3.3.2.1
  replaces: sia262.smooth_cracks
  gives_way: true
  formula: lightweight

- id: sia262_2025.k_g
  clause: SIA 262:2025 4.3.3.2.1 (37)
  replaces: sia262.k_g
  gives_way: true
  formula: max(48 / (16 + (0 if smooth_cracks else min(D_max / mm, 32) * min((60 * MPa / f_ck) ** 2, 1))), 1.2)

# The equation has no η_t any more. That one below 1 still counts is our reading.
- id: sia262_2025.tau_cd
  clause: SIA 262:2025 2.4.2.4 (3)
  source: shear-check
  replaces: sia262.tau_cd
  gives_way: true
  formula: 0.3 * min(eta_t, 1) * sqrt(f_ck / MPa) / gamma_c * MPa

- id: sia262_2025.eps_cu
  clause: SIA 262:2025 Tab. 8
  replaces: sia262.eps_cu
  gives_way: true
  formula: 0.0035
