"a cell is too long, or its quotation mark is not closed. Close it":
  de: "eine Zelle ist zu lang, oder ihr Anführungszeichen ist nicht geschlossen. Das Zeichen ergänzen"
  fr: "une cellule est trop longue, ou son guillemet n'est pas fermé. Fermez-le"
  it: "una cella è troppo lunga, o le sue virgolette non sono chiuse. Chiuderle"

"a quotation mark is not closed on this line. Close or remove it":
  de: "in dieser Zeile ist ein Anführungszeichen nicht geschlossen. Das Zeichen ergänzen oder entfernen"
  fr: "un guillemet n'est pas fermé sur cette ligne. Fermez-le ou supprimez-le"
  it: "in questa riga le virgolette non sono chiuse. Chiuderle o toglierle"

"Open it in a spreadsheet program, and save it as .xlsx without a password":
  de: "In einem Tabellenprogramm öffnen und ohne Passwort als .xlsx speichern"
  fr: "Ouvrez-le dans un tableur et enregistrez-le en .xlsx sans mot de passe"
  it: "Aprirlo in un foglio di calcolo e salvarlo come .xlsx senza password"

"is too large: it expands to more than the limit of {size} MB or {parts} parts. Split the project":
  de: "ist zu gross: Entpackt übersteigt sie die Grenze von {size} MB oder {parts} Teilen. Das Projekt aufteilen"
  fr: "est trop grand : décompressé, il dépasse la limite de {size} Mo ou de {parts} parties. Divisez le projet"
  it: "è troppo grande: decompresso supera il limite di {size} MB o di {parts} parti. Dividere il progetto"

"is not a workbook in the format xlsx, xls or ods":
  de: "ist keine Arbeitsmappe im Format xlsx, xls oder ods"
  fr: "n'est pas un classeur au format xlsx, xls ou ods"
  it: "non è una cartella nel formato xlsx, xls o ods"

"is damaged or has a password, and cannot be read as a workbook":
  de: "ist beschädigt oder hat ein Passwort und lässt sich nicht als Arbeitsmappe lesen"
  fr: "est endommagé ou protégé par un mot de passe, et ne peut pas être lu comme classeur"
  it: "è danneggiato o protetto da password, e non può essere letto come cartella"

"is a web page or XML, and not a workbook":
  de: "ist eine Webseite oder XML und keine Arbeitsmappe"
  fr: "est une page web ou du XML, et non un classeur"
  it: "è una pagina web o XML, e non una cartella"

"Recalculate the whole workbook (Excel: Ctrl+Alt+F9, LibreOffice: Ctrl+Shift+F9), and save it":
  de: "Die ganze Arbeitsmappe neu berechnen (Excel: Ctrl+Alt+F9, LibreOffice: Ctrl+Shift+F9) und speichern"
  fr: "Recalculez tout le classeur (Excel : Ctrl+Alt+F9, LibreOffice : Ctrl+Maj+F9) et enregistrez-le"
  it: "Ricalcolare l'intera cartella (Excel: Ctrl+Alt+F9, LibreOffice: Ctrl+Maiusc+F9) e salvarla"

"holds a formula with no stored value. {cure}":
  de: "enthält eine Formel ohne gespeicherten Wert. {cure}"
  fr: "contient une formule sans valeur enregistrée. {cure}"
  it: "contiene una formula senza valore salvato. {cure}"

"holds the error {code}. Mend the formula, or type the value":
  de: "enthält den Fehler {code}. Die Formel korrigieren oder den Wert eintippen"
  fr: "contient l'erreur {code}. Corrigez la formule, ou saisissez la valeur"
  it: "contiene l'errore {code}. Correggere la formula, o digitare il valore"

"sheet {name}":
  de: "Blatt {name}"
  fr: "feuille {name}"
  it: "foglio {name}"

"{sheet}, row {row}":
  de: "{sheet}, Zeile {row}"
  fr: "{sheet}, ligne {row}"
  it: "{sheet}, riga {row}"

"{sheet}, cell {cell}":
  de: "{sheet}, Zelle {cell}"
  fr: "{sheet}, cellule {cell}"
  it: "{sheet}, cella {cell}"

"its merged cells overlap. Unmerge them":
  de: "seine verbundenen Zellen überlappen sich. Die Verbindung aufheben"
  fr: "ses cellules fusionnées se chevauchent. Annulez la fusion"
  it: "le sue celle unite si sovrappongono. Separarle"

"holds more text than the limit of {most} MB. Split the project":
  de: "enthält mehr Text als die Grenze von {most} MB. Das Projekt aufteilen"
  fr: "contient plus de texte que la limite de {most} Mo. Divisez le projet"
  it: "contiene più testo del limite di {most} MB. Dividere il progetto"
