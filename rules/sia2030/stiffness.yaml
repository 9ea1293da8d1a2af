- section:
    group: materials
    clause: SIA 2030
    source: Lips and Kenel, 2.10
    evidence: published
    when: {recycled: [RC-C25, RC-C50, RC-M10, RC-M40]}

- fact: E_rcm
  title: {en: Declared modulus of the recycled concrete, de: Deklarierter Elastizitätsmodul des Recyclingbetons, fr: Module déclaré du béton de recyclage, it: Modulo dichiarato del calcestruzzo riciclato}
  unit: N/mm2
  range: [5 GPa, 70 GPa]

- fact: creep
  title: {en: Creep factor of ordinary concrete, de: Kriechzahl von Normalbeton, fr: Coefficient de fluage du béton ordinaire, it: Coefficiente di viscosità del calcestruzzo ordinario}
  range: [0, 8]

- fact: shrinkage
  title: {en: Final shrinkage of ordinary concrete, de: Endschwindmass von Normalbeton, fr: Retrait final du béton ordinaire, it: Ritiro finale del calcestruzzo ordinario}
  unit: ‰
  range: [0 ‰, 2 ‰]

- id: sia2030.stiffness_matters
  title: {en: The check depends on the concrete's stiffness, de: Der Nachweis hängt von der Betonsteifigkeit ab, fr: La vérification dépend de la rigidité du béton, it: La verifica dipende dalla rigidezza del calcestruzzo}
  evidence: interpreted
  defines: stiffness_matters
  formula: >
    prestressed if check != "punching"
    else prestress != "none" or has_tendons or level in ("3", "4")
    or given(delta_V_d) and delta_V_d > 0 or given(delta_psi) and delta_psi > 0

- id: sia2030.modulus_declared
  title:
    en: Declared modulus of the recycled concrete
    de: Deklaration des Elastizitätsmoduls des Recyclingbetons
    fr: Déclaration du module d'élasticité du béton de recyclage
    it: Dichiarazione del modulo elastico del calcestruzzo riciclato
  when: {stiffness_matters: yes}
  requires: given(E_rcm)
  otherwise: open
  asks: E_rcm

- id: sia2030.eta_r
  title: {en: Ratio of the moduli, de: Verhältnis der Elastizitätsmoduln, fr: Rapport des modules, it: Rapporto dei moduli}
  source: Lips and Kenel, eq. 69
  defines: eta_r
  unit: ""
  range: [0.1, 1]
  safe: lower
  formula: min(E_rcm / E_cm, 1)

- id: sia2030.eps_c2d
  title: {en: Ultimate strain of the concrete, de: Maximale Betonstauchung, fr: Déformation ultime du béton, it: Deformazione ultima del calcestruzzo}
  source: Lips and Kenel, eq. 67
  when: {recycled: [RC-M10, RC-M40]}
  defines: eps_c2d
  unit: ‰
  safe: lower
  formula: max(0.003 * eta_r, 0.002)

# Without a declared modulus the least value holds.
- id: sia2030.eps_cu
  source: Lips and Kenel, eq. 67
  when: {check: [punching, part, beam], recycled: [RC-M10, RC-M40]}
  replaces: sia262.eps_cu
  overrules: true
  formula: max(0.003 * eta_r, 0.002) if given(E_rcm) else 0.002

- id: sia2030.eps_c1d
  title: {en: Strain at the concrete's strength, de: Betonstauchung beim Erreichen der Festigkeit, fr: Déformation à la résistance du béton, it: Deformazione alla resistenza del calcestruzzo}
  source: Lips and Kenel, eq. 68
  when: {recycled: [RC-M10, RC-M40], E_rcm: given}
  defines: eps_c1d
  unit: ‰
  report: true
  formula: 0.67 * eps_c2d

- id: sia2030.creep_rc
  title: {en: Creep factor of the recycled concrete, de: Kriechzahl des Recyclingbetons, fr: Coefficient de fluage du béton de recyclage, it: Coefficiente di viscosità del calcestruzzo riciclato}
  when: {creep: given}
  defines: creep_rc
  unit: ""
  range: [0, 10]
  safe: higher
  report: true
  formula: 1.25 * creep

- id: sia2030.shrinkage_rc
  title: {en: Final shrinkage of the recycled concrete, de: Endschwindmass des Recyclingbetons, fr: Retrait final du béton de recyclage, it: Ritiro finale del calcestruzzo riciclato}
  when: {shrinkage: given}
  defines: shrinkage_rc
  unit: ‰
  safe: higher
  report: true
  formula: shrinkage / eta_r
