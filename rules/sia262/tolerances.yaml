- section: {clause: Lips and Kenel 6.1, source: "Lips and Kenel, 6.1", evidence: published, when: {check: punching}}

- id: sia262.tolerance
  title: {en: Tolerance on site, de: Ausführungstoleranz, fr: Tolérance d'exécution, it: Tolleranza d'esecuzione}
  source: Lips and Kenel, 2.1, 6.1
  defines: site_tolerance
  unit: mm
  range: [0 mm, 50 mm]
  formula: 10 * mm

- id: sia262.carries
  title: {en: The resistance is sufficient as drawn, de: Der Widerstand genügt nach Plan, fr: La résistance suffit selon le plan, it: La resistenza è sufficiente secondo il disegno}
  defines: carries
  formula: V_Ed <= V_Rd

- id: sia262.V_Rd_shallow
  title: {en: Resistance with a smaller effective depth, de: Widerstand bei verringerter statischer Höhe, fr: Résistance avec une hauteur statique réduite, it: Resistenza con altezza statica ridotta}
  defines: V_Rd_shallow
  unit: kN
  safe: lower
  report: true
  formula: V_Rd
  vary:
    d_x: d_x - site_tolerance
    d_y: d_y - site_tolerance
    d: d - site_tolerance
    d_v: d_v - site_tolerance
    d_v_out: d_v_out - site_tolerance

- id: sia262.depth_tolerance
  title:
    en: Tolerance on the effective depth
    de: Toleranz der statischen Höhe
    fr: Tolérance sur la hauteur statique
    it: Tolleranza sull'altezza statica
  evidence: interpreted
  when: {carries: yes, existing: no}
  requires: V_Ed <= V_Rd_shallow
  otherwise: warn
  hint:
    en: With the bars set lower by the tolerance, the resistance no longer suffices. Have the position of the bars checked on site.
    de: Liegt die Bewehrung um die Toleranz tiefer, reicht der Widerstand nicht mehr. Die Lage der Bewehrung auf der Baustelle kontrollieren lassen.
    fr: Si l'armature est décalée de la tolérance, la résistance ne suffit plus. Faire contrôler la position des barres sur le chantier.
    it: Se l'armatura è spostata della tolleranza, la resistenza non basta più. Far controllare in cantiere la posizione delle barre.

- section:
    clause: Lips and Kenel 2.1
    source: Lips and Kenel, 2.1
    evidence: published
    when: {check: punching, shear_reinforcement: studs}

- id: sia262.V_Rd_studs_nearer
  title: {en: Resistance with the studs nearer to the support, de: Widerstand mit näher gesetzten Ankern, fr: Résistance avec les goujons plus près de l'appui, it: Resistenza con i pioli più vicini all'appoggio}
  defines: V_Rd_studs_nearer
  unit: kN
  safe: lower
  report: true
  formula: V_Rd
  vary: {s_0: s_0 - site_tolerance}

- id: sia262.V_Rd_studs_further
  title: {en: Resistance with the studs further out, de: Widerstand mit weiter aussen gesetzten Ankern, fr: Résistance avec les goujons plus éloignés, it: Resistenza con i pioli più lontani}
  defines: V_Rd_studs_further
  unit: kN
  safe: lower
  report: true
  formula: V_Rd
  vary: {s_0: s_0 + site_tolerance}

- id: sia262.stud_tolerance
  title:
    en: Tolerance on the place of the studs
    de: Verlegetoleranz der Anker
    fr: Tolérance de pose des goujons
    it: Tolleranza di posa dei pioli
  evidence: interpreted
  when: {carries: yes}
  requires: V_Ed <= min(V_Rd_studs_nearer, V_Rd_studs_further)
  otherwise: warn
  hint:
    en: With the studs shifted by the tolerance, the resistance no longer suffices. A row may leave the band that counts, or the layout that an expert report asks for. Have the rails checked on site.
    de: Sind die Anker um die Toleranz verschoben, reicht der Widerstand nicht mehr. Eine Reihe kann den anrechenbaren Bereich oder die Anordnung des Gutachtens verlassen. Die Leisten auf der Baustelle kontrollieren lassen.
    fr: Si les goujons sont décalés de la tolérance, la résistance ne suffit plus. Une rangée peut sortir de la bande prise en compte ou de la disposition exigée par l'expertise. Faire contrôler les rails sur le chantier.
    it: Se i pioli sono spostati della tolleranza, la resistenza non basta più. Una fila può uscire dalla fascia considerata o dalla disposizione richiesta dalla perizia. Far controllare le guide in cantiere.
