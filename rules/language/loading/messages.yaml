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
