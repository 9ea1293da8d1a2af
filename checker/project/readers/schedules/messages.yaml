"the table says {own} and the mapping {other}. Remove the unit from the mapping, so that the table's holds":
  de: "die Tabelle nennt {own} und die Zuordnung {other}. Die Einheit aus der Zuordnung entfernen, damit jene der Tabelle gilt"
  fr: "le tableau indique {own} et la correspondance {other}. Retirez l'unité de la correspondance, pour que celle du tableau s'applique"
  it: "la tabella indica {own} e la corrispondenza {other}. Togliere l'unità dalla corrispondenza, così vale quella della tabella"

"{header} may or may not be a claim. Head it 'claimed {name}', or move it to the left of the claims":
  de: "bei {header} ist unklar, ob es ein Fremdresultat ist. Die Spalte mit 'claimed {name}' überschreiben, oder links von den Fremdresultaten einordnen"
  fr: "on ne sait pas si {header} est un résultat annoncé. Intitulez la colonne 'claimed {name}', ou placez-la à gauche des résultats annoncés"
  it: "non è chiaro se {header} sia un risultato dichiarato. Intitolare la colonna 'claimed {name}', o spostarla a sinistra dei risultati dichiarati"

"{header} is ambiguous. Write one of: {names}":
  de: "{header} ist mehrdeutig. Eines davon schreiben: {names}"
  fr: "{header} est ambigu. Écrivez l'un de ces noms : {names}"
  it: "{header} è ambiguo. Scrivere uno di questi nomi: {names}"

"{header} means the same as the column at {other}. Rename the one that means something else":
  de: "{header} bedeutet dasselbe wie die Spalte bei {other}. Jene umbenennen, die etwas anderes meint"
  fr: "{header} signifie la même chose que la colonne à {other}. Renommez celle qui désigne autre chose"
  it: "{header} significa lo stesso della colonna in {other}. Rinominare quella che indica altro"

"{header} cannot be a column. Head the columns 'case', 'claimed V_Rd', or 'waive' with a rule's id":
  de: "{header} kann keine Spalte sein. Die Spalten mit 'case', 'claimed V_Rd' oder 'waive' und der id einer Regel überschreiben"
  fr: "{header} ne peut pas être une colonne. Intitulez les colonnes 'case', 'claimed V_Rd', ou 'waive' suivi de l'id d'une règle"
  it: "{header} non può essere una colonna. Intitolare le colonne 'case', 'claimed V_Rd', o 'waive' con l'id di una regola"

"given in place of the calculation: {names}":
  de: "anstelle der Berechnung vorgegeben: {names}"
  fr: "donné à la place du calcul : {names}"
  it: "indicato al posto del calcolo: {names}"

"Another program's results belong in columns such as 'claimed {name}'":
  de: "Resultate eines anderen Programms gehören in Spalten wie 'claimed {name}'"
  fr: "Les résultats d'un autre programme vont dans des colonnes comme 'claimed {name}'"
  it: "I risultati di un altro programma vanno in colonne come 'claimed {name}'"

"{header} was read as {name} ({title}). Rename it if it means something else":
  de: "{header} wurde als {name} ({title}) gelesen. Umbenennen, falls etwas anderes gemeint ist"
  fr: "{header} a été lu comme {name} ({title}). Renommez-le s'il désigne autre chose"
  it: "{header} è stato letto come {name} ({title}). Rinominarlo se indica altro"

"this looks like a table of support forces. Name it after --reactions":
  de: "dies sieht nach einer Tabelle von Auflagerkräften aus. Sie nach --reactions angeben"
  fr: "ceci ressemble à un tableau de réactions d'appui. Indiquez-le après --reactions"
  it: "sembra una tabella di reazioni d'appoggio. Indicarla dopo --reactions"

"most headers are not known: {headers}. Say in a mapping (--mapping) what each column holds, or use the names of docs/facts.md":
  de: "die meisten Spaltentitel sind nicht bekannt: {headers}. In einer Zuordnung (--mapping) sagen, was jede Spalte enthält, oder die Namen aus docs/facts.md verwenden"
  fr: "la plupart des en-têtes ne sont pas connus : {headers}. Dites dans une correspondance (--mapping) ce que contient chaque colonne, ou utilisez les noms de docs/facts.md"
  it: "la maggior parte delle intestazioni non è nota: {headers}. Dire in una corrispondenza (--mapping) che cosa contiene ogni colonna, o usare i nomi di docs/facts.md"

"no column holds the positions' ids. Head one 'id', or name it in a mapping":
  de: "keine Spalte enthält die Namen der Positionen. Eine mit 'id' überschreiben, oder sie in einer Zuordnung nennen"
  fr: "aucune colonne ne contient les noms des positions. Intitulez-en une 'id', ou désignez-la dans une correspondance"
  it: "nessuna colonna contiene i nomi delle posizioni. Intitolarne una 'id', o indicarla in una corrispondenza"

"{text} is not a size. Write 30/40 or Ø35; for a steel column, its bearing plate":
  de: "{text} ist keine Abmessung. 30/40 oder Ø35 schreiben; bei einer Stahlstütze ihre Kopfplatte"
  fr: "{text} n'est pas une dimension. Écrivez 30/40 ou Ø35 ; pour une colonne en acier, sa plaque d'appui"
  it: "{text} non è una dimensione. Scrivere 30/40 o Ø35; per un pilastro in acciaio, la sua piastra d'appoggio"

"{text} holds several values, and the header does not say which is which. Give {first} and {second} a column each":
  de: "{text} enthält mehrere Werte, und der Spaltentitel sagt nicht, welcher wofür gilt. {first} und {second} je eine Spalte geben"
  fr: "{text} contient plusieurs valeurs, et l'en-tête ne dit pas laquelle est laquelle. Donnez une colonne à {first} et une à {second}"
  it: "{text} contiene più valori, e l'intestazione non dice quale sia quale. Dare una colonna a {first} e una a {second}"

"{text} is not known. Use one of: {choices}.":
  de: "{text} ist nicht bekannt. Möglich sind: {choices}."
  fr: "{text} n'est pas connu. Valeurs possibles : {choices}."
  it: "{text} non è noto. Valori possibili: {choices}."

"{header} is not a known fact.":
  de: "{header} ist keine bekannte Angabe."
  fr: "{header} n'est pas une donnée connue."
  it: "{header} non è un dato noto."

"Did you mean {name}?":
  de: "Ist {name} gemeint?"
  fr: "Vouliez-vous dire {name} ?"
  it: "Si intendeva {name}?"

"Its values would suit: {names}.":
  de: "Die Werte würden passen zu: {names}."
  fr: "Ses valeurs conviendraient à : {names}."
  it: "I suoi valori si adatterebbero a: {names}."

"docs/facts.md lists the names.":
  de: "docs/facts.md zählt die Namen auf."
  fr: "docs/facts.md donne la liste des noms."
  it: "docs/facts.md elenca i nomi."

"gives {name} as {value}, and another column as {other}. Correct the one that is wrong":
  de: "gibt {name} mit {value} an, eine andere Spalte mit {other}. Die falsche Angabe korrigieren"
  fr: "donne {value} pour {name}, et une autre colonne {other}. Corrigez celle qui est fausse"
  it: "indica {value} per {name}, e un'altra colonna {other}. Correggere quella errata"

"{name} needs one diameter and one spacing. Fill in both":
  de: "{name} braucht einen Durchmesser und eine Teilung. Beides ausfüllen"
  fr: "{name} demande un diamètre et un espacement. Remplissez les deux"
  it: "{name} richiede un diametro e un passo. Compilare entrambi"

"the size {size} does not tell a round column from a square one. Write it like Ø35 or 35/35":
  de: "die Abmessung {size} sagt nicht, ob die Stütze rund oder quadratisch ist. Ø35 oder 35/35 schreiben"
  fr: "la dimension {size} ne dit pas si la colonne est ronde ou carrée. Écrivez-la comme Ø35 ou 35/35"
  it: "la dimensione {size} non dice se il pilastro è tondo o quadrato. Scriverla come Ø35 o 35/35"

"is an interior column with a distance to an edge. Give that distance in a column for its side, as edge_east":
  de: "ist eine Innenstütze mit einem Randabstand. Diesen in einer Spalte für seine Seite angeben, etwa 'Rand Ost'"
  fr: "est une colonne intérieure avec une distance au bord. Donnez cette distance dans une colonne pour son côté, comme 'Bord est'"
  it: "è un pilastro interno con una distanza dal bordo. Indicarla in una colonna per il suo lato, come 'Bordo est'"

"a dash is ambiguous here. Leave the cell empty for the default, or write none":
  de: "ein Strich ist hier mehrdeutig. Für die Vorgabe die Zelle leer lassen, sonst 'keine' schreiben"
  fr: "un tiret est ambigu ici. Laissez la cellule vide pour la valeur par défaut, ou écrivez 'aucun'"
  it: "un trattino qui è ambiguo. Lasciare la cella vuota per il valore predefinito, o scrivere 'nessuno'"

"the unit {unit} was taken from this text, for the columns that state none":
  de: "die Einheit {unit} wurde aus diesem Text übernommen, für die Spalten ohne eigene"
  fr: "l'unité {unit} a été reprise de ce texte, pour les colonnes qui n'en indiquent pas"
  it: "l'unità {unit} è stata ripresa da questo testo, per le colonne che non ne indicano"

"{header}: it is assumed that the first size lies along x, and the second along y":
  de: "{header}: Es wird angenommen, dass die erste Abmessung in x liegt und die zweite in y"
  fr: "{header} : il est admis que la première dimension est selon x, et la seconde selon y"
  it: "{header}: si assume che la prima dimensione sia lungo x, e la seconda lungo y"

"{header} was read as {first}, then {second}":
  de: "{header} wurde als {first}, dann {second} gelesen"
  fr: "{header} a été lu comme {first}, puis {second}"
  it: "{header} è stato letto come {first}, poi {second}"

"{header} was read as both {first} and {second}":
  de: "{header} wurde sowohl als {first} wie als {second} gelesen"
  fr: "{header} a été lu à la fois comme {first} et comme {second}"
  it: "{header} è stato letto sia come {first} sia come {second}"

"it is assumed that {first} lies along x, and {second} along y":
  de: "es wird angenommen, dass {first} in x liegt und {second} in y"
  fr: "il est admis que {first} est selon x, et {second} selon y"
  it: "si assume che {first} sia lungo x, e {second} lungo y"

"the moments were taken with their signs, so that the resultant lies at x = M_yd/V_d and y = −M_xd/V_d. A mapping can reverse a sign":
  de: "die Momente wurden mit ihren Vorzeichen übernommen, sodass die Resultierende bei x = M_yd/V_d und y = −M_xd/V_d liegt. Eine Zuordnung kann ein Vorzeichen umkehren"
  fr: "les moments ont été repris avec leurs signes, de sorte que la résultante se trouve en x = M_yd/V_d et y = −M_xd/V_d. Une correspondance peut inverser un signe"
  it: "i momenti sono stati ripresi con i loro segni, così che la risultante si trova in x = M_yd/V_d e y = −M_xd/V_d. Una corrispondenza può invertire un segno"

"{header} was read as the storey, not as the level of approximation":
  de: "{header} wurde als Geschoss gelesen, nicht als Näherungsstufe"
  fr: "{header} a été lu comme l'étage, et non comme le niveau d'approximation"
  it: "{header} è stato letto come piano, non come livello di approssimazione"

"{header} was read as the punching load V_d, positive in compression. If it includes the storeys above, give this slab's share":
  de: "{header} wurde als Durchstanzlast V_d gelesen, Druck positiv. Sind die oberen Geschosse enthalten, den Anteil dieser Decke angeben"
  fr: "{header} a été lu comme la charge de poinçonnement V_d, positive en compression. Si les étages supérieurs y sont compris, donnez la part de cette dalle"
  it: "{header} è stato letto come carico di punzonamento V_d, positivo in compressione. Se comprende i piani superiori, indicare la quota di questa soletta"

"{header} was read as the designer's result, and is compared with ours":
  de: "{header} wurde als Resultat des Projektverfassers gelesen und wird mit unserem verglichen"
  fr: "{header} a été lu comme le résultat de l'auteur du projet, et est comparé au nôtre"
  it: "{header} è stato letto come risultato del progettista, ed è confrontato con il nostro"

"taken from this text, for rows that do not say otherwise: {values}":
  de: "aus diesem Text übernommen, für Zeilen ohne eigene Angabe: {values}"
  fr: "repris de ce texte, pour les lignes qui ne disent rien d'autre : {values}"
  it: "ripreso da questo testo, per le righe che non indicano altro: {values}"

"another title or footnote gives another value. Give each row its own":
  de: "ein anderer Titel oder eine andere Fussnote nennt einen anderen Wert. Ihn in jeder Zeile angeben"
  fr: "un autre titre ou une autre note donne une autre valeur. Donnez à chaque ligne la sienne"
  it: "un altro titolo o un'altra nota indica un altro valore. Dare a ogni riga il suo"

"this text may bear on the check, and was not read. Enter what it says, if anything. Then write {entry} in the project or in a file for --mapping":
  de: "dieser Text kann den Nachweis betreffen und wurde nicht gelesen. Erfassen, was er gegebenenfalls aussagt. Dann {entry} ins Projekt oder in eine Datei für --mapping schreiben"
  fr: "ce texte peut concerner la vérification et n'a pas été lu. Saisissez ce qu'il dit, le cas échéant. Écrivez ensuite {entry} dans le projet ou dans un fichier pour --mapping"
  it: "questo testo può riguardare la verifica e non è stato letto. Inserire ciò che dice, se del caso. Poi scrivere {entry} nel progetto o in un file per --mapping"

"the forces may be single actions, or lack their load factors. To have them factored and combined, write {entry} in the project or in a file for --mapping. If they are design values, answer 'design' there":
  de: "die Kräfte sind vielleicht einzelne Einwirkungen oder ohne Lastbeiwerte. Damit sie Lastbeiwerte erhalten und kombiniert werden, {entry} ins Projekt oder in eine Datei für --mapping schreiben. Sind es Bemessungswerte, dort mit 'design' antworten"
  fr: "les efforts sont peut-être des actions isolées, ou sans facteurs de charge. Pour qu'ils soient majorés et combinés, écrivez {entry} dans le projet ou dans un fichier pour --mapping. Si ce sont des valeurs de calcul, répondez-y 'design'"
  it: "le forze sono forse singole azioni, o prive dei coefficienti di carico. Per amplificarle e combinarle, scrivere {entry} nel progetto o in un file per --mapping. Se sono valori di calcolo, rispondere lì 'design'"

"the bars are turned against the plan. If the moments act about the plan's axes, write {entry} in the project. If they act about those of the bars, answer 'bars' there":
  de: "die Bewehrung ist gegen den Grundriss gedreht. Wirken die Momente um die Achsen des Grundrisses, {entry} ins Projekt schreiben. Wirken sie um jene der Stäbe, dort mit 'bars' antworten"
  fr: "les barres sont tournées par rapport au plan. Si les moments agissent autour des axes du plan, écrivez {entry} dans le projet. S'ils agissent autour de ceux des barres, répondez-y 'bars'"
  it: "le barre sono ruotate rispetto alla pianta. Se i momenti agiscono attorno agli assi della pianta, scrivere {entry} nel progetto. Se agiscono attorno a quelli delle barre, rispondere lì 'bars'"

"these columns hold moments, and were not read. Name them under 'forces' in 'reactions'. If they do not act on the slab, write {entry} in the project":
  de: "diese Spalten enthalten Momente und wurden nicht gelesen. Sie unter 'forces' in 'reactions' nennen. Wirken sie nicht auf die Platte, {entry} ins Projekt schreiben"
  fr: "ces colonnes contiennent des moments et n'ont pas été lues. Nommez-les sous 'forces' dans 'reactions'. S'ils n'agissent pas sur la dalle, écrivez {entry} dans le projet"
  it: "queste colonne contengono momenti e non sono state lette. Indicarle sotto 'forces' in 'reactions'. Se non agiscono sulla soletta, scrivere {entry} nel progetto"

"ignored, as the mapping says: {text}":
  de: "ignoriert, wie es die Zuordnung sagt: {text}"
  fr: "ignoré, comme l'indique la correspondance : {text}"
  it: "ignorato, come indica la corrispondenza: {text}"

"this text was not read: {text}":
  de: "dieser Text wurde nicht gelesen: {text}"
  fr: "ce texte n'a pas été lu : {text}"
  it: "questo testo non è stato letto: {text}"

"most of these forces are negative, and a sign is never guessed. If the table counts compression as negative, write {entry} in the project or in a file for --mapping. If they are tension, give 'sign: +1'":
  de: "die meisten dieser Kräfte sind negativ, und ein Vorzeichen wird nie erraten. Zählt die Tabelle Druck negativ, {entry} ins Projekt oder in eine Datei für --mapping schreiben. Ist es Zug, 'sign: +1' angeben"
  fr: "la plupart de ces efforts sont négatifs, et un signe n'est jamais deviné. Si le tableau compte la compression en négatif, écrivez {entry} dans le projet ou dans un fichier pour --mapping. S'il s'agit de traction, indiquez 'sign: +1'"
  it: "la maggior parte di queste forze è negativa, e un segno non viene mai indovinato. Se la tabella conta la compressione come negativa, scrivere {entry} nel progetto o in un file per --mapping. Se è trazione, indicare 'sign: +1'"

"{floor} was read as a raft, with its bottom bars in tension":
  de: "{floor} wurde als Bodenplatte gelesen, mit der unteren Bewehrung auf Zug"
  fr: "{floor} a été lu comme un radier, dont l'armature inférieure est tendue"
  it: "{floor} è stato letto come platea, con l'armatura inferiore tesa"

"is empty, though the position's first row has a value. Repeat that value or merge the cells; or, if this load case differs, write its own value or none":
  de: "ist leer, obwohl die erste Zeile der Position einen Wert hat. Diesen wiederholen oder die Zellen verbinden; weicht dieser Lastfall ab, seinen eigenen Wert oder 'keine' schreiben"
  fr: "est vide, alors que la première ligne de la position a une valeur. Répétez-la ou fusionnez les cellules ; si ce cas de charge diffère, écrivez sa propre valeur ou 'aucun'"
  it: "è vuoto, benché la prima riga della posizione abbia un valore. Ripeterlo o unire le celle; se questo caso di carico differisce, scrivere il suo valore o 'nessuno'"

"this id is also used in {place}. Choose another, name each row's storey in a column 'floor', or name each row's load case in a column 'case'":
  de: "diese id kommt auch in {place} vor. Eine andere wählen, oder für jede Zeile das Geschoss in einer Spalte 'Geschoss' oder den Lastfall in einer Spalte 'Lastfall' angeben"
  fr: "cet id est aussi utilisé à {place}. Choisissez-en un autre, ou indiquez pour chaque ligne l'étage dans une colonne 'Étage' ou le cas dans une colonne 'Cas de charge'"
  it: "questo id è usato anche in {place}. Sceglierne un altro, o indicare per ogni riga il piano in una colonna 'Piano' o il caso in una colonna 'Caso di carico'"

"this row has no id. Give it one":
  de: "diese Zeile hat keine id. Eine eintragen"
  fr: "cette ligne n'a pas d'id. Donnez-lui-en un"
  it: "questa riga non ha un id. Dargliene uno"
