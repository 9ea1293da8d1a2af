"error: {problem}":
  de: "Fehler: {problem}"
  fr: "erreur : {problem}"
  it: "errore: {problem}"

"{count} errors, of which the first {shown} are shown.":
  de: "{count} Fehler, von denen die ersten {shown} gezeigt werden."
  fr: "{count} erreurs, dont les {shown} premières sont affichées."
  it: "{count} errori, di cui sono mostrati i primi {shown}."

"{count} errors.":
  de: "{count} Fehler."
  fr: "{count} erreurs."
  it: "{count} errori."

"there is not enough memory, and so no result. Close other programs, or split the project.":
  de: "der Arbeitsspeicher reicht nicht, darum gibt es kein Resultat. Andere Programme schliessen oder das Projekt aufteilen."
  fr: "la mémoire ne suffit pas, il n'y a donc pas de résultat. Fermez d'autres programmes, ou divisez le projet."
  it: "la memoria non basta, quindi non c'è un risultato. Chiudere altri programmi, o dividere il progetto."

"There is no result. Set STANZCHECK_DEBUG=1, run it again, and report the output":
  de: "Es gibt kein Resultat. STANZCHECK_DEBUG=1 setzen, nochmals ausführen und die Ausgabe melden"
  fr: "Il n'y a pas de résultat. Définissez STANZCHECK_DEBUG=1, relancez, et signalez la sortie"
  it: "Non c'è un risultato. Impostare STANZCHECK_DEBUG=1, eseguire di nuovo e segnalare l'output"

"internal error: {error}. {cure}.":
  de: "interner Fehler: {error}. {cure}."
  fr: "erreur interne : {error}. {cure}."
  it: "errore interno: {error}. {cure}."

"give a number from 1 to 65535, or 0 for any free port":
  de: "eine Zahl von 1 bis 65535 angeben, oder 0 für einen beliebigen freien Port"
  fr: "donnez un nombre de 1 à 65535, ou 0 pour un port libre quelconque"
  it: "indicare un numero da 1 a 65535, o 0 per una porta libera qualsiasi"

"An independent checker for concrete slabs under SIA 262:2013, punching shear first.":
  de: "Unabhängige Prüfung von Betonplatten nach SIA 262:2013, vor allem auf Durchstanzen."
  fr: "Contrôle indépendant de dalles en béton selon la SIA 262:2013, surtout au poinçonnement."
  it: "Controllo indipendente di solette in calcestruzzo secondo la SIA 262:2013, soprattutto a punzonamento."

"show the version":
  de: "die Version zeigen"
  fr: "afficher la version"
  it: "mostrare la versione"

"language of findings, errors and reports":
  de: "Sprache der Befunde, Fehler und Berichte"
  fr: "langue des constats, erreurs et rapports"
  it: "lingua di riscontri, errori e rapporti"

"a folder of your own rules":
  de: "ein Ordner mit eigenen Regeln"
  fr: "un dossier de vos propres règles"
  it: "una cartella di regole proprie"

"what selects the rules":
  de: "womit die Regeln gewählt werden"
  fr: "le moteur qui choisit les règles"
  it: "il motore che sceglie le regole"

"a table of support forces: once for both projects, or the old one and then the new":
  de: "eine Tabelle der Auflagerkräfte: einmal für beide Projekte, oder die alte und dann die neue"
  fr: "un tableau des réactions : une fois pour les deux projets, ou l'ancien puis le nouveau"
  it: "una tabella delle reazioni: una volta per i due progetti, o la vecchia e poi la nuova"

"a table of support forces to join":
  de: "eine Tabelle, aus der die Auflagerkräfte übernommen werden"
  fr: "un tableau des réactions à joindre"
  it: "una tabella delle reazioni da collegare"

"a saved project that says what foreign columns hold":
  de: "ein gespeichertes Projekt mit der Zuordnung fremder Spalten"
  fr: "un projet enregistré avec la correspondance des colonnes inconnues"
  it: "un progetto salvato che dice cosa contengono le colonne sconosciute"

"what to print":
  de: "Form der Ausgabe"
  fr: "forme de la sortie"
  it: "forma dell'output"

"a folder of your own report templates":
  de: "ein Ordner mit eigenen Berichtsvorlagen"
  fr: "un dossier de vos propres modèles de rapport"
  it: "una cartella di modelli di rapporto propri"

"a PNG, JPEG or SVG for the reports":
  de: "ein PNG, JPEG oder SVG für die Berichte"
  fr: "un PNG, JPEG ou SVG pour les rapports"
  it: "un PNG, JPEG o SVG per i rapporti"

"Exit codes: 0 pass, 1 fail, 2 bad input or usage, 3 open.":
  de: "Exit-Codes: 0 erfüllt, 1 nicht erfüllt, 2 Fehler in Eingabe oder Aufruf, 3 offen."
  fr: "Codes de sortie : 0 conforme, 1 non conforme, 2 erreur de saisie ou de commande, 3 ouvert."
  it: "Codici di uscita: 0 conforme, 1 non conforme, 2 errore nei dati o nel comando, 3 aperto."

"check a project":
  de: "ein Projekt prüfen"
  fr: "contrôler un projet"
  it: "controllare un progetto"

"YAML, JSON, xlsx, xls, ods or CSV":
  de: "YAML, JSON, xlsx, xls, ods oder CSV"
  fr: "YAML, JSON, xlsx, xls, ods ou CSV"
  it: "YAML, JSON, xlsx, xls, ods o CSV"

".html, .pdf, .xlsx, .dxf or .json":
  de: ".html, .pdf, .xlsx, .dxf oder .json"
  fr: ".html, .pdf, .xlsx, .dxf ou .json"
  it: ".html, .pdf, .xlsx, .dxf o .json"

"the letter to the designer: .docx, .pdf or .xlsx":
  de: "die Liste der Beanstandungen: .docx, .pdf oder .xlsx"
  fr: "la liste des objections : .docx, .pdf ou .xlsx"
  it: "la lettera al progettista: .docx, .pdf o .xlsx"

"the last revision's .json or .pdf, so that objections keep their numbers":
  de: ".json oder .pdf der letzten Revision, damit die Beanstandungen ihre Nummern behalten"
  fr: "le .json ou .pdf de la dernière révision, pour que les objections gardent leur numéro"
  it: "il .json o .pdf dell'ultima revisione, perché le obiezioni mantengano il loro numero"

"detail every load case, not only those that govern":
  de: "jeden Lastfall ausführlich zeigen, nicht nur die massgebenden"
  fr: "détailler chaque cas de charge, et non les seuls cas déterminants"
  it: "dettagliare ogni caso di carico, non solo quelli determinanti"

"shorten nothing in a long report, which takes longer":
  de: "in einem langen Bericht nichts kürzen, was länger dauert"
  fr: "ne rien abréger dans un long rapport, ce qui prend plus de temps"
  it: "non abbreviare nulla in un rapporto lungo, il che richiede più tempo"

"show how a value or finding comes about":
  de: "zeigen, wie ein Wert oder Befund zustande kommt"
  fr: "montrer d'où vient une valeur ou un constat"
  it: "mostrare da dove viene un valore o un riscontro"

"a position's id, or its floor and id as EG/B2":
  de: "die id einer Position, oder Geschoss und id wie EG/B2"
  fr: "l'id d'une position, ou son étage et son id comme EG/B2"
  it: "l'id di una posizione, o piano e id come EG/B2"

"without it: the findings, with diagnosis and remedies":
  de: "ohne Angabe: die Befunde, mit Diagnose und Abhilfen"
  fr: "sans indication : les constats, avec diagnostic et mesures"
  it: "senza indicazione: i riscontri, con diagnosi e rimedi"

"the position's floor, where several have its id":
  de: "das Geschoss der Position, wenn ihre id in mehreren vorkommt"
  fr: "l'étage de la position, si son id figure à plusieurs"
  it: "il piano della posizione, se il suo id compare in più piani"

"a load case; the governing one unless given":
  de: "ein Lastfall; ohne Angabe der massgebende"
  fr: "un cas de charge ; sans indication, le cas déterminant"
  it: "un caso di carico; senza indicazione, quello determinante"

"list the rules, or show one":
  de: "die Regeln aufzählen oder eine zeigen"
  fr: "énumérer les règles, ou en montrer une"
  it: "elencare le regole, o mostrarne una"

"a rule's id, the start of one, a symbol or a clause":
  de: "die id einer Regel oder ihr Anfang, ein Symbol oder eine Ziffer"
  fr: "l'id d'une règle ou son début, un symbole ou un chiffre"
  it: "l'id di una regola o il suo inizio, un simbolo o una cifra"

"write a template that runs as it is":
  de: "eine Vorlage schreiben, die sich unverändert prüfen lässt"
  fr: "écrire un modèle utilisable tel quel"
  it: "scrivere un modello utilizzabile così com'è"

"ending in .yaml or .xlsx":
  de: "mit der Endung .yaml oder .xlsx"
  fr: "se terminant par .yaml ou .xlsx"
  it: "con estensione .yaml o .xlsx"

"Exit codes: 0 all is well, 1 it is not, 2 the file is no record, or of a newer format.":
  de: "Exit-Codes: 0 bestätigt, 1 nicht bestätigt, 2 die Datei ist kein Protokoll oder hat ein neueres Format."
  fr: "Codes de sortie : 0 confirmé, 1 non confirmé, 2 le fichier n'est pas un protocole ou a un format plus récent."
  it: "Codici di uscita: 0 confermato, 1 non confermato, 2 il file non è un protocollo o ha un formato più recente."

"say whether a record is intact, and recomputes":
  de: "feststellen, ob ein Protokoll unversehrt und nachrechenbar ist"
  fr: "dire si un protocole est intact et recalculable"
  it: "dire se un protocollo è intatto e ricalcolabile"

"a .json, or a PDF that carries one":
  de: "ein .json, oder ein PDF mit einem solchen im Anhang"
  fr: "un .json, ou un PDF auquel il est joint"
  it: "un .json, o un PDF a cui è allegato"

"Exit codes: 0 compared, 2 a file cannot be compared.":
  de: "Exit-Codes: 0 verglichen, 2 eine Datei lässt sich nicht vergleichen."
  fr: "Codes de sortie : 0 comparé, 2 un fichier ne peut pas être comparé."
  it: "Codici di uscita: 0 confrontato, 2 un file non può essere confrontato."

"show what changed between two revisions":
  de: "zeigen, was sich zwischen zwei Revisionen geändert hat"
  fr: "montrer ce qui a changé entre deux révisions"
  it: "mostrare cosa è cambiato tra due revisioni"

"a record, a PDF of ours, a project file or a workbook":
  de: "ein Protokoll, ein PDF von stanzcheck, eine Projektdatei oder eine Arbeitsmappe"
  fr: "un protocole, un PDF de stanzcheck, un fichier de projet ou un classeur"
  it: "un protocollo, un PDF di stanzcheck, un file di progetto o una cartella di lavoro"

"show the intermediate values too":
  de: "auch die Zwischenwerte zeigen"
  fr: "montrer aussi les valeurs intermédiaires"
  it: "mostrare anche i valori intermedi"

"open the web page, on this computer only":
  de: "die Webseite öffnen, nur auf diesem Computer"
  fr: "ouvrir la page web, sur cet ordinateur seulement"
  it: "aprire la pagina web, solo su questo computer"

"language of this window, and of the page until one is chosen there":
  de: "Sprache dieses Fensters, und der Seite, bis dort eine gewählt wird"
  fr: "langue de cette fenêtre, et de la page tant qu'aucune n'y est choisie"
  it: "lingua di questa finestra, e della pagina finché non vi si sceglie una lingua"

"the port to listen on":
  de: "der Port, auf dem die Seite erreichbar ist"
  fr: "le port sur lequel la page est servie"
  it: "la porta su cui la pagina è raggiungibile"

"do not open a browser":
  de: "keinen Browser öffnen"
  fr: "ne pas ouvrir de navigateur"
  it: "non aprire un browser"

"Checking":
  de: "Prüfung"
  fr: "Contrôle"
  it: "Controllo"

"rows":
  de: "Zeilen"
  fr: "lignes"
  it: "righe"

"{done} of {total} {unit}":
  de: "{done} von {total} {unit}"
  fr: "{done} sur {total} {unit}"
  it: "{done} di {total} {unit}"

"Analysing a floor":
  de: "Plattenberechnung"
  fr: "Calcul de dalle"
  it: "Calcolo di un piano"

"steps":
  de: "Schritten"
  fr: "étapes"
  it: "passi"

"usage: ":
  de: "Aufruf: "
  fr: "usage : "
  it: "uso: "

"positional arguments":
  de: "Argumente"
  fr: "arguments"
  it: "argomenti"

"options":
  de: "Optionen"
  fr: "options"
  it: "opzioni"

"argument {name}: {complaint}":
  de: "Argument {name}: {complaint}"
  fr: "argument {name} : {complaint}"
  it: "argomento {name}: {complaint}"

"the following arguments are required: {names}":
  de: "diese Argumente fehlen: {names}"
  fr: "il manque ces arguments : {names}"
  it: "mancano questi argomenti: {names}"

"unrecognized arguments: {names}":
  de: "unbekannte Argumente: {names}"
  fr: "arguments inconnus : {names}"
  it: "argomenti sconosciuti: {names}"

"invalid choice: {word} (choose from {names})":
  de: "{word} ist nicht bekannt. Möglich sind: {names}"
  fr: "{word} n'est pas connu. Valeurs possibles : {names}"
  it: "{word} non è noto. Valori possibili: {names}"

"expected one argument":
  de: "ein Wert fehlt"
  fr: "il manque une valeur"
  it: "manca un valore"

"show this help message and exit":
  de: "diese Hilfe zeigen"
  fr: "afficher cette aide"
  it: "mostrare questo aiuto"
