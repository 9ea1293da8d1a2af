- section: {group: member, clause: SIA 262, source: "Übung 1, b)", evidence: published, when: {check: prestressed_member}}

- fact: span
  title: {en: Span of the member, de: Spannweite des Trägers, fr: Portée de l'élément, it: Luce dell'elemento}
  unit: mm
  range: [1 m, 70 m]

- fact: width
  title: {en: Width of the strip, de: Breite des Streifens, fr: Largeur de la bande, it: Larghezza della striscia}
  help:
    en: The width whose load the tendons A_p carry. For T-beams, the spacing of the webs.
    de: Die Breite, deren Last die Spannglieder A_p tragen. Bei Plattenbalken der Stegabstand.
    fr: La largeur dont les câbles A_p portent la charge. Pour les poutres en T, l'entraxe des âmes.
    it: La larghezza il cui carico è portato dai cavi A_p. Per le travi a T, l'interasse delle anime.
  unit: mm
  range: [100 mm, 30 m]

- fact: h_f
  title: {en: Thickness of the flange, de: Dicke der Flanschplatte, fr: Épaisseur de la table, it: Spessore dell'ala}
  help: &tee
    en: For a T-beam only, whose whole depth is h.
    de: Nur für Plattenbalken; h ist dann die Gesamthöhe.
    fr: Seulement pour une poutre en T, dont h est la hauteur totale.
    it: Solo per una trave a T, di cui h è l'altezza totale.
  unit: mm
  range: [30 mm, 5 m]

- fact: b_w
  title: {en: Width of the web, de: Stegbreite, fr: Largeur de l'âme, it: Larghezza dell'anima}
  help: *tee
  unit: mm
  range: [50 mm, 30 m]

- id: members.t_beam
  when: {check: [prestressed_member, beam]}
  title: {en: The member is a T-beam, de: Der Träger ist ein Plattenbalken, fr: L'élément est une poutre en T, it: L'elemento è una trave a T}
  defines: t_beam
  formula: given(h_f) or given(b_w)

- id: members.A_c
  title: {en: Area of the section, de: Querschnittsfläche, fr: Aire de la section, it: Area della sezione}
  defines: A_c
  unit: mm2
  formula: width * h_f + b_w * (h - h_f) if t_beam else width * h

- id: members.d_centroid
  title: {en: Depth of the centroid, de: Schwerpunktabstand von oben, fr: Profondeur du centre de gravité, it: Profondità del baricentro}
  defines: d_centroid
  unit: mm
  formula: (width * h_f ** 2 + b_w * (h ** 2 - h_f ** 2)) / (2 * A_c) if t_beam else h / 2

- id: members.I_c
  title: {en: Second moment of the section, de: Trägheitsmoment, fr: Moment d'inertie, it: Momento d'inerzia}
  defines: I_c
  unit: cm4
  safe: lower
  formula: >
    width * h_f * (h_f ** 2 / 12 + (d_centroid - h_f / 2) ** 2) + b_w * (h - h_f) * ((h - h_f) ** 2 / 12 + ((h + h_f) / 2 - d_centroid) ** 2)
    if t_beam else width * h ** 3 / 12
  assumes:
    en: Stresses and deflections are those of the plain, uncracked concrete section over its whole width.
    de: Spannungen und Durchbiegungen gelten für den reinen, ungerissenen Betonquerschnitt auf ganzer Breite.
    fr: Contraintes et flèches sont celles de la section de béton seul, non fissurée, sur toute sa largeur.
    it: Tensioni e frecce sono quelle della sola sezione di calcestruzzo, non fessurata, su tutta la larghezza.

- id: members.b_i
  title: {en: Flange on each side of the web, de: Flanschbreite je Stegseite, fr: Débord de la table de chaque côté de l'âme, it: Ala su ciascun lato dell'anima}
  defines: b_i
  unit: mm
  formula: (width - b_w) / 2

# The source gives the first term. Its bound of 0.2 · span is second-hand.
- id: members.b_eff
  title: {en: Effective width, de: Mitwirkende Breite, fr: Largeur participante, it: Larghezza collaborante}
  evidence: second-hand
  defines: b_eff
  unit: mm
  range: [50 mm, 30 m]
  safe: lower
  formula: b_w + 2 * min(0.2 * b_i + 0.1 * span, 0.2 * span, b_i) if t_beam else width

- section: {evidence: interpreted, when: {check: prestressed_member, t_beam: yes}}

- id: members.input.flange
  requires: h_f <= h
  otherwise: error
  asks: h_f
  hint:
    en: The flange is thicker than the member. For a T-beam, h is the whole depth, with the flange.
    de: Die Flanschplatte ist dicker als der Träger. Beim Plattenbalken ist h die Gesamthöhe samt Flanschplatte.
    fr: La table est plus épaisse que l'élément. Pour une poutre en T, h est la hauteur totale, table comprise.
    it: L'ala è più spessa dell'elemento. Per una trave a T, h è l'altezza totale, ala compresa.

- id: members.input.web
  requires: b_w <= width
  otherwise: error
  asks: b_w
  hint:
    en: The web is wider than the strip. For a T-beam, width is the spacing of the webs.
    de: Der Steg ist breiter als der Streifen. Beim Plattenbalken ist die Breite des Streifens der Stegabstand.
    fr: L'âme est plus large que la bande. Pour une poutre en T, la largeur de la bande est l'entraxe des âmes.
    it: L'anima è più larga della striscia. Per una trave a T, la larghezza della striscia è l'interasse delle anime.

- section: {evidence: interpreted, when: {check: prestressed_member}}

- id: members.input.b_eff
  when: {b_eff: given}
  requires: (b_w if t_beam else 0) <= b_eff <= width
  otherwise: error
  asks: b_eff
  hint:
    en: The effective width is more than the strip's width, or less than the web's. Correct it, or leave it out.
    de: Die mitwirkende Breite ist grösser als die des Streifens oder kleiner als die des Stegs. Korrigieren oder weglassen.
    fr: La largeur participante dépasse celle de la bande, ou est inférieure à celle de l'âme. La corriger, ou l'omettre.
    it: La larghezza collaborante supera quella della striscia, o è minore di quella dell'anima. Correggerla, o ometterla.
