title:
  en: Shelters (TWK)
  de: Schutzbauten (TWK)
  fr: Ouvrages de protection (TWK)
  it: Costruzioni di protezione (TWK)
code: sia262
edition: TWK 2017
sources:
  Lips and Kenel: Lips and Kenel, Durchstanzbemessung in der Schweiz, Leviat
not_checked:
  - clause: TWK 2017
    title:
      en: The actions on shelters and their detailing rules. Only the material values are applied.
      de: Die Einwirkungen auf Schutzbauten und ihre konstruktiven Regeln. Angewendet werden nur die Materialkennwerte.
      fr: Les actions sur les ouvrages de protection et leurs règles constructives. Seules les valeurs des matériaux sont appliquées.
      it: Le azioni sulle costruzioni di protezione e le loro regole costruttive. Sono applicati solo i valori dei materiali.
