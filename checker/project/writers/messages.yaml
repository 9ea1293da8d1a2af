"what is no project":
  de: "etwas, das kein Projekt ist,"
  fr: "ce qui n'est pas un projet"
  it: "ciò che non è un progetto"

"these positions":
  de: "diese Positionen"
  fr: "ces positions"
  it: "queste posizioni"

"these defaults or details":
  de: "diese Vorgaben oder Projektangaben"
  fr: "ces valeurs par défaut ou données du projet"
  it: "questi valori predefiniti o dati del progetto"

"this section 'reactions'":
  de: "diesen Abschnitt 'reactions'"
  fr: "cette section 'reactions'"
  it: "questa sezione 'reactions'"

"this value of {name}":
  de: "diesen Wert von {name}"
  fr: "cette valeur de {name}"
  it: "questo valore di {name}"

"The storey. An id need only be unique on its floor. An empty cell is as in the row above.":
  de: "Das Geschoss. Eine id muss nur in ihrem Geschoss eindeutig sein. Eine leere Zelle gilt wie die Zeile darüber."
  fr: "L'étage. Un id ne doit être unique qu'à son étage. Une cellule vide reprend la ligne précédente."
  it: "Il piano. Un id deve essere unico solo al suo piano. Una cella vuota riprende la riga precedente."

"Choose any other fact here. The sheet of defaults explains them all.":
  de: "Hier jede weitere Angabe wählen. Das Blatt der Vorgaben erklärt alle."
  fr: "Choisissez ici toute autre donnée. La feuille des valeurs par défaut les explique toutes."
  it: "Scegliere qui ogni altro dato. Il foglio dei valori predefiniti li spiega tutti."

"a workbook cannot hold {part}. Mend that first, or save the project as YAML":
  de: "eine Arbeitsmappe kann {part} nicht aufnehmen. Das zuerst korrigieren, oder das Projekt als YAML speichern"
  fr: "un classeur ne peut pas contenir {part}. Corrigez cela d'abord, ou enregistrez le projet en YAML"
  it: "una cartella non può contenere {part}. Correggere prima questo, o salvare il progetto in YAML"
