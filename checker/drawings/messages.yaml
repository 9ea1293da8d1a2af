"no column of the drawing is named {names}. Mend the label or the id, or give the position's x and y. The drawing has: {drawn}":
  de: "keine Stütze der Zeichnung heisst {names}. Beschriftung oder id berichtigen, oder x und y der Position angeben. Die Zeichnung enthält: {drawn}"
  fr: "aucune colonne du dessin ne s'appelle {names}. Corriger l'étiquette ou l'identifiant, ou indiquer x et y de la position. Le dessin contient : {drawn}"
  it: "nessun pilastro del disegno si chiama {names}. Correggere l'etichetta o l'identificativo, o indicare x e y della posizione. Il disegno contiene: {drawn}"
"a floor has either an outline or a drawing. Remove one of the two":
  de: "ein Geschoss hat entweder einen Umriss oder eine Zeichnung. Eines von beiden entfernen"
  fr: "un étage a soit un contour, soit un dessin. Supprimer l'un des deux"
  it: "un piano ha un contorno oppure un disegno. Togliere uno dei due"
"{file} has changed since it was copied into this floor. To read it again, remove sha256 and the floor's outline, openings, columns, walls and zones. To keep the copy, remove 'drawing'":
  de: "{file} wurde seit der Übernahme in dieses Geschoss geändert. Um die Datei neu zu lesen, sha256 sowie outline, openings, columns, walls und zones des Geschosses entfernen. Um die Kopie zu behalten, 'drawing' entfernen"
  fr: "{file} a changé depuis sa copie dans cet étage. Pour le relire, supprimer sha256 ainsi que outline, openings, columns, walls et zones de l'étage. Pour garder la copie, supprimer 'drawing'"
  it: "{file} è cambiato da quando è stato copiato in questo piano. Per rileggerlo, togliere sha256 e outline, openings, columns, walls e zones del piano. Per tenere la copia, togliere 'drawing'"
"must be a list, to which the drawing's items are added":
  de: "muss eine Liste sein, der die Elemente der Zeichnung angefügt werden"
  fr: "doit être une liste, à laquelle s'ajoutent les éléments du dessin"
  it: "deve essere un elenco, a cui si aggiungono gli elementi del disegno"
"is not there. Name the drawing by its path from the folder of the project file":
  de: "ist nicht vorhanden. Die Zeichnung mit ihrem Pfad ab dem Ordner der Projektdatei nennen"
  fr: "est introuvable. Indiquer le dessin par son chemin depuis le dossier du fichier de projet"
  it: "non si trova. Indicare il disegno con il suo percorso dalla cartella del file di progetto"
"cannot be read: {cause}. Close it in other programs":
  de: "kann nicht gelesen werden: {cause}. Die Datei in anderen Programmen schliessen"
  fr: "ne peut pas être lu : {cause}. Le fermer dans les autres programmes"
  it: "non può essere letto: {cause}. Chiuderlo negli altri programmi"
"is a picture, from which nothing can be read. Give a plan as DXF or IFC, and a table as xlsx or CSV":
  de: "ist ein Bild, aus dem sich nichts lesen lässt. Einen Plan als DXF oder IFC angeben, eine Tabelle als xlsx oder CSV"
  fr: "est une image, dont rien ne peut être lu. Fournissez un plan en DXF ou IFC, et un tableau en xlsx ou CSV"
  it: "è un'immagine, da cui non si può leggere nulla. Fornire una pianta in DXF o IFC, e una tabella in xlsx o CSV"
"is a document for reading, not for checking. Give a plan as DXF or IFC, and a table as xlsx or CSV":
  de: "ist ein Dokument zum Lesen, nicht zum Prüfen. Einen Plan als DXF oder IFC angeben, eine Tabelle als xlsx oder CSV"
  fr: "est un document à lire, non à vérifier. Fournissez un plan en DXF ou IFC, et un tableau en xlsx ou CSV"
  it: "è un documento da leggere, non da verificare. Fornire una pianta in DXF o IFC, e una tabella in xlsx o CSV"
"is a report of stanzcheck in HTML, which does not hold its project. Give the project's own files. To verify or compare a check, give its report as PDF or JSON":
  de: "ist ein Bericht von stanzcheck in HTML, der sein Projekt nicht enthält. Die Dateien des Projekts angeben. Zum Verifizieren oder Vergleichen den Bericht als PDF oder JSON angeben"
  fr: "est un rapport de stanzcheck en HTML, qui ne contient pas son projet. Fournissez les fichiers du projet. Pour vérifier ou comparer un contrôle, fournissez son rapport en PDF ou JSON"
  it: "è un rapporto di stanzcheck in HTML, che non contiene il suo progetto. Fornire i file del progetto. Per verificare o confrontare un controllo, fornire il rapporto in PDF o JSON"
"is a CAD program's own file, which cannot be read. Export it as IFC, or its plan as DXF":
  de: "ist eine Datei im eigenen Format eines CAD-Programms und kann nicht gelesen werden. Als IFC exportieren, oder den Grundriss als DXF"
  fr: "est un fichier au format propre d'un logiciel de DAO, qui ne peut pas être lu. Exportez-le en IFC, ou son plan en DXF"
  it: "è un file nel formato proprio di un programma CAD, che non può essere letto. Esportarlo in IFC, o la sua pianta in DXF"
"is a DWG drawing, which cannot be read. Save it as DXF, and name that under a floor's 'drawing'":
  de: "ist eine DWG-Zeichnung und kann nicht gelesen werden. Als DXF speichern und dieses unter 'drawing' eines Geschosses nennen"
  fr: "est un dessin DWG, qui ne peut pas être lu. L'enregistrer en DXF et indiquer celui-ci sous 'drawing' d'un étage"
  it: "è un disegno DWG, che non può essere letto. Salvarlo in DXF e indicare questo sotto 'drawing' di un piano"
"is an analysis model in the format {format}, which cannot be read. Export the plan as DXF or IFC for a floor's 'drawing', and the support forces as xlsx or CSV for --reactions":
  de: "ist ein Statikmodell im Format {format} und kann nicht gelesen werden. Den Grundriss als DXF oder IFC für 'drawing' eines Geschosses exportieren, die Auflagerkräfte als xlsx oder CSV für --reactions"
  fr: "est un modèle de calcul au format {format}, qui ne peut pas être lu. Exporter le plan en DXF ou IFC pour 'drawing' d'un étage, et les réactions d'appui en xlsx ou CSV pour --reactions"
  it: "è un modello di calcolo in formato {format}, che non può essere letto. Esportare la pianta in DXF o IFC per 'drawing' di un piano, e le reazioni in xlsx o CSV per --reactions"
"is a drawing ({format}), not a project or a table. Check a project file that names it: {example}":
  de: "ist eine Zeichnung ({format}), kein Projekt und keine Tabelle. Eine Projektdatei prüfen, die sie nennt: {example}"
  fr: "est un dessin ({format}), pas un projet ni un tableau. Vérifier un fichier de projet qui le désigne : {example}"
  it: "è un disegno ({format}), non un progetto né una tabella. Verificare un file di progetto che lo indichi: {example}"
"is larger than the limit of {limit} MB. Export only this floor's structure":
  de: "ist grösser als die Grenze von {limit} MB. Nur das Tragwerk dieses Geschosses exportieren"
  fr: "dépasse la limite de {limit} Mo. N'exporter que la structure porteuse de cet étage"
  it: "supera il limite di {limit} MB. Esportare solo la struttura portante di questo piano"
"holds more than the limit of {limit} elements or points, with each block counted as often as it is inserted. Export only this floor's structure":
  de: "enthält mehr als die Grenze von {limit} Elementen oder Punkten, jeder Block so oft gezählt, wie er eingefügt ist. Nur das Tragwerk dieses Geschosses exportieren"
  fr: "dépasse la limite de {limit} éléments ou points, chaque bloc comptant autant de fois qu'il est inséré. N'exporter que la structure porteuse de cet étage"
  it: "supera il limite di {limit} elementi o punti, contando ogni blocco quante volte è inserito. Esportare solo la struttura portante di questo piano"
"read as a slab of {size}. Columns: {columns}, walls: {walls}, openings: {openings}":
  de: "gelesen als Platte von {size}. Stützen: {columns}, Wände: {walls}, Aussparungen: {openings}"
  fr: "lu comme une dalle de {size}. Colonnes : {columns}, murs : {walls}, ouvertures : {openings}"
  it: "letto come soletta di {size}. Pilastri: {columns}, pareti: {walls}, aperture: {openings}"
"is neither a DXF nor an IFC file. Export the plan in one of these formats":
  de: "ist weder eine DXF- noch eine IFC-Datei. Den Grundriss in einem dieser Formate exportieren"
  fr: "n'est ni un fichier DXF ni un fichier IFC. Exporter le plan dans l'un de ces formats"
  it: "non è un file DXF né IFC. Esportare la pianta in uno di questi formati"
"has too many elements that cross or lie on each other. Remove duplicates and exploded hatches":
  de: "enthält zu viele Elemente, die sich kreuzen oder aufeinander liegen. Duplikate und aufgelöste Schraffuren entfernen"
  fr: "contient trop d'éléments qui se croisent ou se superposent. Supprimer les doublons et les hachures décomposées"
  it: "contiene troppi elementi che si incrociano o si sovrappongono. Togliere i duplicati e i tratteggi esplosi"
"is damaged or incomplete, and cannot be read as {format} ({cause}). Export it again":
  de: "ist beschädigt oder unvollständig und kann nicht als {format} gelesen werden ({cause}). Erneut exportieren"
  fr: "est endommagé ou incomplet et ne peut pas être lu comme {format} ({cause}). L'exporter à nouveau"
  it: "è danneggiato o incompleto e non può essere letto come {format} ({cause}). Esportarlo di nuovo"
"must name a DXF or IFC file. Write it like {example}":
  de: "muss eine DXF- oder IFC-Datei nennen. Schreibweise: {example}"
  fr: "doit désigner un fichier DXF ou IFC. Écrire par exemple {example}"
  it: "deve indicare un file DXF o IFC. Scrivere per esempio {example}"
"{unit} is no unit of a drawing. Use: {units}":
  de: "{unit} ist keine Einheit einer Zeichnung. Möglich sind: {units}"
  fr: "{unit} n'est pas une unité de dessin. Utiliser : {units}"
  it: "{unit} non è un'unità di disegno. Usare: {units}"
"must be a point of the slab. Write it like {example}":
  de: "muss ein Punkt der Platte sein. Schreibweise: {example}"
  fr: "doit être un point de la dalle. Écrire par exemple {example}"
  it: "deve essere un punto della soletta. Scrivere per esempio {example}"
"is not known in a drawing. {cure}":
  de: "ist bei einer Zeichnung nicht bekannt. {cure}"
  fr: "n'est pas connu pour un dessin. {cure}"
  it: "non è noto per un disegno. {cure}"
"must name one layer or several. Write it like {example}":
  de: "muss einen oder mehrere Layer nennen. Schreibweise: {example}"
  fr: "doit désigner un ou plusieurs calques. Écrire par exemple {example}"
  it: "deve indicare uno o più layer. Scrivere per esempio {example}"
"is a drawing, and needs a project file that says what in it to read. Check this one, save it as {file} in the current folder, and name it in place of the drawing:":
  de: "ist eine Zeichnung und braucht eine Projektdatei, die sagt, was darin zu lesen ist. Diesen Vorschlag prüfen, im aktuellen Ordner als {file} speichern und anstelle der Zeichnung nennen:"
  fr: "est un dessin, et demande un fichier de projet qui dise ce qu'il faut y lire. Contrôler cette proposition, l'enregistrer sous {file} dans le dossier courant et l'indiquer à la place du dessin :"
  it: "è un disegno e richiede un file di progetto che dica cosa leggervi. Controllare questa proposta, salvarla come {file} nella cartella corrente e indicarla al posto del disegno:"
"not read: {names}":
  de: "nicht gelesen: {names}"
  fr: "non lus : {names}"
  it: "non letti: {names}"
"What the schedule lacks goes here, as {example}":
  de: "Hierher gehört, was in der Stützenliste fehlt, etwa {example}"
  fr: "Indiquer ici ce qui manque dans la liste des colonnes, par exemple {example}"
  it: "Indicare qui ciò che manca nella lista dei pilastri, per esempio {example}"
"The web page (stanzcheck serve) takes the drawing as it is":
  de: "Die Webseite (stanzcheck serve) nimmt die Zeichnung, wie sie ist"
  fr: "La page web (stanzcheck serve) prend le dessin tel quel"
  it: "La pagina web (stanzcheck serve) accetta il disegno così com'è"
"must be the height of the slab's top. Write it like {example}":
  de: "muss die Kote der Plattenoberkante sein. Schreibweise: {example}"
  fr: "doit être la cote du dessus de la dalle. L'écrire comme {example}"
  it: "deve essere la quota dell'estradosso della soletta. Scriverla come {example}"
