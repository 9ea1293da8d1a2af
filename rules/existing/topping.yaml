# A bonded topping makes a thicker slab whose tension bars are those of the topping. The old bars are not counted.
- section: {group: existing}

- fact: h_topping
  title: {en: Thickness of the topping, de: Dicke des Aufbetons, fr: Épaisseur du surbéton, it: Spessore del sovragetto}
  help:
    en: On top of h, which stays the thickness of the old slab.
    de: Zusätzlich zu h, der Stärke der alten Platte.
    fr: En plus de h, qui reste l'épaisseur de l'ancienne dalle.
    it: In aggiunta a h, che resta lo spessore della vecchia soletta.
  unit: mm
  range: [20 mm, 1 m]

- fact: c_topping
  title: {en: Cover in the topping, de: Bewehrungsüberdeckung im Aufbeton, fr: Enrobage dans le surbéton, it: Copriferro nel sovragetto}
  unit: mm
  range: [5 mm, 200 mm]

- fact: topping_<i>
  for: directions
  title: {en: Bars of the topping in <i>, de: Bewehrung des Aufbetons in <i>, fr: Armature du surbéton en <i>, it: Armatura del sovragetto in <i>}
  type: bars
  fields:
    diameter: {unit: mm, range: [4 mm, 60 mm]}
    spacing: {unit: mm, range: [30 mm, 600 mm]}

- fact: topping_anchorage_<i>
  for: directions
  title: {en: Reach of the topping's anchored bars in <i>, de: Reichweite der verankerten Aufbetonbewehrung in <i>, fr: Étendue des barres ancrées du surbéton en <i>, it: Estensione delle barre ancorate del sovragetto in <i>}
  unit: mm
  range: [50 mm, 30 m]

- fact: topping_width_<i>
  for: directions
  title: {en: Width over which the topping's bars in <i> lie, de: Verteilbreite der Aufbetonbewehrung in <i>, fr: Largeur de répartition des barres du surbéton en <i>, it: Larghezza di distribuzione delle barre del sovragetto in <i>}
  unit: mm
  range: [50 mm, 70 m]

- fact: topping_bond
  title: {en: Bond between the topping and the slab, de: Verbund zwischen Aufbeton und Platte, fr: Liaison entre le surbéton et la dalle, it: Collegamento tra sovragetto e soletta}
  choices: [verified, none]
  declaration: true

- section: {clause: Lips and Kenel 6.4, source: "Lips and Kenel, 6.4", evidence: interpreted, when: {check: punching, existing: yes}}

- id: existing.topped
  title: {en: There is a topping, de: Ein Aufbeton ist vorhanden, fr: Il y a un surbéton, it: È presente un sovragetto}
  defines: topped
  formula: given(h_topping) or given(topping_x) or given(topping_y)

- section:
    clause: Lips and Kenel 6.4
    source: Lips and Kenel, 6.4
    evidence: interpreted
    when: {check: punching, existing: yes, topped: yes}

# They describe the old bars, which are not counted.
- harmless: [anchorage_x, anchorage_y, bars_width_x, bars_width_y]

- id: existing.h_total
  title: {en: Thickness with the topping, de: Plattenstärke mit Aufbeton, fr: Épaisseur avec le surbéton, it: Spessore con il sovragetto}
  defines: h_total
  unit: mm
  range: [50 mm, 6 m]
  formula: h + h_topping
  valid: slab == "flat" and not prestressed
  hint:
    en: A topping is checked only on the tension face of a flat slab without prestress.
    de: Ein Aufbeton wird nur auf der Zugseite einer Flachdecke ohne Vorspannung geprüft.
    fr: Un surbéton n'est vérifié que sur la face tendue d'un plancher-dalle sans précontrainte.
    it: Un sovragetto è verificato solo sulla faccia tesa di una soletta piana senza precompressione.
  assumes:
    en: The topping's concrete and bars are at least as strong as the slab's, and its bars lie in the same order. The old tension bars are not counted.
    de: Beton und Bewehrung des Aufbetons sind mindestens so fest wie jene der Platte, bei gleicher Lagenfolge. Die alte Zugbewehrung wird nicht angerechnet.
    fr: Le béton et les barres du surbéton sont au moins aussi résistants que ceux de la dalle, avec le même ordre des nappes. Les anciennes barres tendues ne sont pas comptées.
    it: Calcestruzzo e barre del sovragetto sono resistenti almeno quanto quelli della soletta, con lo stesso ordine degli strati. Le vecchie barre tese non sono considerate.

- id: existing.phi_<i>
  for: directions
  title: {en: Diameter of the topping's bars in <i>, de: Durchmesser der Aufbetonbewehrung in <i>, fr: Diamètre des barres du surbéton en <i>, it: Diametro delle barre del sovragetto in <i>}
  replaces: sia262.phi_<i>
  formula: bar_diameter(topping_<i>)

- id: existing.s_<i>
  for: directions
  title: {en: Spacing of the topping's bars in <i>, de: Teilung der Aufbetonbewehrung in <i>, fr: Espacement des barres du surbéton en <i>, it: Passo delle barre del sovragetto in <i>}
  replaces: sia262.s_<i>
  formula: bar_spacing(topping_<i>)

- id: existing.d_<i>
  for: directions
  title: {en: Effective depth with the topping in <i>, de: Statische Höhe mit Aufbeton in <i>, fr: Hauteur statique avec surbéton en <i>, it: Altezza statica con sovragetto in <i>}
  replaces: sia262.d_<i>
  formula: h_total - c_topping - (0 if outer_layer == "<i>" else phi_<j>) - phi_<i> / 2

# The topping's bars are unstrained at the residual rotation, while the old cracks stay open.
- id: existing.psi
  title: {en: Rotation with the residual rotation, de: Plattenrotation samt bleibender Rotation, fr: Rotation avec la rotation résiduelle, it: Rotazione con la rotazione residua}
  clause: Lips and Kenel 6.2
  source: Lips and Kenel, 6.2
  when: {psi_res: given}
  replaces: sia262.psi
  formula: replaced + psi_res

- id: existing.topping_rotation
  title:
    en: Rotation before the topping is cast
    de: Rotation vor dem Aufbeton
    fr: Rotation avant le surbéton
    it: Rotazione prima del sovragetto
  clause: Lips and Kenel 6.2
  source: Lips and Kenel, 6.2
  when: {level: [1, 2, 3]}
  requires: given(psi_res)
  otherwise: open
  guards: sia262.punching
  asks: psi_res
  hint:
    en: It adds to the rotation of the strengthened slab.
    de: Sie kommt zur Rotation der verstärkten Platte hinzu.
    fr: Elle s'ajoute à la rotation de la dalle renforcée.
    it: Si somma alla rotazione della soletta rinforzata.

- id: existing.topping_spent_rotation
  title:
    en: Favourable effect of the residual rotation
    de: Günstige Wirkung der bleibenden Rotation
    fr: Effet favorable de la rotation résiduelle
    it: Effetto favorevole della rotazione residua
  when: {psi_res: given}
  requires: psi_res <= 0
  cautious: {psi_res: 0}
  otherwise: open
  hint:
    en: This passes only with the residual rotation, which is spent and cannot count as deformation capacity. It must also hold without it.
    de: Der Nachweis gelingt nur mit der bleibenden Rotation. Sie ist aufgebraucht und zählt nicht als Verformungsvermögen. Er muss auch ohne sie erfüllt sein.
    fr: La vérification n'aboutit qu'avec la rotation résiduelle, qui est consommée et ne compte pas comme capacité de déformation. Elle doit aussi être satisfaite sans elle.
    it: La verifica riesce solo con la rotazione residua, che è consumata e non conta come capacità di deformazione. Deve essere soddisfatta anche senza.

- id: existing.topping_section
  title: {en: Topping, de: Aufbeton, fr: Surbéton, it: Sovragetto}
  defines: topping_section
  report: true
  formula: topping_in_section(perimeter_1 if reinforced else perimeter_0, level=h, thickness=h_topping)

- id: existing.topping_values
  title:
    en: Given depths and areas with a topping
    de: Vorgegebene Höhen und Flächen beim Aufbeton
    fr: Hauteurs et sections imposées avec un surbéton
    it: Altezze e aree imposte con un sovragetto
  requires: >
    not (given(d) or given(d_x) or given(d_y) or given(d_v) or given(d_v_out) or given(a_s_x) or given(a_s_y)
    or given(phi_x) or given(phi_y) or given(s_x) or given(s_y))
  otherwise: open
  guards: sia262.punching
  hint:
    en: A given depth, area, diameter or spacing of the tension bars would mix the old bars with the new. Leave it out.
    de: Eine vorgegebene Höhe, Fläche, Teilung oder ein Durchmesser der Zugbewehrung würde alte und neue Stäbe vermischen. Weglassen.
    fr: Une hauteur, une section, un diamètre ou un espacement donnés des barres tendues mêleraient anciennes et nouvelles barres. Les omettre.
    it: Altezza, area, diametro o passo indicati per le barre tese mescolerebbero barre vecchie e nuove. Ometterli.

- id: existing.topping_bond
  title:
    en: Bond of the topping
    de: Verbund des Aufbetons
    fr: Adhérence du surbéton
    it: Aderenza del sovragetto
  requires: topping_bond == "verified"
  guards: sia262.punching
  hint:
    en: The joint must carry the shear between the two, also at the topping's rim.
    de: Die Fuge muss den Schub zwischen beiden übertragen, auch am Rand des Aufbetons.
    fr: L'interface doit transmettre le cisaillement entre les deux, aussi au bord du surbéton.
    it: Il giunto deve trasmettere il taglio tra i due, anche al bordo del sovragetto.

- id: existing.topping_anchorage_<i>
  for: directions
  title: {en: Anchorage of the topping's bars in <i>, de: Verankerung der Aufbetonbewehrung in <i>, fr: Ancrage des barres du surbéton en <i>, it: Ancoraggio delle barre del sovragetto in <i>}
  clause: SIA 262 5.5.3.7
  replaces: sia262.anchorage_<i>
  requires: topping_anchorage_<i> >= anchorage_<i>_min

- id: existing.topping_width_<i>
  for: directions
  title:
    en: Width of the topping's bars in <i>
    de: Verteilbreite der Aufbetonbewehrung in <i>
    fr: Largeur de répartition de l'armature du surbéton en <i>
    it: Larghezza di distribuzione dell'armatura del sovragetto in <i>
  clause: SIA 262 5.5.3.7
  replaces: sia262.bars_width_<i>
  requires: topping_width_<i> >= b_s_<i>

- id: existing.topping_cover
  clause: SIA 262 Tab. 17
  replaces: sia262.cover_bars
  requires: min(c_topping, c_bottom) >= c_bars_min

- id: existing.topping_cover_shear_reinforcement
  clause: SIA 262 Tab. 17
  replaces: sia262.cover_shear_reinforcement
  requires: min(c_v, h_total - c_v - h_sw) >= c_bars_min

- id: existing.m_cr
  replaces: sia262.m_cr
  formula: f_ct * h_total ** 2 / 6

- id: existing.topping_fire
  clause: SIA 262 Tab. 16
  replaces: sia262.fire_bars
  requires: min(c_topping, c_bottom) >= c_fire_min

- id: existing.topping_fire_shear_reinforcement
  clause: SIA 262 Tab. 16
  replaces: sia262.fire_shear_reinforcement
  requires: min(c_v, h_total - c_v - h_sw) >= c_fire_min

- id: existing.input.h_sw
  replaces: sia262.input.h_sw
  requires: c_v + h_sw <= h_total
  otherwise: error
  asks: h_sw
  hint:
    en: The shear reinforcement sticks out of the topping. Check its height, and c_v.
    de: Die Durchstanzbewehrung ragt aus dem Aufbeton. Ihre Höhe und c_v prüfen.
    fr: L'armature de poinçonnement dépasse du surbéton. Vérifier sa hauteur et c_v.
    it: L'armatura a punzonamento sporge dal sovragetto. Controllarne l'altezza e c_v.

- id: existing.input.topping_bars
  requires: c_topping + phi_x + phi_y <= h_topping
  otherwise: error
  asks: h_topping
  hint:
    en: The cover and the two layers of bars do not fit into the topping. Check all three and their units.
    de: Die Überdeckung und die beiden Lagen haben im Aufbeton keinen Platz. Alle drei und ihre Einheiten prüfen.
    fr: L'enrobage et les deux nappes ne tiennent pas dans le surbéton. Vérifier les trois valeurs et leurs unités.
    it: Il copriferro e i due strati non trovano posto nel sovragetto. Controllare i tre valori e le loro unità.
