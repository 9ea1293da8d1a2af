"in {file}":
  de: "in {file}"
  fr: "dans {file}"
  it: "in {file}"

"belongs to this review, but the project does not hold it. Open that file too":
  de: "gehört zu dieser Prüfung, ist aber im Projekt nicht enthalten. Diese Datei ebenfalls öffnen"
  fr: "fait partie de cette vérification, mais le projet ne le contient pas. Ouvrez aussi ce fichier"
  it: "fa parte di questa verifica, ma il progetto non lo contiene. Aprire anche questo file"

"is damaged in the saved project. Open that file again":
  de: "ist im gespeicherten Projekt beschädigt. Diese Datei erneut öffnen"
  fr: "est endommagé dans le projet enregistré. Rouvrez ce fichier"
  it: "è danneggiato nel progetto salvato. Riaprire questo file"

"must name one of the designer's files, like 'schedule.xlsx' or '{{file: forces.csv, holds: reactions}}'":
  de: "muss eine Datei des Projektverfassers nennen, wie 'Stützenliste.xlsx' oder '{{file: Kräfte.csv, holds: reactions}}'"
  fr: "doit nommer un fichier de l'auteur du projet, comme 'colonnes.xlsx' ou '{{file: efforts.csv, holds: reactions}}'"
  it: "deve indicare un file del progettista, come 'pilastri.xlsx' o '{{file: forze.csv, holds: reactions}}'"

"is no project or schedule. Remove it from 'sources'":
  de: "ist weder Projekt noch Stützenliste. Aus 'sources' entfernen"
  fr: "n'est ni un projet ni une liste de colonnes. Retirez-le de 'sources'"
  it: "non è né un progetto né una lista di pilastri. Toglierlo da 'sources'"

"is a review itself. List the designer's own files under 'sources'":
  de: "ist selbst eine Prüfdatei. Unter 'sources' die Dateien des Projektverfassers aufführen"
  fr: "est lui-même un fichier de vérification. Indiquez sous 'sources' les fichiers de l'auteur du projet"
  it: "è a sua volta un file di verifica. Elencare sotto 'sources' i file del progettista"

"stands on several floors: {floors}. Name one with 'floor'":
  de: "steht in mehreren Geschossen: {floors}. Eines mit 'floor' angeben"
  fr: "se trouve à plusieurs étages : {floors}. Indiquez-en un avec 'floor'"
  it: "si trova su più piani: {floors}. Indicarne uno con 'floor'"

"must hold the cells that were answered. Write it like 'answered: {{h: 280 mm}}'":
  de: "muss die beantworteten Zellen enthalten. Schreibweise: 'answered: {{h: 280 mm}}'"
  fr: "doit contenir les cellules auxquelles il a été répondu. Écrivez par exemple 'answered: {{h: 280 mm}}'"
  it: "deve contenere le celle a cui si è risposto. Scrivere per esempio 'answered: {{h: 280 mm}}'"

"{name} is no floor of the submission. Correct it":
  de: "{name} ist kein Geschoss der eingereichten Dateien. Korrigieren"
  fr: "{name} n'est pas un étage des fichiers remis. Corrigez-le"
  it: "{name} non è un piano dei file consegnati. Correggerlo"

"The review's default for {names} has no effect, since the designer gives a value at each position. To correct that value, give yours at the position.":
  de: "Die Vorgabe der Prüfung für {names} bleibt ohne Wirkung, da der Projektverfasser bei jeder Position einen Wert angibt. Um diesen zu korrigieren, den eigenen Wert bei der Position angeben."
  fr: "La valeur par défaut de la vérification pour {names} reste sans effet, car l'auteur du projet donne une valeur à chaque position. Pour la corriger, indiquez la vôtre à la position."
  it: "Il valore predefinito della verifica per {names} non ha effetto, poiché il progettista indica un valore per ogni posizione. Per correggerlo, indicare il proprio alla posizione."

"is written by stanzcheck, and is no part of a project. Remove it":
  de: "wird von stanzcheck geschrieben und gehört nicht in ein Projekt. Entfernen"
  fr: "est écrit par stanzcheck et ne fait pas partie d'un projet. Supprimez-le"
  it: "è scritto da stanzcheck e non fa parte di un progetto. Rimuoverlo"

"does not hold the previous revision. Name its report or record again, or remove this":
  de: "enthält die vorherige Revision nicht. Deren Bericht oder Protokoll erneut angeben oder diesen Eintrag entfernen"
  fr: "ne contient pas la révision précédente. Indiquez à nouveau son rapport ou son protocole, ou supprimez cette entrée"
  it: "non contiene la revisione precedente. Indicarne di nuovo il rapporto o il protocollo, o rimuovere questa voce"

"is not there. Name it by its path from the folder of the review file":
  de: "ist nicht vorhanden. Den Pfad ab dem Ordner der Prüfdatei angeben"
  fr: "est introuvable. Indiquez son chemin depuis le dossier du fichier de vérification"
  it: "non esiste. Indicarne il percorso dalla cartella del file di verifica"
