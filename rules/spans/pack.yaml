title: {en: The slab between its supports, de: Die Platte zwischen den Auflagern, fr: La dalle entre ses appuis, it: La soletta tra gli appoggi}
code: sia262
sources:
  Kolloquium 4: Stahlbeton II, Kolloquium 4
  Lips and Kenel: Lips and Kenel, Durchstanzbemessung in der Schweiz, Leviat
order: [section.yaml, bending.yaml, shear.yaml, deflection.yaml, detailing.yaml, scope.yaml, sheets.yaml]
not_checked:
  - checks: part
    title: {en: "Between the supports: shear reinforcement, laps, the hooks at free edges and at end supports, crack widths under load, and vibrations.", de: "Zwischen den Auflagern: Querkraftbewehrung, Stösse, die Haken an freien Rändern und Endauflagern, Rissbreiten unter Last und Schwingungen.", fr: "Entre les appuis : l'armature d'effort tranchant, les recouvrements, les crochets aux bords libres et aux appuis de rive, l'ouverture des fissures sous charge et les vibrations.", it: "Tra gli appoggi: armatura a taglio, sovrapposizioni, ganci ai bordi liberi e agli appoggi di estremità, apertura delle fessure sotto carico e vibrazioni."}
