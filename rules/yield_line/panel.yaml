- section: {group: panel, clause: Kolloquium 5, source: "Kolloquium 5, task 1", evidence: interpreted, when: {check: yield_line}}

- fact: side_<side>
  for: &sides
    - {side: west, i: x, de: West, fr: ouest, it: ovest}
    - {side: east, i: x, de: Ost, fr: est, it: est}
    - {side: south, i: y, de: Süd, fr: sud, it: sud}
    - {side: north, i: y, de: Nord, fr: nord, it: nord}
  title: {en: Support of the <side> side, de: Lagerung am Rand <de>, fr: Appui du bord <fr>, it: Vincolo del bordo <it>}
  choices: [clamped, simple, free]

- fact: m_u_<i>
  for: directions
  title: {en: Sagging resistance in <i>, de: Positiver Biegewiderstand in <i>, fr: Résistance à la flexion positive en <i>, it: Resistenza a flessione positiva in <i>}
  help:
    en: Design value, of the bottom bars that run in <i>.
    de: Bemessungswert, aus der unteren Bewehrung in <i>-Richtung.
    fr: Valeur de calcul, des barres inférieures dirigées selon <i>.
    it: Valore di calcolo, delle barre inferiori dirette lungo <i>.
  unit: kNm/m
  range: [0 kNm/m, 20000 kNm/m]
  safe: lower

- fact: m_u_hog_<i>
  for: directions
  title: {en: Hogging resistance in <i>, de: Negativer Biegewiderstand in <i>, fr: Résistance à la flexion négative en <i>, it: Resistenza a flessione negativa in <i>}
  help:
    en: Design value, of the top bars that run in <i>, as a positive number.
    de: Bemessungswert, aus der oberen Bewehrung in <i>-Richtung, als positive Zahl.
    fr: Valeur de calcul, des barres supérieures dirigées selon <i>, en nombre positif.
    it: Valore di calcolo, delle barre superiori dirette lungo <i>, come numero positivo.
  unit: kNm/m
  range: [0 kNm/m, 20000 kNm/m]
  safe: lower

- fact: q_d_total
  title: {en: Design load with self-weight, de: Bemessungslast mit Eigengewicht, fr: Charge de calcul avec poids propre, it: Carico di calcolo con peso proprio}
  unit: kN/m2
  range: [0.01 kN/m2, 5000 kN/m2]
  safe: higher

- symbol: supports_<i>
  for: directions
  title: {en: Supported ends of a strip in <i>, de: Gelagerte Enden eines Streifens in <i>, fr: Extrémités appuyées d'une bande en <i>, it: Estremità appoggiate di una striscia in <i>}
  choices: [both, one, neither]

- id: yield_line.supports_<i>
  for: directions
  defines: supports_<i>
  formula: >
    "neither" if side_<minus> == "free" and side_<plus> == "free"
    else "one" if side_<minus> == "free" or side_<plus> == "free" else "both"

- id: yield_line.m_u_hog_<side>
  for: *sides
  title: {en: Hogging resistance along the <side> side, de: Negativer Biegewiderstand am Rand <de>, fr: Résistance à la flexion négative au bord <fr>, it: Resistenza a flessione negativa al bordo <it>}
  defines: m_u_hog_<side>
  unit: kNm/m
  range: [0 kNm/m, 20000 kNm/m]
  safe: lower
  formula: m_u_hog_<i>

- id: yield_line.m_u_part_<side>
  for: *sides
  title: {en: Resistance of the part at the <side> side, de: Widerstand des Plattenteils am Rand <de>, fr: Résistance de la partie au bord <fr>, it: Resistenza della parte al bordo <it>}
  defines: m_u_part_<side>
  unit: kNm/m
  safe: lower
  formula: m_u_<i> + (m_u_hog_<side> if side_<side> == "clamped" else 0)

- id: yield_line.m_u_span_<i>
  for: directions
  title: {en: Joint resistance of the parts in <i>, de: Gemeinsamer Widerstand der Plattenteile in <i>, fr: Résistance conjointe des parties en <i>, it: Resistenza congiunta delle parti in <i>}
  defines: m_u_span_<i>
  unit: kNm/m
  safe: lower
  formula: >
    (sqrt(m_u_part_<minus>) + sqrt(m_u_part_<plus>)) ** 2 if supports_<i> == "both"
    else m_u_part_<plus> if side_<minus> == "free" else m_u_part_<minus>

- id: yield_line.m_u_root_<i>
  for: directions
  title: {en: Resistance at the root of a cantilever in <i>, de: Einspannwiderstand eines Kragstreifens in <i>, fr: Résistance à l'encastrement d'une console en <i>, it: Resistenza all'incastro di una mensola in <i>}
  defines: m_u_root_<i>
  unit: kNm/m
  safe: lower
  formula: m_u_hog_<minus> if side_<minus> == "clamped" else m_u_hog_<plus> if side_<plus> == "clamped" else 0

- id: yield_line.input.supports
  requires: >
    supports_x == "both" or supports_y == "both" or supports_x == "one" and supports_y == "one"
    or side_west == "clamped" or side_east == "clamped" or side_south == "clamped" or side_north == "clamped"
  otherwise: error
  asks: [side_west, side_east, side_south, side_north]
  hint:
    en: These supports cannot carry load. Support at least two sides, or clamp one.
    de: So gelagert trägt das Feld keine Last. Mindestens zwei Ränder lagern oder einen einspannen.
    fr: Ces appuis ne peuvent porter aucune charge. Appuyer au moins deux bords, ou en encastrer un.
    it: Questi appoggi non possono portare carico. Appoggiare almeno due bordi, o incastrarne uno.
