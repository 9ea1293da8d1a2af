# What a floor's plan shows round a support, and how that compares with what the project gives.
- section: {group: support, clause: Control perimeter, source: "Lips and Kenel, 2.5", evidence: interpreted}

- id: <code>.polygon
  when: {support: polygon}
  defines: bearing
  formula: polygon_on_plan(surroundings)
  hint: &no_polygon
    en: The floor's plan shows no outline for this column. Draw it there, or give its shape and size.
    de: Der Grundriss des Geschosses zeigt für diese Stütze keinen Umriss. Ihn dort einzeichnen, oder Form und Abmessungen angeben.
    fr: Le plan de l'étage ne montre pas de contour pour cette colonne. L'y dessiner, ou donner sa forme et ses dimensions.
    it: La pianta del piano non mostra un contorno per questo pilastro. Disegnarlo, o indicarne forma e dimensioni.

- id: <code>.wall_drawn
  title: {en: The wall is that of the plan, de: Die Wand stammt aus dem Grundriss, fr: Le mur est celui du plan, it: La parete è quella della pianta}
  defines: wall_drawn
  formula: >
    support in ("wall_end", "wall_corner") and given(surroundings) and (given(as_drawn) or not given(wall_to))
    and shows_walls(surroundings)

- section: {clause: Control perimeter, source: "Lips and Kenel, 2.5", evidence: interpreted, when: {check: punching}}

- id: <code>.input.polygon
  when: {support: polygon}
  requires: given(surroundings)
  otherwise: error
  asks: support
  hint: *no_polygon

- section: {clause: Control perimeter, source: "Lips and Kenel, 2.5", evidence: interpreted, when: {check: punching, surroundings: given}}

- id: <code>.<i>_bearing
  for: directions
  title: {en: Centroid of the bearing area from the wall's point in <i>, de: Schwerpunkt der Auflagerfläche ab dem Wandpunkt in <i>, fr: Centre de la surface d'appui depuis le point du mur en <i>, it: Baricentro della superficie d'appoggio dal punto della parete in <i>}
  when: {support: [wall_end, wall_corner]}
  defines: <i>_bearing
  unit: mm
  signed: true
  report: true
  formula: origin_<i>(bearing)

- id: <code>.wall_length
  title: {en: Length of the wall, de: Länge der Wand, fr: Longueur du mur, it: Lunghezza della parete}
  source: Lips and Kenel, eq. 39–48
  when: {wall_drawn: yes}
  requires: shortest_wall(surroundings) >= 2 * 1.5 * d_v
  otherwise: open
  guards: <code>.punching
  hint:
    en: The wall is so short that the perimeters at its two ends overlap. Verify it as a column, with the whole force.
    de: Die Wand ist so kurz, dass sich die Nachweisschnitte an ihren Enden überschneiden. Als Stütze mit der ganzen Kraft nachweisen.
    fr: Le mur est si court que les sections de contrôle de ses deux extrémités se recouvrent. Le vérifier comme colonne, avec toute la force.
    it: La parete è così corta che i perimetri alle sue estremità si sovrappongono. Verificarla come pilastro, con tutta la forza.

- id: <code>.wall_against_plan
  title: {en: Given wall against the plan, de: Angegebene Wand im Vergleich zum Grundriss, fr: Mur donné par rapport au plan, it: Parete indicata rispetto alla pianta}
  when: {support: [wall_end, wall_corner], wall_to: given}
  requires: not shows_walls(surroundings)
  cautious: {as_drawn: yes}
  otherwise: open
  asks: wall_to
  hint:
    en: With the wall as the plan shows it, this does not pass. Leave out the wall's direction and thickness, or correct the plan.
    de: Mit der Wand gemäss Grundriss ist der Nachweis nicht erfüllt. Richtung und Dicke der Wand weglassen, oder den Grundriss berichtigen.
    fr: Avec le mur tel que le plan le montre, la vérification n'est pas satisfaite. Omettre la direction et l'épaisseur du mur, ou corriger le plan.
    it: Con la parete come nella pianta la verifica non è soddisfatta. Omettere direzione e spessore della parete, o correggere la pianta.

- section:
    clause: Control perimeter
    source: Lips and Kenel, 2.5
    evidence: interpreted
    when: {check: punching, surroundings: given, slab: [flat, raft]}

- id: <code>.beside_opening
  title: {en: An opening shortens the perimeter, de: Eine Aussparung verkürzt den Nachweisschnitt, fr: Une ouverture raccourcit la section de contrôle, it: Un'apertura accorcia la sezione di verifica}
  when: {perforated: yes}
  defines: beside_opening
  report: true
  formula: shaded

- id: <code>.edges_given
  title: {en: Free edges are given beside the plan, de: Freie Ränder sind neben dem Grundriss angegeben, fr: Des bords libres sont donnés en plus du plan, it: Oltre alla pianta sono indicati bordi liberi}
  defines: edges_given
  formula: given(edge_east) or given(edge_west) or given(edge_north) or given(edge_south)

- id: <code>.edges_against_plan
  title: {en: Given edges against the plan, de: Angegebene Ränder im Vergleich zum Grundriss, fr: Bords donnés par rapport au plan, it: Bordi indicati rispetto alla pianta}
  when: {edges_given: yes}
  requires: no
  cautious: {edge_east: none, edge_west: none, edge_north: none, edge_south: none}
  otherwise: open
  asks: [edge_east, edge_west, edge_north, edge_south]
  hint:
    en: With the edges that the plan shows, this does not pass. Leave out the given distances, or correct the plan.
    de: Mit den Rändern gemäss Grundriss ist der Nachweis nicht erfüllt. Die angegebenen Randabstände weglassen, oder den Grundriss berichtigen.
    fr: Avec les bords que montre le plan, la vérification n'est pas satisfaite. Omettre les distances données, ou corriger le plan.
    it: Con i bordi mostrati dalla pianta la verifica non è soddisfatta. Omettere le distanze indicate, o correggere la pianta.

- id: <code>.position_against_plan
  title: {en: Given position against the plan, de: Angegebene Lage im Vergleich zum Grundriss, fr: Situation donnée par rapport au plan, it: Posizione indicata rispetto alla pianta}
  clause: Edges and corners
  when: {position: given}
  requires: position == position_by_edges
  cautious: {position: none}
  otherwise: open
  asks: position
  hint:
    en: With the position that the plan shows, this does not pass. Leave out the given position, or correct the plan.
    de: Mit der Lage gemäss Grundriss ist der Nachweis nicht erfüllt. Die angegebene Lage weglassen, oder den Grundriss berichtigen.
    fr: Avec la situation que montre le plan, la vérification n'est pas satisfaite. Omettre la situation donnée, ou corriger le plan.
    it: Con la posizione mostrata dalla pianta la verifica non è soddisfatta. Omettere la posizione indicata, o correggere la pianta.

# That comparison stands in for the screen.
- {ordinary: [position], silent: true, when: {check: punching, surroundings: given, slab: [flat, raft]}}

- id: <code>.openings_against_plan
  title: {en: Given openings against the plan, de: Angegebene Aussparungen im Vergleich zum Grundriss, fr: Ouvertures données par rapport au plan, it: Aperture indicate rispetto alla pianta}
  clause: Openings and loads nearby
  when: {openings: given}
  requires: not shows_other_openings(bearing, plan, surroundings)
  cautious: {as_drawn: yes}
  otherwise: open
  asks: openings
  hint:
    en: The plan shows further openings, and with them this does not pass. Add them, leave out the given ones, or correct the plan.
    de: Der Grundriss zeigt weitere Aussparungen, und mit ihnen ist der Nachweis nicht erfüllt. Sie ergänzen, die angegebenen weglassen, oder den Grundriss berichtigen.
    fr: Le plan montre d'autres ouvertures, avec lesquelles la vérification n'est pas satisfaite. Les ajouter, omettre celles qui sont données, ou corriger le plan.
    it: La pianta mostra altre aperture, con le quali la verifica non è soddisfatta. Aggiungerle, omettere quelle indicate, o correggere la pianta.

- id: <code>.opening_in_support
  title: {en: Opening in the support's section, de: Aussparung im Auflagerquerschnitt, fr: Ouverture dans la section de l'appui, it: Apertura nella sezione dell'appoggio}
  clause: Openings and loads nearby
  when: {perforated: yes, opening_cuts_support: yes}
  requires: no
  otherwise: open
  guards: <code>.punching
  hint:
    en: An opening of the plan reaches into the support, so not all of it bears. Correct the plan, or count only the part that bears.
    de: Eine Aussparung des Grundrisses ragt in das Auflager, das also nicht ganz trägt. Den Grundriss berichtigen, oder nur den tragenden Teil anrechnen.
    fr: Une ouverture du plan empiète sur l'appui, qui ne porte donc pas en entier. Corriger le plan, ou ne compter que la partie porteuse.
    it: Un'apertura della pianta entra nell'appoggio, che quindi non porta per intero. Correggere la pianta, o contare solo la parte portante.

- id: <code>.opening_cuts_support
  title: {en: An opening reaches into the support, de: Eine Aussparung ragt in das Auflager, fr: Une ouverture empiète sur l'appui, it: Un'apertura entra nell'appoggio}
  defines: opening_cuts_support
  formula: not openings_clear_of(part_in_slab(bearing, plan), plan, drawn=yes, rounding=3 * mm)
