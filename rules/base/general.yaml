# What is checked, where it stands, and whose results are claimed for it.
- section: {group: general}

- fact: check
  title: {en: Kind of check, de: Nachweisart, fr: Type de vérification, it: Tipo di verifica}
  choices: [punching]
  extensible: true
  default: punching

- fact: code
  title: {en: Design code, de: Norm, fr: Norme, it: Norma}
  help:
    en: One code checks the whole project. State it in the defaults.
    de: Das ganze Projekt wird nach einer Norm geprüft. In den Vorgaben angeben.
    fr: Tout le projet est vérifié selon une seule norme. Indiquez-la dans les valeurs par défaut.
    it: L'intero progetto è verificato secondo una sola norma. Indicarla nei valori predefiniti.
  type: choice

- fact: slab
  title: {en: Type of slab, de: Plattentyp, fr: Type de dalle, it: Tipo di soletta}
  choices: [flat, raft, footing]
  default: flat

- fact: <i>
  for: directions
  title: {en: Coordinate <i> in the floor plan, de: Koordinate <i> im Grundriss, fr: Coordonnée <i> en plan, it: Coordinata <i> in pianta}
  unit: m
  signed: true

- fact: note
  title: {en: Note, de: Bemerkung, fr: Remarque, it: Nota}
  type: text

- fact: grid
  title: {en: Grid lines, de: Achse, fr: Axe, it: Asse}
  type: text

- fact: bars_direction
  title: {en: Direction of the bars in x on the plan, de: Richtung der Stäbe in x im Grundriss, fr: Direction des barres en x sur le plan, it: Direzione delle barre in x in pianta}
  help:
    en: Anticlockwise from the plan's x axis. Every fact of a position but x and y is in the axes of the bars.
    de: Im Gegenuhrzeigersinn ab der x-Achse des Grundrisses. Alle Angaben einer Position ausser x und y gelten in den Achsen der Stäbe.
    fr: Dans le sens antihoraire depuis l'axe x du plan. Toutes les données d'une position, sauf x et y, sont dans les axes des barres.
    it: In senso antiorario dall'asse x della pianta. Tutti i dati di una posizione, tranne x e y, sono negli assi delle barre.
  unit: deg
  range: [-360 deg, 360 deg]
  default: 0 deg

- harmless: [code, grid, bars_direction]

- section: {group: claims}

- fact: claimed_by
  title:
    en: Program whose results are claimed
    de: Programm, von dem die Ergebnisse des Projektverfassers stammen
    fr: Programme dont les résultats sont annoncés
    it: Programma di cui sono dichiarati i risultati
  type: text

- fact: claim_tolerance
  title:
    en: Difference up to which a claim agrees
    de: Abweichung, bis zu der ein Ergebnis des Projektverfassers übereinstimmt
    fr: Écart jusqu'auquel un résultat annoncé concorde
    it: Scarto fino al quale un risultato dichiarato concorda
  unit: "%"
  range: [0 %, 25 %]
  default: 3 %
