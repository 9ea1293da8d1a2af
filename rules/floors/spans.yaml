# The spans of a position, as its floor's plan shows them.
- section: {group: slab, clause: SIA 262 4.3.6.4.4, source: "Lips and Kenel, 2.4", evidence: interpreted, when: {site: given, slab: [flat, raft]}}

- id: floors.l_min
  replaces: sia262.l_min
  formula: >
    min(replaced, l_east_plan if spanned_east else replaced, l_west_plan if spanned_west else replaced,
    l_north_plan if spanned_north else replaced, l_south_plan if spanned_south else replaced)

- id: floors.unsupported_<side>
  for: sides
  title: {en: "Neither a support nor a near edge, <side>", de: "Weder Auflager noch naher Rand, <de>", fr: "Ni appui ni bord proche, <fr>", it: "Né appoggio né bordo vicino, <it>"}
  clause: SIA 262 4.3.6.4.2
  defines: unsupported_<side>
  formula: not (spanned_<side> or propped_<side> or near_<side> or l_<side>_plan <= 0.22 * l_<i>)

# A cantilever and a wall corner have findings of their own.
- id: floors.regular_<side>
  for: sides
  title: {en: "Level of approximation without a next support, <side>", de: "Näherungsstufe ohne nächstes Auflager, <de>", fr: "Niveau d'approximation sans appui suivant, <fr>", it: "Livello di approssimazione senza appoggio successivo, <it>"}
  clause: SIA 262 4.3.6.4.2
  when: {check: punching, level: 2, spanned_<side>: no}
  requires: support == "wall_corner" or not unsupported_<side> or has_edge_<side> and cantilever_<side>
  otherwise: open
  guards: sia262.punching
  asks: level
  hint:
    en: On this side the plan shows neither a next support nor a near edge. Such a slab needs level 3.
    de: Auf dieser Seite zeigt der Grundriss weder ein nächstes Auflager noch einen nahen Rand. Eine solche Platte verlangt Näherungsstufe 3.
    fr: De ce côté, le plan ne montre ni appui suivant ni bord proche. Une telle dalle exige le niveau 3.
    it: Su questo lato la pianta non mostra né un appoggio successivo né un bordo vicino. Una tale soletta richiede il livello 3.

# Nobody chose level 2 for a point of a wall that only the plan brings, so it is asked for level 3.
- section: {clause: SIA 262 4.3.6.4.2, source: "Lips and Kenel, 2.4", evidence: interpreted, when: {support_plan: given, wall_drawn: yes}}

- id: floors.wall_corner_level
  replaces: sia262.wall_corner_level
  requires: level in ("3", "4")
  otherwise: open
  guards: sia262.punching
  asks: level
  hint:
    en: A wall corner needs level 3. Give its values from a plate analysis.
    de: Eine Wandecke verlangt Näherungsstufe 3. Deren Werte aus einer Plattenberechnung angeben.
    fr: Un angle de mur exige le niveau 3. Donner ses valeurs d'après un calcul de dalle.
    it: Un angolo di parete richiede il livello 3. Indicarne i valori da un calcolo della piastra.

# Nor are its bars measured against a strip that only level 2 would give, or before it has a force.
- id: floors.r_s_<i>
  for: directions
  when: {level: 2}
  replaces: sia262.r_s_<i>
  overrules: true
  formula: replaced
  valid: support != "wall_corner" and abs(V_d) >= 0
  hint: {en: A wall corner needs level 3., de: Eine Wandecke verlangt Näherungsstufe 3., fr: Un angle de mur exige le niveau 3., it: Un angolo di parete richiede il livello 3.}

- id: floors.span_ratio
  replaces: sia262.span_ratio
  requires: max(l_x / l_y, l_y / l_x) <= 2
  otherwise: open
  guards: sia262.punching
  asks: level
  hint: {en: Use level 3., de: Näherungsstufe 3 verwenden., fr: Utiliser le niveau 3., it: Usare il livello 3.}

- section: {clause: SIA 262 4.3.6.4.2, source: "Lips and Kenel, 2.4", evidence: interpreted}

- id: floors.spans_irregular
  title: {en: The plan shows a cantilever or irregular spans, de: Der Grundriss zeigt eine Auskragung oder unregelmässige Felder, fr: Le plan montre un porte-à-faux ou des travées irrégulières, it: La pianta mostra uno sbalzo o campate irregolari}
  defines: spans_irregular
  formula: >
    given(site) and slab != "footing" and (
      not (spanned_east or spanned_west or spanned_north or spanned_south or given(l_x) and given(l_y))
      or unsupported_east or unsupported_west or unsupported_north or unsupported_south)

# Level 2 takes the strip's moment from one end's force. As a column, the same support would have that of both.
- id: floors.shared_strip
  title: {en: Support strip that both ends of the wall load, de: Von beiden Wandenden belasteter Stützstreifen, fr: Bande d'appui chargée par les deux extrémités du mur, it: Striscia d'appoggio caricata da entrambe le estremità della parete}
  source: statics
  when: {check: punching, level: 2, l_free_wall: given}
  requires: l_free_wall >= b_s
  cautious: {k_m_x: 2 * k_m_x, k_m_y: 2 * k_m_y}
  otherwise: open
  asks: level
  hint:
    en: The wall is shorter than the strip is wide, and the position does not pass with the moment from both ends. Use level 3, or verify the wall as a column with the whole force.
    de: Die Wand ist kürzer als der Stützstreifen breit, und mit dem Moment aus beiden Enden ist der Nachweis nicht erfüllt. Näherungsstufe 3 verwenden oder die Wand als Stütze mit der ganzen Kraft nachweisen.
    fr: Le mur est plus court que la largeur de la bande, et la position ne passe pas avec le moment des deux extrémités. Utiliser le niveau 3, ou vérifier le mur comme colonne avec toute la force.
    it: La parete è più corta della larghezza della striscia, e la posizione non è verificata con il momento di entrambe le estremità. Usare il livello 3, o verificare la parete come pilastro con tutta la forza.

# A long wall draws the strip's moment to its end: plate analyses give up to three times the V/8 of level 2 there.
- id: floors.wall_end_strip
  title: {en: Strip moment at the end of a wall, de: Streifenmoment am Wandende, fr: Moment de la bande à l'extrémité du mur, it: Momento della striscia all'estremità della parete}
  source: statics
  when: {check: punching, level: 2, support: wall_end, wall_drawn: yes, V_d_plate: missing}
  requires: no
  cautious: {k_m_x: "max(k_m_x, 3 / 8)", k_m_y: "max(k_m_y, 3 / 8)"}
  otherwise: open
  asks: [level, analysis]
  hint:
    en: Level 2 underrates the strip moment at the end of a wall, and the position does not pass with three times V/8. Use level 3.
    de: Stufe 2 unterschätzt das Streifenmoment am Wandende, und mit dem Dreifachen von V/8 ist der Nachweis nicht erfüllt. Stufe 3 verwenden.
    fr: Le niveau 2 sous-estime le moment de la bande à l'extrémité d'un mur, et la vérification n'aboutit pas avec le triple de V/8. Utiliser le niveau 3.
    it: Il livello 2 sottostima il momento della striscia all'estremità di una parete, e con il triplo di V/8 la verifica non è soddisfatta. Usare il livello 3.
