# The slab's weight in the plate analysis, and the designer's forces beside ours.
- section: {clause: Plate analysis, source: "Übung 1, a)", evidence: published, when: {check: punching, plate_state: given}}

# A unit weight that was given low, to deduct less inside the perimeter, must not lighten the slab.
- id: plate.unit_weight
  defines: unit_weight_plate
  formula: unit_weight if lightweight else max(unit_weight, 25 * (kN / m ** 3))

- id: plate.g_d_floor
  defines: g_d_floor
  report: true
  formula: gamma_G_sup * (unit_weight_plate * h + g_k)
  assumes:
    en: The plate analysis has no horizontal load, no prestress and no imposed deformation. The slab carries the loads that are given, and in a building those of the floors above. What stands on it does not stiffen it, nor feel its deflection.
    de: Die Plattenberechnung enthält keine horizontalen Lasten, keine Vorspannung und keine Zwängung. Die Platte trägt die angegebenen Lasten und in einem Gebäude jene der Geschosse darüber. Was auf ihr steht, versteift sie nicht und spürt ihre Durchbiegung nicht.
    fr: Le calcul de dalle ne comprend ni charge horizontale, ni précontrainte, ni déformation imposée. La dalle porte les charges indiquées et, dans un bâtiment, celles des étages supérieurs. Ce qu'elle porte ne la raidit pas et ne subit pas sa flèche.
    it: Il calcolo della piastra non comprende carichi orizzontali, precompressione o deformazioni imposte. La soletta porta i carichi indicati e, in un edificio, quelli dei piani soprastanti. Ciò che sostiene non la irrigidisce e non ne risente la freccia.

- section: {clause: Spans in the analysis, source: "Lips and Kenel, 2.4", evidence: interpreted, when: {check: punching, V_d_plate: given}}

# At level 3 a span only limits the width of the strip, and tells a near edge from a cantilever.
- id: plate.l_<i>
  for: [{i: x, plus: east, minus: west, a: north, b: south}, {i: y, plus: north, minus: south, a: east, b: west}]
  when: {spanned_<plus>: no, spanned_<minus>: no}
  replaces: floors.l_<i>
  formula: >
    max(l_<a>_plan if spanned_<a> else 0, l_<b>_plan if spanned_<b> else 0, 2 * support_<i>) if spanned_<a> or spanned_<b>
    else 2 * max(l_east_plan, l_west_plan, l_north_plan, l_south_plan, support_<i>)

- section: {clause: Plate analysis, source: "Lips and Kenel, 2.4", evidence: interpreted, when: {check: punching, V_d_plate: given}}

- id: plate.forces_used
  title: {en: The forces are those of the plate analysis, de: Die Kräfte stammen aus der Plattenberechnung, fr: Les forces sont celles du calcul de dalle, it: Le forze sono quelle del calcolo della piastra}
  when: {plate_adopted: given}
  defines: forces_from_plate
  report: true
  formula: '"V_d" in plate_adopted'
  assumes:
    en: "Where no force is given, the cases are those of our plate analysis: the full load (FEM G+Q), and the live load only where it raises the force (FEM max V). Patterns for the greatest moment are not sought."
    de: "Wo keine Kraft angegeben ist, gelten die Lastfälle der eigenen Plattenberechnung: Volllast (FEM G+Q) und Nutzlast nur dort, wo sie die Kraft erhöht (FEM max V). Laststellungen für das grösste Moment werden nicht gesucht."
    fr: "Sans force donnée, les cas sont ceux de notre calcul de dalle : la charge totale (FEM G+Q), et la charge utile là seulement où elle augmente la force (FEM max V). Les positions donnant le plus grand moment ne sont pas cherchées."
    it: "Dove non è indicata una forza valgono i casi del nostro calcolo: il carico totale (FEM G+Q) e il carico utile solo dove aumenta la forza (FEM max V). Le disposizioni per il momento massimo non vengono cercate."

- section: {clause: Deducted load, source: statics, evidence: interpreted, when: {check: punching, sigma_Bd_plate: given}}

# A lighter load case has less pressure. A heavier one gets no more than the analysis found.
- id: plate.soil_pressure
  title: {en: Soil pressure that the analysis gives at V_d, de: Bodenpressung aus der Berechnung bei V_d, fr: Pression du sol selon le calcul sous V_d, it: Pressione del terreno dal calcolo con V_d}
  defines: sigma_Bd_own
  unit: kN/m2
  safe: lower
  report: true
  formula: >
    max(min(sigma_Bd_plate, sigma_Bd_step) if given(sigma_Bd_step) and at_step else sigma_Bd_plate, 0)
    * (min(V_d / V_d_plate, 1) if V_d > 0 and V_d_plate > 0 else 0)
  assumes:
    en: The raft lies on an elastic bed without tension. What stands on it does not stiffen it.
    de: Die Bodenplatte liegt auf einer elastischen Bettung ohne Zug. Was auf ihr steht, versteift sie nicht.
    fr: Le radier repose sur un appui élastique sans traction. Ce qu'il porte ne le raidit pas.
    it: La platea poggia su un letto elastico senza trazione. Ciò che sostiene non la irrigidisce.

- id: plate.sigma_Bd
  defines: sigma_Bd
  formula: sigma_Bd_own

# plate.raft_pressure compares a given one.
- ordinary: [sigma_Bd]
  silent: true

# A pressure above ours is doubted, and the equilibrium is then judged with ours.
- id: plate.raft_equilibrium
  replaces: <code>.equilibrium
  requires: V_ded_0 < V_Ed or sigma_Bd > sigma_Bd_own
  otherwise: open
  guards: <code>.punching
  hint:
    en: The distributed load and the support force do not belong to the same load case.
    de: Flächenlast und Durchstanzlast gehören nicht zum selben Lastfall.
    fr: La charge répartie et la force d'appui n'appartiennent pas au même cas de charge.
    it: Il carico distribuito e la forza d'appoggio non appartengono allo stesso caso di carico.

# A stiffer bed raises the pressure by less than its modulus. Beyond that, the doubt about the bed explains nothing.
- id: plate.pressure_possible
  title: {en: A stiffer bed may give this pressure, de: Eine steifere Bettung kann diese Pressung ergeben, fr: Un sol plus rigide peut donner cette pression, it: Un letto più rigido può dare questa pressione}
  defines: pressure_possible
  formula: sigma_Bd <= k_s_spread * sigma_Bd_own

- id: <pack>.raft_pressure
  for: [{pack: plate, possible: yes, otherwise: open}, {pack: bed, possible: no, otherwise: fail}]
  when: {pressure_possible: <possible>}
  replaces: <code>.raft_pressure
  requires: sigma_Bd <= sigma_Bd_own
  cautious: {sigma_Bd: sigma_Bd_own}
  otherwise: <otherwise>
  asks: sigma_Bd
  hint:
    en: The position does not pass with the pressure of the independent analysis on the bed. Explain the difference.
    de: Mit der Pressung aus der unabhängigen Berechnung auf der Bettung ist die Position nicht erfüllt. Den Unterschied erklären.
    fr: La position n'est pas satisfaite avec la pression du calcul indépendant sur appui élastique. Expliquer la différence.
    it: Con la pressione del calcolo indipendente su letto elastico la posizione non è soddisfatta. Spiegare la differenza.

- section: {clause: Control perimeter, source: statics, evidence: interpreted, when: {check: punching, plate_imbalance: given}}

- id: plate.least_force
  when: {check: [punching, beam]}
  title: {en: Least force that agrees with the plate analysis, de: Kleinste mit der Plattenberechnung vereinbare Kraft, fr: Plus petite force compatible avec le calcul de dalle, it: Forza minima compatibile con il calcolo della piastra}
  defines: V_d_agreeing
  unit: kN
  signed: true
  safe: higher
  formula: >
    min(force_share_least * (V_d_wall_plate if given(V_d_wall_plate) else V_d_plate),
    (V_d_wall_plate if given(V_d_wall_plate) else V_d_plate) - V_d_allowance)

- id: plate.force_agrees
  when: {check: [punching, beam]}
  defines: force_agrees
  formula: not given(V_d_stated) and V_d >= V_d_agreeing and V_d > 0

# Where the designer's force is too low, our load cases follow the designer's, and carry the same finding.
- id: plate.force_compared
  when: {check: [punching, beam]}
  title: {en: The given force is compared in this load case, de: Die angegebene Kraft wird in diesem Lastfall verglichen, fr: L'effort donné est comparé dans ce cas de charge, it: La forza indicata è confrontata in questo caso di carico}
  defines: force_compared
  formula: given(heaviest_case) or given(V_d_stated)

- id: plate.force
  title: {en: Support force against the plate analysis, de: Auflagerkraft im Vergleich zur Plattenberechnung, fr: Force d'appui par rapport au calcul de dalle, it: Forza d'appoggio rispetto al calcolo della piastra}
  when: {check: [punching, beam], force_compared: yes}
  requires: >
    force_agrees or given(V_d_short_above) and shortfall_carried
    or (V_d_stated if given(V_d_stated) else V_d) >= (V_d_wall_plate if given(V_d_wall_plate) else V_d_plate)
  otherwise: open
  guards: <code>.punching
  asks: V_d
  hint:
    en: The greatest given force is more than 10 % below that of the independent plate analysis under the full load. Check the force, its load case and the loads of this floor and of those above.
    de: Die grösste angegebene Kraft liegt mehr als 10 % unter jener der unabhängigen Plattenberechnung unter Volllast. Die Kraft, ihren Lastfall und die Lasten dieses Geschosses und der Geschosse darüber prüfen.
    fr: Le plus grand effort donné est inférieur de plus de 10 % à celui du calcul de dalle indépendant sous la charge totale. Contrôler l'effort, son cas de charge et les charges de cet étage et des étages supérieurs.
    it: La maggiore forza indicata è inferiore di oltre il 10 % a quella del calcolo indipendente sotto il carico totale. Controllare la forza, il suo caso di carico e i carichi di questo piano e di quelli soprastanti.

# The shortfall is objected to at the slab where it arises. Here it is enough that the position passes with our force.
- id: plate.short_from_above
  when: {V_d_short_above: given}
  title: {en: The force lacks only what the slabs above lack, de: "Der Kraft fehlt nur, was den Decken darüber fehlt", fr: Il ne manque à la force que ce qui manque aux dalles supérieures, it: Alla forza manca solo ciò che manca alle solette superiori}
  defines: short_from_above
  formula: not force_agrees and (V_d_stated if given(V_d_stated) else V_d) + V_d_short_above >= V_d_agreeing

- id: plate.shortfall_carried
  when: {V_d_short_above: given}
  title: {en: The position carries what the slabs above lack, de: "Die Position trägt, was den Decken darüber fehlt", fr: La position porte ce qui manque aux dalles supérieures, it: La posizione porta ciò che manca alle solette superiori}
  defines: shortfall_carried
  formula: short_from_above and V_Ed <= V_Rd

- id: plate.force_follows
  title: {en: Force taken over from the slabs above, de: Von den Decken darüber übernommene Kraft, fr: Force reprise des dalles supérieures, it: Forza ripresa dalle solette superiori}
  when: {force_compared: yes, V_d_short_above: given, short_from_above: yes}
  requires: (V_d_stated if given(V_d_stated) else V_d) >= V_d_plate
  otherwise: warn
  hint:
    en: The given force is too low because that of a slab above is. The position is also checked with ours. Correct both.
    de: Die angegebene Kraft ist zu klein, weil jene einer Decke darüber zu klein ist. Die Position ist auch mit unserer Kraft geprüft. Beide korrigieren.
    fr: La force indiquée est trop faible parce que celle d'une dalle supérieure l'est. La position est aussi vérifiée avec la nôtre. Corriger les deux.
    it: La forza indicata è troppo bassa perché lo è quella di una soletta superiore. La posizione è verificata anche con la nostra. Correggere entrambe.

- id: plate.scale
  title: {en: Force of this case over that of the plate analysis, de: Kraft dieses Lastfalls zur Kraft der Plattenberechnung, fr: Force de ce cas sur celle du calcul de dalle, it: Forza di questo caso su quella del calcolo della piastra}
  defines: scale_plate
  unit: ""
  safe: higher
  formula: max(V_d / V_d_plate, 1) if given(heaviest_case) else V_d / V_d_plate

- id: plate.uneven_given
  title: {en: The uneven shear is not that of the plate analysis, de: Die Querkraftverteilung stammt nicht aus der Plattenberechnung, fr: La répartition de l'effort tranchant ne provient pas du calcul de dalle, it: La distribuzione del taglio non proviene dal calcolo della piastra}
  defines: uneven_compared
  formula: V_d_plate > 0 and not (given(plate_adopted) and ("M_xd" in plate_adopted or "v_d_max" in plate_adopted))

- section: {clause: Plate analysis, source: statics, evidence: interpreted, when: {check: punching, upside_down: given}}

# The slab's own load inside the perimeter adds to the force.
- id: plate.foot_deduction
  when: {V_d_plate: given}
  replaces: <code>.q_ded
  formula: -(g_d_floor + q_d_floor)
