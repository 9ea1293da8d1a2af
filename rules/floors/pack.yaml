title:
  en: Floors and their plans
  de: Geschosse und ihre Grundrisse
  fr: Étages et leurs plans
  it: Piani e loro piante
code: sia262
sources:
  Lips and Kenel: Lips and Kenel, Durchstanzbemessung in der Schweiz, Leviat
order: [place.yaml, spans.yaml, neighbours.yaml, loads.yaml]
not_checked:
  - checks: punching
    title:
      en: On a plan, the effect of drop panels, beams and steps, shear along walls, and what stands on the slab.
      de: Im Grundriss die Wirkung von Stützenkopfverstärkungen, Unterzügen und Absätzen, die Querkraft entlang der Wände und was auf der Platte steht.
      fr: Sur un plan, l'effet des surépaisseurs, sommiers et décrochements, l'effort tranchant le long des murs et ce qui repose sur la dalle.
      it: In pianta, l'effetto di capitelli, travi e gradini, il taglio lungo le pareti e ciò che poggia sulla soletta.
