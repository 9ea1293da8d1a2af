- section: {group: rotation, clause: SIA 262 4.3.6 (59), source: "Lips and Kenel, 2.4", evidence: published}

- fact: m_sd_<side>
  for: sides
  title: {en: "Mean moment in the strip, <side>", de: "Mittleres Moment im Stützstreifen, <de>", fr: "Moment moyen dans la bande d'appui, <fr>", it: "Momento medio nella striscia d'appoggio, <it>"}
  help:
    en: Level 3. Its magnitude at V_d, at the support's face and with the twisting moments.
    de: Näherungsstufe 3. Betrag unter V_d, an der Auflagerkante und mit den Drillmomenten.
    fr: Niveau 3. Valeur absolue sous V_d, au nu de l'appui et avec les moments de torsion.
    it: Livello 3. Valore assoluto sotto V_d, al filo dell'appoggio e con i momenti torcenti.
  unit: kNm/m
  range: [0 kNm/m, 50000 kNm/m]
  safe: higher

- fact: load_rotation
  title: {en: Load-rotation table, de: Last-Rotations-Tabelle, fr: Tableau charge-rotation, it: Tabella carico-rotazione}
  help:
    en: Level 4. Support force and rotation from a non-linear analysis, starting at 0 kN.
    de: Näherungsstufe 4. Auflagerkraft und Rotation aus einer nichtlinearen Analyse, beginnend bei 0 kN.
    fr: Niveau 4. Force d'appui et rotation d'une analyse non linéaire, à partir de 0 kN.
    it: Livello 4. Forza d'appoggio e rotazione da un'analisi non lineare, a partire da 0 kN.
  type: list
  max_items: 500
  fields:
    V: {title: {en: Support force, de: Auflagerkraft, fr: Force d'appui, it: Forza d'appoggio}, unit: kN, range: [0 kN, 200 MN]}
    psi: {title: {en: Rotation, de: Rotation, fr: Rotation, it: Rotazione}, range: [0, 0.3]}

- section: {group: readings, clause: SIA 262 4.3.6 (59), source: "Lips and Kenel, 2.4", evidence: published}

- fact: m_sd_eccentricity
  title: {en: Eccentricity counts in m_sd, de: Exzentrizität in m_sd berücksichtigen, fr: Excentricité prise en compte dans m_sd, it: Eccentricità considerata in m_sd}
  type: flag
  default: yes
  reading: true

- fact: m_sd_force
  title: {en: Force from which m_sd follows, de: Massgebende Kraft für m_sd, fr: Force dont découle m_sd, it: Forza da cui segue m_sd}
  help:
    en: "Level 2. 'net' is the force on the perimeter, 'full' the support force without the deduction."
    de: "Stufe 2. 'net' ist die Kraft im Nachweisschnitt, 'full' die Auflagerkraft ohne Lastabzug."
    fr: "Niveau 2. 'net' est la force sur la section de contrôle, 'full' la force d'appui sans déduction."
    it: "Livello 2. 'net' è la forza sul perimetro, 'full' la forza d'appoggio senza deduzione."
  choices: [net, full]
  default: net
  reading: true

- symbol: m_sd_<i>
  for: directions
  title: {en: Mean moment in the strip in <i>, de: Mittleres Moment im Stützstreifen in <i>, fr: Moment moyen dans la bande d'appui en <i>, it: Momento medio nella striscia d'appoggio in <i>}
  unit: kNm/m
  range: [0 kNm/m, 50000 kNm/m]
  safe: higher

- symbol: psi_<i>
  for: directions
  title: {en: Rotation in <i>, de: Plattenrotation in <i>, fr: Rotation de la dalle en <i>, it: Rotazione della soletta in <i>}
  range: [0, 0.3]
  safe: higher

- symbol: psi
  title: {en: Rotation of the slab, de: Plattenrotation, fr: Rotation de la dalle, it: Rotazione della soletta}
  range: [0, 0.3]
  safe: higher

- id: sia262.k_m_<i>
  for: directions
  title: {en: Strip moment per force in <i>, de: Stützstreifenmoment pro Querkraft in <i>, fr: Moment de bande par unité d'effort en <i>, it: Momento di striscia per unità di forza in <i>}
  clause: SIA 262 4.3.6.4.7 (61)–(64)
  source: Lips and Kenel, Tabelle 1
  defines: k_m_<i>
  unit: ""
  range: [0.125, 10]
  safe: higher
  by: position
  table:
    interior: 1 / 8 + (abs(e_u_<i>) / (2 * b_s_<i>) if m_sd_eccentricity else 0)
    edge: >
      1 / 8 + (abs(e_u_<i>) / b_s_<i> if m_sd_eccentricity else 0) if across_<i>
      else max(1 / 8 + (abs(e_u_<i>) / (2 * b_s_<i>) if m_sd_eccentricity else 0), 1 / 4)
    corner: max(1 / 8 + (abs(e_u_<i>) / b_s_<i> if m_sd_eccentricity else 0), 1 / 2)
  valid: support != "wall_corner"
  hint: &wall_corner
    en: A wall corner needs level 3.
    de: Eine Wandecke verlangt Näherungsstufe 3.
    fr: Un angle de mur exige le niveau 3.
    it: Un angolo di parete richiede il livello 3.

# One slab has one rotation. Only the small deduction of a flat slab may differ between the modes.
- id: sia262.m_sd_<i>
  for: directions
  clause: SIA 262 4.3.6.4.7 (61)–(64)
  when: {level: 2}
  defines: m_sd_<i>
  formula: k_m_<i> * (V if m_sd_force == "full" else V - V_ded if slab == "flat" else V - V_ded_0)

- id: sia262.m_sd_<i>_level_3
  for: directions
  source: Lips and Kenel, 8.3
  when: {level: 3}
  defines: m_sd_<i>
  formula: >
    (m_sd_<plus> if idle_<minus> and not given(m_sd_<minus>)
     else m_sd_<minus> if idle_<plus> and not given(m_sd_<plus>)
     else max(m_sd_<plus>, m_sd_<minus>)) * V / V_d

- id: sia262.psi_<i>_level_1
  for: directions
  when: {level: 1}
  defines: psi_<i>
  formula: 1.5 * (r_s_<i> / d) * (f_sd / E_s)

- id: sia262.psi_<i>
  for: directions
  source: Lips and Kenel, eq. 1, 70
  when: {level: 2}
  defines: psi_<i>
  formula: >
    1.5 * (r_s_<i> / d) * (f_sd / E_s)
    * (max(m_sd_<i> - (m_Dd_<i> if prestressed else 0), 0) / (m_Rd_<i> - (m_Dd_<i> if prestressed else 0))) ** 1.5

- id: sia262.psi_<side>
  for: sides
  title: {en: "Rotation, <side>", de: "Plattenrotation, <de>", fr: "Rotation de la dalle, <fr>", it: "Rotazione della soletta, <it>"}
  source: Lips and Kenel, eq. 15, 70
  defines: psi_<side>
  unit: ""
  range: [0, 0.3]
  safe: higher
  formula: >
    1.2 * (r_s_<side>_eff / d) * (f_sd / E_s)
    * (max(m_sd_<side> * V / V_d - (m_Dd_<i> if prestressed else 0), 0) / (m_Rd_<i> - (m_Dd_<i> if prestressed else 0))) ** 1.5
  valid: V_d > 0
  hint:
    en: V_d is not a compression. Uplift is not checked; look at the sign of the force.
    de: V_d ist keine Druckkraft. Abheben wird nicht geprüft; Vorzeichen der Kraft kontrollieren.
    fr: V_d n'est pas une compression. Le soulèvement n'est pas vérifié ; contrôler le signe de la force.
    it: V_d non è una compressione. Il sollevamento non è verificato; controllare il segno della forza.

- id: sia262.psi_<i>_level_3
  for: directions
  when: {level: 3}
  defines: psi_<i>
  formula: >
    psi_<plus> if idle_<minus> and not given(m_sd_<minus>)
    else psi_<minus> if idle_<plus> and not given(m_sd_<plus>)
    else max(psi_<plus>, psi_<minus>)

- id: sia262.psi
  when: {level: [1, 2, 3]}
  defines: psi
  formula: max(psi_x, psi_y) + (delta_psi if given(delta_psi) else 0)

- id: sia262.psi_level_4
  clause: fib Model Code 2010
  when: {level: 4}
  defines: psi
  formula: rotation_from_table(load_rotation, V) + (delta_psi if given(delta_psi) else 0)
  hint:
    en: The force lies beyond the load-rotation table, which is never extrapolated.
    de: Die Kraft liegt ausserhalb der Last-Rotations-Tabelle, die nie extrapoliert wird.
    fr: La force dépasse le tableau charge-rotation, qui n'est jamais extrapolé.
    it: La forza supera la tabella carico-rotazione, che non viene mai estrapolata.

- section: {clause: SIA 262 4.3.6.4, source: "Lips and Kenel, 2.4", evidence: published, when: {check: punching}}

- id: sia262.level_1
  title:
    en: Use of level 1
    de: Verwendung der Näherungsstufe 1
    fr: Emploi du niveau d'approximation 1
    it: Impiego del livello di approssimazione 1
  when: {level: 1}
  requires: no
  otherwise: open
  guards: sia262.punching
  asks: level
  hint:
    en: Level 1 is for preliminary design only. Use level 2 or 3.
    de: Näherungsstufe 1 dient nur der Vordimensionierung. Näherungsstufe 2 oder 3 verwenden.
    fr: Le niveau 1 ne sert qu'au prédimensionnement. Utiliser le niveau 2 ou 3.
    it: Il livello 1 serve solo al predimensionamento. Usare il livello 2 o 3.

- id: sia262.span_ratio
  title: {en: Ratio of the spans for level 2, de: Spannweitenverhältnis für Näherungsstufe 2, fr: Rapport des portées pour le niveau 2, it: Rapporto delle luci per il livello 2}
  clause: SIA 262 4.3.6.4.2
  when: {level: 2, slab: [flat, raft]}
  requires: max(l_x / l_y, l_y / l_x) <= 2
  otherwise: open
  guards: sia262.punching
  hint: {en: Use level 3., de: Näherungsstufe 3 verwenden., fr: Utiliser le niveau 3., it: Usare il livello 3.}

- id: sia262.wall_corner_level
  title: {en: Level of approximation at a wall corner, de: Näherungsstufe bei einer Wandecke, fr: Niveau d'approximation à un angle de mur, it: Livello di approssimazione a un angolo di parete}
  when: {support: wall_corner}
  requires: level in ("3", "4")
  otherwise: open
  guards: sia262.punching
  hint: *wall_corner

- symbol: m_sd_inherited
  title: {en: The strip moments may belong to a lighter load case, de: Die Stützstreifenmomente können zu einem leichteren Lastfall gehören, fr: Les moments de bande peuvent appartenir à un cas plus léger, it: I momenti di striscia possono appartenere a un caso più leggero}
  type: flag
  default: no
  outgrown: {facts: [m_sd_east, m_sd_west, m_sd_north, m_sd_south], by: V_d}

- id: sia262.moments_of_the_case
  title:
    en: Strip moments of this load case
    de: Stützstreifenmomente dieses Lastfalls
    fr: Moments des bandes d'appui de ce cas de charge
    it: Momenti delle strisce d'appoggio di questo caso di carico
  source: Lips and Kenel, 2.2
  when: {level: 3, m_sd_inherited: yes}
  requires: no
  otherwise: open
  guards: sia262.punching
  hint:
    en: This case raises V_d but shares its m_sd with a lighter one. Give m_sd for each case, or confirm that they are an envelope.
    de: Dieser Lastfall erhöht V_d, teilt aber m_sd mit einem leichteren. m_sd je Lastfall angeben, oder bestätigen, dass es Grenzwerte sind.
    fr: Ce cas augmente V_d mais partage m_sd avec un cas plus léger. Donner m_sd par cas, ou confirmer qu'il s'agit d'une enveloppe.
    it: Questo caso aumenta V_d ma condivide m_sd con uno più leggero. Indicare m_sd per ogni caso, o confermare che si tratta di un inviluppo.

- id: sia262.level_4
  title:
    en: Use of level 4
    de: Verwendung der Näherungsstufe 4
    fr: Emploi du niveau d'approximation 4
    it: Impiego del livello di approssimazione 4
  clause: fib Model Code 2010
  when: {level: 4}
  requires: no
  otherwise: warn
  hint:
    en: Level 4 is not part of SIA 262.
    de: Näherungsstufe 4 ist nicht Teil der SIA 262.
    fr: Le niveau 4 ne fait pas partie de la SIA 262.
    it: Il livello 4 non fa parte della SIA 262.

- id: sia262.strip_bending_<i>
  for: directions
  title:
    en: Bending of the support strip in <i>
    de: Biegung des Stützstreifens in <i>
    fr: Flexion de la bande d'appui en <i>
    it: Flessione della striscia d'appoggio in <i>
  clause: SIA 262 4.3.6 (59)
  source: Lips and Kenel, 2.6
  evidence: interpreted
  when: {level: [2, 3]}
  requires: given(redistribution) and redistribution == "verified" or m_sd_<i>_d <= m_Rd_<i>
  otherwise: open
  asks: redistribution
  hint:
    en: Add bending bars, or verify the redistribution.
    de: Biegebewehrung verstärken oder die Umlagerung nachweisen.
    fr: Renforcer l'armature de flexion ou vérifier la redistribution.
    it: Rinforzare l'armatura a flessione o verificare la ridistribuzione.

- id: sia262.eccentricity_in_m_sd
  title:
    en: Eccentricity in m_sd at an edge or corner
    de: Exzentrizität in m_sd bei Rand- und Eckstützen
    fr: Excentricité dans m_sd au bord ou à l'angle
    it: Eccentricità in m_sd al bordo o all'angolo
  clause: SIA 262 4.3.6.4.7
  source: Lips and Kenel, eq. 62
  when: {level: 2, m_sd_eccentricity: no}
  requires: position == "interior"
  otherwise: warn
  hint:
    en: At an edge or corner the eccentricity belongs in m_sd.
    de: Bei Rand- und Eckstützen gehört die Exzentrizität in m_sd.
    fr: Au bord ou à l'angle, l'excentricité doit entrer dans m_sd.
    it: Al bordo o all'angolo l'eccentricità deve entrare in m_sd.

- id: sia262.input.load_rotation
  when: {level: 4}
  requires: rises_from_zero(load_rotation)
  otherwise: error
  asks: load_rotation
  hint:
    en: The table must start at 0 kN, with rising forces and no falling rotation. Add the first row, or sort the rows.
    de: Die Tabelle muss bei 0 kN beginnen, mit steigenden Kräften und nicht fallender Rotation. Die erste Zeile ergänzen oder die Zeilen sortieren.
    fr: Le tableau doit partir de 0 kN, avec des forces croissantes et une rotation qui ne diminue pas. Ajouter la première ligne, ou trier les lignes.
    it: La tabella deve iniziare a 0 kN, con forze crescenti e rotazione non decrescente. Aggiungere la prima riga, o ordinare le righe.
