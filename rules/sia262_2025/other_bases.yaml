- section: {source: "Lips and Kenel, 4", evidence: second-hand, when: {edition: 2025}}

- id: sia262_2025.twk
  title: {en: TWK 2017 together with the 2025 edition, de: TWK 2017 zusammen mit der Ausgabe 2025, fr: TWK 2017 avec l'édition 2025, it: TWK 2017 insieme all'edizione 2025}
  clause: TWK 2017
  when: {basis: twk}
  requires: no
  otherwise: open
  guards: sia262.punching
  hint:
    en: The shelter values were written for the 2013 edition. Ask the authority which edition holds, and give its answer or verify by 2013.
    de: Die Werte für Schutzbauten sind für die Ausgabe 2013 verfasst. Die Behörde fragen, welche Ausgabe gilt, und ihre Antwort vorlegen oder nach 2013 nachweisen.
    fr: Les valeurs pour ouvrages de protection ont été établies pour l'édition 2013. Demander à l'autorité quelle édition s'applique, puis fournir sa réponse ou vérifier selon 2013.
    it: I valori per le costruzioni di protezione sono stati redatti per l'edizione 2013. Chiedere all'autorità quale edizione vale, poi fornire la sua risposta o verificare secondo il 2013.

- section:
    clause: SIA 262:2025 4.3.6.5.9
    source: OpenCivilToolkitSIA; Lips and Kenel, 3
    evidence: second-hand
    group: expert_report
    when: {edition: 2025, check: punching, reinforced: yes}

# A fact of its own, since report_current outlives a change of edition.
- fact: report_valid_2025
  title: {en: The report is valid for the 2025 edition, de: Das Gutachten gilt für die Ausgabe 2025, fr: L'expertise vaut pour l'édition 2025, it: La perizia vale per l'edizione 2025}
  type: flag
  declaration: true

- id: sia262_2025.report_current
  when: {report_valid_2025: given}
  defines: report_current
  formula: report_valid_2025

- id: sia262_2025.uses_report
  title: {en: An expert report is applied, de: Ein Gutachten wird angewendet, fr: Une expertise est appliquée, it: Si applica una perizia}
  defines: uses_report
  formula: basis == "gutachten" and by_report or k_sys > 2

# Beside k_sys, a report lets more steel count, and at yield.
- id: sia262_2025.expert_report
  title: {en: Expert report together with the 2025 edition, de: Gutachten zusammen mit der Ausgabe 2025, fr: Expertise avec l'édition 2025, it: Perizia insieme all'edizione 2025}
  when: {uses_report: yes}
  requires: given(report_valid_2025) and report_valid_2025
  cautious: {k_sys: "min(k_sys, 2)", by_report: no}
  otherwise: open
  asks: report_valid_2025
  hint:
    en: The pass rests on an expert report that may have been written for the 2013 edition. Declare that it is valid for 2025, if its maker confirms that.
    de: Der Nachweis beruht auf einem Gutachten, das für die Ausgabe 2013 verfasst sein kann. Seine Gültigkeit für 2025 deklarieren, wenn der Hersteller sie bestätigt.
    fr: La vérification repose sur une expertise qui peut avoir été établie pour l'édition 2013. Déclarer qu'elle vaut pour 2025, si le fabricant le confirme.
    it: La verifica si fonda su una perizia che può essere stata redatta per l'edizione 2013. Dichiarare che vale per il 2025, se il produttore lo conferma.
