"is not intact, so its objections cannot be taken over. Name the file as it was written":
  de: "ist nicht unversehrt; die Beanstandungen können daher nicht übernommen werden. Die unveränderte Datei angeben"
  fr: "n'est pas intact ; ses objections ne peuvent donc pas être reprises. Indiquez le fichier d'origine"
  it: "non è integro; le sue obiezioni non possono quindi essere riprese. Indicare il file originale"

"has neither this project's name nor any of its positions. Name the last revision of this project":
  de: "hat weder den Namen dieses Projekts noch eine seiner Positionen. Die letzte Revision dieses Projekts angeben"
  fr: "n'a ni le nom de ce projet ni aucune de ses positions. Indiquez la dernière révision de ce projet"
  it: "non ha né il nome di questo progetto né alcuna delle sue posizioni. Indicare l'ultima revisione di questo progetto"

"is too damaged to be compared ({place}). Get an intact copy":
  de: "ist für einen Vergleich zu stark beschädigt ({place}). Eine unversehrte Kopie beschaffen"
  fr: "est trop endommagé pour être comparé ({place}). Procurez-vous une copie intacte"
  it: "è troppo danneggiato per un confronto ({place}). Procurarsi una copia integra"

"is too damaged to be compared. Get an intact copy":
  de: "ist für einen Vergleich zu stark beschädigt. Eine unversehrte Kopie beschaffen"
  fr: "est trop endommagé pour être comparé. Procurez-vous une copie intacte"
  it: "è troppo danneggiato per un confronto. Procurarsi una copia integra"

"The previous revision may be that of another project ({title}). Its objections are continued here.":
  de: "Die vorherige Revision gehört möglicherweise zu einem anderen Projekt ({title}). Ihre Beanstandungen werden hier weitergeführt."
  fr: "La révision précédente appartient peut-être à un autre projet ({title}). Ses objections sont reprises ici."
  it: "La revisione precedente potrebbe appartenere a un altro progetto ({title}). Le sue obiezioni sono riprese qui."
