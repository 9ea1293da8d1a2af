# Where the head lies: at edges, walls and openings.
- section: {group: steel_head}

- fact: head_projection
  title: {en: Projection of the head beyond the wall, de: Überstand des Pilzes über die Wand, fr: Saillie du champignon au-delà du mur, it: Sporgenza del fungo oltre la parete}
  help:
    en: From the wall's end, or from the outer faces of a corner, to the web of the edge profile.
    de: Vom Wandende oder von den Aussenseiten der Wandecke bis zum Steg des Randprofils.
    fr: De l'extrémité du mur, ou des faces extérieures de l'angle, à l'âme du profilé de bord.
    it: Dalla testa della parete, o dalle facce esterne dell'angolo, all'anima del profilo di bordo.
  unit: mm
  range: [0 mm, 2 m]

- fact: head_equilibrium
  title: {en: Equilibrium of the head beside an opening or edge, de: Gleichgewicht des Pilzes neben Aussparung oder Rand, fr: Équilibre du champignon près d'une ouverture ou d'un bord, it: Equilibrio del fungo presso un'apertura o un bordo}
  choices: [shown, not_shown]
  declaration: true

- section: {clause: Lips and Kenel 5.4, source: "Lips and Kenel, eq. 144–147", evidence: interpreted, when: {check: punching, steel_head: yes}}

- id: heads.whole_head
  title: {en: The head before edges cut it, de: Der Pilz ohne Einfluss der Ränder, fr: Le champignon avant découpe aux bords, it: Il fungo prima del taglio ai bordi}
  defines: whole_head
  formula: head_square(bearing, head_c_eff, projection=head_projection if support in ("wall_end", "wall_corner") else none)
  hint:
    en: A steel head cannot be placed at a wall that runs skew to the bars. Use studs, or verify this wall separately.
    de: An einer schief zur Bewehrung verlaufenden Wand lässt sich kein Stahlpilz anordnen. Anker verwenden, oder die Wand separat nachweisen.
    fr: Un champignon ne peut être placé à un mur biais par rapport aux barres. Utiliser des goujons, ou vérifier ce mur séparément.
    it: Un fungo non si può collocare a una parete obliqua rispetto alle barre. Usare pioli, o verificare questa parete a parte.

- id: heads.head_cuts_<i>
  for: directions
  title: {en: Edges that cut a whole head in <i>, de: "Ränder, die einen ganzen Pilz in <i> schneiden", fr: Bords qui coupent un champignon entier en <i>, it: Bordi che tagliano un fungo intero in <i>}
  defines: head_cuts_<i>
  unit: ""
  formula: edges_within_<i>(whole_head, plan, distance=head_rim)

- id: heads.head_margin
  title: {en: Distance within which something lies at the rim, de: "Abstand, bis zu dem etwas als am Pilzrand gilt", fr: Distance en deçà de laquelle un élément est au bord, it: Distanza entro cui un elemento è al bordo}
  clause: Lips and Kenel 2.8
  source: Lips and Kenel, 2.8
  defines: head_margin
  unit: mm
  range: [0 mm, 10 m]
  safe: higher
  formula: d_v

- id: heads.head_edges_<i>
  for: directions
  title: {en: Edges at the rim of a whole head in <i>, de: Ränder am Rand eines ganzen Pilzes in <i>, fr: Bords près d'un champignon entier en <i>, it: Bordi presso un fungo intero in <i>}
  defines: head_edges_<i>
  unit: ""
  formula: edges_within_<i>(whole_head, plan, distance=head_rim + head_margin)

- id: heads.head_type
  clause: Gemperle 2–6
  source: Gemperle, 2–6
  defines: head_type
  formula: >
    "three_quarter" if support == "wall_corner" else "half" if support == "wall_end"
    else "quarter" if head_cuts_x > 0 and head_cuts_y > 0 else "half" if head_cuts_x + head_cuts_y > 0 else "full"

- id: heads.head_partial_x
  title: {en: The head ends at an edge or wall in x, de: Der Pilz endet in x an einem Rand oder einer Wand, fr: Le champignon s'arrête à un bord ou un mur en x, it: Il fungo termina a un bordo o a una parete in x}
  defines: head_partial_x
  by: head_type
  table:
    full: no
    half: >
      (wall_west or wall_east) if support in ("wall_end", "wall_corner")
      else head_cuts_x > 0 or head_cuts_y <= 0 and head_edges_x > 0
    quarter: yes
    three_quarter: no

- id: heads.head_partial_y
  title: {en: The head ends at an edge or wall in y, de: Der Pilz endet in y an einem Rand oder einer Wand, fr: Le champignon s'arrête à un bord ou un mur en y, it: Il fungo termina a un bordo o a una parete in y}
  defines: head_partial_y
  formula: head_type == "quarter" or head_type == "half" and not head_partial_x

- id: heads.outline
  title: {en: Outline between the head's edge profiles, de: Umriss zwischen den Randprofilen des Pilzes, fr: Contour entre les profilés de bord du champignon, it: Contorno tra i profili di bordo del fungo}
  replaces: sia262.outline
  formula: head_cut(whole_head, bearing, plan, in_x=head_partial_x, in_y=head_partial_y)
  assumes:
    en: The head is square and centred on the column or wall. Towards an edge, a half or quarter head ends at the column's face.
    de: Der Pilz ist quadratisch und auf Stütze oder Wand zentriert. Zum Rand hin endet ein Halb- oder Viertelpilz an der Stützenkante.
    fr: Le champignon est carré et centré sur la colonne ou le mur. Vers un bord, un demi ou quart de champignon s'arrête au nu de la colonne.
    it: Il fungo è quadrato e centrato sul pilastro o sulla parete. Verso un bordo, un mezzo o un quarto di fungo termina al filo del pilastro.

- id: heads.head_in_plan
  title: {en: Steel head, de: Stahlpilz, fr: Champignon métallique, it: Fungo in acciaio}
  defines: head_in_plan
  report: true
  formula: steel_of_head(outline, whole_head, bearing, rim=head_rim, support_size=D_s, web=head_web if given(head_web) else none)

# A head of unknown height is drawn as far as the tension bars.
- id: heads.head_section
  title: {en: Steel head, de: Stahlpilz, fr: Champignon métallique, it: Fungo in acciaio}
  defines: head_section
  report: true
  formula: >
    head_in_section(head_in_plan, level=h_A + h_zp, height=head_height if given(head_height) else channel_h if given(head_channel) else 0.9 * d_v,
      profile=channel_h if given(head_channel) else head_height if given(head_height) else 0.9 * d_v,
      thickness=h, from_top=slab != "flat")

- id: heads.type_fits
  title:
    en: Type of head for its place
    de: Pilztyp für diese Lage
    fr: Type de champignon pour cet emplacement
    it: Tipo di fungo per questa posizione
  clause: Gemperle 2–6
  source: Gemperle, 2–6
  requires: >
    head_cuts_x + head_cuts_y <= 0 and head_type == ("half" if support == "wall_end" else "three_quarter")
    if support in ("wall_end", "wall_corner")
    else (head_edges_x > 0 and head_cuts_x <= 1 if head_partial_x else head_cuts_x <= 0)
    and (head_edges_y > 0 and head_cuts_y <= 1 if head_partial_y else head_cuts_y <= 0)
    and (head_type != "three_quarter" or perforated and quarters_in_openings(outline, bearing, plan) == 1)
  otherwise: open
  guards: [sia262.punching, heads.slab, heads.resistance]
  asks: head_type
  hint:
    en: A half head needs one edge or a wall end, a quarter head two edges, and a three-quarter head a wall corner or an opening for its missing quarter. No other edge may cut the head.
    de: Ein Halbpilz braucht einen Rand oder ein Wandende, ein Viertelpilz zwei Ränder, ein Dreiviertelpilz eine Wandecke oder eine Aussparung für das fehlende Viertel. Kein weiterer Rand darf den Pilz schneiden.
    fr: Un demi-champignon exige un bord ou une extrémité de mur, un quart deux bords, un trois-quarts un angle de mur ou une ouverture pour le quart manquant. Aucun autre bord ne doit le couper.
    it: Un mezzo fungo richiede un bordo o una testa di parete, un quarto due bordi, un tre quarti un angolo di parete o un'apertura per il quarto mancante. Nessun altro bordo deve tagliarlo.

- id: heads.head_askew
  title: {en: The head stands askew to its support or an edge, de: Der Pilz steht schief zum Auflager oder zu einem Rand, fr: Le champignon est de biais par rapport à l'appui ou à un bord, it: Il fungo è obliquo rispetto all'appoggio o a un bordo}
  defines: head_askew
  formula: >
    not is_plain(bearing) or is_cut(part_in_slab(bearing, plan))
    or outlined and not edges_are_plain(whole_head, plan, distance=head_rim + head_margin)

- id: heads.plain_place
  title: {en: Place of the head, de: Lage des Pilzes, fr: Emplacement du champignon, it: Posizione del fungo}
  clause: Gemperle 2–6
  source: Gemperle, 2–6
  when: {head_askew: yes}
  requires: no
  otherwise: open
  guards: [sia262.punching, heads.slab, heads.resistance]
  hint:
    en: The model of the head does not cover a turned or freely shaped column, a column across the edge, a skew edge or a re-entrant corner. Have the maker verify this head.
    de: Das Tragmodell des Pilzes deckt gedrehte oder frei geformte Stützen, Stützen über dem Rand, schiefe Ränder und einspringende Ecken nicht ab. Diesen Pilz vom Hersteller nachweisen lassen.
    fr: Le modèle du champignon ne couvre ni une colonne tournée ou de forme libre, ni une colonne dépassant le bord, ni un bord biais, ni un angle rentrant. Faire vérifier ce champignon par le fabricant.
    it: Il modello del fungo non copre un pilastro ruotato o di forma libera, un pilastro oltre il bordo, un bordo obliquo o un angolo rientrante. Far verificare questo fungo dal produttore.

- id: heads.input.projection
  when: {support: [wall_end, wall_corner]}
  requires: head_projection <= head_c_eff / 2
  otherwise: error
  asks: head_projection
  hint:
    en: The head projects by more than half of head_c_eff, so its webs would cross beyond the wall. Check both.
    de: Der Pilz steht um mehr als die Hälfte von head_c_eff über; seine Stege würden sich ausserhalb der Wand kreuzen. Beide Werte prüfen.
    fr: Le champignon dépasse de plus de la moitié de head_c_eff ; ses âmes se croiseraient hors du mur. Vérifier les deux valeurs.
    it: Il fungo sporge di oltre la metà di head_c_eff; le sue anime si incrocerebbero fuori dalla parete. Controllare i due valori.

- section: {clause: Lips and Kenel 2.8, source: "Lips and Kenel, 2.8", evidence: interpreted, when: {check: punching, steel_head: yes}}

- id: heads.head_one_sided
  title: {en: An opening or edge takes load from one side of the head, de: Eine Aussparung oder ein Rand entlastet den Pilz einseitig, fr: Une ouverture ou un bord décharge un côté du champignon, it: Un'apertura o un bordo scarica un lato del fungo}
  defines: head_one_sided
  formula: >
    perforated and openings_near(outline, plan, rim=head_rim, distance=head_margin) > 0
    or not head_partial_x and (near_east or near_west or head_edges_x > 0)
    or not head_partial_y and (near_north or near_south or head_edges_y > 0)
    or head_type == "full" and oblique

- id: heads.equilibrium
  title:
    en: Equilibrium of the head
    de: Gleichgewicht des Pilzes
    fr: Équilibre du champignon
    it: Equilibrio del fungo
  when: {head_one_sided: yes}
  requires: head_equilibrium == "shown"
  otherwise: open
  guards: [sia262.punching, heads.resistance]
  asks: head_equilibrium
  hint:
    en: Show that the slab can load the opposite rims alike, or that a rigid joint takes the moment into the column.
    de: Nachweisen, dass die Platte gegenüberliegende Pilzränder gleich belasten kann oder dass ein biegesteifer Anschluss das Moment in die Stütze leitet.
    fr: Montrer que la dalle peut charger également les bords opposés, ou qu'un assemblage rigide transmet le moment à la colonne.
    it: Dimostrare che la soletta può caricare allo stesso modo i bordi opposti, o che un nodo rigido porta il momento nel pilastro.

- id: heads.openings_clear
  title:
    en: Openings at the steel of the head
    de: Aussparungen beim Stahl des Pilzes
    fr: Ouvertures au droit de l'acier du champignon
    it: Aperture presso l'acciaio del fungo
  clause: Lips and Kenel 7.2
  source: Lips and Kenel, 7.2
  when: {perforated: yes}
  requires: openings_through(head_in_plan, plan, with_frame=head_type != "three_quarter") <= 0
  guards: [sia262.punching, heads.resistance]
  hint:
    en: Move the opening clear of the edge profiles and of the webs, which are taken to run along x and y.
    de: Die Aussparung von den Randprofilen und den in x und y angenommenen Stegen wegrücken.
    fr: Écarter l'ouverture des profilés de bord et des âmes, admises selon x et y.
    it: Allontanare l'apertura dai profili di bordo e dalle anime, assunte lungo x e y.
