# Live loads by use.
- section: {clause: SIA 261 Tab. 8, source: other public material, evidence: second-hand, when: {category: given}}

- id: sia262.q_k_category
  defines: q_k_category
  by: category
  table:
    A1: 2 * kPa
    A2: 3 * kPa
    A3: 4 * kPa
    B: 3 * kPa
    C1: 3 * kPa
    C2: 4 * kPa
    C3: 5 * kPa
    D: 5 * kPa
    E: 0 * kPa
    F: 2 * kPa
    G: 5 * kPa
    H: 0.4 * kPa

# The load of a store depends on what it holds.
- id: sia262.q_k
  when: {category: [A1, A2, A3, B, C1, C2, C3, D, F, G, H]}
  defines: q_k
  formula: q_k_category

# sia262.live_load compares a given one.
- ordinary: [q_k]
  silent: true

- harmless: [category]

- id: sia262.live_load
  title: {en: Live load against its category, de: Nutzlast gegenüber der Kategorie, fr: Charge utile par rapport à la catégorie, it: Carico utile rispetto alla categoria}
  when: {check: [punching, beam], q_k: given}
  requires: q_k >= q_k_category
  hint:
    en: Use at least the live load of the category.
    de: Mindestens die Nutzlast der Kategorie ansetzen.
    fr: Admettre au moins la charge utile de la catégorie.
    it: Assumere almeno il carico utile della categoria.

- section: {clause: SIA 261 Tab. 8, source: other public material, evidence: second-hand}

- id: sia262.live_load_nearby
  title: {en: Live load of a region against its category, de: Nutzlast eines Bereichs gegenüber der Kategorie, fr: Charge utile d'une zone par rapport à la catégorie, it: Carico utile di una zona rispetto alla categoria}
  when: {check: [punching, beam], regions_short: given}
  requires: no
  subject: regions_short
  hint:
    en: A region or balcony beside this support has less live load than its category. Use at least that.
    de: Ein Bereich oder Balkon neben diesem Auflager hat weniger Nutzlast als seine Kategorie. Mindestens diese ansetzen.
    fr: Une zone ou un balcon voisin de cet appui a une charge utile inférieure à celle de sa catégorie. Admettre au moins celle-ci.
    it: Una zona o un balcone accanto a questo appoggio ha un carico utile inferiore a quello della sua categoria. Assumere almeno questo.

# That of category A2.
- id: sia262.q_k_balcony_least
  defines: q_k_balcony_least
  formula: 3 * kPa

- id: sia262.q_k_balcony
  when: {check: punching, plate_state: given}
  defines: q_k_balcony
  report: true
  formula: q_k_balcony_least

- section: {clause: SIA 260 Annex A, source: other public material, evidence: second-hand, when: {check: [punching, part], category: given}}

- id: sia262.psi_1
  title: {en: Factor for the frequent live load, de: Reduktionsbeiwert für die häufige Nutzlast, fr: Coefficient pour la charge utile fréquente, it: Coefficiente per il carico utile frequente}
  defines: psi_1_use
  unit: ""
  range: [0, 1]
  safe: higher
  report: true
  by: category
  table: {A1: 0.5, A2: 0.5, A3: 0.5, B: 0.5, C1: 0.7, C2: 0.7, C3: 0.7, D: 0.7, E: 0.9, F: 0.7, G: 0.5, H: 0}

- id: sia262.psi_2
  title: {en: Factor for the quasi-permanent live load, de: Reduktionsbeiwert für die quasi-ständige Nutzlast, fr: Coefficient pour la charge utile quasi permanente, it: Coefficiente per il carico utile quasi permanente}
  defines: psi_2_use
  unit: ""
  range: [0, 1]
  safe: higher
  report: true
  by: category
  table: {A1: 0.3, A2: 0.3, A3: 0.3, B: 0.3, C1: 0.6, C2: 0.6, C3: 0.6, D: 0.6, E: 0.8, F: 0.6, G: 0.3, H: 0}
