# Facts on the bars and on their surroundings.
- section: {group: detailing}

- fact: anchorage_<i>
  for: directions
  title: {en: Reach of the anchored bars in <i>, de: Reichweite der verankerten Stäbe in <i>, fr: Étendue des barres ancrées en <i>, it: Estensione delle barre ancorate in <i>}
  help:
    en: From the support's axis to where the tension bars are still fully anchored, on the shorter side. A side with a free edge does not count; bars bent up at a footing's edge reach that edge.
    de: Von der Stützenachse bis dort, wo die Zugbewehrung noch voll verankert ist, auf der kürzeren Seite. Eine Seite mit freiem Rand zählt nicht; am Fundamentrand aufgebogene Stäbe reichen bis zum Rand.
    fr: De l'axe de l'appui jusqu'où les barres tendues sont encore entièrement ancrées, du côté le plus court. Un côté à bord libre ne compte pas ; les barres relevées au bord d'une semelle atteignent ce bord.
    it: Dall'asse dell'appoggio fino a dove le barre tese sono ancora pienamente ancorate, sul lato più corto. Un lato con bordo libero non conta; le barre piegate al bordo di un plinto raggiungono quel bordo.
  unit: mm
  range: [50 mm, 30 m]
  safe: lower

- fact: bars_width_<i>
  for: directions
  title: {en: Width over which the bars in <i> lie, de: Verteilbreite der Stäbe in <i>, fr: Largeur de répartition des barres en <i>, it: Larghezza di distribuzione delle barre in <i>}
  unit: mm
  range: [50 mm, 70 m]
  safe: lower

- fact: ducts
  title: {en: Ducts within 5·d_v of the perimeter, de: Leitungen innerhalb von 5·d_v ab Nachweisschnitt, fr: Conduites à moins de 5·d_v de la section de contrôle, it: Condotte entro 5·d_v dal perimetro}
  help:
    en: Enter them under 'openings' too. Only then do they interrupt the perimeter.
    de: Zusätzlich unter 'openings' erfassen. Nur dann unterbrechen sie den Nachweisschnitt.
    fr: Les saisir aussi sous 'openings'. Ce n'est qu'alors qu'elles interrompent la section de contrôle.
    it: Inserirle anche sotto 'openings'. Solo allora interrompono il perimetro.
  choices: [none, radial, other]
  default: none
  declaration: true

- fact: step
  title: {en: There is a step in the slab, de: Deckenabsatz vorhanden, fr: La dalle présente un décrochement, it: La soletta presenta un gradino}
  type: flag
  default: no

- fact: h_step
  title: {en: Thickness on the other side of the step, de: Plattenstärke jenseits des Absatzes, fr: Épaisseur de l'autre côté du décrochement, it: Spessore oltre il gradino}
  unit: mm
  range: [30 mm, 5 m]

- fact: fatigue
  title: {en: Subject to fatigue, de: Ermüdungsbeansprucht, fr: Soumis à la fatigue, it: Soggetto a fatica}
  type: flag
  default: no

- section: {evidence: published}

- id: <code>.fatigue
  title:
    en: Fatigue
    de: Ermüdung
    fr: Fatigue
    it: Fatica
  clause: Fatigue
  source: Lips and Kenel, 7.2
  when: {fatigue: yes}
  requires: no
  otherwise: open
  hint:
    en: Fatigue is not checked. Verify it separately.
    de: Ermüdung wird nicht geprüft. Sie separat nachweisen.
    fr: La fatigue n'est pas contrôlée. La vérifier à part.
    it: La fatica non è verificata. Verificarla a parte.

- section: {group: detailing}

- fact: exposure
  title: {en: Exposure class, de: Expositionsklasse, fr: Classe d'exposition, it: Classe di esposizione}
  choices: [XC1, XC2, XC3, XC4, XD1, XD2a, XD2b, XD3]

- fact: exposure_<face>
  for:
    - {face: top, en: at the top, de: oben, fr: en haut, it: in alto}
    - {face: bottom, en: at the bottom, de: unten, fr: en bas, it: in basso}
  title: {en: Exposure class <en>, de: Expositionsklasse <de>, fr: Classe d'exposition <fr>, it: Classe di esposizione <it>}
  choices: [XC1, XC2, XC3, XC4, XD1, XD2a, XD2b, XD3]

- fact: fire
  title: {en: Fire resistance class, de: Feuerwiderstandsklasse, fr: Classe de résistance au feu, it: Classe di resistenza al fuoco}
  choices: [R30, R60, R90, R120, R180, R240]

- section: {clause: Floor plan, source: statics, evidence: interpreted}

- id: floors.anchorage_<i>
  for: directions
  when: {reach_<i>_plan: given}
  defines: anchorage_<i>
  formula: reach_<i>_plan

- id: floors.bars_width_<i>
  for: directions
  when: {width_<i>_plan: given}
  defines: bars_width_<i>
  formula: width_<i>_plan

- roles:
    by_default: [anchorage_x, anchorage_y, bars_width_x, bars_width_y]
    bars_extent_x: [anchorage_x, bars_width_x]
    bars_extent_y: [anchorage_y, bars_width_y]
    reach_needed_x: anchorage_x_min
    reach_needed_y: anchorage_y_min
    width_needed_x: b_s_x
    width_needed_y: b_s_y
