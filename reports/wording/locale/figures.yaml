figure.plan: {en: Plan, de: Grundriss, fr: Plan, it: Pianta}
figure.floor: {en: "Floor {name}", de: "Geschoss {name}", fr: "Étage {name}", it: "Piano {name}"}
figure.positions: {en: Plan of the positions, de: Übersicht der Positionen, fr: Plan des positions, it: Pianta delle posizioni}
figure.section: {en: Section, de: Schnitt, fr: Coupe, it: Sezione}
figure.section_along: {en: "Section along {axis}", de: "Schnitt in {axis}-Richtung", fr: "Coupe selon {axis}", it: "Sezione lungo {axis}"}
figure.load_rotation: {en: Load and rotation, de: Last-Rotations-Diagramm, fr: Diagramme charge-rotation, it: Diagramma carico-rotazione}
figure.outside: {en: outside the figure, de: ausserhalb der Abbildung, fr: hors de la figure, it: fuori dalla figura}
figure.load_curve: {en: Load-rotation curve, de: Last-Rotations-Kurve, fr: Courbe charge-rotation, it: Curva carico-rotazione}
figure.other_load_curve:
  en: The same, less the load inside the other perimeter
  de: Dieselbe, mit Lastabzug im anderen Nachweisschnitt
  fr: La même, avec la charge déduite dans l'autre section
  it: La stessa, con il carico dedotto nell'altro perimetro
figure.level: {en: "Level {level}", de: "Näherungsstufe {level}", fr: "Niveau {level}", it: "Livello {level}"}
figure.failure: {en: Governing failure, de: Massgebender Bruch, fr: Rupture déterminante, it: Rottura determinante}
figure.rotation: {en: Rotation of the slab ψ, de: Plattenrotation ψ, fr: Rotation de la dalle ψ, it: Rotazione della soletta ψ}
figure.force: {en: "Support force V [kN]", de: "Auflagerkraft V [kN]", fr: "Force d'appui V [kN]", it: "Forza d'appoggio V [kN]"}

# A layer with a phrase here has a line in the legend.
layer.slab: {en: Slab, de: Platte, fr: Dalle, it: Soletta}
layer.support: {en: Support, de: Auflager, fr: Appui, it: Appoggio}
layer.edge: {en: Edge of the slab, de: Plattenrand, fr: Bord de la dalle, it: Bordo della soletta}
layer.opening: {en: Opening, de: Aussparung, fr: Ouverture, it: Apertura}
layer.wall: {en: Wall, de: Wand, fr: Mur, it: Parete}
layer.unmodelled: {en: Not modelled, de: Nicht modelliert, fr: Non modélisé, it: Non modellato}
layer.shadow: {en: Shadow of an opening, de: Schatten einer Aussparung, fr: Ombre d'une ouverture, it: Ombra di un'apertura}
layer.perimeter: {en: Inner control perimeter, de: Innerer Nachweisschnitt, fr: Section de contrôle intérieure, it: Perimetro di controllo interno}
layer.outer_perimeter: {en: Outer control perimeter, de: Äusserer Nachweisschnitt, fr: Section de contrôle extérieure, it: Perimetro di controllo esterno}
layer.perimeter_ignored: {en: Part that does not count, de: Nicht anrechenbarer Teil, fr: Partie non prise en compte, it: Parte non considerata}
layer.rail: {en: Rail, de: Ankerleiste, fr: Rail, it: Guida}
layer.stud: {en: Stud, de: Doppelkopfanker, fr: Goujon, it: Piolo}
layer.stud_lost: {en: Stud that does not count, de: Nicht anrechenbarer Anker, fr: Goujon non pris en compte, it: Piolo non considerato}
layer.cage: {en: Cage or stirrups, de: Korb oder Bügel, fr: Panier ou étriers, it: Gabbia o staffe}
layer.bent_bars: {en: Bent-up bars, de: Aufgebogene Stäbe, fr: Barres relevées, it: Barre piegate}
layer.centroid: {en: Centroid of the perimeter, de: Schwerpunkt des Nachweisschnitts, fr: Centre de gravité de la section de contrôle, it: Baricentro del perimetro}
layer.resultant: {en: Resultant of the support force, de: Resultierende der Auflagerkraft, fr: Résultante de la force d'appui, it: Risultante della forza d'appoggio}
layer.tension_bars: {en: Tension bars, de: Zugbewehrung, fr: Armature tendue, it: Armatura tesa}
layer.other_bars: {en: Bars at the compressed face, de: Bewehrung der Druckseite, fr: Armature de la face comprimée, it: Armatura del lato compresso}
layer.shear_steel: {en: Shear reinforcement, de: Durchstanzbewehrung, fr: Armature de poinçonnement, it: Armatura a punzonamento}
layer.soil: {en: Soil pressure, de: Bodenpressung, fr: Pression du sol, it: Pressione del terreno}
