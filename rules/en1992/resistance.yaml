# Each edition gives its modes of failure as support forces: the design force times resistance over stress.
- section: {clause: EN 1992-1-1, source: blue-prints, evidence: second-hand}

- symbol: a_0
  title: {en: Distance of the control perimeter from the face, de: Abstand des Nachweisschnitts vom Stützenrand, fr: Distance du périmètre de contrôle à la face, it: Distanza del perimetro di controllo dalla faccia}
  unit: mm

- symbol: rho_l
  title: {en: Ratio of the tension bars, de: Bewehrungsgehalt der Zugbewehrung, fr: Taux d'armature tendue, it: Percentuale di armatura tesa}
  unit: "%"
  range: [0.01 %, 10 %]
  safe: lower

- symbol: V_Rd_<mode>
  for:
    - {mode: c, en: without shear reinforcement, de: ohne Durchstanzbewehrung, fr: sans armature de poinçonnement, it: senza armatura di punzonamento}
    - {mode: cs, en: inside the reinforced zone, de: innerhalb der bewehrten Zone, fr: dans la zone armée, it: nella zona armata}
    - {mode: out, en: outside the reinforced zone, de: ausserhalb der bewehrten Zone, fr: hors de la zone armée, it: fuori della zona armata}
  title: {en: Resistance <en>, de: Widerstand <de>, fr: Résistance <fr>, it: Resistenza <it>}
  unit: kN
  safe: lower

- symbol: V_Rd_max
  title: {en: Greatest resistance, de: Höchstwert des Widerstands, fr: Résistance maximale, it: Resistenza massima}
  unit: kN
  safe: lower

- symbol: anchorage_<i>_min
  for: directions
  title: {en: Reach that the bars in <i> need, de: Erforderliche Reichweite der Stäbe in <i>, fr: Étendue nécessaire des barres en <i>, it: Estensione necessaria delle barre in <i>}
  unit: mm
  safe: higher

- id: en1992.perimeter_0
  defines: perimeter_0
  by: edition
  table:
    2004: with_long_openings(inner_perimeter(outline, plan, offset=a_0, reach=100 * d_v, openings_within=6 * d_v - a_0))
    2023: with_short_legs(inner_perimeter(outline, plan, offset=a_0, reach=1.5 * d_v, openings_within=5 * d_v), reach=1.5 * d_v)
  evidence: interpreted
  hint:
    en: Edges and openings leave nothing of the perimeter.
    de: Ränder und Aussparungen lassen vom Nachweisschnitt nichts übrig.
    fr: Les bords et les ouvertures ne laissent rien de la section de contrôle.
    it: Bordi e aperture non lasciano nulla del perimetro.

- id: en1992.shaded
  title: {en: An opening interrupts the perimeter, de: Eine Aussparung unterbricht den Nachweisschnitt, fr: Une ouverture interrompt la section de contrôle, it: Un'apertura interrompe il perimetro}
  evidence: interpreted
  defines: shaded
  formula: perforated and shadow_count(perimeter_0) > 0

- id: en1992.rho_<i>
  for: directions
  title: {en: Ratio of the tension bars in <i>, de: Bewehrungsgehalt der Zugbewehrung in <i>, fr: Taux d'armature tendue en <i>, it: Percentuale di armatura tesa in <i>}
  defines: rho_<i>
  unit: "%"
  range: [0.01 %, 10 %]
  safe: lower
  formula: a_s_<i> / d_<i>

- section: {clause: EN 1992-1-1, source: blue-prints, evidence: second-hand, when: {check: punching}}

- id: en1992.punching
  title: {en: Punching resistance, de: Durchstanzwiderstand, fr: Résistance au poinçonnement, it: Resistenza al punzonamento}
  requires: V_Ed <= V_Rd
  utilisation: true
  comes_first: true

- section: {clause: EN 1992-1-1, source: other public material, evidence: interpreted, when: {check: punching}}

# The sheet names it, even where no formula asks for it.
- id: en1992.position_shown
  source: statics
  replaces: en1992.position
  report: true
  formula: replaced

- id: en1992.b_s_<i>
  for: [{i: x, j: y, plus: north, minus: south}, {i: y, j: x, plus: east, minus: west}]
  title: {en: Width of the strip for the bars in <i>, de: Stützstreifenbreite für die Stäbe in <i>, fr: Largeur de bande pour les barres en <i>, it: Larghezza della striscia per le barre in <i>}
  defines: b_s_<i>
  unit: mm
  safe: higher
  formula: >
    min(support_<j> + 6 * d, 0.9 * L_F_<j>) if slab == "footing"
    else extent_<j>(outline)
    + (max(min(3 * d, a_edge_<plus> - extent_<j>(outline) / 2), 0) if has_edge_<plus> else 3 * d)
    + (max(min(3 * d, a_edge_<minus> - extent_<j>(outline) / 2), 0) if has_edge_<minus> else 3 * d)

# The ratio is a mean over that width. What lies beside narrower bars is not known.
- id: en1992.bars_width_<i>
  for: directions
  title: {en: Width of the tension bars in <i>, de: Verteilbreite der Zugbewehrung in <i>, fr: Largeur de répartition de l'armature tendue en <i>, it: Larghezza di distribuzione dell'armatura tesa in <i>}
  requires: bars_width_<i> >= b_s_<i>
  cautious: {a_s_<i>: a_s_<i> * bars_width_<i> / b_s_<i>}
  otherwise: open
  asks: bars_width_<i>
  hint:
    en: The bars count as a mean over the support's width and 3·d on each side, and with that mean the position does not pass. Widen them, or give the bars beside them.
    de: Die Bewehrung zählt als Mittel über die Stützenbreite und 3·d auf jeder Seite, und mit diesem Mittel genügt die Position nicht. Sie verbreitern oder die Bewehrung daneben angeben.
    fr: L'armature compte en moyenne sur la largeur de l'appui et 3·d de chaque côté, et avec cette moyenne la position ne passe pas. L'élargir ou indiquer les barres voisines.
    it: L'armatura conta come media sulla larghezza dell'appoggio e 3·d per lato, e con questa media la posizione non è verificata. Allargarla o indicare le barre accanto.

- id: en1992.anchorage_<i>
  for: directions
  title: {en: Anchorage of the tension bars in <i>, de: Verankerung der Zugbewehrung in <i>, fr: Ancrage des barres tendues en <i>, it: Ancoraggio delle barre tese in <i>}
  requires: anchorage_<i> >= anchorage_<i>_min
  otherwise: open
  guards: en1992.punching
  asks: anchorage_<i>
  hint:
    en: Bars that end so near do not count. Lengthen them, or verify the slab with the bars that run on.
    de: So kurze Stäbe zählen nicht. Sie verlängern oder die Platte mit den durchlaufenden Stäben nachweisen.
    fr: Des barres si courtes ne comptent pas. Les allonger ou vérifier la dalle avec les barres continues.
    it: Barre così corte non contano. Allungarle o verificare la soletta con le barre continue.

# The values for walls are those inside a slab, and a strip between two edges carries its shear one way.
- id: en1992.plain_support
  title: {en: Place of the support for the rules of punching, de: Lage des Auflagers für die Regeln des Durchstanzens, fr: Situation de l'appui pour les règles de poinçonnement, it: Posizione dell'appoggio per le regole di punzonamento}
  source: statics
  requires: >
    position == "interior" and (shear_from != "moments" or given(beta_e) or edition == "2004" or beta_M <= beta_wall) if at_wall
    else not (runs_to(perimeter_0, "east") and runs_to(perimeter_0, "west") or runs_to(perimeter_0, "north") and runs_to(perimeter_0, "south"))
    or slab == "footing"
  excuses: en1992.punching
  only_excuses: true
  otherwise: open
  hint:
    en: The rules cover a wall at an edge or with large moments, and a strip between two edges, only by a cautious reading, and by that the slab does not suffice. Verify the spot by other means.
    de: Eine Wand am Rand oder mit grossen Momenten und einen Streifen zwischen zwei Rändern erfassen die Regeln nur in vorsichtiger Auslegung, und danach genügt die Platte nicht. Die Stelle anders nachweisen.
    fr: Les règles ne couvrent un mur au bord ou avec de grands moments, et une bande entre deux bords, que par une lecture prudente, selon laquelle la dalle ne suffit pas. Vérifier l'endroit par d'autres moyens.
    it: Le regole coprono una parete al bordo o con grandi momenti, e una striscia tra due bordi, solo con una lettura prudente, secondo cui la soletta non basta. Verificare il punto in altro modo.

# Under a concentrated load, the least resistance counts on half of the perimeter, whatever the bars are.
- id: en1992.load_resistance
  source: statics
  when: {check: load}
  defines: V_Rd
  formula: (v_min if edition == "2004" else tau_Rdc_min) * d_v * length(perimeter_0) / 2
  assumes:
    en: At most half of the perimeter round a load carries its shear.
    de: Höchstens die Hälfte des Nachweisschnitts um eine Last trägt deren Querkraft.
    fr: La moitié au plus de la section de contrôle autour d'une charge reprend son effort tranchant.
    it: Al massimo metà del perimetro attorno a un carico ne porta il taglio.

- id: en1992.load_at_<kind>
  for:
    - {kind: step, en: a step, de: einem Absatz, fr: un décrochement, it: un gradino}
    - {kind: unread, en: something that was not understood, de: etwas Unverstandenem, fr: un élément non compris, it: un elemento non compreso}
  title: {en: Load at <en>, de: Last an <de>, fr: Charge à <fr>, it: Carico presso <it>}
  source: statics
  when: {check: load, <kind>_on_plan: given}
  requires: distance_to_zone(site, perimeter_0, bearing, "<kind>") > 0 * mm
  otherwise: open
  guards: floors.lone_load
  hint:
    en: The slab may be thinner under this load. Verify punching under it separately.
    de: Die Platte ist unter dieser Last vielleicht dünner. Das Durchstanzen unter der Last separat nachweisen.
    fr: La dalle est peut-être plus mince sous cette charge. Vérifier à part le poinçonnement sous celle-ci.
    it: La soletta può essere più sottile sotto questo carico. Verificare a parte il punzonamento sotto di esso.

# A straight bar at its full stress, by the bond strength of 2004. Top bars in a slab of more than 250 mm bond poorly.
- section: {clause: "EN 1992-1-1:2004 8.4", source: other public material, evidence: interpreted}

- id: en1992.l_bd_per_phi
  defines: l_bd_per_phi
  formula: >
    f_sd / (4 * 2.25 * (0.7 if slab == "flat" and h > 250 * mm else 1) * 0.21 * (min(f_ck, 50 * MPa) / MPa) ** (2 / 3) * MPa / gamma_c)
