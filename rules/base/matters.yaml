# Who has to act on a finding, and what a letter says of it. Unless a matter says otherwise, a failure and a missing
# fact are the designer's, and an open finding of the built-in packs is the checker's.
- matter: base.own_input
  owner: checker
  facts: [column_length, k_s, g_k, q_k, category, v_d_mean, v_d_max]

- matter: base.uplift
  rules: plate.compression
  owner: checker
  explains: "*"
  settles:
    en: Verify that the support can hold the slab down, and waive this. Or ask the designer for that verification.
    de: Nachweisen, dass das Auflager die Decke niederhalten kann, und diesen Punkt ausnehmen. Oder den Nachweis beim Projektverfasser verlangen.
    fr: Vérifier que l'appui peut retenir la dalle, puis écarter ce point. Ou demander cette vérification à l'auteur du projet.
    it: Verificare che l'appoggio possa trattenere la soletta e concedere la deroga. Oppure chiedere la verifica al progettista.

- matter: base.force_from_above
  rules: [storeys.force_handed, storeys.force_above]
  force: true
  topic: force
  title: {en: Support force too low, de: Stützenkraft zu klein angesetzt, fr: Effort d'appui sous-estimé, it: Forza d'appoggio sottostimata}
  says:
    - en: Your documents give <value>. From the storeys above come at least <limit>.
      de: Ihre Unterlagen nennen <value>. Aus den Geschossen darüber kommen mindestens <limit>.
      fr: Vos documents indiquent <value>. Les étages supérieurs apportent au moins <limit>.
      it: I vostri documenti indicano <value>. Dai piani superiori giungono almeno <limit>.
  settles:
    en: Please check how the loads are taken down, and submit the verifications with the corrected forces.
    de: Bitte überprüfen Sie den Lastabtrag und reichen Sie die Nachweise mit den berichtigten Kräften ein.
    fr: Veuillez contrôler la descente de charges et nous remettre les vérifications avec les efforts corrigés.
    it: Vi preghiamo di controllare la discesa dei carichi e di presentare le verifiche con le forze corrette.

- matter: base.load_left_out
  rules: storeys.load_left_out
  title: {en: Load from above left out, de: Last von oben nicht berücksichtigt, fr: Charge venant du haut omise, it: Carico dall'alto omesso}
  says:
    - en: <subject> stands on the slab close by, and your list of loads lacks it.
      de: <subject> steht in der Nähe auf der Decke und fehlt in Ihrer Lastenliste.
      fr: <subject> repose sur la dalle à proximité et manque dans votre liste des charges.
      it: <subject> poggia sulla soletta lì vicino e manca nel vostro elenco dei carichi.

- matter: base.documents_differ
  rules: [floors.section_as_drawn, "*.panel_as_drawn", "floors.top_*_as_drawn", "floors.bottom_*_as_drawn"]
  settles:
    en: Which holds? Please bring the plan and the calculation into line.
    de: Was gilt? Bitte stimmen Sie Plan und Berechnung aufeinander ab.
    fr: Lequel fait foi ? Veuillez faire concorder le plan et le calcul.
    it: Quale vale? Vi preghiamo di far concordare il piano e il calcolo.

- matter: base.to_verify
  rules: [storeys.floor_below, plate.contact, plate.buoyancy]
