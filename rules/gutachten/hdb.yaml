- section:
    clause: SIA 262 4.3.6.5.8
    source: Lips and Kenel, 8.5
    evidence: published
    when: {check: punching, basis: gutachten, system: HDB, shear_reinforcement: studs}

- id: gutachten.hdb.s_0_error
  title: {en: Greatest departure of a first stud from its place, de: Grösste Abweichung eines ersten Ankers von der Solllage, fr: Plus grand écart d'un premier goujon par rapport à sa position prévue, it: Scarto massimo di un primo piolo dalla sua posizione}
  source: Lips and Kenel, eq. 251
  defines: s_0_error
  unit: mm
  formula: max(s_0_max - 0.375 * d_v, 0.375 * d_v - s_0_min)

- id: gutachten.hdb.s_0_tolerance
  title: {en: Departure allowed for the first stud, de: Zulässige Abweichung des ersten Ankers, fr: Écart admis pour le premier goujon, it: Scarto ammesso per il primo piolo}
  source: Lips and Kenel, eq. 299
  evidence: interpreted
  defines: s_0_tolerance
  unit: mm
  range: [0 mm, 30 mm]
  formula: 5 * mm

- id: gutachten.hdb.second_row_max
  title: {en: Greatest distance of the second stud, de: Höchstabstand des zweiten Ankers, fr: Distance maximale du deuxième goujon, it: Distanza massima del secondo piolo}
  source: Lips and Kenel, eq. 252
  defines: second_row_max
  unit: mm
  formula: 1.125 * d_v

- id: gutachten.hdb.by_report
  replaces: gutachten.by_report
  formula: s_0_error <= s_0_tolerance and s_0 + s_1 <= second_row_max

- id: gutachten.hdb.first_stud
  title:
    en: Place of the first stud by the expert report
    de: Lage des ersten Ankers nach Gutachten
    fr: Position du premier goujon selon l'expertise
    it: Posizione del primo piolo secondo la perizia
  source: Lips and Kenel, eq. 251
  evidence: interpreted
  requires: s_0_error <= s_0_tolerance
  otherwise: warn
  subject: farthest_stud(studs, row=1) if s_0_max + s_0_min >= 2 * 0.375 * d_v else nearest_stud(studs, row=1)

- id: gutachten.hdb.second_stud
  title:
    en: Place of the second stud by the expert report
    de: Lage des zweiten Ankers nach Gutachten
    fr: Position du deuxième goujon selon l'expertise
    it: Posizione del secondo piolo secondo la perizia
  source: Lips and Kenel, eq. 252
  requires: s_0 + s_1 <= second_row_max
  otherwise: warn
  subject: farthest_stud(studs, row=2) if n_r > 0 else shortest_rail(studs)

- id: gutachten.hdb.k_sys
  source: Lips and Kenel, eq. 245
  when: {by_report: yes}
  replaces: sia262.k_sys
  formula: 3

- id: gutachten.hdb.A_sw
  source: Lips and Kenel, eq. 248
  when: {by_report: yes}
  replaces: sia262.A_sw_studs
  formula: A_sw_smeared

- id: gutachten.hdb.radial_spacing
  title: {en: Measured distance of the second row, de: Gemessener Abstand der zweiten Reihe, fr: Distance mesurée de la deuxième rangée, it: Distanza misurata della seconda fila}
  source: Lips and Kenel, eq. 252
  evidence: interpreted
  when: {by_report: yes}
  replaces: [sia262.radial_spacing, sia262.radial_spacing_by_depth]
  requires: distance_at(farthest_stud(studs, row=2)) <= second_row_max
  subject: farthest_stud(studs, row=2)

- section:
    clause: SIA 262 4.3.6.5.8
    source: Lips and Kenel, 8.5
    evidence: published
    when: {basis: gutachten, system: HDB, shear_reinforcement: [cage, stirrups, bent_bars, cage_and_bent_bars]}

- id: gutachten.hdb.studs_only
  replaces: gutachten.by_report
  formula: no
