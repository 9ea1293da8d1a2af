title:
  en: SIA 2030, recycled concrete
  de: SIA 2030, Beton mit rezyklierten Gesteinskörnungen
  fr: SIA 2030, béton avec granulats recyclés
  it: SIA 2030, calcestruzzo con aggregati riciclati
code: sia262
edition: SIA 2030:2021
sources:
  Lips and Kenel: Lips and Kenel, Durchstanzbemessung in der Schweiz, Leviat
not_checked:
  - clause: SIA 2030
    title:
      en: The durability of recycled concrete, its modulus classes and the testing of its aggregates.
      de: Die Dauerhaftigkeit von Recyclingbeton, seine E-Modulklassen und die Prüfung der Gesteinskörnung.
      fr: La durabilité du béton de recyclage, ses classes de module et les essais des granulats.
      it: La durabilità del calcestruzzo riciclato, le sue classi di modulo e le prove sugli aggregati.
