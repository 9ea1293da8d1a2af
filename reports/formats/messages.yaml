"{file}, line {line}":
  de: "{file}, Zeile {line}"
  fr: "{file}, ligne {line}"
  it: "{file}, riga {line}"
"there is no template {name}":
  de: "es gibt keine Vorlage {name}"
  fr: "il n'y a pas de modèle {name}"
  it: "non esiste il modello {name}"
"Save it as UTF-8":
  de: "Als UTF-8 speichern"
  fr: "L'enregistrer en UTF-8"
  it: "Salvarlo come UTF-8"
"Correct it, or leave out --templates":
  de: "Korrigieren oder --templates weglassen"
  fr: "Le corriger ou omettre --templates"
  it: "Correggerlo oppure omettere --templates"
"the template {place}: {reason}. {cure}":
  de: "die Vorlage {place}: {reason}. {cure}"
  fr: "le modèle {place} : {reason}. {cure}"
  it: "il modello {place}: {reason}. {cure}"
"a PDF holds at most {most} positions, and this project has {count}. Split it, or write .html or .xlsx":
  de: "ein PDF fasst höchstens {most} Positionen, dieses Projekt hat {count}. Das Projekt aufteilen oder .html oder .xlsx schreiben"
  fr: "un PDF contient au plus {most} positions, et ce projet en a {count}. Le diviser, ou écrire un .html ou un .xlsx"
  it: "un PDF contiene al massimo {most} posizioni, e questo progetto ne ha {count}. Dividerlo, oppure scrivere un .html o un .xlsx"
"the annex of a PDF holds at most {most} load cases, not {count}. Leave out --unabridged, or write .html":
  de: "der Anhang eines PDF fasst höchstens {most} Lastfälle, nicht {count}. --unabridged weglassen oder .html schreiben"
  fr: "l'annexe d'un PDF contient au plus {most} cas de charge, et non {count}. Omettre --unabridged, ou écrire un .html"
  it: "l'allegato di un PDF contiene al massimo {most} casi di carico, non {count}. Omettere --unabridged, oppure scrivere un .html"
"{file} cannot be read: {reason}. Check the folder of templates":
  de: "{file} lässt sich nicht lesen: {reason}. Den Ordner der Vorlagen prüfen"
  fr: "{file} ne peut pas être lu : {reason}. Vérifier le dossier des modèles"
  it: "{file} non può essere letto: {reason}. Controllare la cartella dei modelli"
"the logo {logo} has CMYK colours, which PDF/A does not take. Save it as RGB":
  de: "das Logo {logo} hat CMYK-Farben, die PDF/A nicht annimmt. Als RGB speichern"
  fr: "le logo {logo} est en couleurs CMJN, que le PDF/A n'accepte pas. L'enregistrer en RVB"
  it: "il logo {logo} ha colori CMYK, che il PDF/A non accetta. Salvarlo come RGB"
"the logo {logo} cannot be used: {reason}. Save it anew as PNG":
  de: "das Logo {logo} ist nicht verwendbar: {reason}. Neu als PNG speichern"
  fr: "le logo {logo} est inutilisable : {reason}. L'enregistrer à nouveau en PNG"
  it: "il logo {logo} non è utilizzabile: {reason}. Salvarlo di nuovo come PNG"
"a PDF needs the package typst. Run `pip install typst`, or write .html":
  de: "ein PDF braucht das Paket typst. `pip install typst` ausführen oder .html schreiben"
  fr: "un PDF demande le paquet typst. Lancer `pip install typst`, ou écrire un .html"
  it: "un PDF richiede il pacchetto typst. Eseguire `pip install typst`, oppure scrivere un .html"
