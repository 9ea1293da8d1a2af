"the request names no floor. Reload the page":
  de: "die Anfrage nennt kein Geschoss. Laden Sie die Seite neu"
  fr: "la requête ne nomme aucun étage. Rechargez la page"
  it: "la richiesta non nomina alcun piano. Ricaricare la pagina"
