- section: {group: materials, clause: SIA 262, source: "Lips and Kenel, 7.2", evidence: published}

- fact: eta_t
  title: {en: Factor for the duration of the load, de: Umrechnungsfaktor für die Einwirkungsdauer, fr: Facteur pour la durée de l'action, it: Fattore per la durata dell'azione}
  range: [0.5, 1.2]
  default: 1

- id: sia262.gamma_c
  title: {en: Partial factor for concrete, de: Widerstandsbeiwert für Beton, fr: Coefficient de résistance du béton, it: Coefficiente di resistenza del calcestruzzo}
  source: Lips and Kenel, 2.11
  defines: gamma_c
  unit: ""
  range: [1, 2.5]
  safe: higher
  formula: 1.5

- id: sia262.gamma_s
  title: {en: Partial factor for reinforcement, de: Widerstandsbeiwert für Betonstahl, fr: Coefficient de résistance de l'armature, it: Coefficiente di resistenza dell'armatura}
  source: Lips and Kenel, 2.11
  defines: gamma_s
  unit: ""
  range: [1, 2]
  safe: higher
  formula: 1.15

- id: sia262.E_s
  title: {en: Modulus of the reinforcement, de: Elastizitätsmodul der Bewehrung, fr: Module d'élasticité de l'armature, it: Modulo elastico dell'armatura}
  source: Lips and Kenel, 2.11
  defines: E_s
  unit: N/mm2
  range: [150 GPa, 250 GPa]
  safe: lower
  formula: 205000 * MPa

- id: sia262.E_cm
  title: {en: Modulus of the concrete, de: Elastizitätsmodul des Betons, fr: Module d'élasticité du béton, it: Modulo elastico del calcestruzzo}
  source: Übung 1, a)
  defines: E_cm
  unit: N/mm2
  range: [5 GPa, 70 GPa]
  safe: lower
  formula: 10000 * (f_ck / MPa + 8) ** (1 / 3) * MPa

- id: sia262.smooth_cracks
  title: {en: Cracks run through the aggregate, de: Risse verlaufen durch die Gesteinskörnung, fr: Les fissures traversent les granulats, it: Le fessure attraversano gli aggregati}
  clause: SIA 262 4.3.3.2.1
  defines: smooth_cracks
  formula: lightweight or f_ck > 70 * MPa

- id: sia262.k_g
  title: {en: Factor for the aggregate, de: Beiwert für das Grösstkorn, fr: Coefficient du granulat, it: Coefficiente dell'aggregato}
  clause: SIA 262 (37)
  source: Kolloquium 5, p. 4; Lips and Kenel, 7.2
  defines: k_g
  unit: ""
  range: [0.5, 4]
  safe: higher
  formula: 48 / (16 + (0 if smooth_cracks else min(D_max / mm, 32)))

- section: {clause: SIA 262, source: "Lips and Kenel, 8.1 (values only)", evidence: second-hand}

- id: sia262.eta_fc
  title: {en: Factor for brittleness, de: Umrechnungsfaktor für das sprödere Bruchverhalten, fr: Facteur de fragilité, it: Fattore di fragilità}
  defines: eta_fc
  unit: ""
  range: [0.5, 1]
  safe: lower
  formula: min((30 * MPa / f_ck) ** (1 / 3), 1)

- id: sia262.f_cd
  title: {en: Design strength of the concrete, de: Bemessungswert der Betondruckfestigkeit, fr: Résistance de calcul du béton, it: Resistenza di calcolo del calcestruzzo}
  defines: f_cd
  unit: N/mm2
  range: [3 MPa, 150 MPa]
  safe: lower
  formula: eta_fc * eta_t * f_ck / gamma_c

- id: sia262.tau_cd
  title: {en: Design shear stress limit, de: Bemessungswert der Schubspannungsgrenze, fr: Contrainte limite de cisaillement de calcul, it: Tensione limite di taglio di calcolo}
  defines: tau_cd
  unit: N/mm2
  range: [0.3 MPa, 4 MPa]
  safe: lower
  formula: 0.3 * eta_t * sqrt(f_ck / MPa) / gamma_c * MPa

- id: sia262.f_ctm
  title: {en: Mean tensile strength, de: Mittlere Betonzugfestigkeit, fr: Résistance moyenne à la traction, it: Resistenza media a trazione}
  defines: f_ctm
  unit: N/mm2
  range: [0.5 MPa, 8 MPa]
  safe: lower
  formula: 0.3 * (f_ck / MPa) ** (2 / 3) * MPa
  valid: f_ck <= 50 * MPa
  asks: f_ctm
  hint:
    en: The formula for f_ctm ends at C50/60.
    de: Die Formel für f_ctm endet bei C50/60.
    fr: La formule de f_ctm s'arrête au C50/60.
    it: La formula di f_ctm termina a C50/60.

- id: sia262.f_bd
  title: {en: Design bond stress, de: Bemessungswert der Verbundspannung, fr: Contrainte d'adhérence de calcul, it: Tensione di aderenza di calcolo}
  defines: f_bd
  unit: N/mm2
  range: [0 MPa, 12 MPa]
  safe: lower
  formula: 1.4 * f_ctm / gamma_c

# A straight bar at its full stress. Hooks and transverse bars are not credited.
- id: sia262.l_bd_per_phi
  clause: SIA 262 5.2.5
  source: statics
  evidence: interpreted
  defines: l_bd_per_phi
  formula: max(f_sd / (4 * f_bd), 25)
  valid: f_bd > 0

- id: sia262.eps_cu
  title: {en: Crushing strain of the concrete, de: Bruchstauchung des Betons, fr: Déformation d'écrasement du béton, it: Deformazione di schiacciamento del calcestruzzo}
  source: Lips and Kenel, eq. 67
  evidence: interpreted
  defines: eps_cu
  unit: ‰
  range: [0.001, 0.005]
  safe: lower
  formula: 0.003

- id: sia262.lightweight
  title: {en: Shear strength of lightweight concrete, de: Schubfestigkeit des Leichtbetons, fr: Résistance au cisaillement du béton léger, it: Resistenza a taglio del calcestruzzo leggero}
  source: Lips and Kenel, 7.2
  evidence: interpreted
  when: {check: punching, lightweight: yes}
  requires: given(tau_cd)
  otherwise: open
  guards: sia262.punching
  asks: tau_cd
  specific_to: lightweight
  hint:
    en: Only the aggregate size is adjusted. Give τ_cd for this concrete from the code, and its unit weight.
    de: Angepasst wird nur das Grösstkorn. τ_cd für diesen Beton nach der Norm angeben, dazu seine Raumlast.
    fr: Seul le granulat est adapté. Donner τ_cd de ce béton selon la norme, ainsi que son poids volumique.
    it: È adattato solo l'aggregato. Indicare τ_cd di questo calcestruzzo secondo la norma, e il suo peso volumico.

- id: sia262.short_duration
  title: {en: Strengths raised for a short action, de: Erhöhte Festigkeiten für kurze Einwirkung, fr: Résistances majorées pour une action brève, it: Resistenze aumentate per un'azione breve}
  source: statics
  evidence: interpreted
  when: {check: [punching, prestressed_member, part, beam], eta_t: given}
  requires: eta_t <= 1
  cautious: {eta_t: 1}
  otherwise: open
  asks: eta_t
  hint:
    en: The pass needs an η_t above 1, which ordinary loads do not allow. Do without it, or name the action that justifies it.
    de: Der Nachweis braucht ein η_t über 1, das bei üblichen Lasten nicht gilt. Darauf verzichten, oder die Einwirkung nennen, die es rechtfertigt.
    fr: La vérification exige un η_t supérieur à 1, exclu pour les charges usuelles. Y renoncer, ou indiquer l'action qui le justifie.
    it: La verifica richiede un η_t superiore a 1, escluso per i carichi usuali. Rinunciarvi, o indicare l'azione che lo giustifica.
