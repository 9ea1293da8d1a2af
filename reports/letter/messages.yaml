"cannot hold the objections. End the name with one of: .{endings}":
  de: "kann die Beanstandungen nicht aufnehmen. Eine dieser Endungen wählen: .{endings}"
  fr: "ne peut pas recevoir les objections. Terminez le nom par : .{endings}"
  it: "non può contenere le obiezioni. Terminare il nome con: .{endings}"

"the letterhead {file} cannot be read: {reason}. Close it in Word":
  de: "die Briefvorlage {file} kann nicht gelesen werden: {reason}. Sie in Word schliessen"
  fr: "le papier à en-tête {file} ne peut pas être lu : {reason}. Fermez-le dans Word"
  it: "la carta intestata {file} non può essere letta: {reason}. Chiuderla in Word"

"the letterhead {file} is damaged or no Word file. Save it anew as .docx or .dotx":
  de: "die Briefvorlage {file} ist beschädigt oder keine Word-Datei. Sie neu als .docx oder .dotx speichern"
  fr: "le papier à en-tête {file} est endommagé ou n'est pas un fichier Word. Enregistrez-le à nouveau en .docx ou .dotx"
  it: "la carta intestata {file} è danneggiata o non è un file Word. Salvarla di nuovo come .docx o .dotx"

"the logo {logo} cannot be used in Word. Save it anew as PNG":
  de: "das Logo {logo} ist in Word nicht verwendbar. Es neu als PNG speichern"
  fr: "le logo {logo} est inutilisable dans Word. Enregistrez-le à nouveau en PNG"
  it: "il logo {logo} non è utilizzabile in Word. Salvarlo di nuovo come PNG"
