# The eight cases are two views (action, self-stress), bonded or not, with or without normal force. The normal force
# counts as far as n_d gives it: 0 gives eq. 83–94, and -p_d in the self-stress view gives eq. 74–76 and 80–82.
- section: {group: prestress}

- fact: prestress
  title: {en: Prestress is treated as, de: Vorspannung betrachtet als, fr: Précontrainte considérée comme, it: Precompressione considerata come}
  help:
    en: Or leave it out, and give m_Rd and m_Dd for both directions.
    de: Oder weglassen und m_Rd und m_Dd für beide Richtungen angeben.
    fr: Ou l'omettre et donner m_Rd et m_Dd pour les deux directions.
    it: Oppure ometterla e indicare m_Rd e m_Dd per entrambe le direzioni.
  choices: [none, action, self_stress]
  default: none

- fact: bonded
  title: {en: The tendons are bonded, de: Spannglieder im Verbund, fr: Câbles adhérents, it: Cavi aderenti}
  type: flag

- fact: tendon_steel
  title: {en: Prestressing steel, de: Spannstahl, fr: Acier de précontrainte, it: Acciaio da precompressione}
  choices: [Y1770, Y1860]

- fact: a_p_<i>
  for: directions
  title: {en: Area of the tendons in <i>, de: Querschnittsfläche des Spannstahls in <i>, fr: Section des câbles en <i>, it: Area dei cavi in <i>}
  unit: mm2/m
  range: [0 mm2/m, 20000 mm2/m]

- fact: d_p_<i>
  for: directions
  title: {en: Effective depth of the tendons in <i>, de: Statische Höhe des Spannstahls in <i>, fr: Hauteur statique des câbles en <i>, it: Altezza statica dei cavi in <i>}
  unit: mm
  range: [20 mm, 5 m]

- fact: p_d_<i>
  for: directions
  title: {en: Prestressing force in <i>, de: Spannkraft in <i>, fr: Force de précontrainte en <i>, it: Forza di precompressione in <i>}
  help:
    en: After all losses. 0 kN/m for a direction without tendons.
    de: Nach allen Verlusten. 0 kN/m für eine Richtung ohne Spannglieder.
    fr: Après toutes les pertes. 0 kN/m pour une direction sans câbles.
    it: Dopo tutte le perdite. 0 kN/m per una direzione senza cavi.
  unit: kN/m
  range: [0 kN/m, 30000 kN/m]

- fact: n_d_<i>
  for: directions
  title: {en: Normal force at this support in <i>, de: Plattennormalkraft beim Auflager in <i>, fr: Effort normal à cet appui en <i>, it: Forza normale a questo appoggio in <i>}
  help:
    en: Negative in compression, and only as far as it really acts here.
    de: Druck negativ, und nur so weit sie hier tatsächlich wirkt.
    fr: Négatif en compression, et seulement dans la mesure où il agit réellement ici.
    it: Negativa in compressione, e solo nella misura in cui agisce davvero qui.
  unit: kN/m
  range: [-30000 kN/m, 30000 kN/m]
  default: 0 kN/m

- fact: m_Dd_<i>
  for: directions
  title: {en: Decompression moment in <i>, de: Dekompressionsmoment in <i>, fr: Moment de décompression en <i>, it: Momento di decompressione in <i>}
  unit: kNm/m
  range: [-10000 kNm/m, 10000 kNm/m]
  default: 0 kNm/m
  safe: lower

- section: {clause: SIA 262 4.3.6.4.3, source: "Lips and Kenel, eq. 71–94", evidence: published}

- id: sia262.prestressed
  title: {en: The slab is prestressed, de: Die Platte ist vorgespannt, fr: La dalle est précontrainte, it: La soletta è precompressa}
  defines: prestressed
  formula: given(m_Dd_x) or given(m_Dd_y) or prestress != "none"

- id: sia262.has_tendons
  title: {en: The slab has tendons, de: Die Platte hat Spannglieder, fr: La dalle a des câbles, it: La soletta ha dei cavi}
  evidence: interpreted
  when: {check: punching}
  defines: has_tendons
  formula: >
    prestress != "none" and (tendons_x or tendons_y) or given(m_Dd_x) and m_Dd_x > 0 or given(m_Dd_y) and m_Dd_y > 0

- id: sia262.f_pd
  title: {en: Design yield strength of the tendons, de: Bemessungswert der Fliessgrenze des Spannstahls, fr: Limite d'écoulement de calcul de l'acier de précontrainte, it: Limite di snervamento di calcolo dell'acciaio da precompressione}
  clause: SIA 262
  source: Lips and Kenel, 2.11; Übung 1
  defines: f_pd
  unit: N/mm2
  range: [500 MPa, 1800 MPa]
  safe: lower
  by: tendon_steel
  table: {Y1770: 1320 * MPa, Y1860: 1390 * MPa}

- section:
    clause: SIA 262 4.3.6.4.3
    source: Lips and Kenel, eq. 71–94
    evidence: published
    when: {check: punching, prestress: [action, self_stress]}

- id: sia262.tendons_<i>
  for: directions
  title: {en: Tendons run in <i>, de: Spannglieder verlaufen in <i>, fr: Des câbles courent en <i>, it: Vi sono cavi in <i>}
  defines: tendons_<i>
  formula: p_d_<i> > 0

- id: sia262.p_reserve_<i>
  for: directions
  title: {en: Force that the tendons in <i> can add, de: Spannungsreserve der Spannglieder in <i>, fr: Réserve de force des câbles en <i>, it: Riserva di forza dei cavi in <i>}
  defines: p_reserve_<i>
  unit: kN/m
  safe: lower
  formula: a_p_<i> * f_pd - p_d_<i> if tendons_<i> and bonded else 0

- id: sia262.x_pl_<i>
  for: directions
  title: {en: Depth of the compression block in <i>, de: Höhe des Druckblocks in <i>, fr: Hauteur du bloc comprimé en <i>, it: Altezza del blocco compresso in <i>}
  defines: x_pl_<i>
  unit: mm
  formula: (a_s_<i> * f_sd + p_reserve_<i> - n_d_<i>) / f_cd

- id: sia262.m_Rd_<i>_prestressed
  for: directions
  replaces: sia262.m_Rd_<i>
  formula: >
    a_s_<i> * f_sd * (d_<i> - h / 2)
    + ((p_reserve_<i> + (p_d_<i> if prestress == "self_stress" else 0)) * (d_p_<i> - h / 2) if tendons_<i> else 0)
    + x_pl_<i> * f_cd * (h / 2 - x_pl_<i> / 2)
  valid: 0 < x_pl_<i> < (min(d_<i>, d_p_<i>) if tendons_<i> else d_<i>)
  hint:
    en: The compression block does not lie between the compressed face and the reinforcement.
    de: Der Druckblock liegt nicht zwischen der Druckseite und der Bewehrung.
    fr: Le bloc comprimé ne se trouve pas entre la face comprimée et l'armature.
    it: Il blocco compresso non si trova tra la faccia compressa e l'armatura.

- id: sia262.m_Dd_<i>
  for: directions
  defines: m_Dd_<i>
  formula: >
    (p_d_<i> * (d_p_<i> - h / 2) if prestress == "self_stress" and tendons_<i> else 0) + -n_d_<i> * (h / 2 - d_<i> / 3)

- section: {evidence: interpreted, when: {check: punching}}

- id: sia262.tension_<i>
  for: directions
  title:
    en: Tensile normal force in <i>
    de: Zugnormalkraft in <i>
    fr: Effort normal de traction en <i>
    it: Forza normale di trazione in <i>
  clause: SIA 262 4.3.6.4.3
  source: Lips and Kenel, 2.11
  when: {prestress: none, n_d_<i>: given}
  requires: n_d_<i> <= 0 or given(m_Dd_<i>) and abs(m_Dd_<i>) > 0
  otherwise: open
  guards: sia262.punching
  asks: prestress
  hint:
    en: A normal force counts only with prestress. Without tendons, treat prestress as an action and give its force as 0 kN/m.
    de: Eine Normalkraft zählt nur mit Vorspannung. Ohne Spannglieder die Vorspannung als Einwirkung betrachten und die Spannkraft mit 0 kN/m angeben.
    fr: Un effort normal ne compte qu'avec une précontrainte. Sans câbles, la considérer comme une action et donner une force de 0 kN/m.
    it: Una forza normale conta solo con la precompressione. Senza cavi, considerarla come azione e indicare una forza di 0 kN/m.

- id: sia262.input.decompression_<i>
  for: directions
  when: {prestressed: yes}
  requires: m_Dd_<i> < m_Rd_<i>
  otherwise: error
  asks: [m_Dd_<i>, p_d_<i>, n_d_<i>]
  hint:
    en: The decompression moment is not less than the bending resistance m_Rd_<i>. Give the resistance of the prestressed strip.
    de: Das Dekompressionsmoment ist nicht kleiner als der Biegewiderstand m_Rd_<i>. Den Widerstand des vorgespannten Streifens angeben.
    fr: Le moment de décompression n'est pas inférieur à la résistance à la flexion m_Rd_<i>. Donner la résistance de la bande précontrainte.
    it: Il momento di decompressione non è minore della resistenza a flessione m_Rd_<i>. Indicare la resistenza della striscia precompressa.

- id: sia262.input.tendon_depth_<i>
  for: directions
  when: {prestress: [action, self_stress], d_p_<i>: given}
  requires: d_p_<i> < h
  otherwise: error
  asks: d_p_<i>
  hint:
    en: The tendons lie outside the slab. Measure their depth from the compressed face.
    de: Die Spannglieder liegen ausserhalb der Platte. Ihre statische Höhe ab der Druckseite messen.
    fr: Les câbles se trouvent hors de la dalle. Mesurer leur hauteur statique depuis la face comprimée.
    it: I cavi si trovano fuori dalla soletta. Misurarne l'altezza statica dalla faccia compressa.

- id: sia262.input.tendon_force_<i>
  for: directions
  when: {prestress: [action, self_stress], a_p_<i>: given}
  requires: p_d_<i> <= a_p_<i> * f_pd
  otherwise: error
  asks: p_d_<i>
  hint:
    en: The force is more than the tendons can carry. Check p_d_<i> and a_p_<i>.
    de: Die Spannkraft ist grösser, als die Spannglieder tragen können. p_d_<i> und a_p_<i> prüfen.
    fr: La force dépasse ce que les câbles peuvent reprendre. Vérifier p_d_<i> et a_p_<i>.
    it: La forza supera quanto i cavi possono sopportare. Controllare p_d_<i> e a_p_<i>.

- id: sia262.input.tendon_cover_<i>
  for: directions
  when: {prestress: [action, self_stress], d_p_<i>: given, c_tendon: given}
  requires: d_p_<i> <= h - c_tendon or d_p_<i> >= h
  otherwise: error
  asks: [d_p_<i>, c_tendon]
  hint:
    en: The depth of the tendons and their cover together exceed the thickness h. Correct one of the three.
    de: Statische Höhe und Überdeckung der Spannglieder sind zusammen grösser als die Dicke h. Einen der drei Werte korrigieren.
    fr: La hauteur statique et l'enrobage des câbles dépassent ensemble l'épaisseur h. Corriger l'une des trois valeurs.
    it: Altezza statica e copriferro dei cavi superano insieme lo spessore h. Correggere uno dei tre valori.

- section: {clause: SIA 262 4.3.6.4.3, source: statics, evidence: interpreted, when: {check: punching, prestress: given}}

- id: sia262.decompression_denied
  title:
    en: Decompression moment of a slab without prestress
    de: Dekompressionsmoment einer Platte ohne Vorspannung
    fr: Moment de décompression d'une dalle sans précontrainte
    it: Momento di decompressione di una soletta senza precompressione
  when: {prestress: none, has_tendons: yes}
  requires: no
  cautious: {m_Dd_x: "min(m_Dd_x, 0)", m_Dd_y: "min(m_Dd_y, 0)"}
  otherwise: open
  asks: [prestress, m_Dd_x, m_Dd_y]
  hint:
    en: The slab is said to have no prestress, but the pass needs a decompression moment. Remove one of the two; either may come from the defaults.
    de: Die Platte ist als nicht vorgespannt angegeben, doch der Nachweis braucht ein Dekompressionsmoment. Eine der beiden Angaben entfernen; jede kann aus den Vorgaben stammen.
    fr: La dalle est dite sans précontrainte, mais la vérification exige un moment de décompression. Supprimer l'une des deux données ; chacune peut venir des valeurs par défaut.
    it: La soletta è indicata senza precompressione, ma la verifica richiede un momento di decompressione. Togliere uno dei due dati; ciascuno può venire dai valori predefiniti.
