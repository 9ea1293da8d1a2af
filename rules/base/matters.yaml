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

- matter: base.section_differs
  rules: floors.section_as_drawn
  says:
    - - en: The calculation takes a section of Ø<diameter>, but the plan draws Ø<diameter_plan>.
        de: Die Berechnung setzt den Querschnitt Ø<diameter> an, der Plan zeigt aber Ø<diameter_plan>.
        fr: Le calcul admet une section de Ø<diameter>, mais le plan montre Ø<diameter_plan>.
        it: Il calcolo assume una sezione di Ø<diameter>, ma la pianta mostra Ø<diameter_plan>.
      - en: The calculation takes a section of Ø<diameter>, but the plan draws <a_x_plan> × <a_y_plan>.
        de: Die Berechnung setzt den Querschnitt Ø<diameter> an, der Plan zeigt aber <a_x_plan> × <a_y_plan>.
        fr: Le calcul admet une section de Ø<diameter>, mais le plan montre <a_x_plan> × <a_y_plan>.
        it: Il calcolo assume una sezione di Ø<diameter>, ma la pianta mostra <a_x_plan> × <a_y_plan>.
      - en: The calculation takes a section of <a_x> × <a_y>, but the plan draws Ø<diameter_plan>.
        de: Die Berechnung setzt den Querschnitt <a_x> × <a_y> an, der Plan zeigt aber Ø<diameter_plan>.
        fr: Le calcul admet une section de <a_x> × <a_y>, mais le plan montre Ø<diameter_plan>.
        it: Il calcolo assume una sezione di <a_x> × <a_y>, ma la pianta mostra Ø<diameter_plan>.
      - en: The calculation takes a section of <a_x> × <a_y>, but the plan draws <a_x_plan> × <a_y_plan>.
        de: Die Berechnung setzt den Querschnitt <a_x> × <a_y> an, der Plan zeigt aber <a_x_plan> × <a_y_plan>.
        fr: Le calcul admet une section de <a_x> × <a_y>, mais le plan montre <a_x_plan> × <a_y_plan>.
        it: Il calcolo assume una sezione di <a_x> × <a_y>, ma la pianta mostra <a_x_plan> × <a_y_plan>.
    - en: On the plan it is turned by <rotation_plan>.
      de: Im Plan ist er um <rotation_plan> gedreht.
      fr: Sur le plan, elle est tournée de <rotation_plan>.
      it: Nella pianta è ruotata di <rotation_plan>.
  settles: &which
    en: Which holds? Please bring the plan and the calculation into line.
    de: Was gilt? Bitte stimmen Sie Plan und Berechnung aufeinander ab.
    fr: Lequel fait foi ? Veuillez faire concorder le plan et le calcul.
    it: Quale vale? Vi preghiamo di far concordare il piano e il calcolo.

- matter: base.documents_differ
  rules: ["*.panel_as_drawn", "floors.top_*_as_drawn", "floors.bottom_*_as_drawn"]
  settles: *which

- matter: base.mesh
  rules: "plate.mesh_*"
  owner: checker
  says:
    - en: Our analysis gives different results with a coarser and a finer mesh.
      de: Unsere Berechnung ergibt mit gröberem und feinerem Netz verschiedene Werte.
      fr: Notre calcul donne des valeurs différentes avec un maillage plus grossier et un plus fin.
      it: Il nostro calcolo dà valori diversi con una mesh più grossolana e una più fine.

- matter: base.to_verify
  rules: [storeys.floor_below, plate.contact, plate.buoyancy]
