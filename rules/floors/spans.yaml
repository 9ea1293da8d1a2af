# The spans of a position, as its floor's plan shows them.
- section: {group: slab, clause: SIA 262 4.3.6.4.4, source: "Lips and Kenel, 2.4", evidence: interpreted, when: {site: given, slab: [flat, raft]}}

# A support that is nearer than the slab is thick is a neighbour, and ends no span.
- id: floors.spanned_<side>
  for: sides
  title: {en: "The slab spans to a support, <side>", de: "Die Platte spannt zu einem Auflager, <de>", fr: "La dalle porte jusqu'à un appui, <fr>", it: "La soletta arriva a un appoggio, <it>"}
  defines: spanned_<side>
  formula: has_next_support(site, "<side>", spread=1 / 4, clear=h)

- id: floors.l_<side>
  for: sides
  title: {en: "Distance to the next support or the slab's end, <side>", de: "Abstand zum nächsten Auflager oder Plattenende, <de>", fr: "Distance à l'appui suivant ou à la fin de la dalle, <fr>", it: "Distanza dall'appoggio successivo o dalla fine della soletta, <it>"}
  defines: l_<side>_plan
  unit: mm
  formula: free_length(site, "<side>", spread=1 / 4, clear=h)

- id: floors.l_<i>
  for: directions
  defines: l_<i>
  formula: >
    max(l_<plus>_plan, l_<minus>_plan) if spanned_<plus> and spanned_<minus>
    else l_<plus>_plan if spanned_<plus> else l_<minus>_plan
  valid: spanned_<plus> and l_<plus>_plan > support_<i> or spanned_<minus> and l_<minus>_plan > support_<i>
  asks: l_<i>
  hint:
    en: The plan shows no next support in <i>. Give the span.
    de: Der Grundriss zeigt in <i> kein nächstes Auflager. Die Spannweite angeben.
    fr: Le plan ne montre aucun appui suivant en <i>. Donner la portée.
    it: La pianta non mostra un appoggio successivo in <i>. Indicare la luce.

- id: floors.l_min
  replaces: sia262.l_min
  formula: >
    min(replaced, l_east_plan if spanned_east else replaced, l_west_plan if spanned_west else replaced,
    l_north_plan if spanned_north else replaced, l_south_plan if spanned_south else replaced)

# An edge beyond the next support is not this one's.
- id: floors.has_edge_<side>
  for: sides
  replaces: sia262.has_edge_<side>
  formula: (not spanned_<side> or near_<side>) and replaced

- id: floors.unsupported_<side>
  for: sides
  title: {en: "Neither a support nor a near edge, <side>", de: "Weder Auflager noch naher Rand, <de>", fr: "Ni appui ni bord proche, <fr>", it: "Né appoggio né bordo vicino, <it>"}
  clause: SIA 262 4.3.6.4.2
  defines: unsupported_<side>
  formula: not (spanned_<side> or propped_<side> or near_<side> or l_<side>_plan <= 0.22 * l_<i>)

# A cantilever has a finding of its own.
- id: floors.regular_<side>
  for: sides
  title: {en: "Level of approximation without a next support, <side>", de: "Näherungsstufe ohne nächstes Auflager, <de>", fr: "Niveau d'approximation sans appui suivant, <fr>", it: "Livello di approssimazione senza appoggio successivo, <it>"}
  clause: SIA 262 4.3.6.4.2
  when: {check: punching, level: 2, spanned_<side>: no}
  requires: not unsupported_<side> or has_edge_<side> and cantilever_<side>
  otherwise: open
  guards: sia262.punching
  asks: level
  hint:
    en: On this side the plan shows neither a next support nor a near edge. Such a slab needs level 3.
    de: Auf dieser Seite zeigt der Grundriss weder ein nächstes Auflager noch einen nahen Rand. Eine solche Platte verlangt Näherungsstufe 3.
    fr: De ce côté, le plan ne montre ni appui suivant ni bord proche. Une telle dalle exige le niveau 3.
    it: Su questo lato la pianta non mostra né un appoggio successivo né un bordo vicino. Una tale soletta richiede il livello 3.

- section: {clause: SIA 262 4.3.6.4.2, source: "Lips and Kenel, 2.4", evidence: interpreted}

- id: floors.spans_irregular
  title: {en: The plan shows a cantilever or irregular spans, de: Der Grundriss zeigt eine Auskragung oder unregelmässige Felder, fr: Le plan montre un porte-à-faux ou des travées irrégulières, it: La pianta mostra uno sbalzo o campate irregolari}
  defines: spans_irregular
  formula: >
    given(site) and slab != "footing" and (
      not (spanned_east or spanned_west or given(l_x)) or not (spanned_north or spanned_south or given(l_y))
      or unsupported_east or unsupported_west or unsupported_north or unsupported_south)
