# A row holds one layer of a bay's bars, at the place where it is most utilised.
- section: {clause: "SIA 262:2025 4.3.2.6", source: other public material, evidence: second-hand, when: {check: part}}

- id: spans.m_d_<face>_<i>
  for:
    - {face: bottom, i: x, en: at the bottom, de: unten, fr: en bas, it: in basso}
    - {face: bottom, i: y, en: at the bottom, de: unten, fr: en bas, it: in basso}
    - {face: top, i: x, en: at the top, de: oben, fr: en haut, it: in alto}
    - {face: top, i: y, en: at the top, de: oben, fr: en haut, it: in alto}
  title: {en: Greatest design moment <en> in <i>, de: Grösstes Bemessungsmoment <de> in <i>, fr: Plus grand moment de dimensionnement <fr> selon <i>, it: Momento di dimensionamento massimo <it> in <i>}
  when: {part_check: bending, bar_layer: <face>_<i>}
  defines: m_d_<face>_<i>
  unit: kNm/m
  safe: higher
  report: true
  formula: m_d_greatest

- section: {clause: "SIA 262:2025 4.3.2.6", source: Kolloquium 4, evidence: second-hand, when: {check: part}}

- id: spans.x
  title: {en: Depth of the compression zone, de: Druckzonenhöhe, fr: Hauteur de la zone comprimée, it: Altezza della zona compressa}
  defines: x_u_part
  unit: mm
  safe: higher
  formula: a_s_part * f_sd / (0.85 * f_cd)

# Bars count only as far as they yield before the concrete crushes.
- id: spans.n_Rd
  title: {en: Force in the bars, de: Zugkraft der Bewehrung, fr: Force dans les barres, it: Forza nelle barre}
  defines: n_Rd_part
  unit: kN/m
  safe: lower
  formula: min(a_s_part * f_sd, 0.85 * f_cd * d_part * eps_cu / (eps_cu + f_sd / E_s))

- id: spans.m_Rd
  defines: m_Rd_part
  formula: n_Rd_part * (d_part - n_Rd_part / (2 * f_cd))

- id: spans.a_s_needed
  when: {part_check: [bending, transverse, supports]}
  defines: a_s_needed
  report: true
  formula: f_cd / f_sd * (d_part - sqrt(max(d_part ** 2 - 2 * m_d / f_cd, 0)))

- section: {clause: SIA 262 4.1.4.2.5, source: other public material, evidence: second-hand, when: {check: part}}

- id: spans.x_max
  title: {en: Greatest depth of the compression zone, de: Grösste Druckzonenhöhe, fr: Hauteur maximale de la zone comprimée, it: Altezza massima della zona compressa}
  defines: x_u_max
  unit: mm
  safe: lower
  formula: 0.5 * d_part * 435 * MPa / f_sd

# This only picks the places at which the limit is checked.
- id: spans.may_be_brittle
  defines: may_be_brittle
  formula: x_u_part > 0.95 * x_u_max

- id: spans.k_redistribution
  evidence: interpreted
  defines: k_redistribution
  formula: 1.25 if x_u_part <= 0.35 * d_part * 435 * MPa / f_sd and not (given(steel) and steel == "B500A") else 1

- section: {clause: "SIA 262:2025 4.3.2.6", source: statics, evidence: interpreted, when: {check: part}}

# A face needs no bars where the lower design value of the tensile strength holds. The bars alone must still carry the
# bay's whole moment.
- id: spans.m_uncracked
  defines: m_uncracked
  formula: 0.7 * m_cr / gamma_c

- section: {clause: "SIA 262:2025 4.3.2.6", source: statics, evidence: interpreted, when: {check: part, part_check: bending, bars_given: yes}}

- id: spans.m_carried
  title: {en: Bending resistance, de: Biegewiderstand, fr: Résistance à la flexion, it: Resistenza a flessione}
  defines: m_Rd_slab
  unit: kNm/m
  safe: lower
  formula: max(m_Rd_part, m_uncracked) if bars_missing else m_Rd_part

- id: spans.redistributes
  title: {en: The excess can be redistributed, de: Der Überschuss lässt sich umlagern, fr: L'excédent peut être redistribué, it: L'eccedenza può essere ridistribuita}
  defines: redistributes
  formula: >
    given(whole_moment_ratio) and whole_moment_ratio <= 1 and m_d > m_Rd_slab and m_d <= k_redistribution * m_Rd_part

- id: spans.bending
  title: {en: Bending of the slab, de: Biegung der Platte, fr: Flexion de la dalle, it: Flessione della soletta}
  when: {redistributes: no}
  requires: m_d <= m_Rd_slab
  utilisation: true
  subject: place_in_part
  hint:
    en: The bars do not carry the moment here, even with redistribution. Add bars, or show how else the load is carried.
    de: Die Bewehrung trägt das Moment hier auch mit Umlagerung nicht. Bewehrung zulegen oder zeigen, wie die Last sonst abgetragen wird.
    fr: L'armature ne reprend pas le moment ici, même avec redistribution. Ajouter des barres, ou montrer comment la charge est reprise autrement.
    it: L'armatura qui non porta il momento, nemmeno con ridistribuzione. Aggiungere barre o mostrare come il carico è portato altrimenti.

- id: spans.m_redistributed
  title: {en: Elastic moment that redistribution allows, de: "Elastisches Moment, das die Umlagerung zulässt", fr: Moment élastique admis par la redistribution, it: Momento elastico ammesso dalla ridistribuzione}
  clause: SIA 262 4.1.4.2.5
  defines: m_d_max
  unit: kNm/m
  safe: lower
  formula: k_redistribution * m_Rd_part
  assumes:
    en: The slab relies on redistribution. An elastic moment exceeds the resistance, but the span and its supports together carry the bay's whole moment.
    de: Die Platte ist auf Umlagerung angewiesen. Ein elastisches Moment übersteigt den Widerstand, doch Feld und Auflager tragen zusammen das Gesamtmoment.
    fr: La dalle compte sur une redistribution. Un moment élastique dépasse la résistance, mais la travée et ses appuis reprennent ensemble le moment total.
    it: La soletta conta sulla ridistribuzione. Un momento elastico supera la resistenza, ma campata e appoggi portano insieme il momento totale.

- id: spans.redistribution
  title: {en: Bending with redistribution, de: Biegung mit Umlagerung, fr: Flexion avec redistribution, it: Flessione con ridistribuzione}
  clause: SIA 262 4.1.4.2.5
  when: {redistributes: yes}
  requires: max(m_d / m_d_max, whole_moment_ratio) <= 1
  utilisation: true
  subject: place_in_part

- id: spans.whole_moment
  title: {en: Whole moment of the bay, de: Gesamtmoment des Felds, fr: Moment total du panneau, it: Momento totale del campo}
  when: {whole_moment_decides: given}
  requires: whole_moment_ratio <= 1
  strength: true
  subject: place_in_part
  hint:
    en: The bars in the span and over its supports together do not carry the load. Add bars.
    de: Die Bewehrung im Feld und über den Auflagern trägt die Last zusammen nicht. Bewehrung zulegen.
    fr: L'armature en travée et sur appuis ne reprend pas la charge. Ajouter des barres.
    it: L'armatura in campata e sugli appoggi insieme non porta il carico. Aggiungere barre.

- id: spans.bars_work
  title: {en: The concrete needs these bars, de: Der Beton braucht diese Stäbe, fr: Le béton a besoin de ces barres, it: Il calcestruzzo ha bisogno di queste barre}
  defines: bars_work
  formula: not bars_missing and (are_main_bars or m_d > m_uncracked) and (m_d <= m_Rd_slab or redistributes)

- id: spans.least_bars
  title: {en: Bending resistance against the cracking moment, de: Biegewiderstand gegenüber dem Rissmoment, fr: Résistance à la flexion par rapport au moment de fissuration, it: Resistenza a flessione rispetto al momento di fessurazione}
  clause: SIA 262
  source: plane sections
  when: {bars_work: yes}
  requires: m_Rd_part >= m_cr
  otherwise: warn
  subject: place_in_part
  hint:
    en: The bars yield as soon as the slab cracks. Add bars.
    de: Die Bewehrung fliesst, sobald die Platte reisst. Bewehrung zulegen.
    fr: L'armature plastifie dès que la dalle se fissure. Ajouter des barres.
    it: L'armatura snerva appena la soletta si fessura. Aggiungere barre.

- section: {clause: SIA 262 4.1.4.2.5, source: other public material, evidence: second-hand, when: {check: part, part_check: ductility}}

# The ends of extra bars, which overlap where the moment is small, form no hinge.
- id: spans.must_yield
  title: {en: The bars may have to yield here, de: Die Stäbe müssen hier unter Umständen fliessen, fr: Les barres peuvent devoir plastifier ici, it: Le barre qui possono dover snervare}
  evidence: interpreted
  defines: must_yield
  formula: are_main_bars or m_d > 0.5 * m_Rd_part

- id: spans.ductility
  title: {en: Depth of the compression zone, de: Druckzonenhöhe, fr: Hauteur de la zone comprimée, it: Altezza della zona compressa}
  when: {must_yield: yes}
  requires: x_u_part <= x_u_max
  subject: place_in_part
  hint:
    en: With so many bars the slab breaks without warning. Make it thicker, or verify it with its bars in compression.
    de: Mit so viel Bewehrung bricht die Platte ohne Vorankündigung. Sie dicker ausführen oder mit der Druckbewehrung nachweisen.
    fr: Avec tant d'armature, la dalle rompt sans prévenir. L'épaissir, ou la vérifier avec son armature comprimée.
    it: Con tanta armatura la soletta si rompe senza preavviso. Aumentare lo spessore o verificarla con l'armatura compressa.

# The slab's check leaves a support strip to its support. With the plan's bars and our moments, it can fail there too.
- section: {clause: "SIA 262:2025 4.3.2.6", source: statics, evidence: interpreted, when: {check: punching, V_d_plate: given, level: 3}}

- id: spans.strip_<face>_<i>
  for: [{face: top, i: x, slab: flat}, {face: top, i: y, slab: flat}, {face: bottom, i: x, slab: raft}, {face: bottom, i: y, slab: raft}]
  title: {en: Bending of the support strip in <i> with redistribution, de: Biegung des Stützstreifens in <i> mit Umlagerung, fr: Flexion de la bande d'appui en <i> avec redistribution, it: Flessione della striscia d'appoggio in <i> con ridistribuzione}
  when: {slab: <slab>, <face>_<i>_plan: given, m_sd_from_plate: yes, redistribution: "no"}
  requires: m_sd_<i>_d <= 1.25 * m_Rd_<i>
  hint:
    en: The bars do not carry the moment here, even with redistribution. Add bars, or show how else the load is carried.
    de: Die Bewehrung trägt das Moment hier auch mit Umlagerung nicht. Bewehrung ergänzen oder einen anderen Lastabtrag nachweisen.
    fr: L'armature ne reprend pas le moment ici, même avec redistribution. Ajouter des barres, ou démontrer un autre cheminement de la charge.
    it: L'armatura qui non porta il momento, nemmeno con la ridistribuzione. Aggiungere barre, o dimostrare un altro percorso del carico.

- section: {}

- notice: spans.without_bars
  when: {check: part, part_check: bending, bars_given: no}
  title: {en: Bending between the supports is not checked, de: Die Biegung zwischen den Auflagern ist nicht geprüft, fr: La flexion entre les appuis n'est pas vérifiée, it: La flessione tra gli appoggi non è verificata}
  text:
    en: The floor's plan gives no bars. The report shows the bars needed.
    de: Der Plan des Geschosses gibt keine Bewehrung an. Der Bericht zeigt die erforderliche Bewehrung.
    fr: Le plan de l'étage ne donne pas d'armature. Le rapport montre l'armature nécessaire.
    it: La pianta del piano non indica l'armatura. Il rapporto mostra l'armatura necessaria.
