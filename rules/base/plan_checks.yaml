# What follows from the plan, and what stays open on it, under every code.
- section: {clause: Floor plan, source: "Lips and Kenel, 2.5", evidence: interpreted}

- id: floors.<fact>
  for: [{fact: support}, {fact: a_x}, {fact: a_y}, {fact: diameter}, {fact: rotation}]
  when: {<fact>_plan: given}
  defines: <fact>
  formula: <fact>_plan

# floors.section_as_drawn compares them all at once.
- ordinary: [support, a_x, a_y, diameter, rotation]

- section: {clause: Floor plan, source: "Lips and Kenel, 2.5", evidence: interpreted, when: {check: punching}}

- id: floors.place
  title: {en: Place on the plan, de: Lage im Grundriss, fr: Emplacement sur le plan, it: Ubicazione in pianta}
  when: {unplaced: given}
  requires: no
  otherwise: open
  guards: utilisation
  asks: [x, y]
  hint:
    en: The floor has a plan, but this position has no place on it. Give its coordinates once for all load cases, or the name that the plan has for it.
    de: Das Geschoss hat einen Grundriss, aber diese Position hat darin keinen Ort. Ihre Koordinaten einmal für alle Lastfälle angeben, oder den Namen, den sie im Grundriss trägt.
    fr: L'étage a un plan, mais cette position n'y figure pas. Donner ses coordonnées, une fois pour tous les cas de charge, ou le nom qu'elle porte sur le plan.
    it: Il piano ha una pianta, ma questa posizione non vi figura. Indicare le sue coordinate, una volta per tutti i casi di carico, o il nome che ha in pianta.

- id: floors.floor_named
  title: {en: Floor of the position, de: Geschoss der Position, fr: Étage de la position, it: Piano della posizione}
  when: {floorless: given}
  requires: no
  otherwise: open
  guards: utilisation
  hint:
    en: The position has coordinates but names no floor, so no plan was used. Name its floor.
    de: Die Position hat Koordinaten, nennt aber kein Geschoss; kein Grundriss wurde verwendet. Ihr Geschoss nennen.
    fr: La position a des coordonnées mais ne nomme aucun étage ; aucun plan n'a été utilisé. Nommer son étage.
    it: La posizione ha delle coordinate ma non indica un piano; non è stata usata alcuna pianta. Indicare il suo piano.

- id: floors.under_slab
  title: {en: Slab above the support, de: Platte über dem Auflager, fr: Dalle au droit de l'appui, it: Soletta in corrispondenza dell'appoggio}
  when: {off_slab: given}
  requires: no
  otherwise: open
  guards: utilisation
  asks: [x, y]
  hint:
    en: On the plan the support stands outside the slab or in an opening. Check its coordinates and the outline.
    de: Im Grundriss steht das Auflager ausserhalb der Platte oder in einer Aussparung. Koordinaten und Umriss kontrollieren.
    fr: Sur le plan, l'appui est hors de la dalle ou dans une ouverture. Contrôler ses coordonnées et le contour.
    it: In pianta l'appoggio si trova fuori dalla soletta o in un'apertura. Controllare le coordinate e il contorno.

- id: floors.section_as_drawn
  title: {en: Section of the support against the plan, de: Auflagerquerschnitt im Vergleich zum Grundriss, fr: Section de l'appui par rapport au plan, it: Sezione dell'appoggio rispetto alla pianta}
  when: {unlike_plan: given}
  requires: no
  cautious: {support: none, a_x: none, a_y: none, diameter: none, rotation: none}
  otherwise: open
  harmless: warn
  hint:
    en: The plan draws another section than the position states. Correct one of the two.
    de: Der Grundriss zeigt einen anderen Querschnitt, als die Position angibt. Eines von beiden berichtigen.
    fr: Le plan montre une autre section que celle de la position. Corriger l'un des deux.
    it: La pianta mostra una sezione diversa da quella della posizione. Correggere una delle due.

- id: floors.place_as_drawn
  title: {en: Place of the support against the plan, de: Lage des Auflagers im Vergleich zum Grundriss, fr: Emplacement de l'appui par rapport au plan, it: Ubicazione dell'appoggio rispetto alla pianta}
  when: {site_drawn: given}
  requires: offset_plan <= 10 * mm
  cautious: {surroundings: surroundings_drawn, site: site_drawn}
  otherwise: open
  harmless: warn
  asks: [x, y]
  hint:
    en: The plan draws this column in another place. Leave out its coordinates, or correct them.
    de: Der Grundriss zeigt diese Stütze an einem anderen Ort. Ihre Koordinaten weglassen oder berichtigen.
    fr: Le plan montre cette colonne à un autre endroit. Omettre ses coordonnées, ou les corriger.
    it: La pianta mostra questo pilastro in un altro punto. Omettere le sue coordinate, o correggerle.

- id: floors.neighbours
  title: {en: Overlap with a neighbour's perimeter, de: Überlappung mit dem Nachweisschnitt eines Nachbarauflagers, fr: Recoupement avec la section de contrôle d'un appui voisin, it: Sovrapposizione con il perimetro di un appoggio vicino}
  when: {neighbours: given}
  requires: perimeter_overlap <= 0 * mm
  subject: neighbours
  otherwise: open
  guards: utilisation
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

- section: {clause: Floor plan, source: statics, evidence: interpreted, when: {check: load}}

- id: floors.load_force
  defines: V_d
  formula: gamma_G_sup * G_k_lone + gamma_Q * Q_k_lone

# The codes' packs estimate the resistance on the safe side, so a load that exceeds it is open and does not fail.
- id: floors.lone_load
  title: {en: Punching under a concentrated load, de: Durchstanzen unter einer konzentrierten Last, fr: Poinçonnement sous une charge concentrée, it: Punzonamento sotto un carico concentrato}
  requires: V_d <= V_Rd
  utilisation: true
  subject: lone_load
  otherwise: open
  hint:
    en: The load has no support below, and exceeds a cautious estimate of the resistance. Verify punching under it separately.
    de: Die Last hat kein Auflager unter sich und übersteigt eine vorsichtige Schätzung des Widerstands. Das Durchstanzen unter der Last separat nachweisen.
    fr: La charge n'a pas d'appui dessous et dépasse une estimation prudente de la résistance. Vérifier à part le poinçonnement sous cette charge.
    it: Il carico non ha un appoggio sottostante e supera una stima prudente della resistenza. Verificare a parte il punzonamento sotto questo carico.

- section: {clause: Floor plan, source: statics, evidence: interpreted, when: {check: unchecked}}

# Programs read V_Rd from every entry of the record. Here it has no value.
- id: floors.no_resistance
  defines: V_Rd
  report: true
  formula: 0 * kN
  valid: no

- id: floors.all_supports
  title: {en: Further support or column on the plan, de: Weiteres Auflager oder weitere Stütze im Grundriss, fr: Autre appui ou colonne sur le plan, it: Altro appoggio o pilastro in pianta}
  when: {unchecked: given}
  requires: no
  subject: unchecked
  otherwise: open
  hint:
    en: This may be a support, or a column that stands on the slab, and nothing checks it. Mend the drawing, or add it to the floor's columns, walls or loads. If it bears nothing, confirm that.
    de: Das kann ein Auflager sein oder eine Stütze, die auf der Platte steht, und nichts prüft es. Die Zeichnung bereinigen oder es bei den Stützen, Wänden oder Lasten des Geschosses ergänzen. Trägt es nichts, das bestätigen.
    fr: Il peut s'agir d'un appui, ou d'une colonne posée sur la dalle, et rien ne le vérifie. Corriger le dessin, ou l'ajouter aux colonnes, murs ou charges de l'étage. S'il ne porte rien, le confirmer.
    it: Può essere un appoggio, o un pilastro che poggia sulla soletta, e nulla lo verifica. Correggere il disegno, o aggiungerlo ai pilastri, alle pareti o ai carichi del piano. Se non porta nulla, confermarlo.

- id: floors.curved_wall
  title: {en: Punching at a curved wall, de: Durchstanzen an einer gekrümmten Wand, fr: Poinçonnement sur un mur courbe, it: Punzonamento su una parete curva}
  when: {curved_walls: given}
  requires: no
  subject: curved_walls
  otherwise: open
  hint:
    en: The wall curves so sharply that it can punch like a corner or a column, and nothing checks it. Verify it as a corner or a column, or by other means.
    de: Die Wand ist so eng gekrümmt, dass sie wie eine Ecke oder Stütze durchstanzen kann, und nichts prüft sie. Als Ecke oder Stütze oder auf andere Weise nachweisen.
    fr: Le mur est si courbe qu'il peut poinçonner comme un angle ou une colonne, et rien ne le vérifie. Le vérifier comme angle ou colonne, ou autrement.
    it: La parete è così curva che può punzonare come un angolo o un pilastro, e nulla la verifica. Verificarla come angolo o pilastro, o in altro modo.
