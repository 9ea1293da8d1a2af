"error: {problem}":
  de: "Fehler: {problem}"
  fr: "erreur : {problem}"
  it: "errore: {problem}"

"{count} errors, of which the first {shown} are shown.":
  de: "{count} Fehler, von denen die ersten {shown} gezeigt werden."
  fr: "{count} erreurs, dont les {shown} premières sont affichées."
  it: "{count} errori, di cui sono mostrati i primi {shown}."

"{count} errors.":
  de: "{count} Fehler."
  fr: "{count} erreurs."
  it: "{count} errori."

"there is not enough memory, and so no result. Close other programs, or split the project.":
  de: "der Arbeitsspeicher reicht nicht, darum gibt es kein Resultat. Andere Programme schliessen oder das Projekt aufteilen."
  fr: "la mémoire ne suffit pas, il n'y a donc pas de résultat. Fermez d'autres programmes, ou divisez le projet."
  it: "la memoria non basta, quindi non c'è un risultato. Chiudere altri programmi, o dividere il progetto."

"There is no result. Set STANZCHECK_DEBUG=1, run it again, and report the output":
  de: "Es gibt kein Resultat. STANZCHECK_DEBUG=1 setzen, nochmals ausführen und die Ausgabe melden"
  fr: "Il n'y a pas de résultat. Définissez STANZCHECK_DEBUG=1, relancez, et signalez la sortie"
  it: "Non c'è un risultato. Impostare STANZCHECK_DEBUG=1, eseguire di nuovo e segnalare l'output"

"internal error: {error}. {cure}.":
  de: "interner Fehler: {error}. {cure}."
  fr: "erreur interne : {error}. {cure}."
  it: "errore interno: {error}. {cure}."
