# Words that are understood beside the names, titles and choices in the packs.
# Letter case, accents, spaces and the `fillers` do not count. The first word of a language is its label.
# A word may stand in several entries: the values of its column then decide, or else it is refused as ambiguous.

fillers: [in, en, de, du, des, la, le, l, d, della, del, dell, di, der, the, of]

# Parts of a project: the names of sheets, and the keys at the top of a YAML file.
sections:
  format: {en: [Format], it: [Formato]}
  project: {en: [Project], de: [Projekt, Projektangaben], fr: [Projet], it: [Progetto]}
  defaults:
    en: [Defaults, Default]
    de: [Vorgaben, Vorgabewerte, Standardwerte, Standard, Grundwerte, Voreinstellungen]
    fr: [Valeurs par défaut, Défauts, Par défaut, Défaut]
    it: [Valori predefiniti, Predefiniti]
  positions:
    en: [Positions, Columns, Supports]
    de: [Positionen, Stützen, Stützenliste]
    fr: [Positions, Colonnes, Piliers, Poteaux, Appuis]
    it: [Posizioni, Pilastri, Colonne]
  reactions: {en: [Reactions], de: [Auflagerkräfte, Reaktionen], fr: [Réactions], it: [Reazioni]}
  floors: {en: [Floors, Storeys], de: [Geschosse, Decken, Stockwerke], fr: [Étages, Niveaux], it: [Piani]}
  mapping: {en: [Mapping], de: [Zuordnung, Spaltenzuordnung], fr: [Correspondance, Correspondances], it: [Corrispondenza, Corrispondenze]}
  documents: {en: [Documents], de: [Unterlagen], fr: [Documents], it: [Documenti]}
  comments: {en: [Comments], de: [Kommentare], fr: [Commentaires], it: [Commenti]}
  objections: {en: [Objections], de: [Beanstandungen], fr: [Objections], it: [Obiezioni, Contestazioni]}
  more: {en: [Further data], de: [Weitere Daten], fr: [Autres données], it: [Altri dati]}
  help: {en: [Help], de: [Hilfe], fr: [Aide], it: [Guida]}
  lists: {en: [Lists], de: [Listen], fr: [Listes], it: [Elenchi]}

# The sheets for what the plans of floors show.
plan_sheets:
  floor_openings: {en: [Floor openings], de: [Deckenaussparungen], fr: [Ouvertures des dalles], it: [Aperture delle solette]}
  floor_walls: {en: [Walls], de: [Wände], fr: [Murs, Voiles], it: [Pareti]}
  floor_columns: {en: [Floor columns], de: [Stützen im Grundriss], fr: [Colonnes en plan], it: [Pilastri in pianta]}
  floor_regions: {en: [Regions], de: [Deckenbereiche, Plattenbereiche], fr: [Régions], it: [Regioni]}
  floor_beams: {en: [Beams], de: [Unterzüge], fr: [Sommiers, Poutres], it: [Travi]}
  floor_balconies: {en: [Balconies], de: [Balkone], fr: [Balcons], it: [Balconi]}
  floor_ducts: {en: [Ducts], de: [Leitungen, Einlagen], fr: [Conduites], it: [Condotte]}
  floor_bars: {en: [Floor bars], de: [Plattenbewehrung, Deckenbewehrung], fr: [Armature des dalles], it: [Armatura delle solette]}
  floor_zones: {en: [Zones], de: [Zonen], fr: [Zones], it: [Zone]}
  floor_loads: {en: [Floor loads, Loads], de: [Deckenlasten, Lasten], fr: [Charges des dalles, Charges], it: [Carichi delle solette, Carichi]}

# The keys of a floor, the fields of its items, and the keys of its drawing.
plan:
  id: [Name, Geschoss, Nom, Étage, Nome, Piano]
  outline: {en: [Outline], de: [Umriss, Deckenrand, Deckenumriss], fr: [Contour, Bord de dalle], it: [Contorno]}
  elevation: {en: [Elevation], de: [Kote, Höhenkote], fr: [Altitude], it: [Quota altimetrica]}
  shift: {en: [Shift], de: [Verschiebung], fr: [Translation], it: [Traslazione]}
  like: {en: [Like, Same as], de: [Wie, Gleich wie], fr: [Comme], it: [Come]}
  openings: [Aussparungen, Öffnungen, Ouvertures, Réservations, Aperture]
  walls: [Wände, Murs, Voiles, Pareti]
  columns: [Stützen, Colonnes, Piliers, Poteaux, Pilastri]
  regions: [Deckenbereiche, Plattenbereiche, Régions, Regioni]
  beams: [Unterzüge, Sommiers, Poutres, Travi]
  balconies: [Balkone, Balcons, Balconi]
  ducts: [Leitungen, Einlagen, Conduites, Condotte]
  bars: [Bewehrung, Armature, Armatura]
  bar_drawings: {en: [Reinforcement plans], de: [Bewehrungspläne, Bewehrungsplan], fr: [Plans d'armature], it: [Piante dell'armatura]}
  zones: [Zonen, Bereiche, Zone]
  loads: [Lasten, Charges, Carichi]
  drawing: {en: [Drawing], de: [Zeichnung, Plan], fr: [Dessin], it: [Disegno]}
  defaults: [Vorgaben, Standardwerte, Valeurs par défaut, Valori predefiniti]

plan_fields:
  id: {en: [Name], de: [Name, Pos, Nr, Wand, Stütze, Bereich, Unterzug, Balkon], fr: [Nom, Repère, Mur, Colonne], it: [Nome, Sigla, Parete, Pilastro]}
  x: {en: [Centre x], de: [Mitte x], fr: [Centre x], it: [Centro x]}
  "y": {en: [Centre y], de: [Mitte y], fr: [Centre y], it: [Centro y]}
  size_x: {en: [Size in x], de: [Abmessung in x], fr: [Dimension en x], it: [Dimensione in x]}
  size_y: {en: [Size in y], de: [Abmessung in y], fr: [Dimension en y], it: [Dimensione in y]}
  diameter: {en: [Diameter], de: [Durchmesser], fr: [Diamètre], it: [Diametro]}
  corners: {en: [Corners], de: [Eckpunkte, Ecken], fr: [Sommets, Coins], it: [Vertici]}
  axis: {en: [Axis], de: [Achse], fr: [Axe], it: [Asse]}
  thickness: {en: [Thickness], de: [Dicke, Stärke, Wandstärke, Wanddicke], fr: [Épaisseur], it: [Spessore]}
  angle: {en: [Angle], de: [Winkel], fr: [Angle], it: [Angolo]}
  kind: {en: [Kind], de: [Art], fr: [Type], it: [Tipo]}
  width: {en: [Width], de: [Breite], fr: [Largeur], it: [Larghezza]}
  g_k: {en: [Permanent load], de: [Auflast, Ständige Last], fr: [Charge permanente], it: [Carico permanente]}
  q_k: {en: [Live load], de: [Nutzlast], fr: [Charge utile], it: [Carico utile]}
  h:
    en: [Whole depth, Depth, Thickness]
    de: [Gesamtstärke, Gesamthöhe, Höhe, Stärke, Dicke]
    fr: [Épaisseur totale, Hauteur totale, Hauteur, Épaisseur]
    it: [Spessore totale, Altezza totale, Altezza, Spessore]
  top: {en: [Lift of the top face, Top bars], de: [Versatz der Oberkante, Höhenversatz, Versatz, Obere Bewehrung, Oben], fr: [Décalage du dessus, Décalage, Barres supérieures], it: [Dislivello dell'estradosso, Dislivello, Barre superiori]}
  bottom: {en: [Bottom bars], de: [Untere Bewehrung, Unten], fr: [Barres inférieures], it: [Barre inferiori]}
  stirrups: {en: [Stirrups], de: [Bügel], fr: [Étriers], it: [Staffe]}
  legs: {en: [Legs of a stirrup], de: [Schnittigkeit], fr: [Brins d'un étrier], it: [Bracci di una staffa]}
  length: {en: [Projection, Length], de: [Auskragung, Ausladung], fr: [Porte-à-faux], it: [Sbalzo]}
  bottom_x: {en: [Bottom x], de: [Unten x], fr: [Inférieure x], it: [Inferiore x]}
  bottom_y: {en: [Bottom y], de: [Unten y], fr: [Inférieure y], it: [Inferiore y]}
  top_x: {en: [Top x], de: [Oben x], fr: [Supérieure x], it: [Superiore x]}
  top_y: {en: [Top y], de: [Oben y], fr: [Supérieure y], it: [Superiore y]}
  material: {en: [Material], de: [Baustoff], fr: [Matériau], it: [Materiale]}
  head: {en: [Head], de: [Wandkopf, Kopf], fr: [Tête], it: [Testa]}
  E_wall: {en: [Modulus], de: [E-Modul, Elastizitätsmodul], fr: [Module, Module d'élasticité], it: [Modulo, Modulo di elasticità]}
  acts_as_beam: {en: [Acts as a beam], de: [Wirkt als Träger, Wandträger], fr: [Agit comme poutre, Poutre-voile], it: [Agisce come trave, Trave parete]}

# The headers of a list of the loads from above, and phrases of which its title, its sheet or its file must hold one.
listed_loads:
  id: [Bauteil, Element, Member, Pos, Position, Name, Id, Bezeichnung, Wand/Stütze, Stütze/Wand, Élément, Repère, Nom, Elemento, Posizione, Nome]
  g_k: [gk, Gk/gk, Ständig, Ständige Last, Permanent, Permanent load, Charge permanente, Carico permanente]
  q_k: [qk, Qk/qk, Nutzlast, Veränderlich, Live load, Variable, Charge utile, Carico utile]
  unit: [Unit, Einheit, Unité, Unità]
  note: [Note, Remark, Bemerkung, Bemerkungen, Remarque, Nota]
from_above:
  title: [from above, von oben, Lasten aus, Abfanglasten, étages supérieurs, du dessus, dall'alto, piani superiori]

# The words of the fields that offer a choice.
plan_material:
  concrete: {en: [concrete], de: [Beton, Stahlbeton], fr: [béton, béton armé], it: [calcestruzzo]}
  masonry: {en: [masonry, brick], de: [Mauerwerk, Backstein, Kalksandstein], fr: [maçonnerie, brique], it: [muratura]}

plan_head:
  fixed: {en: [fixed, clamped], de: [eingespannt], fr: [encastrée, encastré], it: [incastrata, incastrato]}
  pinned: {en: [pinned, hinged], de: [gelenkig], fr: [articulée, articulé], it: [incernierata, a cerniera]}

plan_acts_as_beam:
  "yes": {en: ["yes", "true"], de: [ja, wahr], fr: [oui, vrai], it: [sì, vero]}
  "no": {en: ["no", "false"], de: [nein, falsch], fr: [non, faux], it: ["no", falso]}

plan_kind:
  drop_panel: [Stützenkopfverstärkung, Deckenverstärkung, Chapiteau, Capitello]
  beam: [Unterzug, Überzug, Träger, Sommier, Poutre, Trave]
  step: [Absatz, Deckenabsatz, Décrochement, Gradino]
  other: [Andere, Autre, Altro]

drawing:
  file: {en: [File], de: [Datei], fr: [Fichier], it: [File]}
  slab: {en: [Slab], de: [Decke, Platte, Deckenrand], fr: [Dalle], it: [Soletta]}
  openings: {en: [Openings], de: [Aussparungen], fr: [Ouvertures], it: [Aperture]}
  columns: {en: [Columns], de: [Stützen], fr: [Colonnes], it: [Pilastri]}
  walls: {en: [Walls], de: [Wände], fr: [Murs], it: [Pareti]}
  labels: {en: [Labels], de: [Beschriftung, Beschriftungen], fr: [Étiquettes, Repères], it: [Etichette]}
  ignore: {en: [Ignore], de: [Ignorieren], fr: [Ignorer], it: [Ignora]}
  unit: {en: [Unit], de: [Einheit], fr: [Unité], it: [Unità]}
  storey: {en: [Storey], de: [Geschoss], fr: [Étage], it: [Piano]}
  elevation: {en: [Elevation], de: [Kote], fr: [Altitude], it: [Quota]}
  zones: {en: [Zones], de: [Zonen], fr: [Zones], it: [Zone]}
  regions: {en: [Regions], de: [Deckenbereiche, Plattenbereiche], fr: [Régions], it: [Regioni]}
  beams: {en: [Beams], de: [Unterzüge], fr: [Sommiers, Poutres], it: [Travi]}
  masonry: {en: [Masonry], de: [Mauerwerk], fr: [Maçonnerie], it: [Muratura]}
  sizes: {en: [Sizes], de: [Abmessungen], fr: [Dimensions], it: [Dimensioni]}
  ducts: {en: [Ducts], de: [Leitungen], fr: [Conduites], it: [Condotte]}
  bars: {en: [Bars], de: [Bewehrung], fr: [Armature], it: [Armatura]}
  bottom_x: {en: [Bottom x], de: [Unten x], fr: [Inférieure x], it: [Inferiore x]}
  bottom_y: {en: [Bottom y], de: [Unten y], fr: [Inférieure y], it: [Inferiore y]}
  top_x: {en: [Top x], de: [Oben x], fr: [Supérieure x], it: [Superiore x]}
  top_y: {en: [Top y], de: [Oben y], fr: [Supérieure y], it: [Superiore y]}
  above: {en: [Above], de: [Darüber], fr: [Au-dessus], it: [Sopra]}
  at: {en: [Point in the plan], de: [Bei, Punkt], fr: [Point], it: [Punto]}
  sha256: {en: [Checksum], de: [Prüfsumme], fr: [Somme de contrôle], it: [Somma di controllo]}

# The keys of the section `reactions`.
joining:
  sheet: [Blatt, Feuille, Foglio]
  id: [Position, Posizione]
  floor: [Geschoss, Étage, Piano]
  floors: [Geschosse, Étages, Piani]
  for_floor: [Für Geschoss, Pour étage, Per piano]
  x: []
  "y": []
  tolerance: [Toleranz, Tolérance, Tolleranza]
  unmatched: [Ohne Position, Sans position, Senza posizione]
  case: [Lastfall, Cas de charge, Cas, Caso di carico, Caso]
  cases: [Lastfälle, Cas de charges, Casi di carico, Casi]
  where: [Filter, Filtre, Filtro]
  forces: [Kräfte, Efforts, Forze]

# What analysis programs call their columns. These are only offered to the user.
exported:
  id: [Node, Joint, Point, Node No, Knoten, Knoten Nr, Noeud, Nœud, Nodo, Unique Name]
  floor: [Level, Niveau, Livello]
  case: [Output Case, Load Case/Combo, Comb, Combo, Loading, Step Type, Belastung]
  x: [Global X, X coordinate, Coord X]
  "y": [Global Y, Y coordinate, Coord Y]
  V_d: [FZ, PZ, RZ, VZ, F3, Az]
  M_xd: [MX, M1]
  M_yd: [MY, M2]

mapping:
  column: {en: [Column, Header], de: [Spalte], fr: [Colonne], it: [Colonna]}
  fact: {en: [Fact], de: [Angabe, Grösse], fr: [Donnée, Grandeur], it: [Dato, Grandezza]}
  unit: {en: [Unit], de: [Einheit], fr: [Unité], it: [Unità]}
  sign: {en: [Sign], de: [Vorzeichen], fr: [Signe], it: [Segno]}
  words: [Wörter, Mots, Parole]
  ignore: [ignorieren, ignorer, ignorare, ignora]

# The fields of a review's documents, comments and objections.
records:
  number: {en: [Number], de: [Nummer, Nr], fr: [Numéro], it: [Numero]}
  index: {en: [Index], de: [Index], fr: [Indice], it: [Indice]}
  date: {en: [Date], de: [Datum], fr: [Date], it: [Data]}
  title: {en: [Title], de: [Titel], fr: [Titre], it: [Titolo]}
  rule: {en: [Rule], de: [Regel], fr: [Règle], it: [Regola]}
  position: {en: [Position], de: [Position], fr: [Position], it: [Posizione]}
  positions: {en: [Positions], de: [Positionen], fr: [Positions], it: [Posizioni]}
  floor: {en: [Floor], de: [Geschoss], fr: [Étage], it: [Piano]}
  text: {en: [Text], de: [Text], fr: [Texte], it: [Testo]}
  clause: {en: [Clause], de: [Ziffer], fr: [Chiffre], it: [Cifra]}
  status: {en: [Status], de: [Status], fr: [État], it: [Stato]}
  id: {en: [Key], de: [Kennung], fr: [Identifiant], it: [Identificativo]}
  ask: {en: [Ask the designer], de: [An Projektverfasser], fr: [À l'auteur du projet], it: [Al progettista]}
  withdrawn: {en: [Withdrawn], de: [Zurückgezogen], fr: [Retirée], it: [Ritirata]}

details:
  name: {en: [Name, Project, Project name, Title], de: [Name, Projekt, Projektname, Objekt, Titel], fr: [Nom, Projet, Objet, Titre], it: [Nome, Progetto, Oggetto]}
  number: {en: [Number, Project number], de: [Nummer, Nr, Projektnummer, Auftragsnummer], fr: [Numéro, Numéro de projet], it: [Numero]}
  part: {en: [Part], de: [Bauteil], fr: [Partie d'ouvrage, Partie], it: [Parte d'opera, Parte]}
  client: {en: [Client], de: [Bauherrschaft, Bauherr, Auftraggeber], fr: [Maître d'ouvrage], it: [Committente]}
  author: {en: [Author], de: [Verfasser, Autor, Bearbeiter], fr: [Auteur], it: [Autore]}
  checked_by: {en: [Checked by], de: [Geprüft von, Geprüft, Prüfer], fr: [Contrôlé par, Vérifié par], it: [Controllato da]}
  date: {en: [Date], de: [Datum], fr: [Date], it: [Data]}
  revision: {en: [Revision], de: [Revision, Index], fr: [Révision, Indice], it: [Revisione]}
  mandate: {en: [Mandate], de: [Auftrag, Prüfauftrag], fr: [Mandat], it: [Mandato]}
  conclusion: {en: [Conclusion], de: [Schlussfolgerung, Fazit], fr: [Conclusion], it: [Conclusione]}
  sender: {en: [Sender], de: [Absender], fr: [Expéditeur], it: [Mittente]}
  addressee: {en: [Addressee], de: [Empfänger], fr: [Destinataire], it: [Destinatario]}
  note: {en: [Note], de: [Bemerkung], fr: [Remarque], it: [Nota]}

# The headers of a sheet of names and values.
pairs:
  name: {en: [Name, Fact, Key, Parameter, Symbol], de: [Name, Grösse, Angabe], fr: [Nom, Paramètre, Grandeur, Symbole], it: [Nome, Parametro, Simbolo]}
  value: {en: [Value], de: [Wert], fr: [Valeur], it: [Valore]}
  unit: {en: [Unit, Units], de: [Einheit, Einheiten], fr: [Unité, Unités], it: [Unità]}
  no_unit: [Text, Unitless]
  keys: {en: ["Keys, then value"], de: ["Schlüssel, dann Wert"], fr: ["Clés, puis valeur"], it: ["Chiavi, poi valore"]}
  about:
    en: [Description, Help, Comment, Note]
    de: [Beschreibung, Hilfe, Kommentar, Bemerkung]
    fr: [Description, Aide, Commentaire, Remarque]
    it: [Descrizione, Guida, Commento, Nota]

# What the last row of a table is called if it sums the others.
totals:
  total: [Sum, Totals, Summe, Gesamt, Somme, Totale, Somma, Subtotal, Zwischensumme, Zwischentotal, Sous-total, Subtotale]

# What a count is measured in.
plain_units: [pcs, Stk, Stück, St, pce, pces, pièces, pz]

# Keys of a position that are not facts.
structure:
  id:
    en: [Position, id, Name, Label, Mark, Column, Column id, Support, "No"]
    de: [Position, Pos, Pos Nr, Nr, Nummer, Bezeichnung, Stütze, Stützennummer, Stützen Nr, Stützenname, Auflager]
    fr: [Position, Nom, Repère, Désignation, Numéro, N°, Colonne, Pilier, Poteau, Appui]
    it: [Posizione, Nome, Sigla, Numero, Pilastro, Colonna, Appoggio]
  floor:
    en: [Floor, Storey, Story]
    de: [Geschoss, Stockwerk, Etage, Ebene]
    fr: [Étage]
    it: [Piano]
  case:
    en: [Load case, Case, Combination, Load combination, LC]
    de: [Lastfall, LF, Kombination, Lastkombination, LK, Lastfallkombination]
    fr: [Cas de charge, Cas, Combinaison, Combinaison de charges]
    it: [Caso di carico, Caso, Combinazione, Combinazione di carico]
  cases: {en: [Load cases, Cases], de: [Lastfälle, Kombinationen], fr: [Cas de charges, Combinaisons], it: [Casi di carico, Casi]}
  claimed: {en: [claimed, claim], de: [angegeben, behauptet], fr: [annoncé, déclaré], it: [dichiarato]}
  waive: {en: [waive, waived, waiver], de: [Ausnahme, ausgenommen], fr: [dérogation, écarté], it: [deroga]}

facts:
  support: [Shape, Type, Column shape, Form, Typ, Stütze, Stützenform, Stützentyp, Querschnitt, Auflager, Forme, Section, Appui, Colonne, Pilier, Poteau, Forma, Tipo, Appoggio, Pilastro, Column]
  position: [Location, Type, Lage, Typ, Stützenlage, Stützentyp, Situation, Emplacement, Posizione, Tipo]
  slab: [Type, Typ, Decke, Platte, Plattenart, Deckentyp, Dalle, Soletta, Tipo]
  edition: [Ausgabe, Normausgabe, Norm, Édition, Edizione]
  level: [LoA, Stufe, Näherung, Niveau, Livello]
  basis: [Grundlage, Base]
  check: [Nachweis, Vérification, Verifica]
  note: [Notes, Comment, Comments, Remark, Remarks, Bemerkungen, Kommentar, Notiz, Remarques, Commentaire, Osservazioni]
  h: [Thickness, Plattendicke, Deckenstärke, Deckendicke, Dicke, Stärke, Épaisseur, Épaisseur de dalle, Spessore]
  a_x: [Abmessung x, Stützenbreite x, Dimension x, Dimensione x]
  a_y: [Abmessung y, Stützenbreite y, Dimension y, Dimensione y]
  diameter: [Durchmesser, Diamètre, Diametro]
  wall_to: [Wandrichtung, Wand nach, Direction du mur, Mur vers, Direzione della parete]
  edge_east: [Rand Ost, Randabstand Ost, Bord est, Distance au bord est, Bordo est]
  edge_west: [Rand West, Randabstand West, Bord ouest, Distance au bord ouest, Bordo ovest]
  edge_north: [Rand Nord, Randabstand Nord, Bord nord, Distance au bord nord, Bordo nord]
  edge_south: [Rand Süd, Randabstand Süd, Bord sud, Distance au bord sud, Bordo sud]
  openings: [Opening, Aussparung, Öffnungen, Öffnung, Ouverture, Évidements, Réservations, Apertura]
  rails: [Rail, Leiste, Dübelleisten, Ankerleisten, Listelli]
  concrete: [Beton, Betonsorte, Betonklasse, Betongüte, Betonfestigkeitsklasse, Calcestruzzo]
  steel: [Stahl, Stahlsorte, Bewehrungsstahl, Acier, Acciaio]
  D_max: [Aggregate size, Grösstkorndurchmesser, Granulat maximal]
  exposure: [Exposition, Esposizione]
  fire: [Brand, Feuerwiderstand, Feu, Fuoco]
  l_x: [Span x, Spannweite x, Stützweite x, Portée x, Luce x]
  l_y: [Span y, Spannweite y, Stützweite y, Portée y, Luce y]
  c_top: [Cover top, Top cover, Überdeckung oben, Betondeckung oben, Enrobage sup, Copriferro superiore]
  c_bottom: [Cover bottom, Bottom cover, Überdeckung unten, Betondeckung unten, Enrobage inf, Copriferro inferiore]
  outer_layer: [Äussere Lage, Nappe extérieure, Strato esterno]
  top_x: [Oben x, Bewehrung oben x, Armature sup x]
  top_y: [Oben y, Bewehrung oben y, Armature sup y]
  bottom_x: [Unten x, Bewehrung unten x, Armature inf x]
  bottom_y: [Unten y, Bewehrung unten y, Armature inf y]
  V_d: [Punching load, Punching force, Durchstanzkraft, Bemessungslast, Stützenlast, Stützenkraft, Effort de poinçonnement, Forza di punzonamento]
  shear_reinforcement: [Punching reinforcement, Schubbewehrung, Querkraftbewehrung]
  category: [Nutzung, Lastkategorie, Load category]
  k_s: [Module de réaction, Coefficient de réaction, Modulo di reazione, Modulus of subgrade reaction]
  water_pressure: [Sous-pression]
  E_wall: [E-Modul Mauerwerk, E-Modul Wand, Masonry modulus, Module de la maçonnerie, Modulo della muratura]
  redistribution: [Umlagerung, Ridistribuzione]
  imposed_deformations: [Zwängungen, Zwang, Aufgezwungene Verformungen, Déformations imposées, Deformazioni imposte]

# Fields of the items of a list.
fields:
  size_x: [Abmessung x, Breite x, Dimension x]
  size_y: [Abmessung y, Breite y, Dimension y]
  diameter: [Ø]
  corners: [Ecken, Coins]
  direction: [Richtung, Winkel, Angle, Direzione]
  rows: [Reihen, Anker, Rangées, Rangs, File]

# These also stand for each other within a name, as in `Randabstand Ost`.
sides:
  east: {en: [east], de: [Ost, Osten], fr: [est], it: [est]}
  west: {en: [west], de: [West, Westen], fr: [ouest], it: [ovest]}
  north: {en: [north], de: [Nord, Norden], fr: [nord], it: [nord]}
  south: {en: [south], de: [Süd, Süden], fr: [sud], it: [sud]}

choices:
  "yes": {en: ["yes", "true"], de: [ja, wahr], fr: [oui, vrai], it: [sì, vero]}
  "no": {en: ["no", "false"], de: [nein, falsch], fr: [non, faux], it: ["no", falso]}
  none: {en: [none, not required, nil], de: [keine, kein, keiner, ohne, nicht erforderlich, nicht erf., n. erf., nicht nötig, nicht notwendig], fr: [aucun, aucune, sans, néant, pas nécessaire, non nécessaire], it: [nessuno, nessuna, senza, non necessaria]}
  "2013": {en: ["2013", "SIA 262:2013", "SIA 262 (2013)"]}
  "2025": {en: ["2025", "SIA 262:2025", "SIA 262 (2025)"]}
  punching: {en: [punching], de: [Durchstanzen], fr: [poinçonnement], it: [punzonamento]}
  yield_line: {en: [yield line], de: [Fliessgelenklinien], fr: [lignes de rupture], it: [linee di rottura]}
  gutachten: {en: [expert report], de: [Gutachten], fr: [expertise], it: [perizia]}
  flat: {en: [flat slab], de: [Flachdecke, Decke], fr: [plancher-dalle, dalle plate, dalle], it: [soletta piana, soletta]}
  raft: {en: [raft], de: [Bodenplatte, Fundamentplatte], fr: [radier], it: [platea]}
  footing: {en: [footing], de: [Einzelfundament, Fundament], fr: [semelle, semelle isolée], it: [plinto]}
  rectangle:
    en: [rectangle, rectangular, square, rect]
    de: [Rechteck, rechteckig, Rechteckstütze, Quadrat, quadratisch]
    fr: [rectangle, rectangulaire, carré, carrée]
    it: [rettangolo, rettangolare, quadrato, rett]
  circle: {en: [circle, round, circular, circ, dia, diam], de: [Kreis, rund, Rundstütze, kreisförmig], fr: [cercle, rond, ronde, circulaire], it: [cerchio, circolare, tondo]}
  oval: {en: [oval], de: [oval, Ovalstütze], fr: [ovale], it: [ovale]}
  wall_end: {en: [wall end], de: [Wandende], fr: [extrémité de mur, about de mur, tête de mur], it: [estremità di parete]}
  wall_corner: {en: [wall corner], de: [Wandecke], fr: [angle de mur, coin de mur], it: [angolo di parete]}
  interior:
    en: [interior, inner, internal, int, interior column, internal column, internal columns, interior columns, centre, middle]
    de: [innen, Innenstütze, Innenstützen, IS, Mitte, Mittelstütze]
    fr: [intérieur, intérieure, colonne intérieure, poteau intérieur, pilier intérieur, colonnes intérieures, poteaux intérieurs, central, centrale]
    it: [interno, interna, pilastro interno, pilastri interni]
  edge:
    en: [edge, edge column, edge columns]
    de: [Rand, Randstütze, Randstützen, RS]
    fr: [bord, de bord, rive, de rive, en rive, colonne de bord, poteau de rive, poteau de bord, pilier de bord, colonnes de bord, poteaux de rive]
    it: [bordo, di bordo, pilastro di bordo, pilastri di bordo, laterale]
  corner:
    en: [corner, corner column, corner columns]
    de: [Ecke, Eck, Eckstütze, Eckstützen, ES]
    fr: [angle, coin, d'angle, colonne d'angle, poteau d'angle, pilier d'angle, colonnes d'angle, poteaux d'angle]
    it: [angolo, d'angolo, pilastro d'angolo, pilastri d'angolo, spigolo]
  action: {en: [action], de: [Einwirkung], fr: [action], it: [azione]}
  self_stress: {en: [self-stress], de: [Eigenspannungszustand, Eigenspannung], fr: [autocontrainte], it: [autotensione]}
  studs: {en: [studs], de: [Doppelkopfanker, Anker, Dübel, Dübelleisten, Doppelkopfbolzen], fr: [goujons], it: [pioli]}
  cage: {en: [cage], de: [Korb, Bügelkorb, Körbe], fr: [panier, paniers], it: [gabbia]}
  stirrups: {en: [stirrups], de: [Bügel], fr: [étriers], it: [staffe]}
  bent_bars: {en: [bent-up bars], de: [aufgebogene Stäbe], fr: [barres relevées], it: [barre piegate]}
  cage_and_bent_bars: {en: [cage and bent-up bars], de: [Korb und aufgebogene Stäbe], fr: [panier et barres relevées], it: [gabbia e barre piegate]}
  largest: {en: [largest], de: [grösste], fr: [maximale], it: [massima]}
  smallest: {en: [smallest], de: [kleinste], fr: [minimale], it: [minima]}
  own: {en: [own], de: [eigener Wert], fr: [valeur propre], it: [valore proprio]}
  inner: {en: [inner], de: [wie innen], fr: [comme à l'intérieur], it: [come all'interno]}
  counted: {en: [counted], de: [gezählt], fr: [compté], it: [contato]}
  smeared: {en: [smeared], de: [verschmiert], fr: [réparti], it: [distribuito]}
  single: {en: [single], de: [einzeln], fr: [unique], it: [singolo]}
  cross: {en: [cross], de: [Kreuz, kreuzförmig], fr: [croix], it: [croce]}
  verified: {en: [verified], de: [nachgewiesen], fr: [vérifié, vérifiée], it: [verificato]}
  considered: {en: [considered], de: [berücksichtigt], fr: [pris en compte, prises en compte, considéré, considérées], it: [considerate, considerato]}
  ignored: {en: [ignored], de: [vernachlässigt, nicht berücksichtigt, ignoriert], fr: [négligé, négligées, ignoré], it: [trascurate, trascurato]}
  provided: {en: [provided], de: [vorhanden, vorgesehen], fr: [prévue, prévu, présente, présent], it: [presente, prevista]}
  failure: {en: [at failure], de: [beim Bruch, Bruch], fr: [à la rupture, rupture], it: [a rottura, rottura]}
  design_load: {en: [at the design load], de: [bei Bemessungslast, Bemessungslast], fr: [sous la charge de calcul], it: [al carico di calcolo]}
  radial: {en: [radial], de: [radial], fr: [radiales], it: [radiali]}
  other: {en: [other], de: [andere], fr: [autres, autre], it: [altre, altro]}
  ruled_out: {en: [ruled out], de: [ausgeschlossen], fr: [exclu], it: [escluso]}
  full: {en: [full], de: [Vollpilz, voll], fr: [entier], it: [intero]}
  half: {en: [half], de: [Halbpilz, halb], fr: [demi], it: [mezzo]}
  quarter: {en: [quarter], de: [Viertelpilz, Viertel], fr: [quart], it: [quarto]}
  three_quarter: {en: [three-quarter], de: [Dreiviertelpilz, Dreiviertel], fr: [trois quarts], it: [tre quarti]}
  shown: {en: [shown], de: [nachgewiesen], fr: [démontré], it: [dimostrato]}
  not_shown: {en: [not shown], de: [nicht nachgewiesen], fr: [non démontré], it: [non dimostrato]}
  separate: {en: [separate], de: [separat, getrennt], fr: [séparée], it: [separato]}
  through: {en: [through], de: [durch den Pilz], fr: [à travers le champignon], it: [attraverso il fungo]}
  prestressed_member: {en: [prestressed member], de: [Spannbetonträger, vorgespannter Träger], fr: [poutre précontrainte], it: [trave precompressa]}
  continuous: {en: [continuous], de: [durchlaufend], fr: [continue, continu], it: [continua, continuo]}
  cantilever: {en: [cantilever], de: [auskragend], fr: [en porte-à-faux], it: [a sbalzo]}
  clamped: {en: [clamped], de: [eingespannt], fr: [encastré], it: [incastrato]}
  simple: {en: [simply supported], de: [einfach gelagert, gelenkig], fr: [appui simple], it: [appoggio semplice]}
  free: {en: [free], de: [frei], fr: [libre], it: [libero]}
  possible: {en: [possible], de: [möglich], fr: [possible], it: [possibile]}
  design: {en: [design values], de: [Bemessungswerte], fr: [valeurs de calcul], it: [valori di calcolo]}
  characteristic:
    en: [characteristic values]
    de: [charakteristische Werte, charakteristisch]
    fr: [valeurs caractéristiques, caractéristique]
    it: [valori caratteristici, caratteristico]
  permanent: {en: [permanent], de: [ständig], fr: [permanente], it: [permanente]}
  variable: {en: [variable], de: [veränderlich], fr: [variable], it: [variabile]}
  plan: {en: [axes of the plan], de: [Achsen des Grundrisses], fr: [axes du plan], it: [assi della pianta]}
  bars: {en: [axes of the bars], de: [Achsen der Stäbe], fr: [axes des barres], it: [assi delle barre]}
