- section: {group: member, clause: SIA 262 (41), source: "Übung 1, a)", evidence: published, when: {check: prestressed_member}}

- id: members.V_d_support
  title: {en: Design reaction, de: Auflagerkraft, fr: Réaction d'appui de calcul, it: Reazione di calcolo}
  clause: SIA 262
  defines: V_d_support
  unit: kN
  safe: higher
  formula: q_d_member * span / 2

- id: members.V_p
  title: {en: Vertical part of the tendon's force at the support, de: Vertikalkomponente der Spannkraft beim Auflager, fr: Composante verticale de la précontrainte à l'appui, it: Componente verticale della precompressione all'appoggio}
  defines: V_p
  unit: kN
  safe: lower
  formula: P_inf * sin(atan(4 * sag / span))

- id: members.V_reversed
  title: {en: Reversed shear at transfer, de: Umgekehrte Querkraft beim Spannen, fr: Effort tranchant inversé à la mise en tension, it: Taglio invertito alla tesatura}
  evidence: interpreted
  defines: V_reversed
  unit: kN
  signed: true
  safe: higher
  formula: (u_p_0 - g_0) * span / 2

- id: members.V_net_support
  title: {en: Shear on the concrete at the support, de: Querkraft im Beton beim Auflager, fr: Effort tranchant dans le béton à l'appui, it: Taglio nel calcestruzzo all'appoggio}
  defines: V_net_support
  unit: kN
  safe: higher
  formula: max(V_d_support - V_p, V_reversed)

- section:
    clause: SIA 262
    source: other public material
    evidence: second-hand
    when: {check: prestressed_member, t_beam: no}

- id: members.shear
  title: {en: Shear of the slab, de: Querkrafttragsicherheit der Platte, fr: Effort tranchant de la dalle, it: Taglio della soletta}
  requires: V_net_support <= V_Rd_support
  utilisation: true
  hint:
    en: If anchored bottom bars reach the support, give their effective depth as d_support.
    de: Reicht eine verankerte untere Bewehrung bis zum Auflager, deren statische Höhe als d_support angeben.
    fr: Si des barres inférieures ancrées atteignent l'appui, donner leur hauteur statique comme d_support.
    it: Se barre inferiori ancorate raggiungono l'appoggio, indicarne l'altezza statica come d_support.

# The greatest shear meets the least depth and the strain of midspan, which covers every section between them.
- id: members.d_support
  title: {en: Effective depth at the support, de: Statische Höhe beim Auflager, fr: Hauteur statique à l'appui, it: Altezza statica all'appoggio}
  source: Übung 1, a)
  evidence: interpreted
  defines: d_support
  unit: mm
  range: [20 mm, 5 m]
  safe: lower
  formula: min(d_anchor, d if given(d) else d_anchor, d_v if given(d_v) else d_anchor)

- id: members.eps_v
  title: {en: Strain that opens the shear crack, de: Dehnung für die Öffnung des Schubrisses, fr: Déformation qui ouvre la fissure d'effort tranchant, it: Deformazione che apre la fessura di taglio}
  defines: eps_v
  unit: ‰
  safe: higher
  formula: f_sd / E_s * M_d / M_Rd

- id: members.k_d
  title: {en: Factor for the shear resistance, de: Beiwert für den Querkraftwiderstand, fr: Coefficient de la résistance à l'effort tranchant, it: Coefficiente della resistenza a taglio}
  defines: k_d
  unit: ""
  range: [0.01, 1]
  safe: lower
  formula: 1 / (1 + eps_v * d_support / mm * k_g)

- id: members.V_Rd_support
  title: {en: Shear resistance without stirrups, de: Querkraftwiderstand ohne Bügel, fr: Résistance à l'effort tranchant sans étriers, it: Resistenza a taglio senza staffe}
  defines: V_Rd_support
  unit: kN
  safe: lower
  formula: k_d * tau_cd * d_support * width

- id: members.input.d_support
  evidence: interpreted
  when: {d_support: given}
  requires: d_support < h
  otherwise: error
  asks: d_support
  hint:
    en: The effective depth at the support is not less than the thickness h. Correct one of the two.
    de: Die statische Höhe beim Auflager ist nicht kleiner als die Dicke h. Einen der beiden Werte korrigieren.
    fr: La hauteur statique à l'appui n'est pas inférieure à l'épaisseur h. Corriger l'une des deux.
    it: L'altezza statica all'appoggio non è minore dello spessore h. Correggere uno dei due valori.
