"holds no section 'mapping' or 'reactions'. Name a project that was saved with one":
  de: "enthält keinen Abschnitt 'mapping' oder 'reactions'. Ein Projekt angeben, das mit einem solchen gespeichert wurde"
  fr: "ne contient aucune section 'mapping' ou 'reactions'. Indiquez un projet enregistré avec une telle section"
  it: "non contiene alcuna sezione 'mapping' o 'reactions'. Indicare un progetto salvato con una di esse"

"is a folder. Name the files in it, as *.xlsx":
  de: "ist ein Ordner. Die Dateien darin angeben, etwa *.xlsx"
  fr: "est un dossier. Indiquez les fichiers qu'il contient, comme *.xlsx"
  it: "è una cartella. Indicare i file che contiene, come *.xlsx"

"cannot be read: there is no such file. Check the name":
  de: "kann nicht gelesen werden: Die Datei gibt es nicht. Den Namen prüfen"
  fr: "ne peut pas être lu : ce fichier n'existe pas. Vérifiez le nom"
  it: "non può essere letto: il file non esiste. Controllare il nome"

"cannot be read: access is denied. Close it in other programs":
  de: "kann nicht gelesen werden: Der Zugriff ist verweigert. Die Datei in anderen Programmen schliessen"
  fr: "ne peut pas être lu : l'accès est refusé. Fermez-le dans les autres programmes"
  it: "non può essere letto: l'accesso è negato. Chiuderlo negli altri programmi"

"cannot be read: {reason}. Check the name":
  de: "kann nicht gelesen werden: {reason}. Den Namen prüfen"
  fr: "ne peut pas être lu : {reason}. Vérifiez le nom"
  it: "non può essere letto: {reason}. Controllare il nome"

"has a section 'reactions', but no table of forces was joined. Name it with --reactions":
  de: "hat einen Abschnitt 'reactions', aber es wurde keine Tabelle der Kräfte verknüpft. Sie mit --reactions angeben"
  fr: "a une section 'reactions', mais aucun tableau d'efforts n'a été joint. Indiquez-le avec --reactions"
  it: "ha una sezione 'reactions', ma non è stata unita alcuna tabella di forze. Indicarla con --reactions"

"{text} is not a list of points. Write each as (300 mm, 0 mm)":
  de: "{text} ist keine Liste von Punkten. Jeden als (300 mm, 0 mm) schreiben"
  fr: "{text} n'est pas une liste de points. Écrivez chacun comme (300 mm, 0 mm)"
  it: "{text} non è un elenco di punti. Scrivere ciascuno come (300 mm, 0 mm)"

"{text} is not a list. Write each item as '{example}', with '|' between items":
  de: "{text} ist keine Liste. Jeden Eintrag als '{example}' schreiben, mit '|' zwischen den Einträgen"
  fr: "{text} n'est pas une liste. Écrivez chaque élément comme '{example}', avec '|' entre les éléments"
  it: "{text} non è un elenco. Scrivere ogni elemento come '{example}', con '|' tra gli elementi"

"is longer than the limit of {most} characters. Give the items a sheet of their own":
  de: "ist länger als die zulässigen {most} Zeichen. Die Einträge auf ein eigenes Blatt setzen"
  fr: "dépasse la limite de {most} caractères. Mettez les éléments sur leur propre feuille"
  it: "supera il limite di {most} caratteri. Mettere gli elementi in un foglio a sé"

"{name} is not a field. Use: {fields}":
  de: "{name} ist kein Feld. Möglich sind: {fields}"
  fr: "{name} n'est pas un champ. Champs possibles : {fields}"
  it: "{name} non è un campo. Campi possibili: {fields}"

"is larger than the limit of {most} MB. Split the project":
  de: "ist grösser als die Grenze von {most} MB. Das Projekt aufteilen"
  fr: "dépasse la limite de {most} Mo. Divisez le projet"
  it: "supera il limite di {most} MB. Dividere il progetto"

"has more than the limit of {most} sheets. Split the project":
  de: "hat mehr als die zulässigen {most} Blätter. Das Projekt aufteilen"
  fr: "dépasse la limite de {most} feuilles. Divisez le projet"
  it: "supera il limite di {most} fogli. Dividere il progetto"

"has more than the limit of {most} rows":
  de: "hat mehr als die zulässigen {most} Zeilen"
  fr: "dépasse la limite de {most} lignes"
  it: "supera il limite di {most} righe"

"has more than the limit of {most} columns":
  de: "hat mehr als die zulässigen {most} Spalten"
  fr: "dépasse la limite de {most} colonnes"
  it: "supera il limite di {most} colonne"

"has more than the limit of {most} cells":
  de: "hat mehr als die zulässigen {most} Zellen"
  fr: "dépasse la limite de {most} cellules"
  it: "supera il limite di {most} celle"

"Delete stray cells far from the table, split the project, or start the name of a foreign sheet with #":
  de: "Vereinzelte Zellen weit neben der Tabelle löschen, das Projekt aufteilen oder den Namen eines fremden Blatts mit # beginnen"
  fr: "Supprimez les cellules égarées loin du tableau, divisez le projet, ou faites commencer par # le nom d'une feuille étrangère"
  it: "Eliminare le celle sparse lontano dalla tabella, dividere il progetto, o far iniziare con # il nome di un foglio estraneo"

"there is not enough memory to read this file. Close other programs, or split the project":
  de: "der Arbeitsspeicher reicht nicht, um diese Datei zu lesen. Andere Programme schliessen oder das Projekt aufteilen"
  fr: "la mémoire ne suffit pas pour lire ce fichier. Fermez d'autres programmes, ou divisez le projet"
  it: "la memoria non basta per leggere questo file. Chiudere altri programmi, o dividere il progetto"

"must be 'ignore', or hold 'fact' and perhaps 'unit', 'sign' and 'words'":
  de: "muss 'ignore' sein oder 'fact' enthalten, allenfalls mit 'unit', 'sign' und 'words'"
  fr: "doit être 'ignore', ou contenir 'fact' et éventuellement 'unit', 'sign' et 'words'"
  it: "deve essere 'ignore', o contenere 'fact' ed eventualmente 'unit', 'sign' e 'words'"

"docs/facts.md lists the names":
  de: "docs/facts.md zählt die Namen auf"
  fr: "docs/facts.md donne la liste des noms"
  it: "docs/facts.md elenca i nomi"

"{name} is not a known fact. {cure}":
  de: "{name} ist keine bekannte Angabe. {cure}"
  fr: "{name} n'est pas une donnée connue. {cure}"
  it: "{name} non è un dato noto. {cure}"

"{unit} is not a known unit. Name the one in which the column's numbers are":
  de: "{unit} ist keine bekannte Einheit. Jene nennen, in der die Zahlen der Spalte stehen"
  fr: "{unit} n'est pas une unité connue. Indiquez celle des nombres de la colonne"
  it: "{unit} non è un'unità nota. Indicare quella dei numeri della colonna"

"its sign must be +1, or -1 to reverse the column's":
  de: "das Vorzeichen muss +1 sein, oder -1, um jenes der Spalte umzukehren"
  fr: "le signe doit être +1, ou -1 pour inverser celui de la colonne"
  it: "il segno deve essere +1, o -1 per invertire quello della colonna"

"its words must say what each value stands for, as {{R: edge}}":
  de: "'words' muss sagen, wofür jeder Wert steht, etwa {{R: edge}}"
  fr: "'words' doit dire ce que chaque valeur signifie, comme {{R: edge}}"
  it: "'words' deve dire che cosa significa ogni valore, come {{R: edge}}"

"must list headers, each with 'ignore' or with its fact and unit":
  de: "muss Spaltentitel aufzählen, jeden mit 'ignore' oder mit seiner Angabe und Einheit"
  fr: "doit énumérer des en-têtes, chacun avec 'ignore' ou avec sa donnée et son unité"
  it: "deve elencare intestazioni, ciascuna con 'ignore' o con il suo dato e la sua unità"

"Size of the column, as 30/40 or Ø35":
  de: "Stützenabmessung, wie 30/40 oder Ø35"
  fr: "Dimensions de la colonne, comme 30/40 ou Ø35"
  it: "Dimensioni del pilastro, come 30/40 o Ø35"

"Designation of studs or cages":
  de: "Bezeichnung der Anker oder Körbe"
  fr: "Désignation des goujons ou paniers"
  it: "Designazione di pioli o gabbie"

"Spans in x and y":
  de: "Spannweiten in x und y"
  fr: "Portées en x et y"
  it: "Luci in x e y"

"Cover, top and bottom":
  de: "Überdeckung oben und unten"
  fr: "Enrobage supérieur et inférieur"
  it: "Copriferro superiore e inferiore"

"Top bars, both ways":
  de: "Obere Bewehrung in beiden Richtungen"
  fr: "Armature supérieure dans les deux directions"
  it: "Armatura superiore nelle due direzioni"

"Bottom bars, both ways":
  de: "Untere Bewehrung in beiden Richtungen"
  fr: "Armature inférieure dans les deux directions"
  it: "Armatura inferiore nelle due direzioni"

"{file}: further notes like these are left out.":
  de: "{file}: Weitere solche Hinweise sind weggelassen."
  fr: "{file} : les autres remarques de ce genre sont omises."
  it: "{file}: ulteriori note di questo genere sono omesse."

"is ambiguous. Write one of: {names}":
  de: "ist mehrdeutig. Eines davon schreiben: {names}"
  fr: "est ambigu. Écrivez l'un de ces noms : {names}"
  it: "è ambiguo. Scrivere uno di questi nomi: {names}"

"means {name}, which is already given. Keep the one that holds":
  de: "bedeutet {name}, was schon angegeben ist. Die gültige Angabe behalten"
  fr: "signifie {name}, qui est déjà donné. Gardez celui qui vaut"
  it: "significa {name}, che è già indicato. Tenere quello valido"
"its 'defaults' do not hold for the positions of other files. Those of a floor under 'floors' do":
  de: "die Vorgaben unter 'defaults' gelten nicht für die Positionen anderer Dateien. Jene eines Geschosses unter 'floors' gelten auch dort"
  fr: "les valeurs sous 'defaults' ne valent pas pour les positions d'autres fichiers. Celles d'un étage sous 'floors' y valent aussi"
  it: "i valori sotto 'defaults' non valgono per le posizioni di altri file. Quelli di un piano sotto 'floors' valgono anche lì"
