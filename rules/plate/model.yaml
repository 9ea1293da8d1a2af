# What goes into the analysis. The program reads these symbols at each position before it builds the model.
- section: {clause: SIA 262 4.3.6.4, source: "Übung 1, a)", evidence: published, when: {check: [punching, load, part]}}

- id: plate.gamma_G_sup
  defines: gamma_G_sup
  formula: max(1.35, gamma_G) if given(gamma_G) else 1.35

- id: plate.gamma_G_inf
  clause: SIA 260
  source: other public material
  evidence: second-hand
  defines: gamma_G_inf
  formula: 0.8

- id: plate.gamma_Q
  defines: gamma_Q
  formula: 1.5

- section: {clause: SIA 262 4.3.6.4, source: "Übung 1, a)", evidence: published, when: {check: punching, plate_state: given}}

- id: plate.q_d_floor
  defines: q_d_floor
  report: true
  formula: gamma_Q * (max(q_k, q_k_category) if given(category) and category != "E" else q_k)

- section: {clause: SIA 262 4.3.6.4, source: "Lips and Kenel, 2.4, 2.5, 8.4", evidence: interpreted, when: {check: punching, plate_state: given}}

- id: plate.scope
  defines: plate_scope
  report: true
  formula: >
    "covered" if given(upside_down) else "ground" if slab == "footing" or slab == "raft" and not given(k_s)
    else "prestressed" if prestress != "none" or has_tendons
    else "shelter" if basis == "twk" else "raft" if slab == "raft" else "covered"

- id: plate.E
  defines: E_plate
  formula: E_rcm if given(E_rcm) else E_cm
  assumes:
    en: The slab is linear-elastic and uncracked, and all its parts have one mid-plane. Columns and concrete walls are of its concrete, and do not settle at their feet.
    de: Die Platte ist linear-elastisch und ungerissen, und alle Teile haben eine gemeinsame Mittelebene. Stützen und Betonwände sind aus ihrem Beton und setzen sich am Fuss nicht.
    fr: La dalle est élastique linéaire et non fissurée, et toutes ses parties ont le même plan moyen. Poteaux et murs en béton sont de son béton et ne tassent pas en pied.
    it: La soletta è elastica lineare e non fessurata, e tutte le sue parti hanno lo stesso piano medio. Pilastri e pareti in calcestruzzo sono del suo calcestruzzo e non cedono al piede.

- id: plate.strip_factor
  clause: SIA 262 4.3.6 (60)
  source: Lips and Kenel, eq. 13
  evidence: published
  defines: k_strip_plate
  report: true
  formula: 1.5

- id: plate.strip_limit_<i>
  for: directions
  clause: SIA 262 4.3.6 (60)
  source: Lips and Kenel, eq. 13, 168
  defines: b_s_<i>_limit
  report: true
  formula: min(l_min, b_sr) if across_<i> else l_min
