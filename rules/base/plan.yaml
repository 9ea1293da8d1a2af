# What a floor's plan says about a position. The program supplies these facts.
- section: {group: support}

- fact: surroundings
  title: {en: The plan round the support, de: Grundriss um das Auflager, fr: Plan autour de l'appui, it: Pianta attorno all'appoggio}
  type: shape
  supplied: plan
  default: none

- fact: as_drawn
  title: {en: The plan's openings and walls count too, de: Aussparungen und Wände des Grundrisses zählen mit, fr: Les ouvertures et murs du plan comptent aussi, it: Contano anche aperture e pareti della pianta}
  type: flag
  supplied: plan
  default: none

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

- fact: l_free_wall
  title: {en: Length of the wall between its two free ends, de: Länge der Wand zwischen ihren beiden freien Enden, fr: Longueur du mur entre ses deux extrémités libres, it: Lunghezza della parete tra le due estremità libere}
  supplied: plan
  unit: mm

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
  for:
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

# Beside its supports, a plan brings subjects of these kinds.
- kind: load
  title: {en: Concentrated load on the slab, de: Konzentrierte Last auf der Platte, fr: Charge concentrée sur la dalle, it: Carico concentrato sulla soletta}

- kind: unchecked
  title: {en: Not checked on the plan, de: Im Grundriss nicht geprüft, fr: Non vérifié sur le plan, it: Non verificato in pianta}

- fact: unchecked
  title: {en: Supports of the plan that are no positions, de: "Auflager des Grundrisses, die keine Position sind", fr: Appuis du plan qui ne sont pas des positions, it: Appoggi della pianta che non sono posizioni}
  supplied: plan
  type: shape

- fact: curved_walls
  title: {en: Sharply curved walls, de: Eng gekrümmte Wände, fr: Murs à forte courbure, it: Pareti a forte curvatura}
  supplied: plan
  type: shape

- fact: lone_load
  title: {en: Point load with no support below, de: Einzellast ohne Auflager darunter, fr: Charge concentrée sans appui dessous, it: Carico concentrato senza appoggio sottostante}
  supplied: plan
  type: shape

- fact: G_k_lone
  title: {en: Permanent part of the point load, de: Ständiger Anteil der Einzellast, fr: Part permanente de la charge concentrée, it: Parte permanente del carico concentrato}
  supplied: plan
  unit: kN

- fact: Q_k_lone
  title: {en: Variable part of the point load, de: Veränderlicher Anteil der Einzellast, fr: Part variable de la charge concentrée, it: Parte variabile del carico concentrato}
  supplied: plan
  unit: kN
