# Tension is positive. The moment of load and prestress together is a parabola, so its extremes lie at midspan and at the anchors.
- section: {group: member, clause: Übung 1, source: "Übung 1, a), b)", evidence: published, when: {check: prestressed_member}}

- fact: sigma_c_limit
  title: {en: Greatest allowed compression in service, de: Zulässige Betondruckspannung im Gebrauchszustand, fr: Compression admissible en service, it: Compressione ammissibile in esercizio}
  help:
    en: A positive number, which also holds at transfer. The packs do not hold it.
    de: Eine positive Zahl, die auch beim Spannen gilt. In den Regeln nicht hinterlegt.
    fr: Un nombre positif, valable aussi à la mise en tension. Les règles ne le contiennent pas.
    it: Un numero positivo, valido anche alla tesatura. Le regole non lo contengono.
  unit: N/mm2
  range: [1 MPa, 100 MPa]
  safe: lower

- id: members.M_<state>
  for:
    - {state: transfer, P: P_0, q: g_0, en: at transfer, de: beim Spannen, fr: à la mise en tension, it: alla tesatura}
    - {state: permanent, P: P_inf, q: g_permanent, en: under permanent load, de: unter ständiger Last, fr: sous charge permanente, it: sotto carico permanente}
    - {state: full, P: P_inf, q: q_full, en: under full load, de: unter Volllast, fr: sous charge totale, it: sotto carico totale}
  title: {en: Moment of load and prestress <en>, de: Moment aus Last und Vorspannung <de>, fr: Moment de la charge et de la précontrainte <fr>, it: Momento di carico e precompressione <it>}
  defines: M_<state>
  unit: kNm
  signed: true
  formula: <q> * span ** 2 / 8 - <P> * e_p

- id: members.M_anchor
  title: {en: Moment of the anchors at transfer, de: Moment der Verankerungen beim Spannen, fr: Moment des ancrages à la mise en tension, it: Momento degli ancoraggi alla tesatura}
  evidence: interpreted
  defines: M_anchor
  unit: kNm
  signed: true
  formula: -P_0 * e_anchor

- id: members.sigma_top_<state>
  for: &states
    - {state: transfer, P: P_0, en: at transfer, de: beim Spannen, fr: à la mise en tension, it: alla tesatura}
    - {state: permanent, P: P_inf, en: under permanent load, de: unter ständiger Last, fr: sous charge permanente, it: sotto carico permanente}
    - {state: full, P: P_inf, en: under full load, de: unter Volllast, fr: sous charge totale, it: sotto carico totale}
    - {state: anchor, P: P_0, en: at the supports at transfer, de: bei den Auflagern beim Spannen, fr: aux appuis à la mise en tension, it: agli appoggi alla tesatura}
  title: {en: Stress at the top <en>, de: Randspannung oben <de>, fr: Contrainte en fibre supérieure <fr>, it: Tensione al lembo superiore <it>}
  defines: sigma_top_<state>
  unit: N/mm2
  signed: true
  formula: -<P> / A_c - M_<state> * d_centroid / I_c

- id: members.sigma_bottom_<state>
  for: *states
  title: {en: Stress at the bottom <en>, de: Randspannung unten <de>, fr: Contrainte en fibre inférieure <fr>, it: Tensione al lembo inferiore <it>}
  defines: sigma_bottom_<state>
  unit: N/mm2
  signed: true
  formula: -<P> / A_c + M_<state> * (h - d_centroid) / I_c

- id: members.stresses
  title: {en: "Stresses at midspan (N/mm², tension positive)", de: "Spannungen in Feldmitte (N/mm², Zug positiv)", fr: "Contraintes à mi-travée (N/mm², traction positive)", it: "Tensioni in mezzeria (N/mm², trazione positiva)"}
  defines: stresses
  report: true
  formula: >
    stress_diagrams(h, sigma_top_transfer, sigma_bottom_transfer, sigma_top_permanent, sigma_bottom_permanent,
    sigma_top_full, sigma_bottom_full)

- id: members.decompression
  title:
    en: Decompression under permanent load
    de: Dekompression unter ständiger Last
    fr: Décompression sous charge permanente
    it: Decompressione sotto carico permanente
  requires: sigma_bottom_permanent <= 0
  otherwise: open
  hint:
    en: Raise the prestress. If partial prestress is meant, verify the cracking separately.
    de: Die Vorspannung erhöhen. Ist teilweise Vorspannung gewollt, die Rissbildung separat nachweisen.
    fr: Augmenter la précontrainte. Si elle est partielle à dessein, vérifier la fissuration séparément.
    it: Aumentare la precompressione. Se è volutamente parziale, verificare a parte la fessurazione.

- id: members.uncracked_full
  title:
    en: Cracking under full load
    de: Rissbildung unter Volllast
    fr: Fissuration sous pleine charge
    it: Fessurazione a pieno carico
  requires: sigma_bottom_full <= f_ctm
  otherwise: open
  guards: &elastic [members.compression, members.deflection, members.camber]
  hint: &cracked
    en: The section cracks, so these stresses and deflections do not hold. Verify the cracked section separately.
    de: Der Querschnitt reisst; diese Spannungen und Durchbiegungen gelten nicht. Den gerissenen Querschnitt separat nachweisen.
    fr: La section se fissure ; ces contraintes et flèches ne valent pas. Vérifier séparément la section fissurée.
    it: La sezione si fessura; queste tensioni e frecce non valgono. Verificare a parte la sezione fessurata.

- section: {clause: Übung 1, source: "Übung 1, b)", evidence: interpreted, when: {check: prestressed_member}}

- id: members.f_ct_transfer
  title: {en: Tensile strength at transfer, de: Betonzugfestigkeit beim Spannen, fr: Résistance à la traction à la mise en tension, it: Resistenza a trazione alla tesatura}
  defines: f_ct_transfer
  unit: N/mm2
  range: [0 MPa, 8 MPa]
  safe: lower
  formula: f_ctm
  assumes:
    en: The concrete has its full tensile strength at transfer. Otherwise give f_ct_transfer.
    de: Der Beton hat beim Spannen seine volle Zugfestigkeit. Andernfalls f_ct_transfer angeben.
    fr: Le béton a toute sa résistance à la traction à la mise en tension. Sinon, donner f_ct_transfer.
    it: Il calcestruzzo ha la piena resistenza a trazione alla tesatura. Altrimenti indicare f_ct_transfer.

- id: members.uncracked_transfer
  title:
    en: Cracking at transfer
    de: Rissbildung beim Spannen
    fr: Fissuration à la mise en tension
    it: Fessurazione alla tesatura
  requires: max(sigma_top_transfer, sigma_bottom_transfer, sigma_top_anchor, sigma_bottom_anchor) <= f_ct_transfer
  otherwise: open
  guards: *elastic
  hint: *cracked

- id: members.sigma_c_max
  title: {en: Greatest compression in service, de: Grösste Betondruckspannung im Gebrauchszustand, fr: Compression maximale en service, it: Compressione massima in esercizio}
  defines: sigma_c_max
  unit: N/mm2
  safe: higher
  formula: -min(sigma_top_transfer, sigma_bottom_transfer, sigma_top_anchor, sigma_bottom_anchor, sigma_top_full)

- id: members.compression
  title: {en: Compression at transfer and in service, de: Betondruck beim Spannen und im Gebrauch, fr: Compression à la mise en tension et en service, it: Compressione alla tesatura e in esercizio}
  requires: sigma_c_max <= sigma_c_limit
