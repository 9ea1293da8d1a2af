# One web, fully plastic. A middle zone h_v carries the shear, and the zones h_t and h_c at its edges the moment.
# Each resistance is the positive root of h_v + h_t + h_c = H, written so that it also holds without a moment.
- section: {clause: Gemperle 1.2, source: "Gemperle, Anhang 1", evidence: published}

- id: heads.head_span
  title: {en: Distance between the bearing lines, de: Abstand der Auflagerlinien, fr: Distance entre les lignes d'appui, it: Distanza tra le linee d'appoggio}
  evidence: interpreted
  defines: head_span
  unit: mm
  safe: higher
  formula: head_width - 2 * head_bearing
  valid: head_width - 2 * head_bearing > D_s
  hint:
    en: The bearing lines lie over the support. Check the size of the head and their distance from its rim.
    de: Die Auflagerlinien liegen über der Stütze. Die Pilzabmessung und ihren Abstand vom Pilzrand kontrollieren.
    fr: Les lignes d'appui se trouvent au-dessus de l'appui. Contrôler la taille du champignon et leur distance à son bord.
    it: Le linee d'appoggio si trovano sopra l'appoggio. Controllare la dimensione del fungo e la loro distanza dal bordo.

- id: heads.head_spread
  title: {en: Spread of the reaction beyond the support, de: Ausbreitung der Reaktion über die Stütze hinaus, fr: Diffusion de la réaction au-delà de l'appui, it: Diffusione della reazione oltre l'appoggio}
  source: Gemperle, 1.2
  evidence: interpreted
  defines: head_spread
  unit: mm
  formula: min(head_height, head_span - D_s) / 2

- id: heads.head_arm_1
  title: {en: Moment per force at section 1, de: Moment pro Kraft im Schnitt 1-1, fr: Moment par unité de force à la section 1, it: Momento per unità di forza nella sezione 1}
  defines: head_arm_1
  unit: mm
  safe: higher
  formula: max(head_span - head_height - D_s, 0) / 2

- id: heads.head_arm_2
  title: {en: Moment per force at the support's face, de: Moment pro Kraft im Schnitt 2-2, fr: Moment par unité de force au nu de l'appui, it: Momento per unità di forza al filo dell'appoggio}
  defines: head_arm_2
  unit: mm
  safe: higher
  formula: (head_span - D_s) / 2 - head_spread ** 2 / (head_height + D_s)

- id: heads.head_arm_3
  title: {en: Moment per force at the support's axis, de: Moment pro Kraft im Schnitt 3-3, fr: Moment par unité de force à l'axe de l'appui, it: Momento per unità di forza sull'asse dell'appoggio}
  defines: head_arm_3
  unit: mm
  safe: higher
  formula: head_span / 2 - (head_spread + D_s / 2) ** 2 / (head_height + D_s)

- id: heads.head_shear_2
  title: {en: Shear per force at the support's face, de: Querkraft pro Kraft im Schnitt 2-2, fr: Effort tranchant par unité de force au nu de l'appui, it: Taglio per unità di forza al filo dell'appoggio}
  defines: head_shear_2
  unit: ""
  safe: higher
  formula: 1 - 2 * head_spread / (head_height + D_s)

- id: heads.k_web
  title: {en: Tension and compression zones over the tension zone, de: Zug- und Druckzone im Verhältnis zur Zugzone, fr: Zones tendue et comprimée rapportées à la zone tendue, it: Zone tesa e compressa rispetto alla zona tesa}
  defines: k_web
  unit: ""
  range: [1, 2]
  safe: higher
  formula: 1 + head_web * f_yd / ((b_c if head_type == "full" else b_c_partial) * f_cd_head + head_web * f_yd)

- id: heads.V_Rd_1
  title: {en: Resistance of a web at section 1, de: Widerstand eines Stegs im Schnitt 1-1, fr: Résistance d'une âme à la section 1, it: Resistenza di un'anima nella sezione 1}
  defines: V_Rd_1
  unit: kN
  safe: lower
  formula: head_web * f_yd * head_height ** 2 / (k_web * head_arm_1 + sqrt((k_web * head_arm_1) ** 2 + 3 * head_height ** 2))

- id: heads.V_Rd_2
  title: {en: Resistance of a web at the support's face, de: Widerstand eines Stegs im Schnitt 2-2, fr: Résistance d'une âme au nu de l'appui, it: Resistenza di un'anima al filo dell'appoggio}
  defines: V_Rd_2
  unit: kN
  safe: lower
  formula: >
    head_web * f_yd * head_height ** 2
    / (k_web * head_arm_2 + sqrt((k_web * head_arm_2) ** 2 + 3 * (head_shear_2 * head_height) ** 2))

- id: heads.V_Rd_3
  title: {en: Resistance of a web at the support's axis, de: Widerstand eines Stegs im Schnitt 3-3, fr: Résistance d'une âme à l'axe de l'appui, it: Resistenza di un'anima sull'asse dell'appoggio}
  defines: V_Rd_3
  unit: kN
  safe: lower
  formula: head_web * f_yd * head_height ** 2 / (2 * k_web * head_arm_3)

- id: heads.V_Rd_max
  title: {en: Force that the edge profiles can bring to a web, de: Schubwiderstand der Randprofile pro Steg, fr: Force que les profilés de bord peuvent amener à une âme, it: Forza che i profili di bordo possono portare a un'anima}
  source: Gemperle, 1.2
  defines: V_Rd_max
  unit: kN
  safe: lower
  formula: 2 * A_v * f_yd_channel / sqrt(3)

- id: heads.V_Rd_web
  title: {en: Resistance of one web, de: Widerstand eines Stegs, fr: Résistance d'une âme, it: Resistenza di un'anima}
  source: Gemperle, 1.2
  defines: V_Rd_web
  unit: kN
  safe: lower
  formula: min(V_Rd_1, V_Rd_2, V_Rd_3, V_Rd_max)
