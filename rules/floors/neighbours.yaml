# What stands so near to a support that its perimeter is not its own.
- section: {group: support}

- fact: neighbours
  title: {en: Supports with overlapping perimeters, de: Auflager mit überlappenden Nachweisschnitten, fr: Appuis dont les sections de contrôle se recoupent, it: Appoggi con perimetri sovrapposti}
  supplied: plan
  type: shape

- fact: perimeter_overlap
  title: {en: Overlap of the perimeters, de: Überlappung der Nachweisschnitte, fr: Recoupement des sections de contrôle, it: Sovrapposizione dei perimetri}
  supplied: plan
  unit: mm

- fact: together
  title: {en: Columns that are checked as one support, de: Als ein Auflager geprüfte Stützen, fr: Colonnes vérifiées comme un seul appui, it: Pilastri verificati come un solo appoggio}
  supplied: plan
  type: shape

- fact: verdict_together
  title: {en: Verdict on the columns as one support, de: Ergebnis der Stützen als ein Auflager, fr: Résultat des colonnes comme un seul appui, it: Esito dei pilastri come un solo appoggio}
  supplied: plan
  choices: [pass, open, fail]

- fact: utilisation_together
  title: {en: Utilisation of the columns as one support, de: Ausnutzung der Stützen als ein Auflager, fr: Taux d'utilisation des colonnes comme un seul appui, it: Sfruttamento dei pilastri come un solo appoggio}
  supplied: plan
  unit: ""

- fact: e_resultant
  title: {en: Distance of the columns' resultant from their middle, de: Abstand der Resultierenden von der Mitte der Stützen, fr: Distance de la résultante au milieu des colonnes, it: Distanza della risultante dal centro dei pilastri}
  supplied: plan
  unit: mm

- fact: k_e_members
  title: {en: Least k_e of the columns without moments, de: Kleinstes k_e der Stützen ohne Momente, fr: Plus petit k_e des colonnes sans moments, it: k_e minimo dei pilastri senza momenti}
  supplied: plan
  unit: ""

- fact: walls_on_plan
  title: {en: The plan shows a wall, de: Der Grundriss zeigt eine Wand, fr: Le plan montre un mur, it: La pianta mostra una parete}
  supplied: plan
  type: flag

- fact: point_loads_on_plan
  title: {en: The plan shows a point load, de: Der Grundriss zeigt eine Einzellast, fr: Le plan montre une charge concentrée, it: La pianta mostra un carico concentrato}
  supplied: plan
  type: flag

- fact: <kind>_on_plan
  for: &kinds
    - {kind: drop_panel, en: a drop panel, de: eine Stützenkopfverstärkung, dem: einer Stützenkopfverstärkung, fr: une surépaisseur, it: un capitello}
    - {kind: beam, en: a beam, de: einen Unterzug, dem: einem Unterzug, fr: un sommier, it: una trave}
    - {kind: step, en: a step, de: einen Absatz, dem: einem Absatz, fr: un décrochement, it: un gradino}
    - {kind: unread, en: something that was not understood, de: ein nicht erkanntes Element, dem: einem nicht erkannten Element, fr: un élément non reconnu, it: un elemento non riconosciuto}
    - {kind: unchecked, en: a possible support that is not checked, de: "ein mögliches, nicht geprüftes Auflager", dem: "einem möglichen, nicht geprüften Auflager", fr: un appui possible non vérifié, it: un possibile appoggio non verificato}
  title: {en: The plan shows <en>, de: Der Grundriss zeigt <de>, fr: Le plan montre <fr>, it: La pianta mostra <it>}
  supplied: plan
  type: flag

- fact: unchecked_on_floor
  title: {en: The floor may lack a support, de: Dem Geschoss fehlt vielleicht ein Auflager, fr: Il manque peut-être un appui à l'étage, it: Al piano manca forse un appoggio}
  supplied: plan
  type: flag

- fact: surroundings_at_worst
  title: {en: The plan round the support with all possible openings, de: Der Grundriss um das Auflager mit allen möglichen Aussparungen, fr: Le plan autour de l'appui avec toutes les ouvertures possibles, it: La pianta attorno all'appoggio con tutte le aperture possibili}
  supplied: plan
  type: shape

- section: {clause: SIA 262 4.3.6.2, source: "Lips and Kenel, 2.5", evidence: interpreted}

# The eccentricity that the single columns' k_e stands for, and that of their resultant, are added.
- id: floors.k_e_together
  when: {e_resultant: given}
  replaces: sia262.k_e_approximate
  formula: 1 / (1 / min(replaced, k_e_members) + e_resultant / b)

- id: floors.point_load
  clause: SIA 262 4.3.6.2.3
  when: {point_loads_on_plan: given}
  defines: point_load
  formula: greatest_point_load(site, perimeter_0, bearing, within=3 * d_v, permanent=gamma_G, variable=1.5)

- id: floors.point_load_near
  clause: SIA 262 4.3.6.2.3
  when: {point_loads_on_plan: given}
  replaces: sia262.no_point_load
  formula: point_load > 0.2 * V_d

- id: floors.outermost_perimeter
  title: {en: Outermost control perimeter, de: Äusserster Nachweisschnitt, fr: Section de contrôle la plus éloignée, it: Perimetro di controllo più esterno}
  defines: outermost_perimeter
  formula: perimeter_1 if has_outside else perimeter_0

- section: {clause: SIA 262 4.3.6.2, source: "Lips and Kenel, 2.5", evidence: interpreted, when: {check: punching}}

- id: floors.neighbours
  title: {en: Overlap with a neighbour's perimeter, de: Überlappung mit dem Nachweisschnitt eines Nachbarauflagers, fr: Recoupement avec la section de contrôle d'un appui voisin, it: Sovrapposizione con il perimetro di un appoggio vicino}
  when: {neighbours: given}
  requires: perimeter_overlap <= 0 * mm
  subject: neighbours
  otherwise: open
  guards: sia262.punching
  hint:
    en: The same concrete is counted twice, so the supports must also be checked as one. On a floor with a plan, describe them as a position named like A+B. If they are on different storeys, name their floors.
    de: Derselbe Beton wird doppelt gezählt; die Auflager sind auch als eines zu prüfen. In einem Geschoss mit Grundriss dafür eine Position wie A+B beschreiben. Liegen sie in verschiedenen Geschossen, diese nennen.
    fr: Le même béton est compté deux fois ; les appuis doivent aussi être vérifiés comme un seul. À un étage muni d'un plan, les décrire par une position nommée comme A+B. S'ils sont à des étages différents, nommer ceux-ci.
    it: Lo stesso calcestruzzo è contato due volte; gli appoggi vanno verificati anche come uno solo. In un piano con pianta, descriverli con una posizione chiamata come A+B. Se sono a piani diversi, indicarli.

- id: floors.together
  title: {en: Punching of the columns as one support, de: Durchstanzen der Stützen als ein Auflager, fr: Poinçonnement des colonnes comme un seul appui, it: Punzonamento dei pilastri come un solo appoggio}
  when: {utilisation_together: given}
  requires: utilisation_together <= 1
  subject: together
  hint: &see
    en: The perimeters overlap. See the position that joins the columns.
    de: Die Nachweisschnitte überlappen sich. Siehe die Position, welche die Stützen zusammenfasst.
    fr: Les sections de contrôle se recoupent. Voir la position qui réunit les colonnes.
    it: I perimetri si sovrappongono. Vedere la posizione che riunisce i pilastri.

- id: floors.together_settled
  title: {en: Other findings on the columns as one support, de: Übrige Befunde zu den Stützen als ein Auflager, fr: Autres constats sur les colonnes comme un seul appui, it: Altri esiti sui pilastri come un solo appoggio}
  when: {together: given, utilisation_together: missing}
  requires: verdict_together == "pass"
  otherwise: open
  hint: *see

- id: floors.clear_of_walls
  title: {en: Walls inside the perimeter, de: Wände innerhalb des Nachweisschnitts, fr: Murs à l'intérieur de la section de contrôle, it: Pareti all'interno del perimetro}
  when: {walls_on_plan: given}
  requires: not meets_wall(site, outermost_perimeter, bearing)
  otherwise: open
  guards: sia262.punching
  hint:
    en: The perimeter meets a wall, and the rules do not cover the two together. Verify the spot by other means.
    de: Der Nachweisschnitt trifft auf eine Wand; die Regeln decken beides zusammen nicht ab. Die Stelle anders nachweisen.
    fr: La section de contrôle rencontre un mur, et les règles ne couvrent pas les deux ensemble. Vérifier l'endroit autrement.
    it: Il perimetro incontra una parete, e le regole non coprono i due insieme. Verificare il punto in altro modo.

# As near as an opening counts.
- id: floors.clear_of_<kind>
  for: *kinds
  title: {en: Distance to <en>, de: Abstand zu <dem>, fr: Distance à <fr>, it: Distanza da <it>}
  when: {<kind>_on_plan: given}
  requires: distance_to_zone(site, outermost_perimeter, bearing, "<kind>") >= 5 * d_v
  subject: zones_near(site, outermost_perimeter, bearing, "<kind>", within=5 * d_v)
  otherwise: open
  guards: sia262.punching
  hint:
    en: The plan shows <en> near the perimeter, which is not modelled. Verify its effect separately.
    de: Der Grundriss zeigt nahe am Nachweisschnitt <de>, was nicht modelliert ist. Den Einfluss separat nachweisen.
    fr: Le plan montre <fr> près de la section de contrôle, ce qui n'est pas modélisé. En vérifier l'effet à part.
    it: La pianta mostra <it> vicino al perimetro, che non è modellato. Verificarne l'effetto a parte.

# It may be deeper there, or a beam may carry, so a failure of the plain slab proves nothing.
- id: floors.depth_at_<kind>
  for:
    - {kind: drop_panel, en: a drop panel, de: einer Stützenkopfverstärkung, fr: une surépaisseur, it: un capitello}
    - {kind: beam, en: a beam, de: einem Unterzug, fr: un sommier, it: una trave}
    - {kind: step, en: a step, de: einem Absatz, fr: un décrochement, it: un gradino}
  title: {en: Depth of the slab at <en>, de: Plattendicke bei <de>, fr: Épaisseur de la dalle à <fr>, it: Spessore della soletta presso <it>}
  when: {<kind>_on_plan: given}
  requires: distance_to_zone(site, perimeter_0, bearing, "<kind>") > 0 * mm
  excuses: [d, d_v]
  only_excuses: true
  otherwise: open
  hint:
    en: The plain slab does not suffice, but the plan shows <en> at the support. Verify the spot with its true depths.
    de: Die Platte allein genügt nicht, doch das Auflager liegt bei <de>. Die Stelle mit den wirklichen Dicken nachweisen.
    fr: La dalle seule ne suffit pas, mais le plan montre <fr> à l'appui. Vérifier l'endroit avec ses épaisseurs réelles.
    it: La sola soletta non basta, ma la pianta mostra <it> all'appoggio. Verificare il punto con gli spessori reali.

- id: floors.support_lacking
  title: {en: Possible support in an adjoining span, de: Mögliches Auflager in einem angrenzenden Feld, fr: Appui possible dans une travée voisine, it: Possibile appoggio in una campata adiacente}
  source: statics
  when: {unchecked_on_floor: given, site: given, slab: [flat, raft]}
  requires: >
    given(l_x) and given(l_y) and not given(V_d_plate)
    or distance_to_zone(site, perimeter_0, bearing, "unchecked") > max(l_x, l_y)
  subject: zones_near(site, perimeter_0, bearing, "unchecked", within=max(l_x, l_y))
  excuses: [site, V_d]
  only_excuses: true
  otherwise: open
  hint:
    en: If this is a support, the spans are shorter than those used here. Clarify it on the plan.
    de: Ist das ein Auflager, so sind die Spannweiten kürzer als hier angesetzt. Im Grundriss klären.
    fr: S'il s'agit d'un appui, les portées sont plus courtes que celles admises ici. Le préciser sur le plan.
    it: Se è un appoggio, le luci sono più corte di quelle qui assunte. Chiarirlo in pianta.

- id: floors.possible_opening
  title: {en: Possible opening or duct, de: Mögliche Aussparung oder Leitung, fr: Ouverture ou conduite possible, it: Possibile apertura o condotta}
  clause: SIA 262 4.3.6.2.3
  when: {surroundings_at_worst: given}
  requires: no
  cautious: {surroundings: surroundings_at_worst, as_drawn: yes if given(openings) else none}
  subject: zones_near(site, outermost_perimeter, bearing, "possible_opening", within=max(5 * d_v, 0.22 * max(l_x, l_y)))
  otherwise: open
  hint:
    en: The drawing shows this in the slab and does not say what it is. As an opening or a duct it would keep the position from passing. Say what it is.
    de: Die Zeichnung zeigt dies in der Platte, ohne zu sagen, was es ist. Als Aussparung oder Leitung wäre der Nachweis nicht erfüllt. Angeben, was es ist.
    fr: Le dessin montre ceci dans la dalle sans dire ce que c'est. Comme ouverture ou conduite, cela empêcherait la vérification d'aboutir. Préciser ce que c'est.
    it: Il disegno mostra questo nella soletta senza dire che cosa sia. Come apertura o condotta impedirebbe la verifica. Indicare che cos'è.
