- section: {clause: SIA 260 Annex A, source: other public material, evidence: second-hand, when: {check: part}}

# Of a part's checks, only the deflection reads them.
- harmless: [w_limit, creep]

- symbol: psi_1_part
  title: {en: Factor for the frequent live load, de: Beiwert für die häufige Nutzlast, fr: Coefficient de la charge utile fréquente, it: Coefficiente del carico utile frequente}
  unit: ""
  range: [0, 1]
  safe: higher

- id: spans.psi_<n>
  for: [{n: 1}, {n: 2}]
  when: {category: given}
  defines: psi_<n>_part
  formula: psi_<n>_use

- id: spans.psi_1_assumed
  when: {category: missing}
  evidence: interpreted
  defines: psi_1_part
  formula: 0.7 if given(q_k) and q_k > 3 * kPa else 0.5

- id: spans.psi_2_assumed
  when: {category: missing}
  evidence: interpreted
  defines: psi_2_part
  formula: 0.6 if given(q_k) and q_k > 3 * kPa else 0.3
  assumes:
    en: Without a category of use, the deflection takes the lasting share of a live load up to 3 kN/m² as for offices, and of a greater one as for assembly rooms.
    de: Ohne Nutzungskategorie gilt für die Durchbiegung der ständige Anteil einer Nutzlast bis 3 kN/m² wie bei Büros, darüber wie bei Versammlungsflächen.
    fr: Sans catégorie d'utilisation, la flèche prend la part durable d'une charge utile jusqu'à 3 kN/m² comme pour des bureaux, et au-delà comme pour des locaux de réunion.
    it: Senza categoria d'uso, la freccia assume la quota duratura di un carico utile fino a 3 kN/m² come per uffici, e oltre come per sale di riunione.

- section: {clause: "SIA 262:2025 4.4.3.2.5", source: other public material, evidence: second-hand, when: {check: part, part_check: deflection}}

- id: spans.w_c
  title: {en: Elastic deflection under the quasi-permanent load, de: Elastische Durchbiegung unter quasi-ständiger Last, fr: Flèche élastique sous la charge quasi permanente, it: Freccia elastica per il carico quasi permanente}
  defines: w_c
  unit: mm
  safe: higher
  formula: w_permanent + psi_2_part * w_variable

- id: spans.creep
  title: {en: Creep factor, de: Kriechzahl, fr: Coefficient de fluage, it: Coefficiente di viscosità}
  evidence: interpreted
  defines: creep_part
  unit: ""
  safe: higher
  formula: (creep if given(creep) else 2) * (1 if recycled == "none" else 1.25)

# The deflections tell which share of the load is permanent.
- id: spans.m_frequent
  title: {en: Greatest moment under the frequent load, de: Grösstes Moment unter häufiger Last, fr: Plus grand moment sous la charge fréquente, it: Momento massimo per il carico frequente}
  source: statics
  evidence: interpreted
  defines: m_frequent
  unit: kNm/m
  safe: higher
  formula: >
    m_d * (w_permanent + psi_1_part * w_variable) / max(gamma_G_sup * w_permanent + gamma_Q * w_variable, 0.001 * mm)

- id: spans.cracked
  title: {en: The frequent load cracks the slab, de: Die häufige Last lässt die Platte reissen, fr: La charge fréquente fissure la dalle, it: Il carico frequente fessura la soletta}
  defines: is_cracked
  formula: m_frequent > m_cr

- symbol: deflection_state
  title: {en: State for the deflection, de: Zustand für die Durchbiegung, fr: État pour la flèche, it: Stato per la freccia}
  choices: [uncracked, cracked, bars_unknown]

- id: spans.deflection_state
  defines: deflection_state
  formula: '"uncracked" if not is_cracked else "cracked" if bars_given and a_s_part > 0 else "bars_unknown"'

- id: spans.k_uncracked
  when: {deflection_state: [uncracked, bars_unknown]}
  defines: k_long_term
  formula: 1 + creep_part

- id: spans.k_cracked
  when: {deflection_state: cracked}
  defines: k_long_term
  formula: >
    max((1 - 20 * a_s_opposite / d_part) / (10 * (a_s_part / d_part) ** 0.7) * (0.75 + 0.1 * creep_part) * (h / d_part) ** 3,
        1 + creep_part)

- id: spans.w
  title: {en: Long-term deflection, de: Langzeitdurchbiegung, fr: Flèche à long terme, it: Freccia a lungo termine}
  defines: w_part
  unit: mm
  safe: higher
  report: true
  formula: k_long_term * w_c

- section: {clause: SIA 260 Annex A, source: other public material, evidence: second-hand, when: {check: part, part_check: deflection}}

- id: spans.w_max
  title: {en: Allowed deflection, de: Zulässige Durchbiegung, fr: Flèche admissible, it: Freccia ammissibile}
  defines: w_max
  unit: mm
  safe: lower
  formula: w_limit if given(w_limit) else (2 * l_part if is_cantilever else l_part) / 300

# Without its bars, only the least deflection of a cracked slab is known.
- id: spans.deflection_decided
  title: {en: The deflection can be judged, de: Die Durchbiegung lässt sich beurteilen, fr: La flèche peut être jugée, it: La freccia può essere valutata}
  defines: deflection_decided
  formula: deflection_state != "bars_unknown" or w_part > w_max

- id: spans.deflection
  title: {en: Long-term deflection, de: Langzeitdurchbiegung, fr: Flèche à long terme, it: Freccia a lungo termine}
  when: {w_limit: missing, deflection_decided: yes}
  requires: w_part <= w_max
  otherwise: warn
  subject: place_in_part
  hint:
    en: The slab may sag more than is usual. Agree on a limit and verify it, or provide a camber.
    de: Die Platte kann sich stärker durchbiegen als üblich. Einen Grenzwert vereinbaren und nachweisen oder eine Überhöhung vorsehen.
    fr: La dalle peut fléchir plus que d'usage. Convenir d'une limite et la vérifier, ou prévoir une contre-flèche.
    it: La soletta può inflettersi più del consueto. Concordare un limite e verificarlo, o prevedere una controfreccia.

- id: spans.agreed_deflection
  title: {en: Long-term deflection against the agreed limit, de: Langzeitdurchbiegung gegenüber dem vereinbarten Grenzwert, fr: Flèche à long terme par rapport à la limite convenue, it: Freccia a lungo termine rispetto al limite concordato}
  when: {w_limit: given, deflection_decided: yes}
  requires: w_part <= w_max
  subject: place_in_part
  hint:
    en: Make the slab thicker, add bars, or verify the deflection more closely.
    de: Die Platte dicker ausführen, Bewehrung zulegen oder die Durchbiegung genauer nachweisen.
    fr: Épaissir la dalle, ajouter des barres, ou vérifier la flèche plus précisément.
    it: Aumentare lo spessore, aggiungere barre o verificare la freccia più precisamente.

- id: spans.deflection_bars_unknown
  title: {en: Deflection with unknown bars, de: Durchbiegung bei unbekannter Bewehrung, fr: Flèche avec une armature inconnue, it: Freccia con armatura ignota}
  when: {w_limit: given, deflection_decided: no}
  requires: no
  otherwise: open
  subject: place_in_part
  hint:
    en: The slab cracks, so its deflection depends on its bars. Show them.
    de: Die Platte reisst, ihre Durchbiegung hängt also von der Bewehrung ab. Diese angeben.
    fr: La dalle se fissure, sa flèche dépend donc de son armature. L'indiquer.
    it: La soletta si fessura, quindi la freccia dipende dall'armatura. Indicarla.
