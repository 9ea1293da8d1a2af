# The depth that counts at a section. A drop panel is thicker on the compression side, and a pit on the tension side.
- section: {clause: Control perimeter, source: "Lips and Kenel, 2.13", evidence: interpreted, when: {section: given}}

- id: sections.h_outside
  title: {en: Thickness of the slab round the support, de: Plattenstärke um das Auflager, fr: Épaisseur de la dalle autour de l'appui, it: Spessore della soletta attorno all'appoggio}
  defines: h_outside
  unit: mm
  safe: lower
  formula: min(h, h_plan) if given(h_plan) else h

- id: sections.thickened
  title: {en: There is a drop panel or pit, de: Es gibt einen Pilz oder eine Vertiefung, fr: Il y a une surépaisseur, it: C'è un ispessimento}
  defines: thickened
  formula: >
    (given(panel_h) or given(panel_plan) or given(panel_x) or given(panel_y) or given(panel_diameter)) and panel_h > h_outside

- id: sections.h_whole
  title: {en: Depth of the slab at the support or step, de: Plattenstärke am Auflager oder am Absatz, fr: Épaisseur de la dalle à l'appui ou au décrochement, it: Spessore della soletta all'appoggio o al gradino}
  defines: h_whole
  unit: mm
  safe: lower
  formula: panel_h if thickened and panel_counts and section == "support" else h_outside

- id: sections.bars_depth
  title: {en: Distance of the tension bars from their face, de: Randabstand der Zugbewehrung, fr: Distance de l'armature tendue à son parement, it: Distanza dell'armatura tesa dal lembo}
  defines: c_s
  unit: mm
  formula: >
    0 * mm if given(d) or given(d_x) and given(d_y)
    else (c_top if slab == "flat" else c_bottom) + (3 * phi_x + phi_y if outer_layer == "x" else phi_x + 3 * phi_y) / 4

- id: sections.cage_reach
  title: {en: Reach of the cages from the face, de: Reichweite der Körbe ab der Auflagerkante, fr: Portée des paniers depuis le nu, it: Estensione delle gabbie dal filo}
  defines: cage_reach
  unit: mm
  formula: >
    max(cage_x, cage_y) if cage_layout == "cross"
    else sqrt(max((cage_x - extent_x(step_outline)) / 2 + abs(cage_offset_x), 0) ** 2 + max((cage_y - extent_y(step_outline)) / 2 + abs(cage_offset_y), 0) ** 2)

# Unlike the bearing area, it does not depend on the depth that is sought.
- id: sections.support_shape
  title: {en: Outline of the support, de: Umriss des Auflagers, fr: Contour de l'appui, it: Contorno dell'appoggio}
  defines: support_shape
  formula: >
    unseen(rectangle(a_x, a_y, rotation=turn if turned else none) if support == "rectangle"
    else oval(diameter, diameter) if support == "circle"
    else oval(a_x, a_y, rotation=turn if turned else none) if support == "oval"
    else polygon_on_plan(surroundings) if support == "polygon"
    else walls_on_plan(surroundings, length=1.5 * (h_outside - c_s)))

- id: sections.inner_outline
  title: {en: Outline from which steps are sought, de: "Umriss, von dem aus Absätze gesucht werden", fr: Contour depuis lequel les décrochements sont cherchés, it: Contorno da cui si cercano i gradini}
  defines: step_outline
  formula: panel if at_step else support_shape

- id: sections.several_depths
  title: {en: The perimeter meets several depths or levels, de: Der Nachweisschnitt trifft mehrere Stärken oder Höhenlagen, fr: Le périmètre rencontre plusieurs épaisseurs ou niveaux, it: Il perimetro incontra più spessori o livelli}
  defines: several_depths
  formula: given(steps) and meets_step(steps, step_outline, within=section_reach)

- id: sections.h_shared
  title: {en: Depth that both slabs share, de: Gemeinsame Stärke beider Platten, fr: Épaisseur commune aux deux dalles, it: Spessore comune alle due solette}
  defines: h_shared
  unit: mm
  safe: lower
  formula: h_whole if step_joined else shared_depth(steps, step_outline, within=section_reach, own=h_whole)

# Where the slabs share too little to hold the bars, sections.levels_joined is open, and the lesser depth shows what a web would give.
- id: sections.h_section
  defines: h_section
  report: true
  formula: >
    min(least_depth(steps, step_outline, within=section_reach, own=h_whole), h_shared if h_shared >= 2 * c_s else h_whole)
    if several_depths else h_whole

- id: sections.changed
  title: {en: The section has another depth than the slab, de: Der Schnitt hat eine andere Stärke als die Platte, fr: La section a une autre épaisseur que la dalle, it: La sezione ha uno spessore diverso dalla soletta}
  defines: depth_changed
  formula: thickened or h_section != h

- section: {clause: Drop panels and pits, source: statics, evidence: interpreted, when: {section: given}}

- id: sections.is_pit
  title: {en: The added depth lies on the tension side, de: Die Verstärkung liegt auf der Zugseite, fr: La surépaisseur est du côté tendu, it: L'ispessimento è sul lato teso}
  defines: is_pit
  formula: (panel_side == "above") == (slab == "flat")

- id: sections.extent_<i>
  for: directions
  title: {en: Extent of the drop panel or pit in <i>, de: Ausdehnung des Pilzes oder der Vertiefung in <i>, fr: Étendue de la surépaisseur en <i>, it: Estensione dell'ispessimento in <i>}
  defines: extent_panel_<i>
  unit: mm
  formula: extent_<i>(panel)

- id: sections.projection
  title: {en: Distance from the column to the step, de: Abstand von der Stütze zum Absatz, fr: Distance du poteau au décrochement, it: Distanza dal pilastro al gradino}
  defines: a_panel
  unit: mm
  signed: true
  formula: projection_beyond(panel, support_shape, surroundings=surroundings)

# A smaller drop panel is a capital, and has only this section. A smaller pit has only that at the column.
- id: sections.at_step
  defines: at_step
  formula: thickened and support not in ("wall_end", "wall_corner") and (section == "step" if panel_counts else not is_pit)

- section: {clause: Drop panels and pits, source: statics, evidence: interpreted, when: {section: given, at_step: yes}}

- id: sections.outline
  replaces: <code>.outline
  overrules: true
  formula: unseen(part_in_slab(panel, plan))

- section: {clause: Plate analysis, source: statics, evidence: interpreted, when: {check: punching, section: given, thickened: yes}}

- id: sections.reinforcement_within
  title: {en: Shear reinforcement within the drop panel or pit, de: Durchstanzbewehrung im Pilz oder in der Vertiefung, fr: Armature de poinçonnement dans la surépaisseur, it: Armatura a punzonamento nell'ispessimento}
  clause: Shear reinforcement
  when: {reinforced: yes, at_step: no, panel_counts: yes}
  requires: lies_within(zone, panel)
  otherwise: open
  guards: <code>.punching
  asks: reinforcement_at
  hint:
    en: The reinforcement reaches beyond the step, where it cannot have this height. Give the part within it, or the part outside it.
    de: Die Bewehrung reicht über den Absatz hinaus, wo sie diese Höhe nicht haben kann. Den Teil innerhalb oder den Teil ausserhalb angeben.
    fr: L'armature dépasse le décrochement, où elle ne peut pas avoir cette hauteur. Donner la partie intérieure ou la partie extérieure.
    it: L'armatura supera il gradino, dove non può avere questa altezza. Indicare la parte interna o quella esterna.

- id: sections.reinforcement_at_pit
  title: {en: Shear reinforcement at the step of a pit, de: Durchstanzbewehrung am Absatz einer Vertiefung, fr: Armature de poinçonnement au décrochement d'une surprofondeur, it: Armatura a punzonamento al gradino di un approfondimento}
  clause: Shear reinforcement
  when: {reinforced: yes, at_step: yes, is_pit: yes}
  requires: no
  excuses: [d, d_v]
  otherwise: open
  guards: <code>.punching
  hint:
    en: The crack at a pit rises inside the step, so reinforcement outside it does not cross it. Verify the section by other means.
    de: Bei einer Vertiefung steigt der Riss innerhalb des Absatzes auf, eine Bewehrung ausserhalb kreuzt ihn also nicht. Den Schnitt anders nachweisen.
    fr: À une surprofondeur, la fissure monte à l'intérieur du décrochement ; une armature extérieure ne la traverse donc pas. Vérifier la section autrement.
    it: In un approfondimento la fessura sale all'interno del gradino, quindi un'armatura esterna non la attraversa. Verificare la sezione in altro modo.

- section: {evidence: interpreted, when: {check: punching, section: given}}

- id: sections.input.panel_h
  when: {panel_h: given}
  requires: panel_h >= h_outside
  otherwise: error
  asks: panel_h
  hint:
    en: The drop panel or pit is thinner than the slab. Give its whole depth, with the slab.
    de: Der Pilz oder die Vertiefung ist dünner als die Platte. Die Gesamtstärke mit der Platte angeben.
    fr: La surépaisseur est plus mince que la dalle. Donner son épaisseur totale, dalle comprise.
    it: L'ispessimento è più sottile della soletta. Indicarne lo spessore totale, compresa la soletta.

- id: sections.input.panel_size
  when: {thickened: yes, support: [rectangle, circle, oval, polygon]}
  requires: a_panel >= 0 * mm
  otherwise: error
  asks: [panel_x, panel_y, panel_diameter]
  hint:
    en: The column does not stand wholly within its drop panel or pit. Check the sizes and their units.
    de: Die Stütze steht nicht ganz im Pilz oder in der Vertiefung. Abmessungen und Einheiten prüfen.
    fr: Le poteau ne se trouve pas entièrement dans sa surépaisseur. Contrôler les dimensions et leurs unités.
    it: Il pilastro non si trova interamente nel suo ispessimento. Controllare le dimensioni e le unità.
