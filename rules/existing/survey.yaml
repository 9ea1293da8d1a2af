- section: {group: existing}

- fact: existing
  title: {en: Existing slab, de: Bestehende Platte, fr: Dalle existante, it: Soletta esistente}
  help:
    en: Follows from the facts of a survey or a strengthening unless given.
    de: Folgt aus den Angaben zu Zustandserfassung oder Verstärkung, wenn nicht angegeben.
    fr: Découle des données d'un relevé ou d'un renforcement si elle n'est pas indiquée.
    it: Segue dai dati di un rilievo o di un rinforzo se non è indicata.
  type: flag

- fact: anchored_share
  title: {en: Share of the tension bars that is fully anchored, de: Voll verankerter Anteil der Zugbewehrung, fr: Part entièrement ancrée des barres tendues, it: Quota delle barre tese completamente ancorata}
  help:
    en: Only this share counts. anchorage_x and anchorage_y are its reach.
    de: Nur dieser Anteil zählt. anchorage_x und anchorage_y sind seine Reichweite.
    fr: Seule cette part compte. anchorage_x et anchorage_y sont son étendue.
    it: Conta solo questa quota. anchorage_x e anchorage_y sono la sua estensione.
  range: [0.05, 1]
  default: 1
  safe: lower

- section: {clause: Lips and Kenel 6.1, source: "Lips and Kenel, 6.1", evidence: published}

# A table that is filled in throughout has 100 % and 0 N/mm² for a new slab too.
- id: existing.surveyed
  title: {en: Facts of an existing slab are given, de: Angaben zum Bestand liegen vor, fr: Des données de l'existant sont indiquées, it: Sono indicati dati dell'esistente}
  evidence: interpreted
  defines: surveyed
  formula: >
    given(anchored_share) and anchored_share < 1 or given(anchored_share_x) or given(anchored_share_y)
    or given(psi_res) or given(sigma_sw_0) and sigma_sw_0 > 0
    or given(post_installed) and post_installed or given(head_added) and head_added
    or given(h_topping) or given(topping_x) or given(topping_y)

- id: existing.existing
  evidence: interpreted
  defines: existing
  formula: surveyed

- section: {clause: Lips and Kenel 6.1, source: "Lips and Kenel, 6.1", evidence: published, when: {check: punching, existing: given}}

- id: existing.denied
  title:
    en: Facts of an existing slab for a new one
    de: Angaben zum Bestand bei einer neuen Platte
    fr: Données de l'existant pour une dalle neuve
    it: Dati dell'esistente per una soletta nuova
  evidence: interpreted
  requires: existing or not surveyed
  otherwise: open
  guards: sia262.punching
  asks: existing
  hint:
    en: An anchored share, a residual rotation or a strengthening is given, but counts only for an existing slab.
    de: Ein verankerter Anteil, eine bleibende Rotation oder eine Verstärkung ist angegeben, zählt aber nur bei einer bestehenden Platte.
    fr: Une part ancrée, une rotation résiduelle ou un renforcement est donné, mais ne compte que pour une dalle existante.
    it: È indicata una quota ancorata, una rotazione residua o un rinforzo, che però conta solo per una soletta esistente.

- section: {clause: Lips and Kenel 6.1, source: "Lips and Kenel, 6.1", evidence: published, when: {check: punching, existing: yes}}

- id: existing.compliance
  title: {en: Degree of compliance, de: Erfüllungsgrad, fr: Degré de conformité, it: Grado di conformità}
  defines: compliance
  unit: ""
  safe: lower
  report: true
  formula: V_Rd / V_Ed

- id: existing.compliance_shallow
  title: {en: Degree of compliance with a smaller effective depth, de: Erfüllungsgrad bei verringerter statischer Höhe, fr: Degré de conformité avec une hauteur statique réduite, it: Grado di conformità con altezza statica ridotta}
  defines: compliance_shallow
  unit: ""
  safe: lower
  report: true
  formula: V_Rd_shallow / V_Ed

# Both only warn, since a shortfall fails in sia262.punching, and whatever keeps that from passing guards them too.
- id: existing.compliant
  title: {en: Degree of compliance, de: Erfüllungsgrad, fr: Degré de conformité, it: Grado di conformità}
  requires: compliance >= 1
  otherwise: warn

- id: existing.compliant_shallow
  title: {en: Degree of compliance with a smaller effective depth, de: Erfüllungsgrad bei verringerter statischer Höhe, fr: Degré de conformité avec une hauteur statique réduite, it: Grado di conformità con altezza statica ridotta}
  requires: compliance_shallow >= 1
  otherwise: warn

- id: existing.measured
  title:
    en: Survey of effective depths and concrete strength
    de: Aufnahme von statischen Höhen und Betonfestigkeit
    fr: Relevé des hauteurs statiques et de la résistance du béton
    it: Rilievo delle altezze statiche e della resistenza del calcestruzzo
  evidence: interpreted
  requires: (topped or given(d) or given(d_x) and given(d_y)) and (given(f_ck) or given(tau_cd))
  otherwise: warn
  hint:
    en: Values from the drawings are used. Give the measured d_x, d_y and f_ck; bars often lie lower than drawn.
    de: Es wird mit Planwerten gerechnet. Gemessene d_x, d_y und f_ck angeben; die Bewehrung liegt oft tiefer als gezeichnet.
    fr: Les valeurs des plans sont utilisées. Donner d_x, d_y et f_ck mesurés ; les barres sont souvent plus basses que sur les plans.
    it: Sono usati i valori dei piani. Indicare d_x, d_y e f_ck misurati; spesso le barre sono più basse che nel disegno.

- section:
    clause: Lips and Kenel 6.1
    source: Lips and Kenel, 6.1, 6.4
    evidence: interpreted
    when: {check: punching, existing: yes, topped: no}

- id: existing.anchored_share_<i>
  for: directions
  title: {en: Share of the bars in <i> that is fully anchored, de: Voll verankerter Anteil der Stäbe in <i>, fr: Part entièrement ancrée des barres en <i>, it: Quota completamente ancorata delle barre in <i>}
  defines: anchored_share_<i>
  unit: ""
  range: [0.05, 1]
  safe: lower
  formula: anchored_share

- id: existing.a_s_anchored_<i>
  for: directions
  title: {en: Area of the anchored bars in <i>, de: Anrechenbare Biegebewehrung in <i>, fr: Section des barres ancrées en <i>, it: Area delle barre ancorate in <i>}
  defines: a_s_anchored_<i>
  unit: mm2/m
  range: [1 mm2/m, 50000 mm2/m]
  safe: lower
  formula: anchored_share_<i> * a_s_<i>

- id: existing.d_found_<i>
  for: directions
  title: {en: Depth of the bars in <i> as found, de: Vorhandene statische Höhe in <i>, fr: Hauteur statique constatée en <i>, it: Altezza statica rilevata in <i>}
  defines: d_found_<i>
  unit: mm
  range: [20 mm, 5 m]
  safe: lower
  formula: d_<i> - (max((d_x + d_y) / 2 - d, 0) if given(d) else 0)

- id: existing.m_Rd_<i>
  for: directions
  title: {en: Bending resistance of the anchored bars in <i>, de: Biegewiderstand der verankerten Stäbe in <i>, fr: Résistance à la flexion des barres ancrées en <i>, it: Resistenza a flessione delle barre ancorate in <i>}
  clause: SIA 262 4.3.6 (59)
  when: {prestress: none}
  replaces: sia262.m_Rd_<i>
  formula: a_s_anchored_<i> * f_sd * (d_found_<i> - a_s_anchored_<i> * f_sd / (2 * f_cd))
  valid: a_s_anchored_<i> * f_sd / f_cd < d_found_<i>
  hint:
    en: The compression zone would be deeper than the effective depth.
    de: Die Druckzone wäre höher als die statische Höhe.
    fr: La zone comprimée serait plus haute que la hauteur statique.
    it: La zona compressa sarebbe più alta dell'altezza statica.

- id: existing.x_u_<i>
  for: directions
  when: {prestress: none}
  replaces: sia262.x_u_<i>
  formula: replaced * anchored_share_<i>

- id: existing.share_counts
  title:
    en: Anchored share in the bending resistance
    de: Verankerter Anteil im Biegewiderstand
    fr: Part ancrée dans la résistance à la flexion
    it: Quota ancorata nella resistenza a flessione
  requires: >
    (not given(m_Rd_x) and prestress == "none" or anchored_share_x >= 1)
    and (not given(m_Rd_y) and prestress == "none" or anchored_share_y >= 1)
  otherwise: open
  guards: sia262.punching
  asks: anchored_share
  hint:
    en: It has no effect on a given m_Rd or on a prestressed strip. Leave it out, and give m_Rd or a_s for the anchored bars alone.
    de: Auf ein vorgegebenes m_Rd oder einen vorgespannten Streifen wirkt er nicht. Weglassen und m_Rd oder a_s allein für die verankerten Stäbe angeben.
    fr: Elle est sans effet sur un m_Rd donné ou une bande précontrainte. L'omettre, et donner m_Rd ou a_s pour les seules barres ancrées.
    it: Non ha effetto su un m_Rd indicato o su una striscia precompressa. Ometterla e indicare m_Rd o a_s per le sole barre ancorate.

- section: {clause: Lips and Kenel 6.1, source: "Lips and Kenel, 6.1", evidence: interpreted, when: {check: part}}

- id: existing.n_Rd_part
  when: {anchored_share: given}
  replaces: spans.n_Rd
  formula: replaced * (anchored_share if bars_at_top == (slab == "flat") else 1)
