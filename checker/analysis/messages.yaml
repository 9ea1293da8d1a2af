"the column at {place} stands outside the slab of the floor {floor}, or in an opening. Check its coordinates and the outline":
  de: "die Stütze bei {place} steht ausserhalb der Decke des Geschosses {floor} oder in einer Aussparung. Koordinaten und Umriss prüfen"
  fr: "la colonne en {place} se trouve hors de la dalle de l'étage {floor}, ou dans une ouverture. Contrôler ses coordonnées et le contour"
  it: "il pilastro in {place} si trova fuori dalla soletta del piano {floor}, o in un'apertura. Controllare le coordinate e il contorno"
"the wall {name} at {place} does not touch the slab of the floor {floor}. Check its axis, or remove it":
  de: "die Wand {name} bei {place} berührt die Decke des Geschosses {floor} nicht. Ihre Achse prüfen oder die Wand entfernen"
  fr: "le mur {name} en {place} ne touche pas la dalle de l'étage {floor}. Contrôler son axe, ou le supprimer"
  it: "la parete {name} in {place} non tocca la soletta del piano {floor}. Controllarne l'asse, o eliminarla"
"load number {number} of the floor {floor} lies outside the slab or in an opening, at {place}. Check its coordinates":
  de: "die Last Nummer {number} des Geschosses {floor} liegt bei {place} ausserhalb der Decke oder in einer Aussparung. Ihre Koordinaten prüfen"
  fr: "la charge numéro {number} de l'étage {floor} se trouve hors de la dalle ou dans une ouverture, en {place}. Contrôler ses coordonnées"
  it: "il carico numero {number} del piano {floor} si trova fuori dalla soletta o in un'apertura, in {place}. Controllarne le coordinate"
"the floor {floor} is too large to analyse: {area} m² with {supports} supports need about {needed} elements, and the limit is {most}. Check the unit of the plan, or divide the floor at its joints":
  de: "das Geschoss {floor} ist zu gross für die Berechnung: {area} m² mit {supports} Auflagern brauchen etwa {needed} Elemente, die Grenze liegt bei {most}. Die Einheit des Grundrisses prüfen oder das Geschoss an seinen Fugen teilen"
  fr: "l'étage {floor} est trop grand pour le calcul : {area} m² avec {supports} appuis demandent environ {needed} éléments, et la limite est de {most}. Contrôler l'unité du plan, ou diviser l'étage à ses joints"
  it: "il piano {floor} è troppo grande per il calcolo: {area} m² con {supports} appoggi richiedono circa {needed} elementi, e il limite è {most}. Controllare l'unità della pianta, o dividere il piano ai giunti"
"the slab of the floor {floor} cannot stand at {place}: it has no support there, or only pinned columns in a line. Add its columns and walls, or remove that piece":
  de: "die Decke des Geschosses {floor} ist bei {place} nicht standfest: Sie hat dort kein Auflager oder nur Pendelstützen in einer Linie. Stützen und Wände ergänzen oder dieses Teil entfernen"
  fr: "la dalle de l'étage {floor} n'est pas stable en {place} : elle n'y a aucun appui, ou seulement des colonnes articulées alignées. Ajouter ses colonnes et ses murs, ou supprimer ce morceau"
  it: "la soletta del piano {floor} non è stabile in {place}: lì non ha appoggi, o solo pilastri incernierati allineati. Aggiungere pilastri e pareti, o eliminare quella parte"
"there is not enough memory to analyse the floor {floor}. Divide it at its joints":
  de: "der Arbeitsspeicher reicht nicht, um das Geschoss {floor} zu berechnen. Es an seinen Fugen teilen"
  fr: "la mémoire ne suffit pas pour calculer l'étage {floor}. Le diviser à ses joints"
  it: "la memoria non basta per calcolare il piano {floor}. Dividerlo ai giunti"
