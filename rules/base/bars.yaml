# The bars that a floor's plan shows at a position.
- section: {group: bars}

- fact: <layer>_plan
  for: &layers
    - {layer: top_x, en: top bars in x, de: obere Bewehrung in x, fr: armature supérieure en x, it: armatura superiore in x}
    - {layer: top_y, en: top bars in y, de: obere Bewehrung in y, fr: armature supérieure en y, it: armatura superiore in y}
    - {layer: bottom_x, en: bottom bars in x, de: untere Bewehrung in x, fr: armature inférieure en x, it: armatura inferiore in x}
    - {layer: bottom_y, en: bottom bars in y, de: untere Bewehrung in y, fr: armature inférieure en y, it: armatura inferiore in y}
  title: {en: "On the plan: <en>", de: "Im Plan: <de>", fr: "Sur le plan : <fr>", it: "Nella pianta: <it>"}
  type: bars
  supplied: plan

- fact: <layer>_unlike_plan
  for: *layers
  title: {en: The plan shows fewer <en>, de: Der Plan zeigt weniger <de>, fr: Le plan montre moins d'<fr>, it: La pianta mostra meno <it>}
  type: flag
  supplied: plan

- fact: only_mesh
  title: {en: "The plan shows extra bars at other supports, but none here", de: "Der Plan zeigt Zulagen bei anderen Auflagern, hier aber keine", fr: "Le plan montre des renforts sur d'autres appuis, mais aucun ici", it: "La pianta mostra barre aggiuntive su altri appoggi, ma qui nessuna"}
  type: flag
  supplied: plan

- fact: bars_unread
  title: {en: Not understood in the reinforcement plan, de: Im Bewehrungsplan nicht verstanden, fr: Non compris sur le plan d'armature, it: Non compreso nella pianta dell'armatura}
  type: text
  supplied: plan

- fact: reach_<i>_plan
  for: directions
  title: {en: Anchored reach of the bars in <i> on the plan, de: Verankerte Reichweite der Bewehrung in <i> im Plan, fr: Étendue ancrée de l'armature en <i> sur le plan, it: Estensione ancorata dell'armatura in <i> nella pianta}
  unit: mm
  supplied: plan

- fact: reach_<side>_plan
  for: sides
  title: {en: "Anchored reach of the bars on the plan, <side>", de: "Verankerte Reichweite der Bewehrung im Plan, <de>", fr: "Étendue ancrée de l'armature sur le plan, <fr>", it: "Estensione ancorata dell'armatura nella pianta, <it>"}
  unit: mm
  signed: true
  supplied: plan

- fact: width_<i>_plan
  for: directions
  title: {en: Width of the bars in <i> on the plan, de: Verteilbreite der Bewehrung in <i> im Plan, fr: Largeur de l'armature en <i> sur le plan, it: Larghezza dell'armatura in <i> nella pianta}
  unit: mm
  supplied: plan

# The rules of a code give it.
- section: {}

- symbol: l_bd_per_phi
  title: {en: Anchorage length in diameters, de: Verankerungslänge in Stabdurchmessern, fr: Longueur d'ancrage en diamètres, it: Lunghezza di ancoraggio in diametri}
  unit: ""
  range: ["5", "200"]
  safe: higher

- section: {clause: Floor plan, source: statics, evidence: interpreted}

- id: floors.<layer>
  for: *layers
  when: {<layer>_plan: given}
  defines: <layer>
  formula: <layer>_plan

- id: floors.<layer>_as_drawn
  for: *layers
  title: {en: "Comparison with the plan: <en>", de: "Vergleich mit dem Plan: <de>", fr: "Comparaison avec le plan : <fr>", it: "Confronto con la pianta: <it>"}
  when: {check: punching, <layer>_unlike_plan: given}
  requires: no
  cautious: {<layer>: none}
  otherwise: open
  harmless: warn
  hint:
    en: The plan shows fewer, shorter or narrower bars than the position states. Correct one of the two.
    de: Der Plan zeigt weniger, kürzere oder schmaler verteilte Stäbe, als die Position angibt. Eines von beiden korrigieren.
    fr: Le plan montre des barres moins nombreuses, plus courtes ou moins étalées que la position n'en indique. Corriger l'un des deux.
    it: La pianta mostra barre meno numerose, più corte o meno distribuite di quelle indicate nella posizione. Correggere una delle due.

- id: floors.bars_read
  title: {en: Bars of the reinforcement plan, de: Bewehrung aus dem Bewehrungsplan, fr: Barres du plan d'armature, it: Barre della pianta dell'armatura}
  when: {check: punching, bars_unread: given}
  requires: no
  excuses: [top_x, top_y, bottom_x, bottom_y]
  only_excuses: true
  otherwise: open
  hint:
    en: The bars that were read do not suffice, but a text or line nearby was not understood. The notes on the input list it. Give its bars under the floor's bars, or at the position.
    de: Die gelesene Bewehrung genügt nicht, aber ein Text oder eine Linie in der Nähe wurde nicht verstanden. Die Hinweise zur Eingabe nennen sie. Diese Bewehrung unter bars beim Geschoss oder bei der Position angeben.
    fr: Les barres lues ne suffisent pas, mais un texte ou une ligne proche n'a pas été compris. Les remarques sur les données l'indiquent. Donner ses barres sous bars de l'étage, ou à la position.
    it: Le barre lette non bastano, ma un testo o una linea vicina non è stato compreso. Le note sui dati lo indicano. Indicarne le barre sotto bars del piano, o nella posizione.

# The comparison with the plan stands in for the screen.
- {ordinary: [top_x], silent: true, when: {top_x_plan: given}}
- {ordinary: [top_y], silent: true, when: {top_y_plan: given}}
- {ordinary: [bottom_x], silent: true, when: {bottom_x_plan: given}}
- {ordinary: [bottom_y], silent: true, when: {bottom_y_plan: given}}
