# An assumed layout accuses nobody. What fails on it, but holds with the same rails better placed, is open.
- section:
    group: shear_reinforcement
    clause: SIA 262 5.5.3.9
    source: Lips and Kenel, 2.8
    evidence: interpreted
    when: {check: punching, shear_reinforcement: studs, rails: missing}

- id: sia262.a_2_at_best
  title: {en: Widest gap with the rails best placed, de: Grösster tangentialer Abstand bei bester Anordnung, fr: Plus grand écart avec les rails au mieux, it: Distanza massima con le guide disposte al meglio}
  defines: a_2_at_best
  unit: mm
  safe: higher
  formula: a_2
  vary:
    studs: &best >
      studs_at_best(outline, plan, perimeter_0, count=n_rails, rows=n_rows, least_rows=2, first=s_0, spacing=s_1,
      diameter=phi_sw, cover=c_v)

- id: sia262.gap_too_wide
  title: {en: The assumed layout has too wide a gap, de: Die angenommene Anordnung hat einen zu grossen Abstand, fr: La disposition admise a un écart trop grand, it: La disposizione ipotizzata ha una distanza troppo grande}
  defines: gap_too_wide
  formula: n_rows >= 2 and n_rails_built > 0 and a_2 > 1.5 * d_v

- id: sia262.layout_decides_gap
  title: {en: The layout decides the tangential spacing, de: Die Anordnung entscheidet über den tangentialen Abstand, fr: La disposition décide de l'espacement tangentiel, it: La disposizione decide il passo tangenziale}
  defines: layout_decides_gap
  formula: gap_too_wide and a_2_at_best <= 1.5 * d_v

- id: sia262.rails_for_spacing
  title: {en: Layout of the rails for the tangential spacing, de: Anordnung der Leisten für den tangentialen Abstand, fr: Disposition des rails pour l'espacement tangentiel, it: Disposizione delle guide per il passo tangenziale}
  when: {layout_decides_gap: yes}
  requires: no
  excuses: sia262.tangential_spacing
  otherwise: open
  asks: rails
  hint: &give_rails
    en: The assumed layout is not enough, but the requirement holds if all the rails are built and well placed. Give the rails as they are drawn.
    de: Die angenommene Anordnung genügt nicht, doch ist der Nachweis erfüllt, wenn alle Leisten eingebaut und günstig angeordnet sind. Die Leisten gemäss Plan angeben.
    fr: La disposition admise ne suffit pas, mais l'exigence est satisfaite si tous les rails sont posés et bien placés. Donner les rails tels qu'ils sont dessinés.
    it: La disposizione ipotizzata non basta, ma il requisito è soddisfatto se tutte le guide sono posate e ben disposte. Indicare le guide come sono disegnate.

- id: sia262.V_Rd_at_best
  title: {en: Resistance with the rails best placed, de: Widerstand bei bester Anordnung der Leisten, fr: Résistance avec les rails au mieux, it: Resistenza con le guide disposte al meglio}
  clause: SIA 262 4.3.6
  defines: V_Rd_at_best
  unit: kN
  safe: lower
  formula: V_Rd
  vary: {studs: *best}

- id: sia262.layout_decides_resistance
  title: {en: The layout decides the resistance, de: Die Anordnung entscheidet über den Widerstand, fr: La disposition décide de la résistance, it: La disposizione decide la resistenza}
  clause: SIA 262 4.3.6
  defines: layout_decides_resistance
  formula: not carries and V_Ed <= V_Rd_at_best

- id: sia262.rails_for_resistance
  title: {en: Layout of the rails for the resistance, de: Anordnung der Leisten für den Widerstand, fr: Disposition des rails pour la résistance, it: Disposizione delle guide per la resistenza}
  clause: SIA 262 4.3.6
  when: {layout_decides_resistance: yes}
  requires: no
  excuses: sia262.punching
  otherwise: open
  asks: rails
  hint: *give_rails

- id: sia262.share_at_best
  title: {en: Share of the studs with the rails best placed, de: Anteil der Anker bei bester Anordnung der Leisten, fr: Part des goujons avec les rails au mieux, it: Quota dei pioli con le guide disposte al meglio}
  clause: SIA 262 4.3.6.1.2
  defines: share_at_best
  unit: ""
  safe: lower
  formula: share
  vary: {studs: *best}

- id: sia262.layout_decides_share
  title: {en: The layout decides the studs' share, de: Die Anordnung entscheidet über den Anteil der Anker, fr: La disposition décide de la part des goujons, it: La disposizione decide la quota dei pioli}
  clause: SIA 262 4.3.6.1.2
  defines: layout_decides_share
  formula: >
    (given(collapse_protection) and collapse_protection == "none"
      or given(imposed_deformations) and imposed_deformations == "ignored" and not ductile)
    and not half_carried and share_at_best >= 0.5

- id: sia262.rails_for_share
  title: {en: Layout of the rails for the studs' share, de: Anordnung der Leisten für den Anteil der Anker, fr: Disposition des rails pour la part des goujons, it: Disposizione delle guide per la quota dei pioli}
  clause: SIA 262 4.3.6.1.2
  when: {layout_decides_share: yes}
  requires: no
  excuses: [sia262.imposed_deformations, sia262.collapse_protection]
  otherwise: open
  asks: rails
  hint: *give_rails
