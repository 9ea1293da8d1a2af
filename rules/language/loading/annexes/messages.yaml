"'{name}' is derived by a rule. Name only facts that a project states in this 'when'":
  de: "'{name}' folgt aus einer Regel. In diesem 'when' nur Angaben des Projekts nennen"
  fr: "'{name}' découle d'une règle. Ne nommez dans ce 'when' que des données du projet"
  it: "'{name}' risulta da una regola. In questo 'when' indicare solo dati del progetto"

"'{name}' is numbered twice. Narrow 'when' so that only one applies":
  de: "'{name}' ist zweimal nummeriert. 'when' so einschränken, dass nur eine Nummerierung gilt"
  fr: "'{name}' est numéroté deux fois. Restreignez 'when' pour qu'une seule numérotation s'applique"
  it: "'{name}' è numerato due volte. Restringere 'when' perché valga una sola numerazione"

"this id is already used by another notice. Choose another":
  de: "diese id ist bereits für eine andere 'notice' vergeben. Eine andere wählen"
  fr: "cet id est déjà utilisé par une autre 'notice'. Choisissez-en un autre"
  it: "questo id è già usato da un'altra 'notice'. Sceglierne un altro"

"'{name}' is not a yes/no fact. Declare it with 'type: flag'":
  de: "'{name}' ist keine Ja/Nein-Angabe. Mit 'type: flag' deklarieren"
  fr: "'{name}' n'est pas une donnée oui/non. Déclarez-la avec 'type: flag'"
  it: "'{name}' non è un dato sì/no. Dichiararlo con 'type: flag'"

"the tries of '{name}' are not understood. Write [10, 12, 16], or '10 to 200 by 10'":
  de: "die 'tries' von '{name}' sind unverständlich. [10, 12, 16] oder '10 to 200 by 10' schreiben"
  fr: "les 'tries' de '{name}' ne sont pas compris. Écrivez [10, 12, 16], ou '10 to 200 by 10'"
  it: "i 'tries' di '{name}' non sono comprensibili. Scrivere [10, 12, 16], o '10 to 200 by 10'"

"'{name}' is the trial value of a search, and has no value here. Use another symbol":
  de: "'{name}' ist der Versuchswert einer Suche und hat hier keinen Wert. Ein anderes Symbol verwenden"
  fr: "'{name}' est la valeur d'essai d'une recherche, et n'a pas de valeur ici. Utilisez un autre symbole"
  it: "'{name}' è il valore di prova di una ricerca, e qui non ha valore. Usare un altro simbolo"

"'{name}' is a reserved word, or is named twice. Choose another name":
  de: "'{name}' ist ein reserviertes Wort oder kommt zweimal vor. Einen anderen Namen wählen"
  fr: "'{name}' est un mot réservé, ou figure deux fois. Choisissez un autre nom"
  it: "'{name}' è una parola riservata, o compare due volte. Scegliere un altro nome"

"the new value of '{name}'":
  de: "der neue Wert von '{name}'"
  fr: "la nouvelle valeur de '{name}'"
  it: "il nuovo valore di '{name}'"

"'{name}' cannot be given. Change the facts that it follows from":
  de: "'{name}' kann nicht angegeben werden. Die Angaben ändern, aus denen es folgt"
  fr: "'{name}' ne peut pas être donné. Modifiez les données dont il découle"
  it: "'{name}' non può essere indicato. Cambiare i dati da cui risulta"

"{what} is a layer of bars. Write {{diameter: FORMULA, spacing: FORMULA}}":
  de: "{what} ist eine Bewehrungslage. {{diameter: FORMEL, spacing: FORMEL}} schreiben"
  fr: "{what} est une nappe d'armature. Écrivez {{diameter: FORMULE, spacing: FORMULE}}"
  it: "{what} è uno strato di armatura. Scrivere {{diameter: FORMULA, spacing: FORMULA}}"

"Write one formula":
  de: "Eine einzelne Formel schreiben"
  fr: "Écrivez une seule formule"
  it: "Scrivere una sola formula"

"It can only be set to none":
  de: "Möglich ist nur none"
  fr: "Seul none est possible"
  it: "È possibile solo none"

"{what} is not understood. {cure}":
  de: "{what} ist unverständlich. {cure}"
  fr: "{what} n'est pas comprise. {cure}"
  it: "{what} non è comprensibile. {cure}"

"'add' takes a list with some of its numeric fields. Check those of '{name}'":
  de: "'add' braucht eine Liste und einige ihrer Zahlenfelder. Jene von '{name}' prüfen"
  fr: "'add' demande une liste et certains de ses champs numériques. Vérifiez ceux de '{name}'"
  it: "'add' richiede un elenco e alcuni dei suoi campi numerici. Controllare quelli di '{name}'"

"'{name}' of '{other}'":
  de: "'{name}' von '{other}'"
  fr: "'{name}' de '{other}'"
  it: "'{name}' di '{other}'"

"'{name}' is not a requirement. Name one in 'adapts'":
  de: "'{name}' ist keine Anforderung. Unter 'adapts' eine solche nennen"
  fr: "'{name}' n'est pas une exigence. Nommez-en une sous 'adapts'"
  it: "'{name}' non è un requisito. Indicarne uno sotto 'adapts'"

"there are more than {most} tries. Take larger steps":
  de: "es sind mehr als {most} Versuche. Grössere Schritte wählen"
  fr: "il y a plus de {most} essais. Prenez des pas plus grands"
  it: "ci sono più di {most} tentativi. Usare passi più grandi"

"'{name}' is {kind}. Name only numbers and conditions in 'let'":
  de: "'{name}' ist {kind}. Unter 'let' nur Zahlen und Bedingungen nennen"
  fr: "'{name}' est {kind}. Ne nommez sous 'let' que des nombres et des conditions"
  it: "'{name}' è {kind}. Sotto 'let' indicare solo numeri e condizioni"

"'{name}' has no choices to go through. Use 'tries' and 'set'":
  de: "'{name}' hat keine Auswahl, die sich durchgehen liesse. 'tries' und 'set' verwenden"
  fr: "'{name}' n'a pas de choix à parcourir. Utilisez 'tries' et 'set'"
  it: "'{name}' non ha scelte da scorrere. Usare 'tries' e 'set'"

"'{name}' is changed twice. Remove it from 'follow'":
  de: "'{name}' wird zweimal geändert. Aus 'follow' entfernen"
  fr: "'{name}' est modifié deux fois. Retirez-le de 'follow'"
  it: "'{name}' è cambiato due volte. Toglierlo da 'follow'"

"'shows' names '{name}', which 'let' does not. Add it there":
  de: "'shows' nennt '{name}', das unter 'let' fehlt. Dort ergänzen"
  fr: "'shows' nomme '{name}', absent de 'let'. Ajoutez-l'y"
  it: "'shows' nomina '{name}', che manca in 'let'. Aggiungerlo lì"

"the unit of '{name}'":
  de: "Einheit von '{name}'"
  fr: "l'unité de '{name}'"
  it: "unità di '{name}'"

"no rule defines '{name}'. Use 'set' for a fact, and the bare name for a curve":
  de: "keine Regel definiert '{name}'. Für eine Angabe 'set' verwenden, für eine Kurve ihren Namen ohne Zustand"
  fr: "aucune règle ne définit '{name}'. Utilisez 'set' pour une donnée, et le nom sans état pour une courbe"
  it: "nessuna regola definisce '{name}'. Usare 'set' per un dato, e il nome senza stato per una curva"

"'{name}' is not a number that can be claimed. Remove it from 'printed'":
  de: "'{name}' ist keine Zahl, die ein Fremdresultat sein kann. Aus 'printed' entfernen"
  fr: "'{name}' n'est pas un nombre qui peut être annoncé. Retirez-le de 'printed'"
  it: "'{name}' non è un numero che può essere dichiarato. Toglierlo da 'printed'"

"'{name}' is not a requirement that warns. Remove it from 'preferred'":
  de: "'{name}' ist keine Anforderung, die einen Hinweis ergibt. Aus 'preferred' entfernen"
  fr: "'{name}' n'est pas une exigence qui avertit. Retirez-la de 'preferred'"
  it: "'{name}' non è un requisito che avverte. Toglierlo da 'preferred'"

"this id is already used in {place}. Choose another":
  de: "diese id ist bereits vergeben in {place}. Eine andere wählen"
  fr: "cet id est déjà utilisé dans {place}. Choisissez-en un autre"
  it: "questo id è già usato in {place}. Sceglierne un altro"
