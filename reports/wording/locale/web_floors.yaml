# The web page: floors, drawings and the plate analysis.
web.floor: {en: Floor, de: Geschoss, fr: Étage, it: Piano}
web.all_floors: {en: All floors, de: Alle Geschosse, fr: Tous les étages, it: Tutti i piani}
web.origin.floor: {en: floor, de: Geschoss, fr: étage, it: piano}
web.held_back:
  en: A neighbouring position has an input error.
  de: Eine Nachbarposition hat einen Eingabefehler.
  fr: Une position voisine contient une erreur de saisie.
  it: Una posizione vicina contiene un errore nei dati.
web.floor_held_back:
  en: There is an input error on this floor.
  de: In diesem Geschoss besteht ein Eingabefehler.
  fr: Cet étage contient une erreur de saisie.
  it: Questo piano contiene un errore nei dati.
web.plan.key.wall: {en: Wall, de: Wand, fr: Mur, it: Parete}
web.plan.key.opening: {en: Opening, de: Aussparung, fr: Ouverture, it: Apertura}
web.plan.key.unmodelled: {en: Not modelled, de: Nicht modelliert, fr: Non modélisé, it: Non modellato}
web.plan.key.perimeter: {en: Control perimeter, de: Nachweisschnitt, fr: Section de contrôle, it: Sezione di verifica}

# The plate analysis.
web.being_analysed: {en: The floor is being analysed., de: Das Geschoss wird berechnet., fr: Le calcul de l'étage est en cours., it: Il calcolo del piano è in corso.}
web.analysis.title: {en: Plate analysis, de: Plattenberechnung, fr: Calcul de dalle, it: Calcolo della piastra}
web.analysis.none:
  en: This floor is not analysed. That takes its plan, its loads and the length of its columns. Once the analysis is switched on, the findings say what is lacking.
  de: Dieses Geschoss ist nicht berechnet. Dazu braucht es den Grundriss, die Lasten und die Stützenlänge. Ist die Berechnung eingeschaltet, sagen die Nachweise, was fehlt.
  fr: Cet étage n'est pas calculé. Il faut pour cela son plan, ses charges et la longueur des colonnes. Une fois le calcul activé, les vérifications indiquent ce qui manque.
  it: Questo piano non è calcolato. Servono la pianta, i carichi e la lunghezza dei pilastri. Una volta attivato il calcolo, le verifiche indicano che cosa manca.
web.analysis.start: {en: Go to the settings of the analysis, de: Zu den Angaben der Berechnung, fr: Aller aux données du calcul, it: Vai ai dati del calcolo}

# The screen of a floor.
web.floors.title: {en: Floors, de: Geschosse, fr: Étages, it: Piani}
web.floors.add: {en: New floor, de: Neues Geschoss, fr: Nouvel étage, it: Nuovo piano}
web.floors.rename: {en: Rename, de: Umbenennen, fr: Renommer, it: Rinomina}
web.floors.remove: {en: Remove with its positions, de: Samt Positionen entfernen, fr: Supprimer avec ses positions, it: Rimuovi con le sue posizioni}
web.floors.removed:
  en: The floor {id} and its positions were removed.
  de: Das Geschoss {id} und seine Positionen wurden entfernt.
  fr: L'étage {id} et ses positions ont été supprimés.
  it: Il piano {id} e le sue posizioni sono stati rimossi.
web.floors.name_taken:
  en: Give the floor a name of its own.
  de: Geben Sie dem Geschoss einen eigenen Namen.
  fr: Donnez à l'étage un nom qui lui soit propre.
  it: Dare al piano un nome proprio.
web.floors.planless:
  en: "No plan for: {names}. Those positions are checked as they are typed in."
  de: "Kein Grundriss für: {names}. Diese Positionen werden so geprüft, wie sie eingegeben sind."
  fr: "Pas de plan pour : {names}. Ces positions sont contrôlées telles qu'elles sont saisies."
  it: "Nessuna pianta per: {names}. Queste posizioni sono verificate così come sono inserite."
web.floors.take: {en: Apply, de: Übernehmen, fr: Appliquer, it: Applica}
web.floors.defaults: {en: Defaults of the floor, de: Vorgaben des Geschosses, fr: Valeurs par défaut de l'étage, it: Valori predefiniti del piano}
web.floors.type_in: {en: Enter it by hand, de: Von Hand eingeben, fr: Saisir à la main, it: Inserisci a mano}
web.floors.invitation: {en: Drop a formwork plan here (DXF or IFC), de: Schalungsplan hier ablegen (DXF oder IFC), fr: Déposez ici un plan de coffrage (DXF ou IFC), it: Trascinare qui un piano dei casseri (DXF o IFC)}
web.floors.invitation_help:
  en: With a plan, edges, openings, spans and neighbours need not be typed in, and every column and wall end is checked.
  de: Mit einem Grundriss entfällt die Eingabe von Rändern, Aussparungen, Spannweiten und Nachbarn, und jede Stütze und jedes Wandende wird geprüft.
  fr: Avec un plan, les bords, ouvertures, portées et appuis voisins ne sont plus à saisir, et chaque colonne et extrémité de mur est contrôlée.
  it: Con una pianta non occorre inserire bordi, aperture, luci e appoggi vicini, e ogni pilastro ed estremità di parete viene verificato.

# The form of a plan.
web.plan.help:
  en: All in the coordinates of the plan. Wall ends and corners become positions; click one to give it its forces.
  de: Alles in den Koordinaten des Grundrisses. Wandenden und Wandecken werden zu Positionen; ein Klick darauf führt zu ihren Kräften.
  fr: Le tout dans les coordonnées du plan. Les extrémités et angles de mur deviennent des positions ; un clic mène à leurs efforts.
  it: Tutto nelle coordinate della pianta. Estremità e angoli di parete diventano posizioni; un clic porta alle loro forze.
web.plan.outline: {en: Edge of the slab, de: Plattenrand, fr: Bord de la dalle, it: Bordo della soletta}
web.plan.walls: {en: Walls below the slab, de: Wände unter der Decke, fr: Murs sous la dalle, it: Pareti sotto la soletta}
web.plan.openings: {en: Openings, de: Aussparungen, fr: Ouvertures, it: Aperture}
web.plan.columns: {en: Columns of the plan, de: Stützen des Grundrisses, fr: Colonnes du plan, it: Pilastri della pianta}
web.plan.area_loads: {en: Further loads on an area, de: Zusätzliche Flächenlasten, fr: Charges surfaciques supplémentaires, it: Carichi di superficie aggiuntivi}
web.plan.line_loads: {en: Line loads, de: Linienlasten, fr: Charges linéaires, it: Carichi lineari}
web.plan.point_loads: {en: Point loads, de: Einzellasten, fr: Charges concentrées, it: Carichi concentrati}
web.plan.drop_panel: {en: Drop panels, de: Stützenkopfverstärkungen, fr: Surépaisseurs sur colonne, it: Ringrossi sui pilastri}
web.plan.beam: {en: Beams, de: Unterzüge, fr: Sommiers, it: Travi}
web.plan.step: {en: Steps in the slab, de: Deckenabsätze, fr: Décrochements de dalle, it: Salti di quota}
web.plan.unread: {en: Not understood on the drawing, de: In der Zeichnung nicht erkannt, fr: Non reconnu sur le dessin, it: Non riconosciuto nel disegno}
web.plan.possible_opening: {en: Possible openings or ducts, de: Mögliche Aussparungen oder Leitungen, fr: Ouvertures ou conduites possibles, it: Possibili aperture o condotte}
web.plan.unchecked: {en: Supports that are not checked, de: Nicht geprüfte Auflager, fr: Appuis non vérifiés, it: Appoggi non verificati}
web.plan.field.id: {en: Name, de: Name, fr: Nom, it: Nome}
web.plan.field.note: {en: Note, de: Bemerkung, fr: Remarque, it: Nota}
web.plan.field.x: {en: x, de: x, fr: x, it: x}
web.plan.field.y: {en: "y", de: "y", fr: "y", it: "y"}
web.plan.field.size_x: {en: Size in x, de: Mass in x, fr: Dimension en x, it: Misura in x}
web.plan.field.size_y: {en: Size in y, de: Mass in y, fr: Dimension en y, it: Misura in y}
web.plan.field.diameter: {en: Diameter, de: Durchmesser, fr: Diamètre, it: Diametro}
web.plan.field.corners: {en: Corners, de: Eckpunkte, fr: Sommets, it: Vertici}
web.plan.field.axis: {en: Axis, de: Achse, fr: Axe, it: Asse}
web.plan.field.thickness: {en: Thickness, de: Dicke, fr: Épaisseur, it: Spessore}
web.plan.field.width: {en: Width, de: Breite, fr: Largeur, it: Larghezza}
web.plan.field.angle: {en: Angle, de: Winkel, fr: Angle, it: Angolo}
web.plan.field.g_k: &dead {en: "Permanent, characteristic", de: "Ständig, charakteristisch", fr: "Permanente, caractéristique", it: "Permanente, caratteristico"}
web.plan.field.q_k: &live {en: "Live, characteristic", de: "Nutzlast, charakteristisch", fr: "Utile, caractéristique", it: "Utile, caratteristico"}
web.plan.field.G_k: *dead
web.plan.field.Q_k: *live

# Drawings.
web.drawing.choose: {en: Choose a drawing…, de: Zeichnung wählen…, fr: Choisir un dessin…, it: Scegli un disegno…}
web.drawing.again: {en: Read a drawing again…, de: Zeichnung neu einlesen…, fr: Relire un dessin…, it: Rileggi un disegno…}
web.drawing.none: {en: Not from a drawing., de: Nicht aus einer Zeichnung., fr: Ne provient pas d'un dessin., it: Non proviene da un disegno.}
web.drawing.from: {en: "From {file}", de: "Aus {file}", fr: "Tiré de {file}", it: "Da {file}"}
web.drawing.named: {en: "{file} is not read yet.", de: "{file} ist noch nicht eingelesen.", fr: "{file} n'est pas encore lu.", it: "{file} non è ancora stato letto."}
web.drawing.needed:
  en: The floor {floor} takes its plan from the drawing {file}. Choose that file, or drop it here.
  de: Das Geschoss {floor} bezieht seinen Grundriss aus der Zeichnung {file}. Wählen Sie diese Datei, oder legen Sie sie hier ab.
  fr: L'étage {floor} tire son plan du dessin {file}. Choisissez ce fichier, ou déposez-le ici.
  it: Il piano {floor} prende la pianta dal disegno {file}. Scegliere quel file, o trascinarlo qui.
web.drawing.replaces:
  en: The drawing replaces this floor's edge, openings, columns, walls and parts not modelled, also those entered by hand.
  de: Die Zeichnung ersetzt Rand, Aussparungen, Stützen, Wände und nicht modellierte Bereiche dieses Geschosses, auch von Hand eingegebene.
  fr: Le dessin remplace le bord, les ouvertures, colonnes, murs et zones non modélisées de cet étage, même saisis à la main.
  it: Il disegno sostituisce bordo, aperture, pilastri, pareti e zone non modellate di questo piano, anche se inseriti a mano.
web.drawing.unit: {en: Unit, de: Einheit, fr: Unité, it: Unità}
web.drawing.unit_of_file: {en: "as the file says: {unit}", de: "gemäss Datei: {unit}", fr: "selon le fichier : {unit}", it: "secondo il file: {unit}"}
web.drawing.no_unit: {en: the file states none, de: in der Datei nicht angegeben, fr: non indiquée dans le fichier, it: non indicata nel file}
web.drawing.at: {en: "With several plans, a point of the slab", de: Bei mehreren Plänen ein Punkt der Decke, fr: "Si plusieurs plans, un point de la dalle", it: "Con più piante, un punto della soletta"}
web.drawing.layers: {en: What each layer shows, de: Was jeder Layer zeigt, fr: Contenu de chaque calque, it: Contenuto di ogni layer}
web.drawing.storeys: {en: The storey that holds the slab, de: "Das Geschoss, das die Decke enthält", fr: L'étage qui contient la dalle, it: Il piano che contiene la soletta}
web.drawing.role.none: {en: not read, de: nicht lesen, fr: ne pas lire, it: non leggere}
web.drawing.role.slab: {en: Edge of the slab, de: Plattenrand, fr: Bord de la dalle, it: Bordo della soletta}
web.drawing.role.openings: {en: Openings, de: Aussparungen, fr: Ouvertures, it: Aperture}
web.drawing.role.columns: {en: Columns, de: Stützen, fr: Colonnes, it: Pilastri}
web.drawing.role.walls: {en: Walls, de: Wände, fr: Murs, it: Pareti}
web.drawing.role.columns_walls: {en: Columns and walls, de: Stützen und Wände, fr: Colonnes et murs, it: Pilastri e pareti}
web.drawing.role.zones: {en: "Beams, drop panels, steps", de: "Unterzüge, Verstärkungen, Absätze", fr: "Sommiers, surépaisseurs, décrochements", it: "Travi, ringrossi, salti"}
web.drawing.role.labels: {en: Names of positions, de: Positionsnamen, fr: Noms des positions, it: Nomi delle posizioni}
web.drawing.role.ignore: {en: Nothing that matters here, de: Hier ohne Bedeutung, fr: Sans importance ici, it: Senza importanza qui}
web.drawing.preview: {en: Preview, de: Vorschau, fr: Aperçu, it: Anteprima}
web.drawing.as_read: {en: The plan as it was read, de: "Der Grundriss, wie er gelesen wurde", fr: Le plan tel qu'il a été lu, it: La pianta come è stata letta}
web.drawing.read: {en: Read, de: Einlesen, fr: Lire, it: Leggi}
web.drawing.reading: {en: The drawing is being read…, de: Die Zeichnung wird gelesen…, fr: Lecture du dessin…, it: Lettura del disegno…}
web.drawing.lacking: {en: The floor's drawing is not read yet., de: Die Zeichnung des Geschosses ist noch nicht eingelesen., fr: Le dessin de l'étage n'est pas encore lu., it: Il disegno del piano non è ancora stato letto.}
