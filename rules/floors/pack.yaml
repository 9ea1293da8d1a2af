title:
  en: Floors and their plans
  de: Geschosse und ihre Grundrisse
  fr: Étages et leurs plans
  it: Piani e loro piante
code: sia262
sources:
  Lips and Kenel: Lips and Kenel, Durchstanzbemessung in der Schweiz, Leviat
order: [spans.yaml, neighbours.yaml, loads.yaml]
not_checked:
  - checks: [punching, part]
    title: {en: "On a plan, the masonry, the balconies with their connectors, moving axle loads, and what stands on the slab.", de: "Im Grundriss das Mauerwerk, die Balkone mit ihren Anschlüssen, wandernde Achslasten und was auf der Platte steht.", fr: "Sur un plan, la maçonnerie, les balcons avec leurs raccords, les charges d'essieu mobiles et ce qui repose sur la dalle.", it: "In pianta, la muratura, i balconi con i loro raccordi, i carichi mobili per asse e ciò che poggia sulla soletta."}
