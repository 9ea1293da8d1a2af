this is not a part of the check any more. Choose another:
  de: dies gehört nicht mehr zum Nachweis. Wählen Sie etwas anderes
  fr: ceci ne fait plus partie de la vérification. Choisissez autre chose
  it: questo non fa più parte della verifica. Scegliere altro
"{value} was left out, because {wanted} must stand here. Enter it again in the form":
  de: "{value} wurde weggelassen; erwartet: {wanted}. Geben Sie es im Formular neu ein"
  fr: "{value} a été omis, car il faut ici {wanted}. Saisissez-le à nouveau dans le formulaire"
  it: "{value} è stato omesso; atteso: {wanted}. Inserirlo di nuovo nel modulo"
a list: {de: eine Liste, fr: une liste, it: un elenco}
names with values: {de: Namen mit Werten, fr: des noms avec leurs valeurs, it: nomi con valori}
