# Each failure mode is a curve R_… over the trial force V. A state fixes V, and the load V_ded that is deducted from it.
- symbol: V
  title: {en: Trial support force, de: Angesetzte Auflagerkraft, fr: Force d'appui d'essai, it: Forza d'appoggio di prova}
  unit: kN
  trial: true

- symbol: V_ded
  title: {en: Deducted load, de: Abgezogene Last, fr: Charge déduite, it: Carico dedotto}
  unit: kN
  trial: true

- state: d
  title: {en: at the design load, de: unter der Bemessungslast, fr: sous la charge de calcul, it: sotto il carico di calcolo}
  set: {V: V_Ed, V_ded: V_ded_0}
  names: {R_c: V_Rd_c_d, R_inside: V_Rd_inside_d, R_strut: V_Rd_strut_d}

- state: d_out
  title: {en: "at the design load, outside the reinforced zone", de: "unter der Bemessungslast, ausserhalb des bewehrten Bereichs", fr: "sous la charge de calcul, hors de la zone armée", it: "sotto il carico di calcolo, fuori dalla zona armata"}
  set: {V: V_Ed, V_ded: V_ded_1}
  names: {R_outside: V_Rd_outside_d}

- state: c
  title: {en: at failure without shear reinforcement, de: beim Bruch ohne Durchstanzbewehrung, fr: à la rupture sans armature de poinçonnement, it: a rottura senza armatura a punzonamento}
  set: {V: V_Rd_c, V_ded: V_ded_0}
  names: {R_c: V_Rd_c_net}

- state: inside
  title: {en: at failure inside the reinforced zone, de: beim Bruch innerhalb des bewehrten Bereichs, fr: à la rupture dans la zone armée, it: a rottura nella zona armata}
  set: {V: V_Rd_inside, V_ded: V_ded_0}
  names: {R_inside: V_Rd_inside_net}

- state: strut
  title: {en: at failure of the concrete strut, de: beim Bruch der Betondruckdiagonale, fr: à la rupture de la bielle de béton, it: a rottura del puntone di calcestruzzo}
  set: {V: V_Rd_strut, V_ded: V_ded_0}
  names: {R_strut: V_Rd_strut_net}

- state: outside
  title: {en: at failure outside the reinforced zone, de: beim Bruch ausserhalb des bewehrten Bereichs, fr: à la rupture hors de la zone armée, it: a rottura fuori dalla zona armata}
  set: {V: V_Rd_outside, V_ded: V_ded_1}
  names: {R_outside: V_Rd_outside_net}

- state: R
  title: {en: at the governing failure, de: beim massgebenden Bruch, fr: à la rupture déterminante, it: alla rottura determinante}
  set: {V: V_Rd_slab, V_ded: V_ded_R}
  plain: true

# The failure criterion. List here every kind of subject that punches.
- section: {clause: SIA 262 4.3.6, source: "Lips and Kenel, 2.2", evidence: published, when: {check: [punching, load]}}

- id: sia262.k_r
  title: {en: Rotation factor, de: Beiwert für die Plattenrotation, fr: Coefficient de rotation, it: Coefficiente di rotazione}
  clause: SIA 262 4.3.6 (58)
  source: Lips and Kenel, eq. 133
  defines: k_r
  unit: ""
  range: [0.05, 2]
  safe: lower
  report: true
  formula: min(1 / (0.45 + 0.18 * psi * (d / mm) * k_g), 2)

- id: sia262.R_c
  title: {en: Resistance of the concrete, de: Widerstand des Betons, fr: Résistance du béton, it: Resistenza del calcestruzzo}
  clause: SIA 262 4.3.6 (57)
  source: Lips and Kenel, eq. 2
  defines: R_c
  unit: kN
  safe: lower
  formula: k_r * tau_cd * d_v * u

- section: {clause: SIA 262 4.3.6, source: "Lips and Kenel, 2.2", evidence: published, when: {check: punching}}

- id: sia262.punching
  title: {en: Punching resistance, de: Durchstanzwiderstand, fr: Résistance au poinçonnement, it: Resistenza al punzonamento}
  requires: V_Ed <= V_Rd
  utilisation: true
  comes_first: true
  guards: [existing.compliant, existing.compliant_shallow]

- id: sia262.V_Rd_c
  title: {en: Failure load without shear reinforcement, de: Bruchwiderstand ohne Durchstanzbewehrung, fr: Charge de rupture sans armature de poinçonnement, it: Carico di rottura senza armatura a punzonamento}
  clause: SIA 262 4.3.6 (57)
  defines: V_Rd_c
  unit: kN
  safe: lower
  report: true
  at: c
  solve: first_crossing
  plot: psi
  formula: R_c + V_ded
  hint: &no_failure
    en: No failure load was found. At level 4 the load-rotation table must reach it.
    de: Es wurde keine Bruchlast gefunden. Auf Stufe 4 muss die Last-Rotations-Tabelle bis dorthin reichen.
    fr: Aucune charge de rupture n'a été trouvée. Au niveau 4, le tableau charge-rotation doit l'atteindre.
    it: Non è stato trovato alcun carico di rottura. Al livello 4 la tabella carico-rotazione deve raggiungerlo.

- id: sia262.V_Rd_slab
  title: {en: Failure load of the slab, de: Bruchwiderstand der Platte, fr: Charge de rupture de la dalle, it: Carico di rottura della soletta}
  defines: V_Rd_slab
  unit: kN
  safe: lower
  formula: >
    min(V_Rd_inside, V_Rd_strut, V_Rd_outside) if has_outside else min(V_Rd_inside, V_Rd_strut) if reinforced else V_Rd_c

- id: sia262.V_Rd
  defines: V_Rd
  formula: V_Rd_slab

- id: sia262.V_ded_R
  title: {en: Load inside the governing perimeter, de: Last innerhalb des massgebenden Nachweisschnitts, fr: Charge à l'intérieur de la section déterminante, it: Carico all'interno del perimetro determinante}
  clause: SIA 262 4.3.6.2.6
  evidence: interpreted
  defines: V_ded_R
  unit: kN
  report: true
  formula: V_ded_1 if has_outside and V_Rd_outside <= V_Rd_slab else V_ded_0

# A greater rotation at failure flatters the deformation capacity, so a lower one is the safe side.
- id: sia262.psi_R
  title: {en: Rotation at failure, de: Bruchrotation, fr: Rotation à la rupture, it: Rotazione a rottura}
  defines: psi_R
  unit: ""
  range: [0, 0.3]
  safe: lower
  report: true
  at: R
  formula: psi

- id: sia262.design_load_margin
  title: {en: Resistance at the design load over the force, de: Widerstand unter der Bemessungslast im Verhältnis zur Querkraft, fr: Résistance sous la charge de calcul rapportée à l'effort, it: Resistenza sotto il carico di calcolo rispetto alla forza}
  source: Kolloquium 5, p. 5, 7
  defines: design_load_margin
  unit: ""
  safe: lower
  report: true
  formula: >
    min(V_Rd_inside_held / V_d_net, V_Rd_strut_d / V_d_net, V_Rd_outside_d / (V_Ed - V_ded_1)) if has_outside
    else min(V_Rd_inside_held, V_Rd_strut_d) / V_d_net if reinforced else V_Rd_c_d / V_d_net
  valid: V_Ed > (V_ded_1 if has_outside else V_ded_0)
  hint:
    en: The deducted load is as large as the support force.
    de: Die abgezogene Last ist so gross wie die Durchstanzlast.
    fr: La charge déduite atteint la force d'appui.
    it: Il carico dedotto raggiunge la forza d'appoggio.

- id: sia262.resistance_given
  title:
    en: Given resistance, rotation or perimeter
    de: Vorgabe von Widerstand, Rotation oder Umfang
    fr: Résistance, rotation ou longueur de section imposées
    it: Resistenza, rotazione o perimetro imposti
  evidence: interpreted
  when: {resistance_given: yes}
  requires: no
  otherwise: warn
  hint:
    en: What is given is not checked. To compare another program's result, enter it as a claimed result.
    de: Was vorgegeben ist, wird nicht geprüft. Das Resultat eines anderen Programms zum Vergleich als Ergebnis des Projektverfassers eintragen.
    fr: Ce qui est imposé n'est pas contrôlé. Pour comparer le résultat d'un autre programme, le saisir comme résultat annoncé.
    it: Ciò che è imposto non è verificato. Per confrontare il risultato di un altro programma, inserirlo come risultato dichiarato.

- id: sia262.any_resistance_given
  title: {en: A result is given, de: Ein Resultat ist vorgegeben, fr: Un résultat est donné, it: Un risultato è indicato}
  evidence: interpreted
  defines: resistance_given
  formula: >
    given(V_Rd) or given(V_Rd_slab) or given(V_Rd_c) or given(V_Rd_inside) or given(V_Rd_strut) or given(V_Rd_outside)
    or given(R_c) or given(R_inside) or given(R_strut) or given(R_outside) or given(V_Rd_s)
    or given(psi) or given(psi_x) or given(psi_y) or given(psi_R) or given(k_r) or given(u) or given(u_0) or given(u_1)

- section: {clause: SIA 262 4.3.6.5, source: "Lips and Kenel, 2.1", evidence: published, when: {check: punching, reinforced: yes}}

- id: sia262.R_inside
  title: {en: Resistance inside the reinforced zone, de: Widerstand innerhalb des bewehrten Bereichs, fr: Résistance dans la zone armée, it: Resistenza nella zona armata}
  source: Lips and Kenel, eq. 3
  defines: R_inside
  unit: kN
  safe: lower
  formula: R_c + V_Rd_s

- id: sia262.k_sys
  title: {en: System factor, de: Systembeiwert, fr: Coefficient de système, it: Coefficiente di sistema}
  clause: SIA 262 4.3.6 (69)
  source: Lips and Kenel, eq. 11
  defines: k_sys
  unit: ""
  range: [1, 3.5]
  safe: lower
  formula: 2

- id: sia262.k_strut_max
  title: {en: Upper limit for the strut, de: Obere Grenze für die Betondruckdiagonale, fr: Limite supérieure pour la bielle, it: Limite superiore per il puntone}
  clause: SIA 262 4.3.6 (69)
  source: Lips and Kenel, eq. 11
  defines: k_strut_max
  unit: ""
  range: [1, 3.5]
  safe: lower
  formula: 3.5

- id: sia262.R_strut
  title: {en: Resistance of the concrete strut, de: Widerstand der Betondruckdiagonale, fr: Résistance de la bielle de béton, it: Resistenza del puntone di calcestruzzo}
  clause: SIA 262 4.3.6 (69)
  source: Lips and Kenel, eq. 11
  defines: R_strut
  unit: kN
  safe: lower
  formula: k_cv * min(k_sys * k_r, k_strut_max) * tau_cd * d_v * u

- id: sia262.R_outside
  title: {en: Resistance outside the reinforced zone, de: Widerstand ausserhalb des bewehrten Bereichs, fr: Résistance hors de la zone armée, it: Resistenza fuori dalla zona armata}
  clause: SIA 262 4.3.6.5.9
  source: Lips and Kenel, eq. 10
  defines: R_outside
  unit: kN
  safe: lower
  formula: k_r * tau_cd * d_v_out * u_out

- id: sia262.V_Rd_inside
  title: {en: Failure load inside the reinforced zone, de: Bruchwiderstand innerhalb des bewehrten Bereichs, fr: Charge de rupture dans la zone armée, it: Carico di rottura nella zona armata}
  defines: V_Rd_inside
  unit: kN
  safe: lower
  at: inside
  solve: first_crossing
  plot: psi
  formula: R_inside + V_ded
  hint: *no_failure

- id: sia262.V_Rd_strut
  title: {en: Failure load of the concrete strut, de: Bruchwiderstand der Betondruckdiagonale, fr: Charge de rupture de la bielle de béton, it: Carico di rottura del puntone di calcestruzzo}
  clause: SIA 262 4.3.6 (69)
  defines: V_Rd_strut
  unit: kN
  safe: lower
  at: strut
  solve: first_crossing
  plot: psi
  formula: R_strut + V_ded
  hint: *no_failure

- id: sia262.V_Rd_outside
  title: {en: Failure load outside the reinforced zone, de: Bruchwiderstand ausserhalb des bewehrten Bereichs, fr: Charge de rupture hors de la zone armée, it: Carico di rottura fuori dalla zona armata}
  clause: SIA 262 4.3.6.5.9
  evidence: interpreted
  defines: V_Rd_outside
  unit: kN
  safe: lower
  at: outside
  solve: first_crossing
  plot: psi
  formula: R_outside + V_ded
  hint: *no_failure

# This curve can rise again after the load has reached it. A slab that fails on the way never gets to that value.
- id: sia262.V_Rd_inside_held
  title: {en: Resistance inside that holds up to the design load, de: Bis zur Bemessungslast vorhandener Widerstand im bewehrten Bereich, fr: Résistance intérieure disponible jusqu'à la charge de calcul, it: Resistenza interna disponibile fino al carico di calcolo}
  evidence: interpreted
  defines: V_Rd_inside_held
  unit: kN
  safe: lower
  formula: V_Rd_inside - V_ded_0 if V_Rd_inside < V_Ed and V_Rd_inside_d > V_d_net else V_Rd_inside_d
