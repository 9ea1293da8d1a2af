# What may punch the slab though it is no position. The nearest position answers for it, so that the floor cannot pass.
- section: {group: support}

- fact: unchecked
  title: {en: Supports of the plan that are no positions, de: "Auflager des Grundrisses, die keine Position sind", fr: Appuis du plan qui ne sont pas des positions, it: Appoggi della pianta che non sono posizioni}
  supplied: plan
  type: shape

- fact: curved_walls
  title: {en: Sharply curved walls, de: Eng gekrümmte Wände, fr: Murs à forte courbure, it: Pareti a forte curvatura}
  supplied: plan
  type: shape

- fact: lone_load
  title: {en: Point load with no support below, de: Einzellast ohne Auflager darunter, fr: Charge concentrée sans appui dessous, it: Carico concentrato senza appoggio sottostante}
  supplied: plan
  type: shape

- fact: G_k_lone
  title: {en: Permanent part of the point load, de: Ständiger Anteil der Einzellast, fr: Part permanente de la charge concentrée, it: Parte permanente del carico concentrato}
  supplied: plan
  unit: kN

- fact: Q_k_lone
  title: {en: Variable part of the point load, de: Veränderlicher Anteil der Einzellast, fr: Part variable de la charge concentrée, it: Parte variabile del carico concentrato}
  supplied: plan
  unit: kN

- section: {clause: SIA 262 4.3.6.2, source: statics, evidence: interpreted, when: {check: punching}}

- id: floors.all_supports
  title: {en: Further support or column on the plan, de: Weiteres Auflager oder weitere Stütze im Grundriss, fr: Autre appui ou colonne sur le plan, it: Altro appoggio o pilastro in pianta}
  when: {unchecked: given}
  requires: no
  subject: unchecked
  otherwise: open
  hint:
    en: This may be a support, or a column that stands on the slab, and nothing checks it. Mend the drawing, or add it to the floor's columns, walls or loads. If it bears nothing, confirm that.
    de: Das kann ein Auflager sein oder eine Stütze, die auf der Platte steht, und nichts prüft es. Die Zeichnung bereinigen oder es bei den Stützen, Wänden oder Lasten des Geschosses ergänzen. Trägt es nichts, das bestätigen.
    fr: Il peut s'agir d'un appui, ou d'une colonne posée sur la dalle, et rien ne le vérifie. Corriger le dessin, ou l'ajouter aux colonnes, murs ou charges de l'étage. S'il ne porte rien, le confirmer.
    it: Può essere un appoggio, o un pilastro che poggia sulla soletta, e nulla lo verifica. Correggere il disegno, o aggiungerlo ai pilastri, alle pareti o ai carichi del piano. Se non porta nulla, confermarlo.

- id: floors.curved_wall
  title: {en: Punching at a curved wall, de: Durchstanzen an einer gekrümmten Wand, fr: Poinçonnement sur un mur courbe, it: Punzonamento su una parete curva}
  when: {curved_walls: given}
  requires: no
  subject: curved_walls
  otherwise: open
  hint:
    en: The wall curves so sharply that it can punch like a corner or a column, and nothing checks it. Verify it as a corner or a column, or by other means.
    de: Die Wand ist so eng gekrümmt, dass sie wie eine Ecke oder Stütze durchstanzen kann, und nichts prüft sie. Als Ecke oder Stütze oder auf andere Weise nachweisen.
    fr: Le mur est si courbe qu'il peut poinçonner comme un angle ou une colonne, et rien ne le vérifie. Le vérifier comme angle ou colonne, ou autrement.
    it: La parete è così curva che può punzonare come un angolo o un pilastro, e nulla la verifica. Verificarla come angolo o pilastro, o in altro modo.

# Level 1 for a load without any area, at an edge: half a circle of the diameter d_v.
- id: floors.harmless_load
  title: {en: Point load that needs no check of its own, de: "Einzellast, die keinen eigenen Nachweis braucht", fr: Charge concentrée qui n'exige pas de vérification propre, it: Carico concentrato che non richiede una verifica propria}
  clause: SIA 262 4.3.6 (57)–(59)
  when: {lone_load: given}
  defines: F_d_harmless
  unit: kN
  safe: lower
  formula: tau_cd * d_v * pi * d_v / 2 / (0.45 + 0.18 * 1.5 * 0.22 * (max(l_x, l_y) / mm) * (f_sd / E_s) * k_g)

- id: floors.lone_load
  title: {en: Punching under a point load, de: Durchstanzen unter einer Einzellast, fr: Poinçonnement sous une charge concentrée, it: Punzonamento sotto un carico concentrato}
  when: {lone_load: given}
  requires: max(gamma_G, 1.35) * G_k_lone + 1.5 * Q_k_lone <= F_d_harmless
  subject: lone_load
  otherwise: open
  hint:
    en: The load has no support below, and may itself punch the slab. Verify punching under it separately.
    de: Die Last hat kein Auflager unter sich und kann die Platte selbst durchstanzen. Das Durchstanzen unter der Last separat nachweisen.
    fr: La charge n'a pas d'appui dessous et peut elle-même poinçonner la dalle. Vérifier à part le poinçonnement sous cette charge.
    it: Il carico non ha un appoggio sottostante e può punzonare la soletta. Verificare a parte il punzonamento sotto questo carico.
