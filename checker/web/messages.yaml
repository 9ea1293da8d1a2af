this is more than the limit of {size} MB. Split the project:
  de: das überschreitet die Grenze von {size} MB. Teilen Sie das Projekt auf
  fr: cela dépasse la limite de {size} Mo. Divisez le projet
  it: questo supera il limite di {size} MB. Suddividere il progetto
'internal error: {cause}. There is no result. Download the project, and report this':
  de: 'interner Fehler: {cause}. Es gibt kein Ergebnis. Laden Sie das Projekt herunter und melden Sie dies'
  fr: 'erreur interne : {cause}. Il n''y a pas de résultat. Téléchargez le projet et signalez-le'
  it: 'errore interno: {cause}. Non c''è un esito. Scaricare il progetto e segnalarlo'
the calculation was ended, perhaps for lack of memory:
  de: die Berechnung wurde beendet, vielleicht weil der Arbeitsspeicher nicht reicht
  fr: le calcul a été interrompu, peut-être faute de mémoire
  it: il calcolo è stato interrotto, forse per mancanza di memoria
