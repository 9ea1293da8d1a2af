title:
  en: Consistency of the input
  de: Stimmigkeit der Eingabe
  fr: Cohérence des données
  it: Coerenza dei dati
order: [screens.yaml]
