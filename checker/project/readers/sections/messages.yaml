"has no unit. Find out which unit its numbers are in, and write that after its name":
  de: "hat keine Einheit. Klären, in welcher Einheit die Zahlen stehen, und diese hinter den Namen schreiben"
  fr: "n'a pas d'unité. Établissez dans quelle unité sont ses nombres, et écrivez-la après son nom"
  it: "non ha unità. Chiarire in quale unità sono i numeri, e scriverla dopo il nome"

"this row has no floor. Name it":
  de: "diese Zeile hat kein Geschoss. Das Geschoss angeben"
  fr: "cette ligne n'a pas d'étage. Indiquez-le"
  it: "questa riga non ha un piano. Indicarlo"

"{header} is repeated. Keep the column that holds":
  de: "{header} kommt mehrmals vor. Die gültige Spalte behalten"
  fr: "{header} est répété. Gardez la colonne qui vaut"
  it: "{header} è ripetuto. Tenere la colonna valida"

"{header} is not a field of {name}. Use: {fields}.":
  de: "{header} ist kein Feld von {name}. Möglich sind: {fields}."
  fr: "{header} n'est pas un champ de {name}. Champs possibles : {fields}."
  it: "{header} non è un campo di {name}. Campi possibili: {fields}."

"is already given in {place}. Keep the one that holds":
  de: "ist schon in {place} angegeben. Die gültige Angabe behalten"
  fr: "est déjà donné à {place}. Gardez celui qui vaut"
  it: "è già indicato in {place}. Tenere quello valido"

"{text} stands in a column without a header. Name the column, or move the value to its own":
  de: "{text} steht in einer Spalte ohne Titel. Die Spalte benennen, oder den Wert in seine Spalte verschieben"
  fr: "{text} se trouve dans une colonne sans en-tête. Nommez la colonne, ou déplacez la valeur dans la sienne"
  it: "{text} si trova in una colonna senza intestazione. Dare un nome alla colonna, o spostare il valore nella sua"

"must hold the keys of a value, and then that value":
  de: "muss die Schlüssel eines Werts enthalten und danach diesen Wert"
  fr: "doit contenir les clés d'une valeur, puis cette valeur"
  it: "deve contenere le chiavi di un valore, e poi quel valore"

"this value is already given, or its list has a gap. Number the items from [1], and give each value once":
  de: "dieser Wert ist schon angegeben, oder seine Liste hat eine Lücke. Die Einträge ab [1] nummerieren und jeden Wert einmal angeben"
  fr: "cette valeur est déjà donnée, ou sa liste a un trou. Numérotez les éléments à partir de [1], et donnez chaque valeur une fois"
  it: "questo valore è già indicato, o il suo elenco ha una lacuna. Numerare gli elementi da [1], e indicare ogni valore una volta"
