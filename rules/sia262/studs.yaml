- section: {group: shear_reinforcement}

- fact: stud_area
  title: {en: How the studs' area is found, de: Ermittlung der Ankerfläche, fr: Calcul de la section des goujons, it: Calcolo dell'area dei pioli}
  group: readings
  choices: [counted, smeared]
  default: counted
  reading: true

- symbol: studs
  title: {en: Layout of the studs, de: Anordnung der Anker, fr: Disposition des goujons, it: Disposizione dei pioli}
  type: shape

- section:
    clause: SIA 262 4.3.6 (67)
    source: Lips and Kenel, 2.1
    evidence: published
    when: {check: punching, shear_reinforcement: studs}

- id: sia262.studs_given
  when: {rails: given}
  defines: studs
  formula: studs_on_rails(outline, plan, rails, first=s_0, spacing=s_1, diameter=phi_sw)

- id: sia262.studs_assumed
  source: Lips and Kenel, 2.8
  evidence: interpreted
  when: {rails: missing}
  defines: studs
  formula: >
    studs_assumed(outline, plan, perimeter_0, count=n_rails, rows=n_rows, least_rows=2, first=s_0, spacing=s_1,
    diameter=phi_sw, cover=c_v, gap=1.5 * d_v)
  assumes:
    en: The layout of the rails is assumed from their number, as drawn in the plan.
    de: Die Anordnung der Leisten ist aufgrund ihrer Anzahl angenommen, wie im Grundriss gezeichnet.
    fr: La disposition des rails est admise d'après leur nombre, comme dessinée en plan.
    it: La disposizione delle guide è ipotizzata dal loro numero, come disegnata in pianta.

- id: sia262.n_rails_built
  source: Lips and Kenel, 2.8
  defines: n_rails_built
  report: true
  formula: rail_count(studs)

- id: sia262.stud_zone
  clause: SIA 262 4.3.6.5.9
  defines: zone
  formula: stud_zone(studs)

- id: sia262.n_sw
  title: {en: Studs in the band that counts, de: Anker im anrechenbaren Bereich, fr: Goujons dans la bande prise en compte, it: Pioli nella fascia considerata}
  source: Kolloquium 5, p. 7
  defines: n_sw
  unit: ""
  range: [0, 1000]
  safe: lower
  formula: studs_in_band(studs, perimeter_0, start=band_start, end=d_v, beside=perimeter_0)

- id: sia262.n_r
  title: {en: Rails that count, de: Anrechenbare Leisten, fr: Rails pris en compte, it: Guide considerate}
  source: Lips and Kenel, eq. 9
  defines: n_r
  unit: ""
  range: [0, 100]
  safe: lower
  formula: rails_with(studs, rows=2, beside=perimeter_0)

- id: sia262.A_sw_smeared
  title: {en: Smeared area of the studs, de: Verschmierte Ankerfläche, fr: Section répartie des goujons, it: Area distribuita dei pioli}
  source: Lips and Kenel, eq. 9
  defines: A_sw_smeared
  unit: mm2
  safe: lower
  formula: n_r * (pi * phi_sw ** 2 / 4) * d_v / (s_0 + s_1 / 2) * (u_0 / u_0_full if shaded else 1)

- id: sia262.A_sw_studs
  defines: A_sw
  formula: n_sw * (pi * phi_sw ** 2 / 4) if stud_area == "counted" else A_sw_smeared

- section:
    clause: SIA 262 5.5.3.8
    source: Lips and Kenel, 2.8
    evidence: published
    when: {check: punching, shear_reinforcement: studs}

- id: sia262.s_0_min
  title: {en: Least distance of a first stud from the face, de: Kleinster Abstand eines ersten Ankers zur Auflagerkante, fr: Plus petite distance d'un premier goujon au nu, it: Distanza minima di un primo piolo dal filo}
  defines: s_0_min
  unit: mm
  formula: distance_at(nearest_stud(studs, row=1))
  hint: &no_studs
    en: No rail has room for the studs that this needs.
    de: Keine Leiste hat Platz für die dafür nötigen Anker.
    fr: Aucun rail n'a la place pour les goujons nécessaires.
    it: Nessuna guida ha spazio per i pioli necessari.

- id: sia262.s_0_max
  title: {en: Greatest distance of a first stud from the face, de: Grösster Abstand eines ersten Ankers zur Auflagerkante, fr: Plus grande distance d'un premier goujon au nu, it: Distanza massima di un primo piolo dal filo}
  defines: s_0_max
  unit: mm
  formula: distance_at(farthest_stud(studs, row=1))
  hint: *no_studs

- id: sia262.a_2
  title: {en: Widest gap in the second row, de: Grösster tangentialer Abstand in der zweiten Reihe, fr: Plus grand écart dans la deuxième rangée, it: Distanza massima nella seconda fila}
  clause: SIA 262 5.5.3.9
  evidence: interpreted
  defines: a_2
  unit: mm
  safe: higher
  formula: distance_at(widest_gap(studs, perimeter_0, row=2))
  hint: *no_studs

- id: sia262.two_rows
  title:
    en: Number of studs on each rail
    de: Anzahl Anker pro Leiste
    fr: Nombre de goujons par rail
    it: Numero di pioli per guida
  requires: count_at(shortest_rail(studs)) >= 2
  subject: shortest_rail(studs)

- id: sia262.first_stud_near
  title: {en: Least distance of the first stud, de: Mindestabstand des ersten Ankers, fr: Distance minimale du premier goujon, it: Distanza minima del primo piolo}
  source: Kolloquium 5, p. 6
  requires: s_0_min >= 0.35 * d_v
  subject: nearest_stud(studs, row=1)

- id: sia262.first_stud_far
  title: {en: Greatest distance of the first stud, de: Höchstabstand des ersten Ankers, fr: Distance maximale du premier goujon, it: Distanza massima del primo piolo}
  source: Kolloquium 5, p. 6
  requires: s_0_max <= s_1
  subject: farthest_stud(studs, row=1)

- id: sia262.radial_spacing
  title: {en: Radial spacing of the studs, de: Radialer Abstand der Anker, fr: Espacement radial des goujons, it: Passo radiale dei pioli}
  source: Kolloquium 5, p. 6
  requires: s_1 <= 0.75 * d_v
  subject: farthest_stud(studs, row=2) if n_r > 0 else shortest_rail(studs)

- id: sia262.radial_spacing_by_depth
  title: {en: Radial spacing of the studs for this depth, de: Radialer Abstand der Anker für diese statische Höhe, fr: Espacement radial des goujons pour cette hauteur, it: Passo radiale dei pioli per questa altezza}
  source: table of the 2025 edition
  evidence: second-hand
  requires: s_1 <= s_1_max
  subject: farthest_stud(studs, row=2) if n_r > 0 else shortest_rail(studs)

- id: sia262.tangential_spacing
  title: {en: Tangential spacing in the second row, de: Tangentialer Abstand in der zweiten Reihe, fr: Espacement tangentiel dans la deuxième rangée, it: Passo tangenziale nella seconda fila}
  clause: SIA 262 5.5.3.9
  requires: a_2 <= 1.5 * d_v
  subject: widest_gap(studs, perimeter_0, row=2)

- section:
    source: Lips and Kenel, 2.8
    clause: Lips and Kenel 2.8
    evidence: interpreted
    when: {check: punching, shear_reinforcement: studs, rails: given}

- id: sia262.studs_in_concrete
  title:
    en: Studs outside the slab
    de: Anker ausserhalb der Platte
    fr: Goujons hors de la dalle
    it: Pioli fuori dalla soletta
  requires: count_at(lost_studs(studs)) <= 0
  subject: lost_studs(studs)
  hint:
    en: These studs lie in or beyond an opening, an edge or the support, and are not counted.
    de: Diese Anker liegen in oder hinter einer Aussparung, einem Rand oder dem Auflager und zählen nicht.
    fr: Ces goujons sont dans ou derrière une ouverture, un bord ou l'appui, et ne comptent pas.
    it: Questi pioli sono dentro o oltre un'apertura, un bordo o l'appoggio, e non contano.

- id: sia262.input.rail_start
  requires: rail_start_offset(outline, rails) <= 10 * mm
  otherwise: error
  asks: rails
  hint:
    en: A rail starts more than 10 mm from the support's face. Give the point on the face, measured from the support's centre.
    de: Eine Leiste beginnt mehr als 10 mm neben der Auflagerkante. Den Punkt auf der Kante angeben, ab Auflagerzentrum gemessen.
    fr: Un rail commence à plus de 10 mm du nu de l'appui. Donner le point sur le nu, mesuré depuis le centre de l'appui.
    it: Una guida inizia a più di 10 mm dal filo dell'appoggio. Indicare il punto sul filo, misurato dal centro dell'appoggio.

- section: {evidence: interpreted, when: {check: punching, shear_reinforcement: studs}}

- id: sia262.input.studs_apart
  requires: distance_at(closest_studs(studs)) >= phi_sw
  otherwise: error
  asks: [rails, n_rails]
  hint:
    en: Two studs overlap. Check the number of rails, their directions, and whether one is listed twice.
    de: Zwei Anker überlappen sich. Anzahl und Richtungen der Leisten prüfen, und ob eine doppelt aufgeführt ist.
    fr: Deux goujons se chevauchent. Vérifier le nombre de rails, leurs directions, et si l'un figure deux fois.
    it: Due pioli si sovrappongono. Controllare il numero di guide, le loro direzioni, e se una è elencata due volte.
