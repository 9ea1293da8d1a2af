# What the plan and the plate analysis give a beam.
- section: {group: analysis}

- fact: <name>
  for:
    - {name: b_beam, en: Width of the beam, de: Breite des Unterzugs, fr: Largeur du sommier, it: Larghezza della trave}
    - {name: h_beam, en: Whole depth of the beam, de: Gesamthöhe des Unterzugs, fr: Hauteur totale du sommier, it: Altezza totale della trave}
    - {name: b_flange_1, en: Slab at the left of the web, de: Platte links des Stegs, fr: Dalle à gauche de l'âme, it: Soletta a sinistra dell'anima}
    - {name: b_flange_2, en: Slab at the right of the web, de: Platte rechts des Stegs, fr: Dalle à droite de l'âme, it: Soletta a destra dell'anima}
    - {name: l_beam, en: Longest clear span of the beam, de: Grösste lichte Spannweite des Unterzugs, fr: Plus grande portée libre du sommier, it: Massima luce netta della trave}
    - {name: l_sagging, en: Length with sagging moments, de: Länge mit positiven Momenten, fr: Longueur à moments positifs, it: Lunghezza con momenti positivi}
  title: {en: <en>, de: <de>, fr: <fr>, it: <it>}
  supplied: analysis
  unit: mm

- fact: beam_is_held
  title: {en: Both ends of the beam rest on supports, de: Beide Enden des Unterzugs liegen auf, fr: Les deux extrémités du sommier sont appuyées, it: Entrambe le estremità della trave sono appoggiate}
  supplied: analysis
  type: flag

- fact: bars_<face>
  for: &faces
    - {face: bottom, en: bottom bars, de: unteren Stäbe, fr: barres inférieures, it: barre inferiori}
    - {face: top, en: top bars, de: oberen Stäbe, fr: barres supérieures, it: barre superiori}
  title: {en: The beam's <en>, de: Die <de> des Unterzugs, fr: Les <fr> du sommier, it: Le <it> della trave}
  supplied: plan
  type: text

- fact: A_s_<face>
  for: *faces
  title: {en: Area of the <en>, de: Querschnitt der <de>, fr: Section des <fr>, it: Area delle <it>}
  supplied: plan
  unit: mm2

- fact: n_<face>
  for: *faces
  title: {en: Number of the <en>, de: Anzahl der <de>, fr: Nombre de <fr>, it: Numero di <it>}
  supplied: plan
  type: count

- fact: phi_<face>
  for: *faces
  title: {en: Greatest diameter of the <en>, de: Grösster Durchmesser der <de>, fr: Plus grand diamètre des <fr>, it: Diametro massimo delle <it>}
  supplied: plan
  unit: mm

- fact: <name>_plate
  for: &forces
    - {name: M_bottom, unit: kNm, en: sagging moment, de: Feldmoment, fr: moment en travée, it: momento in campata}
    - {name: M_top, unit: kNm, en: hogging moment, de: Stützmoment, fr: moment sur appui, it: momento all'appoggio}
    - {name: V_web, unit: kN, en: shear, de: Querkraft, fr: effort tranchant, it: taglio}
    - {name: V_lifted, unit: kN, en: force in the stirrups, de: Bügelkraft, fr: force dans les étriers, it: forza nelle staffe}
  title: {en: "Plate analysis: <en>", de: "Plattenberechnung: <de>", fr: "Calcul de dalle : <fr>", it: "Calcolo a piastra: <it>"}
  supplied: analysis
  unit: <unit>

- fact: place_of_<name>
  for: *forces
  title: {en: "Governing place: <en>", de: "Massgebende Stelle: <de>", fr: "Endroit déterminant : <fr>", it: "Punto determinante: <it>"}
  supplied: analysis
  type: shape

- fact: M_span_plate
  title: {en: Greatest sagging moment of all spans, de: Grösstes Feldmoment aller Felder, fr: Plus grand moment de toutes les travées, it: Momento massimo di tutte le campate}
  supplied: analysis
  unit: kNm

- fact: beam_utilisation
  title: {en: Utilisation of the beam at this support, de: Ausnutzung des Unterzugs an diesem Auflager, fr: Taux d'utilisation du sommier à cet appui, it: Sfruttamento della trave a questo appoggio}
  supplied: analysis
  unit: ""
