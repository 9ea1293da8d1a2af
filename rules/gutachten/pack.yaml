title:
  en: Expert reports on shear reinforcement
  de: Gutachten zu Durchstanzbewehrungen
  fr: Expertises sur les armatures de poinçonnement
  it: Perizie sulle armature a punzonamento
code: sia262
edition: SIA 262:2013 4.3.6.5.8; DURA, HDB
sources:
  Lips and Kenel: Lips and Kenel, Durchstanzbemessung in der Schweiz, Leviat
order: [general.yaml]
not_checked:
  - clause: SIA 262 4.3.6.5.8
    checks: punching
    title:
      en: The expert reports themselves. They may hold conditions that the publication does not report.
      de: Die Gutachten selbst. Sie können Bedingungen enthalten, welche die Publikation nicht nennt.
      fr: Les expertises elles-mêmes. Elles peuvent contenir des conditions que la publication ne mentionne pas.
      it: Le perizie stesse. Possono contenere condizioni che la pubblicazione non riporta.
