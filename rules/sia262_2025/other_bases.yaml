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
