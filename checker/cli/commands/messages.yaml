"is not a kind of report. End the name with one of: .{endings}":
  de: "hat kein Format für Berichte. Mögliche Endungen: .{endings}"
  fr: "n'est pas un type de rapport. Terminez le nom par : .{endings}"
  it: "non è un tipo di rapporto. Far terminare il nome con: .{endings}"
"its folder does not exist. Create it first":
  de: "der Ordner existiert nicht. Den Ordner zuerst anlegen"
  fr: "son dossier n'existe pas. Créez-le d'abord"
  it: "la sua cartella non esiste. Crearla prima"
"is an input file, and would be overwritten. Give the report another name":
  de: "ist eine Eingabedatei und würde überschrieben. Dem Bericht einen anderen Namen geben"
  fr: "est un fichier d'entrée, et serait écrasé. Donnez un autre nom au rapport"
  it: "è un file di dati, e verrebbe sovrascritto. Dare un altro nome al rapporto"
"Use one of: {names}":
  de: "Möglich sind: {names}"
  fr: "Noms possibles : {names}"
  it: "Nomi possibili: {names}"
"`stanzcheck rules` lists them":
  de: "`stanzcheck rules` zählt sie auf"
  fr: "`stanzcheck rules` en donne la liste"
  it: "`stanzcheck rules` li elenca"
"{name} is no symbol or rule. {cure}":
  de: "{name} ist kein Symbol und keine Regel. {cure}"
  fr: "{name} n'est ni un symbole ni une règle. {cure}"
  it: "{name} non è né un simbolo né una regola. {cure}"
"{name} is the trial value of a search. Ask for one of: {names}":
  de: "{name} ist der Versuchswert einer Suche. Nach einem davon fragen: {names}"
  fr: "{name} est la valeur d'essai d'une recherche. Demandez l'un de ceux-ci : {names}"
  it: "{name} è il valore di prova di una ricerca. Chiedere uno di questi: {names}"
"there is no position {id}":
  de: "es gibt keine Position {id}"
  fr: "il n'y a pas de position {id}"
  it: "non c'è una posizione {id}"
"{id} is on several floors. Name one of: {names}":
  de: "{id} kommt in mehreren Geschossen vor. Eine dieser Positionen nennen: {names}"
  fr: "{id} figure à plusieurs étages. Nommez l'une de ces positions : {names}"
  it: "{id} compare in più piani. Indicare uno tra: {names}"
"has no load cases. Leave out --case":
  de: "hat keine Lastfälle. --case weglassen"
  fr: "n'a pas de cas de charge. Omettez --case"
  it: "non ha casi di carico. Omettere --case"
"there is no load case {name}":
  de: "es gibt keinen Lastfall {name}"
  fr: "il n'y a pas de cas de charge {name}"
  it: "non c'è un caso di carico {name}"
"is not a kind of template. End the name with .yaml or .xlsx":
  de: "hat kein Format für Vorlagen. Die Endung .yaml oder .xlsx wählen"
  fr: "n'est pas un type de modèle. Terminez le nom par .yaml ou .xlsx"
  it: "non è un tipo di modello. Far terminare il nome con .yaml o .xlsx"
"exists already, and was left as it is. Choose another name":
  de: "existiert schon und wurde nicht verändert. Einen anderen Namen wählen"
  fr: "existe déjà, et n'a pas été modifié. Choisissez un autre nom"
  it: "esiste già, e non è stato modificato. Scegliere un altro nome"
"cannot be written: {reason}. Check that the folder exists":
  de: "kann nicht geschrieben werden: {reason}. Prüfen, ob der Ordner existiert"
  fr: "ne peut pas être écrit : {reason}. Vérifiez que le dossier existe"
  it: "non può essere scritto: {reason}. Controllare che la cartella esista"
"port {port} is in use. If stanzcheck is already running, open {url}":
  de: "Port {port} ist belegt. Falls stanzcheck schon läuft, {url} öffnen"
  fr: "le port {port} est occupé. Si stanzcheck est déjà lancé, ouvrir {url}"
  it: "la porta {port} è occupata. Se stanzcheck è già in esecuzione, aprire {url}"
"port {port} cannot be used: {reason}":
  de: "Port {port} kann nicht verwendet werden: {reason}"
  fr: "le port {port} ne peut pas être utilisé : {reason}"
  it: "la porta {port} non può essere usata: {reason}"
"Or choose another port with --port. The browser keeps the projects of each port apart":
  de: "Oder mit --port einen anderen Port wählen. Der Browser hält die Projekte jedes Ports getrennt"
  fr: "Ou choisir un autre port avec --port. Le navigateur sépare les projets de chaque port"
  it: "Oppure scegliere un'altra porta con --port. Il browser tiene separati i progetti di ogni porta"

"is named for the report and for the objections. Give each its own name":
  de: "ist für den Bericht und für die Beanstandungen angegeben. Zwei verschiedene Namen wählen"
  fr: "est indiqué pour le rapport et pour les objections. Donnez un nom à chacun"
  it: "è indicato per il rapporto e per le obiezioni. Scegliere due nomi diversi"

"takes its forces from a table. Name it with --reactions: once for both projects, or once for each":
  de: "bezieht die Kräfte aus einer Tabelle. Diese mit --reactions angeben: einmal für beide Projekte oder je einmal"
  fr: "tire ses efforts d'un tableau. Indiquez-le par --reactions : une fois pour les deux projets, ou une fois pour chacun"
  it: "prende le forze da una tabella. Indicarla con --reactions: una volta per entrambi i progetti, o una per ciascuno"

"there are more tables of forces than projects. A record holds its own forces":
  de: "es sind mehr Kräftetabellen als Projekte angegeben. Ein Protokoll enthält seine Kräfte selbst"
  fr: "il y a plus de tableaux d'efforts que de projets. Un protocole contient ses propres efforts"
  it: "ci sono più tabelle di forze che progetti. Un protocollo contiene le proprie forze"

"{name} is no rule, symbol or clause. {cure}":
  de: "{name} ist keine Regel, kein Symbol und keine Ziffer. {cure}"
  fr: "{name} n'est ni une règle, ni un symbole, ni un chiffre. {cure}"
  it: "{name} non è una regola, un simbolo o una cifra. {cure}"

"stanzcheck is at {address}":
  de: "stanzcheck läuft auf {address}"
  fr: "stanzcheck se trouve à {address}"
  it: "stanzcheck si trova a {address}"

"Leave this window open while you work. Ctrl+C stops it; your edits stay in the browser.":
  de: "Lassen Sie dieses Fenster während der Arbeit offen. Ctrl+C beendet das Programm; Ihre Änderungen bleiben im Browser."
  fr: "Laissez cette fenêtre ouverte pendant le travail. Ctrl+C arrête le programme ; vos modifications restent dans le navigateur."
  it: "Lasciare aperta questa finestra durante il lavoro. Ctrl+C arresta il programma; le modifiche restano nel browser."
