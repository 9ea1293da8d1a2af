# Half, quarter and three-quarter heads. A web that runs towards an edge has no partner, so the slab takes its moment.
- section: {group: steel_head}

- fact: M_Rd_head
  title: {en: Moment resistance of the head, de: Biegekapazität des Pilzes, fr: Résistance du champignon au moment, it: Resistenza del fungo al momento}
  help:
    en: From its maker. For a full head, the column moment that it takes with V_d; for any other, M_Rd,Pilz of the web across the edge.
    de: Vom Hersteller. Beim Vollpilz das Stützenmoment, das er bei V_d aufnimmt; sonst M_Rd,Pilz des Stegs senkrecht zum Rand.
    fr: Selon le fabricant. Pour un champignon entier, le moment de colonne repris avec V_d ; sinon M_Rd,Pilz de l'âme perpendiculaire au bord.
    it: Dal produttore. Per un fungo intero, il momento del pilastro ripreso con V_d; altrimenti M_Rd,Pilz dell'anima perpendicolare al bordo.
  unit: kNm
  range: [0.1 kNm, 10 MNm]
  safe: lower

- fact: head_lever
  title: {en: Lever arm of the web across the edge, de: Hebelarm des Stegs senkrecht zum Rand, fr: Bras de levier de l'âme perpendiculaire au bord, it: Braccio dell'anima perpendicolare al bordo}
  help:
    en: e, from midway between the support's face and the crossing of the webs to the section at the edge profile.
    de: e, von der Mitte zwischen Stützenrand und Stegkreuzung bis zum Schnitt beim Randprofil.
    fr: e, du milieu entre le nu de l'appui et le croisement des âmes à la section au profilé de bord.
    it: e, dal punto medio tra il filo dell'appoggio e l'incrocio delle anime alla sezione presso il profilo di bordo.
  unit: mm
  range: [20 mm, 2 m]
  safe: higher

- fact: head_overhang
  title: {en: Overhang of the head beyond the web along the edge, de: Überstand des Pilzes über den randparallelen Steg, fr: Débord du champignon au-delà de l'âme parallèle au bord, it: Sbalzo del fungo oltre l'anima parallela al bordo}
  help:
    en: Ü, from the web's axis to the end of the edge profile. Less is safer.
    de: Ü, von der Stegachse bis zum Ende des Randprofils. Weniger ist sicherer.
    fr: Ü, de l'axe de l'âme au bout du profilé de bord. Une valeur plus faible est plus sûre.
    it: Ü, dall'asse dell'anima all'estremità del profilo di bordo. Un valore minore è più sicuro.
  unit: mm
  range: [0 mm, 2 m]

- section: {clause: Gemperle 2.2, source: "Gemperle, 2.2", evidence: published}

- id: heads.b_c_partial
  title: {en: Width of concrete that acts with a web along the edge, de: Mitwirkende Betonbreite beim randparallelen Steg, fr: Largeur collaborante pour une âme parallèle au bord, it: Larghezza collaborante per un'anima parallela al bordo}
  evidence: interpreted
  defines: b_c_partial
  unit: mm
  safe: lower
  formula: min(max(2 * head_overhang - head_web, 0), b_c)

- id: heads.head_strip
  title: {en: Width of slab that takes the web's moment, de: Mitwirkende Plattenbreite für das Stegmoment, fr: Largeur de dalle qui reprend le moment de l'âme, it: Larghezza di soletta che riprende il momento dell'anima}
  evidence: interpreted
  defines: head_strip
  unit: mm
  range: [20 mm, 4 m]
  safe: lower
  formula: head_span if head_type == "half" else head_span / 2

- id: heads.phi_counter_<i>
  for: directions
  title: {en: Diameter of the bars in <i> at the compressed face, de: Durchmesser der Stäbe in <i> auf der Druckseite, fr: Diamètre des barres en <i> de la face comprimée, it: Diametro delle barre in <i> della faccia compressa}
  defines: phi_counter_<i>
  unit: mm
  range: [4 mm, 60 mm]
  formula: bar_diameter(bottom_<i> if slab == "flat" else top_<i>)

- id: heads.a_s_counter_<i>
  for: directions
  title: {en: Area of the bars in <i> at the compressed face, de: Querschnittsfläche der Stäbe in <i> auf der Druckseite, fr: Section des barres en <i> de la face comprimée, it: Area delle barre in <i> della faccia compressa}
  defines: a_s_counter_<i>
  unit: mm2/m
  range: [20 mm2/m, 50000 mm2/m]
  safe: lower
  formula: pi * phi_counter_<i> ** 2 / (4 * bar_spacing(bottom_<i> if slab == "flat" else top_<i>))

- id: heads.M_Rd_slab_<i>
  for: directions
  title: {en: Moment that the slab can take from the web in <i>, de: Biegewiderstand der Decke vor dem Steg in <i>, fr: Moment que la dalle peut reprendre de l'âme en <i>, it: Momento che la soletta può riprendere dall'anima in <i>}
  defines: M_Rd_slab_<i>
  unit: kNm
  safe: lower
  formula: >
    head_strip * a_s_counter_<i> * f_sd * (h - (c_bottom if slab == "flat" else c_top)
    - (0 if outer_layer == "<i>" else phi_counter_<j>) - phi_counter_<i> / 2 - a_s_counter_<i> * f_sd / (2 * f_cd))

- id: heads.V_Rd_n_web
  title: {en: Resistance of the web across the edge to shear with its moment, de: Querkraftwiderstand der Restfläche des Stegs senkrecht zum Rand, fr: Résistance de l'âme perpendiculaire au bord à l'effort tranchant avec son moment, it: Resistenza dell'anima perpendicolare al bordo al taglio con il suo momento}
  evidence: interpreted
  defines: V_Rd_n_web
  unit: kN
  safe: lower
  formula: head_web * f_yd * head_height ** 2 / (k_web * head_lever + sqrt((k_web * head_lever) ** 2 + 3 * head_height ** 2))

- id: heads.V_Rd_n
  title: {en: Resistance of a web across the edge, de: Widerstand eines Stegs senkrecht zum Rand, fr: Résistance d'une âme perpendiculaire au bord, it: Resistenza di un'anima perpendicolare al bordo}
  defines: V_Rd_n
  unit: kN
  safe: lower
  formula: >
    min(M_Rd_head / head_lever,
      ((M_Rd_slab_x if head_partial_x else M_Rd_slab_y) if head_type == "half" else min(M_Rd_slab_x, M_Rd_slab_y)) / head_lever,
      V_Rd_n_web, V_Rd_max)

- id: heads.V_Rd_head_partial
  clause: SIA 262 4.3.6.6.1
  source: Gemperle, 2–6
  when: {check: punching, steel_head: yes, head_by_model: yes, head_type: [half, quarter, three_quarter]}
  defines: V_Rd_head
  by: head_type
  table:
    half: 2 * V_Rd_web + V_Rd_n
    quarter: 2 * V_Rd_n
    three_quarter: min((4 * V_Rd_web + 2 * V_Rd_n) / 2, 4 * V_Rd_web)
