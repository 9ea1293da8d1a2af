# The spans of a position, as its floor's plan shows them.
- section: {group: slab, clause: Spans on the plan, source: "Lips and Kenel, 2.4", evidence: interpreted, when: {site: given, slab: [flat, raft]}}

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
    else l_<plus>_plan if spanned_<plus> else l_<minus>_plan if spanned_<minus> else l_<i>_assumed
  valid: >
    spanned_<plus> and l_<plus>_plan > support_<i> or spanned_<minus> and l_<minus>_plan > support_<i>
    or not (spanned_<plus> or spanned_<minus>) and l_<i>_assumed > support_<i>
  asks: l_<i>
  hint:
    en: The plan shows no next support. Give the spans.
    de: Der Grundriss zeigt kein nächstes Auflager. Die Spannweiten angeben.
    fr: Le plan ne montre aucun appui suivant. Donner les portées.
    it: La pianta non mostra un appoggio successivo. Indicare le luci.

# Level 2 passes with it only at a wall that ends before a near edge. At level 3 it merely limits the strip's width.
- id: floors.l_<i>_assumed
  for: [{i: x, a: north, b: south}, {i: y, a: east, b: west}]
  title: {en: Assumed span in <i>, de: Angenommene Spannweite in <i>, fr: Portée admise en <i>, it: Luce assunta in <i>}
  defines: l_<i>_assumed
  unit: mm
  formula: >
    max(l_<a>_plan if spanned_<a> else 0, l_<b>_plan if spanned_<b> else 0) if spanned_<a> or spanned_<b>
    else longest_span(site, spread=1, clear=h)
  assumes:
    en: The plan shows no next support in <i>, so the span is taken as long as that to the supports in other directions.
    de: Der Grundriss zeigt in <i> kein nächstes Auflager; die Spannweite wird so gross angenommen wie jene zu den Auflagern in anderen Richtungen.
    fr: Le plan ne montre aucun appui suivant en <i> ; la portée est admise égale à celle vers les appuis dans les autres directions.
    it: La pianta non mostra un appoggio successivo in <i>; la luce è assunta pari a quella verso gli appoggi nelle altre direzioni.
