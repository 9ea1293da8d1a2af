title: {en: The slab between its supports, de: Die Platte zwischen den Auflagern, fr: La dalle entre ses appuis, it: La soletta tra gli appoggi}
code: sia262
sources:
  Übung 1: Stahlbeton II, Übung 1
  Kolloquium 4: Stahlbeton II, Kolloquium 4
  Lips and Kenel: Lips and Kenel, Durchstanzbemessung in der Schweiz, Leviat
names_give_way: [section.yaml, bending.yaml, shear.yaml, deflection.yaml, detailing.yaml, beams.yaml]
order: [section.yaml, bending.yaml, shear.yaml, deflection.yaml, detailing.yaml, scope.yaml, beams.yaml, sheets.yaml]
not_checked:
  - checks: part
    title: {en: "Between the supports: shear reinforcement, laps, the hooks at free edges and at end supports, covers, fatigue, crack widths under load, and vibrations.", de: "Zwischen den Auflagern: Querkraftbewehrung, Stösse, die Haken an freien Rändern und Endauflagern, Überdeckungen, Ermüdung, Rissbreiten unter Last und Schwingungen.", fr: "Entre les appuis : l'armature d'effort tranchant, les recouvrements, les crochets aux bords libres et aux appuis de rive, les enrobages, la fatigue, l'ouverture des fissures sous charge et les vibrations.", it: "Tra gli appoggi: armatura a taglio, sovrapposizioni, ganci ai bordi liberi e agli appoggi di estremità, copriferri, fatica, apertura delle fessure sotto carico e vibrazioni."}
  - checks: beam
    title: {en: "Beams: torsion, the anchorage and laps of their bars, the least stirrups, the joint of web and flange, the hanging of one beam from another, holes in the web, and their own deflection.", de: "Unterzüge: Torsion, Verankerung und Stösse ihrer Stäbe, Mindestbügel, der Anschluss des Flanschs an den Steg, die Aufhängung eines Unterzugs an einem anderen, Öffnungen im Steg und ihre eigene Durchbiegung.", fr: "Sommiers : la torsion, l'ancrage et les recouvrements de leurs barres, les étriers minimaux, la liaison entre âme et table, la suspension d'un sommier à un autre, les ouvertures dans l'âme et leur propre flèche.", it: "Travi: torsione, ancoraggio e sovrapposizioni delle barre, staffe minime, collegamento tra anima e ala, sospensione di una trave a un'altra, fori nell'anima e la loro freccia."}
