# One-way shear without shear reinforcement, along walls, beams, changes of depth, line loads and ducts.
- section: {clause: SIA 262 4.3.3.2 (36), source: Kolloquium 4, evidence: second-hand, when: {check: part, part_check: shear}}

- id: spans.eps_v_along
  title: {en: Strain of the bars, de: Dehnung der Bewehrung, fr: Allongement de l'armature, it: Deformazione dell'armatura}
  defines: eps_s_part
  unit: ‰
  safe: higher
  formula: >
    f_sd / E_s * (1 if not bars_given else 1.5 if yields_at_face else min(m_d / m_Rd_part, 1))

- id: spans.eps_v
  title: {en: Strain that counts for the shear, de: Massgebende Dehnung für die Querkraft, fr: Allongement déterminant pour l'effort tranchant, it: Deformazione determinante per il taglio}
  source: other public material
  defines: eps_v_part
  unit: ‰
  safe: higher
  formula: >
    eps_s_part * (1.5 if bars_given and bars_end else 1) / (sin(angle_to_bars) ** 4 + cos(angle_to_bars) ** 4)

- id: spans.k_d
  title: {en: Factor for one-way shear, de: Beiwert für die Querkraft, fr: Coefficient pour l'effort tranchant, it: Coefficiente per il taglio}
  defines: k_d_part
  unit: ""
  range: [0.01, 1]
  safe: lower
  formula: 1 / (1 + eps_v_part * (d_part / mm) * k_g)

- section: {clause: SIA 262 4.3.3.2 (35), source: Kolloquium 4, evidence: second-hand, when: {check: part, part_check: shear}}

- id: spans.d_v
  title: {en: Depth that carries shear, de: Querkraftwirksame Höhe, fr: Hauteur utile à l'effort tranchant, it: Altezza efficace a taglio}
  source: other public material
  defines: d_v_part
  unit: mm
  safe: lower
  formula: >
    max(d_part - duct_share * duct_part, d_part / 100) if given(duct_part) and duct_part > d_part / 6 else d_part

- id: spans.v_Rd
  defines: v_Rd
  formula: k_d_part * tau_cd * d_v_part

- section: {clause: SIA 262 4.3.3.2 (35), source: statics, evidence: interpreted, when: {check: part, part_check: shear}}

- id: spans.v_Rd_best
  title: {en: Resistance with the most favourable bars, de: Widerstand mit der günstigsten Bewehrung, fr: Résistance avec l'armature la plus favorable, it: Resistenza con l'armatura più favorevole}
  defines: v_Rd_best
  unit: kN/m
  formula: tau_cd * (d_v_part + 15 * mm)

- symbol: shear_rests_on
  title: {en: What decides the shear, de: Was die Querkraft entscheidet, fr: Ce qui décide de l'effort tranchant, it: Ciò che decide il taglio}
  choices: [slab, bars, near_loads]

- id: spans.shear_rests_on
  defines: shear_rests_on
  formula: >
    "slab" if v_d <= v_Rd else "near_loads" if v_d_far <= v_Rd
    else "bars" if not bars_given and v_d_far <= v_Rd_best else "slab"

- id: spans.shear
  title: {en: One-way shear of the slab, de: Querkraft der Platte, fr: Effort tranchant de la dalle, it: Taglio della soletta}
  source: Kolloquium 4
  evidence: second-hand
  when: {shear_rests_on: slab}
  requires: v_d <= v_Rd
  utilisation: true
  comes_first: true
  subject: place_in_part
  hint:
    en: Without shear reinforcement the slab does not carry the shear here. Make it thicker, or add stirrups and verify them.
    de: Ohne Querkraftbewehrung trägt die Platte die Querkraft hier nicht. Sie dicker ausführen oder Bügel einlegen und nachweisen.
    fr: Sans armature d'effort tranchant, la dalle ne reprend pas l'effort ici. L'épaissir, ou ajouter des étriers et les vérifier.
    it: Senza armatura a taglio la soletta qui non porta il taglio. Aumentare lo spessore, o aggiungere staffe e verificarle.

- id: spans.shear_bars_unknown
  title: {en: One-way shear with unknown bars, de: Querkraft bei unbekannter Bewehrung, fr: Effort tranchant avec une armature inconnue, it: Taglio con armatura ignota}
  when: {shear_rests_on: bars}
  requires: v_d <= v_Rd
  utilisation: true
  otherwise: open
  subject: place_in_part
  hint:
    en: The slab carries this shear only if its bars stay well below their yield strain. Show the bars at this place.
    de: Die Platte trägt diese Querkraft nur, wenn ihre Bewehrung deutlich unter der Fliessdehnung bleibt. Die Bewehrung an dieser Stelle angeben.
    fr: La dalle ne reprend cet effort que si son armature reste bien en deçà de l'écoulement. Indiquer l'armature à cet endroit.
    it: La soletta porta questo taglio solo se l'armatura resta ben sotto lo snervamento. Indicare l'armatura in questo punto.

- id: spans.shear_near_loads
  title: {en: One-way shear from loads near the support, de: Querkraft aus auflagernahen Lasten, fr: Effort tranchant dû aux charges proches de l'appui, it: Taglio da carichi vicini all'appoggio}
  when: {shear_rests_on: near_loads}
  requires: v_d <= v_Rd
  utilisation: true
  otherwise: open
  subject: place_in_part
  hint:
    en: Only loads within 2·d of a support cause the excess, and their relief is not counted. Verify that they reach the support directly.
    de: Nur Lasten innerhalb von 2·d eines Auflagers verursachen die Überschreitung, und ihre Abminderung ist nicht berücksichtigt. Ihre direkte Abstützung nachweisen.
    fr: Seules des charges à moins de 2·d d'un appui causent le dépassement, et leur réduction n'est pas comptée. Vérifier leur appui direct.
    it: Solo carichi entro 2·d da un appoggio causano il superamento, e la loro riduzione non è considerata. Verificare il loro appoggio diretto.

- id: spans.duct_size
  title: {en: Size of a duct in the section, de: Grösse einer Leitung im Schnitt, fr: Taille d'une conduite dans la section, it: Dimensione di una condotta nella sezione}
  when: {duct_unsized: given}
  requires: v_d <= v_Rd * (1 - duct_share / 2) or v_d > v_Rd
  otherwise: open
  subject: place_in_part
  hint:
    en: A duct of half the depth would leave too little resistance. State its diameter.
    de: Eine Leitung von halber Höhe liesse zu wenig Widerstand. Ihren Durchmesser angeben.
    fr: Une conduite de la moitié de la hauteur laisserait trop peu de résistance. Indiquer son diamètre.
    it: Una condotta alta la metà lascerebbe troppo poca resistenza. Indicarne il diametro.

- id: spans.levels_joined
  title: {en: Shear between two levels, de: Querkraft zwischen zwei Ebenen, fr: Effort tranchant entre deux niveaux, it: Taglio tra due livelli}
  clause: Lips and Kenel 2.13
  when: {h_in_common: given}
  requires: step_joined or v_d <= v_Rd * (h_in_common - (h - d_part)) / d_part or v_d > v_Rd
  otherwise: open
  asks: step_joined
  subject: place_in_part
  hint:
    en: The depth that the two slabs share does not carry the shear. Show the web that joins them, with its stirrups.
    de: Die gemeinsame Höhe der beiden Platten trägt die Querkraft nicht. Den verbindenden Steg mit seinen Bügeln angeben.
    fr: La hauteur commune aux deux dalles ne reprend pas l'effort tranchant. Indiquer l'âme qui les relie, avec ses étriers.
    it: L'altezza comune alle due solette non porta il taglio. Indicare l'anima che le unisce, con le sue staffe.

- section: {clause: Lips and Kenel 2.13, source: statics, evidence: interpreted, when: {check: part, part_check: joint}}

- id: spans.levels_bending
  title: {en: Bending between two levels, de: Biegung zwischen zwei Ebenen, fr: Flexion entre deux niveaux, it: Flessione tra due livelli}
  requires: >
    step_joined or m_d <= max(m_Rd_part * (h_in_common - (h - d_part)) / d_part, m_uncracked * (h_in_common / h) ** 2)
  otherwise: open
  asks: step_joined
  subject: place_in_part
  hint:
    en: The depth that the two slabs share does not carry the moment. Show the web that joins them, with its bars.
    de: Die gemeinsame Höhe der beiden Platten trägt das Moment nicht. Den verbindenden Steg mit seiner Bewehrung angeben.
    fr: La hauteur commune aux deux dalles ne reprend pas le moment. Indiquer l'âme qui les relie, avec son armature.
    it: L'altezza comune alle due solette non porta il momento. Indicare l'anima che le unisce, con la sua armatura.
