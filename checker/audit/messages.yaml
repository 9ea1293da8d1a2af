"SOURCE_DATE_EPOCH is not a time. Set it to seconds since 1970":
  de: "SOURCE_DATE_EPOCH ist keine Zeit. Sekunden seit 1970 angeben"
  fr: "SOURCE_DATE_EPOCH n'est pas un instant. Indiquez les secondes depuis 1970"
  it: "SOURCE_DATE_EPOCH non è un istante. Indicare i secondi dal 1970"

"Name a .json or .pdf that `stanzcheck check --report` wrote":
  de: "Eine .json- oder .pdf-Datei angeben, die `stanzcheck check --report` geschrieben hat"
  fr: "Indiquez un fichier .json ou .pdf écrit par `stanzcheck check --report`"
  it: "Indicare un file .json o .pdf scritto da `stanzcheck check --report`"

"is not a record. {cure}":
  de: "ist kein Protokoll. {cure}"
  fr: "n'est pas un protocole. {cure}"
  it: "non è un protocollo. {cure}"

"is not a record, as it states no format. {cure}":
  de: "ist kein Protokoll, da es kein Format nennt. {cure}"
  fr: "n'est pas un protocole, car il n'indique aucun format. {cure}"
  it: "non è un protocollo, poiché non indica alcun formato. {cure}"

"is a record of the newer format {number}. This release reads up to format {known}. Update stanzcheck":
  de: "ist ein Protokoll im neueren Format {number}. Diese Version liest bis Format {known}. stanzcheck aktualisieren"
  fr: "est un protocole au format {number}, plus récent. Cette version lit jusqu'au format {known}. Mettez stanzcheck à jour"
  it: "è un protocollo nel formato {number}, più recente. Questa versione legge fino al formato {known}. Aggiornare stanzcheck"

"is not a record, or is cut off or garbled: it is not JSON. {cure}":
  de: "ist kein Protokoll, oder es ist abgeschnitten oder beschädigt: Es ist kein JSON. {cure}"
  fr: "n'est pas un protocole, ou il est tronqué ou abîmé : ce n'est pas du JSON. {cure}"
  it: "non è un protocollo, oppure è troncato o danneggiato: non è JSON. {cure}"

"cannot be read: {reason}. Check the name":
  de: "kann nicht gelesen werden: {reason}. Den Namen prüfen"
  fr: "ne peut pas être lu : {reason}. Vérifiez le nom"
  it: "non può essere letto: {reason}. Controllare il nome"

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
