the request names no floor. Reload the page:
  de: die Anfrage nennt kein Geschoss. Laden Sie die Seite neu
  fr: la requête ne nomme aucun étage. Rechargez la page
  it: la richiesta non nomina alcun piano. Ricaricare la pagina
'{value} was left out, because {wanted} must stand here. Enter it again in the form':
  de: '{value} wurde weggelassen; erwartet: {wanted}. Geben Sie es im Formular neu ein'
  fr: '{value} a été omis, car il faut ici {wanted}. Saisissez-le à nouveau dans le formulaire'
  it: '{value} è stato omesso; atteso: {wanted}. Inserirlo di nuovo nel modulo'
a list:
  de: eine Liste
  fr: une liste
  it: un elenco
names with values:
  de: Namen mit Werten
  fr: des noms avec leurs valeurs
  it: nomi con valori
