# A beam is a T-section. Its web is checked by the rules of the prestressed members, with the plate's forces.
- roles: {stirrups: [stirrups, stirrup_legs], fan: l_fan}

- section: {clause: Statics and materials, source: statics, evidence: interpreted, when: {check: beam, b_beam: given}}

- id: beams.<name>
  for:
    - {name: M_d_bottom, of: M_bottom, unit: kNm, en: Greatest sagging moment, de: Grösstes Feldmoment, fr: Plus grand moment en travée, it: Momento massimo in campata}
    - {name: M_d_top, of: M_top, unit: kNm, en: Greatest hogging moment, de: Grösstes Stützmoment, fr: Plus grand moment sur appui, it: Momento massimo all'appoggio}
    - {name: V_d_web, of: V_web, unit: kN, en: Greatest shear, de: Grösste Querkraft, fr: Plus grand effort tranchant, it: Taglio massimo}
  title: {en: <en>, de: <de>, fr: <fr>, it: <it>}
  defines: <name>
  unit: <unit>
  safe: higher
  report: true
  formula: <of>_plate

- section: {clause: Statics and materials, source: statics, evidence: interpreted, when: {check: beam}}

- id: beams.has_bars
  title: {en: The beam has forces and bars, de: Der Unterzug hat Schnittkräfte und Bewehrung, fr: Le sommier a des efforts et une armature, it: La trave ha sollecitazioni e armatura}
  replaces: members.t_beam
  formula: given(bars_bottom) and given(bars_top) and given(stirrups)

- id: beams.is_checked
  replaces: floors.beam_is_checked
  formula: t_beam or given(beam_utilisation)

# A force that the designer gives, and that is greater than ours, raises the beam's forces in the same ratio.
- id: beams.support
  title: {en: The beam at this support, de: Der Unterzug an diesem Auflager, fr: Le sommier à cet appui, it: La trave a questo appoggio}
  when: {beam_utilisation: given}
  requires: beam_utilisation <= 1
  utilisation: true
  subject: beams_above
  hint:
    en: The beam carries here, so the support does not punch. The beam is too weak at this place.
    de: Hier trägt der Unterzug, das Auflager stanzt also nicht durch. Der Unterzug ist an dieser Stelle zu schwach.
    fr: Le sommier porte ici, l'appui ne poinçonne donc pas. Le sommier est trop faible à cet endroit.
    it: Qui porta la trave, quindi l'appoggio non punzona. La trave è troppo debole in questo punto.

- id: beams.given_force
  title: {en: The beam under the given support force, de: Der Unterzug unter der angegebenen Auflagerkraft, fr: Le sommier sous l'effort d'appui donné, it: La trave sotto la forza d'appoggio indicata}
  when: {beam_utilisation: given}
  requires: beam_utilisation > 1 or V_d <= V_d_max_plate or beam_utilisation * V_d <= V_d_max_plate
  otherwise: open
  subject: beams_above
  hint:
    en: The given force is greater than that of the plate analysis, and the beam would not carry that much more. Explain the difference, or verify the beam for it.
    de: Die angegebene Kraft ist grösser als jene der Plattenberechnung, und so viel mehr trüge der Unterzug nicht. Die Differenz erklären oder den Unterzug dafür nachweisen.
    fr: L'effort donné dépasse celui du calcul de dalle, et le sommier ne porterait pas ce supplément. Expliquer la différence, ou vérifier le sommier pour cet effort.
    it: La forza indicata supera quella del calcolo a piastra, e la trave non porterebbe tale aumento. Spiegare la differenza, o verificare la trave per essa.

- section: {clause: SIA 262, source: plane sections, evidence: interpreted, when: {check: beam, t_beam: yes}}

- id: beams.b_compressed_bottom
  title: {en: Effective width in the span, de: Mitwirkende Breite im Feld, fr: Largeur participante en travée, it: Larghezza collaborante in campata}
  source: "Übung 1, b)"
  evidence: second-hand
  defines: b_c_bottom
  unit: mm
  safe: lower
  formula: >
    b_beam + min(0.2 * b_flange_1 + 0.1 * l_sagging, 0.2 * l_sagging, b_flange_1)
    + min(0.2 * b_flange_2 + 0.1 * l_sagging, 0.2 * l_sagging, b_flange_2)

- id: beams.b_compressed_top
  title: {en: Compressed width at the supports, de: Gedrückte Breite über den Auflagern, fr: Largeur comprimée sur les appuis, it: Larghezza compressa agli appoggi}
  defines: b_c_top
  unit: mm
  safe: lower
  formula: b_beam

- id: beams.rows_<face>
  for: &faces
    - {face: bottom, other: top, en: bottom bars, de: untere Stäbe, fr: barres inférieures, it: barre inferiori}
    - {face: top, other: bottom, en: top bars, de: obere Stäbe, fr: barres supérieures, it: barre superiori}
  title: {en: "Rows, <en>", de: "Lagen, <de>", fr: "Lits, <fr>", it: "Strati, <it>"}
  defines: rows_<face>
  unit: ""
  safe: higher
  formula: >
    ceil(n_<face> / max(floor((b_beam - 2 * c_bottom - 2 * bar_diameter(stirrups) + max(phi_<face>, D_max)) / (phi_<face> + max(phi_<face>, D_max))), 1))

- id: beams.d_<face>
  for: *faces
  title: {en: "Effective depth, <en>", de: "Statische Höhe, <de>", fr: "Hauteur statique, <fr>", it: "Altezza statica, <it>"}
  defines: d_<face>
  unit: mm
  range: [30 mm, 5 m]
  safe: lower
  formula: h_beam - c_<face> - bar_diameter(stirrups) - phi_<face> / 2 - (rows_<face> - 1) * (phi_<face> + max(phi_<face>, D_max)) / 2
  assumes:
    en: A beam's bars run over its whole length and are anchored. They lie within the stirrups, in as few rows as fit into the web.
    de: Die Stäbe eines Unterzugs laufen über seine ganze Länge durch und sind verankert. Sie liegen innerhalb der Bügel, in so wenigen Lagen, wie im Steg Platz haben.
    fr: Les barres d'un sommier filent sur toute sa longueur et sont ancrées. Elles sont à l'intérieur des étriers, en aussi peu de lits que l'âme le permet.
    it: Le barre di una trave corrono su tutta la lunghezza e sono ancorate. Stanno entro le staffe, nel minor numero di strati che l'anima consente.

- id: beams.x_max_<face>
  for: *faces
  title: {en: "Greatest depth of the compression zone, <en>", de: "Grösste Druckzonenhöhe, <de>", fr: "Hauteur maximale de la zone comprimée, <fr>", it: "Altezza massima della zona compressa, <it>"}
  clause: SIA 262 4.1.4.2.5
  source: other public material
  evidence: second-hand
  defines: x_max_<face>
  unit: mm
  safe: lower
  formula: 0.5 * d_<face> * 435 * MPa / f_sd

- id: beams.F_c_max_<face>
  for: *faces
  title: {en: "Greatest force in the concrete, <en>", de: "Grösste Betondruckkraft, <de>", fr: "Force maximale dans le béton, <fr>", it: "Forza massima nel calcestruzzo, <it>"}
  defines: F_c_max_<face>
  unit: kN
  safe: lower
  formula: f_cd * (b_beam * 0.85 * x_max_<face> + (b_c_<face> - b_beam) * min(0.85 * x_max_<face>, h))

- id: beams.F_max_<face>
  for: *faces
  title: {en: "Greatest force in the concrete and the opposite bars, <en>", de: "Grösste Kraft in Beton und Druckbewehrung, <de>", fr: "Force maximale dans le béton et l'armature comprimée, <fr>", it: "Forza massima nel calcestruzzo e nell'armatura compressa, <it>"}
  defines: F_max_<face>
  unit: kN
  safe: lower
  formula: F_c_max_<face> + A_s_<other> * max(min(f_sd, E_s * eps_cu * (1 - (h_beam - d_<other>) / x_max_<face>)), 0)

# The opposite bars count only for what the concrete cannot take.
- id: beams.F_s_c_<face>
  for: *faces
  title: {en: "Force in the opposite bars, <en>", de: "Kraft in der Druckbewehrung, <de>", fr: "Force dans l'armature comprimée, <fr>", it: "Forza nell'armatura compressa, <it>"}
  defines: F_s_c_<face>
  unit: kN
  formula: min(A_s_<face> * f_sd, F_max_<face>) - F_c_<face>

- id: beams.F_c_<face>
  for: *faces
  title: {en: "Force in the concrete, <en>", de: "Betondruckkraft, <de>", fr: "Force dans le béton, <fr>", it: "Forza nel calcestruzzo, <it>"}
  defines: F_c_<face>
  unit: kN
  formula: min(A_s_<face> * f_sd, F_c_max_<face>)

- id: beams.x_<face>
  for: *faces
  title: {en: "Depth of the compression block, <en>", de: "Höhe des Druckblocks, <de>", fr: "Hauteur du bloc comprimé, <fr>", it: "Altezza del blocco compresso, <it>"}
  defines: x_<face>
  unit: mm
  safe: higher
  formula: max(F_c_<face> / (f_cd * b_c_<face>), h + (F_c_<face> / f_cd - b_c_<face> * h) / b_beam)

- id: beams.z_<face>
  for: *faces
  title: {en: "Lever arm, <en>", de: "Hebelarm, <de>", fr: "Bras de levier, <fr>", it: "Braccio di leva, <it>"}
  defines: z_<face>
  unit: mm
  safe: lower
  formula: d_<face> - (b_beam * x_<face> ** 2 + (b_c_<face> - b_beam) * min(x_<face>, h) ** 2) * f_cd / (2 * F_c_<face>)

- id: beams.M_Rd_<face>
  for: *faces
  title: {en: "Bending resistance, <en>", de: "Biegewiderstand, <de>", fr: "Résistance à la flexion, <fr>", it: "Resistenza a flessione, <it>"}
  defines: M_Rd_<face>
  unit: kNm
  safe: lower
  formula: F_c_<face> * z_<face> + F_s_c_<face> * (d_<face> + d_<other> - h_beam)

# What the supports shed, every span must be able to take.
- id: beams.redistributes
  title: {en: The excess can be redistributed, de: Der Überschuss lässt sich umlagern, fr: L'excédent peut être redistribué, it: L'eccedenza può essere ridistribuita}
  clause: SIA 262 4.1.4.2.5
  defines: beam_redistributes
  formula: >
    beam_is_held and M_Rd_top < M_d_top <= 1.25 * M_Rd_top and M_span_plate + M_d_top - M_Rd_top <= M_Rd_bottom
    and x_top / 0.85 <= 0.35 * d_top * 435 * MPa / f_sd and not (given(steel) and steel == "B500A")

- id: beams.bending_bottom
  title: {en: Bending of the beam in the span, de: Biegung des Unterzugs im Feld, fr: Flexion du sommier en travée, it: Flessione della trave in campata}
  requires: M_d_bottom <= M_Rd_bottom
  utilisation: true
  subject: place_of_M_bottom
  hint: &more_bars
    en: The bars do not carry the moment here. Add bars, or make the beam deeper.
    de: Die Bewehrung trägt das Moment hier nicht. Stäbe ergänzen oder den Unterzug höher machen.
    fr: Les barres ne reprennent pas le moment ici. Ajouter des barres, ou augmenter la hauteur du sommier.
    it: Le barre non portano il momento in questo punto. Aggiungere barre, o aumentare l'altezza della trave.

- id: beams.bending_top
  title: {en: Bending of the beam at a support, de: Biegung des Unterzugs über dem Auflager, fr: Flexion du sommier sur appui, it: Flessione della trave all'appoggio}
  when: {beam_redistributes: no}
  requires: M_d_top <= M_Rd_top
  utilisation: true
  subject: place_of_M_top
  hint: *more_bars

- id: beams.M_d_redistributed
  title: {en: Sagging moment after redistribution, de: Feldmoment nach der Umlagerung, fr: Moment en travée après redistribution, it: Momento in campata dopo la ridistribuzione}
  clause: SIA 262 4.1.4.2.5
  defines: M_d_shifted
  unit: kNm
  safe: higher
  formula: M_span_plate + M_d_top - M_Rd_top
  assumes:
    en: A beam relies on redistribution. The elastic moment at a support exceeds the resistance, and the spans take the excess.
    de: Ein Unterzug ist auf Umlagerung angewiesen. Das elastische Stützmoment übersteigt den Widerstand, und die Felder übernehmen den Überschuss.
    fr: Un sommier compte sur la redistribution. Le moment élastique sur appui dépasse la résistance, et les travées reprennent l'excédent.
    it: Una trave conta sulla ridistribuzione. Il momento elastico all'appoggio supera la resistenza, e le campate assorbono l'eccedenza.

- id: beams.redistribution
  title: {en: Bending of the beam with redistribution, de: Biegung des Unterzugs mit Umlagerung, fr: Flexion du sommier avec redistribution, it: Flessione della trave con ridistribuzione}
  clause: SIA 262 4.1.4.2.5
  when: {beam_redistributes: yes}
  requires: max(M_d_shifted / M_Rd_bottom, M_d_top / (1.25 * M_Rd_top)) <= 1
  utilisation: true
  subject: place_of_M_top

- id: beams.ductility_<face>
  for: *faces
  title: {en: "Depth of the compression zone, <en>", de: "Druckzonenhöhe, <de>", fr: "Hauteur de la zone comprimée, <fr>", it: "Altezza della zona compressa, <it>"}
  clause: SIA 262 4.1.4.2.5
  source: other public material
  evidence: second-hand
  requires: A_s_<face> * f_sd <= F_max_<face>
  hint:
    en: With so many bars the beam breaks without warning. Make it larger, or add bars at the opposite face.
    de: Mit so viel Bewehrung bricht der Unterzug ohne Vorankündigung. Ihn vergrössern oder gegenüber Stäbe ergänzen.
    fr: Avec autant de barres, le sommier rompt sans prévenir. L'agrandir, ou ajouter des barres sur la face opposée.
    it: Con così tante barre la trave si rompe senza preavviso. Ingrandirla, o aggiungere barre sul lato opposto.

- section: {clause: SIA 262, source: equilibrium of the stress field, evidence: interpreted, when: {check: beam, t_beam: yes}}

- id: beams.z
  title: {en: Lever arm in the web, de: Hebelarm im Steg, fr: Bras de levier dans l'âme, it: Braccio di leva nell'anima}
  replaces: members.z_p
  formula: min(z_bottom, z_top)

- id: beams.V_fan
  replaces: members.V_fan
  formula: V_lifted_plate

- id: beams.sigma_web
  replaces: members.sigma_web
  formula: V_d_web / (b_beam * z_p * sin(alpha_web) * cos(alpha_web))

- id: beams.k_c
  source: other public material
  evidence: second-hand
  defines: k_c
  formula: "0.55"

- id: beams.flatter_suffices
  title: {en: A flatter compression field would suffice, de: Ein flacheres Druckfeld würde genügen, fr: Un champ de compression plus plat suffirait, it: Un campo compresso più piatto basterebbe}
  defines: flatter_suffices
  formula: V_Rd_stirrups < V_fan <= V_Rd_stirrups * tan(alpha_web) / tan(25 * deg)

- id: beams.flatter_field
  title: {en: Stirrups with a flatter compression field, de: Bügel bei flacherem Druckfeld, fr: Étriers avec un champ de compression plus plat, it: Staffe con un campo compresso più piatto}
  when: {flatter_suffices: yes}
  requires: no
  excuses: members.stirrups
  otherwise: open
  subject: place_of_V_lifted
  hint:
    en: The stirrups suffice only with a compression field flatter than ours. Add stirrups, or show the stress field.
    de: Die Bügel genügen nur mit einem flacheren Druckfeld als unserem. Bügel ergänzen oder das Spannungsfeld vorlegen.
    fr: Les étriers ne suffisent qu'avec un champ de compression plus plat que le nôtre. Ajouter des étriers, ou présenter le champ de contraintes.
    it: Le staffe bastano solo con un campo compresso più piatto del nostro. Aggiungere staffe, o presentare il campo di tensioni.

- id: beams.slender
  title: {en: Span of the beam against its depth, de: Spannweite des Unterzugs im Verhältnis zur Höhe, fr: Portée du sommier par rapport à sa hauteur, it: Luce della trave rispetto all'altezza}
  requires: l_beam >= 2 * l_fan and bar_spacing(stirrups) <= l_fan
  otherwise: open
  guards: utilisation
  hint:
    en: The truss model does not fit this beam, which is short or has few stirrups. Verify it with a stress field.
    de: Das Fachwerkmodell passt nicht zu diesem Unterzug, der kurz ist oder wenige Bügel hat. Ihn mit einem Spannungsfeld nachweisen.
    fr: Le modèle de treillis ne convient pas à ce sommier, qui est court ou a peu d'étriers. Le vérifier par un champ de contraintes.
    it: Il modello a traliccio non si adatta a questa trave, che è corta o ha poche staffe. Verificarla con un campo di tensioni.

- id: beams.unmodelled
  title: {en: Something at the beam that the plate model lacks, de: Was dem Plattenmodell am Unterzug fehlt, fr: Élément absent du modèle de dalle au sommier, it: Elemento assente dal modello presso la trave}
  clause: Plate analysis
  source: statics
  when: {unmodelled_in_part: given}
  requires: no
  excuses: [beams.bending_bottom, beams.bending_top, members.stirrups, members.web_crushing]
  otherwise: open
  subject: unmodelled_in_part
  hint:
    en: The plan shows something at this beam without its sizes. State them.
    de: Der Plan zeigt an diesem Unterzug etwas ohne Abmessungen. Diese angeben.
    fr: Le plan montre près de ce sommier un élément sans ses dimensions. Les indiquer.
    it: La pianta mostra presso questa trave un elemento senza dimensioni. Indicarle.

- section: {when: {check: beam}}

- sheet: beams.section
  title: {en: Beam, de: Unterzug, fr: Sommier, it: Trave}
  thickness: ["<b_beam> × <h_beam>"]
  reinforcement: [<stirrups>]
  groups: [slab, materials, bars, member]
  describes:
    - "b = <b_beam>"
    - "h = <h_beam>"
    - {en: "bottom <bars_bottom>", de: "unten <bars_bottom>", fr: "en bas <bars_bottom>", it: "in basso <bars_bottom>"}
    - {en: "top <bars_top>", de: "oben <bars_top>", fr: "en haut <bars_top>", it: "in alto <bars_top>"}
    - {en: "stirrups <stirrups>", de: "Bügel <stirrups>", fr: "étriers <stirrups>", it: "staffe <stirrups>"}
    - <concrete>
    - <steel>
  lines: [M_d_bottom, b_c_bottom, d_bottom, F_c_bottom, z_bottom, M_Rd_bottom, M_d_top, d_top, F_c_top, z_top, M_Rd_top, M_d_shifted, V_d_web, l_fan, V_fan, V_Rd_stirrups, sigma_web]

- section: {}

- notation: beams.notation
  symbols: {b_beam: b_w, h_beam: h, b_c_bottom: b_eff, b_c_top: b_w, V_d_web: V_d, l_beam: l, l_sagging: l_0, M_d_shifted: M_d_red, V_lifted_plate: V_fan}
