- section: {group: rotation, clause: SIA 262 4.3.6 (60), source: "Lips and Kenel, 2.3", evidence: published}

- fact: sides_ignored
  title: {en: Sides without a point of zero moment, de: Seiten ohne Momentennullpunkt, fr: Côtés sans point de moment nul, it: Lati senza punto di momento nullo}
  type: set
  choices: [east, north, west, south]
  default: none

- symbol: r_s_<i>
  for: directions
  title: {en: Distance to zero moment in <i>, de: Nullpunktabstand in <i>, fr: Distance au moment nul en <i>, it: Distanza dal momento nullo in <i>}
  unit: mm
  range: [50 mm, 20 m]
  safe: higher

- id: sia262.l_min
  defines: l_min
  formula: min(l_x, l_y)

- id: sia262.r_s_<i>
  for: directions
  clause: SIA 262 4.3.6.4.4
  source: Lips and Kenel, 2.4
  when: {level: [1, 2, 4]}
  defines: r_s_<i>
  formula: 0.22 * l_<i>

- id: sia262.idle_<side>
  for: sides
  title: {en: "The side needs no values of its own, <side>", de: "Die Seite braucht keine eigenen Werte, <de>", fr: "Le côté n'exige pas de valeurs propres, <fr>", it: "Il lato non richiede valori propri, <it>"}
  source: Lips and Kenel, 2.4
  defines: idle_<side>
  formula: >
    "<side>" in sides_ignored or wall_<side>
    or given(position) and across_<i> and not oblique and has_edge_<side>
      and (not has_edge_<opposite> or outlined and a_edge_<side> < a_edge_<opposite>)
    or near_<side>

- id: sia262.r_s_<side>
  for: sides
  source: Lips and Kenel, eq. 167
  when: {level: 3, r_s_<side>: missing, r_s_<opposite>: given, idle_<side>: yes}
  defines: r_s_<side>
  formula: r_s_<opposite>

- id: sia262.r_s_<side>_eff
  for: sides
  title: {en: "Distance to zero moment that counts, <side>", de: "Massgebender Nullpunktabstand, <de>", fr: "Distance déterminante au moment nul, <fr>", it: "Distanza determinante dal momento nullo, <it>"}
  clause: SIA 262 4.3.6.4.8
  source: Lips and Kenel, 8.3
  defines: r_s_<side>_eff
  unit: mm
  range: [50 mm, 20 m]
  safe: higher
  formula: max(r_s_<side>, 2 / 3 * b_sr) if across_<i> else r_s_<side>

- id: sia262.r_s_<i>_level_3
  for: directions
  clause: SIA 262 5.5.3.7
  source: Lips and Kenel, 2.9
  evidence: interpreted
  when: {level: 3}
  defines: r_s_<i>
  formula: max(r_s_<plus>_eff, r_s_<minus>_eff)

- id: sia262.b_s
  title: {en: Width of the support strip, de: Stützstreifenbreite, fr: Largeur de la bande d'appui, it: Larghezza della striscia d'appoggio}
  source: Lips and Kenel, eq. 12, 13
  defines: b_s
  unit: mm
  range: [50 mm, 30 m]
  safe: lower
  formula: >
    min(1.5 * ((r_s_east * r_s_west * r_s_north * r_s_south) ** (1 / 4) if level == "3" else sqrt(r_s_x * r_s_y)), l_min)

- id: sia262.b_sr
  title: {en: Greatest width of a strip across the edge, de: Obere Grenze der Stützstreifenbreite quer zum Rand, fr: Largeur maximale de la bande perpendiculaire au bord, it: Larghezza massima della striscia perpendicolare al bordo}
  source: Lips and Kenel, eq. 168, 265
  defines: b_sr
  unit: mm
  range: [50 mm, 30 m]
  formula: >
    (depth_in_corner(near_edges, at_least=corner_angle_min) if position == "corner"
      else size_along_edge(near_edges) + 2 * (size_across_edge(near_edges) + gap_to_nearest_edge(near_edges))) if oblique
    else support_x + a_R_x + support_y + a_R_y if position == "corner"
    else support_y + 2 * (support_x + a_R_x) if across_x else support_x + 2 * (support_y + a_R_y)

- id: sia262.b_s_<i>
  for: directions
  title: {en: Width of the strip for the bars in <i>, de: Stützstreifenbreite für die Stäbe in <i>, fr: Largeur de bande pour les barres en <i>, it: Larghezza della striscia per le barre in <i>}
  source: Lips and Kenel, eq. 168, 169
  defines: b_s_<i>
  unit: mm
  range: [50 mm, 30 m]
  safe: lower
  formula: >
    b_s if position == "interior" else min(b_s, b_sr) if across_<i> else min(b_s, b_s / 2 + support_<j> / 2 + a_R_<j>)

- id: sia262.b_s_<i>_footing
  for: [{i: x, j: y, plus: north, minus: south}, {i: y, j: x, plus: east, minus: west}]
  source: Lips and Kenel, 2.7
  evidence: interpreted
  when: {slab: footing}
  replaces: sia262.b_s_<i>
  formula: >
    min(replaced, min(b_s / 2, overhang_<plus> + support_<j> / 2) + min(b_s / 2, overhang_<minus> + support_<j> / 2))

- section: {clause: SIA 262 4.3.6.4.7, source: "Lips and Kenel, Tabelle 1", evidence: interpreted, when: {oblique: yes, position: edge}}

# The bars in both directions count as running across such an edge. Of the formula for bars along an edge only its least
# value can be less favourable, as their strip is never narrower than b_s / 2.
- id: sia262.k_m_<i>_oblique
  for: directions
  replaces: sia262.k_m_<i>
  formula: max(replaced, 1 / 4)

- id: sia262.bars_width_<i>_oblique
  for: directions
  title: {en: Width of the bars in <i> at a skew edge or re-entrant corner, de: Verlegebreite der Stäbe in <i> am schiefen Rand oder an der einspringenden Ecke, fr: Largeur de pose des barres en <i> au bord biais ou à l'angle rentrant, it: Larghezza di posa delle barre in <i> al bordo obliquo o all'angolo rientrante}
  clause: SIA 262 5.5.3.7
  when: {check: punching}
  requires: bars_width_<i> >= b_s_oblique

- id: sia262.b_s_oblique
  title: {en: Width of the strip at a skew edge or re-entrant corner, de: Streifenbreite am schiefen Rand oder an der einspringenden Ecke, fr: Largeur de la bande au bord biais ou à l'angle rentrant, it: Larghezza della striscia al bordo obliquo o all'angolo rientrante}
  clause: SIA 262 5.5.3.7
  defines: b_s_oblique
  unit: mm
  formula: min(b_s, b_s / 2 + size_across_edge(near_edges) / 2 + gap_to_nearest_edge(near_edges))

- roles: {width_needed_x: b_s_oblique, width_needed_y: b_s_oblique}
