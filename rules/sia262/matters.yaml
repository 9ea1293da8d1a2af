# What a letter says of the findings that only this code has.
- matter: sia262.own_input
  owner: checker
  facts: [k_e, r_s_east, r_s_west, r_s_north, r_s_south, m_sd_east, m_sd_west, m_sd_north, m_sd_south, load_rotation]

- matter: sia262.ducts
  rules: sia262.ducts
  explains: [sia262.punching, "sia262.rails_for_*"]
  title: {en: Ducts in the punching zone, de: Leitungen im Durchstanzbereich, fr: Conduites dans la zone de poinçonnement, it: Condotte nella zona di punzonamento}
  says:
    - en: Ducts in the slab pass close to the support, and not radially. They cut the section that resists punching.
      de: Eingelegte Leitungen führen nahe an der Stütze vorbei, und zwar nicht radial. Sie schwächen den Nachweisschnitt.
      fr: Des conduites incorporées passent près de l'appui, et non radialement. Elles affaiblissent la section de contrôle.
      it: Condotte incorporate passano vicino all'appoggio, e non radialmente. Indeboliscono la sezione di verifica.
  settles:
    en: Please move the ducts out of the punching zone, and submit the revised plan.
    de: Bitte verlegen Sie die Leitungen aus dem Durchstanzbereich und reichen Sie den angepassten Plan ein.
    fr: Veuillez déplacer les conduites hors de la zone de poinçonnement et nous remettre le plan révisé.
    it: Vi preghiamo di spostare le condotte fuori dalla zona di punzonamento e di presentare il piano aggiornato.

- matter: sia262.strip_bending
  rules: "sia262.strip_bending_*"
  topic: support_bars
  local: true
  title: {en: Too few bars over the supports, de: Stützbewehrung ungenügend, fr: Armature sur appuis insuffisante, it: Armatura sugli appoggi insufficiente}
  says:
    - en: The moment in the support strip is <value>, but its bars resist only <limit>.
      de: Das Moment im Stützstreifen beträgt <value>, der Biegewiderstand aber nur <limit>.
      fr: Le moment dans la bande d'appui est de <value>, mais la résistance à la flexion n'est que de <limit>.
      it: Il momento nella striscia d'appoggio è di <value>, ma la resistenza a flessione è solo di <limit>.
  settles:
    en: Please add bars, or verify that the moment can be redistributed.
    de: Bitte verstärken Sie die Bewehrung, oder weisen Sie die Umlagerung nach.
    fr: Veuillez renforcer l'armature, ou vérifier la redistribution.
    it: Vi preghiamo di rinforzare l'armatura o di verificare la ridistribuzione.

- matter: sia262.cantilever_bars
  rules: "sia262.cantilever_bars_*"
  explains: ["sia262.anchorage_?", "*.bars_width_*", "floors.*_?_as_drawn", "spans.bending*", "spans.transverse*", "*.strip_*"]
  local: true
  title: {en: Bars of the cantilever too short, de: Kragbewehrung zu kurz, fr: Armature du porte-à-faux trop courte, it: Armatura dello sbalzo troppo corta}
  says:
    - en: Towards the tip, the tension bars are fully anchored only up to <value> from the support's axis. They are needed up to <limit>.
      de: Zum Kragrand hin ist die Zugbewehrung nur bis <value> ab Stützenachse voll verankert. Erforderlich sind <limit>.
      fr: Vers le bord libre, l'armature tendue n'est entièrement ancrée que jusqu'à <value> de l'axe de l'appui. Il faut <limit>.
      it: Verso il bordo libero, l'armatura tesa è interamente ancorata solo fino a <value> dall'asse dell'appoggio. Occorrono <limit>.
  settles:
    en: Please take the bars to the tip, and submit the revised reinforcement plan.
    de: Bitte führen Sie die Stäbe bis zum Rand, und reichen Sie den revidierten Bewehrungsplan ein.
    fr: Veuillez prolonger les barres jusqu'au bord et nous remettre le plan d'armature révisé.
    it: Vi preghiamo di prolungare le barre fino al bordo e di presentare il piano d'armatura riveduto.

- matter: sia262.to_explain
  rules: ["sia262.bars_yield_*", "plate.r_s_given_*", "plate.m_sd_given_*", "gutachten.k_sys_given*", "sia2030.modulus*"]

- matter: sia262.redistribution
  facts: redistribution
  settles:
    en: Are moments redistributed, and if so, is the deformation capacity verified?
    de: Werden Schnittkräfte umgelagert, und wenn ja, ist das Verformungsvermögen nachgewiesen?
    fr: Les efforts sont-ils redistribués et, si oui, la capacité de déformation est-elle vérifiée ?
    it: Gli sforzi vengono ridistribuiti e, se sì, la capacità di deformazione è verificata?

- matter: sia262.imposed_deformations
  facts: imposed_deformations
  settles:
    en: Does the calculation allow for the forces from imposed deformations?
    de: Sind die Schnittkräfte aus aufgezwungenen Verformungen berücksichtigt?
    fr: Les efforts dus aux déformations imposées sont-ils pris en compte ?
    it: Gli sforzi da deformazioni imposte sono considerati?

- matter: sia262.collapse_protection
  facts: collapse_protection
  settles:
    en: How is the slab protected against collapse?
    de: Wie ist die Decke gegen Totaleinsturz gesichert?
    fr: Comment la dalle est-elle assurée contre l'effondrement ?
    it: Come è assicurata la soletta contro il crollo?
