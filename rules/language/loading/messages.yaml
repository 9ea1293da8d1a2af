"Add '{id}' to 'replaces', or narrow 'when' so that only one applies":
  de: "'{id}' unter 'replaces' ergänzen, oder 'when' so einschränken, dass nur eine gilt"
  fr: "Ajoutez '{id}' à 'replaces', ou restreignez 'when' pour qu'une seule s'applique"
  it: "Aggiungere '{id}' a 'replaces', o restringere 'when' perché ne valga una sola"

"this rule and {id} both define '{name}'. {cure}":
  de: "diese Regel und {id} definieren beide '{name}'. {cure}"
  fr: "cette règle et {id} définissent toutes deux '{name}'. {cure}"
  it: "questa regola e {id} definiscono entrambe '{name}'. {cure}"

"a chain of over {most} rules leads here. Shorten it":
  de: "eine Kette von über {most} Regeln führt hierher. Die Kette kürzen"
  fr: "une chaîne de plus de {most} règles mène ici. Raccourcissez-la"
  it: "una catena di oltre {most} regole porta qui. Accorciarla"

"the rules form a cycle: {chain}. Break it":
  de: "die Regeln bilden einen Zirkelbezug: {chain}. Diesen auflösen"
  fr: "les règles forment un cycle : {chain}. Rompez-le"
  it: "le regole formano un ciclo: {chain}. Interromperlo"

"yes or no":
  de: "ein Ja/Nein-Wert"
  fr: "une valeur oui/non"
  it: "un valore sì/no"

"a {kind}":
  de: "ein Wert vom Typ '{kind}'"
  fr: "une valeur de type '{kind}'"
  it: "un valore di tipo '{kind}'"

"Give each number its unit, as in 200 * mm":
  de: "Jeder Zahl ihre Einheit geben, wie in 200 * mm"
  fr: "Donnez à chaque nombre son unité, comme dans 200 * mm"
  it: "Dare a ogni numero la sua unità, come in 200 * mm"

"dimensions do not agree in {doing}: {first} against {second}. {cure}":
  de: "die Dimensionen passen nicht zusammen ({doing}): hier {first}, dort {second}. {cure}"
  fr: "les dimensions ne concordent pas dans {doing} : {first} contre {second}. {cure}"
  it: "le dimensioni non concordano ({doing}): {first} contro {second}. {cure}"

"a sum":
  de: "Summe"
  fr: "une somme"
  it: "somma"

"'{key}' of {name}":
  de: "'{key}' von {name}"
  fr: "'{key}' de {name}"
  it: "'{key}' di {name}"

"the condition of 'if'":
  de: "Bedingung von 'if'"
  fr: "la condition de 'if'"
  it: "condizione di 'if'"

"the branches of 'if'":
  de: "Zweige von 'if'"
  fr: "les branches de 'if'"
  it: "rami di 'if'"

"a comparison":
  de: "Vergleich"
  fr: "une comparaison"
  it: "confronto"

"{kind} cannot be compared. Compare numbers or words":
  de: "{kind} lässt sich nicht vergleichen. Zahlen oder Wörter vergleichen"
  fr: "{kind} ne peut pas être comparée. Comparez des nombres ou des mots"
  it: "{kind} non può essere confrontato. Confrontare numeri o parole"

"Use one of: {names}":
  de: "Möglich sind: {names}"
  fr: "Valeurs possibles : {names}"
  it: "Valori possibili: {names}"

"{name} is never '{word}'. {cure}":
  de: "{name} ist nie '{word}'. {cure}"
  fr: "{name} ne vaut jamais '{word}'. {cure}"
  it: "{name} non vale mai '{word}'. {cure}"

"{kind} cannot be calculated with. Use a number here":
  de: "{kind} eignet sich nicht zum Rechnen. Hier eine Zahl verwenden"
  fr: "{kind} ne se prête pas au calcul. Utilisez ici un nombre"
  it: "{kind} non si presta al calcolo. Usare qui un numero"

"an exponent must be a written number or fraction, at most {most} in size":
  de: "ein Exponent muss eine ausgeschriebene Zahl oder ein Bruch sein, dem Betrag nach höchstens {most}"
  fr: "un exposant doit être un nombre ou une fraction en chiffres, d'au plus {most} en valeur absolue"
  it: "un esponente deve essere un numero o una frazione in cifre, al massimo {most} in valore assoluto"

"{name} takes one argument":
  de: "{name} hat genau ein Argument"
  fr: "{name} prend un seul argument"
  it: "{name} ha un solo argomento"

"holds more than {most} files. Name a folder of rules only":
  de: "enthält mehr als {most} Dateien. Einen Ordner angeben, der nur Regeln enthält"
  fr: "contient plus de {most} fichiers. Indiquez un dossier qui ne contient que des règles"
  it: "contiene più di {most} file. Indicare una cartella di sole regole"

"is larger than {most} bytes. Split it":
  de: "ist grösser als {most} Bytes. Die Datei aufteilen"
  fr: "dépasse {most} octets. Divisez-le"
  it: "supera {most} byte. Dividerlo"

"cannot be read: {reason}. Name a folder of rules":
  de: "kann nicht gelesen werden: {reason}. Einen Ordner mit Regeln angeben"
  fr: "ne peut pas être lu : {reason}. Indiquez un dossier de règles"
  it: "non può essere letto: {reason}. Indicare una cartella di regole"

"holds no rules. Put them in files that end in .yaml":
  de: "enthält keine Regeln. Diese in Dateien mit der Endung .yaml ablegen"
  fr: "ne contient pas de règles. Mettez-les dans des fichiers se terminant par .yaml"
  it: "non contiene regole. Metterle in file con estensione .yaml"

"a sheet cannot ask whether a fact is given. Name its words in 'when'":
  de: "ein Nachweisblatt kann nicht abfragen, ob eine Angabe vorliegt. Ihre Wörter unter 'when' nennen"
  fr: "une fiche ne peut pas demander si une donnée est saisie. Nommez ses mots sous 'when'"
  it: "una scheda non può chiedere se un dato è indicato. Nominarne le parole sotto 'when'"

"a pack's file is a list of entries. Start each with '- id: ...'":
  de: "die Datei eines Regelpakets ist eine Liste von Einträgen. Jeden mit '- id: ...' beginnen"
  fr: "le fichier d'un paquet est une liste d'éléments. Commencez chacun par '- id: ...'"
  it: "il file di un pacchetto è un elenco di voci. Iniziare ciascuna con '- id: ...'"

"this entry has no keys. Start it with '- id: ...'":
  de: "dieser Eintrag hat keine Schlüssel. Mit '- id: ...' beginnen"
  fr: "cet élément n'a pas de clés. Commencez-le par '- id: ...'"
  it: "questa voce non ha chiavi. Iniziarla con '- id: ...'"

"Write directions or sides, or a list such as {example}":
  de: "Möglich sind directions, sides oder eine Liste wie {example}"
  fr: "Écrivez directions ou sides, ou une liste comme {example}"
  it: "Scrivere directions o sides, o un elenco come {example}"

"'for' is not understood. {cure}":
  de: "'for' ist unverständlich. {cure}"
  fr: "'for' n'est pas compris. {cure}"
  it: "'for' non è comprensibile. {cure}"

"the packs hold more than {most} entries. Load fewer":
  de: "die Regelpakete enthalten mehr als {most} Einträge. Weniger laden"
  fr: "les paquets comptent plus de {most} éléments. Chargez-en moins"
  it: "i pacchetti contengono più di {most} voci. Caricarne meno"

"See docs/writing-rules.md for the keys":
  de: "docs/writing-rules.md führt die Schlüssel auf"
  fr: "docs/writing-rules.md énumère les clés"
  it: "docs/writing-rules.md elenca le chiavi"

"'{key}' is not a known key. {cure}":
  de: "'{key}' ist kein bekannter Schlüssel. {cure}"
  fr: "'{key}' n'est pas une clé connue. {cure}"
  it: "'{key}' non è una chiave nota. {cure}"

"'{key}' is not a valid name. Use letters, digits and '_', and 'pack.name' for an id":
  de: "'{key}' ist kein gültiger Name. Buchstaben, Ziffern und '_' verwenden, für eine id 'paket.name'"
  fr: "'{key}' n'est pas un nom valable. Utilisez des lettres, des chiffres et '_', et 'paquet.nom' pour un id"
  it: "'{key}' non è un nome valido. Usare lettere, cifre e '_', e 'pacchetto.nome' per un id"

"is required. Add it":
  de: "fehlt. Ergänzen"
  fr: "manque. Ajoutez-le"
  it: "manca. Aggiungerlo"

"is not known. Use one of: {names}":
  de: "ist nicht bekannt. Möglich sind: {names}"
  fr: "n'est pas connu. Valeurs possibles : {names}"
  it: "non è noto. Valori possibili: {names}"

"is out of range. Give a number {limit}":
  de: "liegt ausserhalb des Bereichs. Eine Zahl {limit} angeben"
  fr: "sort du domaine. Donnez un nombre {limit}"
  it: "è fuori dall'intervallo. Indicare un numero {limit}"

"is too long. Shorten it to {most}":
  de: "ist zu lang. Auf {most} kürzen"
  fr: "est trop long. Raccourcissez-le à {most}"
  it: "è troppo lungo. Accorciarlo a {most}"

"must be a single value. Write one word, text or formula":
  de: "muss ein einzelner Wert sein. Ein Wort, einen Text oder eine Formel schreiben"
  fr: "doit être une seule valeur. Écrivez un mot, un texte ou une formule"
  it: "deve essere un solo valore. Scrivere una parola, un testo o una formula"

"must be yes or no. Write one of the two":
  de: "muss 'yes' oder 'no' sein. Eines von beiden schreiben"
  fr: "doit être 'yes' ou 'no'. Écrivez l'un des deux"
  it: "deve essere 'yes' o 'no'. Scrivere uno dei due"

"must be a whole number. Write one":
  de: "muss eine ganze Zahl sein. Eine solche schreiben"
  fr: "doit être un nombre entier. Écrivez-en un"
  it: "deve essere un numero intero. Scriverne uno"

"must be a plain number. Write one without a unit":
  de: "muss eine reine Zahl sein. Ohne Einheit schreiben"
  fr: "doit être un simple nombre. Écrivez-le sans unité"
  it: "deve essere un numero puro. Scriverlo senza unità"

"must be a list. Write it as [a, b]":
  de: "muss eine Liste sein. Als [a, b] schreiben"
  fr: "doit être une liste. Écrivez-la comme [a, b]"
  it: "deve essere un elenco. Scriverlo come [a, b]"

"must be keys with values. Write each as 'key: value'":
  de: "muss Schlüssel mit Werten enthalten. Jeden als 'Schlüssel: Wert' schreiben"
  fr: "doit contenir des clés avec leurs valeurs. Écrivez chacune comme 'clé: valeur'"
  it: "deve contenere chiavi con valori. Scrivere ciascuna come 'chiave: valore'"

"is not understood. See docs/writing-rules.md for its form":
  de: "ist unverständlich. docs/writing-rules.md zeigt die Schreibweise"
  fr: "n'est pas compris. docs/writing-rules.md en montre la forme"
  it: "non è comprensibile. docs/writing-rules.md ne mostra la forma"

"this id is already used in {place}. Choose another, and use 'replaces'":
  de: "diese id ist bereits vergeben in {place}. Eine andere wählen und 'replaces' verwenden"
  fr: "cet id est déjà utilisé dans {place}. Choisissez-en un autre, et utilisez 'replaces'"
  it: "questo id è già usato in {place}. Sceglierne un altro, e usare 'replaces'"

"ids that start with 'claim.' are kept for claims. Choose another":
  de: "eine id, die mit 'claim.' beginnt, ist Fremdresultaten vorbehalten. Eine andere wählen"
  fr: "les id commençant par 'claim.' sont réservés aux résultats annoncés. Choisissez-en un autre"
  it: "gli id che iniziano con 'claim.' sono riservati ai risultati dichiarati. Sceglierne un altro"

"these rules replace each other in a cycle, or in too long a chain. Remove a 'replaces'":
  de: "diese Regeln ersetzen einander im Kreis oder in einer zu langen Kette. Ein 'replaces' entfernen"
  fr: "ces règles se remplacent en cycle, ou en une chaîne trop longue. Supprimez un 'replaces'"
  it: "queste regole si sostituiscono in un ciclo, o in una catena troppo lunga. Togliere un 'replaces'"

"{id} does another job. Replace a rule of the same symbol or kind":
  de: "{id} hat eine andere Aufgabe. Eine Regel desselben Symbols oder derselben Art ersetzen"
  fr: "{id} a un autre rôle. Remplacez une règle du même symbole ou du même genre"
  it: "{id} ha un altro compito. Sostituire una regola dello stesso simbolo o genere"

"`stanzcheck rules` lists the ids":
  de: "`stanzcheck rules` führt die ids auf"
  fr: "`stanzcheck rules` énumère les id"
  it: "`stanzcheck rules` elenca gli id"

"there is no rule '{name}'. {cure}":
  de: "es gibt keine Regel '{name}'. {cure}"
  fr: "il n'y a pas de règle '{name}'. {cure}"
  it: "non esiste una regola '{name}'. {cure}"

"'{name}' is already declared in {place}. Choose another name, or leave out the unit":
  de: "'{name}' ist bereits deklariert in {place}. Einen anderen Namen wählen oder die Einheit weglassen"
  fr: "'{name}' est déjà déclaré dans {place}. Choisissez un autre nom, ou omettez l'unité"
  it: "'{name}' è già dichiarato in {place}. Scegliere un altro nome, o omettere l'unità"

"'{name}' is a reserved word. Choose another name":
  de: "'{name}' ist ein reserviertes Wort. Einen anderen Namen wählen"
  fr: "'{name}' est un mot réservé. Choisissez un autre nom"
  it: "'{name}' è una parola riservata. Scegliere un altro nome"

"'forms' names a field that 'fields' does not. Add it there":
  de: "'forms' nennt ein Feld, das unter 'fields' fehlt. Dort ergänzen"
  fr: "'forms' nomme un champ absent de 'fields'. Ajoutez-l'y"
  it: "'forms' nomina un campo che manca in 'fields'. Aggiungerlo lì"

"a state needs a name of its own, and must set {names}":
  de: "ein Zustand braucht einen eigenen Namen und muss {names} setzen"
  fr: "un état demande son propre nom, et doit fixer {names}"
  it: "uno stato richiede un nome proprio, e deve fissare {names}"

"another state is already the plain one. Remove 'plain'":
  de: "ein anderer Zustand ist bereits 'plain'. Hier 'plain' entfernen"
  fr: "un autre état est déjà 'plain'. Supprimez 'plain' ici"
  it: "un altro stato è già 'plain'. Togliere 'plain' qui"

"'{curve}' is called '{name}' in this state, which is taken. Rename one":
  de: "'{curve}' heisst in diesem Zustand '{name}', was vergeben ist. Eines umbenennen"
  fr: "'{curve}' s'appelle '{name}' dans cet état, nom déjà pris. Renommez l'un des deux"
  it: "'{curve}' si chiama '{name}' in questo stato, nome già usato. Rinominarne uno"

"Declare it with '- fact: ...', or define it by a rule":
  de: "Mit '- fact: ...' deklarieren oder durch eine Regel definieren"
  fr: "Déclarez-le avec '- fact: ...', ou définissez-le par une règle"
  it: "Dichiararlo con '- fact: ...', o definirlo con una regola"

"'{name}' is not a known symbol. {cure}":
  de: "'{name}' ist kein bekanntes Symbol. {cure}"
  fr: "'{name}' n'est pas un symbole connu. {cure}"
  it: "'{name}' non è un simbolo noto. {cure}"

"the rules form a cycle, or too long a chain: {chain}. Break it":
  de: "die Regeln bilden einen Zirkelbezug oder eine zu lange Kette: {chain}. Auflösen"
  fr: "les règles forment un cycle, ou une chaîne trop longue : {chain}. Rompez cette suite"
  it: "le regole formano un ciclo, o una catena troppo lunga: {chain}. Interrompere la sequenza"

"too long a chain of rules without 'unit'. State their units":
  de: "zu lange Kette von Regeln ohne 'unit'. Ihre Einheiten angeben"
  fr: "chaîne trop longue de règles sans 'unit'. Indiquez leurs unités"
  it: "catena troppo lunga di regole senza 'unit'. Indicarne le unità"

"cannot tell what '{name}' is. State its 'unit', or declare it with '- symbol:'":
  de: "es ist unklar, was '{name}' ist. 'unit' angeben oder mit '- symbol:' deklarieren"
  fr: "on ne sait pas ce qu'est '{name}'. Indiquez son 'unit', ou déclarez-le avec '- symbol:'"
  it: "non è chiaro cosa sia '{name}'. Indicarne 'unit', o dichiararlo con '- symbol:'"

"'outgrown' sets a flag, by a number. Correct 'type' or 'by'":
  de: "'outgrown' setzt einen Ja/Nein-Wert anhand einer Zahl. 'type' oder 'by' korrigieren"
  fr: "'outgrown' fixe une valeur oui/non d'après un nombre. Corrigez 'type' ou 'by'"
  it: "'outgrown' fissa un valore sì/no in base a un numero. Correggere 'type' o 'by'"

"'{name}' cannot be changed by a doubt. Change a fact that it follows from":
  de: "'{name}' lässt sich durch einen Zweifel nicht ändern. Eine Angabe ändern, aus der es folgt"
  fr: "'{name}' ne peut pas être modifié par un doute. Modifiez une donnée dont il découle"
  it: "'{name}' non può essere cambiato da un dubbio. Cambiare un dato da cui risulta"

"the cautious value of '{name}'":
  de: "vorsichtiger Wert von '{name}'"
  fr: "la valeur prudente de '{name}'"
  it: "valore prudente di '{name}'"

"'{name}' is never '{word}'. Use one of: {names}":
  de: "'{name}' ist nie '{word}'. Möglich sind: {names}"
  fr: "'{name}' ne vaut jamais '{word}'. Valeurs possibles : {names}"
  it: "'{name}' non vale mai '{word}'. Valori possibili: {names}"

"Define the condition as a yes/no symbol by a rule of its own":
  de: "Die Bedingung mit einer eigenen Regel als Ja/Nein-Symbol definieren"
  fr: "Définissez la condition comme symbole oui/non, par sa propre règle"
  it: "Definire la condizione come simbolo sì/no, con una regola propria"

"'when' matches words and yes/no only, and '{name}' is neither. {cure}":
  de: "'when' vergleicht nur Wörter und Ja/Nein-Werte, und '{name}' ist keines von beiden. {cure}"
  fr: "'when' ne compare que des mots et des valeurs oui/non, et '{name}' n'est ni l'un ni l'autre. {cure}"
  it: "'when' confronta solo parole e valori sì/no, e '{name}' non è né l'uno né l'altro. {cure}"

"'when' asks for a value that '{name}' never has. Use one of: {names}":
  de: "'when' verlangt einen Wert, den '{name}' nie hat. Möglich sind: {names}"
  fr: "'when' demande une valeur que '{name}' n'a jamais. Valeurs possibles : {names}"
  it: "'when' chiede un valore che '{name}' non ha mai. Valori possibili: {names}"

"the result for '{name}'":
  de: "Resultat für '{name}'"
  fr: "le résultat pour '{name}'"
  it: "risultato per '{name}'"

"'{name}' cannot be varied here. Vary what does not depend on the trial load":
  de: "'{name}' lässt sich hier nicht variieren. Nur variieren, was nicht von der Versuchslast abhängt"
  fr: "'{name}' ne peut pas varier ici. Faites varier ce qui ne dépend pas de la charge d'essai"
  it: "'{name}' non può essere variato qui. Variare ciò che non dipende dal carico di prova"

"the variation of '{name}'":
  de: "Variation von '{name}'"
  fr: "la variation de '{name}'"
  it: "variazione di '{name}'"

"the table has a key that '{name}' never has. Check its spelling":
  de: "die Tabelle hat einen Schlüssel, den '{name}' nie annimmt. Die Schreibweise prüfen"
  fr: "le tableau a une clé que '{name}' ne prend jamais. Vérifiez son orthographe"
  it: "la tabella ha una chiave che '{name}' non assume mai. Controllarne l'ortografia"

"there is no state '{name}'. Use one of: {states}":
  de: "es gibt keinen Zustand '{name}'. Möglich sind: {states}"
  fr: "il n'y a pas d'état '{name}'. États possibles : {states}"
  it: "non esiste uno stato '{name}'. Stati possibili: {states}"

"'{name}' is not a requirement. Only a requirement can be guarded":
  de: "'{name}' ist keine Anforderung. Hier nur Anforderungen nennen"
  fr: "'{name}' n'est pas une exigence. Ne nommez ici que des exigences"
  it: "'{name}' non è un requisito. Indicare qui solo requisiti"

"'solve' and 'vary' give numbers only. Define a number, and compare it in another rule":
  de: "'solve' und 'vary' liefern nur Zahlen. Eine Zahl definieren und in einer anderen Regel vergleichen"
  fr: "'solve' et 'vary' ne donnent que des nombres. Définissez un nombre, et comparez-le dans une autre règle"
  it: "'solve' e 'vary' danno solo numeri. Definire un numero, e confrontarlo in un'altra regola"

"'{name}' varies with the load. Say with 'at' in which state: {states}":
  de: "'{name}' ändert sich mit der Last. Mit 'at' den Zustand nennen: {states}"
  fr: "'{name}' varie avec la charge. Indiquez l'état avec 'at' : {states}"
  it: "'{name}' varia con il carico. Indicare lo stato con 'at': {states}"

"this kind is already declared. Choose another name":
  de: "diese Art ist bereits deklariert. Einen anderen Namen wählen"
  fr: "ce type est déjà déclaré. Choisissez un autre nom"
  it: "questo tipo è già dichiarato. Scegliere un altro nome"

"'{name}' is derived by a rule. Name only facts that a project states in this 'when'":
  de: "'{name}' folgt aus einer Regel. In diesem 'when' nur Angaben des Projekts nennen"
  fr: "'{name}' découle d'une règle. Ne nommez dans ce 'when' que des données du projet"
  it: "'{name}' risulta da una regola. In questo 'when' indicare solo dati del progetto"

"'{name}' is numbered twice. Narrow 'when' so that only one applies":
  de: "'{name}' ist zweimal nummeriert. 'when' so einschränken, dass nur eine Nummerierung gilt"
  fr: "'{name}' est numéroté deux fois. Restreignez 'when' pour qu'une seule numérotation s'applique"
  it: "'{name}' è numerato due volte. Restringere 'when' perché valga una sola numerazione"

"this id is already used by another notice. Choose another":
  de: "diese id ist bereits für eine andere 'notice' vergeben. Eine andere wählen"
  fr: "cet id est déjà utilisé par une autre 'notice'. Choisissez-en un autre"
  it: "questo id è già usato da un'altra 'notice'. Sceglierne un altro"

"'{name}' is not a yes/no fact. Declare it with 'type: flag'":
  de: "'{name}' ist keine Ja/Nein-Angabe. Mit 'type: flag' deklarieren"
  fr: "'{name}' n'est pas une donnée oui/non. Déclarez-la avec 'type: flag'"
  it: "'{name}' non è un dato sì/no. Dichiararlo con 'type: flag'"

"the tries of '{name}' are not understood. Write [10, 12, 16], or '10 to 200 by 10'":
  de: "die 'tries' von '{name}' sind unverständlich. [10, 12, 16] oder '10 to 200 by 10' schreiben"
  fr: "les 'tries' de '{name}' ne sont pas compris. Écrivez [10, 12, 16], ou '10 to 200 by 10'"
  it: "i 'tries' di '{name}' non sono comprensibili. Scrivere [10, 12, 16], o '10 to 200 by 10'"

"'{name}' is the trial value of a search, and has no value here. Use another symbol":
  de: "'{name}' ist der Versuchswert einer Suche und hat hier keinen Wert. Ein anderes Symbol verwenden"
  fr: "'{name}' est la valeur d'essai d'une recherche, et n'a pas de valeur ici. Utilisez un autre symbole"
  it: "'{name}' è il valore di prova di una ricerca, e qui non ha valore. Usare un altro simbolo"

"'{name}' is a reserved word, or is named twice. Choose another name":
  de: "'{name}' ist ein reserviertes Wort oder kommt zweimal vor. Einen anderen Namen wählen"
  fr: "'{name}' est un mot réservé, ou figure deux fois. Choisissez un autre nom"
  it: "'{name}' è una parola riservata, o compare due volte. Scegliere un altro nome"

"the new value of '{name}'":
  de: "der neue Wert von '{name}'"
  fr: "la nouvelle valeur de '{name}'"
  it: "il nuovo valore di '{name}'"

"'{name}' cannot be given. Change the facts that it follows from":
  de: "'{name}' kann nicht angegeben werden. Die Angaben ändern, aus denen es folgt"
  fr: "'{name}' ne peut pas être donné. Modifiez les données dont il découle"
  it: "'{name}' non può essere indicato. Cambiare i dati da cui risulta"

"{what} is a layer of bars. Write {{diameter: FORMULA, spacing: FORMULA}}":
  de: "{what} ist eine Bewehrungslage. {{diameter: FORMEL, spacing: FORMEL}} schreiben"
  fr: "{what} est une nappe d'armature. Écrivez {{diameter: FORMULE, spacing: FORMULE}}"
  it: "{what} è uno strato di armatura. Scrivere {{diameter: FORMULA, spacing: FORMULA}}"

"Write one formula":
  de: "Eine einzelne Formel schreiben"
  fr: "Écrivez une seule formule"
  it: "Scrivere una sola formula"

"It can only be set to none":
  de: "Möglich ist nur none"
  fr: "Seul none est possible"
  it: "È possibile solo none"

"{what} is not understood. {cure}":
  de: "{what} ist unverständlich. {cure}"
  fr: "{what} n'est pas comprise. {cure}"
  it: "{what} non è comprensibile. {cure}"

"'add' takes a list with some of its numeric fields. Check those of '{name}'":
  de: "'add' braucht eine Liste und einige ihrer Zahlenfelder. Jene von '{name}' prüfen"
  fr: "'add' demande une liste et certains de ses champs numériques. Vérifiez ceux de '{name}'"
  it: "'add' richiede un elenco e alcuni dei suoi campi numerici. Controllare quelli di '{name}'"

"'{name}' of '{other}'":
  de: "'{name}' von '{other}'"
  fr: "'{name}' de '{other}'"
  it: "'{name}' di '{other}'"

"'{name}' is not a requirement. Name one in 'adapts'":
  de: "'{name}' ist keine Anforderung. Unter 'adapts' eine solche nennen"
  fr: "'{name}' n'est pas une exigence. Nommez-en une sous 'adapts'"
  it: "'{name}' non è un requisito. Indicarne uno sotto 'adapts'"

"there are more than {most} tries. Take larger steps":
  de: "es sind mehr als {most} Versuche. Grössere Schritte wählen"
  fr: "il y a plus de {most} essais. Prenez des pas plus grands"
  it: "ci sono più di {most} tentativi. Usare passi più grandi"

"'{name}' is {kind}. Name only numbers and conditions in 'let'":
  de: "'{name}' ist {kind}. Unter 'let' nur Zahlen und Bedingungen nennen"
  fr: "'{name}' est {kind}. Ne nommez sous 'let' que des nombres et des conditions"
  it: "'{name}' è {kind}. Sotto 'let' indicare solo numeri e condizioni"

"'{name}' has no choices to go through. Use 'tries' and 'set'":
  de: "'{name}' hat keine Auswahl, die sich durchgehen liesse. 'tries' und 'set' verwenden"
  fr: "'{name}' n'a pas de choix à parcourir. Utilisez 'tries' et 'set'"
  it: "'{name}' non ha scelte da scorrere. Usare 'tries' e 'set'"

"'{name}' is changed twice. Remove it from 'follow'":
  de: "'{name}' wird zweimal geändert. Aus 'follow' entfernen"
  fr: "'{name}' est modifié deux fois. Retirez-le de 'follow'"
  it: "'{name}' è cambiato due volte. Toglierlo da 'follow'"

"'shows' names '{name}', which 'let' does not. Add it there":
  de: "'shows' nennt '{name}', das unter 'let' fehlt. Dort ergänzen"
  fr: "'shows' nomme '{name}', absent de 'let'. Ajoutez-l'y"
  it: "'shows' nomina '{name}', che manca in 'let'. Aggiungerlo lì"

"the unit of '{name}'":
  de: "Einheit von '{name}'"
  fr: "l'unité de '{name}'"
  it: "unità di '{name}'"

"no rule defines '{name}'. Use 'set' for a fact, and the bare name for a curve":
  de: "keine Regel definiert '{name}'. Für eine Angabe 'set' verwenden, für eine Kurve ihren Namen ohne Zustand"
  fr: "aucune règle ne définit '{name}'. Utilisez 'set' pour une donnée, et le nom sans état pour une courbe"
  it: "nessuna regola definisce '{name}'. Usare 'set' per un dato, e il nome senza stato per una curva"

"'{name}' is not a number that can be claimed. Remove it from 'printed'":
  de: "'{name}' ist keine Zahl, die ein Fremdresultat sein kann. Aus 'printed' entfernen"
  fr: "'{name}' n'est pas un nombre qui peut être annoncé. Retirez-le de 'printed'"
  it: "'{name}' non è un numero che può essere dichiarato. Toglierlo da 'printed'"

"'{name}' is not a requirement that warns. Remove it from 'preferred'":
  de: "'{name}' ist keine Anforderung, die einen Hinweis ergibt. Aus 'preferred' entfernen"
  fr: "'{name}' n'est pas une exigence qui avertit. Retirez-la de 'preferred'"
  it: "'{name}' non è un requisito che avverte. Toglierlo da 'preferred'"

"this id is already used in {place}. Choose another":
  de: "diese id ist bereits vergeben in {place}. Eine andere wählen"
  fr: "cet id est déjà utilisé dans {place}. Choisissez-en un autre"
  it: "questo id è già usato in {place}. Sceglierne un altro"

"there is no remedy '{name}'. Correct it in 'combines_with'":
  de: "es gibt keine Abhilfe '{name}'. Den Namen unter 'combines_with' korrigieren"
  fr: "il n'existe pas de mesure '{name}'. Corrigez son nom sous 'combines_with'"
  it: "non esiste alcun rimedio '{name}'. Correggerlo in 'combines_with'"
