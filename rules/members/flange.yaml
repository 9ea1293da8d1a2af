- section: {group: member, clause: SIA 262, source: "Übung 1, b)", evidence: published, when: {check: prestressed_member, t_beam: yes}}

- fact: flange_<face>
  for: &faces
    - {face: top, Face: Top, de: Obere, der: oberen, fr: supérieure, it: superiore}
    - {face: bottom, Face: Bottom, de: Untere, der: unteren, fr: inférieure, it: inferiore}
  title: {en: <Face> bars across the flange, de: <de> Querbewehrung der Flanschplatte, fr: Armature transversale <fr> de la table, it: Armatura trasversale <it> dell'ala}
  help:
    en: Diameter and spacing in mm, as Ø10/150. They are the outer layer.
    de: Durchmesser und Teilung in mm, etwa Ø10/150. Sie bildet die äussere Lage.
    fr: Diamètre et espacement en mm, par exemple Ø10/150. Elle forme la nappe extérieure.
    it: Diametro e passo in mm, per esempio Ø10/150. Forma lo strato esterno.
  type: bars
  fields:
    diameter: {unit: mm, range: [4 mm, 40 mm]}
    spacing: {unit: mm, range: [30 mm, 600 mm]}

- fact: flange_support
  title: {en: How the flange carries across, de: Quertragwirkung der Flanschplatte, fr: Portée transversale de la table, it: Schema trasversale dell'ala}
  help:
    en: Continuous between the webs of a row of beams, or a cantilever, as at a single beam or an edge.
    de: Durchlaufend zwischen den Stegen einer Trägerreihe oder auskragend wie beim Einzel- oder Randträger.
    fr: Continue entre les âmes d'une série de poutres, ou en console, comme pour une poutre isolée ou de rive.
    it: Continua tra le anime di una serie di travi, o a sbalzo, come in una trave isolata o di bordo.
  choices: [continuous, cantilever]

- fact: tan_alpha_f
  title: {en: Slope of the flange's compression field, de: Druckfeldneigung in der Flanschplatte, fr: Pente du champ de compression de la table, it: Pendenza del campo compresso dell'ala}
  range: [0.2, 2]
  default: 0.5

- id: members.transverse_bending
  title: {en: Transverse bending of the flange, de: Querbiegung der Flanschplatte, fr: Flexion transversale de la table, it: Flessione trasversale dell'ala}
  requires: m_d_flange <= m_Rd_flange_top + (m_Rd_flange_bottom if flange_support == "continuous" else 0)
  utilisation: true

- id: members.q_d_flange
  title: {en: Design load on the flange, de: Bemessungslast der Flanschplatte, fr: Charge de calcul sur la table, it: Carico di calcolo sull'ala}
  defines: q_d_flange
  unit: kN/m2
  safe: higher
  formula: gamma_G_sup * (unit_weight * h_f + g_k) + gamma_Q * q_k

- id: members.v_d_flange
  title: {en: Shear in the flange at the web, de: Querkraft der Flanschplatte am Steg, fr: Effort tranchant de la table au droit de l'âme, it: Taglio dell'ala a filo dell'anima}
  defines: v_d_flange
  unit: kN/m
  safe: higher
  formula: q_d_flange * b_i

- id: members.m_d_flange
  title: {en: Whole transverse moment of the flange, de: Gesamtes Quermoment der Flanschplatte, fr: Moment transversal total de la table, it: Momento trasversale totale dell'ala}
  defines: m_d_flange
  unit: kNm/m
  safe: higher
  formula: v_d_flange * b_i / 2

- id: members.n_flange_<face>
  for: *faces
  title: {en: Yield force of the <face> bars across the flange, de: Fliesskraft der <der> Querbewehrung, fr: Force d'écoulement de l'armature transversale <fr>, it: Forza di snervamento dell'armatura trasversale <it>}
  defines: n_flange_<face>
  unit: kN/m
  safe: lower
  formula: pi * bar_diameter(flange_<face>) ** 2 / (4 * bar_spacing(flange_<face>)) * f_sd

- id: members.d_flange_<face>
  for: *faces
  title: {en: Effective depth of the <face> bars across the flange, de: Statische Höhe der <der> Querbewehrung, fr: Hauteur statique de l'armature transversale <fr>, it: Altezza statica dell'armatura trasversale <it>}
  defines: d_flange_<face>
  unit: mm
  range: [10 mm, 5 m]
  safe: lower
  formula: h_f - c_<face> - bar_diameter(flange_<face>) / 2

- id: members.m_Rd_flange_<face>
  for: *faces
  title: {en: Bending resistance of the <face> bars across the flange, de: Biegewiderstand der <der> Querbewehrung, fr: Résistance à la flexion de l'armature transversale <fr>, it: Resistenza a flessione dell'armatura trasversale <it>}
  defines: m_Rd_flange_<face>
  unit: kNm/m
  safe: lower
  formula: n_flange_<face> * (d_flange_<face> - n_flange_<face> / (2 * f_cd))
  valid: n_flange_<face> / (0.85 * f_cd) <= d_flange_<face> * eps_c2d / (eps_c2d + f_sd / E_s)
  hint:
    en: The flange is too thin for these bars to yield.
    de: Die Flanschplatte ist zu dünn, als dass diese Bewehrung fliessen könnte.
    fr: La table est trop mince pour que ces barres s'écoulent.
    it: L'ala è troppo sottile perché queste barre si snervino.

- id: members.flange_connection
  title: {en: Shear connection of the flange, de: Schubanschluss der Flanschplatte, fr: Liaison de la table à l'âme, it: Collegamento a taglio dell'ala}
  requires: T_d_flange <= T_Rd_flange
  utilisation: true
  hint:
    en: The top bars must carry it on top of the transverse bending.
    de: Die obere Bewehrung muss ihn zusätzlich zur Querbiegung aufnehmen.
    fr: Les barres supérieures doivent la reprendre en plus de la flexion transversale.
    it: Le barre superiori devono riprenderlo oltre alla flessione trasversale.

- id: members.flange_share
  title: {en: Share of one side of the flange in the chord's force, de: Anteil einer Flanschseite an der Gurtkraft, fr: Part d'un côté de la table dans la force de membrure, it: Quota di un lato dell'ala nella forza del corrente}
  defines: flange_share
  unit: ""
  safe: higher
  formula: (b_eff - b_w) / (2 * b_eff)

- id: members.H_flange
  title: {en: Force that enters one side of the flange over the fan's length, de: Schubkraft je Flanschseite auf die Fächerlänge, fr: Force transmise à un côté de la table sur la longueur de l'éventail, it: Forza trasmessa a un lato dell'ala sulla lunghezza del ventaglio}
  defines: H_flange
  unit: kN
  safe: higher
  formula: V_fan * l_fan / z_p * flange_share

- id: members.T_d_flange
  title: {en: Transverse tension over the fan's length, de: Querzugkraft auf die Fächerlänge, fr: Traction transversale sur la longueur de l'éventail, it: Trazione trasversale sulla lunghezza del ventaglio}
  defines: T_d_flange
  unit: kN
  safe: higher
  formula: H_flange * tan_alpha_f

- id: members.flange_top_used
  title: {en: Share of the top bars that bending uses, de: Ausnutzung der oberen Bewehrung durch Querbiegung, fr: Part des barres supérieures utilisée par la flexion, it: Quota delle barre superiori usata dalla flessione}
  defines: flange_top_used
  unit: "%"
  safe: higher
  formula: (max(m_d_flange - m_Rd_flange_bottom, 0) if flange_support == "continuous" else m_d_flange) / m_Rd_flange_top

- id: members.T_Rd_flange
  title: {en: Force left in the top bars over the fan's length, de: Verbleibende Kraft der oberen Bewehrung auf die Fächerlänge, fr: Force restante des barres supérieures sur la longueur de l'éventail, it: Forza residua delle barre superiori sulla lunghezza del ventaglio}
  defines: T_Rd_flange
  unit: kN
  safe: lower
  formula: max(1 - flange_top_used, 0) * n_flange_top * l_fan

- section: {clause: SIA 262, source: "Übung 1, b)", evidence: interpreted, when: {check: prestressed_member, t_beam: yes}}

- id: members.H_flange_max
  title: {en: Force that enters one side of the flange with the deviation forces, de: Schubkraft je Flanschseite mit Umlenkkräften, fr: Force transmise à un côté de la table avec les forces de déviation, it: Forza trasmessa a un lato dell'ala con le forze di deviazione}
  defines: H_flange_max
  unit: kN
  safe: higher
  formula: V_fan_max * l_fan / z_p * flange_share

- id: members.flange_connection_deviation
  title: {en: Shear connection with the deviation forces over the fan, de: Schubanschluss mit den Umlenkkräften im Fächer, fr: Liaison de la table avec les forces de déviation dans l'éventail, it: Collegamento dell'ala con le forze di deviazione nel ventaglio}
  requires: H_flange_max * tan_alpha_f <= T_Rd_flange
  otherwise: open
  utilisation: true
  guards: members.flange_connection
  hint:
    en: Add top bars, or show a stress field that includes the deviation forces.
    de: Die obere Bewehrung verstärken oder ein Spannungsfeld mit den Umlenkkräften nachweisen.
    fr: Renforcer les barres supérieures, ou justifier un champ de contraintes avec les forces de déviation.
    it: Rinforzare le barre superiori, o dimostrare un campo di tensioni con le forze di deviazione.

- id: members.flange_angle
  title:
    en: Inclination of the flange's compression field
    de: Neigung des Druckfelds der Flanschplatte
    fr: Inclinaison du champ de compression de la table
    it: Inclinazione del campo di compressione dell'ala
  when: {tan_alpha_f: given}
  requires: tan_alpha_f >= 0.5
  otherwise: open
  guards: [members.flange_connection, members.flange_connection_deviation]
  hint:
    en: The source goes no flatter than 0.5. Confirm the limit in the code.
    de: Die Quelle geht nicht unter 0.5. Die Grenze in der Norm bestätigen.
    fr: La source ne descend pas sous 0.5. Confirmer la limite dans la norme.
    it: La fonte non scende sotto 0.5. Confermare il limite nella norma.

- id: members.sigma_flange
  title: {en: Stress in the flange's compression field, de: Spannung im Druckfeld der Flanschplatte, fr: Contrainte dans le champ de compression de la table, it: Tensione nel campo compresso dell'ala}
  source: equilibrium of the stress field
  defines: sigma_flange
  unit: N/mm2
  safe: higher
  formula: H_flange_max * (tan_alpha_f + 1 / tan_alpha_f) / (h_f * l_fan)

- id: members.flange_crushing
  title: {en: Crushing of the flange, de: Druckfeld in der Flanschplatte, fr: Écrasement de la table, it: Schiacciamento dell'ala}
  source: equilibrium of the stress field
  requires: sigma_flange <= k_c * f_cd
  utilisation: true

# As for a slab, with the top bars at yield.
- id: members.v_Rd_flange
  title: {en: Shear resistance of the flange, de: Querkraftwiderstand der Flanschplatte, fr: Résistance de la table à l'effort tranchant, it: Resistenza a taglio dell'ala}
  source: other public material
  evidence: second-hand
  defines: v_Rd_flange
  unit: kN/m
  safe: lower
  formula: tau_cd * d_flange_top / (1 + f_sd / E_s * d_flange_top / mm * k_g)

- id: members.flange_shear
  title: {en: Transverse shear of the flange, de: Querkraft der Flanschplatte, fr: Effort tranchant transversal de la table, it: Taglio trasversale dell'ala}
  requires: v_d_flange <= v_Rd_flange
  utilisation: true

- id: members.input.flange_covers
  requires: c_top + c_bottom < h_f
  otherwise: error
  asks: h_f
  hint:
    en: The two covers together are as thick as the flange. Check them and h_f.
    de: Die beiden Überdeckungen sind zusammen so dick wie die Flanschplatte. Beide und h_f prüfen.
    fr: Les deux enrobages sont ensemble aussi épais que la table. Les vérifier, ainsi que h_f.
    it: I due copriferri insieme sono spessi quanto l'ala. Controllare entrambi e h_f.
