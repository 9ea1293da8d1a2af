# Studs, cages and bent-up bars as they are built.
- section: {group: shear_reinforcement}

- fact: shear_reinforcement
  title: {en: Shear reinforcement, de: Durchstanzbewehrung, fr: Armature de poinçonnement, it: Armatura a punzonamento}
  choices: [none, studs, cage, stirrups, bent_bars, cage_and_bent_bars]
  default: none

- fact: shear_steel
  title: {en: Steel of the shear reinforcement, de: Stahl der Durchstanzbewehrung, fr: Acier de l'armature de poinçonnement, it: Acciaio dell'armatura a punzonamento}
  choices: [B500A, B500B, B500C, B700B]
  default: B500B

- fact: phi_sw
  title: {en: Diameter of studs or stirrups, de: Durchmesser der Anker oder Bügel, fr: Diamètre des goujons ou étriers, it: Diametro di pioli o staffe}
  unit: mm
  range: [4 mm, 50 mm]

- fact: h_sw
  title: {en: Height of the shear reinforcement, de: Höhe der Durchstanzbewehrung, fr: Hauteur de l'armature de poinçonnement, it: Altezza dell'armatura a punzonamento}
  unit: mm
  range: [50 mm, 5 m]

- fact: c_v
  title: {en: Distance from the compressed face, de: Abstand zur gedrückten Plattenoberfläche, fr: Distance à la face comprimée, it: Distanza dalla faccia compressa}
  help:
    en: To the shear reinforcement. Follows from the cover unless given.
    de: Bis zur Durchstanzbewehrung. Folgt aus der Überdeckung, wenn nicht angegeben.
    fr: Jusqu'à l'armature de poinçonnement. Découle de l'enrobage si elle n'est pas donnée.
    it: Fino all'armatura a punzonamento. Risulta dal copriferro se non è indicata.
  unit: mm
  range: [5 mm, 1 m]
  safe: higher

- fact: s_0
  title: {en: Distance to the first stud, de: Abstand des ersten Ankers, fr: Distance au premier goujon, it: Distanza dal primo piolo}
  help:
    en: Along the rail, from the support's face.
    de: Entlang der Leiste, ab Auflagerkante.
    fr: Le long du rail, depuis le nu de l'appui.
    it: Lungo la guida, dal filo dell'appoggio.
  unit: mm
  range: [15 mm, 2 m]

- fact: s_1
  title: {en: Spacing of the studs on a rail, de: Radialer Abstand der Anker, fr: Espacement radial des goujons, it: Passo radiale dei pioli}
  unit: mm
  range: [20 mm, 2 m]

- fact: n_rails
  title: {en: Number of rails, de: Anzahl Leisten, fr: Nombre de rails, it: Numero di guide}
  help:
    en: All round the support, before any are dropped at edges and openings. Not used where 'rails' is given.
    de: Rund um das Auflager, bevor Leisten an Rändern und Aussparungen entfallen. Ohne Wirkung, wenn 'rails' angegeben ist.
    fr: Tout autour de l'appui, avant suppression aux bords et aux ouvertures. Sans effet si 'rails' est donné.
    it: Tutt'attorno all'appoggio, prima di eliminarle ai bordi e alle aperture. Senza effetto se 'rails' è indicato.
  type: count
  range: [1, 100]

- fact: n_rows
  title: {en: Studs on each rail, de: Anker pro Leiste, fr: Goujons par rail, it: Pioli per guida}
  type: count
  range: [1, 30]

- fact: rails
  title: {en: Rails, de: Leisten, fr: Rails, it: Guide}
  help:
    en: Each starts on the support's face. Its direction is measured anticlockwise from the east.
    de: Jede beginnt an der Auflagerkante. Die Richtung wird ab Osten im Gegenuhrzeigersinn gemessen.
    fr: Chacun part du nu de l'appui. Sa direction se mesure depuis l'est, dans le sens antihoraire.
    it: Ognuna parte dal filo dell'appoggio. La direzione si misura da est, in senso antiorario.
  type: list
  max_items: 100
  fields:
    x: {title: {en: Start x, de: Anfang x, fr: Départ x, it: Inizio x}, unit: mm, range: [-10 m, 10 m]}
    y: {title: {en: Start y, de: Anfang y, fr: Départ y, it: Inizio y}, unit: mm, range: [-10 m, 10 m]}
    direction: {title: {en: Direction, de: Richtung, fr: Direction, it: Direzione}, unit: deg, range: [-360 deg, 720 deg]}
    rows: {title: {en: Studs, de: Anker, fr: Goujons, it: Pioli}, type: count, range: [1, 30]}

- fact: s_w
  title: {en: Spacing of the stirrup legs, de: Teilung der Bügel, fr: Espacement des étriers, it: Passo delle staffe}
  unit: mm
  range: [40 mm, 1 m]

- fact: cage_<i>
  for: directions
  title: {en: Size of the cage in <i>, de: Korbabmessung in <i>, fr: Dimension du panier en <i>, it: Dimensione della gabbia in <i>}
  unit: mm
  range: [100 mm, 15 m]

- fact: cage_offset_<i>
  for: directions
  title: {en: Offset of the cage in <i>, de: Versatz des Korbs in <i>, fr: Décalage du panier en <i>, it: Spostamento della gabbia in <i>}
  unit: mm
  range: [-7 m, 7 m]
  default: 0 mm

- fact: A_sw_bent
  title: {en: Area of the bent-up bars, de: Querschnittsfläche der aufgebogenen Stäbe, fr: Section des barres relevées, it: Area delle barre piegate}
  help:
    en: All legs that cross the band from 0.35·d_v to d_v from the face.
    de: Alle Schenkel, die den Bereich von 0.35·d_v bis d_v ab Auflagerkante kreuzen.
    fr: Toutes les branches qui traversent la bande de 0.35·d_v à d_v depuis le nu.
    it: Tutti i bracci che attraversano la fascia da 0.35·d_v a d_v dal filo.
  unit: mm2
  range: [25 mm2, 100000 mm2]

- fact: phi_bent
  title: {en: Diameter of the bent-up bars, de: Durchmesser der aufgebogenen Stäbe, fr: Diamètre des barres relevées, it: Diametro delle barre piegate}
  unit: mm
  range: [4 mm, 50 mm]

- fact: beta_bent
  title: {en: Angle of the bent-up bars to the slab, de: Neigung der aufgebogenen Stäbe, fr: Inclinaison des barres relevées, it: Inclinazione delle barre piegate}
  unit: deg
  range: [15 deg, 90 deg]

- fact: reach_bent
  title: {en: Reach of the bent-up bars from the face, de: Reichweite der aufgebogenen Stäbe ab Auflagerkante, fr: Portée des barres relevées depuis le nu, it: Estensione delle barre piegate dal filo}
  unit: mm
  range: [50 mm, 5 m]

- fact: designation
  title: {en: Designation of the reinforcement, de: Bezeichnung der Durchstanzbewehrung, fr: Désignation de l'armature de poinçonnement, it: Designazione dell'armatura a punzonamento}
  help:
    en: As the schedule gives it. The position is open until the kind of reinforcement is known.
    de: Wie in der Stützenliste angegeben. Die Position bleibt offen, bis die Art der Bewehrung bekannt ist.
    fr: Telle que la liste la donne. La position reste ouverte tant que le type d'armature n'est pas connu.
    it: Come indicata nella lista. La posizione resta aperta finché il tipo di armatura non è noto.
  type: text
