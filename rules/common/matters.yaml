# What a letter says of punching. Of the matters of one rule, the first that fits counts.
- matter: <code>.force
  rules: plate.force
  force: true
  topic: force
  explains: [<code>.equilibrium, "*.distributed_load", "*.raft_pressure", storeys.load_left_out]
  title: {en: Support force too low, de: Stützenkraft zu klein angesetzt, fr: Effort d'appui sous-estimé, it: Forza d'appoggio sottostimata}
  says:
    - en: Your documents give V_d = <value>. Our independent analysis gives <limit>.
      de: Ihre Unterlagen nennen V_d = <value>. Unsere unabhängige Berechnung ergibt <limit>.
      fr: Vos documents indiquent V_d = <value>. Notre calcul indépendant donne <limit>.
      it: I vostri documenti indicano V_d = <value>. Il nostro calcolo indipendente dà <limit>.
  settles:
    en: Please check the loads and how they are taken down, and submit the verifications with the corrected forces.
    de: Bitte überprüfen Sie Lasten und Lastabtrag und reichen Sie die Nachweise mit den berichtigten Kräften ein.
    fr: Veuillez contrôler les charges et leur descente, et nous remettre les vérifications avec les efforts corrigés.
    it: Vi preghiamo di controllare i carichi e la loro discesa e di presentare le verifiche con le forze corrette.

- matter: <code>.wall_unanalysed
  when: {support: [wall_end, wall_corner], plate_outcome: [incomplete, from_above, running, no_mesh, ground, lifted]}
  owner: checker
  facts: [V_d, anchorage_x, anchorage_y, bars_width_x, bars_width_y]
  settles:
    en: Settle the plate analysis first. It gives the forces at the walls, and with them the bars that count there.
    de: Zuerst die Plattenberechnung bereinigen. Sie liefert die Kräfte an den Wänden und damit die dort wirksame Bewehrung.
    fr: Régler d'abord le calcul de dalle. Il donne les efforts aux murs, et avec eux l'armature qui y compte.
    it: Sistemare prima il calcolo della piastra. Fornisce le forze alle pareti, e con esse l'armatura che vi conta.

- matter: <code>.force_shortfall
  rules: "*.force_shortfall"
  topic: margin
  local: true
  title: {en: No margin for the pattern of the live load, de: Keine Reserve für die ungünstige Laststellung, fr: Pas de réserve pour la position défavorable des charges, it: Nessuna riserva per la disposizione sfavorevole dei carichi}
  says:
    - en: Your documents give V_d = <value>. With the worst pattern of the live load we find <limit>, and the resistance does not suffice for that.
      de: Ihre Unterlagen nennen V_d = <value>. Mit der ungünstigsten Laststellung erhalten wir <limit>, und dafür genügt der Widerstand nicht.
      fr: Vos documents indiquent V_d = <value>. Avec la position la plus défavorable des charges, nous obtenons <limit>, et la résistance n'y suffit pas.
      it: I vostri documenti indicano V_d = <value>. Con la disposizione più sfavorevole dei carichi otteniamo <limit>, e la resistenza non basta.
  settles:
    en: Please show how you arrive at the force, or strengthen the spot.
    de: Bitte belegen Sie die Kraft, oder verstärken Sie die Stelle.
    fr: Veuillez justifier l'effort, ou renforcer cette zone.
    it: Vi preghiamo di documentare la forza o di rinforzare la zona.

- matter: <code>.punching_at_wall
  rules: <code>.punching
  when: {support: [wall_end, wall_corner]}
  explains: ["*.strip_*", "*.bars_yield_*", "*.rails_for_*", "*.anchorage_?", "*.bars_width_*"]
  topic: shear
  local: true
  title: {en: Punching at the ends and corners of walls, de: Durchstanzen an Wandenden und Wandecken, fr: Poinçonnement aux extrémités et aux angles des murs, it: Punzonamento alle estremità e agli angoli delle pareti}
  says: &weak
    - en: The punching load is <value>, but the resistance is only <limit> (utilisation <utilisation>).
      de: Die Durchstanzlast beträgt <value>, der Widerstand aber nur <limit> (Ausnutzung <utilisation>).
      fr: L'effort de poinçonnement est de <value>, mais la résistance n'est que de <limit> (taux d'utilisation <utilisation>).
      it: Il carico di punzonamento è di <value>, ma la resistenza è solo di <limit> (sfruttamento <utilisation>).
  settles: &strengthen
    en: Please strengthen the slab there, as with more depth or with punching reinforcement, and submit the verification.
    de: Bitte verstärken Sie die Platte dort, etwa mit mehr Stärke oder mit Durchstanzbewehrung, und reichen Sie den Nachweis ein.
    fr: Veuillez y renforcer la dalle, par exemple par une surépaisseur ou une armature de poinçonnement, et nous remettre la vérification.
    it: Vi preghiamo di rinforzare la soletta, ad esempio con più spessore o con armatura a punzonamento, e di presentare la verifica.

- matter: <code>.punching_at_pit
  rules: <code>.punching
  when: {at_step: yes, slab: raft}
  explains: &follows ["*.strip_*", "*.bars_yield_*", "*.rails_for_*", floors.together]
  local: true
  title: {en: Punching outside the pit, de: Durchstanzen ausserhalb der Vertiefung, fr: Poinçonnement hors de la surprofondeur, it: Punzonamento fuori dall'approfondimento}
  says: *weak
  settles:
    en: Please widen the pit or strengthen the raft round it, and submit the verification of the outer section.
    de: Bitte vergrössern Sie die Vertiefung oder verstärken Sie die Bodenplatte daneben, und reichen Sie den Nachweis im äusseren Schnitt ein.
    fr: Veuillez agrandir la surprofondeur ou renforcer le radier alentour, et nous remettre la vérification de la section extérieure.
    it: Vi preghiamo di ampliare l'approfondimento o di rinforzare la platea attorno, e di presentare la verifica della sezione esterna.

- matter: <code>.punching_at_panel
  rules: <code>.punching
  when: {at_step: yes}
  explains: *follows
  local: true
  title: {en: Punching outside the drop panel, de: Durchstanzen ausserhalb des Pilzes, fr: Poinçonnement hors du champignon, it: Punzonamento fuori dal capitello}
  says: *weak
  settles:
    en: Please widen the drop panel or strengthen the slab round it, and submit the verification of the outer section.
    de: Bitte vergrössern Sie den Pilz oder verstärken Sie die Decke daneben, und reichen Sie den Nachweis im äusseren Schnitt ein.
    fr: Veuillez agrandir le champignon ou renforcer la dalle alentour, et nous remettre la vérification de la section extérieure.
    it: Vi preghiamo di ampliare il capitello o di rinforzare la soletta attorno, e di presentare la verifica della sezione esterna.

- matter: <code>.punching_at_depths
  rules: <code>.punching
  when: {several_depths: yes}
  explains: *follows
  local: true
  title: {en: Punching where the depth changes, de: Durchstanzen beim Wechsel der Plattenstärke, fr: Poinçonnement au changement d'épaisseur, it: Punzonamento al cambio di spessore}
  says:
    - en: The punching load is <value>. The control section meets a change of depth or level, and resists only <limit> (utilisation <utilisation>).
      de: Die Durchstanzlast beträgt <value>. Der Nachweisschnitt trifft auf einen Wechsel der Stärke oder Höhe und nimmt nur <limit> auf (Ausnutzung <utilisation>).
      fr: L'effort de poinçonnement est de <value>. La section de contrôle rencontre un changement d'épaisseur ou de niveau et ne résiste qu'à <limit> (taux d'utilisation <utilisation>).
      it: Il carico di punzonamento è di <value>. La sezione di verifica incontra un cambio di spessore o di quota e resiste solo a <limit> (sfruttamento <utilisation>).
  settles: *strengthen

- matter: <code>.punching_on_mesh
  rules: <code>.punching
  when: {only_mesh: yes}
  explains: ["*.strip_*", "*.bars_yield_*", "*.rails_for_*", floors.together, "spans.bending*", "floors.*_?_as_drawn"]
  local: true
  title: {en: No extra bars at the column, de: Zulagen bei der Stütze fehlen, fr: Renforts d'armature absents au droit de la colonne, it: Mancano le barre aggiuntive al pilastro}
  says:
    - en: The plan shows extra tension bars at other supports, but only the mesh here. The punching load is <value>, and with the mesh the resistance is only <limit> (utilisation <utilisation>).
      de: Der Plan zeigt bei anderen Auflagern Zulagen, hier aber nur das Grundnetz. Die Durchstanzlast beträgt <value>, der Widerstand mit dem Grundnetz nur <limit> (Ausnutzung <utilisation>).
      fr: Le plan montre des renforts sur d'autres appuis, mais ici la seule nappe de base. L'effort de poinçonnement est de <value>, et la résistance avec cette nappe n'est que de <limit> (taux d'utilisation <utilisation>).
      it: La pianta mostra barre aggiuntive su altri appoggi, ma qui solo la rete di base. La forza di punzonamento è di <value>, e con la rete la resistenza è solo di <limit> (sfruttamento <utilisation>).
  settles:
    en: Please add the bars or strengthen the slab there, and submit the revised reinforcement plan with the verification.
    de: Bitte ergänzen Sie die Zulagen oder verstärken Sie die Platte dort, und reichen Sie den angepassten Bewehrungsplan mit dem Nachweis ein.
    fr: Veuillez ajouter les renforts ou y renforcer la dalle, et nous remettre le plan d'armature révisé avec la vérification.
    it: Vi preghiamo di aggiungere le barre o di rinforzare la soletta, e di presentare il piano d'armatura aggiornato con la verifica.

- matter: <code>.punching_at_opening
  rules: <code>.punching
  when: {beside_opening: yes}
  explains: *follows
  local: true
  apart: [slab, h]
  title: {en: Punching beside an opening, de: Durchstanzen neben einer Aussparung, fr: Poinçonnement près d'une ouverture, it: Punzonamento vicino a un'apertura}
  says:
    - en: The punching load is <value>. An opening shortens the control section, which resists only <limit> (utilisation <utilisation>).
      de: Die Durchstanzlast beträgt <value>. Eine Aussparung verkürzt den Nachweisschnitt, der nur <limit> aufnimmt (Ausnutzung <utilisation>).
      fr: L'effort de poinçonnement est de <value>. Une ouverture raccourcit la section de contrôle, qui ne résiste qu'à <limit> (taux d'utilisation <utilisation>).
      it: Il carico di punzonamento è di <value>. Un'apertura accorcia la sezione di verifica, che resiste solo a <limit> (sfruttamento <utilisation>).
  settles:
    en: Please move the opening or strengthen the slab there, and submit the verification with the opening.
    de: Bitte verschieben Sie die Aussparung oder verstärken Sie die Platte dort, und reichen Sie den Nachweis mit der Aussparung ein.
    fr: Veuillez déplacer l'ouverture ou y renforcer la dalle, et nous remettre la vérification avec l'ouverture.
    it: Vi preghiamo di spostare l'apertura o di rinforzare lì la soletta, e di presentare la verifica con l'apertura.

- matter: <code>.punching
  rules: <code>.punching
  explains: *follows
  local: true
  apart: [slab, h]
  title: {en: Punching resistance too low, de: Durchstanzwiderstand ungenügend, fr: Résistance au poinçonnement insuffisante, it: Resistenza al punzonamento insufficiente}
  says: *weak
  settles: *strengthen

- matter: <code>.anchorage
  rules: [<code>.anchorage_x, <code>.anchorage_y]
  explains: ["*.bars_width_*", "floors.*_?_as_drawn", "spans.bending*", "spans.transverse*", "*.strip_*"]
  local: true
  title: {en: Bars over the support too short, de: Stützbewehrung zu kurz, fr: Armature sur appui trop courte, it: Armatura sull'appoggio troppo corta}
  says:
    - en: The tension bars are fully anchored only up to <value> from the support's axis. They are needed up to <limit>.
      de: Die Zugbewehrung ist nur bis <value> ab Stützenachse voll verankert. Erforderlich sind <limit>.
      fr: L'armature tendue n'est entièrement ancrée que jusqu'à <value> de l'axe de l'appui. Il faut <limit>.
      it: L'armatura tesa è interamente ancorata solo fino a <value> dall'asse dell'appoggio. Occorrono <limit>.
  settles:
    en: Please lengthen the bars, and submit the revised reinforcement plan.
    de: Bitte verlängern Sie die Stäbe und reichen Sie den angepassten Bewehrungsplan ein.
    fr: Veuillez allonger les barres et nous remettre le plan d'armature révisé.
    it: Vi preghiamo di allungare le barre e di presentare il piano d'armatura aggiornato.

- matter: <code>.rails
  rules: "*.rails_for_*"
  title: {en: Layout of the stud rails, de: Anordnung der Dübelleisten, fr: Disposition des rails à goujons, it: Disposizione dei listelli di pioli}
  says:
    - en: The verification holds only if the rails are well placed, and your documents do not show where they lie.
      de: Der Nachweis gelingt nur bei günstig angeordneten Leisten, und Ihre Unterlagen zeigen deren Lage nicht.
      fr: La vérification n'aboutit que si les rails sont bien disposés, et vos documents n'en montrent pas la position.
      it: La verifica riesce solo con listelli ben disposti, e i vostri documenti non ne mostrano la posizione.
  settles:
    en: Please submit a plan of the rails.
    de: Bitte reichen Sie einen Verlegeplan der Leisten ein.
    fr: Veuillez nous remettre un plan de pose des rails.
    it: Vi preghiamo di presentare un piano di posa dei listelli.

- matter: <code>.soil_pressure
  rules: "*.raft_pressure"
  explains: "*.force_shortfall"
  title: {en: Soil pressure under the column too favourable, de: Sohldruck unter der Stütze zu günstig angesetzt, fr: Pression du sol sous le poteau trop favorable, it: Pressione del terreno sotto il pilastro troppo favorevole}
  says:
    - en: Your documents deduct a soil pressure of <value>. We find <limit>, and with that the resistance to punching does not suffice.
      de: Ihre Unterlagen ziehen einen Sohldruck von <value> ab. Wir erhalten <limit>, und damit genügt der Durchstanzwiderstand nicht.
      fr: Vos documents déduisent une pression du sol de <value>. Nous obtenons <limit>, et la résistance au poinçonnement ne suffit alors pas.
      it: I vostri documenti deducono una pressione del terreno di <value>. Noi otteniamo <limit>, e così la resistenza al punzonamento non basta.
  settles:
    en: Please submit the analysis from which the pressure comes, or verify the raft with the lower one.
    de: Bitte belegen Sie den Sohldruck mit Ihrer Berechnung, oder führen Sie den Nachweis mit dem kleineren Wert.
    fr: Veuillez justifier cette pression par votre calcul, ou vérifier le radier avec la valeur plus faible.
    it: Vi preghiamo di documentare la pressione con il vostro calcolo o di verificare la platea con il valore minore.

- matter: <code>.step
  rules: "*.levels_joined"
  local: true
  title: {en: Joint of the two levels at the step, de: Verbindung der beiden Ebenen am Deckensprung, fr: Liaison des deux niveaux au décrochement, it: Collegamento dei due livelli al salto di quota}
  says:
    - en: The slabs on the two sides of the step share too little depth to carry shear, and the plan shows no beam that joins them.
      de: Die Platten beidseits des Sprungs haben zu wenig gemeinsame Stärke, um Querkraft zu übertragen, und der Plan zeigt keinen Träger, der sie verbindet.
      fr: Les dalles de part et d'autre du décrochement ont trop peu d'épaisseur commune pour transmettre l'effort tranchant, et le plan ne montre aucune poutre qui les relie.
      it: Le solette ai due lati del salto hanno troppo poco spessore in comune per trasmettere il taglio, e il piano non mostra alcuna trave che le colleghi.
  settles:
    en: Please submit a section through the step, with the web's sizes and stirrups, and its verification.
    de: Bitte reichen Sie einen Schnitt durch den Sprung mit Abmessungen und Bügeln des Stegs ein, dazu dessen Nachweis.
    fr: Veuillez nous remettre une coupe du décrochement avec les dimensions et les étriers de l'âme, ainsi que sa vérification.
    it: Vi preghiamo di presentare una sezione del salto con le dimensioni e le staffe dell'anima, e la sua verifica.

- matter: <code>.to_show
  rules: ["*.duct_size*", "*.openings_announced", "*.possible_opening", "floors.clear_of_step", "floors.clear_of_beam", "floors.clear_of_drop_panel"]
  settles:
    en: Please submit a plan that shows it, with its sizes.
    de: Bitte reichen Sie einen Plan ein, der dies mit Massen zeigt.
    fr: Veuillez nous remettre un plan coté qui le montre.
    it: Vi preghiamo di presentare un piano quotato che lo mostri.

- matter: <code>.to_explain
  rules: ["*.eccentricity", "*.uneven_shear", <code>.equilibrium, "*.footing_bars_*", "*.footing_shear_*"]
