"is not intact, so its objections cannot be taken over. Name the file as it was written":
  de: "ist nicht unversehrt; die Beanstandungen können daher nicht übernommen werden. Die unveränderte Datei angeben"
  fr: "n'est pas intact ; ses objections ne peuvent donc pas être reprises. Indiquez le fichier d'origine"
  it: "non è integro; le sue obiezioni non possono quindi essere riprese. Indicare il file originale"

"has neither this project's name nor any of its positions. Name the last revision of this project":
  de: "hat weder den Namen dieses Projekts noch eine seiner Positionen. Die letzte Revision dieses Projekts angeben"
  fr: "n'a ni le nom de ce projet ni aucune de ses positions. Indiquez la dernière révision de ce projet"
  it: "non ha né il nome di questo progetto né alcuna delle sue posizioni. Indicare l'ultima revisione di questo progetto"

"is a protected PDF. Name the file as stanzcheck wrote it, or save its attachment and name that":
  de: "ist ein geschütztes PDF. Die von stanzcheck geschriebene Datei angeben, oder den Anhang speichern und diesen angeben"
  fr: "est un PDF protégé. Indiquez le fichier écrit par stanzcheck, ou enregistrez sa pièce jointe et indiquez celle-ci"
  it: "è un PDF protetto. Indicare il file scritto da stanzcheck, oppure salvarne l'allegato e indicare quello"

"is a damaged PDF, whose attachment cannot be read. Get an intact copy":
  de: "ist ein beschädigtes PDF, dessen Anhang nicht lesbar ist. Eine unversehrte Kopie beschaffen"
  fr: "est un PDF endommagé, dont la pièce jointe est illisible. Procurez-vous une copie intacte"
  it: "è un PDF danneggiato, il cui allegato è illeggibile. Procurarsi una copia integra"

"is a PDF with several records attached. Save the one that you mean with a PDF viewer, and name that":
  de: "ist ein PDF mit mehreren angehängten Protokollen. Das gemeinte mit einem PDF-Programm speichern und angeben"
  fr: "est un PDF auquel plusieurs protocoles sont joints. Enregistrez le bon avec un lecteur PDF, et indiquez-le"
  it: "è un PDF con più protocolli allegati. Salvare quello voluto con un lettore PDF e indicarlo"

"is a PDF without a record as its attachment. Name the file as stanzcheck wrote it: printing or scanning loses the attachment":
  de: "ist ein PDF ohne Protokoll im Anhang. Die von stanzcheck geschriebene Datei angeben: Beim Drucken oder Scannen geht der Anhang verloren"
  fr: "est un PDF sans protocole en pièce jointe. Indiquez le fichier écrit par stanzcheck : l'impression ou la numérisation perd la pièce jointe"
  it: "è un PDF senza protocollo allegato. Indicare il file scritto da stanzcheck: con la stampa o la scansione l'allegato va perso"

"is too damaged to be compared ({place}). Get an intact copy":
  de: "ist für einen Vergleich zu stark beschädigt ({place}). Eine unversehrte Kopie beschaffen"
  fr: "est trop endommagé pour être comparé ({place}). Procurez-vous une copie intacte"
  it: "è troppo danneggiato per un confronto ({place}). Procurarsi una copia integra"

"is too damaged to be compared. Get an intact copy":
  de: "ist für einen Vergleich zu stark beschädigt. Eine unversehrte Kopie beschaffen"
  fr: "est trop endommagé pour être comparé. Procurez-vous une copie intacte"
  it: "è troppo danneggiato per un confronto. Procurarsi una copia integra"
