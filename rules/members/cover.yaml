- section: {clause: SIA 262 Tab. 17, source: Übung 1, evidence: interpreted, when: {check: prestressed_member}}

# A stated cover counts only as far as the tendon's place leaves room for it.
- id: members.c_duct
  title: {en: Least cover of the ducts, de: Kleinste Überdeckung der Hüllrohre, fr: Enrobage le plus faible des gaines, it: Copriferro minore delle guaine}
  defines: c_duct
  unit: mm
  safe: lower
  formula: >
    min(c_tendon, h - d_p, d_anchor, (b_w - duct_width) / 2) if t_beam and given(duct_width)
    else min(c_tendon, h - d_p, d_anchor)

- id: members.tendon_room
  title:
    en: Room for the tendon's least cover
    de: Platz für die kleinste Überdeckung des Spannglieds
    fr: Place pour l'enrobage minimal du câble
    it: Spazio per il copriferro minimo del cavo
  when: {exposure: missing}
  requires: min(h - d_p, d_anchor) >= 30 * mm
  otherwise: open
  guards: members.bending
  asks: [exposure, c_tendon]
  hint:
    en: The tendon lies nearer to a face than XC1 allows. Check d_p and sag.
    de: Das Spannglied liegt näher am Rand, als XC1 zulässt. d_p und sag prüfen.
    fr: Le câble est plus près d'une face que XC1 ne l'admet. Contrôler d_p et sag.
    it: Il cavo è più vicino a una faccia di quanto ammetta XC1. Controllare d_p e sag.

- section: {clause: SIA 262 Tab. 17, source: Übung 1, evidence: published, when: {check: prestressed_member, exposure: given}}

- id: members.cover_bars
  title: {en: Cover of the bars for the exposure, de: Überdeckung des Betonstahls für die Exposition, fr: Enrobage des barres selon l'exposition, it: Copriferro delle barre per l'esposizione}
  requires: min(c_top, c_bottom) >= c_bars_min

- id: members.cover_tendons
  title: {en: Cover of the tendons for the exposure, de: Überdeckung der Spannglieder für die Exposition, fr: Enrobage des câbles selon l'exposition, it: Copriferro dei cavi per l'esposizione}
  requires: c_duct >= c_tendon_min

- section: {clause: SIA 262 Tab. 16, source: "Lips and Kenel, 2.14", evidence: published, when: {check: prestressed_member, fire: given}}

- id: members.fire
  title: {en: Cover of bars and tendons for fire, de: Überdeckung von Betonstahl und Spanngliedern im Brandfall, fr: Enrobage des barres et des câbles pour le feu, it: Copriferro di barre e cavi per l'incendio}
  requires: min(c_top, c_bottom, c_duct) >= c_fire_min
