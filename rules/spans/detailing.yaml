- section: {source: other public material, evidence: second-hand, when: {check: part}}

- id: spans.s_main_max
  clause: "SIA 262:2025 5.5.3.1"
  defines: s_main_max
  formula: min(1.2 * h, 300 * mm)

- id: spans.spacing
  title: {en: Spacing of the main bars, de: Abstand der Hauptbewehrung, fr: Espacement des barres principales, it: Passo delle barre principali}
  clause: "SIA 262:2025 5.5.3.1"
  when: {part_check: spacing}
  requires: s_main <= s_main_max
  subject: place_in_part
  hint:
    en: Lay the bars closer.
    de: Die Stäbe enger verlegen.
    fr: Resserrer les barres.
    it: Infittire le barre.

- id: spans.transverse
  title: {en: Transverse bars, de: Querbewehrung, fr: Armature transversale, it: Armatura trasversale}
  clause: "SIA 262:2025 5.5.3.2"
  when: {part_check: transverse}
  requires: a_s_across >= 0.2 * (a_s_part if are_main_bars else min(a_s_part, a_s_needed))
  subject: place_in_part
  hint:
    en: Add transverse bars, up to a fifth of the main bars.
    de: Querbewehrung zulegen, bis zu einem Fünftel der Hauptbewehrung.
    fr: Ajouter des barres transversales, jusqu'à un cinquième de l'armature principale.
    it: Aggiungere barre trasversali, fino a un quinto dell'armatura principale.

- id: spans.bars_to_supports
  title: {en: Bars of the span at its supports, de: Feldbewehrung an den Auflagern, fr: Armature de travée aux appuis, it: Armatura di campata agli appoggi}
  clause: "SIA 262:2025 5.5.3"
  when: {part_check: supports}
  requires: a_s_at_support >= 0.5 * min(a_s_part, a_s_needed)
  subject: place_in_part
  hint:
    en: Take half of the bars that the span needs to its supports.
    de: Die Hälfte der im Feld erforderlichen Bewehrung bis zu den Auflagern führen.
    fr: Prolonger jusqu'aux appuis la moitié de l'armature nécessaire en travée.
    it: Prolungare fino agli appoggi metà dell'armatura necessaria in campata.

- section: {clause: "SIA 262:2025 4.4.2", source: other public material (one source only), evidence: second-hand, when: {check: part, crack_demand: given}}

- id: spans.k_t
  title: {en: Factor for the thickness, de: Beiwert für die Dicke, fr: Coefficient pour l'épaisseur, it: Coefficiente per lo spessore}
  defines: k_t_part
  unit: ""
  safe: higher
  formula: 1 / (1 + 0.5 * h / m)

- id: spans.sigma_s_adm
  title: {en: Allowed stress in the bars, de: Zulässige Stahlspannung, fr: Contrainte admissible de l'acier, it: Tensione ammissibile dell'acciaio}
  defines: sigma_s_adm
  unit: N/mm2
  safe: lower
  formula: >
    f_sd if crack_demand == "normal" or not has_bars
    else min(sqrt(9 * E_s * f_ct * (0.5 * mm if crack_demand == "raised" else 0.2 * mm) / phi_part), f_sd)

- id: spans.a_s_cracks
  defines: a_s_cracks
  formula: k_t_part * f_ct * h / 2 / sigma_s_adm

- id: spans.cracking
  title: {en: Least bars against restraint, de: Mindestbewehrung für Zwang, fr: Armature minimale pour les déformations entravées, it: Armatura minima per le deformazioni impedite}
  when: {part_check: cracking, bars_given: yes}
  requires: a_s_part >= a_s_cracks
  subject: place_in_part
  hint:
    en: Add bars, or use thinner ones.
    de: Bewehrung zulegen oder dünnere Stäbe verwenden.
    fr: Ajouter des barres, ou en choisir de plus fines.
    it: Aggiungere barre o usarne di più sottili.

- id: spans.cracking_bars_unknown
  title: {en: Cracking with unknown bars, de: Rissbildung bei unbekannter Bewehrung, fr: Fissuration avec une armature inconnue, it: Fessurazione con armatura ignota}
  when: {part_check: cracking, bars_given: no}
  requires: no
  otherwise: open
  hint:
    en: A demand on cracking is stated, but the plan gives no bars. Show them.
    de: Eine Anforderung an die Rissbildung ist angegeben, doch der Plan gibt keine Bewehrung an. Diese angeben.
    fr: Une exigence de fissuration est donnée, mais le plan ne donne pas d'armature. L'indiquer.
    it: È data un'esigenza per la fessurazione, ma la pianta non indica l'armatura. Indicarla.
