title:
  en: SIA 262, concrete structures
  de: SIA 262, Betonbau
  fr: SIA 262, construction en béton
  it: SIA 262, costruzioni di calcestruzzo
code: sia262
default_code: true
uses: [common]
edition: SIA 262:2013, C1:2017
sources:
  Lips and Kenel: Lips and Kenel, Durchstanzbemessung in der Schweiz, Leviat
  Kolloquium 5: Stahlbeton II, Kolloquium 5, Musterlösung (rev. 2023)
  Übung 1: Stahlbeton II, Übung 1
  SustainabilityOfStructures: SustainabilityOfStructures (source code of a research program that follows SIA 262:2013)
order:
  - general.yaml
  - materials.yaml
  - depths.yaml
  - support.yaml
  - edges.yaml
  - perimeter.yaml
  - openings.yaml
  - loads.yaml
  - categories.yaml
  - ground.yaml
  - uneven_shear.yaml
  - strips.yaml
  - prestress.yaml
  - cantilever.yaml
  - rotation.yaml
  - shear_reinforcement.yaml
  - studs.yaml
  - assumed_rails.yaml
  - cages.yaml
  - resistance.yaml
  - footings.yaml
  - scope.yaml
  - deformation.yaml
  - collapse.yaml
  - detailing.yaml
  - cover.yaml
  - tolerances.yaml
  - omissions.yaml
  - edition.yaml
not_checked:
  - title:
      en: The text of SIA 262 itself. The rules follow publications about the 2013 edition, and for 2025 only the changes that are known.
      de: Der Normtext der SIA 262 selbst. Die Regeln folgen Publikationen zur Ausgabe 2013, und für 2025 nur den bekannten Änderungen.
      fr: Le texte même de la SIA 262. Les règles suivent des publications sur l'édition 2013 et, pour 2025, les seules modifications connues.
      it: Il testo stesso della SIA 262. Le regole seguono pubblicazioni sull'edizione 2013 e, per il 2025, solo le modifiche note.
  - title:
      en: Actions and their combinations. Forces and moments are taken as given; only where a floor is analysed as a plate are they compared, or found, for its vertical loads.
      de: Einwirkungen und ihre Kombinationen. Kräfte und Momente werden übernommen; nur wo ein Geschoss als Platte berechnet ist, werden sie für dessen vertikale Lasten verglichen oder ermittelt.
      fr: Les actions et leurs combinaisons. Les forces et les moments sont repris tels quels ; ils ne sont comparés ou calculés, pour les charges verticales, que si l'étage est calculé comme une dalle.
      it: Le azioni e le loro combinazioni. Forze e momenti sono ripresi come dati; sono confrontati o calcolati, per i carichi verticali, solo se il piano è calcolato come piastra.
  - clause: SIA 262 4.3.6.1.3
    checks: punching
    title:
      en: The sizing of the protection against collapse by SIA 262. Its declaration is asked for, and given bars are compared by EN 1992-1-1:2023.
      de: Die Bemessung der Einsturzsicherung nach SIA 262. Verlangt wird ihre Deklaration; angegebene Stäbe werden nach EN 1992-1-1:2023 verglichen.
      fr: Le dimensionnement de la sécurité contre l'effondrement selon la SIA 262. Sa déclaration est demandée, et les barres données sont comparées selon l'EN 1992-1-1:2023.
      it: Il dimensionamento della sicurezza contro il crollo secondo la SIA 262. Ne è richiesta la dichiarazione, e le barre indicate sono confrontate secondo la EN 1992-1-1:2023.
  - checks: punching
    title:
      en: "Unless the floor is analysed as a plate: bending in the spans, minimum reinforcement, cracking and deflection of the slab, and its one-way shear except in footings."
      de: "Sofern das Geschoss nicht als Platte berechnet ist: Biegung im Feld, Mindestbewehrung, Risse und Durchbiegung der Platte sowie ihre Querkraft, ausser bei Einzelfundamenten."
      fr: "Si l'étage n'est pas calculé comme une dalle : la flexion en travée, l'armature minimale, la fissuration et la flèche de la dalle, ainsi que son effort tranchant sauf dans les semelles."
      it: "Se il piano non è calcolato come piastra: flessione in campata, armatura minima, fessurazione e freccia della soletta, e il suo taglio salvo nei plinti."
  - checks: punching
    title:
      en: Bearing capacity, sliding and settlement of foundations; a strap or wall that holds a footing; tension at the top of a footing that lifts off.
      de: Grundbruch, Gleiten und Setzungen der Fundation; Riegel oder Wand, die ein Fundament halten; Zug an der Oberseite eines abhebenden Fundaments.
      fr: La portance, le glissement et le tassement des fondations ; la longrine ou le mur qui tient une semelle ; la traction à la face supérieure d'une semelle qui se soulève.
      it: Capacità portante, scorrimento e cedimenti delle fondazioni; la trave o la parete che trattiene un plinto; la trazione all'estradosso di un plinto che si solleva.
  - checks: [punching, part]
    title:
      en: The column, the wall and the ground; the passage of column loads through the slab; without coordinates, perimeters that overlap those of a neighbouring support.
      de: Stütze, Wand und Baugrund; die Durchleitung von Stützenlasten durch die Platte; ohne Koordinaten Nachweisschnitte, die sich mit denen eines Nachbarauflagers überschneiden.
      fr: La colonne, le mur et le sol ; le passage des charges de colonne à travers la dalle ; sans coordonnées, les sections de contrôle qui recoupent celles d'un appui voisin.
      it: Pilastro, parete e terreno; il passaggio dei carichi dei pilastri attraverso la soletta; senza coordinate, i perimetri che si sovrappongono a quelli di un appoggio vicino.
  - clause: SIA 262 5.5.3.7
    checks: punching
    title:
      en: Anchorage lengths of single bars, laps, and the hooks at a free edge. Only the reach of fully anchored bars is checked.
      de: Verankerungslängen einzelner Stäbe, Stösse und Haken am freien Rand. Geprüft wird nur, wie weit die Stäbe voll verankert reichen.
      fr: Les longueurs d'ancrage des barres, les recouvrements et les crochets au bord libre. Seule l'étendue des barres entièrement ancrées est contrôlée.
      it: Lunghezze di ancoraggio delle barre, sovrapposizioni e ganci al bordo libero. È verificata solo l'estensione delle barre pienamente ancorate.
  - title:
      en: Fatigue, earthquake, and fire resistance beyond the cover, such as the least thickness of a flat slab.
      de: Ermüdung, Erdbeben und Feuerwiderstand über die Überdeckung hinaus, etwa die Mindestdicke einer Flachdecke.
      fr: La fatigue, le séisme et la résistance au feu au-delà de l'enrobage, par exemple l'épaisseur minimale d'un plancher-dalle.
      it: Fatica, sisma e resistenza al fuoco oltre al copriferro, per esempio lo spessore minimo di una soletta piana.
