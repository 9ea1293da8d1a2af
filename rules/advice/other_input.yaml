# The other program was given another position. Of a slip's tries, the one that fits best is named.
- slip: advice.other_edition
  title: {en: Another edition of the code, de: Andere Ausgabe der Norm, fr: Autre édition de la norme, it: Altra edizione della norma}
  other: edition

- slip: advice.other_concrete
  title: {en: Another concrete class, de: Andere Festigkeitsklasse, fr: Autre classe de béton, it: Altra classe di calcestruzzo}
  when: {concrete: given, f_ck: missing}
  other: concrete

- slip: advice.other_thickness
  title: {en: Another thickness, de: Andere Plattenstärke, fr: Autre épaisseur, it: Altro spessore}
  when: {h: given}
  tries: {n: -50 to 50 by 10}
  set: {h: h + n * mm}

- section: {when: {check: punching}}

- slip: advice.other_aggregate
  title: {en: Another aggregate size, de: Anderes Grösstkorn, fr: Autre diamètre du granulat, it: Altro diametro dell'aggregato}
  when: {D_max: given, k_g: missing}
  tries: {n: [8, 16, 22]}
  set: {D_max: n * mm}

- slip: advice.other_<face>_cover
  for: &faces [{face: top, slab: flat, also: flat}, {face: bottom, slab: raft, also: footing}]
  title: {en: Another cover, de: Andere Überdeckung, fr: Autre enrobage, it: Altro copriferro}
  when: {slab: [<slab>, <also>], c_<face>: given}
  tries: {n: -20 to 20 by 5}
  only: c_<face> + n * mm >= 15 * mm
  set: {c_<face>: c_<face> + n * mm}

# Diameters go by 2 mm up to 22 mm, and then by 4 mm. `layer` is 1 for x, 2 for y, and 0 for both.
- slip: advice.other_<face>_bars
  for: *faces
  title: {en: Another bar diameter, de: Anderer Stabdurchmesser, fr: Autre diamètre des barres, it: Altro diametro delle barre}
  when: &bars {slab: [<slab>, <also>], <face>_x: given, <face>_y: given}
  tries: {layer: [0, 1, 2], n: [-1, 1]}
  set:
    <face>_x: {diameter: "phi_x + (0 if layer == 2 else n) * (4 if phi_x + n * mm > 22 * mm else 2) * mm", spacing: s_x}
    <face>_y: {diameter: "phi_y + (0 if layer == 1 else n) * (4 if phi_y + n * mm > 22 * mm else 2) * mm", spacing: s_y}

- slip: advice.other_<face>_spacing
  for: *faces
  title: {en: Another bar spacing, de: Andere Teilung, fr: Autre espacement des barres, it: Altro passo delle barre}
  when: *bars
  tries: {layer: [0, 1, 2], n: [100, 125, 150, 200, 250]}
  let: {was: s_y if layer == 2 else s_x}
  only: n * mm <= 1.5 * was and was <= 1.5 * n * mm
  set:
    <face>_x: {diameter: phi_x, spacing: s_x if layer == 2 else n * mm}
    <face>_y: {diameter: phi_y, spacing: s_y if layer == 1 else n * mm}

- slip: advice.other_column
  title: &size {en: Another size of the support, de: Andere Stützenabmessung, fr: Autre dimension de l'appui, it: Altra dimensione dell'appoggio}
  when: {a_x: given, a_y: given, support: [rectangle, oval], rails: missing}
  tries: {side: [0, 1, 2], n: [-100, -50, 50, 100]}
  only: min(a_x, a_y) + n * mm >= 100 * mm
  set: {a_x: a_x + (0 if side == 2 else n) * mm, a_y: a_y + (0 if side == 1 else n) * mm}

- slip: advice.other_round_column
  title: *size
  when: {support: circle, rails: missing}
  tries: {n: [-100, -50, 50, 100]}
  only: diameter + n * mm >= 100 * mm
  set: {diameter: diameter + n * mm}

- slip: advice.other_studs
  title: {en: Another diameter of the shear reinforcement, de: Anderer Durchmesser der Durchstanzbewehrung, fr: Autre diamètre de l'armature de poinçonnement, it: Altro diametro dell'armatura a punzonamento}
  when: {reinforced: yes, phi_sw: given}
  tries: {n: [8, 10, 12, 14, 16, 18, 20, 25]}
  only: abs(n * mm - phi_sw) <= 0.25 * phi_sw
  set: {phi_sw: n * mm}

- slip: advice.other_rows
  title: {en: Another number of rows of studs, de: Andere Anzahl Anker je Leiste, fr: Autre nombre de rangées de goujons, it: Altro numero di file di pioli}
  when: {shear_reinforcement: studs, n_rows: given, rails: missing}
  tries: {n: [-1, 1]}
  only: n_rows + n >= 2
  set: {n_rows: n_rows + n}

- slip: advice.<face>_bars_swapped
  for: *faces
  title: {en: The bars in x and y are swapped, de: Die Bewehrungen in x und y sind vertauscht, fr: Les barres en x et y sont interverties, it: Le barre in x e y sono scambiate}
  when: *bars
  set: {<face>_x: {diameter: phi_y, spacing: s_y}, <face>_y: {diameter: phi_x, spacing: s_x}}

- slip: advice.layers_swapped
  title: {en: The outer and the inner layer are swapped, de: Äussere und innere Lage sind vertauscht, fr: Les nappes extérieure et intérieure sont interverties, it: Gli strati esterno e interno sono scambiati}
  other: outer_layer

- slip: advice.sizes_swapped
  title: {en: The support's sizes in x and y are swapped, de: Die Stützenabmessungen in x und y sind vertauscht, fr: Les dimensions de l'appui en x et y sont interverties, it: Le dimensioni dell'appoggio in x e y sono scambiate}
  when: {a_x: given, a_y: given, rails: missing}
  set: {a_x: a_y, a_y: a_x}

- slip: advice.spans_swapped
  title: {en: The spans in x and y are swapped, de: Die Spannweiten in x und y sind vertauscht, fr: Les portées en x et y sont interverties, it: Le luci in x e y sono scambiate}
  when: {l_x: given, l_y: given}
  set: {l_x: l_y, l_y: l_x}

- slip: advice.moments_swapped
  title: {en: The moments about x and y are swapped, de: Die Momente um x und y sind vertauscht, fr: Les moments autour de x et y sont intervertis, it: I momenti attorno a x e y sono scambiati}
  when: {M_xd: given, M_yd: given}
  set: {M_xd: M_yd, M_yd: M_xd}

- slip: advice.moment_reversed
  title: {en: A moment has the other sign, de: Ein Moment hat das andere Vorzeichen, fr: Un moment a le signe opposé, it: Un momento ha il segno opposto}
  when: {M_xd: given, M_yd: given, quadrant: missing}
  tries: {about_x: [1, -1], about_y: [1, -1]}
  set: {M_xd: about_x * M_xd, M_yd: about_y * M_yd}
