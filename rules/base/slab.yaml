# The slab, its materials and its bars.
- section: {group: materials}

- fact: concrete
  title: {en: Concrete class, de: Festigkeitsklasse, fr: Classe de béton, it: Classe di calcestruzzo}
  help:
    en: For any other strength give f_ck.
    de: Für andere Festigkeiten f_ck angeben.
    fr: Pour toute autre résistance, donner f_ck.
    it: Per ogni altra resistenza indicare f_ck.
  choices: [C20/25, C25/30, C30/37, C35/45, C40/50, C45/55, C50/60]

# The range takes in the 1½ inch aggregate of older slabs; k_g counts no more than 32 mm.
- fact: D_max
  title: {en: Largest aggregate, de: Grösstkorn, fr: Diamètre maximal du granulat, it: Diametro massimo dell'aggregato}
  unit: mm
  range: [0 mm, 38.1 mm]

- fact: lightweight
  title: {en: Lightweight concrete, de: Leichtbeton, fr: Béton léger, it: Calcestruzzo leggero}
  type: flag
  default: no

- fact: steel
  title: {en: Reinforcing steel, de: Betonstahl, fr: Acier d'armature, it: Acciaio d'armatura}
  choices: [B500A, B500B, B500C, B700B]

- section: {group: slab}

- fact: h
  title: {en: Slab thickness, de: Plattenstärke, fr: Épaisseur de la dalle, it: Spessore della soletta}
  unit: mm
  range: [30 mm, 5 m]

- fact: l_<i>
  for: directions
  title: {en: Span in <i>, de: Spannweite in <i>, fr: Portée en <i>, it: Luce in <i>}
  help:
    en: The longer of the adjacent spans, from axis to axis.
    de: Die längere der angrenzenden Spannweiten, von Achse zu Achse.
    fr: La plus longue des portées adjacentes, d'axe en axe.
    it: La maggiore delle luci adiacenti, da asse ad asse.
  unit: mm
  range: [500 mm, 70 m]

- fact: l_min
  title: {en: Shortest adjacent span, de: Kleinste angrenzende Spannweite, fr: Plus courte portée adjacente, it: Luce adiacente minore}
  unit: mm
  range: [500 mm, 70 m]

- section: {group: bars}

- fact: c_top
  title: {en: Cover at the top, de: Bewehrungsüberdeckung oben, fr: Enrobage supérieur, it: Copriferro superiore}
  unit: mm
  range: [5 mm, 200 mm]

- fact: c_bottom
  title: {en: Cover at the bottom, de: Bewehrungsüberdeckung unten, fr: Enrobage inférieur, it: Copriferro inferiore}
  unit: mm
  range: [5 mm, 200 mm]

- fact: outer_layer
  title: {en: Direction of the outer bars, de: Richtung der 1. und 4. Lage, fr: Direction des nappes extérieures, it: Direzione degli strati esterni}
  choices: [x, y]

- fact: top_<i>
  for: directions
  title: {en: Top bars in <i>, de: Obere Bewehrung in <i>, fr: Armature supérieure en <i>, it: Armatura superiore in <i>}
  help: &bars
    en: Diameter and spacing in mm, as Ø14/100.
    de: Durchmesser und Teilung in mm, etwa Ø14/100.
    fr: Diamètre et espacement en mm, par exemple Ø14/100.
    it: Diametro e passo in mm, per esempio Ø14/100.
  type: bars
  fields: &layer
    diameter: {unit: mm, range: [4 mm, 60 mm]}
    spacing: {unit: mm, range: [30 mm, 600 mm]}

- fact: bottom_<i>
  for: directions
  title: {en: Bottom bars in <i>, de: Untere Bewehrung in <i>, fr: Armature inférieure en <i>, it: Armatura inferiore in <i>}
  help: *bars
  type: bars
  fields: *layer
