- section: {when: {check: punching}}

- slip: advice.opening_ignored
  title: &openings {en: The openings are ignored, de: Die Aussparungen sind nicht berücksichtigt, fr: Les ouvertures sont ignorées, it: Le aperture sono ignorate}
  when: {openings: given}
  set: {openings: none}

- slip: advice.drawn_opening_ignored
  title: *openings
  when: {slab: [flat, raft], surroundings: given, openings: missing, perforated: yes}
  formulas:
    plan: >
      slab_on_plan(bearing, surroundings, west=edge_west, south=edge_south, east=edge_east, north=edge_north,
        openings=none, with_drawn=no)

- slip: advice.edge_ignored
  title: {en: The free edges are ignored, de: Die freien Ränder sind nicht berücksichtigt, fr: Les bords libres sont ignorés, it: I bordi liberi sono ignorati}
  when: {slab: [flat, raft], position: [edge, corner]}
  set: {edge_east: none, edge_west: none, edge_north: none, edge_south: none, position: none}

- slip: advice.k_e_one
  title: {en: k_e is taken as 1, de: k_e ist mit 1 angesetzt, fr: k_e est pris égal à 1, it: k_e è posto uguale a 1}
  set: {k_e: 1}

- slip: advice.k_e_one_outside
  title:
    en: k_e is taken as 1 on both perimeters
    de: k_e ist in beiden Nachweisschnitten mit 1 angesetzt
    fr: k_e est pris égal à 1 sur les deux sections de contrôle
    it: k_e è posto uguale a 1 su entrambi i perimetri
  when: {reinforced: yes}
  set: {k_e: 1, k_e_out: 1}

- slip: advice.no_eccentricity
  title:
    en: The eccentricity is left out altogether, so k_e = 1
    de: Die Exzentrizität ist ganz weggelassen, also k_e = 1
    fr: L'excentricité est entièrement omise, donc k_e = 1
    it: L'eccentricità è del tutto trascurata, quindi k_e = 1
  when: {shear_from: [moments, e_u]}
  only: e_u > 0
  set: {k_e: 1, M_xd: none, M_yd: none, quadrant: none, e_u: 0}

- slip: advice.d_for_d_v
  title: {en: d is used for d_v, de: d ist anstelle von d_v verwendet, fr: d est utilisé à la place de d_v, it: d è usato al posto di d_v}
  only: d > d_v
  set: {d_v: d}

- slip: advice.d_for_d_v_out
  title:
    en: d is used for d_v on the outer perimeter
    de: d ist im äusseren Nachweisschnitt anstelle von d_v verwendet
    fr: d est utilisé à la place de d_v sur la section de contrôle extérieure
    it: d è usato al posto di d_v sul perimetro esterno
  when: {reinforced: yes}
  set: {d_v_out: d}

- slip: advice.level_3_factor
  title:
    en: The rotation has the factor 1.2 of level 3, not 1.5
    de: Die Rotation hat den Faktor 1.2 der Näherungsstufe 3 statt 1.5
    fr: La rotation a le facteur 1.2 du niveau 3 au lieu de 1.5
    it: La rotazione ha il fattore 1.2 del livello 3 invece di 1.5
  when: {level: [1, 2]}
  formulas: {psi_x: 1.2 / 1.5 * replaced, psi_y: 1.2 / 1.5 * replaced}

- slip: advice.level_2_factor
  title:
    en: The rotation has the factor 1.5 of level 2, not 1.2
    de: Die Rotation hat den Faktor 1.5 der Näherungsstufe 2 statt 1.2
    fr: La rotation a le facteur 1.5 du niveau 2 au lieu de 1.2
    it: La rotazione ha il fattore 1.5 del livello 2 invece di 1.2
  when: {level: 3}
  formulas: {psi_x: 1.5 / 1.2 * replaced, psi_y: 1.5 / 1.2 * replaced}

- slip: advice.k_sys_<shear>
  for: [{shear: studs, k: "3", kinds: studs}, {shear: cage, k: "2.5", kinds: cage_and_bent_bars}]
  title:
    en: An expert report's k_sys = <k> is used where its conditions are not met
    de: k_sys = <k> eines Gutachtens ist verwendet, ohne dass dessen Bedingungen erfüllt sind
    fr: Le k_sys = <k> d'une expertise est utilisé sans que ses conditions soient remplies
    it: Il k_sys = <k> di una perizia è usato senza che le sue condizioni siano soddisfatte
  when: {shear_reinforcement: [<shear>, <kinds>]}
  only: k_sys < <k>
  set: {k_sys: <k>}

- slip: advice.report_without_layout
  title:
    en: The whole expert report, with its k_sys, is applied without its layout
    de: Das ganze Gutachten samt k_sys ist ohne dessen Anordnung angewendet
    fr: Toute l'expertise, avec son k_sys, est appliquée sans sa disposition
    it: L'intera perizia, con il suo k_sys, è applicata senza la sua disposizione
  when: {basis: gutachten, reinforced: yes, by_report: no}
  set: {by_report: yes}

- slip: advice.recycled_ignored
  title:
    en: The recycled concrete RC-M is taken for ordinary concrete
    de: Der Recyclingbeton RC-M ist wie gewöhnlicher Beton gerechnet
    fr: Le béton de recyclage RC-M est calculé comme un béton ordinaire
    it: Il calcestruzzo riciclato RC-M è calcolato come calcestruzzo ordinario
  when: {recycled: [RC-M10, RC-M40]}
  set: {recycled: none}

- slip: advice.no_cut
  title:
    en: The cut of 30 % for shear reinforcement too far from the compressed face is left out
    de: Die Abminderung um 30 % für zu weit vom Druckrand entfernte Durchstanzbewehrung fehlt
    fr: La réduction de 30 % pour une armature de poinçonnement trop éloignée de la face comprimée est omise
    it: Manca la riduzione del 30 % per un'armatura a punzonamento troppo lontana dal lembo compresso
  when: {reinforced: yes}
  only: k_cv < 1
  set: {k_cv: 1}

- slip: advice.design_load
  title:
    en: The resistance at the design load is taken for the failure load
    de: Der Widerstand unter der Bemessungslast ist als Bruchlast genommen
    fr: La résistance sous la charge de calcul est prise pour la charge de rupture
    it: La resistenza sotto il carico di progetto è presa per il carico di rottura
  set: {psi: psi_d, psi_sw: psi_sw_d}
  formulas: {V_Rd_c: V_Rd_c_d, V_Rd_inside: V_Rd_inside_d, V_Rd_strut: V_Rd_strut_d, V_Rd_outside: V_Rd_outside_d}

- slip: advice.design_load_gross
  title:
    en: The resistance at the design load, with the load inside the perimeter added, is taken for the failure load
    de: Der Widerstand unter der Bemessungslast, zuzüglich der Last im Nachweisschnitt, ist als Bruchlast genommen
    fr: La résistance sous la charge de calcul, plus la charge intérieure à la section de contrôle, est prise pour la charge de rupture
    it: La resistenza sotto il carico di progetto, più il carico interno al perimetro, è presa per il carico di rottura
  # With the rotation held at its value under the design load, the search finds the resistance there.
  set: {psi: psi_d, psi_sw: psi_sw_d}

- slip: advice.no_deduction
  title:
    en: The load inside the perimeter is not deducted
    de: Die Last innerhalb des Nachweisschnitts ist nicht abgezogen
    fr: La charge à l'intérieur de la section de contrôle n'est pas déduite
    it: Il carico all'interno del perimetro non è dedotto
  set: {q_ded: 0}

- slip: advice.inner_values_outside
  title:
    en: The outer perimeter takes both k_e and the deduction from the inner one
    de: Der äussere Nachweisschnitt übernimmt k_e und den Lastabzug vom inneren
    fr: La section de contrôle extérieure reprend k_e et la déduction de la section intérieure
    it: Il perimetro esterno riprende k_e e la deduzione da quello interno
  when: {reinforced: yes, outer_k_e: own, outer_deduction: own}
  set: {outer_k_e: inner, outer_deduction: inner}

- slip: advice.aggregate_ignored
  title:
    en: k_g is taken as 1, as for an aggregate of 32 mm
    de: k_g ist mit 1 angesetzt, wie bei einem Grösstkorn von 32 mm
    fr: k_g est pris égal à 1, comme pour un granulat de 32 mm
    it: k_g è posto uguale a 1, come per un aggregato di 32 mm
  when: {recycled: [none, RC-C25, RC-C50]}
  only: k_g > 1
  set: {k_g: 1}

- slip: advice.head_ignored
  title:
    en: Only the slab is checked, not the steel of the head
    de: Nur die Platte ist nachgewiesen, nicht der Stahlpilz selbst
    fr: Seule la dalle est vérifiée, non l'acier du champignon
    it: È verificata solo la soletta, non l'acciaio del fungo
  when: {steel_head: yes}
  formulas: {V_Rd: V_Rd_slab}
