title:
  en: Yield lines of a rectangular panel
  de: Fliessgelenklinien eines Rechteckfelds
  fr: Lignes de rupture d'un panneau rectangulaire
  it: Linee di rottura di un campo rettangolare
code: sia262
edition: Kolloquium 5, rev. 2023
sources:
  Kolloquium 5: Stahlbeton II, Kolloquium 5, Musterlösung (rev. 2023)
order: [panel.yaml, bounds.yaml, mechanisms.yaml]
not_checked:
  - checks: yield_line
    title:
      en: The bending resistances, which are taken as given; the curtailment and anchorage of the bars; the rotation capacity that plastic analysis needs.
      de: Die Biegewiderstände, die übernommen werden; Abstufung und Verankerung der Bewehrung; das für die plastische Berechnung nötige Verformungsvermögen.
      fr: Les résistances à la flexion, reprises telles quelles ; l'arrêt et l'ancrage des barres ; la capacité de rotation qu'exige le calcul plastique.
      it: Le resistenze a flessione, riprese come date; l'interruzione e l'ancoraggio delle barre; la capacità di rotazione richiesta dal calcolo plastico.
  - checks: yield_line
    title:
      en: Corner levers and fans, which can lower the upper bound; point and line loads; openings; supports that yield.
      de: Eckwippen und Fächer, die den oberen Grenzwert senken können; Einzel- und Linienlasten; Aussparungen; nachgiebige Auflager.
      fr: Les leviers d'angle et les éventails, qui peuvent abaisser la borne supérieure ; les charges concentrées et linéaires ; les ouvertures ; les appuis souples.
      it: Leve d'angolo e ventagli, che possono abbassare il limite superiore; carichi concentrati e lineari; aperture; appoggi cedevoli.
  - checks: yield_line
    title:
      en: Shear, cover, minimum reinforcement, cracking and deflection of the panel.
      de: Querkraft, Überdeckung, Mindestbewehrung, Risse und Durchbiegung des Plattenfelds.
      fr: L'effort tranchant, l'enrobage, l'armature minimale, la fissuration et la flèche du panneau.
      it: Taglio, copriferro, armatura minima, fessurazione e freccia del campo.
