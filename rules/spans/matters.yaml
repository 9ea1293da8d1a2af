# What a letter says of the slab between its supports. The weak bays of a plan are one objection for each face.
- matter: spans.top_bending
  rules: spans.bending
  when: {bar_layer: [top_x, top_y]}
  explains: &follows [spans.whole_moment, spans.redistribution, "spans.*deflection*", spans.bars_to_supports]
  topic: support_bars
  local: true
  title: {en: Too few top bars, de: Obere Bewehrung ungenügend, fr: Armature supérieure insuffisante, it: Armatura superiore insufficiente}
  says: &moment
    - en: "The design moment is <value>, but the bars resist only <limit> (utilisation <utilisation>). Bars and place: <subject>."
      de: "Das Bemessungsmoment beträgt <value>, der Biegewiderstand aber nur <limit> (Ausnutzung <utilisation>). Bewehrung und Ort: <subject>."
      fr: "Le moment de dimensionnement est de <value>, mais la résistance n'est que de <limit> (taux d'utilisation <utilisation>). Armature et lieu : <subject>."
      it: "Il momento di dimensionamento è di <value>, ma la resistenza è solo di <limit> (sfruttamento <utilisation>). Armatura e luogo: <subject>."
    - en: That place needs <a_s_needed> (<bar_layer>).
      de: Erforderlich sind dort <a_s_needed> (<bar_layer>).
      fr: Il y faut <a_s_needed> (<bar_layer>).
      it: Vi occorrono <a_s_needed> (<bar_layer>).
  settles: &more
    en: Please add bars, and submit the revised reinforcement plan.
    de: Bitte verstärken Sie die Bewehrung und reichen Sie den angepassten Bewehrungsplan ein.
    fr: Veuillez renforcer l'armature et nous remettre le plan d'armature révisé.
    it: Vi preghiamo di rinforzare l'armatura e di presentare il piano d'armatura aggiornato.

- matter: spans.bending
  rules: spans.bending
  explains: *follows
  local: true
  title: {en: Too few bottom bars, de: Untere Bewehrung ungenügend, fr: Armature inférieure insuffisante, it: Armatura inferiore insufficiente}
  says: *moment
  settles: *more

- matter: spans.strip
  rules: "spans.strip_*"
  explains: "sia262.strip_bending_*"
  topic: support_bars
  local: true
  title: {en: Too few bars over the supports, de: Stützbewehrung ungenügend, fr: Armature sur appuis insuffisante, it: Armatura sugli appoggi insufficiente}
  says:
    - en: The moment in the support strip is <value>, but even with redistribution its bars allow only <limit>.
      de: Das Moment im Stützstreifen beträgt <value>; auch mit Umlagerung lässt die Bewehrung nur <limit> zu.
      fr: Le moment dans la bande d'appui est de <value> ; même avec redistribution, l'armature n'admet que <limit>.
      it: Il momento nella striscia d'appoggio è di <value>; anche con ridistribuzione l'armatura ammette solo <limit>.
  settles: *more

- matter: spans.whole_moment
  rules: [spans.whole_moment, spans.redistribution]
  topic: spans.bending
  explains: "spans.*deflection*"
  local: true
  title: {en: Too few bars in the bay, de: Bewehrung des Felds ungenügend, fr: Armature du panneau insuffisante, it: Armatura del campo insufficiente}
  says:
    - en: The bars in the span and over its supports together do not carry the load (utilisation <utilisation>).
      de: Feld- und Stützbewehrung zusammen tragen die Last nicht (Ausnutzung <utilisation>).
      fr: Les armatures en travée et sur appuis ne reprennent pas ensemble la charge (taux d'utilisation <utilisation>).
      it: Le armature in campata e sugli appoggi insieme non portano il carico (sfruttamento <utilisation>).
  settles: *more

- matter: spans.shear
  rules: spans.shear
  topic: shear
  local: true
  title: {en: Shear in the slab, de: Querkraft in der Platte, fr: Effort tranchant dans la dalle, it: Taglio nella soletta}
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
  topic: shear
  local: true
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

- matter: spans.unproven
  rules: [spans.levels_bending, spans.tipping, spans.tension]
  settles:
    en: Please submit the verification for these places.
    de: Bitte reichen Sie den Nachweis für diese Stellen nach.
    fr: Veuillez fournir la vérification pour ces endroits.
    it: Vi preghiamo di inviare la verifica per questi punti.

- matter: spans.bars_unknown
  rules: [spans.layer_missing, spans.deflection_bars_unknown, spans.cracking_bars_unknown]
  settles:
    en: Please submit the reinforcement plan for these places.
    de: Bitte reichen Sie für diese Stellen den Bewehrungsplan ein.
    fr: Veuillez nous remettre le plan d'armature de ces zones.
    it: Vi preghiamo di presentare il piano d'armatura di queste zone.

# The beams of a plan are one objection, with the supports that they end on.
- matter: beams.bending_bottom
  rules: beams.bending_bottom
  explains: [beams.redistribution]
  topic: beams
  title: &beam {en: Beam too weak, de: Unterzug ungenügend, fr: Sommier insuffisant, it: Trave insufficiente}
  says:
    - en: "In the span, the design moment is <value>, but the bottom bars resist only <limit> (utilisation <utilisation>). Place: <subject>."
      de: "Im Feld beträgt das Bemessungsmoment <value>, die untere Bewehrung nimmt aber nur <limit> auf (Ausnutzung <utilisation>). Ort: <subject>."
      fr: "En travée, le moment de dimensionnement est de <value>, mais l'armature inférieure ne reprend que <limit> (taux d'utilisation <utilisation>). Lieu : <subject>."
      it: "In campata il momento di dimensionamento è di <value>, ma l'armatura inferiore porta solo <limit> (sfruttamento <utilisation>). Luogo: <subject>."
  settles: &stronger
    en: Please strengthen the beam, and submit its verification.
    de: Bitte verstärken Sie den Unterzug und reichen Sie seinen Nachweis ein.
    fr: Veuillez renforcer le sommier et nous remettre sa vérification.
    it: Vi preghiamo di rinforzare la trave e di presentarne la verifica.

- matter: beams.bending_top
  rules: beams.bending_top
  explains: [beams.redistribution]
  topic: beams
  title: *beam
  says:
    - en: "Over a support, the design moment is <value>, but the top bars resist only <limit> (utilisation <utilisation>). Place: <subject>."
      de: "Über dem Auflager beträgt das Bemessungsmoment <value>, die obere Bewehrung nimmt aber nur <limit> auf (Ausnutzung <utilisation>). Ort: <subject>."
      fr: "Sur appui, le moment de dimensionnement est de <value>, mais l'armature supérieure ne reprend que <limit> (taux d'utilisation <utilisation>). Lieu : <subject>."
      it: "Sull'appoggio il momento di dimensionamento è di <value>, ma l'armatura superiore porta solo <limit> (sfruttamento <utilisation>). Luogo: <subject>."
  settles: *stronger

- matter: beams.shear
  rules: [members.stirrups, members.web_crushing]
  when: {check: beam}
  topic: beams
  title: *beam
  says:
    - en: Its stirrups or its web do not carry the shear (<value> against <limit>).
      de: Bügel oder Steg nehmen die Querkraft nicht auf (<value> gegenüber <limit>).
      fr: Ses étriers ou son âme ne reprennent pas l'effort tranchant (<value> contre <limit>).
      it: Le staffe o l'anima non portano il taglio (<value> contro <limit>).
  settles: *stronger

- matter: beams.redistribution
  rules: beams.redistribution
  topic: beams
  title: *beam
  settles: *stronger

- matter: beams.support
  rules: beams.support
  topic: beams
  title: *beam
  says:
    - en: The beam <subject> carries the slab here, and does not suffice (utilisation <utilisation>).
      de: Hier trägt der Unterzug <subject>, und dieser genügt nicht (Ausnutzung <utilisation>).
      fr: Le sommier <subject> porte ici la dalle, et il ne suffit pas (taux d'utilisation <utilisation>).
      it: Qui porta la trave <subject>, che non è sufficiente (sfruttamento <utilisation>).
  settles: *stronger

- matter: beams.to_verify
  rules: [beams.flatter_field, beams.given_force]
