- section: {group: steel_head}

- fact: head_width
  title: {en: Width of the steel head, de: Stahlpilzabmessung, fr: Largeur du champignon métallique, it: Larghezza del fungo in acciaio}
  help:
    en: B, over the flanges of the edge profiles.
    de: B, über die Flansche der Randprofile gemessen.
    fr: B, mesurée hors ailes des profilés de bord.
    it: B, misurata all'esterno delle ali dei profili di bordo.
  unit: mm
  range: [200 mm, 4 m]

- fact: head_c_eff
  title: {en: Width of the head without its edge profiles, de: Stahlpilzabmessung ohne Randprofil, fr: Largeur du champignon sans profilés de bord, it: Larghezza del fungo senza profili di bordo}
  help:
    en: Between their webs. Follows from the width and the channel unless given.
    de: Zwischen deren Stegen. Folgt aus Abmessung und Randprofil, wenn nicht angegeben.
    fr: Entre leurs âmes. Découle de la largeur et du profilé si elle n'est pas donnée.
    it: Tra le loro anime. Segue dalla larghezza e dal profilo se non è indicata.
  unit: mm
  range: [100 mm, 4 m]
  safe: lower

- fact: h_zp
  title: {en: Level of the head in the slab, de: Höhenlage des Pilzes, fr: Niveau du champignon dans la dalle, it: Quota del fungo nella soletta}
  help:
    en: From the top of the support to the underside of the head.
    de: Vom Auflager bis zur Unterkante des Pilzes.
    fr: De l'appui à la face inférieure du champignon.
    it: Dall'appoggio alla faccia inferiore del fungo.
  unit: mm
  range: [0 mm, 1 m]

- fact: V_Rd_head
  title: {en: Resistance of the steel head, de: Tragwiderstand des Stahlpilzes, fr: Résistance du champignon métallique, it: Resistenza del fungo in acciaio}
  help:
    en: From its maker. Or leave it out, and give the channel, the webs, the bearing line and the steel.
    de: Vom Hersteller. Oder weglassen und Randprofil, Stege, Auflagerlinie und Stahlsorte angeben.
    fr: Selon le fabricant. Sinon, donner le profilé, les âmes, la ligne d'appui et l'acier.
    it: Secondo il produttore. Altrimenti indicare il profilo, le anime, la linea d'appoggio e l'acciaio.
  unit: kN
  range: [1 kN, 100 MN]
  safe: lower

- fact: head_channel
  title: {en: Edge profile of the head, de: Randprofil des Pilzes, fr: Profilé de bord du champignon, it: Profilo di bordo del fungo}
  choices: [UNP 100, UNP 120, UNP 140, UNP 160, UNP 180, UNP 200, UNP 220, UNP 240, UNP 260, UNP 280, UNP 300, UNP 320, UNP 380, UNP 400]

- fact: head_height
  title: {en: Height of the head's webs, de: Höhe der Pilzstege, fr: Hauteur des âmes du champignon, it: Altezza delle anime del fungo}
  unit: mm
  range: [50 mm, 1.5 m]

- fact: head_web
  title: {en: Thickness of the head's webs, de: Dicke der Pilzstege, fr: Épaisseur des âmes du champignon, it: Spessore delle anime del fungo}
  unit: mm
  range: [4 mm, 100 mm]

- fact: head_bearing
  title: {en: Distance from the rim to the bearing line, de: Abstand der Auflagerlinie vom Pilzrand, fr: Distance du bord à la ligne d'appui, it: Distanza dal bordo alla linea d'appoggio}
  help:
    en: C_1, from the tips of the flanges to where the slab rests on the edge profile. Less is safer.
    de: C_1, von den Flanschenden bis zur Abstützung der Platte im Randprofil. Weniger ist sicherer.
    fr: C_1, du bout des ailes à l'appui de la dalle sur le profilé. Une valeur plus faible est plus sûre.
    it: C_1, dall'estremità delle ali all'appoggio della soletta sul profilo. Un valore minore è più sicuro.
  unit: mm
  range: [0 mm, 300 mm]

- fact: head_type
  title: {en: Type of head, de: Pilztyp, fr: Type de champignon, it: Tipo di fungo}
  help:
    en: Follows from the walls, and from the edges that cut the head, unless given.
    de: Folgt aus den Wänden und den Rändern, die den Pilz schneiden, wenn nicht angegeben.
    fr: Découle des murs et des bords qui coupent le champignon s'il n'est pas donné.
    it: Segue dalle pareti e dai bordi che tagliano il fungo se non è indicato.
  choices: [full, half, quarter, three_quarter]

- section: {clause: Lips and Kenel 5.4, source: "Lips and Kenel, 5.4", evidence: published, when: {check: punching}}

- id: heads.steel_head
  title: {en: There is a steel head, de: Ein Stahlpilz ist vorhanden, fr: Il y a un champignon métallique, it: È presente un fungo in acciaio}
  defines: steel_head
  formula: >
    given(head_width) or given(head_c_eff) or given(V_Rd_head) or given(head_channel) or given(head_height)
    or given(head_web) or given(head_type)

- id: heads.level_without_head
  title:
    en: Level of a head without a head
    de: Höhenlage eines Pilzes ohne Pilz
    fr: Niveau d'un champignon sans champignon
    it: Quota di un fungo senza fungo
  evidence: interpreted
  when: {h_zp: given, steel_head: no}
  requires: h_zp <= 0
  otherwise: warn
  asks: head_width
  hint:
    en: h_zp has no effect without a head. Describe the head, or remove h_zp. For a sunk support give h_A.
    de: h_zp wirkt nur mit einem Pilz. Den Pilz beschreiben oder h_zp entfernen. Für eine eingesenkte Stütze h_A angeben.
    fr: h_zp est sans effet sans champignon. Décrire le champignon ou retirer h_zp. Pour un appui enfoncé, donner h_A.
    it: h_zp non ha effetto senza fungo. Descrivere il fungo o togliere h_zp. Per un appoggio incassato indicare h_A.

- section: {clause: Lips and Kenel 5.4, source: "Lips and Kenel, 5.4", evidence: published, when: {check: punching, steel_head: yes}}

- id: heads.head_cast_in
  title: {en: The head is cast into the slab, de: Der Pilz ist einbetoniert, fr: Le champignon est noyé dans la dalle, it: Il fungo è annegato nella soletta}
  defines: head_cast_in
  formula: yes

- id: heads.head_by_model
  title: {en: The head's resistance is calculated, de: Der Widerstand des Pilzes wird berechnet, fr: La résistance du champignon est calculée, it: La resistenza del fungo è calcolata}
  clause: SIA 262 4.3.6.6.1
  source: Gemperle, 1.2
  defines: head_by_model
  formula: >
    head_cast_in and not given(V_Rd_head)
    and (given(head_web) or given(head_bearing) or given(head_steel) or given(f_y) or given(f_yd))

- id: heads.D_s
  title: {en: Size of the support under the head, de: Stützenabmessung unter dem Pilz, fr: Dimension de l'appui sous le champignon, it: Dimensione dell'appoggio sotto il fungo}
  clause: Gemperle 1.2
  source: Gemperle, 1.2, 7
  evidence: interpreted
  defines: D_s
  unit: mm
  range: [20 mm, 6 m]
  safe: lower
  formula: >
    diameter if support == "circle"
    else thinnest_wall(surroundings) if wall_drawn
    else (a_y if "west" in wall_to or "east" in wall_to else a_x) if support == "wall_end"
    else min(a_x, a_y)

- id: heads.head_c_eff
  source: Lips and Kenel, eq. 144
  when: {head_channel: given}
  defines: head_c_eff
  formula: head_width - 2 * channel_b

- id: heads.head_rim
  title: {en: Width of the edge profiles, de: Breite der Randprofile, fr: Largeur des profilés de bord, it: Larghezza dei profili di bordo}
  source: Lips and Kenel, eq. 144
  defines: head_rim
  unit: mm
  range: [0 mm, 500 mm]
  formula: (head_width - head_c_eff) / 2 if given(head_width) else channel_b if given(head_channel) else 0

- id: heads.channel_fits
  title:
    en: Dimensions of the head against its edge profile
    de: Pilzabmessungen gegenüber dem Randprofil
    fr: Dimensions du champignon par rapport au profilé de bord
    it: Dimensioni del fungo rispetto al profilo di bordo
  source: Lips and Kenel, 2.8 and eq. 144
  evidence: interpreted
  when: {head_channel: given, head_width: given}
  requires: head_rim >= channel_b - channel_t_w and (not given(head_bearing) or head_bearing <= channel_b)
  otherwise: warn
  hint:
    en: The head's size without its edge profiles reaches beyond their webs, or the bearing line lies beyond their width. Both overstate the resistance.
    de: Die Pilzabmessung ohne Randprofil reicht über dessen Stege oder die Auflagerlinie über dessen Breite hinaus. Beides überschätzt den Widerstand.
    fr: La dimension du champignon sans profilés dépasse leurs âmes, ou la ligne d'appui leur largeur. Les deux surestiment la résistance.
    it: La dimensione del fungo senza profili supera le loro anime, oppure la linea d'appoggio la loro larghezza. Entrambi sovrastimano la resistenza.

- id: heads.input.c_eff
  evidence: interpreted
  when: {head_c_eff: given, head_width: given}
  requires: head_c_eff <= head_width
  otherwise: error
  asks: head_c_eff
  hint:
    en: head_c_eff is greater than head_width, which includes the edge profiles. Check whether the two are swapped.
    de: head_c_eff ist grösser als head_width, das die Randprofile einschliesst. Prüfen, ob die beiden vertauscht sind.
    fr: head_c_eff dépasse head_width, qui comprend les profilés de bord. Vérifier si les deux sont intervertis.
    it: head_c_eff supera head_width, che comprende i profili di bordo. Controllare se i due sono scambiati.

- id: heads.covers_support
  title:
    en: Size of the head against the support
    de: Pilzgrösse gegenüber dem Auflager
    fr: Taille du champignon par rapport à l'appui
    it: Dimensione del fungo rispetto all'appoggio
  evidence: interpreted
  requires: head_c_eff >= (D_s if support in ("wall_end", "wall_corner") else max(support_x, support_y))
  otherwise: open
  guards: [sia262.punching, heads.slab, heads.resistance]
  asks: [head_c_eff, head_width]
  hint:
    en: Between its edge profiles the head is narrower than the support under it. Check both sizes.
    de: Zwischen den Randprofilen ist der Pilz schmaler als das Auflager darunter. Beide Abmessungen prüfen.
    fr: Entre ses profilés de bord, le champignon est plus étroit que l'appui. Vérifier les deux dimensions.
    it: Tra i profili di bordo il fungo è più stretto dell'appoggio. Controllare entrambe le dimensioni.

- id: heads.within_hogging
  title:
    en: Size of the head against the distance to zero moment
    de: Pilzgrösse gegenüber dem Abstand zum Momentennullpunkt
    fr: Taille du champignon par rapport à la distance au point de moment nul
    it: Dimensione del fungo rispetto alla distanza dal punto di momento nullo
  source: statics
  evidence: interpreted
  when: {level: 2, slab: [flat, raft]}
  requires: head_c_eff / 2 <= min(r_s_x, r_s_y)
  otherwise: open
  guards: [sia262.punching, heads.slab]
  asks: level
  hint:
    en: The head reaches beyond the estimated point of zero moment, so the bars would be allowed to end over it. Use level 3.
    de: Der Pilz reicht über den geschätzten Momentennullpunkt hinaus, die Bewehrung dürfte also über ihm enden. Näherungsstufe 3 verwenden.
    fr: Le champignon dépasse le point de moment nul estimé, et l'armature pourrait donc s'arrêter au-dessus de lui. Utiliser le niveau 3.
    it: Il fungo supera il punto di momento nullo stimato, quindi l'armatura potrebbe terminare sopra di esso. Usare il livello 3.

- id: heads.input.span
  evidence: interpreted
  when: {slab: [flat, raft]}
  requires: head_c_eff < l_min
  otherwise: error
  asks: [head_c_eff, head_width]
  hint:
    en: The head is as wide as the shortest span. Check both and their units.
    de: Der Pilz ist so breit wie die kleinste Spannweite. Beide Werte und ihre Einheiten prüfen.
    fr: Le champignon est aussi large que la plus courte portée. Vérifier les deux valeurs et leurs unités.
    it: Il fungo è largo quanto la luce più corta. Controllare i due valori e le loro unità.
