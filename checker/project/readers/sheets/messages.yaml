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
