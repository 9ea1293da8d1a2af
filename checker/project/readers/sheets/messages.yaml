"the spreadsheet has turned this into a date or time. Format the cell as text, and type it again":
  de: "das Tabellenprogramm hat daraus ein Datum oder eine Zeit gemacht. Die Zelle als Text formatieren und neu eintippen"
  fr: "le tableur en a fait une date ou une heure. Formatez la cellule en texte, et saisissez-la à nouveau"
  it: "il foglio di calcolo ne ha fatto una data o un'ora. Formattare la cella come testo, e digitarla di nuovo"

"has no unit. Find out which unit its numbers are in, and write that after its name: {units}":
  de: "hat keine Einheit. Klären, in welcher Einheit die Zahlen stehen, und diese hinter den Namen schreiben: {units}"
  fr: "n'a pas d'unité. Établissez dans quelle unité sont ses nombres, et écrivez-la après son nom : {units}"
  it: "non ha unità. Chiarire in quale unità sono i numeri, e scriverla dopo il nome: {units}"

"the unit {unit} is wrong here. Give bars in mm, as Ø14/100; or head the column [mm/cm] for Ø14/10. An area belongs in a column such as a_s_x":
  de: "die Einheit {unit} ist hier falsch. Stäbe in mm angeben, wie Ø14/100; oder die Spalte für Ø14/10 mit [mm/cm] überschreiben. Eine Fläche gehört in eine Spalte wie a_s_x"
  fr: "l'unité {unit} ne convient pas ici. Donnez les barres en mm, comme Ø14/100 ; ou mettez [mm/cm] dans l'en-tête pour Ø14/10. Une section va dans une colonne comme a_s_x"
  it: "l'unità {unit} qui è errata. Indicare le barre in mm, come Ø14/100; o mettere [mm/cm] nell'intestazione per Ø14/10. Un'area va in una colonna come a_s_x"

"no row of headers with a column 'id' was found. Head the column of the positions' names 'id', or name it in a mapping":
  de: "es wurde keine Kopfzeile mit einer Spalte 'id' gefunden. Die Spalte mit den Namen der Positionen mit 'id' überschreiben, oder sie in einer Zuordnung nennen"
  fr: "aucune ligne d'en-têtes avec une colonne 'id' n'a été trouvée. Intitulez 'id' la colonne des noms des positions, ou désignez-la dans une correspondance"
  it: "non è stata trovata una riga d'intestazione con una colonna 'id'. Intitolare 'id' la colonna dei nomi delle posizioni, o indicarla in una corrispondenza"

"Or name the sheet Defaults; or, if it has no bearing on the check, start its name with #":
  de: "Oder das Blatt Vorgaben nennen; oder, wenn es für die Prüfung ohne Belang ist, seinen Namen mit # beginnen"
  fr: "Ou nommez la feuille Valeurs par défaut ; ou, si elle est sans effet sur la vérification, faites commencer son nom par #"
  it: "Oppure chiamare il foglio Valori predefiniti; o, se è irrilevante per la verifica, far iniziare il suo nome con #"

"this holds no table of positions, and was not read":
  de: "enthält keine Tabelle von Positionen und wurde nicht gelesen"
  fr: "ne contient pas de tableau de positions, et n'a pas été lu"
  it: "non contiene una tabella di posizioni, e non è stato letto"

"this sheet was not read as a part of the project":
  de: "dieses Blatt wurde nicht als Teil des Projekts gelesen"
  fr: "cette feuille n'a pas été lue comme partie du projet"
  it: "questo foglio non è stato letto come parte del progetto"

"there is nothing to check. Add a row for each position, below headers such as: id, V_d [kN]":
  de: "es gibt nichts zu prüfen. Für jede Position eine Zeile ergänzen, unter Spaltentiteln wie: id, V_d [kN]"
  fr: "il n'y a rien à vérifier. Ajoutez une ligne par position, sous des en-têtes comme : id, V_d [kN]"
  it: "non c'è nulla da verificare. Aggiungere una riga per posizione, sotto intestazioni come: id, V_d [kN]"

"has {count} values for {width} headers. Put quotation marks round a value that holds a comma, or save the file with semicolons":
  de: "hat {count} Werte für {width} Spaltentitel. Einen Wert mit Komma in Anführungszeichen setzen, oder die Datei mit Strichpunkten speichern"
  fr: "a {count} valeurs pour {width} en-têtes. Mettez entre guillemets une valeur contenant une virgule, ou enregistrez le fichier avec des points-virgules"
  it: "ha {count} valori per {width} intestazioni. Mettere tra virgolette un valore con una virgola, o salvare il file con punti e virgola"

"the file ends in the middle of this row. Save or copy it again":
  de: "die Datei endet mitten in dieser Zeile. Sie nochmals speichern oder kopieren"
  fr: "le fichier s'arrête au milieu de cette ligne. Enregistrez-le ou copiez-le à nouveau"
  it: "il file termina a metà di questa riga. Salvarlo o copiarlo di nuovo"

"this looks like a row of the table, but stands above the header. Move the header to the top of the table":
  de: "dies sieht nach einer Zeile der Tabelle aus, steht aber über der Kopfzeile. Die Kopfzeile an den Anfang der Tabelle verschieben"
  fr: "ceci ressemble à une ligne du tableau, mais se trouve au-dessus de l'en-tête. Placez l'en-tête en haut du tableau"
  it: "sembra una riga della tabella, ma si trova sopra l'intestazione. Spostare l'intestazione in cima alla tabella"

"this row stands above the header, and was not read":
  de: "diese Zeile steht über der Kopfzeile und wurde nicht gelesen"
  fr: "cette ligne se trouve au-dessus de l'en-tête, et n'a pas été lue"
  it: "questa riga si trova sopra l'intestazione, e non è stata letta"

"this row of totals was not read":
  de: "diese Summenzeile wurde nicht gelesen"
  fr: "cette ligne de totaux n'a pas été lue"
  it: "questa riga dei totali non è stata letta"

"the header says {own} and the unit row {other}. Find out which unit the numbers are in, and remove the other":
  de: "die Kopfzeile nennt {own} und die Einheitenzeile {other}. Klären, in welcher Einheit die Zahlen stehen, und die andere entfernen"
  fr: "l'en-tête indique {own} et la ligne des unités {other}. Établissez dans quelle unité sont les nombres, et supprimez l'autre"
  it: "l'intestazione indica {own} e la riga delle unità {other}. Chiarire in quale unità sono i numeri, e togliere l'altra"

"{header} is not a field of {name}. Use: {fields}.":
  de: "{header} ist kein Feld von {name}. Möglich sind: {fields}."
  fr: "{header} n'est pas un champ de {name}. Champs possibles : {fields}."
  it: "{header} non è un campo di {name}. Campi possibili: {fields}."

"{header} is ambiguous or repeated. Use once each: {fields}":
  de: "{header} ist mehrdeutig oder kommt mehrmals vor. Je einmal verwenden: {fields}"
  fr: "{header} est ambigu ou répété. Utilisez une fois chacun : {fields}"
  it: "{header} è ambiguo o ripetuto. Usare una volta ciascuno: {fields}"

"is also given in {place}. Put all items in one of the two places":
  de: "ist auch in {place} angegeben. Alle Einträge an einen der beiden Orte setzen"
  fr: "est aussi donné à {place}. Mettez tous les éléments à l'un des deux endroits"
  it: "è indicato anche in {place}. Mettere tutti gli elementi in uno dei due posti"

"the position has no load case {name}. Check the name":
  de: "die Position hat keinen Lastfall {name}. Den Namen prüfen"
  fr: "la position n'a pas de cas de charge {name}. Vérifiez le nom"
  it: "la posizione non ha un caso di carico {name}. Controllare il nome"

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

"has the wrong fields. Fill in {forms}":
  de: "hat die falschen Felder. Auszufüllen sind {forms}"
  fr: "n'a pas les bons champs. Remplissez {forms}"
  it: "ha campi errati. Compilare {forms}"

"has no header. Head the columns: {headers}":
  de: "hat keine Kopfzeile. Die Spalten so überschreiben: {headers}"
  fr: "n'a pas d'en-tête. Intitulez les colonnes : {headers}"
  it: "non ha un'intestazione. Intitolare le colonne: {headers}"

"is already given in {place}. Keep the one that holds":
  de: "ist schon in {place} angegeben. Die gültige Angabe behalten"
  fr: "est déjà donné à {place}. Gardez celui qui vaut"
  it: "è già indicato in {place}. Tenere quello valido"

"this caption or footnote was not read: {text}":
  de: "diese Überschrift oder Fussnote wurde nicht gelesen: {text}"
  fr: "ce titre ou cette note n'a pas été lu : {text}"
  it: "questo titolo o questa nota non è stato letto: {text}"

"this cell stands beside a name and value, and was not read":
  de: "diese Zelle steht neben einem Namen und Wert und wurde nicht gelesen"
  fr: "cette cellule se trouve à côté d'un nom et d'une valeur, et n'a pas été lue"
  it: "questa cella si trova accanto a un nome e a un valore, e non è stata letta"

"is ambiguous. Write one of: {names}":
  de: "ist mehrdeutig. Eines davon schreiben: {names}"
  fr: "est ambigu. Écrivez l'un de ces noms : {names}"
  it: "è ambiguo. Scrivere uno di questi nomi: {names}"

"has the units {own} and {other}. Find out which unit the number is in, and remove the other":
  de: "hat die Einheiten {own} und {other}. Klären, in welcher Einheit die Zahl steht, und die andere entfernen"
  fr: "a les unités {own} et {other}. Établissez dans quelle unité est le nombre, et supprimez l'autre"
  it: "ha le unità {own} e {other}. Chiarire in quale unità è il numero, e togliere l'altra"

"does not belong among the defaults. Move it to a position":
  de: "gehört nicht zu den Vorgaben. Zu einer Position verschieben"
  fr: "n'a pas sa place parmi les valeurs par défaut. Déplacez-le dans une position"
  it: "non va tra i valori predefiniti. Spostarlo in una posizione"

"give each force a row of its own: its name, its column and its sign":
  de: "jeder Kraft eine eigene Zeile geben: ihren Namen, ihre Spalte und ihr Vorzeichen"
  fr: "donnez à chaque effort sa propre ligne : son nom, sa colonne et son signe"
  it: "dare a ogni forza una riga propria: nome, colonna e segno"

"{floor} was read as a raft, with its bottom bars in tension":
  de: "{floor} wurde als Bodenplatte gelesen, mit der unteren Bewehrung auf Zug"
  fr: "{floor} a été lu comme un radier, dont l'armature inférieure est tendue"
  it: "{floor} è stato letto come platea, con l'armatura inferiore tesa"

"this row has no id. Give it one":
  de: "diese Zeile hat keine id. Eine eintragen"
  fr: "cette ligne n'a pas d'id. Donnez-lui-en un"
  it: "questa riga non ha un id. Dargliene uno"

"is empty, though the position's first row has a value. Repeat that value or merge the cells; or, if this load case differs, write its own value or none":
  de: "ist leer, obwohl die erste Zeile der Position einen Wert hat. Diesen wiederholen oder die Zellen verbinden; weicht dieser Lastfall ab, seinen eigenen Wert oder 'keine' schreiben"
  fr: "est vide, alors que la première ligne de la position a une valeur. Répétez-la ou fusionnez les cellules ; si ce cas de charge diffère, écrivez sa propre valeur ou 'aucun'"
  it: "è vuoto, benché la prima riga della posizione abbia un valore. Ripeterlo o unire le celle; se questo caso di carico differisce, scrivere il suo valore o 'nessuno'"

"this id is also used in {place}. Choose another, name each row's storey in a column 'floor', or name each row's load case in a column 'case'":
  de: "diese id kommt auch in {place} vor. Eine andere wählen, oder für jede Zeile das Geschoss in einer Spalte 'Geschoss' oder den Lastfall in einer Spalte 'Lastfall' angeben"
  fr: "cet id est aussi utilisé à {place}. Choisissez-en un autre, ou indiquez pour chaque ligne l'étage dans une colonne 'Étage' ou le cas dans une colonne 'Cas de charge'"
  it: "questo id è usato anche in {place}. Sceglierne un altro, o indicare per ogni riga il piano in una colonna 'Piano' o il caso in una colonna 'Caso di carico'"

"this sheet is hidden, and counts like any other":
  de: "dieses Blatt ist ausgeblendet und zählt wie jedes andere"
  fr: "cette feuille est masquée, et compte comme toute autre"
  it: "questo foglio è nascosto, e conta come ogni altro"

"these rows are hidden, and were read all the same: {rows}":
  de: "diese Zeilen sind ausgeblendet und wurden trotzdem gelesen: {rows}"
  fr: "ces lignes sont masquées, et ont tout de même été lues : {rows}"
  it: "queste righe sono nascoste, e sono state lette comunque: {rows}"

"these columns are hidden, and were read all the same: {columns}":
  de: "diese Spalten sind ausgeblendet und wurden trotzdem gelesen: {columns}"
  fr: "ces colonnes sont masquées, et ont tout de même été lues : {columns}"
  it: "queste colonne sono nascoste, e sono state lette comunque: {columns}"

"these formulas were read as 0, which is also what is stored for a formula that was never calculated: {cells}. {cure}":
  de: "diese Formeln wurden als 0 gelesen, was auch für eine nie berechnete Formel gespeichert wird: {cells}. {cure}"
  fr: "ces formules ont été lues comme 0, ce qui est aussi la valeur enregistrée d'une formule jamais calculée : {cells}. {cure}"
  it: "queste formule sono state lette come 0, che è anche il valore salvato di una formula mai calcolata: {cells}. {cure}"

"Rename the column or name it in a mapping. Only if it has no bearing on the check, start its header with #":
  de: "Die Spalte umbenennen oder in einer Zuordnung nennen. Nur wenn sie für die Prüfung ohne Belang ist, ihren Titel mit # beginnen"
  fr: "Renommez la colonne ou désignez-la dans une correspondance. Seulement si elle est sans effet sur la vérification, faites commencer son en-tête par #"
  it: "Rinominare la colonna o indicarla in una corrispondenza. Solo se è irrilevante per la verifica, far iniziare l'intestazione con #"

"{text} stands in a column without a header. Name the column, or move the value to its own":
  de: "{text} steht in einer Spalte ohne Titel. Die Spalte benennen, oder den Wert in seine Spalte verschieben"
  fr: "{text} se trouve dans une colonne sans en-tête. Nommez la colonne, ou déplacez la valeur dans la sienne"
  it: "{text} si trova in una colonna senza intestazione. Dare un nome alla colonna, o spostare il valore nella sua"

"these columns were not read: {headers}":
  de: "diese Spalten wurden nicht gelesen: {headers}"
  fr: "ces colonnes n'ont pas été lues : {headers}"
  it: "queste colonne non sono state lette: {headers}"

"this text was not read: {text}":
  de: "dieser Text wurde nicht gelesen: {text}"
  fr: "ce texte n'a pas été lu : {text}"
  it: "questo testo non è stato letto: {text}"
