# What may punch the slab though it is no position. The nearest position answers for it, so that the floor cannot pass.
- section: {clause: SIA 262 4.3.6.2, source: statics, evidence: interpreted, when: {check: punching}}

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
