# What the plate or the plan lacks. It keeps a part from failing, or from passing.
- section: {clause: Plate analysis, source: statics, evidence: interpreted, when: {check: part}}

- id: spans.layer_missing
  title: {en: Layer of bars that the plan does not give, de: "Bewehrungslage, die der Plan nicht angibt", fr: Nappe d'armature que le plan ne donne pas, it: Strato d'armatura che la pianta non indica}
  when: {layer_missing: given}
  requires: no
  excuses: [spans.bending, spans.whole_moment, spans.transverse, spans.cracking]
  only_excuses: true
  otherwise: open
  hint:
    en: The slab needs a layer of bars for which the floor's plan gives none at all. Show it.
    de: Die Platte braucht eine Bewehrungslage, für die der Plan des Geschosses gar keine Stäbe angibt. Diese angeben.
    fr: La dalle a besoin d'une nappe pour laquelle le plan de l'étage ne donne aucune barre. L'indiquer.
    it: La soletta richiede uno strato per cui la pianta del piano non indica alcuna barra. Indicarlo.

- id: spans.unmodelled_helps
  title: {en: Something that the plate model lacks, de: Was dem Plattenmodell fehlt, fr: Élément absent du modèle de dalle, it: Elemento assente dal modello della soletta}
  when: {unmodelled_in_part: given}
  requires: no
  excuses: [spans.bending, spans.whole_moment, spans.ductility, spans.shear, spans.agreed_deflection]
  only_excuses: true
  otherwise: open
  subject: unmodelled_in_part
  hint:
    en: The plain slab does not suffice, but the plan shows something here without its sizes. State them.
    de: Die glatte Platte genügt nicht, doch der Plan zeigt hier etwas ohne Abmessungen. Diese angeben.
    fr: La dalle seule ne suffit pas, mais le plan montre ici un élément sans ses dimensions. Les indiquer.
    it: La sola soletta non basta, ma la pianta mostra qui un elemento senza dimensioni. Indicarle.

- id: spans.unmodelled
  title: {en: Step or unknown thing in the bay, de: Absatz oder unbekanntes Element im Feld, fr: Décrochement ou élément inconnu dans le panneau, it: Gradino o elemento ignoto nel campo}
  when: {unmodelled_in_part: given, step_on_plan: given, part_check: bending, bars_given: yes, are_main_bars: yes}
  requires: no
  otherwise: open
  subject: unmodelled_in_part
  hint:
    en: The slab may be thinner or cut here, which the plate model lacks. State what the plan shows, with its sizes.
    de: Die Platte kann hier dünner oder unterbrochen sein, was dem Plattenmodell fehlt. Angeben, was der Plan zeigt, samt Abmessungen.
    fr: La dalle peut être ici plus mince ou interrompue, ce qui manque au modèle. Indiquer ce que montre le plan, avec ses dimensions.
    it: La soletta qui può essere più sottile o interrotta, cosa che manca al modello. Indicare ciò che mostra la pianta, con le dimensioni.

- id: spans.lightweight
  title: {en: Shear strength of lightweight concrete, de: Schubfestigkeit des Leichtbetons, fr: Résistance au cisaillement du béton léger, it: Resistenza a taglio del calcestruzzo leggero}
  clause: SIA 262
  source: Lips and Kenel, 7.2
  when: {part_check: shear, lightweight: yes}
  requires: given(tau_cd)
  otherwise: open
  guards: spans.shear
  asks: tau_cd
  hint:
    en: Only the aggregate size is adjusted. Give τ_cd for this concrete from the code.
    de: Angepasst wird nur das Grösstkorn. τ_cd für diesen Beton nach der Norm angeben.
    fr: Seule la taille du granulat est adaptée. Donner τ_cd de ce béton selon la norme.
    it: È adattata solo la dimensione dell'aggregato. Indicare τ_cd di questo calcestruzzo secondo la norma.
