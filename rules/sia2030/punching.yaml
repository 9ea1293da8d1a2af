- section: {clause: SIA 2030, source: "Lips and Kenel, 2.10", evidence: published, when: {recycled: [RC-M10, RC-M40]}}

- id: sia2030.k_g
  replaces: sia262.k_g
  overrules: true
  formula: 1.2 * replaced

# That these two hold under an expert report and in shelters too is our reading.
- id: sia2030.k_sys
  evidence: interpreted
  replaces: sia262.k_sys
  overrules: true
  formula: 1.5

- id: sia2030.k_strut_max
  evidence: interpreted
  replaces: sia262.k_strut_max
  overrules: true
  formula: 2.5

- id: sia2030.k_sys_given
  title:
    en: Given k_sys against the limit for RC-M
    de: Angegebenes k_sys gegenüber der Grenze für RC-M
    fr: k_sys donné par rapport à la limite du RC-M
    it: k_sys indicato rispetto al limite per RC-M
  evidence: interpreted
  when: {check: punching, reinforced: yes, k_sys: given}
  requires: k_sys <= 1.5
  guards: sia262.punching

- id: sia2030.k_strut_max_given
  title:
    en: Given limit for the strut against that for RC-M
    de: Angegebene Obergrenze der Druckdiagonale bei RC-M
    fr: Limite donnée de la bielle pour le RC-M
    it: Limite indicato del puntone per RC-M
  when: {check: punching, reinforced: yes, k_strut_max: given}
  requires: k_strut_max <= 2.5
  guards: sia262.punching
