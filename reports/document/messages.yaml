"the logo {logo} cannot be read: {reason}. Check its name":
  de: "das Logo {logo} lässt sich nicht lesen: {reason}. Den Namen prüfen"
  fr: "le logo {logo} ne peut pas être lu : {reason}. Vérifier son nom"
  it: "il logo {logo} non può essere letto: {reason}. Controllare il nome"
"the logo {logo} is larger than 5 MB. Save it smaller":
  de: "das Logo {logo} ist grösser als 5 MB. Kleiner speichern"
  fr: "le logo {logo} dépasse 5 Mo. L'enregistrer plus petit"
  it: "il logo {logo} supera 5 MB. Salvarlo più piccolo"
"the logo {logo} is no PNG, JPEG or SVG picture. Save it as one of these":
  de: "das Logo {logo} ist kein PNG-, JPEG- oder SVG-Bild. In einem dieser Formate speichern"
  fr: "le logo {logo} n'est pas une image PNG, JPEG ou SVG. L'enregistrer dans un de ces formats"
  it: "il logo {logo} non è un'immagine PNG, JPEG o SVG. Salvarlo in uno di questi formati"
"{folder} holds none of {names}. Name the folder of your templates":
  de: "{folder} enthält keine der Dateien {names}. Den Ordner der Vorlagen nennen"
  fr: "{folder} ne contient aucun des fichiers {names}. Indiquer le dossier des modèles"
  it: "{folder} non contiene nessuno dei file {names}. Indicare la cartella dei modelli"
