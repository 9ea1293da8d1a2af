# What a letter says of the slab between its supports. Bays with the same bars in the same face are one objection.
- matter: spans.bending
  rules: spans.bending
  explains: [spans.whole_moment, spans.redistribution, "spans.*deflection*", spans.bars_to_supports]
  apart: &bars [bar_layer, bars_there]
  title: &weak {en: Too few bars in the slab, de: Biegebewehrung der Platte ungenügend, fr: Armature de flexion de la dalle insuffisante, it: Armatura a flessione della soletta insufficiente}
  says:
    - - en: The design moment is <value>. The bars there (<bar_layer>, <bars_there>) resist only <limit> (utilisation <utilisation>).
        de: Das Bemessungsmoment beträgt <value>. Die Bewehrung (<bar_layer>, <bars_there>) nimmt nur <limit> auf (Ausnutzung <utilisation>).
        fr: Le moment de dimensionnement est de <value>. L'armature (<bar_layer>, <bars_there>) ne résiste qu'à <limit> (taux d'utilisation <utilisation>).
        it: Il momento di dimensionamento è di <value>. L'armatura (<bar_layer>, <bars_there>) resiste solo a <limit> (sfruttamento <utilisation>).
      - en: The design moment is <value>, and the plan shows no bars for it (<bar_layer>).
        de: Das Bemessungsmoment beträgt <value>, und der Plan zeigt dafür keine Bewehrung (<bar_layer>).
        fr: Le moment de dimensionnement est de <value>, et le plan ne montre pas d'armature pour le reprendre (<bar_layer>).
        it: Il momento di dimensionamento è di <value>, e il piano non mostra alcuna armatura (<bar_layer>).
    - en: That place needs <a_s_needed>.
      de: Erforderlich sind dort <a_s_needed>.
      fr: Il y faut <a_s_needed>.
      it: Vi occorrono <a_s_needed>.
  settles: &more
    en: Please add bars, and submit the revised reinforcement plan.
    de: Bitte verstärken Sie die Bewehrung und reichen Sie den angepassten Bewehrungsplan ein.
    fr: Veuillez renforcer l'armature et nous remettre le plan d'armature révisé.
    it: Vi preghiamo di rinforzare l'armatura e di presentare il piano d'armatura aggiornato.

- matter: spans.whole_moment
  rules: [spans.whole_moment, spans.redistribution]
  topic: spans.bending
  explains: "spans.*deflection*"
  apart: *bars
  title: *weak
  says:
    - en: The bars in the span and over its supports together do not carry the load (utilisation <utilisation>).
      de: Feld- und Stützbewehrung zusammen tragen die Last nicht (Ausnutzung <utilisation>).
      fr: Les armatures en travée et sur appuis ne reprennent pas ensemble la charge (taux d'utilisation <utilisation>).
      it: Le armature in campata e sugli appoggi insieme non portano il carico (sfruttamento <utilisation>).
  settles: *more

- matter: spans.shear
  rules: spans.shear
  topic: shear
  apart: h
  title: &shear {en: Shear in the slab, de: Querkraft in der Platte, fr: Effort tranchant dans la dalle, it: Taglio nella soletta}
  says:
    - en: The shear is <value>. Without shear reinforcement the slab of <h> resists only <limit> (utilisation <utilisation>).
      de: Die Querkraft beträgt <value>. Ohne Querkraftbewehrung nimmt die <h> starke Platte nur <limit> auf (Ausnutzung <utilisation>).
      fr: L'effort tranchant est de <value>. Sans armature d'effort tranchant, la dalle de <h> ne résiste qu'à <limit> (taux d'utilisation <utilisation>).
      it: Il taglio è di <value>. Senza armatura a taglio la soletta di <h> resiste solo a <limit> (sfruttamento <utilisation>).
  settles:
    en: Please make the slab thicker there or add stirrups, and submit the verification.
    de: Bitte verstärken Sie die Platte dort oder ordnen Sie Bügel an, und reichen Sie den Nachweis ein.
    fr: Veuillez y épaissir la dalle ou prévoir des étriers, et nous remettre la vérification.
    it: Vi preghiamo di ispessire la soletta o di prevedere staffe, e di presentare la verifica.

- matter: spans.shear_unproven
  rules: [spans.shear_bars_unknown, spans.shear_near_loads]
  title: {en: Shear in the slab not verified, de: Querkraft in der Platte nicht nachgewiesen, fr: Effort tranchant dans la dalle non vérifié, it: Taglio nella soletta non verificato}
  says:
    - en: The shear is <value>. From your documents we can confirm only <limit>; more depends on the bars there and on how the load reaches the support.
      de: Die Querkraft beträgt <value>. Mit Ihren Unterlagen können wir nur <limit> bestätigen; mehr hängt von der Bewehrung und vom Weg der Last ins Auflager ab.
      fr: L'effort tranchant est de <value>. Vos documents ne permettent de confirmer que <limit> ; au-delà, cela dépend de l'armature et du cheminement de la charge vers l'appui.
      it: Il taglio è di <value>. Con i vostri documenti possiamo confermare solo <limit>; il resto dipende dall'armatura e dal percorso del carico verso l'appoggio.
  settles:
    en: Please submit the reinforcement plan and the verification of shear for these places.
    de: Bitte reichen Sie für diese Stellen den Bewehrungsplan und den Querkraftnachweis ein.
    fr: Veuillez nous remettre, pour ces zones, le plan d'armature et la vérification à l'effort tranchant.
    it: Vi preghiamo di presentare per queste zone il piano d'armatura e la verifica a taglio.

- matter: spans.bars_unknown
  rules: [spans.layer_missing, spans.deflection_bars_unknown, spans.cracking_bars_unknown]
  settles:
    en: Please submit the reinforcement plan for these places.
    de: Bitte reichen Sie für diese Stellen den Bewehrungsplan ein.
    fr: Veuillez nous remettre le plan d'armature de ces zones.
    it: Vi preghiamo di presentare il piano d'armatura di queste zone.

- matter: beams.strength
  rules: ["beams.bending_*", beams.redistribution, beams.support, beams.flatter_field, members.stirrups, members.web_crushing]
  when: {check: beam}
  title: {en: Beam too weak, de: Tragsicherheit des Unterzugs ungenügend, fr: Résistance du sommier insuffisante, it: Resistenza della trave insufficiente}
  settles:
    en: Please strengthen the beam, and submit its verification and its reinforcement plan.
    de: Bitte verstärken Sie den Unterzug und reichen Sie seinen Nachweis und den Bewehrungsplan ein.
    fr: Veuillez renforcer le sommier et nous remettre sa vérification et son plan d'armature.
    it: Vi preghiamo di rinforzare la trave e di presentarne la verifica e il piano d'armatura.
