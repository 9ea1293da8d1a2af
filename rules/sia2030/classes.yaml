- section: {group: materials, clause: SIA 2030, source: "Lips and Kenel, 2.10", evidence: published}

- fact: recycled
  title: {en: Class of recycled concrete, de: Recyclingbetonklasse, fr: Classe de béton de recyclage, it: Classe di calcestruzzo riciclato}
  choices: &classes [none, RC-C25, RC-C50, RC-M10, RC-M40]
  default: none

- fact: granulate_C
  title: {en: Concrete granulate by mass, de: Anteil Betongranulat, fr: Part de granulat de béton, it: Quota di granulato di calcestruzzo}
  unit: "%"
  range: [0 %, 100 %]
  default: 0 %

- fact: granulate_M
  title: {en: Mixed granulate by mass, de: Anteil Mischgranulat, fr: Part de granulat non trié, it: Quota di granulato misto}
  unit: "%"
  range: [0 %, 100 %]
  default: 0 %

- fact: preliminary_tests
  title: {en: Preliminary tests were made, de: Voruntersuchungen liegen vor, fr: Des essais préalables ont été faits, it: Sono state eseguite prove preliminari}
  type: flag
  declaration: true

- symbol: recycled_by_mass
  title: {en: Class by the mass fractions, de: Klasse nach den Massenanteilen, fr: Classe selon les parts en masse, it: Classe secondo le quote in massa}
  choices: *classes

- id: sia2030.fractions_declared
  title: {en: Mass fractions are declared, de: Massenanteile sind deklariert, fr: Les parts en masse sont déclarées, it: Le quote in massa sono dichiarate}
  defines: fractions_declared
  formula: given(granulate_C) or given(granulate_M)

- id: sia2030.recycled_by_mass
  defines: recycled_by_mass
  formula: >
    "RC-M40" if granulate_M >= 0.4 else "RC-M10" if granulate_M >= 0.1
    else "RC-C50" if granulate_C >= 0.5 else "RC-C25" if granulate_C >= 0.25 else "none"

- id: sia2030.recycled
  when: {fractions_declared: yes}
  defines: recycled
  formula: recycled_by_mass

- id: sia2030.class_agrees
  title:
    en: Class against the mass fractions
    de: Klasse gegenüber den Massenanteilen
    fr: Classe par rapport aux parts en masse
    it: Classe rispetto alle frazioni in massa
  when: {recycled: given, fractions_declared: yes}
  requires: recycled == recycled_by_mass
  guards: sia262.punching
  hint:
    en: The mass fractions give another class.
    de: Die Massenanteile ergeben eine andere Klasse.
    fr: Les parts en masse donnent une autre classe.
    it: Le frazioni in massa danno un'altra classe.

- id: sia2030.no_mixed_granulate
  title:
    en: Mixed granulate in RC-C
    de: Mischgranulat in RC-C
    fr: Granulat non trié dans le RC-C
    it: Granulato misto nel RC-C
  when: {recycled: [RC-C25, RC-C50], fractions_declared: yes}
  requires: granulate_M <= 0

- id: sia2030.demanding_use
  title: {en: Prestressed or subject to fatigue, de: Vorgespannt oder ermüdungsgefährdet, fr: Précontraint ou soumis à la fatigue, it: Precompresso o soggetto a fatica}
  defines: demanding_use
  formula: fatigue or prestressed and has_tendons

- id: sia2030.restricted_use
  title: {en: Recycled concrete with prestress or fatigue, de: Recyclingbeton bei Vorspannung oder Ermüdung, fr: Béton de recyclage avec précontrainte ou fatigue, it: Calcestruzzo riciclato con precompressione o fatica}
  when: {recycled: [RC-C25, RC-C50, RC-M10, RC-M40], demanding_use: yes}
  requires: recycled in ("RC-C25", "RC-C50") and preliminary_tests
  hint:
    en: RC-M is not allowed here, and RC-C only after preliminary tests.
    de: RC-M ist hier nicht zulässig, RC-C nur nach Voruntersuchungen.
    fr: Le RC-M n'est pas admis ici, et le RC-C seulement après des essais préalables.
    it: L'RC-M non è ammesso qui, e l'RC-C solo dopo prove preliminari.

- id: sia2030.input.fractions
  evidence: interpreted
  when: {fractions_declared: yes}
  requires: granulate_C + granulate_M <= 1
  otherwise: error
  asks: granulate_M
  hint:
    en: The two granulates add up to more than 100 %. Check both.
    de: Die beiden Granulate ergeben zusammen mehr als 100 %. Beide Anteile prüfen.
    fr: Les deux granulats font ensemble plus de 100 %. Vérifier les deux parts.
    it: I due granulati superano insieme il 100 %. Controllare le due quote.
