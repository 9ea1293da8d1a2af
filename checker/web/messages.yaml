this position is not in the project any more. Choose another:
  de: diese Position ist nicht mehr im Projekt. Wählen Sie eine andere
  fr: cette position n'est plus dans le projet. Choisissez-en une autre
  it: questa posizione non è più nel progetto. Sceglierne un'altra
"{id} on this floor has an input error. Mend that first":
  de: "{id} in diesem Geschoss hat einen Eingabefehler. Beheben Sie zuerst diesen"
  fr: "{id}, à cet étage, contient une erreur de saisie. Corrigez-la d'abord"
  it: "{id} su questo piano contiene un errore nei dati. Correggerlo per primo"
"the request is not understood: {reason}. Reload the page":
  de: "die Anfrage ist unverständlich: {reason}. Laden Sie die Seite neu"
  fr: "la requête n'est pas comprise : {reason}. Rechargez la page"
  it: "la richiesta non è compresa: {reason}. Ricaricare la pagina"
"this is more than the limit of {size} MB. Split the project":
  de: "das überschreitet die Grenze von {size} MB. Teilen Sie das Projekt auf"
  fr: "cela dépasse la limite de {size} Mo. Divisez le projet"
  it: "questo supera il limite di {size} MB. Suddividere il progetto"
"internal error: {cause}. There is no result. Download the project, and report this":
  de: "interner Fehler: {cause}. Es gibt kein Ergebnis. Laden Sie das Projekt herunter und melden Sie dies"
  fr: "erreur interne : {cause}. Il n'y a pas de résultat. Téléchargez le projet et signalez-le"
  it: "errore interno: {cause}. Non c'è un esito. Scaricare il progetto e segnalarlo"

"the calculation was ended, perhaps for lack of memory":
  de: "die Berechnung wurde beendet, vielleicht weil der Arbeitsspeicher nicht reicht"
  fr: "le calcul a été interrompu, peut-être faute de mémoire"
  it: "il calcolo è stato interrotto, forse per mancanza di memoria"
