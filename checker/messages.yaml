"there is nothing to check. Name a project file":
  de: "es gibt nichts zu prüfen. Eine Projektdatei angeben"
  fr: "il n'y a rien à vérifier. Indiquez un fichier de projet"
  it: "non c'è nulla da verificare. Indicare un file di progetto"

"cannot be written: {reason}. Check that the folder exists, and close the file in other programs":
  de: "kann nicht geschrieben werden: {reason}. Prüfen, ob der Ordner existiert, und die Datei in anderen Programmen schliessen"
  fr: "ne peut pas être écrit : {reason}. Vérifiez que le dossier existe, et fermez le fichier dans les autres programmes"
  it: "non può essere scritto: {reason}. Controllare che la cartella esista, e chiudere il file negli altri programmi"

"the facts contradict the rule {rule}":
  de: "die Angaben widersprechen der Regel {rule}"
  fr: "les données contredisent la règle {rule}"
  it: "i dati contraddicono la regola {rule}"

"{problem}. None of the files of this run was written":
  de: "{problem}. Keine Datei dieses Laufs wurde geschrieben"
  fr: "{problem}. Aucun fichier de cette exécution n'a été écrit"
  it: "{problem}. Nessun file di questa esecuzione è stato scritto"

"The pack {name} was not applied. It belongs to the code {code}.":
  de: "Das Regelpaket {name} wurde nicht angewendet. Es gehört zur Norm {code}."
  fr: "Le paquet de règles {name} n'a pas été appliqué. Il appartient à la norme {code}."
  it: "Il pacchetto di regole {name} non è stato applicato. Appartiene alla norma {code}."
