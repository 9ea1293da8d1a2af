# A footing is statically determinate: each overhang is a cantilever under the soil pressure, over the full width.
- section: {group: declarations}

- fact: footing_shear
  title: {en: One-way shear of the footing, de: Querkraftnachweis des Fundaments, fr: Effort tranchant de la semelle, it: Taglio del plinto}
  help:
    en: "'verified' means shown separately, with shear reinforcement or with the relief for loads near the support."
    de: "'verified' heisst separat nachgewiesen, mit Querkraftbewehrung oder mit der Abminderung auflagernaher Lasten."
    fr: "'verified' signifie vérifié séparément, avec une armature d'effort tranchant ou la réduction des charges proches de l'appui."
    it: "'verified' significa verificato a parte, con armatura a taglio o con la riduzione dei carichi vicini all'appoggio."
  choices: [verified]
  declaration: true

- harmless: [footing_shear]

- section: {clause: SIA 262, source: statics, evidence: interpreted, when: {check: punching, slab: footing, footing_stands: yes}}

# A round or oval column counts as the rectangle of the same area and proportions.
- id: sia262.a_face_<i>
  for: directions
  title: {en: Distance to the support's face in <i>, de: Abstand des Stützenrands in <i>, fr: Distance au nu de l'appui en <i>, it: Distanza dal filo dell'appoggio in <i>}
  defines: a_face_<i>
  unit: mm
  safe: lower
  formula: >
    diameter * sqrt(pi) / 4 if support == "circle"
    else support_<i> / 2 * sqrt(1 - (1 - pi / 4) * min(a_x, a_y) / max(a_x, a_y)) if support == "oval"
    else support_<i> / 2
  valid: not (turned or wall_drawn or support == "polygon") or is_plain(bearing)
  asks: [a_face_x, a_face_y]
  hint:
    en: The faces of this support do not lie along the footing's sides. Give the distance from its axis to the section for bending.
    de: Die Kanten dieses Auflagers verlaufen nicht parallel zum Fundament. Den Abstand von der Achse zum Biegeschnitt angeben.
    fr: Les faces de cet appui ne sont pas parallèles aux côtés de la semelle. Donner la distance de son axe à la section de flexion.
    it: Le facce di questo appoggio non sono parallele ai lati del plinto. Indicare la distanza dall'asse alla sezione per la flessione.

- id: sia262.m_face_<side>
  for: sides
  title: {en: "Moment at the face, <side>", de: "Moment am Stützenrand, <de>", fr: "Moment au nu de l'appui, <fr>", it: "Momento al filo dell'appoggio, <it>"}
  defines: m_face_<side>
  unit: kNm/m
  safe: higher
  formula: >
    V_Ed * moment_beyond(pressure, "<side>", distance=a_face_<i>)
    / (L_F_<j> - (width_of_openings(plan, "<side>", start=a_face_<i>, end=a_face_<i> + d_v_<i>) if given(openings) else 0))

- id: sia262.m_face_<i>
  for: directions
  title: {en: Moment at the face in <i>, de: Moment am Stützenrand in <i>, fr: Moment au nu de l'appui en <i>, it: Momento al filo dell'appoggio in <i>}
  defines: m_face_<i>
  unit: kNm/m
  safe: higher
  formula: max(m_face_<plus>, m_face_<minus>)

- id: sia262.m_sd_<i>_footing
  for: directions
  clause: SIA 262 4.3.6.4.7
  replaces: sia262.m_sd_<i>
  formula: max(replaced, m_face_<i> * V / V_Ed)

- id: sia262.footing_bending_<i>
  for: directions
  title: {en: Bending of the footing in <i>, de: Biegung des Fundaments in <i>, fr: Flexion de la semelle en <i>, it: Flessione del plinto in <i>}
  requires: m_face_<i> <= m_Rd_<i>
  strength: true
  hint:
    en: A footing cannot redistribute this moment. Add bottom bars, or make it thicker.
    de: Ein Fundament kann dieses Moment nicht umlagern. Die untere Bewehrung verstärken oder das Fundament dicker ausführen.
    fr: Une semelle ne peut pas redistribuer ce moment. Renforcer l'armature inférieure ou l'épaissir.
    it: Un plinto non può ridistribuire questo momento. Rinforzare l'armatura inferiore o aumentare lo spessore.

# Statics bounds the values of level 3 too: the strip takes at least the mean moment, and that reaches the edge.
- id: sia262.footing_m_sd_<i>
  for: directions
  title: {en: Strip moment in <i> against the footing's statics, de: Streifenmoment in <i> gegenüber der Statik des Fundaments, fr: Moment de bande en <i> face à la statique de la semelle, it: Momento di striscia in <i> rispetto alla statica del plinto}
  clause: SIA 262 4.3.6.4
  when: {level: 3}
  requires: m_sd_<i>_d >= m_face_<i>
  cautious:
    m_sd_<plus>: m_face_<i> * V_d / V_Ed
    m_sd_<minus>: m_face_<i> * V_d / V_Ed
  otherwise: open
  asks: [m_sd_<plus>, m_sd_<minus>]
  hint:
    en: The soil pressure causes more than this, even as a mean over the whole width. Check the strip moments, or use level 2.
    de: Die Bodenpressung erzeugt mehr, schon im Mittel über die ganze Breite. Die Streifenmomente prüfen, oder Stufe 2 verwenden.
    fr: La pression du sol produit un moment plus grand, même en moyenne sur toute la largeur. Contrôler les moments de bande, ou utiliser le niveau 2.
    it: La pressione del terreno causa di più, anche in media su tutta la larghezza. Controllare i momenti di striscia, o usare il livello 2.

- id: sia262.footing_r_s_<i>
  for: directions
  title: {en: Distance to zero moment in <i> on the footing, de: Abstand des Momentennullpunkts in <i> im Fundament, fr: Distance au point de moment nul en <i> dans la semelle, it: Distanza dal punto di momento nullo in <i> nel plinto}
  clause: SIA 262 4.3.6.4
  when: {level: 3}
  requires: r_s_<i> >= a_F_<i>
  cautious: {r_s_<plus>: overhang_<plus> + support_<i> / 2, r_s_<minus>: overhang_<minus> + support_<i> / 2}
  otherwise: open
  asks: [r_s_<plus>, r_s_<minus>]
  hint:
    en: A footing bends one way up to its edge. Measure r_s to the edge, or use level 2.
    de: Im Fundament wechselt das Moment bis zum Rand das Vorzeichen nicht. r_s bis zum Rand messen, oder Stufe 2 verwenden.
    fr: Dans une semelle, le moment garde son signe jusqu'au bord. Mesurer r_s jusqu'au bord, ou utiliser le niveau 2.
    it: In un plinto il momento mantiene il segno fino al bordo. Misurare r_s fino al bordo, o usare il livello 2.

# The outermost bars lie a cover and half a spacing inside the rim, so nine tenths of the width count as all of it.
- id: sia262.footing_bars_narrow_<i>
  for: directions
  title: {en: The bars in <i> leave part of the footing's width free, de: Die Stäbe in <i> decken nicht die ganze Fundamentbreite ab, fr: Les barres en <i> ne couvrent pas toute la largeur de la semelle, it: Le barre in <i> non coprono tutta la larghezza del plinto}
  defines: footing_bars_narrow_<i>
  formula: given(bars_width_<i>) and bars_width_<i> < 0.9 * L_F_<j> and m_face_<i> <= m_Rd_<i>

- id: sia262.footing_bars_width_<i>
  for: directions
  title: {en: Bending of the footing in <i> with the bars of the strip alone, de: Biegung des Fundaments in <i> nur mit den Stäben des Streifens, fr: Flexion de la semelle en <i> avec les seules barres de la bande, it: Flessione del plinto in <i> con le sole barre della striscia}
  when: {footing_bars_narrow_<i>: yes}
  requires: m_face_<i> <= m_Rd_<i> * bars_width_<i> / L_F_<j>
  otherwise: open
  asks: bars_width_<i>
  hint:
    en: The moment needs bars over more of the footing's width. Widen them, or show that the bars beside them suffice.
    de: Das Moment braucht Stäbe über eine grössere Breite. Sie breiter verlegen, oder zeigen, dass die daneben liegenden Stäbe genügen.
    fr: Le moment exige des barres sur une plus grande largeur. Les étendre, ou montrer que les barres voisines suffisent.
    it: Il momento richiede barre su una larghezza maggiore. Estenderle, o mostrare che le barre adiacenti bastano.

- id: sia262.footing_bars_short_<i>
  for: directions
  title: {en: The bars in <i> end before the footing's edge, de: Die Stäbe in <i> enden vor dem Fundamentrand, fr: Les barres en <i> s'arrêtent avant le bord de la semelle, it: Le barre in <i> terminano prima del bordo del plinto}
  defines: footing_bars_short_<i>
  formula: given(anchorage_<i>) and anchorage_<i> < a_F_<i>

- id: sia262.m_end_<i>
  for: directions
  title: {en: Moment where the anchored bars in <i> end, de: Moment am Ende der verankerten Stäbe in <i>, fr: Moment à l'extrémité des barres ancrées en <i>, it: Momento all'estremità delle barre ancorate in <i>}
  defines: m_end_<i>
  unit: kNm/m
  safe: higher
  formula: >
    V_Ed * max(moment_beyond(pressure, "<plus>", distance=anchorage_<i>),
    moment_beyond(pressure, "<minus>", distance=anchorage_<i>)) / L_F_<j>

- id: sia262.footing_bars_end_<i>
  for: directions
  title: {en: Bending of the footing in <i> beyond the anchored bars, de: Biegung des Fundaments in <i> ausserhalb der verankerten Stäbe, fr: Flexion de la semelle en <i> au-delà des barres ancrées, it: Flessione del plinto in <i> oltre le barre ancorate}
  when: {footing_bars_short_<i>: yes}
  requires: m_end_<i> <= m_cr / gamma_c
  otherwise: open
  asks: anchorage_<i>
  hint:
    en: The concrete would crack where the bars are no longer anchored. Take them to the footing's edge.
    de: Der Beton würde dort reissen, wo die Stäbe nicht mehr verankert sind. Sie bis zum Fundamentrand führen.
    fr: Le béton se fissurerait là où les barres ne sont plus ancrées. Les prolonger jusqu'au bord de la semelle.
    it: Il calcestruzzo si fessurerebbe dove le barre non sono più ancorate. Prolungarle fino al bordo del plinto.

- section:
    clause: SIA 262 4.3.3.2 (35)
    source: other public material
    evidence: second-hand
    when: {check: punching, slab: footing, footing_stands: yes}

- id: sia262.d_v_<i>
  for: directions
  title: {en: Depth that carries one-way shear in <i>, de: Schubwirksame Höhe für die Querkraft in <i>, fr: Hauteur efficace pour l'effort tranchant en <i>, it: Altezza efficace per il taglio in <i>}
  evidence: interpreted
  defines: d_v_<i>
  unit: mm
  safe: lower
  formula: d_v if given(d) or given(d_v) else d_<i> - (d - d_v)

- id: sia262.v_d_<side>
  for: sides
  title: {en: "One-way shear, <side>", de: "Querkraft, <de>", fr: "Effort tranchant, <fr>", it: "Taglio, <it>"}
  defines: v_d_<side>
  unit: kN/m
  safe: higher
  report: true
  formula: >
    V_Ed * force_beyond(pressure, "<side>", distance=a_face_<i> + d_v_<i> / 2)
    / (L_F_<j> - (width_of_openings(plan, "<side>", start=a_face_<i>, end=a_face_<i> + d_v_<i>) if given(openings) else 0))

# Prestress earns nothing here, but a tension counts.
- id: sia262.k_d_<side>
  for: sides
  title: {en: "Factor for one-way shear, <side>", de: "Beiwert für die Querkraft, <de>", fr: "Coefficient pour l'effort tranchant, <fr>", it: "Coefficiente per il taglio, <it>"}
  clause: SIA 262 4.3.3.2 (36)
  defines: k_d_<side>
  unit: ""
  range: [0.01, 1]
  safe: lower
  formula: >
    1 / (1 + (f_sd / E_s)
    * ((m_face_<side> - min(m_Dd_<i>, 0)) / (m_Rd_<i> - min(m_Dd_<i>, 0)) if prestressed else m_face_<side> / m_Rd_<i>)
    * ((d if given(d) else d_<i>) / mm) * k_g)

- id: sia262.v_Rd_<side>
  for: sides
  title: {en: "Resistance to one-way shear, <side>", de: "Querkraftwiderstand, <de>", fr: "Résistance à l'effort tranchant, <fr>", it: "Resistenza a taglio, <it>"}
  defines: v_Rd_<side>
  unit: kN/m
  safe: lower
  report: true
  formula: k_d_<side> * tau_cd * d_v_<i>

- id: sia262.footing_shear_<side>
  for: sides
  title: {en: "One-way shear of the footing, <side>", de: "Querkraft im Fundament, <de>", fr: "Effort tranchant de la semelle, <fr>", it: "Taglio del plinto, <it>"}
  requires: given(footing_shear) and footing_shear == "verified" or v_d_<side> <= v_Rd_<side>
  strength: true
  otherwise: open
  asks: footing_shear
  hint:
    en: Neither shear reinforcement nor the relief for loads near the support is counted. Make the footing thicker, or verify the shear separately.
    de: Weder eine Querkraftbewehrung noch die Abminderung auflagernaher Lasten ist angerechnet. Das Fundament dicker ausführen, oder die Querkraft separat nachweisen.
    fr: Ni l'armature d'effort tranchant ni la réduction des charges proches de l'appui ne sont comptées. Épaissir la semelle, ou vérifier l'effort tranchant séparément.
    it: Non sono contate né l'armatura a taglio né la riduzione dei carichi vicini all'appoggio. Aumentare lo spessore, o verificare il taglio a parte.
