# A step or a beam near the perimeter.
- section: {clause: Steps, source: "Lips and Kenel, 2.13", evidence: interpreted, when: {check: [punching, load], steps: given}}

- id: sections.picture_of_steps
  title: {en: Steps near the support, de: Absätze beim Auflager, fr: Décrochements près de l'appui, it: Gradini presso l'appoggio}
  defines: steps_drawn
  report: true
  formula: steps_in_plan(steps, bearing)

- id: sections.levels_joined
  title: {en: Depth that the two levels share, de: Gemeinsame Stärke der beiden Ebenen, fr: Épaisseur commune aux deux niveaux, it: Spessore comune ai due livelli}
  when: {several_depths: yes}
  requires: h_shared >= 2 * c_s
  excuses: [d, d_v]
  otherwise: open
  asks: step_joined
  guards: utilisation
  hint:
    en: The slabs on the two sides of the step share too little depth to carry shear, and the plan shows no beam that joins them. Show the web, with its sizes and its stirrups.
    de: Die Platten beidseits des Deckensprungs haben zu wenig gemeinsame Stärke, um Querkraft zu übertragen, und der Plan zeigt keinen Unterzug, der sie verbindet. Den Steg mit Abmessungen und Bügeln angeben.
    fr: Les dalles de part et d'autre du décrochement ont trop peu d'épaisseur commune pour transmettre l'effort tranchant, et le plan ne montre aucun sommier qui les relie. Indiquer l'âme avec ses dimensions et ses étriers.
    it: Le solette ai due lati del salto di quota hanno troppo poco spessore comune per trasmettere il taglio, e la pianta non mostra una trave che le colleghi. Indicare l'anima con dimensioni e staffe.

# The first perimeter that reaches a thinner slab further out takes its depth all round. That is cautious, so it fails nothing.
- section: {clause: Steps, source: statics, evidence: interpreted, when: {check: punching, steps: given}}

- id: sections.a_thinner
  title: {en: Distance to the thinner slab, de: Abstand zur dünneren Platte, fr: Distance à la dalle plus mince, it: Distanza dalla soletta più sottile}
  defines: a_thinner
  unit: mm
  formula: distance_to_less_depth(steps, outline, own=h_whole)

- id: sections.thinner_near
  title: {en: A thinner slab lies just beyond the perimeter, de: Knapp ausserhalb des Nachweisschnitts liegt eine dünnere Platte, fr: Une dalle plus mince se trouve juste au-delà du périmètre, it: Una soletta più sottile si trova appena oltre il perimetro}
  defines: thinner_near
  formula: (at_step or not panel_counts) and a_thinner < section_reach + 5 * d_v and h_thinner < h_section

- id: sections.h_shared_thinner
  title: {en: Depth that is shared with the thinner slab, de: Gemeinsame Stärke mit der dünneren Platte, fr: Épaisseur commune avec la dalle plus mince, it: Spessore comune con la soletta più sottile}
  defines: h_shared_thinner
  unit: mm
  safe: lower
  formula: h_whole if step_joined else shared_depth(steps, outline, within=a_thinner + d_v / 2, own=h_whole)

- id: sections.h_thinner
  title: {en: Depth of the thinner slab, de: Stärke der dünneren Platte, fr: Épaisseur de la dalle plus mince, it: Spessore della soletta più sottile}
  defines: h_thinner
  unit: mm
  safe: lower
  formula: >
    min(least_depth(steps, outline, within=a_thinner + d_v / 2, own=h_whole),
    h_shared_thinner if h_shared_thinner >= 2 * c_s else h_whole)

- id: sections.d_v_thinner
  title: {en: Depth that carries shear in the thinner slab, de: Wirksame statische Höhe in der dünneren Platte, fr: Hauteur statique efficace dans la dalle plus mince, it: Altezza statica efficace nella soletta più sottile}
  defines: d_v_thinner
  unit: mm
  safe: lower
  formula: d - (h_section - h_thinner)

- id: sections.perimeter_thinner
  title: {en: Perimeter in the thinner slab, de: Nachweisschnitt in der dünneren Platte, fr: Périmètre dans la dalle plus mince, it: Perimetro nella soletta più sottile}
  defines: perimeter_thinner
  formula: outer_perimeter(outline, plan, perimeter_0, offset=a_thinner + d_v_thinner / 2, reach=1.5 * d_v)

- id: sections.thinner_slab
  title: {en: Punching in the thinner slab nearby, de: Durchstanzen in der nahen dünneren Platte, fr: Poinçonnement dans la dalle plus mince voisine, it: Punzonamento nella soletta più sottile vicina}
  when: {thinner_near: yes}
  requires: V_Ed <= V_Rd_thinner
  otherwise: open
  guards: <code>.punching
  hint:
    en: A thinner slab begins just beyond the perimeter, and does not suffice by a cautious estimate. Verify the shear at that step.
    de: Knapp ausserhalb des Nachweisschnitts beginnt eine dünnere Platte, die nach vorsichtiger Abschätzung nicht genügt. Die Querkraft an diesem Absatz nachweisen.
    fr: Une dalle plus mince commence juste au-delà du périmètre et ne suffit pas selon une estimation prudente. Vérifier l'effort tranchant à ce décrochement.
    it: Appena oltre il perimetro inizia una soletta più sottile, che secondo una stima prudente non basta. Verificare il taglio a quel gradino.

- section: {clause: Control perimeter, source: statics, evidence: interpreted, when: {check: punching, web_on_plan: given}}

- id: sections.beam_beside
  title: {en: Beam inside the perimeter, de: Unterzug im Nachweisschnitt, fr: Sommier dans le périmètre, it: Trave nel perimetro}
  requires: distance_to_zone(site, perimeter_0, bearing, "web") > 0 * mm or wall_drawn
  excuses: [d, d_v]
  only_excuses: true
  otherwise: open
  hint:
    en: The plain slab does not suffice, but a beam beside the support takes a part of the force. Verify the two together.
    de: Die Platte allein genügt nicht, aber ein Unterzug neben dem Auflager übernimmt einen Teil der Kraft. Beide zusammen nachweisen.
    fr: La dalle seule ne suffit pas, mais un sommier voisin de l'appui reprend une partie de l'effort. Vérifier les deux ensemble.
    it: La sola soletta non basta, ma una trave accanto all'appoggio riprende parte della forza. Verificare le due insieme.
