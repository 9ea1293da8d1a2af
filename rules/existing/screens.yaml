# Slabs to which earlier codes gave more resistance than today's does.
- section: {clause: Lips and Kenel 6.1, source: "Lips and Kenel, 6.1", evidence: published, when: {check: punching, existing: yes, topped: no}}

- id: existing.rho
  title: {en: Ratio of the tension bars, de: Bewehrungsgehalt, fr: Taux d'armature, it: Tasso d'armatura}
  evidence: interpreted
  defines: rho
  unit: "%"
  range: [0 %, 10 %]
  formula: (a_s_x + a_s_y) / (2 * d)

- id: existing.medium_ratio
  title:
    en: Ratio of bars against the critical range
    de: Bewehrungsgehalt gegenüber dem kritischen Bereich
    fr: Taux d'armature par rapport au domaine critique
    it: Tasso d'armatura rispetto al campo critico
  requires: rho <= 0.005 or rho >= 0.012
  otherwise: warn
  hint:
    en: Between 0.5 % and 1.2 %, earlier codes gave much more resistance.
    de: Zwischen 0.5 % und 1.2 % ergaben frühere Normen deutlich höhere Widerstände.
    fr: Entre 0.5 % et 1.2 %, les anciennes normes donnaient des résistances nettement plus élevées.
    it: Tra 0.5 % e 1.2 %, le norme precedenti davano resistenze nettamente maggiori.

- id: existing.large_column
  title:
    en: Size of the column against the critical range
    de: Stützengrösse gegenüber dem kritischen Bereich
    fr: Taille de la colonne par rapport au domaine critique
    it: Dimensione del pilastro rispetto al campo critico
  when: {support: [rectangle, circle, oval]}
  requires: max(support_x, support_y) / d <= 2
  otherwise: warn
  hint: &earlier
    en: Such slabs often fall short of today's code.
    de: Solche Platten genügen der heutigen Norm oft nicht.
    fr: De telles dalles ne satisfont souvent pas à la norme actuelle.
    it: Tali solette spesso non soddisfano la norma attuale.

- id: existing.thick_slab
  title:
    en: Thickness of the slab against the critical range
    de: Plattenstärke gegenüber dem kritischen Bereich
    fr: Épaisseur de la dalle par rapport au domaine critique
    it: Spessore della soletta rispetto al campo critico
  requires: d <= 300 * mm
  otherwise: warn
  hint: *earlier
