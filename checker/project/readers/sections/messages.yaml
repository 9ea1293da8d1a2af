"has no unit. Find out which unit its numbers are in, and write that after its name":
  de: "hat keine Einheit. Klären, in welcher Einheit die Zahlen stehen, und diese hinter den Namen schreiben"
  fr: "n'a pas d'unité. Établissez dans quelle unité sont ses nombres, et écrivez-la après son nom"
  it: "non ha unità. Chiarire in quale unità sono i numeri, e scriverla dopo il nome"

"this row has no floor. Name it":
  de: "diese Zeile hat kein Geschoss. Das Geschoss angeben"
  fr: "cette ligne n'a pas d'étage. Indiquez-le"
  it: "questa riga non ha un piano. Indicarlo"

"{header} is repeated. Keep the column that holds":
  de: "{header} kommt mehrmals vor. Die gültige Spalte behalten"
  fr: "{header} est répété. Gardez la colonne qui vaut"
  it: "{header} è ripetuto. Tenere la colonna valida"

"{header} is not a field of {name}. Use: {fields}.":
  de: "{header} ist kein Feld von {name}. Möglich sind: {fields}."
  fr: "{header} n'est pas un champ de {name}. Champs possibles : {fields}."
  it: "{header} non è un campo di {name}. Campi possibili: {fields}."

"is already given in {place}. Keep the one that holds":
  de: "ist schon in {place} angegeben. Die gültige Angabe behalten"
  fr: "est déjà donné à {place}. Gardez celui qui vaut"
  it: "è già indicato in {place}. Tenere quello valido"

"{text} stands in a column without a header. Name the column, or move the value to its own":
  de: "{text} steht in einer Spalte ohne Titel. Die Spalte benennen, oder den Wert in seine Spalte verschieben"
  fr: "{text} se trouve dans une colonne sans en-tête. Nommez la colonne, ou déplacez la valeur dans la sienne"
  it: "{text} si trova in una colonna senza intestazione. Dare un nome alla colonna, o spostare il valore nella sua"

"must hold the keys of a value, and then that value":
  de: "muss die Schlüssel eines Werts enthalten und danach diesen Wert"
  fr: "doit contenir les clés d'une valeur, puis cette valeur"
  it: "deve contenere le chiavi di un valore, e poi quel valore"

"this value is already given, or its list has a gap. Number the items from [1], and give each value once":
  de: "dieser Wert ist schon angegeben, oder seine Liste hat eine Lücke. Die Einträge ab [1] nummerieren und jeden Wert einmal angeben"
  fr: "cette valeur est déjà donnée, ou sa liste a un trou. Numérotez les éléments à partir de [1], et donnez chaque valeur une fois"
  it: "questo valore è già indicato, o il suo elenco ha una lacuna. Numerare gli elementi da [1], e indicare ogni valore una volta"

"{header} is ambiguous or repeated. Use once each: {fields}":
  de: "{header} ist mehrdeutig oder kommt mehrmals vor. Je einmal verwenden: {fields}"
  fr: "{header} est ambigu ou répété. Utilisez une fois chacun : {fields}"
  it: "{header} è ambiguo o ripetuto. Usare una volta ciascuno: {fields}"

"is also given in {place}. Put all items in one of the two places":
  de: "ist auch in {place} angegeben. Alle Einträge an einen der beiden Orte setzen"
  fr: "est aussi donné à {place}. Mettez tous les éléments à l'un des deux endroits"
  it: "è indicato anche in {place}. Mettere tutti gli elementi in uno dei due posti"

"this row has no id. Give it that of its position":
  de: "diese Zeile hat keine id. Jene ihrer Position eintragen"
  fr: "cette ligne n'a pas d'id. Donnez-lui celui de sa position"
  it: "questa riga non ha un id. Darle quello della sua posizione"

"several floors have a position {id}. Name the floor in a column 'floor'":
  de: "mehrere Geschosse haben eine Position {id}. Das Geschoss in einer Spalte 'Geschoss' angeben"
  fr: "plusieurs étages ont une position {id}. Indiquez l'étage dans une colonne 'Étage'"
  it: "più piani hanno una posizione {id}. Indicare il piano in una colonna 'Piano'"

"there is no position {id} on the floor {floor}. Check both names":
  de: "im Geschoss {floor} gibt es keine Position {id}. Beide Namen prüfen"
  fr: "il n'y a pas de position {id} à l'étage {floor}. Vérifiez les deux noms"
  it: "al piano {floor} non c'è una posizione {id}. Controllare entrambi i nomi"

"Give each row the id of its position":
  de: "Jeder Zeile die id ihrer Position geben"
  fr: "Donnez à chaque ligne l'id de sa position"
  it: "Dare a ogni riga l'id della sua posizione"

"there is no position {id}. {cure}":
  de: "es gibt keine Position {id}. {cure}"
  fr: "il n'y a pas de position {id}. {cure}"
  it: "non c'è una posizione {id}. {cure}"

"has no header. Head the columns: {headers}":
  de: "hat keine Kopfzeile. Die Spalten so überschreiben: {headers}"
  fr: "n'a pas d'en-tête. Intitulez les colonnes : {headers}"
  it: "non ha un'intestazione. Intitolare le colonne: {headers}"

"the position has no load case {name}. Check the name":
  de: "die Position hat keinen Lastfall {name}. Den Namen prüfen"
  fr: "la position n'a pas de cas de charge {name}. Vérifiez le nom"
  it: "la posizione non ha un caso di carico {name}. Controllare il nome"

"has the wrong fields. Fill in {forms}":
  de: "hat die falschen Felder. Auszufüllen sind {forms}"
  fr: "n'a pas les bons champs. Remplissez {forms}"
  it: "ha campi errati. Compilare {forms}"

"has the units {own} and {other}. Find out which unit the number is in, and remove the other":
  de: "hat die Einheiten {own} und {other}. Klären, in welcher Einheit die Zahl steht, und die andere entfernen"
  fr: "a les unités {own} et {other}. Établissez dans quelle unité est le nombre, et supprimez l'autre"
  it: "ha le unità {own} e {other}. Chiarire in quale unità è il numero, e togliere l'altra"

"this caption or footnote was not read: {text}":
  de: "diese Überschrift oder Fussnote wurde nicht gelesen: {text}"
  fr: "ce titre ou cette note n'a pas été lu : {text}"
  it: "questo titolo o questa nota non è stato letto: {text}"

"is ambiguous. Write one of: {names}":
  de: "ist mehrdeutig. Eines davon schreiben: {names}"
  fr: "est ambigu. Écrivez l'un de ces noms : {names}"
  it: "è ambiguo. Scrivere uno di questi nomi: {names}"

"does not belong among the defaults. Move it to a position":
  de: "gehört nicht zu den Vorgaben. Zu einer Position verschieben"
  fr: "n'a pas sa place parmi les valeurs par défaut. Déplacez-le dans une position"
  it: "non va tra i valori predefiniti. Spostarlo in una posizione"

"this cell stands beside a name and value, and was not read":
  de: "diese Zelle steht neben einem Namen und Wert und wurde nicht gelesen"
  fr: "cette cellule se trouve à côté d'un nom et d'une valeur, et n'a pas été lue"
  it: "questa cella si trova accanto a un nome e a un valore, e non è stata letta"

"give each force a row of its own: its name, its column and its sign":
  de: "jeder Kraft eine eigene Zeile geben: ihren Namen, ihre Spalte und ihr Vorzeichen"
  fr: "donnez à chaque effort sa propre ligne : son nom, sa colonne et son signe"
  it: "dare a ogni forza una riga propria: nome, colonna e segno"

"no row of headers with a column 'id' was found. Head the column of the positions' names 'id', or name it in a mapping":
  de: "es wurde keine Kopfzeile mit einer Spalte 'id' gefunden. Die Spalte mit den Namen der Positionen mit 'id' überschreiben, oder sie in einer Zuordnung nennen"
  fr: "aucune ligne d'en-têtes avec une colonne 'id' n'a été trouvée. Intitulez 'id' la colonne des noms des positions, ou désignez-la dans une correspondance"
  it: "non è stata trovata una riga d'intestazione con una colonna 'id'. Intitolare 'id' la colonna dei nomi delle posizioni, o indicarla in una corrispondenza"

"Or name the sheet Defaults; or, if it has no bearing on the check, start its name with #":
  de: "Oder das Blatt Vorgaben nennen; oder, wenn es für die Prüfung ohne Belang ist, seinen Namen mit # beginnen"
  fr: "Ou nommez la feuille Valeurs par défaut ; ou, si elle est sans effet sur la vérification, faites commencer son nom par #"
  it: "Oppure chiamare il foglio Valori predefiniti; o, se è irrilevante per la verifica, far iniziare il suo nome con #"

"there is nothing to check. Add a row for each position, below headers such as: id, V_d [kN]":
  de: "es gibt nichts zu prüfen. Für jede Position eine Zeile ergänzen, unter Spaltentiteln wie: id, V_d [kN]"
  fr: "il n'y a rien à vérifier. Ajoutez une ligne par position, sous des en-têtes comme : id, V_d [kN]"
  it: "non c'è nulla da verificare. Aggiungere una riga per posizione, sotto intestazioni come: id, V_d [kN]"

"this holds no table of positions, and was not read":
  de: "enthält keine Tabelle von Positionen und wurde nicht gelesen"
  fr: "ne contient pas de tableau de positions, et n'a pas été lu"
  it: "non contiene una tabella di posizioni, e non è stato letto"

"this sheet was not read as a part of the project":
  de: "dieses Blatt wurde nicht als Teil des Projekts gelesen"
  fr: "cette feuille n'a pas été lue comme partie du projet"
  it: "questo foglio non è stato letto come parte del progetto"

"holds the tables of an analysis model, as SAFE, ETABS and SAP2000 export them ({sheets}), and no schedule. Check the designer's schedule or the plan as DXF or IFC. If a sheet holds the support forces, name this file after --reactions":
  de: "enthält die Tabellen eines Statikmodells, wie sie SAFE, ETABS und SAP2000 exportieren ({sheets}), und keine Stützenliste. Die Stützenliste oder den Grundriss als DXF oder IFC prüfen. Enthält ein Blatt die Auflagerkräfte, diese Datei nach --reactions nennen"
  fr: "contient les tableaux d'un modèle de calcul, tels que SAFE, ETABS et SAP2000 les exportent ({sheets}), et aucune liste de colonnes. Vérifiez la liste de l'auteur du projet, ou le plan en DXF ou IFC. Si une feuille contient les réactions d'appui, nommez ce fichier après --reactions"
  it: "contiene le tabelle di un modello di calcolo, come le esportano SAFE, ETABS e SAP2000 ({sheets}), e nessuna lista dei pilastri. Verificare la lista del progettista, o la pianta in DXF o IFC. Se un foglio contiene le reazioni d'appoggio, indicare questo file dopo --reactions"
