"position {id}":
  de: "Position {id}"
  fr: "position {id}"
  it: "posizione {id}"

"line {number}":
  de: "Zeile {number}"
  fr: "ligne {number}"
  it: "riga {number}"

"Did you mean {name}?":
  de: "Ist {name} gemeint?"
  fr: "Vouliez-vous dire {name} ?"
  it: "Si intendeva {name}?"

"is not text in UTF-8, UTF-16 or Windows-1252. Save it as UTF-8":
  de: "ist kein Text in UTF-8, UTF-16 oder Windows-1252. Als UTF-8 speichern"
  fr: "n'est pas du texte en UTF-8, UTF-16 ou Windows-1252. Enregistrez-le en UTF-8"
  it: "non è testo in UTF-8, UTF-16 o Windows-1252. Salvarlo in UTF-8"

"is the trial value of a search and cannot be given. Remove it, or check the name":
  de: "ist der Versuchswert einer Suche und kann nicht angegeben werden. Entfernen, oder den Namen prüfen"
  fr: "est la valeur d'essai d'une recherche et ne peut pas être donné. Supprimez-le, ou vérifiez le nom"
  it: "è il valore di prova di una ricerca e non può essere indicato. Toglierlo, o controllare il nome"

"follows from the floor plan or its analysis and cannot be given. Remove it":
  de: "folgt aus dem Grundriss oder seiner Berechnung und kann nicht angegeben werden. Entfernen"
  fr: "découle du plan ou de son calcul et ne peut pas être donné. Supprimez-le"
  it: "risulta dalla pianta o dal suo calcolo e non può essere indicato. Toglierlo"

"{text} is neither yes nor no. Write one of the two":
  de: "{text} ist weder ja noch nein. Eines von beiden schreiben"
  fr: "{text} n'est ni oui ni non. Écrivez l'un des deux"
  it: "{text} non è né sì né no. Scrivere uno dei due"

"must be a list. Give each item as {forms}":
  de: "muss eine Liste sein. Jeden Eintrag als {forms} angeben"
  fr: "doit être une liste. Donnez chaque élément sous la forme {forms}"
  it: "deve essere un elenco. Indicare ogni elemento come {forms}"

"is constructed by the rules and cannot be given. Remove it":
  de: "wird von den Regeln konstruiert und kann nicht angegeben werden. Entfernen"
  fr: "est construit par les règles et ne peut pas être donné. Supprimez-le"
  it: "è costruito dalle regole e non può essere indicato. Toglierlo"

"must be a single value. Give one value with its unit":
  de: "muss ein einzelner Wert sein. Einen Wert mit seiner Einheit angeben"
  fr: "doit être une seule valeur. Donnez une valeur avec son unité"
  it: "deve essere un solo valore. Indicare un valore con la sua unità"

"is longer than {most} characters. Shorten it":
  de: "ist länger als {most} Zeichen. Kürzen"
  fr: "dépasse {most} caractères. Raccourcissez-le"
  it: "supera {most} caratteri. Accorciarlo"

"{text} is not a whole number. Give a count":
  de: "{text} ist keine ganze Zahl. Eine Anzahl angeben"
  fr: "{text} n'est pas un nombre entier. Donnez un nombre de pièces"
  it: "{text} non è un numero intero. Indicare un numero di pezzi"

"{text} is negative. Check the number, and what its sign means":
  de: "{text} ist negativ. Die Zahl und die Bedeutung ihres Vorzeichens prüfen"
  fr: "{text} est négatif. Vérifiez le nombre et le sens de son signe"
  it: "{text} è negativo. Controllare il numero e il significato del segno"

"{text} is too large. Check the number":
  de: "{text} ist zu gross. Zahl prüfen"
  fr: "{text} est trop grand. Vérifiez le nombre"
  it: "{text} è troppo grande. Controllare il numero"

"{text} is outside the plausible range, {low} to {high}. Check the number and its unit":
  de: "{text} liegt ausserhalb des plausiblen Bereichs von {low} bis {high}. Zahl und Einheit prüfen"
  fr: "{text} sort du domaine plausible, de {low} à {high}. Vérifiez le nombre et son unité"
  it: "{text} è fuori dall'intervallo plausibile, da {low} a {high}. Controllare il numero e la sua unità"

"{text} is not known. Use one of: {choices}.":
  de: "{text} ist nicht bekannt. Möglich sind: {choices}."
  fr: "{text} n'est pas connu. Valeurs possibles : {choices}."
  it: "{text} non è noto. Valori possibili: {choices}."

"the spacing in {text} may be meant in cm. Write its unit, as Ø14/10 cm or Ø14/100 mm; or head the column [mm/cm]. The diameter comes first":
  de: "die Teilung in {text} könnte in cm gemeint sein. Ihre Einheit angeben, wie Ø14/10 cm oder Ø14/100 mm; oder die Spalte mit [mm/cm] überschreiben. Der Durchmesser steht zuerst"
  fr: "l'espacement dans {text} est peut-être en cm. Écrivez son unité, comme Ø14/10 cm ou Ø14/100 mm ; ou mettez [mm/cm] dans l'en-tête. Le diamètre vient en premier"
  it: "il passo in {text} potrebbe essere in cm. Scrivere la sua unità, come Ø14/10 cm o Ø14/100 mm; oppure mettere [mm/cm] nell'intestazione. Il diametro viene per primo"

"{value} in {text} is outside the plausible range, {low} to {high}. Check the diameter, then the spacing, as Ø14/100 in mm":
  de: "{value} in {text} liegt ausserhalb des plausiblen Bereichs von {low} bis {high}. Durchmesser und danach Teilung prüfen, wie Ø14/100 in mm"
  fr: "{value} dans {text} sort du domaine plausible, de {low} à {high}. Vérifiez le diamètre, puis l'espacement, comme Ø14/100 en mm"
  it: "{value} in {text} è fuori dall'intervallo plausibile, da {low} a {high}. Controllare il diametro, poi il passo, come Ø14/100 in mm"

"the bars of {text} overlap. Check the spacing and its unit":
  de: "die Stäbe von {text} überlappen sich. Teilung und ihre Einheit prüfen"
  fr: "les barres de {text} se chevauchent. Vérifiez l'espacement et son unité"
  it: "le barre di {text} si sovrappongono. Controllare il passo e la sua unità"

" or ":
  de: " oder "
  fr: " ou "
  it: " o "

"has {count} items. Give at most {most}":
  de: "hat {count} Einträge. Höchstens {most} angeben"
  fr: "compte {count} éléments. Donnez-en {most} au plus"
  it: "ha {count} elementi. Indicarne al massimo {most}"

"item {number} has the wrong fields. Give it as {forms}":
  de: "Eintrag {number} hat die falschen Felder. Als {forms} angeben"
  fr: "l'élément {number} n'a pas les bons champs. Donnez-le sous la forme {forms}"
  it: "l'elemento {number} ha campi errati. Indicarlo come {forms}"

"item {number}, {name}: {error}":
  de: "Eintrag {number}, {name}: {error}"
  fr: "élément {number}, {name} : {error}"
  it: "elemento {number}, {name}: {error}"

"must list 3 to {most} points. Write each as [300 mm, 0 mm]":
  de: "muss 3 bis {most} Punkte aufzählen. Jeden als [300 mm, 0 mm] schreiben"
  fr: "doit compter de 3 à {most} points. Écrivez chacun comme [300 mm, 0 mm]"
  it: "deve elencare da 3 a {most} punti. Scrivere ciascuno come [300 mm, 0 mm]"

"nested more than {most} levels deep. Flatten the file":
  de: "mehr als {most} Ebenen tief verschachtelt. Die Datei flacher gliedern"
  fr: "imbriqué sur plus de {most} niveaux. Simplifiez le fichier"
  it: "annidato per più di {most} livelli. Semplificare il file"

"over {most} values with aliases expanded. Split the file, or use fewer aliases":
  de: "über {most} Werte, wenn die Aliasse aufgelöst sind. Die Datei aufteilen oder weniger Aliasse verwenden"
  fr: "plus de {most} valeurs une fois les alias développés. Divisez le fichier, ou utilisez moins d'alias"
  it: "più di {most} valori con gli alias espansi. Dividere il file, o usare meno alias"

"the alias {name} has no anchor before it. Define it, or quote the text":
  de: "vor dem Alias {name} steht kein Anker. Ihn definieren, oder den Text in Anführungszeichen setzen"
  fr: "l'alias {name} n'est précédé d'aucune ancre. Définissez-la, ou mettez le texte entre guillemets"
  it: "l'alias {name} non è preceduto da un'ancora. Definirla, o mettere il testo tra virgolette"

"a key is not a name. Write 'name: value'":
  de: "ein Schlüssel ist kein Name. 'Name: Wert' schreiben"
  fr: "une clé n'est pas un nom. Écrivez 'nom: valeur'"
  it: "una chiave non è un nome. Scrivere 'nome: valore'"

"this key is repeated from line {line}. Keep the one that holds":
  de: "dieser Schlüssel steht schon in Zeile {line}. Den gültigen behalten"
  fr: "cette clé figure déjà à la ligne {line}. Gardez celle qui vaut"
  it: "questa chiave compare già alla riga {line}. Tenere quella valida"

"'<<' can only merge a mapping. Write '<<: *anchor'":
  de: "'<<' kann nur Namen mit Werten übernehmen. '<<: *Anker' schreiben"
  fr: "'<<' ne peut reprendre que des noms avec leurs valeurs. Écrivez '<<: *ancre'"
  it: "'<<' può riprendere solo nomi con valori. Scrivere '<<: *ancora'"

"a second document starts here. Give it its own file":
  de: "hier beginnt ein zweites Dokument. Es in eine eigene Datei legen"
  fr: "un second document commence ici. Mettez-le dans son propre fichier"
  it: "qui inizia un secondo documento. Metterlo in un file a sé"

"not valid YAML: {reason}. Check the indentation (spaces, no tabs), and quote text that holds ':' or '#'":
  de: "kein gültiges YAML: {reason}. Einrückung prüfen (Leerzeichen, keine Tabulatoren) und Text mit ':' oder '#' in Anführungszeichen setzen"
  fr: "YAML non valable : {reason}. Vérifiez l'indentation (espaces, pas de tabulations) et mettez entre guillemets le texte contenant ':' ou '#'"
  it: "YAML non valido: {reason}. Controllare i rientri (spazi, non tabulazioni) e mettere tra virgolette il testo con ':' o '#'"

"holds characters that are not text. Save it as UTF-8 text":
  de: "enthält Zeichen, die kein Text sind. Als UTF-8-Text speichern"
  fr: "contient des caractères qui ne sont pas du texte. Enregistrez-le en texte UTF-8"
  it: "contiene caratteri che non sono testo. Salvarlo come testo UTF-8"

"the formula is longer than {most} characters. Split it into several rules":
  de: "die Formel ist länger als {most} Zeichen. Auf mehrere Regeln aufteilen"
  fr: "la formule dépasse {most} caractères. Divisez-la en plusieurs règles"
  it: "la formula supera {most} caratteri. Dividerla in più regole"

"cannot read the formula {text}. Check its brackets and operators":
  de: "die Formel {text} ist nicht lesbar. Klammern und Operatoren prüfen"
  fr: "la formule {text} est illisible. Vérifiez ses parenthèses et ses opérateurs"
  it: "la formula {text} non è leggibile. Controllare parentesi e operatori"

"the formula is nested more than {most} deep. Split it into several rules":
  de: "die Formel ist mehr als {most} Ebenen tief verschachtelt. Auf mehrere Regeln aufteilen"
  fr: "la formule est imbriquée sur plus de {most} niveaux. Divisez-la en plusieurs règles"
  it: "la formula è annidata per più di {most} livelli. Dividerla in più regole"

"{piece} is not allowed in a formula. Use symbols, + - * / **, comparisons and {allowed}":
  de: "{piece} ist in einer Formel nicht erlaubt. Möglich sind Symbole, + - * / **, Vergleiche und {allowed}"
  fr: "{piece} n'est pas admis dans une formule. Utilisez des symboles, + - * / **, des comparaisons et {allowed}"
  it: "{piece} non è ammesso in una formula. Usare simboli, + - * / **, confronti e {allowed}"

"'is' is not allowed in a formula. Use ==":
  de: "'is' ist in einer Formel nicht erlaubt. == verwenden"
  fr: "'is' n'est pas admis dans une formule. Utilisez =="
  it: "'is' non è ammesso in una formula. Usare =="

"wrong arguments for {name}. It takes {names}":
  de: "falsche Argumente für {name}. Erwartet werden {names}"
  fr: "arguments incorrects pour {name}. Il faut {names}"
  it: "argomenti errati per {name}. Servono {names}"

"'overrules' does not go with 'gives_way'. Remove one":
  de: "'overrules' passt nicht zu 'gives_way'. Eines entfernen"
  fr: "'overrules' ne va pas avec 'gives_way'. Supprimez l'un des deux"
  it: "'overrules' non va con 'gives_way'. Toglierne uno"

"'harmless' and 'governs' belong to a doubt. Give its values under 'cautious'":
  de: "'harmless' und 'governs' gehören zu einem Zweifel. Dessen Werte unter 'cautious' angeben"
  fr: "'harmless' et 'governs' appartiennent à un doute. Donnez ses valeurs sous 'cautious'"
  it: "'harmless' e 'governs' appartengono a un dubbio. Indicarne i valori sotto 'cautious'"

"a doubt is no error and has no utilisation. Remove that key":
  de: "ein Zweifel ist kein Fehler und hat keine Ausnutzung. Diesen Schlüssel entfernen"
  fr: "un doute n'est pas une erreur et n'a pas de taux d'utilisation. Supprimez cette clé"
  it: "un dubbio non è un errore e non ha sfruttamento. Togliere questa chiave"

"give exactly one of 'formula', 'by' with 'table', and 'requires'":
  de: "genau eines angeben: 'formula', 'by' mit 'table', oder 'requires'"
  fr: "donnez soit 'formula', soit 'by' avec 'table', soit 'requires'"
  it: "indicare uno solo tra 'formula', 'by' con 'table', e 'requires'"

"'{key}' does not go with '{other}'. Remove it":
  de: "'{key}' passt nicht zu '{other}'. Entfernen"
  fr: "'{key}' ne va pas avec '{other}'. Supprimez-le"
  it: "'{key}' non va con '{other}'. Toglierlo"

"say with 'defines' which symbol the formula gives":
  de: "mit 'defines' angeben, welches Symbol die Formel liefert"
  fr: "indiquez par 'defines' le symbole que donne la formule"
  it: "indicare con 'defines' quale simbolo dà la formula"

"'solve' needs the state to search in. Name it with 'at'":
  de: "'solve' braucht den Zustand, in dem gesucht wird. Diesen mit 'at' nennen"
  fr: "'solve' demande l'état dans lequel chercher. Nommez-le avec 'at'"
  it: "'solve' richiede lo stato in cui cercare. Indicarlo con 'at'"

"this slip changes nothing. Give 'set', 'other' or 'formulas'":
  de: "dieses Versehen ändert nichts. 'set', 'other' oder 'formulas' angeben"
  fr: "cette erreur ne change rien. Donnez 'set', 'other' ou 'formulas'"
  it: "questa svista non cambia nulla. Indicare 'set', 'other' o 'formulas'"

"'other' does not go with 'tries'. Remove one":
  de: "'other' passt nicht zu 'tries'. Eines entfernen"
  fr: "'other' ne va pas avec 'tries'. Supprimez l'un des deux"
  it: "'other' non va con 'tries'. Toglierne uno"

"this remedy changes nothing. Give 'set', 'add' or 'next'":
  de: "diese Abhilfe ändert nichts. 'set', 'add' oder 'next' angeben"
  fr: "cette mesure ne change rien. Donnez 'set', 'add' ou 'next'"
  it: "questo rimedio non cambia nulla. Indicare 'set', 'add' o 'next'"

"'next' does not go with 'tries'. Remove one":
  de: "'next' passt nicht zu 'tries'. Eines entfernen"
  fr: "'next' ne va pas avec 'tries'. Supprimez l'un des deux"
  it: "'next' non va con 'tries'. Toglierne uno"
