# How the headers of designers' schedules are understood, where words.yaml and the packs' titles do not know them.
#
# A header is cut into words, and each word stands for one or more terms. So does the start of a word (Bew., Arm.), and
# a compound of words (Stützenbreite). Case, accents, order and punctuation do not count. A header is read only if
# every one of its words is known, and its terms are just those of a pattern. So `Vk` and `Zulage oben x` are not.

terms:
  "": [in, en, de, du, des, la, le, les, au, aux, a, al, alla, della, del, delle, dei, di, der, die, das, the, of, at, im, am,
       zum, zur, selon, sens, direction, dir, richtung, richt, direzione, lungo, along, per, for, fur, pour, suivant, nach,
       vorh, vorhanden, gewahlt, gew, provided, chosen, choisi, choisie, scelta, nom, nominal, nominale, nennmass, generell,
       allgemein, alle, general, generale, typical, typ., et, und, and, e, entlang, bzw, oder, ou, or, o, oppure, ri, grundriss, resp,
       geometrie, geometry, geometria, baustoffe, materials, materiaux, materiali]
  x: [x]
  "y": ["y"]
  first: [b, a, c1, a1, b1, breite, width, largeur, larg, larghezza, base, w]
  second: [h, t, l, b, d, c2, a2, b2, tiefe, lange, depth, length, longueur, profondeur, lunghezza, profondita]
  first second: [bxh, bxt, bxl, bxd, axb, bh]
  h: [h, t, e, s, d]
  slab h: [hd, hp, hs, hpl]
  side x: [ax, bx, cx]
  side y: [ay, by, cy]
  size: [abmessung, abmessungen, abm, masse, mass, grosse, querschnitt, qs, size, dimension, dimensions, dim, dims, section, sect,
         sezione, sez, dimensioni, dimensione, misure, cross, lato, cote, seite]
  diameter: [phi, durchmesser, dm, diameter, dia, diametre, diametro, diam]
  column: [stutze, stutzen, st, pfeiler, saule, auflager, column, columns, col, support, colonne, colonnes, pilier, piliers,
           poteau, poteaux, pot, appui, pilastro, pilastri, pil, colonna, appoggio]
  slab: [decke, decken, platte, platten, flachdecke, slab, dalle, plancher, soletta, solaio, piastra]
  thickness: [starke, st, dicke, thickness, thk, epaisseur, ep, spessore, sp]
  height: [hohe, height, hauteur, altezza, lange, length, longueur]
  depth: [depth, hohe, hauteur, altezza]
  top: [oben, obere, oberer, oberes, o, ob, top, upper, sup, superieur, superieure, superieures, superieurs, haut, haute, dessus,
        chapeau, chapeaux, superiore, superiori, sopra, estradosso]
  bottom: [unten, untere, unterer, unteres, u, bottom, bot, btm, lower, inf, inferieur, inferieure, inferieures, inferieurs, bas,
           basse, dessous, inferiore, inferiori, sotto, intradosso]
  bars: [bewehrung, bew, armierung, arm, biegebewehrung, biegebew, stutzbewehrung, stutzbew, langsbewehrung, eisen, stabe, as, lage, reinforcement, reinf, rft, rebar,
         rebars, bars, bar, layer, steel, armature, armatures, ferraillage, nappe, lit, aciers, barres, armatura, ferri, barre, strato]
  bars x: [asx]
  bars y: [asy]
  bars top: [aso]
  bars bottom: [asu]
  bars top x: [asxo, asox]
  bars top y: [asyo, asoy]
  bars bottom x: [asxu, asux]
  bars bottom y: [asyu, asuy]
  upper_layer: ["3", "4"]
  lower_layer: ["1", "2"]
  outer: [aussere, aussen, outer, exterieure, esterno, esterna]
  spacing: [s, e, a, t, teilung, abstand, spacing, centres, espacement, esp, ecartement, passo, interasse]
  cover: [uberdeckung, deckung, cover, enrobage, enr, copriferro, copr, ricoprimento, c, cnom]
  cover top: [co]
  cover bottom: [cu]
  span: [spannweite, spannweiten, spw, stutzweite, stutzweiten, feldweite, feldlange, stutzenabstand, raster, span, spans, bay, portee, portees, travee, trame,
         entraxe, luce, luci, campata, campate, maglia]
  l: [l]
  span x: [lx]
  span y: [ly]
  concrete: [beton, concrete, conc, calcestruzzo, cls]
  steel: [stahl, steel, acier, acciaio]
  grade: [sorte, klasse, kl, cl, material, materiau, materiale, gute, qualitat, festigkeit, festigkeitsklasse, grade, class, quality, strength, classe, qualite, nuance, qualita]
  type: [typ, type, art, tipo, tipologia, genre, kind, fall]
  shape: [form, shape, forme, forma]
  interior: [innen, interior, internal, interieur, interno]
  corner: [eck, ecke, corner, angle, angolo]
  place: [lage, location, situation, emplacement, implantation, ubicazione, situazione, position, posizione]
  aggregate: [grosstkorn, korn, korngrosse, dmax, dg, aggregate, granulat, granulats, granulometrie, aggregato, inerte, inerti]
  exposure: [exposition, exposure, expo, esposizione]
  fire: [brand, brandschutz, feuer, fire, feu, incendie, fuoco, incendio]
  punching: [durchstanz, durchstanzen, stanz, ds, schub, querkraft, punching, shear, poinconnement, poinc, tranchant, cisaillement,
             punzonamento, punz, taglio, antipunzonamento]
  punching bars: [dsb]
  stud: [dubel, anker, bolzen, doppelkopfanker, doppelkopfbolzen, stud, studs, links, goujon, goujons, piolo, pioli, chiodi, connettori]
  rail: [leiste, leisten, rail, rails, reglette, reglettes, listello, listelli, guide]
  product: [system, produkt, element, elemente, product, systeme, produit, sistema, prodotto, verstarkung, renfort, rinforzo, massnahme]
  head: [pilz, stahlpilz, head, shearhead, champignon, fungo]
  panel: [pilz, pilze, verstarkung, aufdickung, verdickung, drop, panel, thickening,
          champignon, chapiteau, surepaisseur, renfort, fungo, capitello, ispessimento, ringrosso, rinforzo]
  panel pit: [vertiefung, vertiefungen, pit, surprofondeur, approfondimento]
  length: [lange, length, longueur, lunghezza]
  cap: [kopf]
  deep: [tiefe, profondeur, profondita]
  whole: [gesamt, total, totale, overall]
  use: [nutzung, use, usage, occupancy, utilisation, affectation, uso, utilizzo]
  category: [kategorie, kat, category, cat, categorie, categoria]
  bed: [bettung, bedding, subgrade, ballast, winkler, sottofondo]
  modulus: [modul, ziffer, modulus, module, modulo, coefficient, coefficiente, costante]
  water: [wasser, grundwasser, water, groundwater, eau, acqua, falda]
  pressure: [druck, pressure, pression, pressione]
  water pressure: [auftrieb, uplift, souspression, sottopressione, sottospinta]
  wall: [wand, wall, mur, voile, parete]
  count: [anzahl, anz, stuck, stk, count, quantity, qty, nombre, nb, nbre, quantite, quantita, menge, n, number, numero]
  force: [last, kraft, reaktion, load, force, reaction, charge, effort, carico, forza, reazione, sforzo, einwirkung, einwirkungen,
          schnittkrafte, loads, actions, efforts, sollicitations, sollecitazioni, lasten, krafte, charges, carichi, forces]
  design: [d, ed, sd, bemessung, bemessungswert, design, uls, gzt, factored, elu, calcul, dimensionnement, slu, calcolo, progetto]
  characteristic: [k, ek, char, charakteristisch, ser, sls, gzg, els, sle, service, gebrauch, characteristic, caracteristique,
                   caratteristico, unfactored, esercizio]
  max: [max, maximal, maximum, maximale, massimo, massgebend, determinant]
  V: [v]
  V design: [vd, ved, vsd]
  "N": ["n", normalkraft, normal, normale, axial, assiale]
  N design: [nd, ned, nsd]
  R: [r, f, fz, rz, pz, p, az]
  R design: [fd, fzd, rzd]
  ratio: [vrd]
  V characteristic: [vk, vek]
  N characteristic: [nk, nek]
  M: [m, moment, momente, moments, momento, momenti]
  M design: [md, med, msd]
  M x: [mx]
  M y: [my]
  M x design: [mxd, mdx, medx, mxed, msdx]
  M y design: [myd, mdy, medy, myed, msdy]
  resistance: [widerstand, tragwiderstand, resistance, capacity, resistenza, rating]
  utilisation: [ausnutzung, ausnutzungsgrad, auslastung, erfullungsgrad, utilisation, utilization, ratio, taux, sfruttamento, utilizzo, grado, eta, η, uc, ur]
  edge: [rand, edge, bord, rive, bordo]
  distance: [abstand, uberstand, distance, dist, debord, distanza]
  edge distance: [ar]
  east: [ost, osten, east, est]
  west: [west, westen, ouest, ovest]
  north: [nord, norden, north]
  south: [sud, suden, south]
  opening: [aussparung, aussparungen, offnung, offnungen, durchbruch, opening, openings, hole, holes, ouverture, ouvertures, reservation,
            reservations, evidement, evidements, tremie, tremies, apertura, aperture, foro, fori, risparmi]
  near: [nahe, neben, nearby, near, proche, proximite, vicino, vicine]
  storey: [geschoss, stockwerk, stock, ebene, etage, niveau, niv, storey, story, floor, level, lvl, piano, livello, liv]
  over: [uber, over, above, sur, sopra]
  grid: [achse, achsen, achskreuz, raster, axis, axes, grid, gridline, gridlines, axe, file, files, asse, assi, filo, fili, griglia]
  line: [line, lines, ref, reference, rif]
  coordinate: [koordinate, koordinaten, coordinate, coordinates, coordonnee, coordonnees, coordinata]
  id: [pos, position, nr, nummer, bezeichnung, bez, name, id, "no", "n", number, mark, label, ref, reference, tag, repere, rep,
       numero, num, designation, nom, sigla, nome, codice, posizione, rif]
  case: [lastfall, lf, lk, kombination, case, combination, combo, cas, combinaison, caso, combinazione]
  note: [bemerkung, bemerkungen, bem, anmerkung, anmerkungen, anm, hinweis, hinweise, kommentar, notiz, remark, remarks, note, notes,
         comment, comments, remarque, remarques, rem, observation, observations, obs, commentaire, commentaires, osservazione,
         osservazioni, oss, nota, annotazioni, commento, commenti, besonderes, besonderheiten]
  office: [plan, blatt, index, revision, rev, datum, stand, bearbeiter, visum, gepruft, status, gebaude, haus, bauteil, etappe, abschnitt,
           lieferant, hersteller, kote, ok, uk, okd, ukd, knoten, lfd, laufende, seite, drawing, dwg, sheet, date, author, checked, building,
           block, zone, supplier, elevation, node, page, indice, dessin, auteur, visa, statut, batiment, etape, fournisseur, altitude, noeud,
           disegno, tavola, data, autore, stato, edificio, fase, fornitore, quota, nodo, ergebnis, resultat, result, esito, erfullt,
           nachweis, verification, verifica, check, controle, i, io, gewicht, weight, poids, peso, preis, price, prix, prezzo]

# What a header names, by its terms. `?` marks a term that may be absent, and `>` says that one comes before the other.
# Beside facts: `a/b` is two values in a cell, `a+b` one value for both, and names with * are read by compounds.py.
patterns:
  id: [column? id]
  floor: ["storey id? slab?", slab over]
  case: [case force? design? id?]
  grid: ["grid line? column? id? place?", grid x, grid y]
  note: [note]
  x: [coordinate x column?]
  "y": [coordinate y column?]
  h: ["slab? thickness h?", slab h, "slab depth h?"]
  concrete: ["concrete grade? type? slab?", "grade slab?"]
  steel: ["steel grade? type? concrete?", bars steel grade, bars grade]
  D_max: ["aggregate max? size? diameter? design?"]
  exposure: [exposure grade?]
  exposure_top: [exposure grade? top]
  exposure_bottom: [exposure grade? bottom]
  category: ["use category? grade?", "category force?"]
  k_s: ["bed modulus force?"]
  water_pressure: [water pressure]
  fire: ["fire resistance? grade?"]
  support: ["column? shape size?", "column? type"]
  position: ["column place slab? type?", "place type? slab?", "column? type", "place? type? interior edge corner"]
  a_x: ["column? side x size?", "column? size x first?", "column first size? x?", size first, first x]
  a_y: ["column? side y size?", "column? size y second?", "column second size? y?", second y, first y]
  diameter: [column diameter size?, size diameter, diameter]
  "*size": ["column? size type? shape?", "column? size? first>second diameter?", "column? size? side? x>y diameter? side", "column size? x>y diameter?", "size x>y"]
  "*size y/x": ["column? size? second>first", "column? size? side y>x", "column size? y>x"]
  l_x: ["span x l? max?"]
  l_y: ["span y l? max?"]
  l_x/l_y: ["span l? max? column?", "span l? x>y"]
  l_y/l_x: ["span l? y>x"]
  c_top: ["cover top concrete? bars? slab?"]
  c_bottom: ["cover bottom concrete? bars? slab?"]
  c_top+c_bottom: ["cover concrete? bars? slab?"]
  c_top/c_bottom: ["cover concrete? bars? top>bottom"]
  c_bottom/c_top: ["cover concrete? bars? bottom>top"]
  outer_layer: [outer bars]
  top_x: ["bars? top x slab? upper_layer?", "bars? top x diameter spacing", bars upper_layer x, "bars x slab?"]
  top_y: ["bars? top y slab? upper_layer?", "bars? top y diameter spacing", bars upper_layer y, "bars y slab?"]
  bottom_x: ["bars? bottom x slab? lower_layer?", "bars? bottom x diameter spacing", bars lower_layer x]
  bottom_y: ["bars? bottom y slab? lower_layer?", "bars? bottom y diameter spacing", bars lower_layer y]
  top_x+top_y: [bars top slab?]
  bottom_x+bottom_y: [bars bottom slab?]
  top_x/top_y: ["bars? top x>y"]
  top_y/top_x: ["bars? top y>x"]
  bottom_x/bottom_y: ["bars? bottom x>y"]
  bottom_y/bottom_x: ["bars? bottom y>x"]
  top_x.diameter: [bars? top x diameter]
  top_y.diameter: [bars? top y diameter]
  bottom_x.diameter: [bars? bottom x diameter]
  bottom_y.diameter: [bars? bottom y diameter]
  top_x.spacing: [bars? top x spacing]
  top_y.spacing: [bars? top y spacing]
  bottom_x.spacing: [bars? bottom x spacing]
  bottom_y.spacing: [bars? bottom y spacing]
  V_d: ["V design force? punching? column? max?", "force punching design? V? column? max?", "force design column? max?"]
  "*axial": ["N design force? column? max?", "R design force? column? max?", "force column max?"]
  M_xd: ["M x design force? column?"]
  M_yd: ["M y design force? column?"]
  edge_east: ["edge distance? east"]
  edge_west: ["edge distance? west"]
  edge_north: ["edge distance? north"]
  edge_south: ["edge distance? south"]
  "*edge": ["edge distance slab? x? y?"]
  "*openings": ["opening near? size? count? slab? column?"]
  "*reinforcement": ["punching bars type? product? id?", "punching product type?", "stud rail? punching? type?", "punching? rail", "punching? bars? head type?", product]
  # The first of these that fits holds.
  "*panel": ["panel pit? cap? concrete? slab? column? size?", "panel pit? size? first second? h? l?", "panel pit? size? length l?", "panel pit? size? side? l? x", "panel pit? size? side? l? x>y h?", panel pit? l]
  "*panel h": ["panel pit? whole? h thickness?", "panel pit? whole? thickness", "panel pit? whole? depth h?", "panel pit? whole? deep h?"]
  "*panel y": ["panel pit? size? side? l? y"]
  "*panel diameter": ["panel pit? diameter"]
  n_rails: ["count rail stud? punching? bars?"]
  phi_sw: ["diameter stud punching? bars?", diameter punching bars]
  "*resistance": ["resistance punching? design?"]
  "*aside": [V design ratio, "office id? storey? slab? over? top?", "utilisation max? punching?", "storey height h?", "column height h? l?", "count column?",
             "column concrete grade?", column bars]

# What is offered for a header that may or may not mean it.
hints:
  V_d: ["V force? max?", "N force? max?", "R force? max?", "force max?"]
  M_xd: [M x]
  M_yd: [M y]
  h: [h]
  diameter: ["column? h"]
  a_x: [column x, first]
  a_y: [column y, second]

# Terms of a heading over several columns, which keep the words below from meaning what they would alone.
qualifiers: [opening, head, panel, stud, rail, punching, column, wall, characteristic]

# What a title, caption or footnote may state for the rows. The first line's values need no name.
stated_alone: [concrete, steel, exposure, fire, position]
stated: [h, D_max, c_top, c_bottom, outer_layer, top_x, top_y, bottom_x, bottom_y, l_x, l_y, edition, lightweight]
# A title or footnote that gives the unit of the columns that state none.
stated_unit: >-
  \b(?:masse|maße|abmessungen|längen|kräfte|lasten|momente|dimensions?|cotes|mesures|efforts|charges|forces|moments|loads|sizes
  |misure|dimensioni|quote|forze|carichi|momenti)[ ](?:are[ ]|sind[ ]|sont[ ])?(?:in|en)[ ]\[?(\w+)
# What may stand beside a column's size without changing it.
makes: [Beton, Ortbeton, Stahl, vorfab, vorfabriziert, Fertigteil, béton, acier, préfabriqué, préfabriquée, acciaio, prefabbricato,
        steel, precast, concrete]
# Beyond this, a bare h or H is taken for a storey's height.
thickest: 1.5 m
# The least and the greatest sizes that are taken for those of a drop panel or pit without asking.
panel_sizes: {side: [0.5 m, 8 m], depth: [0.2 m, 2.5 m], added: [0.04 m, 1.5 m]}

# The facts of a cell such as `C30/37 XC1`.
material: [concrete, exposure]
# Facts whose header may stand over designations of punching reinforcement.
designated: [shear_reinforcement, system, rails]
# Derived symbols whose letter means a size in a designer's schedule.
derived_letters: [b]
# The fact whose title, such as `Niveau`, also heads storeys.
named_like_storeys: level

# Results, which in a designer's schedule are claims. Each also stands for the names that go on after an underscore.
results: [V_Rd, psi]

dittos: ['"', "〃", "''", "„", "”", '-"-', dito, dto, ditto, idem, id., wie oben, come sopra]

# Regular expressions, on text in lower case and without accents.
storey:
  before: >-
    (?:(?:decke|platte|dalle|plancher|soletta|solaio|slab)(?:[ ](?:haute?|basse?|bas))?
    (?:[ ](?:uber|ueber|u\.|sur(?:[ ]le)?|du|de|sopra(?:[ ]il)?|su|sul|del|al|over|above|at))?:?[ ]
    |(?:geschoss|stockwerk|ebene|etage|niveau|piano|storey|floor|level):[ ]?)
  name: >-
    (?:(?:[0-9]{1,2}\.?[ ]?)?(?:[uoedzt]g|(?:unter|ober|erd|dach|zwischen|keller|attika|sockel|regel)geschoss|stock)(?:[ ]?-?[0-9]{1,2})?
    |attika|dach|keller|tiefgarage|einstellhalle|parterre|bodenplatte|fundamentplatte
    |(?:geschoss|ebene|etage|niveau|niv\.?|level|floor|storey|story|piano|livello|basement|sous[- ]sol|ss)[ ]?[-+lb]?[0-9]{1,2}(?:\.[0-9]+)?
    |(?:[0-9]{1,2}[ ]?(?:er|ere|e|eme|nd|st|rd|th|o|°)?\.?[ ]?|(?:premier|deuxieme|troisieme|first|second|third|fourth|primo|secondo|terzo|quarto)[ ])
      (?:etage|sous[- ]sol|floor|basement|piano(?:[ ]interrato)?|interrato)
    |(?<=sur[ ])(?:etage|parking|garage|vide[ ]sanitaire)|rez(?:[- ]de[- ]chaussee|[ ]inferieur|[ ]superieur)?|rdc|r[-+][0-9]{1,2}|sous[- ]sol|attique|combles|toiture|radier
    |(?:lower[ ]|upper[ ])?ground[ ]floor|basement|mezzanine|podium|roof|raft
    |piano[ ](?:terra|terreno|interrato|seminterrato|cantinato|cantina|rialzato|attico|primo|secondo|terzo|quarto|tipo)
    |pianterreno|p\.?t\.?|interrato|seminterrato|autorimessa|copertura|tetto|platea)
