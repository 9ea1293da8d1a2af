title:
  en: SIA 262, known changes of the 2025 edition
  de: SIA 262, bekannte Änderungen der Ausgabe 2025
  fr: SIA 262, modifications connues de l'édition 2025
  it: SIA 262, modifiche note dell'edizione 2025
code: sia262
edition: SIA 262:2025
sources:
  OpenCivilToolkitSIA: graphoflife, OpenCivilToolkitSIA (source code of a program that follows SIA 262:2025)
  shear-check: onurkoc, shear-check (source code of a program that follows SIA 262:2025; no punching)
  Lips and Kenel: Lips and Kenel, Durchstanzbemessung in der Schweiz, Leviat
order: [notice.yaml, materials.yaml, punching.yaml, other_bases.yaml, clauses.yaml]
not_checked:
  - clause: SIA 262:2025
    title:
      en: Changes of the 2025 edition other than those listed. Its text was not available, and all other rules are those of 2013.
      de: Andere Änderungen der Ausgabe 2025 als die aufgeführten. Ihr Text lag nicht vor; alle übrigen Regeln sind jene von 2013.
      fr: Les modifications de l'édition 2025 autres que celles énumérées. Son texte n'était pas disponible ; toutes les autres règles sont celles de 2013.
      it: Le modifiche dell'edizione 2025 diverse da quelle elencate. Il suo testo non era disponibile; tutte le altre regole sono quelle del 2013.
