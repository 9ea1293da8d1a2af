"{text} is ambiguous. Write {whole} or {decimal}":
  de: "{text} ist mehrdeutig. {whole} oder {decimal} schreiben"
  fr: "{text} est ambigu. Écrivez {whole} ou {decimal}"
  it: "{text} è ambiguo. Scrivere {whole} o {decimal}"

"{text} is not a number. Write it like 1250.5, 1'250.5 or 1250,5":
  de: "{text} ist keine Zahl. Schreibweise wie 1250.5, 1'250.5 oder 1250,5"
  fr: "{text} n'est pas un nombre. Écrivez-le comme 1250.5, 1'250.5 ou 1250,5"
  it: "{text} non è un numero. Scriverlo come 1250.5, 1'250.5 o 1250,5"

"{text} is not a number. Give a finite number, in digits":
  de: "{text} ist keine Zahl. Eine endliche Zahl in Ziffern angeben"
  fr: "{text} n'est pas un nombre. Donnez un nombre fini, en chiffres"
  it: "{text} non è un numero. Indicare un numero finito, in cifre"

"{text} has no unit. Add the unit in which it is measured ({units})":
  de: "{text} hat keine Einheit. Die Einheit ergänzen, in der es gemessen ist ({units})"
  fr: "{text} n'a pas d'unité. Ajoutez celle dans laquelle il est mesuré ({units})"
  it: "{text} non ha unità. Aggiungere quella in cui è misurato ({units})"

"{text} is too large. Check the number":
  de: "{text} ist zu gross. Zahl prüfen"
  fr: "{text} est trop grand. Vérifiez le nombre"
  it: "{text} è troppo grande. Controllare il numero"

"{text} is not a layer of bars. Give one diameter and one spacing, as Ø14/100 in mm or Ø14/10 cm":
  de: "{text} ist keine Bewehrungslage. Einen Durchmesser und eine Teilung angeben, wie Ø14/100 in mm oder Ø14/10 cm"
  fr: "{text} n'est pas une nappe d'armature. Donnez un diamètre et un espacement, comme Ø14/100 en mm ou Ø14/10 cm"
  it: "{text} non è uno strato di armatura. Indicare un diametro e un passo, come Ø14/100 in mm o Ø14/10 cm"

"{unit} is not a known unit. Spell it like mm, cm, m, kN, MN, tf, kNm, kN/m² or MPa; for any other unit, convert the numbers too":
  de: "{unit} ist keine bekannte Einheit. Schreibweise wie mm, cm, m, kN, MN, tf, kNm, kN/m² oder MPa; bei jeder anderen Einheit auch die Zahlen umrechnen"
  fr: "{unit} n'est pas une unité connue. Écrivez-la comme mm, cm, m, kN, MN, tf, kNm, kN/m² ou MPa ; pour toute autre unité, convertissez aussi les nombres"
  it: "{unit} non è un'unità nota. Scriverla come mm, cm, m, kN, MN, tf, kNm, kN/m² o MPa; per ogni altra unità convertire anche i numeri"

"{unit} is not a known unit. Write it with at most one '/'":
  de: "{unit} ist keine bekannte Einheit. Höchstens ein '/' verwenden"
  fr: "{unit} n'est pas une unité connue. Écrivez-la avec un seul '/' au plus"
  it: "{unit} non è un'unità nota. Scriverla con al massimo un '/'"

"{text} has the wrong unit. A plain number belongs here":
  de: "{text} hat die falsche Einheit. Hierher gehört eine reine Zahl"
  fr: "{text} a une unité incorrecte. Il faut ici un nombre sans unité"
  it: "{text} ha un'unità errata. Qui va un numero puro"

"{text} has the wrong unit, that of a mass. If its weight is meant, write tf for t, or kgf for kg":
  de: "{text} hat die falsche Einheit, die einer Masse. Ist ihr Gewicht gemeint, tf statt t oder kgf statt kg schreiben"
  fr: "{text} a une unité incorrecte, celle d'une masse. S'il s'agit de son poids, écrivez tf pour t, ou kgf pour kg"
  it: "{text} ha un'unità errata, quella di una massa. Se si intende il suo peso, scrivere tf per t, o kgf per kg"

"{text} has the wrong unit: what belongs here is measured in {units}. Check that it is the quantity meant":
  de: "{text} hat die falsche Einheit: Was hierher gehört, wird in {units} gemessen. Prüfen, ob es die gemeinte Grösse ist"
  fr: "{text} a une unité incorrecte : la grandeur attendue se mesure en {units}. Vérifiez qu'il s'agit bien d'elle"
  it: "{text} ha un'unità errata: la grandezza attesa si misura in {units}. Controllare che sia quella intesa"

"No such file or directory":
  de: "Datei oder Ordner nicht gefunden"
  fr: "fichier ou dossier introuvable"
  it: "file o cartella non trovati"

"Permission denied":
  de: "Zugriff verweigert"
  fr: "accès refusé"
  it: "accesso negato"

"Is a directory":
  de: "Das ist ein Ordner"
  fr: "c'est un dossier"
  it: "è una cartella"

"Not a directory":
  de: "Das ist kein Ordner"
  fr: "ce n'est pas un dossier"
  it: "non è una cartella"

"No space left on device":
  de: "Der Datenträger ist voll"
  fr: "le disque est plein"
  it: "il disco è pieno"

"Read-only file system":
  de: "Der Datenträger ist schreibgeschützt"
  fr: "le disque est en lecture seule"
  it: "il disco è di sola lettura"

"File name too long":
  de: "Der Name ist zu lang"
  fr: "le nom est trop long"
  it: "il nome è troppo lungo"

"Invalid argument":
  de: "Ungültiger Name oder Wert"
  fr: "nom ou valeur non valable"
  it: "nome o valore non valido"

"length":
  de: "Länge"
  fr: "longueur"
  it: "lunghezza"

"force":
  de: "Kraft"
  fr: "force"
  it: "forza"

"mass":
  de: "Masse"
  fr: "masse"
  it: "massa"

"angle":
  de: "Winkel"
  fr: "angle"
  it: "angolo"

"a plain number":
  de: "eine reine Zahl"
  fr: "un nombre sans unité"
  it: "un numero puro"

"{names} and {count} more":
  de: "{names} und {count} weitere"
  fr: "{names} et {count} autres"
  it: "{names} e altri {count}"
