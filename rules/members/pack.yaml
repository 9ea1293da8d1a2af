title:
  en: Prestressed one-way slabs and T-beams
  de: Vorgespannte Plattenstreifen und Plattenbalken
  fr: Dalles unidirectionnelles et poutres en T précontraintes
  it: Solette unidirezionali e travi a T precompresse
code: sia262
edition: SIA 262:2013, C1:2017
sources:
  Übung 1: Stahlbeton II, Übung 1
  Kolloquium 5: Stahlbeton II, Kolloquium 5, Musterlösung (rev. 2023)
  Lips and Kenel: Lips and Kenel, Durchstanzbemessung in der Schweiz, Leviat
order:
  - section.yaml
  - loads.yaml
  - tendon.yaml
  - bending.yaml
  - shear.yaml
  - web.yaml
  - flange.yaml
  - stresses.yaml
  - deflections.yaml
  - cover.yaml
  - quantities.yaml
  - scope.yaml
  - remedies.yaml
not_checked:
  - checks: prestressed_member
    title:
      en: The anchorage zones and the spreading of the prestress, the bearings, and the losses, which are taken as one given share.
      de: Die Verankerungszonen und die Ausbreitung der Spannkraft, die Lager und die Spannkraftverluste, die als ein Anteil übernommen werden.
      fr: Les zones d'ancrage et la diffusion de la précontrainte, les appuis, et les pertes, reprises comme une seule part donnée.
      it: Le zone di ancoraggio e la diffusione della precompressione, gli appoggi e le perdite, riprese come un'unica quota data.
  - checks: prestressed_member
    title:
      en: Minimum reinforcement, the greatest spacing of bars and stirrups, and the code's limit on the depth of the compression zone. Bars along the span are not counted.
      de: Mindestbewehrung, Grösstabstände von Stäben und Bügeln und die Normgrenze der Druckzonenhöhe. Schlaffe Längsbewehrung wird nicht angerechnet.
      fr: L'armature minimale, l'espacement maximal des barres et étriers, et la limite de la norme pour la hauteur comprimée. Les barres longitudinales ne sont pas comptées.
      it: Armatura minima, passo massimo di barre e staffe e il limite di norma per l'altezza della zona compressa. Le barre longitudinali non sono considerate.
  - checks: prestressed_member
    title:
      en: Point loads, loads on part of the span, torsion, restraint, and the force that shear adds to the tendon between support and midspan.
      de: Einzellasten, Teilbelastungen, Torsion, Zwängungen und die Zusatzkraft im Spannglied aus Querkraft zwischen Auflager und Feldmitte.
      fr: Les charges concentrées ou partielles, la torsion, les déformations entravées, et la force que l'effort tranchant ajoute au câble entre l'appui et la mi-travée.
      it: Carichi concentrati o parziali, torsione, coazioni e la forza che il taglio aggiunge al cavo tra appoggio e mezzeria.
  - checks: prestressed_member
    title:
      en: Cracked sections, crack widths, shrinkage, vibration, and the ducts' weakening of a slab in shear.
      de: Gerissene Querschnitte, Rissbreiten, Schwinden, Schwingungen und die Schwächung des Querkraftwiderstands einer Platte durch Hüllrohre.
      fr: Les sections fissurées, l'ouverture des fissures, le retrait, les vibrations, et l'affaiblissement d'une dalle à l'effort tranchant par les gaines.
      it: Sezioni fessurate, apertura delle fessure, ritiro, vibrazioni e l'indebolimento a taglio di una soletta dovuto alle guaine.
