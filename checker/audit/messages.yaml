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
