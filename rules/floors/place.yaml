# Where a position stands on its floor, and what the plan draws there.
- section: {group: general}

- fact: bars_direction
  title: {en: Direction of the bars in x on the plan, de: Richtung der Stäbe in x im Grundriss, fr: Direction des barres en x sur le plan, it: Direzione delle barre in x in pianta}
  help:
    en: Anticlockwise from the plan's x axis. Every fact of a position but x and y is in the axes of the bars.
    de: Im Gegenuhrzeigersinn ab der x-Achse des Grundrisses. Alle Angaben einer Position ausser x und y gelten in den Achsen der Stäbe.
    fr: Dans le sens antihoraire depuis l'axe x du plan. Toutes les données d'une position, sauf x et y, sont dans les axes des barres.
    it: In senso antiorario dall'asse x della pianta. Tutti i dati di una posizione, tranne x e y, sono negli assi delle barre.
  unit: deg
  range: [-360 deg, 360 deg]
  default: 0 deg

- harmless: [bars_direction, x, y]

- section: {group: support}

- fact: unplaced
  title: {en: The position has no place on its floor's plan, de: Die Position hat keinen Ort im Grundriss, fr: La position ne figure pas sur le plan, it: La posizione non figura in pianta}
  supplied: plan
  type: flag

- fact: floorless
  title: {en: The position names no floor, de: Die Position nennt kein Geschoss, fr: La position ne nomme aucun étage, it: La posizione non indica alcun piano}
  supplied: plan
  type: flag

- fact: off_slab
  title: {en: The support stands outside the slab or in an opening, de: Das Auflager steht ausserhalb der Platte oder in einer Aussparung, fr: L'appui est hors de la dalle ou dans une ouverture, it: L'appoggio è fuori dalla soletta o in un'apertura}
  supplied: plan
  type: flag

- fact: site
  title: {en: Other supports on the floor, de: Übrige Auflager des Geschosses, fr: Autres appuis de l'étage, it: Altri appoggi del piano}
  supplied: plan
  type: shape

- fact: support_plan
  title: {en: Shape of the support on the plan, de: Querschnittsform im Grundriss, fr: Forme de l'appui sur le plan, it: Forma dell'appoggio in pianta}
  supplied: plan
  choices: [rectangle, circle, polygon, wall_end, wall_corner]

- fact: a_<i>_plan
  for: directions
  title: {en: Size of the support in <i> on the plan, de: Stützenabmessung in <i> im Grundriss, fr: Dimension de l'appui en <i> sur le plan, it: Dimensione dell'appoggio in <i> in pianta}
  supplied: plan
  unit: mm

- fact: diameter_plan
  title: {en: Diameter of the column on the plan, de: Stützendurchmesser im Grundriss, fr: Diamètre de la colonne sur le plan, it: Diametro del pilastro in pianta}
  supplied: plan
  unit: mm

- fact: rotation_plan
  title: {en: Rotation of the column on the plan, de: Drehung der Stütze im Grundriss, fr: Rotation de la colonne sur le plan, it: Rotazione del pilastro in pianta}
  supplied: plan
  unit: deg
  signed: true

- fact: unlike_plan
  title: {en: The plan draws another section, de: Der Grundriss zeigt einen anderen Querschnitt, fr: Le plan montre une autre section, it: La pianta mostra un'altra sezione}
  supplied: plan
  type: flag

- fact: offset_plan
  title: {en: Distance from the column on the plan, de: Abstand von der Stütze im Grundriss, fr: Distance à la colonne du plan, it: Distanza dal pilastro in pianta}
  supplied: plan
  unit: mm

- fact: surroundings_drawn
  title: {en: Edges and openings round the drawn column, de: Ränder und Aussparungen um die gezeichnete Stütze, fr: Bords et ouvertures autour de la colonne dessinée, it: Bordi e aperture attorno al pilastro disegnato}
  supplied: plan
  type: shape

- fact: site_drawn
  title: {en: Other supports round the drawn column, de: Übrige Auflager um die gezeichnete Stütze, fr: Autres appuis autour de la colonne dessinée, it: Altri appoggi attorno al pilastro disegnato}
  supplied: plan
  type: shape

- section: {clause: SIA 262 4.3.6.2, source: "Lips and Kenel, 2.5", evidence: interpreted}

- id: floors.<fact>
  for: [{fact: support}, {fact: a_x}, {fact: a_y}, {fact: diameter}, {fact: rotation}]
  when: {<fact>_plan: given}
  defines: <fact>
  formula: <fact>_plan

- id: floors.turned
  when: {rotation_plan: given}
  replaces: sia262.turned
  formula: yes

# floors.section_as_drawn compares them all at once.
- ordinary: [support, a_x, a_y, diameter, rotation]

- section: {clause: SIA 262 4.3.6.2, source: "Lips and Kenel, 2.5", evidence: interpreted, when: {check: punching}}

- id: floors.place
  title: {en: Place on the plan, de: Lage im Grundriss, fr: Emplacement sur le plan, it: Ubicazione in pianta}
  when: {unplaced: given}
  requires: no
  otherwise: open
  guards: sia262.punching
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
  guards: sia262.punching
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
  guards: sia262.punching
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
