# The web page: floors, drawings and the plate analysis.
web.floor: {en: Floor, de: Geschoss, fr: Étage, it: Piano}
web.all_floors: {en: All floors, de: Alle Geschosse, fr: Tous les étages, it: Tutti i piani}
web.origin.floor: {en: floor, de: Geschoss, fr: étage, it: piano}
web.held_back:
  en: A neighbouring position has an input error.
  de: Eine Nachbarposition hat einen Eingabefehler.
  fr: Une position voisine contient une erreur de saisie.
  it: Una posizione vicina contiene un errore nei dati.
web.floor_held_back:
  en: There is an input error on this floor.
  de: In diesem Geschoss besteht ein Eingabefehler.
  fr: Cet étage contient une erreur de saisie.
  it: Questo piano contiene un errore nei dati.
web.plan.key.wall: {en: Wall, de: Wand, fr: Mur, it: Parete}
web.plan.key.opening: {en: Opening, de: Aussparung, fr: Ouverture, it: Apertura}
web.plan.key.unmodelled: {en: Not modelled, de: Nicht modelliert, fr: Non modélisé, it: Non modellato}
web.plan.key.perimeter: {en: Control perimeter, de: Nachweisschnitt, fr: Section de contrôle, it: Sezione di verifica}

# The plate analysis.
web.being_analysed: {en: The floor is being analysed., de: Das Geschoss wird berechnet., fr: Le calcul de l'étage est en cours., it: Il calcolo del piano è in corso.}
web.analysis.title: {en: Plate analysis, de: Plattenberechnung, fr: Calcul de dalle, it: Calcolo della piastra}
web.analysis.none:
  en: This floor is not analysed. That takes its plan, its loads and the length of its columns. Once the analysis is switched on, the findings say what is lacking.
  de: Dieses Geschoss ist nicht berechnet. Dazu braucht es den Grundriss, die Lasten und die Stützenlänge. Ist die Berechnung eingeschaltet, sagen die Nachweise, was fehlt.
  fr: Cet étage n'est pas calculé. Il faut pour cela son plan, ses charges et la longueur des colonnes. Une fois le calcul activé, les vérifications indiquent ce qui manque.
  it: Questo piano non è calcolato. Servono la pianta, i carichi e la lunghezza dei pilastri. Una volta attivato il calcolo, le verifiche indicano che cosa manca.
web.analysis.start: {en: Go to the settings of the analysis, de: Zu den Angaben der Berechnung, fr: Aller aux données du calcul, it: Vai ai dati del calcolo}
