# Punching under a concentrated load, estimated on the safe side: level 1, no deduction, and half of the perimeter.
- section: {clause: SIA 262 4.3.6.2, source: statics, evidence: interpreted, when: {check: load}}

# The load is given along its whole length, so no straight run of the perimeter is left out.
- id: floors.load_perimeter
  replaces: sia262.perimeter_0
  formula: inner_perimeter(outline, plan, offset=d_v / 2, reach=100 * d_v, openings_within=5 * d_v)

- id: floors.has_bottom_bars
  title: {en: The bottom bars are known, de: Die untere Bewehrung ist bekannt, fr: L'armature inférieure est connue, it: L'armatura inferiore è nota}
  defines: has_bottom_bars
  formula: (given(bottom_x) or given(bottom_x_plan)) and (given(bottom_y) or given(bottom_y_plan))

# The bottom bars are in tension. Where they are not given, the depth of the top bars stands in.
- id: floors.load_depth
  when: {has_bottom_bars: yes, c_bottom: given}
  replaces: sia262.d
  formula: (h_section if given(section) else h) - c_bottom - (bar_diameter(bottom_x) + bar_diameter(bottom_y)) / 2

- id: floors.load_span_<i>
  for: directions
  title: {en: Span at the load in <i>, de: Spannweite bei der Last in <i>, fr: Portée sous la charge en <i>, it: Luce sotto il carico in <i>}
  defines: l_<i>_load
  unit: mm
  # Towards a free edge the moment reaches as far as the slab does.
  formula: >
    (free_length(site, "<plus>", spread=1, clear=0 * mm) + free_length(site, "<minus>", spread=1, clear=0 * mm))
    / (1 if has_next_support(site, "<plus>", spread=1, clear=0 * mm) and has_next_support(site, "<minus>", spread=1, clear=0 * mm) else 0.22)

- id: floors.load_l_<i>
  for: directions
  when: {site: given}
  replaces: floors.l_<i>
  formula: min(l_x_load, l_y_load)

- id: floors.load_level
  clause: SIA 262 4.3.6.4
  defines: level
  formula: '"1"'

- id: floors.load_k_e
  replaces: sia262.k_e_approximate
  formula: min(replaced, length(inner_perimeter(bearing, slab_round(bearing), offset=d_v / 2, reach=100 * d_v, openings_within=5 * d_v)) / (2 * u_0))
  assumes:
    en: At most half of the perimeter round a load carries its shear.
    de: Höchstens die Hälfte des Nachweisschnitts um eine Last trägt deren Querkraft.
    fr: La moitié au plus de la section de contrôle autour d'une charge reprend son effort tranchant.
    it: Al massimo metà del perimetro attorno a un carico ne porta il taglio.

- id: floors.harmless_load
  title: {en: Load that the slab carries for certain, de: "Last, welche die Platte sicher trägt", fr: Charge que la dalle porte à coup sûr, it: Carico che la soletta porta con certezza}
  clause: SIA 262 4.3.6 (57)–(59)
  defines: F_d_harmless
  unit: kN
  safe: lower
  at: d
  formula: R_c

- id: floors.load_resistance
  clause: SIA 262 4.3.6 (57)
  defines: V_Rd
  formula: F_d_harmless

- id: floors.load_at_<kind>
  for:
    - {kind: step, en: a step, de: einem Absatz, fr: un décrochement, it: un gradino}
    - {kind: unread, en: something that was not understood, de: einem nicht erkannten Element, fr: un élément non reconnu, it: un elemento non riconosciuto}
  title: {en: Load at <en>, de: Last bei <de>, fr: Charge sur <fr>, it: Carico su <it>}
  when: {<kind>_on_plan: given}
  requires: distance_to_zone(site, perimeter_0, bearing, "<kind>") > 0 * mm
  otherwise: open
  guards: floors.lone_load
  hint:
    en: The slab may be thinner under this load. Verify punching under it separately.
    de: Die Platte ist unter dieser Last vielleicht dünner. Das Durchstanzen unter der Last separat nachweisen.
    fr: La dalle est peut-être plus mince sous cette charge. Vérifier à part le poinçonnement sous celle-ci.
    it: La soletta può essere più sottile sotto questo carico. Verificare a parte il punzonamento sotto di esso.
