- section: {group: expert_report}

- fact: system
  title: {en: Reinforcement system, de: Durchstanzsystem, fr: Système d'armature, it: Sistema di armatura}
  help:
    en: It counts only with the basis 'gutachten'. Another maker's system needs a pack of its own.
    de: Zählt nur mit der Grundlage 'gutachten'. Das System eines anderen Herstellers braucht ein eigenes Regelpaket.
    fr: Ne compte qu'avec la base 'gutachten'. Le système d'un autre fabricant exige son propre paquet de règles.
    it: Conta solo con la base 'gutachten'. Il sistema di un altro produttore richiede un proprio pacchetto di regole.
  choices: [none]
  extensible: true
  default: none

- fact: expert_report
  title: {en: Expert report behind a given k_sys, de: Gutachten zum angegebenen k_sys, fr: Expertise justifiant le k_sys donné, it: Perizia a sostegno del k_sys indicato}
  type: text

- fact: report_inspectable
  title: {en: The report is open to inspection, de: Das Gutachten ist einsehbar, fr: L'expertise est consultable, it: La perizia è consultabile}
  type: flag
  declaration: true

- fact: report_current
  title: {en: The report is written for this edition, de: Das Gutachten bezieht sich auf diese Normausgabe, fr: L'expertise se rapporte à cette édition, it: La perizia si riferisce a questa edizione}
  type: flag
  declaration: true

- fact: report_tested
  title: {en: The report is based on tests, de: Das Gutachten beruht auf Versuchen, fr: L'expertise repose sur des essais, it: La perizia si basa su prove}
  type: flag
  declaration: true

- fact: report_for_buildings
  title: {en: The report holds for real buildings, de: Das Gutachten gilt für reale Bauwerke, fr: L'expertise vaut pour des ouvrages réels, it: La perizia vale per opere reali}
  type: flag
  declaration: true

- section: {clause: SIA 262 4.3.6.5.8, source: "Lips and Kenel, 3", evidence: published, when: {check: punching, reinforced: yes}}

- id: gutachten.k_sys_given
  title:
    en: Expert report for a given k_sys above 2
    de: Gutachten zu einem angegebenen k_sys über 2
    fr: Expertise pour un k_sys donné supérieur à 2
    it: Perizia per un k_sys indicato superiore a 2
  when: {k_sys: given}
  requires: >
    given(expert_report) and report_inspectable and report_current and report_tested and report_for_buildings
    or k_sys <= 2
  otherwise: open
  guards: sia262.punching
  asks: [expert_report, report_inspectable, report_current, report_tested, report_for_buildings]
  hint:
    en: A k_sys above 2 must rest on an expert report.
    de: Ein k_sys über 2 muss sich auf ein Gutachten stützen.
    fr: Un k_sys supérieur à 2 doit reposer sur une expertise.
    it: Un k_sys superiore a 2 deve basarsi su una perizia.

- section:
    clause: SIA 262 4.3.6.5.8
    source: Lips and Kenel, 3
    evidence: published
    when: {check: punching, basis: gutachten, reinforced: yes}

- id: gutachten.system_unnamed
  evidence: interpreted
  when: {k_sys: missing}
  defines: system
  formula: '"none"'
  valid: given(system)
  asks: system
  hint:
    en: An expert report holds for one system. Name it, or check the position by the code alone.
    de: Ein Gutachten gilt für ein bestimmtes System. Dieses nennen, oder die Position allein nach Norm prüfen.
    fr: Une expertise vaut pour un système donné. Le nommer, ou vérifier la position selon la seule norme.
    it: Una perizia vale per un determinato sistema. Indicarlo, o verificare la posizione secondo la sola norma.

# A system's pack replaces this rule with its layout conditions, if it has any.
- id: gutachten.by_report
  title: {en: The conditions of the expert report are met, de: Die Bedingungen des Gutachtens sind eingehalten, fr: Les conditions de l'expertise sont remplies, it: Le condizioni della perizia sono rispettate}
  defines: by_report
  formula: system != "none"

# A pack may also put its conditions on its k_sys alone. Where that stays the code's, its report does not apply.
- id: gutachten.report_in_force
  title: {en: The position is checked by the expert report, de: Die Position wird nach Gutachten geprüft, fr: La position est vérifiée selon l'expertise, it: La posizione è verificata secondo la perizia}
  evidence: interpreted
  defines: report_in_force
  formula: by_report and (given(k_sys) or k_sys != 2)

- id: gutachten.applies
  title:
    en: Scope of the expert report
    de: Anwendbarkeit des Gutachtens
    fr: Applicabilité de l'expertise
    it: Applicabilità della perizia
  requires: report_in_force
  otherwise: warn
  hint:
    en: The system is not named, does not fit the reinforcement, or its layout is off. The code's own rules are used.
    de: Das System fehlt, passt nicht zur Bewehrung oder die Anordnung weicht ab. Es gelten die Regeln der Norm.
    fr: Le système manque, ne correspond pas à l'armature ou sa disposition s'écarte. Les règles de la norme s'appliquent.
    it: Il sistema manca, non corrisponde all'armatura o la disposizione si discosta. Valgono le regole della norma.

- id: gutachten.V_Rd_s_yield
  title: {en: Resistance of the shear reinforcement at yield, de: Widerstand der Durchstanzbewehrung beim Fliessen, fr: Résistance de l'armature de poinçonnement à l'écoulement, it: Resistenza dell'armatura a punzonamento a snervamento}
  source: Lips and Kenel, eq. 142, 250
  defines: V_Rd_s_yield
  unit: kN
  safe: lower
  formula: >
    k_cv * k_e * f_swd * ((0 if shear_reinforcement == "bent_bars" else A_sw)
    + (A_sw_inclined * sin(beta_bent) if shear_reinforcement in ("bent_bars", "cage_and_bent_bars") else 0))

- id: gutachten.R_inside
  source: Lips and Kenel, 2.7
  evidence: interpreted
  when: {report_in_force: yes}
  replaces: sia262.R_inside
  formula: max(replaced, V_Rd_s_yield)

- id: gutachten.share
  source: Lips and Kenel, eq. 142, 250
  when: {report_in_force: yes}
  replaces: sia262.share
  formula: V_Rd_s_yield / V_Ed
