title:
  en: Floors and their plans
  de: Geschosse und ihre Grundrisse
  fr: Étages et leurs plans
  it: Piani e loro piante
sources:
  Lips and Kenel: Lips and Kenel, Durchstanzbemessung in der Schweiz, Leviat
order: [place.yaml, spans.yaml, neighbours.yaml]
not_checked:
  - checks: punching
    title:
      en: Drop panels, beams and steps in a plan, and walls or columns that stand on the slab. Without coordinates, whether the perimeters of neighbouring supports overlap.
      de: Stützenkopfverstärkungen, Unterzüge und Absätze im Grundriss sowie Wände und Stützen, die auf der Platte stehen. Ohne Koordinaten, ob sich die Nachweisschnitte benachbarter Auflager überschneiden.
      fr: Les surépaisseurs, sommiers et décrochements d'un plan, ainsi que les murs et colonnes posés sur la dalle. Sans coordonnées, le recoupement des sections de contrôle d'appuis voisins.
      it: Capitelli, travi e gradini in pianta, nonché pareti e pilastri che poggiano sulla soletta. Senza coordinate, la sovrapposizione dei perimetri di appoggi vicini.
