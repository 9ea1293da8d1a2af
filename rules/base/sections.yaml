# Where the slab's depth changes: drop panels and pits, steps, and beams.
- section: {group: support}

- fact: reinforcement_at
  title: {en: Section with the shear reinforcement, de: Schnitt mit der Durchstanzbewehrung, fr: Section munie de l'armature de poinçonnement, it: Sezione con l'armatura a punzonamento}
  help:
    en: "'column' is within the drop panel or pit. 'step' is outside it, with its distances from the step."
    de: "'column' heisst im Pilz oder in der Vertiefung, 'step' ausserhalb, mit den Abständen ab dem Absatz."
    fr: "'column' signifie dans la surépaisseur, 'step' à l'extérieur, avec les distances depuis le décrochement."
    it: "'column' significa nell'ispessimento, 'step' all'esterno, con le distanze dal gradino."
  choices: [column, step]
  default: column

- fact: step_joined
  title: {en: A web joins the two levels at the step, de: Ein Steg verbindet die beiden Ebenen am Deckensprung, fr: Une âme relie les deux niveaux au décrochement, it: Un'anima collega i due livelli al salto di quota}
  help:
    en: The web itself is not checked. Without one, only the depth that both slabs share counts.
    de: Der Steg selbst wird nicht geprüft. Ohne Steg zählt nur die Stärke, die beide Platten gemeinsam haben.
    fr: L'âme elle-même n'est pas vérifiée. Sans elle, seule compte l'épaisseur commune aux deux dalles.
    it: L'anima stessa non è verificata. Senza di essa conta solo lo spessore comune alle due solette.
  group: declarations
  type: flag
  default: no
  declaration: true

- harmless: [reinforcement_at, step_joined]

- fact: section
  title: {en: Section that is checked, de: Geprüfter Schnitt, fr: Section vérifiée, it: Sezione verificata}
  supplied: plan
  choices: [support, step]

- fact: panel_plan
  title: {en: Drop panel or pit on the plan, de: Pilz oder Vertiefung im Plan, fr: Surépaisseur sur le plan, it: Ispessimento sulla pianta}
  supplied: plan
  type: shape

- fact: panel_h_plan
  title: {en: Depth at the drop panel or pit on the plan, de: Stärke beim Pilz oder bei der Vertiefung im Plan, fr: Épaisseur de la surépaisseur sur le plan, it: Spessore dell'ispessimento sulla pianta}
  supplied: plan
  unit: mm

- fact: panel_side_plan
  title: {en: Side of the added depth on the plan, de: Seite der Verstärkung im Plan, fr: Côté de la surépaisseur sur le plan, it: Lato dell'ispessimento sulla pianta}
  supplied: plan
  choices: [below, above]

- fact: panel_as_drawn
  title: {en: The plan shows the drop panel or pit that is given, de: Der Plan zeigt den angegebenen Pilz oder die Vertiefung, fr: Le plan montre la surépaisseur indiquée, it: La pianta mostra l'ispessimento indicato}
  supplied: plan
  type: flag

- fact: h_plan
  title: {en: Slab thickness on the plan, de: Plattenstärke im Plan, fr: Épaisseur de la dalle sur le plan, it: Spessore della soletta sulla pianta}
  supplied: plan
  unit: mm

- fact: changing_nearby
  title: {en: Materials and bars that change at the support, de: "Baustoffe und Bewehrung, die beim Auflager wechseln", fr: Matériaux et armatures qui changent à l'appui, it: Materiali e armature che cambiano all'appoggio}
  supplied: plan
  type: shape

- fact: steps
  title: {en: Other depths and levels nearby, de: Andere Stärken und Höhenlagen in der Nähe, fr: Autres épaisseurs et niveaux à proximité, it: Altri spessori e livelli nelle vicinanze}
  supplied: plan
  type: shape

- fact: <kind>_on_plan
  for:
    - {kind: ducts, en: a duct, de: eine Leitung, fr: une conduite, it: una condotta}
    - {kind: web, en: a beam with its sizes, de: einen Unterzug mit Abmessungen, fr: un sommier coté, it: una trave quotata}
  title: {en: The plan shows <en>, de: Der Plan zeigt <de>, fr: Le plan montre <fr>, it: La pianta mostra <it>}
  supplied: plan
  type: flag

- fact: regions_short
  title: {en: Regions with too little live load, de: Bereiche mit zu kleiner Nutzlast, fr: Zones à charge utile trop faible, it: Zone con carico utile troppo basso}
  supplied: plan
  type: shape

- kind: beam
  title: {en: "Beam, or support under one", de: Unterzug oder Auflager darunter, fr: Sommier ou appui sous un sommier, it: Trave o appoggio sotto una trave}

- fact: beam
  title: {en: Beam, de: Unterzug, fr: Sommier, it: Trave}
  supplied: plan
  type: shape

- fact: beams_above
  title: {en: Beams over the support, de: Unterzüge über dem Auflager, fr: Sommiers sur l'appui, it: Travi sopra l'appoggio}
  supplied: plan
  type: shape

# The rules of a code give these.
- section: {}

- symbol: h_section
  title: {en: Depth of the slab at the section, de: Plattenstärke im Schnitt, fr: Épaisseur de la dalle dans la section, it: Spessore della soletta nella sezione}
  unit: mm
  range: [30 mm, 5 m]
  safe: lower

- symbol: panel_counts
  title: {en: The drop panel or pit is wide enough for a section at the column, de: Pilz oder Vertiefung ist breit genug für einen Schnitt an der Stütze, fr: La surépaisseur est assez large pour une section au poteau, it: L'ispessimento è abbastanza largo per una sezione al pilastro}
  type: flag

- symbol: at_step
  title: {en: The section lies at the step, de: Der Schnitt liegt am Absatz, fr: La section se trouve au décrochement, it: La sezione si trova al gradino}
  type: flag

- symbol: q_k_balcony_least
  title: {en: Least live load of a balcony, de: Mindestnutzlast eines Balkons, fr: Charge utile minimale d'un balcon, it: Carico utile minimo di un balcone}
  unit: kN/m2
  safe: higher

- symbol: q_k_category
  title: {en: Live load of the category, de: Nutzlast der Kategorie, fr: Charge utile de la catégorie, it: Carico utile della categoria}
  unit: kN/m2
  safe: higher

- section: {clause: Floor plan, source: statics, evidence: interpreted, when: {section: given}}

- id: floors.panel
  title: {en: Outline of the drop panel or pit, de: Umriss des Pilzes oder der Vertiefung, fr: Contour de la surépaisseur, it: Contorno dell'ispessimento}
  defines: panel
  formula: >
    unseen(rectangle(panel_x, panel_y) if given(panel_x) or given(panel_y)
    else oval(panel_diameter, panel_diameter) if given(panel_diameter)
    else panel_plan if given(panel_plan) else rectangle(panel_x, panel_y))

- id: floors.<fact>
  for: [{fact: panel_h}, {fact: panel_side}]
  when: {<fact>_plan: given}
  defines: <fact>
  formula: <fact>_plan

# floors.panel_as_drawn compares them all at once.
- ordinary: [panel_h, panel_side]
  silent: true

- section: {clause: Floor plan, source: statics, evidence: interpreted, when: {check: punching, section: given}}

# It also stays open under a code that has no rules for sections.
- id: floors.section_depth
  title: {en: Depth of the slab at the section, de: Plattenstärke im Schnitt, fr: Épaisseur de la dalle dans la section, it: Spessore della soletta nella sezione}
  requires: h_section <= (max(h, panel_h) if given(panel_h) or given(panel_plan) else h)
  otherwise: open
  guards: utilisation

- id: floors.panel_as_drawn
  title: {en: Drop panel or pit against the plan, de: Pilz oder Vertiefung gegenüber dem Plan, fr: Surépaisseur par rapport au plan, it: Ispessimento rispetto alla pianta}
  when: {panel_as_drawn: given}
  requires: panel_as_drawn
  cautious: {panel_x: none, panel_y: none, panel_diameter: none, panel_h: none, panel_side: none}
  otherwise: open
  harmless: warn
  hint:
    en: The plan does not show the drop panel or pit that the position states. Correct one of the two.
    de: Der Plan zeigt den Pilz oder die Vertiefung nicht so, wie bei der Position angegeben. Eines von beiden korrigieren.
    fr: Le plan ne montre pas la surépaisseur indiquée pour la position. Corriger l'un des deux.
    it: La pianta non mostra l'ispessimento indicato per la posizione. Correggere uno dei due.

- id: floors.depth_as_drawn
  title: {en: Thickness against the plan, de: Plattenstärke gegenüber dem Plan, fr: Épaisseur par rapport au plan, it: Spessore rispetto alla pianta}
  when: {h_plan: given}
  requires: h <= (panel_h_plan if given(panel_h_plan) else h_plan)
  otherwise: warn
  hint:
    en: The plan shows a thinner slab than the position states, and the plan's counts. Correct one of the two.
    de: Der Plan zeigt eine dünnere Platte als bei der Position angegeben; es gilt der Plan. Eines von beiden korrigieren.
    fr: Le plan montre une dalle plus mince que celle indiquée pour la position, et c'est le plan qui compte. Corriger l'un des deux.
    it: La pianta mostra una soletta più sottile di quella indicata per la posizione, e vale la pianta. Correggere uno dei due.

- section: {clause: Floor plan, source: statics, evidence: interpreted, when: {check: punching}}

- id: floors.region_border
  title: {en: Border of a region at the support, de: Bereichsgrenze beim Auflager, fr: Limite d'une région à l'appui, it: Confine di una regione all'appoggio}
  when: {changing_nearby: given}
  requires: no
  subject: changing_nearby
  otherwise: open
  hint:
    en: These facts change within the control perimeter, at the border of a region. State the less favourable value at the position.
    de: Diese Angaben wechseln innerhalb des Nachweisschnitts an einer Bereichsgrenze. Den ungünstigeren Wert bei der Position angeben.
    fr: Ces données changent dans le périmètre de contrôle, à la limite d'une région. Indiquer la valeur la moins favorable pour la position.
    it: Questi dati cambiano entro il perimetro di controllo, al confine di una regione. Indicare il valore meno favorevole per la posizione.

- section: {clause: Floor plan, source: statics, evidence: interpreted, when: {check: beam}}

# Programs read V_Rd from every entry of the record. Here it has no value.
- id: floors.beam_resistance
  defines: V_Rd
  report: true
  formula: 0 * kN
  valid: no

- id: floors.beam_force
  title: {en: Force in the support under the beam, de: Kraft im Auflager unter dem Unterzug, fr: Effort dans l'appui sous le sommier, it: Forza nell'appoggio sotto la trave}
  when: {V_d_plate: given}
  defines: V_d_beam
  unit: kN
  signed: true
  safe: higher
  report: true
  formula: max(V_d, V_d_plate)

# A code that checks beams replaces it.
- id: floors.beam_is_checked
  title: {en: The beam is checked, de: Der Unterzug wird geprüft, fr: Le sommier est vérifié, it: La trave è verificata}
  defines: beam_is_checked
  formula: "no"

- id: floors.beam
  when: {beam_is_checked: no}
  title: {en: Bending and shear of the beam, de: Biegung und Querkraft des Unterzugs, fr: Flexion et effort tranchant du sommier, it: Flessione e taglio della trave}
  requires: no
  subject: beams_above if given(beams_above) else beam
  otherwise: open
  hint:
    en: The beam is not checked. Give its bottom and top bars and its stirrups, or verify it separately. A support under it does not punch, but where the beam ends on it or is much narrower, verify the slab beside it too.
    de: Der Unterzug wird nicht geprüft. Seine untere und obere Bewehrung und die Bügel angeben, oder ihn separat nachweisen. Ein Auflager darunter stanzt nicht durch; wo der Unterzug darauf endet oder viel schmaler ist, auch die Platte daneben nachweisen.
    fr: Le sommier n'est pas vérifié. Indiquer ses barres inférieures et supérieures et ses étriers, ou le vérifier séparément. Un appui sous lui ne poinçonne pas, mais là où le sommier s'y termine ou est bien plus étroit, vérifier aussi la dalle voisine.
    it: La trave non è verificata. Indicarne le barre inferiori e superiori e le staffe, o verificarla separatamente. Un appoggio sotto di essa non punzona, ma dove la trave vi termina o è molto più stretta, verificare anche la soletta accanto.
