# What the formulas for punching take for granted.
- section: {clause: SIA 262 4.3.6.2.3, source: other public material, evidence: second-hand, when: {check: punching}}

- id: sia262.no_point_load
  title: {en: A large point load stands near the support, de: Nahe beim Auflager steht eine grosse Einzellast, fr: Une grande charge concentrée est proche de l'appui, it: Un grande carico concentrato è vicino all'appoggio}
  when: {point_load: missing}
  defines: point_load_near
  formula: no
  assumes:
    en: No point load above 0.2·V_d stands within 3·d_v of the perimeter.
    de: Innerhalb von 3·d_v ab dem Nachweisschnitt steht keine Einzellast über 0.2·V_d.
    fr: Aucune charge concentrée de plus de 0.2·V_d ne se trouve à moins de 3·d_v de la section de contrôle.
    it: Nessun carico concentrato oltre 0.2·V_d si trova entro 3·d_v dal perimetro.

- id: sia262.point_load_near
  when: {point_load: given}
  defines: point_load_near
  formula: point_load > 0.2 * V_d

- id: sia262.point_load
  title: {en: Approximate k_e beside a large point load, de: Näherungswert für k_e neben einer grossen Einzellast, fr: k_e approché près d'une grande charge concentrée, it: k_e approssimato vicino a un grande carico concentrato}
  when: {point_load_near: yes, shear_from: approximation}
  requires: no
  otherwise: open
  guards: sia262.punching
  asks: [v_d_mean, v_d_max, k_e]
  hint: &point_load
    en: The load draws the shear to its side. Take the uneven shear from a plate analysis.
    de: Die Last zieht die Querkraft auf ihre Seite. Die Querkraftverteilung einer Plattenberechnung entnehmen.
    fr: La charge attire l'effort tranchant de son côté. Tirer sa répartition d'un calcul de dalle.
    it: Il carico attira il taglio dal suo lato. Ricavare la sua distribuzione da un calcolo a piastra.

- id: sia262.point_load_moments
  title: {en: k_e from the moments beside a large point load, de: k_e aus den Momenten neben einer grossen Einzellast, fr: k_e tiré des moments près d'une grande charge concentrée, it: k_e dai momenti vicino a un grande carico concentrato}
  evidence: interpreted
  when: {point_load_near: yes, shear_from: [moments, e_u], k_e: missing}
  requires: no
  otherwise: warn
  hint: *point_load

- section: {clause: SIA 262 4.3.6 (59), source: plane sections, evidence: interpreted, when: {check: punching}}

- id: sia262.x_u_<i>
  for: directions
  title: {en: Depth of the compression zone in <i>, de: Druckzonenhöhe in <i>, fr: Hauteur de la zone comprimée en <i>, it: Altezza della zona compressa in <i>}
  defines: x_u_<i>
  unit: mm
  safe: higher
  formula: a_s_<i> * f_sd / (0.85 * f_cd) if prestress == "none" else x_pl_<i> / 0.85

- id: sia262.bars_yield_<i>
  for: directions
  title: {en: Yielding of the tension bars in <i>, de: Fliessen der Zugbewehrung in <i>, fr: Écoulement des barres tendues en <i>, it: Snervamento delle barre tese in <i>}
  when: {level: [2, 3], m_Rd_<i>: missing}
  requires: x_u_<i> <= d_<i> * eps_cu / (eps_cu + f_sd / E_s)
  otherwise: open
  guards: [sia262.punching, sia262.footing_bending_<i>]
  asks: m_Rd_<i>
  hint:
    en: The concrete crushes before the bars yield, so m_Rd is too high. Make the slab thicker, or give m_Rd from the strains.
    de: Der Beton bricht, bevor die Stäbe fliessen; m_Rd ist zu hoch. Die Platte dicker ausführen, oder m_Rd aus den Dehnungen angeben.
    fr: Le béton s'écrase avant l'écoulement des barres ; m_Rd est trop élevé. Épaissir la dalle, ou donner m_Rd d'après les déformations.
    it: Il calcestruzzo si schiaccia prima che le barre snervino; m_Rd è troppo alto. Aumentare lo spessore, o indicare m_Rd dalle deformazioni.

# Above C50/60 the formula for f_ctm gives too much, which is the cautious side here.
- id: sia262.f_ct
  title: {en: Tensile strength for cracking, de: Zugfestigkeit für die Rissbildung, fr: Résistance à la traction pour la fissuration, it: Resistenza a trazione per la fessurazione}
  clause: SIA 262
  when: {check: [punching, part]}
  defines: f_ct
  unit: N/mm2
  formula: f_ctm if given(f_ctm) else 0.3 * (f_ck / MPa) ** (2 / 3) * MPa

- id: sia262.m_cr
  title: {en: Cracking moment, de: Rissmoment, fr: Moment de fissuration, it: Momento di fessurazione}
  clause: SIA 262
  when: {check: [punching, part]}
  defines: m_cr
  unit: kNm/m
  safe: higher
  formula: f_ct * (h_section if given(section) else h if given(h) else d) ** 2 / 6

- id: sia262.cracking
  title: {en: Bending resistance against the cracking moment, de: Biegewiderstand gegenüber dem Rissmoment, fr: Résistance à la flexion face au moment de fissuration, it: Resistenza a flessione rispetto al momento di fessurazione}
  clause: SIA 262
  when: {level: [2, 3]}
  requires: min(m_Rd_x, m_Rd_y) >= m_cr
  otherwise: warn
  hint:
    en: The slab fails in bending as it cracks, so its rotation does not count as ductility. Add tension bars.
    de: Die Platte versagt beim Reissen auf Biegung; ihre Rotation zählt nicht als Verformungsvermögen. Die Zugbewehrung verstärken.
    fr: La dalle se rompt en flexion dès qu'elle se fissure ; sa rotation ne compte pas comme ductilité. Renforcer l'armature tendue.
    it: La soletta cede a flessione appena si fessura; la sua rotazione non conta come duttilità. Rinforzare l'armatura tesa.

- id: sia262.bent_one_bend
  title: {en: Reach of the bent-up bars, de: Reichweite der Aufbiegungen, fr: Portée des barres relevées, it: Estensione delle barre piegate}
  clause: SIA 262 4.3.6.5.9
  source: statics
  when: {shear_reinforcement: [bent_bars, cage_and_bent_bars]}
  requires: reach_bent <= 0.5 * d_v + d_v / tan(beta_bent)
  otherwise: open
  guards: sia262.punching
  asks: reach_bent
  hint:
    en: One bend cannot cover this zone. Give the reach of the first bend, or verify the layout of further bends.
    de: Eine einzelne Aufbiegung deckt diese Zone nicht ab. Die Reichweite der ersten angeben, oder die Anordnung weiterer nachweisen.
    fr: Un seul pli ne couvre pas cette zone. Donner la portée du premier, ou justifier la disposition d'autres plis.
    it: Una sola piega non copre questa zona. Indicare l'estensione della prima, o verificare la disposizione di altre pieghe.

- section: {clause: SIA 262 4.3.6.4, source: statics, evidence: interpreted, when: {check: punching, level: 3, has_tendons: no}}

- id: sia262.r_s_beyond_perimeter_<i>
  for: directions
  title: {en: Zero moment outside the inner perimeter in <i>, de: Momentennullpunkt ausserhalb des inneren Nachweisschnitts in <i>, fr: Moment nul hors de la section de contrôle intérieure en <i>, it: Momento nullo fuori dal perimetro interno in <i>}
  when: {across_<i>: no}
  requires: >
    (r_s_<plus> if idle_<minus> else r_s_<minus> if idle_<plus> else min(r_s_<plus>, r_s_<minus>)) >= reach_<i>(perimeter_0)
  otherwise: open
  guards: sia262.punching
  asks: [r_s_<plus>, r_s_<minus>]
  hint:
    en: The hogging moment would end right at the support. Check the distances to zero moment and their unit; they count from the axis.
    de: Das Stützmoment würde unmittelbar am Auflager enden. Die Abstände der Momentennullpunkte und ihre Einheit prüfen; sie zählen ab der Achse.
    fr: Le moment négatif s'arrêterait tout près de l'appui. Contrôler les distances au moment nul et leur unité ; elles comptent depuis l'axe.
    it: Il momento negativo terminerebbe a ridosso dell'appoggio. Controllare le distanze dal momento nullo e la loro unità; contano dall'asse.

# The strip moments of level 3 belong to V_d, and those of level 2 to V_Ed.
- id: sia262.m_sd_plausible
  title: {en: Strip moments against the support force, de: Streifenmomente gegenüber der Auflagerkraft, fr: Moments de bande face à la force d'appui, it: Momenti di striscia rispetto alla forza d'appoggio}
  when: {support: [rectangle, circle, oval]}
  requires: given(section) and at_step or max(m_sd_x_d, m_sd_y_d) >= 0.6 * V_d_net / 8
  cautious:
    m_sd_east: k_m_x * V_d_net * V_d / V_Ed
    m_sd_west: k_m_x * V_d_net * V_d / V_Ed
    m_sd_north: k_m_y * V_d_net * V_d / V_Ed
    m_sd_south: k_m_y * V_d_net * V_d / V_Ed
  otherwise: open
  asks: [m_sd_east, m_sd_west, m_sd_north, m_sd_south]
  hint:
    en: These moments are far below what the force causes in a flat slab, and those of level 2 do not pass. Check them, their unit and their load case.
    de: Diese Momente liegen weit unter denen, die die Kraft in einer Flachdecke erzeugt, und mit jenen der Stufe 2 ist der Nachweis nicht erfüllt. Werte, Einheit und Lastfall prüfen.
    fr: Ces moments sont bien inférieurs à ceux que la force cause dans un plancher-dalle, et avec ceux du niveau 2 la vérification n'est pas satisfaite. Contrôler les valeurs, leur unité et leur cas de charge.
    it: Questi momenti sono molto inferiori a quelli che la forza causa in una soletta piana, e con quelli del livello 2 la verifica non è soddisfatta. Controllare valori, unità e caso di carico.

- section: {clause: SIA 262, source: statics, evidence: interpreted}

# The checks of members and panels take a whole slab under uniform load.
- id: sia262.disturbed
  title: {en: An opening or a point load is stated, de: Eine Aussparung oder eine Einzellast ist angegeben, fr: Une ouverture ou une charge concentrée est indiquée, it: È indicata un'apertura o un carico concentrato}
  defines: disturbed
  formula: given(openings) or given(has_openings) and has_openings or given(point_load) and point_load > 0
