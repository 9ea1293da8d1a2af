- section: {group: member, clause: SIA 262, source: "Übung 1, a), b)", evidence: published, when: {check: prestressed_member}}

- id: members.bending
  title: {en: Bending at midspan, de: Biegetragsicherheit in Feldmitte, fr: Flexion à mi-travée, it: Flessione in mezzeria}
  requires: M_d <= M_Rd
  utilisation: true

- id: members.M_d
  title: {en: Design moment at midspan, de: Bemessungsmoment in Feldmitte, fr: Moment de calcul à mi-travée, it: Momento di calcolo in mezzeria}
  defines: M_d
  unit: kNm
  safe: higher
  formula: q_d_member * span ** 2 / 8

- id: members.F_p_yield
  title: {en: Yield force of the tendons, de: Fliesskraft der Spannglieder, fr: Force d'écoulement des câbles, it: Forza di snervamento dei cavi}
  defines: F_p_yield
  unit: kN
  safe: lower
  formula: A_p * f_pd

- id: members.block_in_web
  title: {en: The compression block reaches into the web, de: Der Druckblock reicht in den Steg, fr: Le bloc comprimé atteint l'âme, it: Il blocco compresso raggiunge l'anima}
  evidence: interpreted
  defines: block_in_web
  formula: t_beam and F_p_yield > b_eff * h_f * f_cd

- id: members.x_block
  title: {en: Depth of the compression block, de: Höhe des Druckblocks, fr: Hauteur du bloc comprimé, it: Altezza del blocco compresso}
  defines: x_block
  unit: mm
  safe: higher
  formula: h_f + (F_p_yield / f_cd - b_eff * h_f) / b_w if block_in_web else F_p_yield / (b_eff * f_cd)

- id: members.z_p
  when: {check: [prestressed_member, beam]}
  title: {en: Lever arm at midspan, de: Hebelarm der inneren Kräfte in Feldmitte, fr: Bras de levier à mi-travée, it: Braccio di leva in mezzeria}
  defines: z_p
  unit: mm
  safe: lower
  formula: d_p - (((b_eff - b_w) * h_f ** 2 + b_w * x_block ** 2) * f_cd / (2 * F_p_yield) if block_in_web else x_block / 2)
  valid: x_block < d_p
  hint:
    en: The compression block would reach down to the tendon. The section is too small for this much steel.
    de: Der Druckblock würde bis zum Spannglied reichen. Der Querschnitt ist für so viel Stahl zu klein.
    fr: Le bloc comprimé descendrait jusqu'au câble. La section est trop petite pour autant d'acier.
    it: Il blocco compresso scenderebbe fino al cavo. La sezione è troppo piccola per tanto acciaio.

- id: members.M_Rd
  title: {en: Bending resistance at midspan, de: Biegewiderstand in Feldmitte, fr: Résistance à la flexion à mi-travée, it: Resistenza a flessione in mezzeria}
  defines: M_Rd
  unit: kNm
  safe: lower
  formula: F_p_yield * z_p

- id: members.member_section
  title: {en: "Section at midspan, with the compression block (mm)", de: Querschnitt in Feldmitte mit Druckblock (mm), fr: "Section à mi-travée, avec le bloc comprimé (mm)", it: "Sezione in mezzeria, con il blocco compresso (mm)"}
  defines: member_section
  report: true
  formula: member_outline(width, h, d_p, b_eff, min(x_block, h), h_f if t_beam else none, b_w if t_beam else none)

- section: {clause: SIA 262, source: plane sections, evidence: interpreted, when: {check: prestressed_member}}

- id: members.E_p
  title: {en: Modulus of the tendons, de: Elastizitätsmodul des Spannstahls, fr: Module d'élasticité des câbles, it: Modulo elastico dei cavi}
  source: other public material
  evidence: second-hand
  defines: E_p
  unit: N/mm2
  range: [150 GPa, 250 GPa]
  safe: lower
  formula: 195000 * MPa

- id: members.eps_c2d
  source: Lips and Kenel, eq. 67
  when: {recycled: [none, RC-C25, RC-C50]}
  defines: eps_c2d
  formula: eps_cu

- id: members.x_neutral
  title: {en: Depth of the neutral axis, de: Druckzonenhöhe, fr: Profondeur de l'axe neutre, it: Profondità dell'asse neutro}
  source: Kolloquium 5, p. 4
  evidence: published
  defines: x_neutral
  unit: mm
  safe: higher
  formula: x_block / 0.85

# The strain that decompresses the concrete at the tendon is left out, which is safe.
- id: members.eps_p
  title: {en: Strain of the tendon at failure, de: Dehnung des Spannglieds im Bruchzustand, fr: Allongement du câble à la rupture, it: Deformazione del cavo a rottura}
  defines: eps_p
  unit: ‰
  signed: true
  safe: lower
  formula: P_inf / (A_p * E_p) + eps_c2d * (d_p - x_neutral) / x_neutral

- id: members.tendon_yields
  title:
    en: Yielding of the tendon
    de: Fliessen des Spannglieds
    fr: Écoulement du câble
    it: Snervamento del cavo
  requires: eps_p >= f_pd / E_p
  otherwise: open
  guards: members.bending
  hint:
    en: M_Rd is too high, and the failure would be brittle. Enlarge the compression zone or use less steel.
    de: M_Rd ist zu hoch, und der Bruch wäre spröd. Die Druckzone verstärken oder weniger Stahl verwenden.
    fr: M_Rd est trop élevé et la rupture serait fragile. Renforcer la zone comprimée ou réduire l'acier.
    it: M_Rd è troppo alto e la rottura sarebbe fragile. Rinforzare la zona compressa o ridurre l'acciaio.

# Moment and lever arm are both parabolas, so midspan and the supports decide for the whole span.
- id: members.anchor_depth
  title:
    en: Lever arm of the tendon at the supports
    de: Hebelarm des Spannglieds bei den Auflagern
    fr: Bras de levier du câble aux appuis
    it: Braccio di leva del cavo agli appoggi
  requires: sag <= z_p
  otherwise: open
  guards: members.bending
  hint:
    en: The anchors lie above the centre of the compression block, so midspan may not govern. Lower them.
    de: Die Verankerungen liegen über dem Schwerpunkt des Druckblocks; die Feldmitte ist womöglich nicht massgebend. Die Verankerungen tiefer legen.
    fr: Les ancrages sont au-dessus du centre du bloc comprimé ; la mi-travée peut ne pas être déterminante. Les abaisser.
    it: Gli ancoraggi stanno sopra il centro del blocco compresso; la mezzeria può non essere determinante. Abbassarli.
