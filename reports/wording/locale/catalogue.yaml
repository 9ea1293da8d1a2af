catalogue.clause: {en: Clause, de: Ziffer, fr: Chiffre, it: Cifra}
catalogue.source: {en: Source, de: Quelle, fr: Source, it: Fonte}
catalogue.evidence: {en: Evidence, de: Beleg, fr: Justification, it: Riscontro}
catalogue.when: {en: Applies when, de: Gilt wenn, fr: S'applique si, it: Si applica se}
catalogue.replaces: {en: Replaces, de: Ersetzt, fr: Remplace, it: Sostituisce}
catalogue.replaced_by: {en: Replaced by, de: Ersetzt durch, fr: Remplacée par, it: Sostituita da}
catalogue.defines: {en: Defines, de: Definiert, fr: Définit, it: Definisce}
catalogue.requires: {en: Requires, de: Verlangt, fr: Exige, it: Richiede}
catalogue.otherwise: {en: Otherwise, de: Sonst, fr: Sinon, it: Altrimenti}
catalogue.valid: {en: Valid for, de: Gültig für, fr: Valable pour, it: Valida per}
catalogue.vary: {en: With, de: Mit, fr: Avec, it: Con}
catalogue.at: {en: State, de: Zustand, fr: État, it: Stato}
catalogue.guards: {en: Needed for, de: Voraussetzung für, fr: Condition de, it: Presupposto di}
catalogue.hint: {en: Hint, de: Hinweis, fr: Conseil, it: Suggerimento}
catalogue.assumes: {en: Assumes, de: Annahme, fr: Hypothèse, it: Ipotesi}
catalogue.symbols: {en: Symbols, de: Symbole, fr: Symboles, it: Simboli}
catalogue.search:
  en: the least load that reaches
  de: die kleinste Last, die Folgendes erreicht
  fr: la plus petite charge qui atteint
  it: il carico minimo che raggiunge
