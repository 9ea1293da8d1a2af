'{id} on this floor has an input error. Mend that first':
  de: '{id} in diesem Geschoss hat einen Eingabefehler. Beheben Sie zuerst diesen'
  fr: '{id}, à cet étage, contient une erreur de saisie. Corrigez-la d''abord'
  it: '{id} su questo piano contiene un errore nei dati. Correggerlo per primo'
this position is not in the project any more. Choose another:
  de: diese Position ist nicht mehr im Projekt. Wählen Sie eine andere
  fr: cette position n'est plus dans le projet. Choisissez-en une autre
  it: questa posizione non è più nel progetto. Sceglierne un'altra
'the request is not understood: {reason}. Reload the page':
  de: 'die Anfrage ist unverständlich: {reason}. Laden Sie die Seite neu'
  fr: 'la requête n''est pas comprise : {reason}. Rechargez la page'
  it: 'la richiesta non è compresa: {reason}. Ricaricare la pagina'
