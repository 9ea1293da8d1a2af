# What the plate or the plan lacks. It keeps a part from failing, or from passing.
- section: {clause: Statics and materials, source: statics, evidence: interpreted, when: {check: part}}

- id: spans.layer_missing
  title: {en: Layer of bars that the plan does not give, de: "Bewehrungslage, die der Plan nicht angibt", fr: Nappe d'armature que le plan ne donne pas, it: Strato d'armatura che la pianta non indica}
  when: {layer_missing: given, bars_unread: missing}
  requires: no
  excuses: [spans.bending, spans.whole_moment, spans.transverse, spans.cracking]
  only_excuses: true
  otherwise: open
  hint:
    en: The slab needs a layer of bars for which the floor's plan gives none at all. Show it.
    de: Die Platte braucht eine Bewehrungslage, für die der Plan des Geschosses gar keine Stäbe angibt. Diese angeben.
    fr: La dalle a besoin d'une nappe pour laquelle le plan de l'étage ne donne aucune barre. L'indiquer.
    it: La soletta richiede uno strato per cui la pianta del piano non indica alcuna barra. Indicarlo.

- id: spans.bars_read
  title: {en: Bars of the reinforcement plan, de: Bewehrung aus dem Bewehrungsplan, fr: Barres du plan d'armature, it: Barre della pianta dell'armatura}
  when: {bars_unread: given}
  requires: no
  excuses: [spans.bending, spans.whole_moment, spans.ductility, spans.shear, spans.agreed_deflection, spans.transverse, spans.cracking]
  only_excuses: true
  otherwise: open
  hint:
    en: The bars that were read do not suffice, but a text or line of the plan was not understood. The notes on the input list it. Give its bars under the floor's bars.
    de: Die gelesene Bewehrung genügt nicht, aber ein Text oder eine Linie des Plans wurde nicht verstanden. Die Hinweise zur Eingabe nennen sie. Diese Bewehrung unter bars beim Geschoss angeben.
    fr: Les barres lues ne suffisent pas, mais un texte ou une ligne du plan n'a pas été compris. Les remarques sur les données l'indiquent. Donner ses barres sous bars de l'étage.
    it: Le barre lette non bastano, ma un testo o una linea della pianta non è stato compreso. Le note sui dati lo indicano. Indicarne le barre sotto bars del piano.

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

- id: spans.bars_turned
  title: {en: Bars in another direction, de: Stäbe in anderer Richtung, fr: Barres dans une autre direction, it: Barre in un'altra direzione}
  when: {bars_turned: given}
  requires: no
  otherwise: open
  guards: &with_bars [spans.bending, spans.redistribution, spans.whole_moment, spans.shear]
  excuses: [spans.bending, spans.whole_moment, spans.shear, spans.ductility, spans.agreed_deflection, spans.spacing, spans.transverse, spans.bars_to_supports]
  subject: place_in_part
  hint:
    en: A floor's slab is read in one direction of the bars, and this region has another. Check it as a floor of its own, or by hand.
    de: Die Platte eines Geschosses wird in einer Stabrichtung gelesen, und dieser Bereich hat eine andere. Ihn als eigenes Geschoss oder von Hand prüfen.
    fr: La dalle d'un étage est lue selon une seule direction des barres, et cette zone en a une autre. La vérifier comme un étage à part, ou à la main.
    it: La soletta di un piano è letta in una sola direzione delle barre, e questa zona ne ha un'altra. Verificarla come piano a sé, o a mano.

- id: spans.tension
  title: {en: Tension in the slab, de: Zug in der Platte, fr: Traction dans la dalle, it: Trazione nella soletta}
  when: {part_check: [bending, shear], in_tension: yes}
  requires: no
  otherwise: open
  guards: *with_bars
  hint:
    en: A normal force in tension lowers the resistance to bending and shear, and is not counted. Verify the slab with it.
    de: Eine Zugnormalkraft mindert den Biege- und den Querkraftwiderstand und ist nicht berücksichtigt. Die Platte damit nachweisen.
    fr: Un effort normal de traction réduit la résistance à la flexion et à l'effort tranchant, et n'est pas compté. Vérifier la dalle avec cet effort.
    it: Una forza normale di trazione riduce la resistenza a flessione e a taglio, e non è considerata. Verificare la soletta con essa.

- id: spans.in_tension
  title: {en: A normal force stretches the slab, de: Eine Normalkraft zieht an der Platte, fr: Un effort normal tend la dalle, it: Una forza normale tende la soletta}
  defines: in_tension
  formula: given(n_d_x) and n_d_x > 0 or given(n_d_y) and n_d_y > 0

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

# Walls that stand on the slab may hold it down without being among its loads.
- id: spans.tipping
  title: {en: Overturning of a slab on masonry, de: Kippen einer Platte auf Mauerwerk, fr: Renversement d'une dalle sur maçonnerie, it: Ribaltamento di una soletta su muratura}
  clause: SIA 260
  when: {part_check: tipping}
  requires: 1.1 * M_tipping_G + gamma_Q * M_tipping_Q <= 0.9 * M_holding
  otherwise: open
  subject: place_in_part
  hint:
    en: With the live load on the overhang alone, the slab lifts off its walls. Show what holds it down.
    de: Mit der Nutzlast allein auf der Auskragung hebt die Platte von ihren Wänden ab. Zeigen, was sie niederhält.
    fr: Avec la charge utile sur le seul porte-à-faux, la dalle se soulève de ses murs. Montrer ce qui la retient.
    it: Con il carico utile sul solo sbalzo, la soletta si solleva dai muri. Mostrare che cosa la trattiene.
