"cannot hold the objections. End the name with one of: .{endings}":
  de: "kann die Beanstandungen nicht aufnehmen. Eine dieser Endungen wählen: .{endings}"
  fr: "ne peut pas recevoir les objections. Terminez le nom par : .{endings}"
  it: "non può contenere le obiezioni. Terminare il nome con: .{endings}"

"the letterhead {file} cannot be read: {reason}. Close it in Word":
  de: "die Briefvorlage {file} kann nicht gelesen werden: {reason}. Die Datei in Word schliessen"
  fr: "le papier à en-tête {file} ne peut pas être lu : {reason}. Fermez-le dans Word"
  it: "la carta intestata {file} non può essere letta: {reason}. Chiuderla in Word"

"the letterhead {file} is damaged or no Word file. Save it anew as .docx or .dotx":
  de: "die Briefvorlage {file} ist beschädigt oder keine Word-Datei. Sie neu als .docx oder .dotx speichern"
  fr: "le papier à en-tête {file} est endommagé ou n'est pas un fichier Word. Enregistrez-le à nouveau en .docx ou .dotx"
  it: "la carta intestata {file} è danneggiata o non è un file Word. Salvarla di nuovo come .docx o .dotx"

"the logo {logo} cannot be used. Save it anew as PNG, in RGB":
  de: "das Logo {logo} ist nicht verwendbar. Es neu als PNG in RGB speichern"
  fr: "le logo {logo} est inutilisable. Enregistrez-le à nouveau en PNG, en RVB"
  it: "il logo {logo} non è utilizzabile. Salvarlo di nuovo come PNG, in RGB"

"a PDF needs the package typst. Run `pip install typst`, or write .docx":
  de: "ein PDF braucht das Paket typst. `pip install typst` ausführen oder .docx schreiben"
  fr: "un PDF nécessite le paquet typst. Exécutez `pip install typst`, ou écrivez un .docx"
  it: "un PDF richiede il pacchetto typst. Eseguire `pip install typst`, oppure scrivere un .docx"
