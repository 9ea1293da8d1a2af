# The slab round a head: the head takes the place of the support, and its own resistance is one more mode.
- section: {group: steel_head}

- fact: head_rim_bars
  title: {en: Bending bars in both directions at the head's rim, de: Bewehrung in beiden Richtungen am Pilzrand, fr: Armature dans les deux directions au bord du champignon, it: Armatura nelle due direzioni al bordo del fungo}
  choices: [provided, none]
  declaration: true

- fact: head_fire_approval
  title: {en: The head has a fire approval for this class and connection, de: Der Pilz hat eine Brandschutzanerkennung für diese Klasse und diesen Anschluss, fr: Le champignon a une reconnaissance feu pour cette classe et cet assemblage, it: Il fungo ha un riconoscimento antincendio per questa classe e questo collegamento}
  type: flag
  declaration: true

- section: {clause: SIA 262 4.3.6.6.1, source: "Lips and Kenel, 8.2", evidence: published, when: {check: punching, steel_head: yes}}

- id: heads.V_Rd
  title: {en: Punching resistance with a steel head, de: Durchstanzwiderstand mit Stahlpilz, fr: Résistance au poinçonnement avec champignon, it: Resistenza al punzonamento con fungo}
  replaces: sia262.V_Rd
  formula: min(V_Rd_slab, V_Rd_head)

- id: heads.slab
  title: {en: Punching of the slab round the head, de: Durchstanzen der Platte ausserhalb des Pilzes, fr: Poinçonnement de la dalle autour du champignon, it: Punzonamento della soletta attorno al fungo}
  clause: SIA 262 4.3.6
  requires: V_Ed <= V_Rd_slab

- id: heads.resistance
  title: {en: Resistance of the steel head, de: Tragwiderstand des Stahlpilzes, fr: Résistance du champignon métallique, it: Resistenza del fungo in acciaio}
  requires: V_Ed <= V_Rd_head

- id: heads.d_v
  title: {en: Depth that carries shear at the head, de: Schubwirksame Höhe beim Pilz, fr: Hauteur efficace au droit du champignon, it: Altezza efficace presso il fungo}
  clause: SIA 262 4.3.6.2.1
  source: Lips and Kenel, eq. 143
  replaces: sia262.d_v
  formula: d - h_A - h_zp

- id: heads.d_v_given
  title:
    en: Given d_v against the level of the head
    de: Angegebenes d_v gegenüber der Höhenlage des Pilzes
    fr: d_v donné par rapport au niveau du champignon
    it: d_v indicato rispetto alla quota del fungo
  clause: SIA 262 4.3.6.2.1
  source: Lips and Kenel, eq. 143
  when: {d_v: given}
  requires: d_v <= d - h_A - h_zp
  guards: [sia262.punching, heads.slab]
  hint:
    en: Leave d_v out, or measure it from the underside of the head.
    de: d_v weglassen oder ab Unterkante Pilz messen.
    fr: Omettre d_v, ou le mesurer depuis la face inférieure du champignon.
    it: Omettere d_v, o misurarlo dalla faccia inferiore del fungo.

- id: heads.input.level
  evidence: interpreted
  requires: h_A + h_zp < d
  otherwise: error
  asks: h_zp
  hint:
    en: The head starts beyond the tension bars. Measure h_zp from the support to the underside of the head.
    de: Der Pilz beginnt erst jenseits der Zugbewehrung. h_zp vom Auflager bis zur Unterkante des Pilzes messen.
    fr: Le champignon commence au-delà des barres tendues. Mesurer h_zp de l'appui à la face inférieure du champignon.
    it: Il fungo inizia oltre le barre tese. Misurare h_zp dall'appoggio alla faccia inferiore del fungo.

- id: heads.fire
  title: {en: Fire approval of the steel head, de: Brandschutzanerkennung des Stahlpilzes, fr: Reconnaissance feu du champignon métallique, it: Riconoscimento antincendio del fungo in acciaio}
  clause: Lips and Kenel 2.14
  source: Lips and Kenel, 2.14
  when: {fire: given}
  requires: head_fire_approval

- section:
    clause: Lips and Kenel 2.8
    source: Lips and Kenel, 2.8
    evidence: interpreted
    when: {check: punching, steel_head: yes, head_cast_in: yes}

- id: heads.rim_known
  title:
    en: Width of the edge profiles
    de: Breite der Randprofile
    fr: Largeur des profilés de bord
    it: Larghezza dei profili di bordo
  when: {reinforced: yes}
  requires: given(head_width) or given(head_channel) or given(head_rim)
  otherwise: open
  guards: [heads.cage_rows, heads.studs_clear]
  asks: head_width
  hint:
    en: Shear reinforcement must start beyond their flanges. It is calculated as if they had no width.
    de: Die Durchstanzbewehrung muss ausserhalb ihrer Flansche beginnen. Gerechnet wird, als hätten sie keine Breite.
    fr: L'armature de poinçonnement doit commencer au-delà de leurs ailes. Le calcul les suppose sans largeur.
    it: L'armatura a punzonamento deve iniziare oltre le loro ali. Il calcolo le suppone senza larghezza.

- id: heads.cage_rim
  title: {en: Distance of the cages from the head's outline, de: Abstand der Körbe vom Pilzumriss, fr: Distance des paniers au contour du champignon, it: Distanza delle gabbie dal contorno del fungo}
  source: Lips and Kenel, Bild 74
  evidence: published
  when: {cage_layout: cross}
  replaces: sia262.cage_rim
  formula: head_rim

- id: heads.A_band
  title: {en: Area of the band that the cage covers beyond the flanges, de: Vom Korb abgedeckte Fläche ausserhalb der Flansche, fr: Aire de la bande couverte au-delà des ailes, it: Area della fascia coperta oltre le ali}
  clause: SIA 262 4.3.6 (67)
  when: {cage_layout: single}
  replaces: sia262.A_band
  formula: covered_band(cages, start=min(max(band_start, head_rim), d_v), end=d_v)

- id: heads.cage_rows
  clause: SIA 262 5.5.3.8
  replaces: sia262.cage_rows
  requires: least_projection(cages, perimeter_0) - head_rim > s_w
  hint:
    en: The cage must reach more than one spacing beyond the head's flanges.
    de: Der Korb muss um mehr als eine Teilung über die Flansche des Pilzes hinausreichen.
    fr: Le panier doit dépasser les ailes du champignon de plus d'un espacement.
    it: La gabbia deve superare le ali del fungo di più di un passo.
  title:
    en: Rows of stirrups on each side
    de: Bügelreihen auf jeder Seite
    fr: Rangées d'étriers de chaque côté
    it: File di staffe su ogni lato

- id: heads.studs_clear
  title:
    en: Distance of the first studs from the edge profiles
    de: Abstand der ersten Anker zu den Randprofilen
    fr: Distance des premiers goujons aux profilés de bord
    it: Distanza dei primi pioli dai profili di bordo
  when: {shear_reinforcement: studs}
  requires: s_0_min >= head_rim + phi_sw / 2
  subject: nearest_stud(studs, row=1)
  hint:
    en: s_0 counts from the web of the edge profile, not from the tips of its flanges.
    de: s_0 zählt ab dem Steg des Randprofils, nicht ab den Flanschenden.
    fr: s_0 se compte depuis l'âme du profilé de bord, non depuis le bout des ailes.
    it: s_0 si misura dall'anima del profilo di bordo, non dall'estremità delle ali.

- id: heads.rim_bars
  title: {en: Bending bars at the head's rim, de: Bewehrung am Pilzrand, fr: Armature au bord du champignon, it: Armatura al bordo del fungo}
  clause: Gemperle 1.2
  source: Gemperle, 1.2
  evidence: published
  requires: head_rim_bars == "provided"
  hint:
    en: Bars in both directions must take the bending at the rim, so that the edge profiles are free for shear.
    de: Eine Bewehrung in beiden Richtungen muss die Biegung am Pilzrand aufnehmen, damit die Randprofile für den Schub frei sind.
    fr: Une armature dans les deux directions doit reprendre la flexion au bord, pour laisser l'effort tranchant aux profilés.
    it: Un'armatura nelle due direzioni deve riprendere la flessione al bordo, per lasciare il taglio ai profili.

- id: heads.head_depth
  title: {en: Overall height of the head, de: Gesamthöhe des Pilzes, fr: Hauteur totale du champignon, it: Altezza totale del fungo}
  clause: Lips and Kenel 5.4
  source: Lips and Kenel, 5.4
  defines: head_depth
  unit: mm
  formula: max(head_height, channel_h) if given(head_height) and given(head_channel) else head_height if given(head_height) else channel_h

- id: heads.head_has_height
  title: {en: The height of the head is known, de: Die Pilzhöhe ist bekannt, fr: La hauteur du champignon est connue, it: L'altezza del fungo è nota}
  clause: Lips and Kenel 5.4
  source: Lips and Kenel, 5.4
  defines: head_has_height
  formula: given(head_height) or given(head_channel)

- id: heads.within_slab
  title:
    en: Room for the head in the slab
    de: Platz für den Pilz in der Platte
    fr: Place du champignon dans la dalle
    it: Spazio per il fungo nella soletta
  clause: Lips and Kenel 5.4
  source: Lips and Kenel, 5.4
  when: {head_has_height: yes}
  requires: >
    h_A + h_zp + head_depth
    <= h - (c_top if slab == "flat" and given(c_top) else c_bottom if slab != "flat" and given(c_bottom) else 0)
  guards: [sia262.punching, heads.resistance]

- id: heads.bars_known
  title: {en: The diameters of the tension bars are known, de: Die Durchmesser der Zugbewehrung sind bekannt, fr: Les diamètres de l'armature tendue sont connus, it: I diametri dell'armatura tesa sono noti}
  clause: Lips and Kenel 5.4
  source: statics
  evidence: interpreted
  defines: bars_known
  formula: >
    given(phi_x) and given(phi_y)
    or ((given(top_x) or given(top_x_plan)) and (given(top_y) or given(top_y_plan)) if slab == "flat"
    else (given(bottom_x) or given(bottom_x_plan)) and (given(bottom_y) or given(bottom_y_plan)))

# A given d is the mean depth of two layers that lie on each other.
- id: heads.below_bars
  title: {en: Room for the head beside the tension bars, de: Platz für den Pilz neben der Zugbewehrung, fr: Place du champignon à côté de l'armature tendue, it: Spazio per il fungo accanto all'armatura tesa}
  clause: Lips and Kenel 5.4
  source: statics
  evidence: interpreted
  when: {head_has_height: yes}
  requires: >
    h_A + h_zp + head_depth <= (d if not bars_known
    else d - (phi_x + phi_y) / 4 - min(phi_x, phi_y) / 2 if given(d) else min(d_x - phi_x / 2, d_y - phi_y / 2))
  guards: [sia262.punching, heads.resistance]
  hint:
    en: The head reaches into the tension bars, which must run on over it. Choose a lower head, or set it deeper.
    de: Der Pilz ragt in die Zugbewehrung, die über ihn durchlaufen muss. Einen niedrigeren Pilz wählen oder ihn tiefer setzen.
    fr: Le champignon empiète sur l'armature tendue, qui doit passer par-dessus. Choisir un champignon moins haut, ou le placer plus bas.
    it: Il fungo invade l'armatura tesa, che deve passarvi sopra. Scegliere un fungo più basso, o posarlo più in basso.
