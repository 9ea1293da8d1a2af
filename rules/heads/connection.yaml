# The head and the columns: the bearing plate under it, and a load from the column above.
- section: {group: steel_head}

- fact: head_welded
  title: {en: The head is welded to a steel column, de: Der Pilz ist an eine Stahlstütze geschweisst, fr: Le champignon est soudé à une colonne en acier, it: Il fungo è saldato a un pilastro in acciaio}
  type: flag
  default: no

- fact: head_plate
  title: {en: Thickness of the bearing plate, de: Dicke der Kraftverteilplatte, fr: Épaisseur de la plaque de répartition, it: Spessore della piastra di ripartizione}
  help:
    en: Under the webs, with a quarter of the column's area. 0 mm if there is none.
    de: Unter den Stegen, mit einem Viertel der Stützenfläche. 0 mm, wenn keine vorhanden ist.
    fr: Sous les âmes, avec un quart de la section de la colonne. 0 mm s'il n'y en a pas.
    it: Sotto le anime, con un quarto della sezione del pilastro. 0 mm se non c'è.
  unit: mm
  range: [0 mm, 400 mm]

- fact: f_cd_column
  title: {en: Design strength of the concrete under the webs, de: Bemessungswert der Betonfestigkeit unter den Pilzstegen, fr: Résistance de calcul du béton sous les âmes, it: Resistenza di calcolo del calcestruzzo sotto le anime}
  help:
    en: That of the slab unless given.
    de: Jener der Platte, wenn nicht angegeben.
    fr: Celle de la dalle si elle n'est pas donnée.
    it: Quella della soletta se non è indicata.
  unit: N/mm2
  range: [3 MPa, 150 MPa]
  safe: lower

- fact: head_column_load
  title: {en: Path of the load from the column above, de: Durchleitung der Last der oberen Stütze, fr: Cheminement de la charge de la colonne supérieure, it: Percorso del carico del pilastro superiore}
  help:
    en: "'none' without a column above, 'separate' if its load passes the head by, 'through' if it stresses the webs."
    de: "'none' ohne obere Stütze, 'separate' bei vom Pilz unabhängiger Durchleitung, 'through', wenn sie die Stege beansprucht."
    fr: "'none' sans colonne supérieure, 'separate' si sa charge évite le champignon, 'through' si elle sollicite les âmes."
    it: "'none' senza pilastro superiore, 'separate' se il suo carico evita il fungo, 'through' se sollecita le anime."
  choices: [none, separate, through]
  declaration: true

- fact: head_sigma_<i>
  for: [{i: x}, {i: y}, {i: z}]
  title: {en: Normal stress in the webs in <i>, de: Normalspannung in den Stegen in <i>, fr: Contrainte normale dans les âmes en <i>, it: Tensione normale nelle anime in <i>}
  help:
    en: The design stress at the worst point, with the column's load. Tension is positive, and z is vertical.
    de: Bemessungswert an der ungünstigsten Stelle, mit der Stützenlast. Zug ist positiv, z vertikal.
    fr: Valeur de calcul au point le plus défavorable, avec la charge de la colonne. La traction est positive, z est vertical.
    it: Valore di calcolo nel punto più sfavorevole, con il carico del pilastro. La trazione è positiva, z è verticale.
  unit: N/mm2
  range: [-2000 MPa, 2000 MPa]

- fact: head_tau_<ij>
  for: [{ij: xy}, {ij: xz}, {ij: yz}]
  title: {en: Shear stress <ij> in the webs, de: Schubspannung <ij> in den Stegen, fr: Contrainte de cisaillement <ij> dans les âmes, it: Tensione di taglio <ij> nelle anime}
  unit: N/mm2
  range: [-2000 MPa, 2000 MPa]

- section:
    clause: Gemperle 7
    source: Gemperle, 7
    evidence: published
    when: {check: punching, steel_head: yes, head_cast_in: yes}

- id: heads.head_on_plate
  title: {en: The bearing plate is to be checked, de: Die Kraftverteilplatte ist zu prüfen, fr: La plaque de répartition est à vérifier, it: La piastra di ripartizione va verificata}
  defines: head_on_plate
  formula: given(head_plate) or head_by_model and not head_welded

- id: heads.f_cd_column
  evidence: interpreted
  defines: f_cd_column
  formula: f_cd
  assumes:
    en: The concrete under the head's webs is as strong as that of the slab.
    de: Der Beton unter den Pilzstegen ist so fest wie jener der Platte.
    fr: Le béton sous les âmes du champignon est aussi résistant que celui de la dalle.
    it: Il calcestruzzo sotto le anime del fungo è resistente quanto quello della soletta.

- id: heads.head_plate_min
  title: {en: Least thickness of the bearing plate, de: Erforderliche Dicke der Kraftverteilplatte, fr: Épaisseur minimale de la plaque de répartition, it: Spessore minimo della piastra di ripartizione}
  defines: head_plate_min
  unit: mm
  safe: higher
  formula: >
    (2 if head_type in ("half", "quarter") else 1)
    * max(2 * V_Rd_head / (3 * D_s * head_web * f_cd_column) - 1, 0) * head_web / 2

- id: heads.plate
  title: {en: Thickness of the bearing plate, de: Dicke der Kraftverteilplatte, fr: Épaisseur de la plaque de répartition, it: Spessore della piastra di ripartizione}
  when: {head_on_plate: yes}
  requires: head_plate >= head_plate_min

- section:
    clause: Lips and Kenel 5.4
    source: Lips and Kenel, eq. 104
    evidence: published
    when: {check: punching, steel_head: yes, head_cast_in: yes}

# A steel core that carries the load past the head strains the webs that are welded to it.
- id: heads.head_stressed
  title: {en: A column load passes through the webs, de: Eine Stützenlast geht durch die Pilzstege, fr: Une charge de colonne traverse les âmes, it: Un carico del pilastro attraversa le anime}
  defines: head_stressed
  formula: >
    given(head_sigma_z) or given(head_column_load)
    and (head_column_load == "through" or head_column_load == "separate" and given(head_welded) and head_welded)

- id: heads.column_load
  title:
    en: Column load through the head
    de: Durchleitung von Stützenlast durch den Pilz
    fr: Passage d'une charge de colonne par le champignon
    it: Passaggio del carico del pilastro attraverso il fungo
  source: Lips and Kenel, 5.4
  when: {head_stressed: no}
  requires: given(head_column_load) and head_column_load != "through"
  otherwise: open
  asks: head_column_load
  hint:
    en: A load from the column above uses up the strength of the webs. Say where it goes.
    de: Eine Last der oberen Stütze zehrt an der Festigkeit der Stege. Angeben, wie sie durchgeleitet wird.
    fr: Une charge de la colonne supérieure entame la résistance des âmes. Indiquer son cheminement.
    it: Un carico del pilastro superiore consuma la resistenza delle anime. Indicarne il percorso.

- id: heads.sigma_v
  title: {en: Von Mises stress in the webs, de: Vergleichsspannung in den Pilzstegen, fr: Contrainte de von Mises dans les âmes, it: Tensione di von Mises nelle anime}
  defines: sigma_v
  unit: N/mm2
  safe: higher
  formula: >
    sqrt(((head_sigma_x - head_sigma_y) ** 2 + (head_sigma_y - head_sigma_z) ** 2 + (head_sigma_z - head_sigma_x) ** 2) / 2
    + 3 * (head_tau_xy ** 2 + head_tau_xz ** 2 + head_tau_yz ** 2))

# The source writes f_y. The stresses are design values, so the limit is the design strength.
- id: heads.von_mises
  title: {en: Stress in the webs with the column's load, de: Vergleichsspannung mit der Last der oberen Stütze, fr: Contrainte dans les âmes avec la charge de la colonne, it: Tensione nelle anime con il carico del pilastro}
  evidence: interpreted
  when: {head_stressed: yes}
  requires: sigma_v <= f_yd
  guards: [sia262.punching, heads.resistance]
