# Depths, and the widths over which the plate is read.
- roles: {parts: v_Rd, of_one_part: [w_limit, creep], depths: [d_x, d_y]}

- section: {clause: SIA 262 4.3.3.2 (35), source: other public material, evidence: interpreted, when: {check: part}}

- id: spans.at_top
  title: {en: The bars lie at the top, de: Die Stäbe liegen oben, fr: Les barres sont en haut, it: Le barre sono in alto}
  defines: bars_at_top
  formula: given(bar_layer) and bar_layer in ("top_x", "top_y")

# A depth that is given for punching is that of the bars over the supports.
- id: spans.depth_stated
  title: {en: The depth of these bars is given, de: Die statische Höhe dieser Stäbe ist vorgegeben, fr: La hauteur statique de ces barres est donnée, it: L'altezza statica di queste barre è data}
  defines: depth_stated
  formula: (given(d) or given(d_x) and given(d_y)) and (not given(bar_layer) or bars_at_top == (slab == "flat"))

- id: spans.cover
  title: {en: Cover, de: Bewehrungsüberdeckung, fr: Enrobage, it: Copriferro}
  defines: c_part
  unit: mm
  safe: higher
  formula: c_top if bars_at_top else c_bottom

- id: spans.cover_stated
  title: {en: The cover of these bars is given, de: Die Überdeckung dieser Stäbe ist angegeben, fr: L'enrobage de ces barres est donné, it: Il copriferro di queste barre è dato}
  defines: cover_stated
  formula: given(c_top) if bars_at_top else given(c_bottom)

- symbol: d_plain
  title: {en: Effective depth with bars of Ø20, de: Statische Höhe mit Stäben Ø20, fr: Hauteur statique avec des barres Ø20, it: Altezza statica con barre Ø20}
  unit: mm
  safe: lower

- id: spans.d_plain
  when: {cover_stated: yes}
  defines: d_plain
  formula: max(min(h - c_part - 20 * mm, d if depth_stated else h), h / 3)

- id: spans.d_plain_without_cover
  when: {cover_stated: no}
  defines: d_plain
  formula: >
    d if given(d) or given(d_x) and given(d_y)
    else max(h - (c_top if given(c_top) else c_bottom if given(c_bottom) else 40 * mm) - 20 * mm, h / 3)
  assumes:
    en: Where the cover of a face is not given, the depth for shear between the supports follows from that of the other face, or else from 40 mm.
    de: Ist die Überdeckung einer Seite nicht angegeben, folgt die Höhe für die Querkraft zwischen den Auflagern aus jener der anderen Seite, sonst aus 40 mm.
    fr: Si l'enrobage d'une face n'est pas donné, la hauteur pour l'effort tranchant entre les appuis découle de celui de l'autre face, sinon de 40 mm.
    it: Se il copriferro di una faccia non è dato, l'altezza per il taglio tra gli appoggi segue da quello dell'altra faccia, altrimenti da 40 mm.

- id: spans.has_bars
  title: {en: Bars lie here, de: Hier liegen Stäbe, fr: Des barres se trouvent ici, it: Qui si trovano delle barre}
  defines: has_bars
  formula: given(phi_part) and phi_part > 0

- id: spans.is_outer
  title: {en: The bars are the outer layer, de: Die Stäbe bilden die äussere Lage, fr: Les barres forment la nappe extérieure, it: Le barre formano lo strato esterno}
  defines: is_outer_layer
  formula: (outer_layer == "x") == (bar_layer in ("bottom_x", "top_x"))

- symbol: d_part
  title: {en: Effective depth, de: Statische Höhe, fr: Hauteur statique, it: Altezza statica}
  unit: mm
  safe: lower

- id: spans.d
  when: {has_bars: yes}
  defines: d_part
  formula: >
    (min(h - c_part, d + (phi_part + phi_across) / 2) if depth_stated and cover_stated
     else d + (phi_part + phi_across) / 2 if depth_stated else h - c_part)
    - (0 if is_outer_layer else phi_across) - phi_part / 2

- id: spans.d_without_bars
  when: {has_bars: no}
  defines: d_part
  formula: d_plain

- id: spans.b_mean_shear
  defines: b_mean_shear
  formula: 4 * d_plain

- id: spans.a_shear_section
  evidence: second-hand
  defines: a_shear_section
  formula: d_plain / 2

- id: spans.a_near_load
  evidence: second-hand
  defines: a_near_load
  formula: 2 * d_plain

- id: spans.a_bars_end
  evidence: second-hand
  defines: a_bars_end
  formula: d_plain

- section: {clause: "SIA 262:2025 4.3.2.6", source: statics, evidence: interpreted, when: {check: part}}

- id: spans.b_mean_bending
  defines: b_mean_bending
  formula: 4 * h

# Above C50/60, where the formula for the bond ends, the bond of that class holds.
- id: spans.anchorage
  clause: SIA 262 5.2.5
  defines: l_bd_part
  formula: phi_part * (l_bd_per_phi if f_ck <= 50 * MPa or given(f_ctm) or given(f_bd) else max(f_sd / (15 * MPa), 25))
