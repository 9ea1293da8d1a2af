- section: {source: "Lips and Kenel, 4", evidence: second-hand, when: {edition: 2025}}

- id: sia262_2025.twk
  title: {en: TWK 2017 together with the 2025 edition, de: TWK 2017 zusammen mit der Ausgabe 2025, fr: TWK 2017 avec l'édition 2025, it: TWK 2017 insieme all'edizione 2025}
  clause: TWK 2017
  when: {basis: twk}
  requires: no
  otherwise: open
  guards: sia262.punching
  hint:
    en: The shelter values were written for the 2013 edition. Ask the authority which edition holds, and check by 2013 or waive this with its answer.
    de: Die Werte für Schutzbauten sind für die Ausgabe 2013 verfasst. Die Behörde fragen, welche Ausgabe gilt, und nach 2013 prüfen oder mit ihrer Antwort eine Ausnahme begründen.
    fr: Les valeurs pour ouvrages de protection ont été établies pour l'édition 2013. Demander à l'autorité quelle édition s'applique, puis vérifier selon 2013 ou motiver une dérogation par sa réponse.
    it: I valori per le costruzioni di protezione sono stati redatti per l'edizione 2013. Chiedere all'autorità quale edizione vale, poi verificare secondo il 2013 o motivare una deroga con la sua risposta.

# A k_sys that is given has the same question put to it by gutachten.k_sys_given.
- id: sia262_2025.expert_report
  title: {en: Expert report together with the 2025 edition, de: Gutachten zusammen mit der Ausgabe 2025, fr: Expertise avec l'édition 2025, it: Perizia insieme all'edizione 2025}
  clause: SIA 262:2025 4.3.6.5.9
  source: OpenCivilToolkitSIA; Lips and Kenel, 3
  when: {check: punching, basis: gutachten, reinforced: yes, k_sys: missing}
  requires: given(report_current) and report_current or k_sys <= 2
  cautious: {k_sys: 2}
  otherwise: open
  asks: report_current
  hint:
    en: The expert report was written for the 2013 edition, and the pass rests on its k_sys. Declare that it is valid for 2025, if its maker confirms that.
    de: Das Gutachten ist für die Ausgabe 2013 verfasst, und der Nachweis beruht auf seinem k_sys. Seine Gültigkeit für 2025 deklarieren, wenn der Hersteller sie bestätigt.
    fr: L'expertise a été établie pour l'édition 2013, et la vérification repose sur son k_sys. Déclarer qu'elle vaut pour 2025, si le fabricant le confirme.
    it: La perizia è stata redatta per l'edizione 2013, e la verifica si fonda sul suo k_sys. Dichiarare che vale per il 2025, se il produttore lo conferma.
