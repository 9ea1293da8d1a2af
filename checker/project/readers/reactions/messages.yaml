"no row has {value} here. Choose in 'reactions' from: {values}":
  de: "keine Zeile hat hier {value}. In 'reactions' wählen aus: {values}"
  fr: "aucune ligne n'a {value} ici. Choisissez dans 'reactions' parmi : {values}"
  it: "nessuna riga ha qui {value}. Scegliere in 'reactions' tra: {values}"

"is empty. Fill it in each row":
  de: "ist leer. In jeder Zeile ausfüllen"
  fr: "est vide. Remplissez-le à chaque ligne"
  it: "è vuoto. Compilarlo in ogni riga"

"the table says {own} and 'reactions' {other}. Remove the unit from 'reactions', so that the table's holds":
  de: "die Tabelle nennt {own} und 'reactions' {other}. Die Einheit aus 'reactions' entfernen, damit jene der Tabelle gilt"
  fr: "le tableau indique {own} et 'reactions' {other}. Retirez l'unité de 'reactions', pour que celle du tableau s'applique"
  it: "la tabella indica {own} e 'reactions' {other}. Togliere l'unità da 'reactions', così vale quella della tabella"

"has no unit. Look up in which the program exported it, and give that as 'unit' in 'reactions' ({units})":
  de: "hat keine Einheit. Nachsehen, in welcher das Programm exportiert hat, und diese in 'reactions' als 'unit' angeben ({units})"
  fr: "n'a pas d'unité. Regardez dans laquelle le programme a exporté, et donnez-la comme 'unit' dans 'reactions' ({units})"
  it: "non ha unità. Verificare in quale il programma ha esportato, e indicarla come 'unit' in 'reactions' ({units})"

"is empty. Export the table again, with a number in each row":
  de: "ist leer. Die Tabelle nochmals exportieren, mit einer Zahl in jeder Zeile"
  fr: "est vide. Exportez à nouveau le tableau, avec un nombre à chaque ligne"
  it: "è vuoto. Esportare di nuovo la tabella, con un numero in ogni riga"

"{text} is not a number. Export the table again, with a number in each row":
  de: "{text} ist keine Zahl. Die Tabelle nochmals exportieren, mit einer Zahl in jeder Zeile"
  fr: "{text} n'est pas un nombre. Exportez à nouveau le tableau, avec un nombre à chaque ligne"
  it: "{text} non è un numero. Esportare di nuovo la tabella, con un numero in ogni riga"

"a unit stands among the forces. Repeat the header above it, so that it holds for the rows below":
  de: "zwischen den Kräften steht eine Einheit. Die Kopfzeile darüber wiederholen, damit sie für die Zeilen darunter gilt"
  fr: "une unité figure parmi les efforts. Répétez l'en-tête au-dessus, pour qu'elle vaille pour les lignes suivantes"
  it: "tra le forze compare un'unità. Ripetere l'intestazione sopra di essa, così vale per le righe seguenti"

"rows with these values in {column} were not used: {values}":
  de: "Zeilen mit diesen Werten in {column} wurden nicht verwendet: {values}"
  fr: "les lignes ayant ces valeurs dans {column} n'ont pas été utilisées : {values}"
  it: "le righe con questi valori in {column} non sono state usate: {values}"

"these load cases were not used: {cases}":
  de: "diese Lastfälle wurden nicht verwendet: {cases}"
  fr: "ces cas de charge n'ont pas été utilisés : {cases}"
  it: "questi casi di carico non sono stati usati: {cases}"

"has the same id and case as {place}. In 'reactions', name the column that tells them apart as 'floor' or as a further 'case'. For blocks under captions, that column is '(caption)'":
  de: "hat dieselbe Position und denselben Lastfall wie {place}. In 'reactions' die Spalte, die sie unterscheidet, als 'floor' oder als weiteres 'case' nennen. Bei Blöcken mit Überschriften heisst diese Spalte '(caption)'"
  fr: "a la même position et le même cas que {place}. Dans 'reactions', indiquez la colonne qui les distingue comme 'floor' ou comme 'case' supplémentaire. Pour des blocs sous des titres, cette colonne est '(caption)'"
  it: "ha la stessa posizione e lo stesso caso di {place}. In 'reactions' indicare la colonna che li distingue come 'floor' o come ulteriore 'case'. Per blocchi sotto titoli, tale colonna è '(caption)'"

"is given here and in the table of reactions. Remove the one that does not hold":
  de: "ist hier und in der Tabelle der Auflagerkräfte angegeben. Die ungültige Angabe entfernen"
  fr: "est donné ici et dans le tableau des réactions. Supprimez celui qui ne vaut pas"
  it: "è indicato qui e nella tabella delle reazioni. Togliere quello non valido"

"joined from {file}, {place}":
  de: "übernommen aus {file}, {place}"
  fr: "repris de {file}, {place}"
  it: "ripreso da {file}, {place}"

"forces without a position, which were not checked ({count}): {ids}":
  de: "Kräfte ohne Position, die nicht geprüft wurden ({count}): {ids}"
  fr: "efforts sans position, qui n'ont pas été vérifiés ({count}) : {ids}"
  it: "forze senza posizione, che non sono state verificate ({count}): {ids}"

"positions without forces in this table ({count}): {ids}":
  de: "Positionen ohne Kräfte in dieser Tabelle ({count}): {ids}"
  fr: "positions sans efforts dans ce tableau ({count}) : {ids}"
  it: "posizioni senza forze in questa tabella ({count}): {ids}"

"positions for which this table lacks a listed load case: {ids}":
  de: "Positionen, für die in dieser Tabelle ein aufgeführter Lastfall fehlt: {ids}"
  fr: "positions pour lesquelles un cas de charge demandé manque dans ce tableau : {ids}"
  it: "posizioni per cui in questa tabella manca un caso di carico richiesto: {ids}"

"does not say how the table of reactions is to be read. Add a section like '{example}', or name a file that has one with --mapping":
  de: "sagt nicht, wie die Tabelle der Auflagerkräfte zu lesen ist. Einen Abschnitt wie '{example}' ergänzen, oder mit --mapping eine Datei angeben, die einen hat"
  fr: "ne dit pas comment lire le tableau des réactions. Ajoutez une section comme '{example}', ou indiquez avec --mapping un fichier qui en a une"
  it: "non dice come leggere la tabella delle reazioni. Aggiungere una sezione come '{example}', o indicare con --mapping un file che ne ha una"

"fits positions on several floors: {positions}. In 'reactions', name the column of the storeys as 'floor', or the one storey of the table as 'for_floor'":
  de: "passt zu Positionen in mehreren Geschossen: {positions}. In 'reactions' die Spalte der Geschosse als 'floor' nennen, oder das eine Geschoss der Tabelle als 'for_floor'"
  fr: "correspond à des positions de plusieurs étages : {positions}. Dans 'reactions', indiquez la colonne des étages comme 'floor', ou l'unique étage du tableau comme 'for_floor'"
  it: "corrisponde a posizioni di più piani: {positions}. In 'reactions' indicare la colonna dei piani come 'floor', o l'unico piano della tabella come 'for_floor'"

"fits several positions: {positions}. Check their coordinates, or give a smaller 'tolerance' in 'reactions'":
  de: "passt zu mehreren Positionen: {positions}. Ihre Koordinaten prüfen, oder in 'reactions' eine kleinere 'tolerance' angeben"
  fr: "correspond à plusieurs positions : {positions}. Vérifiez leurs coordonnées, ou donnez une 'tolerance' plus petite dans 'reactions'"
  it: "corrisponde a più posizioni: {positions}. Controllarne le coordinate, o indicare una 'tolerance' minore in 'reactions'"

"this row and that in {place} are different supports, and both fit the position {id}. Give each position its floor, and each one support with its whole force":
  de: "diese Zeile und jene in {place} sind verschiedene Auflager, und beide passen zur Position {id}. Jeder Position ihr Geschoss geben, und je ein Auflager mit seiner ganzen Kraft"
  fr: "cette ligne et celle de {place} sont des appuis différents, et toutes deux correspondent à la position {id}. Donnez à chaque position son étage, et un seul appui avec tout son effort"
  it: "questa riga e quella in {place} sono appoggi diversi, ed entrambe corrispondono alla posizione {id}. Dare a ogni posizione il suo piano, e un solo appoggio con tutta la sua forza"

"The nearest is {id}, {distance} away.":
  de: "Am nächsten liegt {id}, {distance} entfernt."
  fr: "La plus proche est {id}, à {distance}."
  it: "La più vicina è {id}, a {distance}."

"no position stands within {tolerance} of x = {x}, y = {y}. {nearest} Check the origin, the unit and the floor. If the table also holds supports that are not to be checked, write 'unmatched: note' in 'reactions'":
  de: "keine Position steht innerhalb von {tolerance} um x = {x}, y = {y}. {nearest} Nullpunkt, Einheit und Geschoss prüfen. Enthält die Tabelle auch Auflager, die nicht zu prüfen sind, in 'reactions' 'unmatched: note' schreiben"
  fr: "aucune position ne se trouve à moins de {tolerance} de x = {x}, y = {y}. {nearest} Vérifiez l'origine, l'unité et l'étage. Si le tableau contient aussi des appuis à ne pas vérifier, écrivez 'unmatched: note' dans 'reactions'"
  it: "nessuna posizione si trova entro {tolerance} da x = {x}, y = {y}. {nearest} Controllare origine, unità e piano. Se la tabella contiene anche appoggi da non verificare, scrivere 'unmatched: note' in 'reactions'"

"the forces were joined by place, within {tolerance}":
  de: "die Kräfte wurden nach ihrer Lage zugeordnet, auf {tolerance} genau"
  fr: "les efforts ont été attribués d'après leur emplacement, à {tolerance} près"
  it: "le forze sono state assegnate in base alla posizione, entro {tolerance}"

"is missing":
  de: "fehlt"
  fr: "manque"
  it: "manca"

"must be text":
  de: "muss Text sein"
  fr: "doit être du texte"
  it: "deve essere testo"

"Write it like {{column: FZ, sign: +1}}":
  de: "Schreibweise wie {{column: FZ, sign: +1}}"
  fr: "Écrivez-le comme {{column: FZ, sign: +1}}"
  it: "Scriverlo come {{column: FZ, sign: +1}}"

"The design forces are V_d, M_xd and M_yd":
  de: "Die Bemessungswerte heissen V_d, M_xd und M_yd"
  fr: "Les efforts de calcul sont V_d, M_xd et M_yd"
  it: "Le forze di calcolo sono V_d, M_xd e M_yd"

"is not a number of a position. {cure}":
  de: "ist keine Zahl einer Position. {cure}"
  fr: "n'est pas un nombre d'une position. {cure}"
  it: "non è un numero di una posizione. {cure}"

"takes a column, a sign and perhaps a unit. {cure}":
  de: "braucht eine Spalte, ein Vorzeichen und allenfalls eine Einheit. {cure}"
  fr: "demande une colonne, un signe et éventuellement une unité. {cure}"
  it: "richiede una colonna, un segno ed eventualmente un'unità. {cure}"

"needs a sign, which is never guessed: 'sign: +1' if the table counts as we do, 'sign: -1' if the other way.":
  de: "braucht ein Vorzeichen, das nie erraten wird: 'sign: +1', wenn die Tabelle zählt wie wir, 'sign: -1', wenn umgekehrt."
  fr: "demande un signe, qui n'est jamais deviné : 'sign: +1' si le tableau compte comme nous, 'sign: -1' dans le cas contraire."
  it: "richiede un segno, che non viene mai indovinato: 'sign: +1' se la tabella conta come noi, 'sign: -1' in caso contrario."

"Name the columns of both coordinates, each as X or as {{column: X, unit: m}}":
  de: "Die Spalten beider Koordinaten nennen, je als X oder als {{column: X, unit: m}}"
  fr: "Indiquez les colonnes des deux coordonnées, chacune comme X ou comme {{column: X, unit: m}}"
  it: "Indicare le colonne di entrambe le coordinate, ciascuna come X o come {{column: X, unit: m}}"

"must lie between 1 mm and 1 m":
  de: "muss zwischen 1 mm und 1 m liegen"
  fr: "doit être comprise entre 1 mm et 1 m"
  it: "deve essere compresa tra 1 mm e 1 m"

"must be 'error' or 'note'":
  de: "muss 'error' oder 'note' sein"
  fr: "doit être 'error' ou 'note'"
  it: "deve essere 'error' o 'note'"

"Name the column that holds the storeys":
  de: "Die Spalte mit den Geschossen nennen"
  fr: "Indiquez la colonne des étages"
  it: "Indicare la colonna dei piani"

"Name the storey of the whole table":
  de: "Das Geschoss der ganzen Tabelle nennen"
  fr: "Indiquez l'étage de tout le tableau"
  it: "Indicare il piano dell'intera tabella"

"does not go with 'floor'. To take one storey's rows, use 'where'":
  de: "passt nicht zu 'floor'. Um die Zeilen eines Geschosses zu wählen, 'where' verwenden"
  fr: "ne va pas avec 'floor'. Pour prendre les lignes d'un seul étage, utilisez 'where'"
  it: "non va con 'floor'. Per prendere le righe di un solo piano, usare 'where'"

"Give the project's name for each storey of the table, as {{Story1: EG}}":
  de: "Für jedes Geschoss der Tabelle seinen Namen im Projekt angeben, etwa {{Story1: EG}}"
  fr: "Donnez pour chaque étage du tableau son nom dans le projet, comme {{Story1: EG}}"
  it: "Indicare per ogni piano della tabella il suo nome nel progetto, come {{Story1: EG}}"

"must say how the table is joined. Write it like '{example}'":
  de: "muss sagen, wie die Tabelle verknüpft wird. Schreibweise wie '{example}'"
  fr: "doit dire comment joindre le tableau. Écrivez-le comme '{example}'"
  it: "deve dire come unire la tabella. Scriverlo come '{example}'"

"Move it below 'forces'":
  de: "Unter 'forces' verschieben"
  fr: "Déplacez-le sous 'forces'"
  it: "Spostarlo sotto 'forces'"

"Use: {keys}":
  de: "Möglich sind: {keys}"
  fr: "Clés possibles : {keys}"
  it: "Chiavi possibili: {keys}"

"is not known here. {cure}":
  de: "ist hier nicht bekannt. {cure}"
  fr: "n'est pas connu ici. {cure}"
  it: "non è noto qui. {cure}"

"Name the column that holds the positions' ids, or those of the coordinates as 'x' and 'y'":
  de: "Die Spalte mit den Namen der Positionen nennen, oder jene der Koordinaten als 'x' und 'y'"
  fr: "Indiquez la colonne des noms des positions, ou celles des coordonnées comme 'x' et 'y'"
  it: "Indicare la colonna dei nomi delle posizioni, o quelle delle coordinate come 'x' e 'y'"

"Name one sheet":
  de: "Ein Blatt nennen"
  fr: "Indiquez une feuille"
  it: "Indicare un foglio"

"Name the column that holds the load cases":
  de: "Die Spalte mit den Lastfällen nennen"
  fr: "Indiquez la colonne des cas de charge"
  it: "Indicare la colonna dei casi di carico"

"List the design cases. Write 'all' only if the table holds no others":
  de: "Die Bemessungslastfälle aufzählen. 'all' nur schreiben, wenn die Tabelle keine anderen enthält"
  fr: "Énumérez les cas de calcul. N'écrivez 'all' que si le tableau n'en contient pas d'autres"
  it: "Elencare i casi di calcolo. Scrivere 'all' solo se la tabella non ne contiene altri"

"List the values to keep":
  de: "Die Werte aufzählen, die zu behalten sind"
  fr: "Énumérez les valeurs à garder"
  it: "Elencare i valori da tenere"

"must hold columns with values. Write it like {{Story: Base}}":
  de: "muss Spalten mit Werten enthalten. Schreibweise wie {{Story: Base}}"
  fr: "doit contenir des colonnes avec leurs valeurs. Écrivez-le comme {{Story: Base}}"
  it: "deve contenere colonne con valori. Scriverlo come {{Story: Base}}"

"must name the forces. Write it like {{V_d: {{column: FZ, sign: +1}}}}":
  de: "muss die Kräfte nennen. Schreibweise wie {{V_d: {{column: FZ, sign: +1}}}}"
  fr: "doit nommer les efforts. Écrivez-le comme {{V_d: {{column: FZ, sign: +1}}}}"
  it: "deve indicare le forze. Scriverlo come {{V_d: {{column: FZ, sign: +1}}}}"

"{header} is repeated. Keep the column that holds":
  de: "{header} kommt mehrmals vor. Die gültige Spalte behalten"
  fr: "{header} est répété. Gardez la colonne qui vaut"
  it: "{header} è ripetuto. Tenere la colonna valida"

"this text says {own}, and 'reactions' says {other}. Give in 'reactions' the unit that the table's numbers are in":
  de: "dieser Text nennt {own}, 'reactions' aber {other}. In 'reactions' die Einheit angeben, in der die Zahlen der Tabelle stehen"
  fr: "ce texte indique {own}, et 'reactions' {other}. Donnez dans 'reactions' l'unité des nombres du tableau"
  it: "questo testo indica {own}, e 'reactions' {other}. Indicare in 'reactions' l'unità dei numeri della tabella"

"the row below the headers holds neither units nor forces. Write the units there, or delete it":
  de: "die Zeile unter den Spaltentiteln enthält weder Einheiten noch Kräfte. Dort die Einheiten eintragen, oder sie löschen"
  fr: "la ligne sous les en-têtes ne contient ni unités ni efforts. Écrivez-y les unités, ou supprimez-la"
  it: "la riga sotto le intestazioni non contiene né unità né forze. Scrivervi le unità, o eliminarla"

"has no column {lacking}. Its headers are: {headers}. Name those in 'reactions'":
  de: "hat keine Spalte {lacking}. Die Spaltentitel sind: {headers}. Diese in 'reactions' nennen"
  fr: "n'a pas de colonne {lacking}. Ses en-têtes sont : {headers}. Indiquez ceux-ci dans 'reactions'"
  it: "non ha una colonna {lacking}. Le sue intestazioni sono: {headers}. Indicare queste in 'reactions'"

"has no sheet {name}. Name one of: {sheets}":
  de: "hat kein Blatt {name}. Eines davon nennen: {sheets}"
  fr: "n'a pas de feuille {name}. Indiquez l'une de celles-ci : {sheets}"
  it: "non ha un foglio {name}. Indicare uno di questi: {sheets}"

"several sheets have these columns: {sheets}. Choose one with 'sheet' in 'reactions', or name '(sheet)' as the column of the floor or case":
  de: "mehrere Blätter haben diese Spalten: {sheets}. In 'reactions' eines mit 'sheet' wählen, oder '(sheet)' als Spalte des Geschosses oder Lastfalls nennen"
  fr: "plusieurs feuilles ont ces colonnes : {sheets}. Choisissez-en une avec 'sheet' dans 'reactions', ou indiquez '(sheet)' comme colonne de l'étage ou du cas"
  it: "più fogli hanno queste colonne: {sheets}. Sceglierne uno con 'sheet' in 'reactions', o indicare '(sheet)' come colonna del piano o del caso"

"this block lacks a column that 'reactions' names, and was not read":
  de: "diesem Block fehlt eine Spalte, die 'reactions' nennt; er wurde nicht gelesen"
  fr: "il manque à ce bloc une colonne que 'reactions' nomme ; il n'a pas été lu"
  it: "a questo blocco manca una colonna indicata in 'reactions'; non è stato letto"

"these columns were not read: {headers}":
  de: "diese Spalten wurden nicht gelesen: {headers}"
  fr: "ces colonnes n'ont pas été lues : {headers}"
  it: "queste colonne non sono state lette: {headers}"
