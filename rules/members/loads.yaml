- section: {group: member, clause: Übung 1, source: "Übung 1, a)", evidence: published, when: {check: prestressed_member}}

# In punching, gamma_G acts on a load that is deducted, so a project may well give a low one. That must not count here.
- id: members.gamma_G_sup
  defines: gamma_G_sup
  formula: max(1.35, gamma_G) if given(gamma_G) else 1.35

- id: members.gamma_Q
  defines: gamma_Q
  formula: 1.5

- id: members.g_0
  title: {en: Self-weight of the member, de: Eigenlast des Trägers, fr: Poids propre de l'élément, it: Peso proprio dell'elemento}
  defines: g_0
  unit: kN/m
  formula: unit_weight * A_c

- id: members.g_permanent
  title: {en: Permanent load on the member, de: Ständige Last auf dem Träger, fr: Charge permanente sur l'élément, it: Carico permanente sull'elemento}
  defines: g_permanent
  unit: kN/m
  safe: higher
  formula: g_0 + g_k * width

- id: members.q_full
  title: {en: Full service load on the member, de: Volllast im Gebrauchszustand, fr: Charge de service totale sur l'élément, it: Carico di esercizio totale sull'elemento}
  defines: q_full
  unit: kN/m
  safe: higher
  formula: g_permanent + q_k * width

- id: members.q_d_member
  title: {en: Design load on the member, de: Bemessungslast auf dem Träger, fr: Charge de calcul sur l'élément, it: Carico di calcolo sull'elemento}
  defines: q_d_member
  unit: kN/m
  safe: higher
  formula: gamma_G_sup * g_permanent + gamma_Q * q_k * width
  assumes:
    en: The member is simply supported and uniformly loaded, and its tendon is bonded and parabolic.
    de: Der Träger ist ein einfacher Balken unter Gleichlast mit einem parabolischen Spannglied im Verbund.
    fr: L'élément est une poutre simple uniformément chargée, à câble parabolique adhérent.
    it: L'elemento è una trave semplice a carico uniforme, con cavo parabolico aderente.
