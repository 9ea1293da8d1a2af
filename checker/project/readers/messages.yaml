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
  de: "Verirrte Zellen weit neben der Tabelle löschen, das Projekt aufteilen oder den Namen eines fremden Blatts mit # beginnen"
  fr: "Supprimez les cellules égarées loin du tableau, divisez le projet, ou faites commencer par # le nom d'une feuille étrangère"
  it: "Eliminare le celle sparse lontano dalla tabella, dividere il progetto, o far iniziare con # il nome di un foglio estraneo"

"there is not enough memory to read this file. Close other programs, or split the project":
  de: "der Arbeitsspeicher reicht nicht, um diese Datei zu lesen. Andere Programme schliessen oder das Projekt aufteilen"
  fr: "la mémoire ne suffit pas pour lire ce fichier. Fermez d'autres programmes, ou divisez le projet"
  it: "la memoria non basta per leggere questo file. Chiudere altri programmi, o dividere il progetto"
