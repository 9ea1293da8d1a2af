# A free edge that is too far for an edge column, and too near for a further span, is the tip of a cantilever.
- section: {group: support}

- fact: anchorage_<side>
  for: sides
  title: {en: "Reach of the bars in a cantilever, <side>", de: "Reichweite der Stäbe in der Auskragung, <de>", fr: "Étendue des barres dans le porte-à-faux, <fr>", it: "Estensione delle barre nello sbalzo, <it>"}
  help:
    en: From the support's axis. Needed only where the tension bars run further than anchorage_<i> says.
    de: Ab Stützenachse. Nur nötig, wo die Zugbewehrung weiter reicht, als anchorage_<i> angibt.
    fr: Depuis l'axe de l'appui. Nécessaire seulement là où les barres tendues vont plus loin que anchorage_<i>.
    it: Dall'asse dell'appoggio. Necessaria solo dove le barre tese vanno oltre anchorage_<i>.
  group: detailing
  unit: mm
  range: [50 mm, 30 m]

- harmless: [support_between, anchorage_east, anchorage_west, anchorage_north, anchorage_south]

- section: {clause: SIA 262 4.3.6.4.2, source: "Lips and Kenel, 2.4", evidence: interpreted, when: {check: punching, slab: [flat, raft]}}

- id: sia262.propped_<side>
  for: sides
  title: {en: "A support stands before the free edge, <side>", de: "Vor dem freien Rand steht ein Auflager, <de>", fr: "Un appui précède le bord libre, <fr>", it: "Un appoggio precede il bordo libero, <it>"}
  defines: propped_<side>
  formula: '"<side>" in support_between'

- id: sia262.a_tip_<side>
  for: sides
  title: {en: "Distance to the end of the slab, <side>", de: "Abstand zum Ende der Platte, <de>", fr: "Distance à la fin de la dalle, <fr>", it: "Distanza dalla fine della soletta, <it>"}
  when: {has_edge_<side>: yes}
  defines: a_tip_<side>
  unit: mm
  signed: true
  safe: higher
  # An opening as wide as a span ends the slab. Beside a smaller one, the slab goes on to its edge.
  formula: >
    distance_to_void(bearing, plan, "<side>", width=l_min, within=a_edge_<side>) if perforated else a_edge_<side>

- id: sia262.cantilever_<side>
  for: sides
  title: {en: "The slab cantilevers, <side>", de: "Die Platte kragt aus, <de>", fr: "La dalle est en porte-à-faux, <fr>", it: "La soletta è a sbalzo, <it>"}
  when: {has_edge_<side>: yes}
  defines: cantilever_<side>
  formula: 0.22 * l_<i> < a_tip_<side> < 0.75 * l_<i> and not propped_<side>

- id: sia262.r_s_<i>_cantilever
  for: directions
  clause: SIA 262 4.3.6.4.4
  when: {cantilever_<i>: yes}
  replaces: sia262.r_s_<i>
  formula: >
    max(a_tip_<plus> if has_edge_<plus> and cantilever_<plus> else 0,
    a_tip_<minus> if has_edge_<minus> and cantilever_<minus> else 0)

# A longer r_s must not widen the strip, which would lower its moment.
- id: sia262.b_s_cantilever
  clause: SIA 262 4.3.6 (60)
  when: {level: [1, 2, 4], cantilevered: yes}
  replaces: sia262.b_s
  formula: min(replaced, 1.5 * 0.22 * sqrt(l_x * l_y))

- id: sia262.cantilevered
  title: {en: The slab cantilevers, de: Die Platte kragt aus, fr: La dalle est en porte-à-faux, it: La soletta è a sbalzo}
  defines: cantilevered
  formula: cantilever_x or cantilever_y

- id: sia262.cantilever_level_<side>
  for: sides
  title: {en: "Level of approximation at a cantilever, <side>", de: "Näherungsstufe bei einer Auskragung, <de>", fr: "Niveau d'approximation à un porte-à-faux, <fr>", it: "Livello di approssimazione a uno sbalzo, <it>"}
  when: {level: 2, has_edge_<side>: yes, cantilever_<side>: yes}
  requires: no
  otherwise: open
  guards: sia262.punching
  asks: [level, support_between]
  hint:
    en: Level 2 does not cover a cantilever. Use level 3, or declare that a support stands before this edge.
    de: Stufe 2 deckt eine Auskragung nicht ab. Stufe 3 verwenden, oder deklarieren, dass vor diesem Rand ein Auflager steht.
    fr: Le niveau 2 ne couvre pas un porte-à-faux. Utiliser le niveau 3, ou déclarer qu'un appui précède ce bord.
    it: Il livello 2 non copre uno sbalzo. Usare il livello 3, o dichiarare che un appoggio precede questo bordo.

- id: sia262.cantilever_r_s_<side>
  for: sides
  title: {en: "Distance to zero moment in the cantilever, <side>", de: "Abstand des Momentennullpunkts in der Auskragung, <de>", fr: "Distance au point de moment nul dans le porte-à-faux, <fr>", it: "Distanza dal punto di momento nullo nello sbalzo, <it>"}
  when: {level: 3, r_s_<side>: given, has_edge_<side>: yes, cantilever_<side>: yes}
  requires: r_s_<side> >= a_tip_<side>
  cautious: {r_s_<side>: a_tip_<side>}
  otherwise: open
  asks: [r_s_<side>, support_between]
  hint:
    en: A cantilever hogs up to its tip. Measure r_s to the tip, or show by analysis that the moment ends before it.
    de: In einer Auskragung reicht das Stützmoment bis zum Rand. r_s bis zum Rand messen, oder rechnerisch zeigen, dass das Moment vorher endet.
    fr: Dans un porte-à-faux, le moment négatif va jusqu'au bord. Mesurer r_s jusqu'au bord, ou montrer par le calcul que le moment s'annule avant.
    it: In uno sbalzo il momento negativo arriva fino al bordo. Misurare r_s fino al bordo, o mostrare con il calcolo che il momento si annulla prima.

- id: sia262.cantilever_ignored_<side>
  for: sides
  title: {en: "Strip moment of the cantilever, <side>", de: "Streifenmoment der Auskragung, <de>", fr: "Moment de bande du porte-à-faux, <fr>", it: "Momento di striscia dello sbalzo, <it>"}
  when: {level: 3, has_edge_<side>: yes, cantilever_<side>: yes, idle_<side>: yes}
  requires: given(m_sd_<side>) and given(r_s_<side>)
  otherwise: open
  guards: sia262.punching
  asks: [m_sd_<side>, r_s_<side>]
  hint:
    en: The side of a cantilever cannot be left out. Give its moment and its distance to zero moment.
    de: Die Seite einer Auskragung darf nicht weggelassen werden. Ihr Moment und den Abstand des Momentennullpunkts angeben.
    fr: Le côté d'un porte-à-faux ne peut pas être omis. Donner son moment et sa distance au point de moment nul.
    it: Il lato di uno sbalzo non può essere omesso. Indicare il suo momento e la distanza dal punto di momento nullo.

# The bars end a cover and a bend short of the edge, for which half the depth allows.
# They also end at an opening that takes their whole strip. No slab cantilevers from a load that stands on it.
- id: sia262.cantilever_bars_<side>
  for: sides
  title: {en: "Tension bars up to the cantilever's tip, <side>", de: "Zugbewehrung bis zum Rand der Auskragung, <de>", fr: "Barres tendues jusqu'au bord du porte-à-faux, <fr>", it: "Barre tese fino al bordo dello sbalzo, <it>"}
  clause: SIA 262 5.5.3.7
  when: {has_edge_<side>: yes, cantilever_<side>: yes, upside_down: missing}
  requires: >
    (anchorage_<side> if given(anchorage_<side>) else reach_<side>_plan if given(reach_<side>_plan) else anchorage_<i>)
    >= (distance_to_void(bearing, plan, "<side>", width=b_s, within=a_tip_<side>) if perforated else a_tip_<side>) - d / 2
  asks: [anchorage_<side>, support_between]
  hint:
    en: Take the bars to the tip. If they run further on this side than on the other, give their reach on this side.
    de: Die Stäbe bis zum Rand führen. Reichen sie auf dieser Seite weiter als auf der anderen, ihre Reichweite für diese Seite angeben.
    fr: Prolonger les barres jusqu'au bord. Si elles vont plus loin de ce côté que de l'autre, donner leur étendue de ce côté.
    it: Prolungare le barre fino al bordo. Se su questo lato vanno oltre rispetto all'altro, indicare la loro estensione su questo lato.

- section: {clause: SIA 262 4.3.6.4.2, source: "Lips and Kenel, 2.4", evidence: interpreted}

- id: sia262.cantilever_<i>
  for: directions
  title: {en: The slab cantilevers in <i>, de: Die Platte kragt in <i> aus, fr: La dalle est en porte-à-faux en <i>, it: La soletta è a sbalzo in <i>}
  defines: cantilever_<i>
  formula: >
    slab != "footing"
    and (has_edge_<plus> and cantilever_<plus> or has_edge_<minus> and cantilever_<minus>)
