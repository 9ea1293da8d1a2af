"The floor {names} has no plan. Its positions are checked as they are typed in.":
  de: "Das Geschoss {names} hat keinen Grundriss. Seine Positionen werden so geprüft, wie sie eingegeben sind."
  fr: "L'étage {names} n'a pas de plan. Ses positions sont vérifiées telles qu'elles sont saisies."
  it: "Il piano {names} non ha una pianta. Le sue posizioni sono verificate così come sono inserite."
"must list at least {least} different points. Write each as [7.2 m, 0 m]":
  de: "muss mindestens {least} verschiedene Punkte enthalten. Jeden als [7.2 m, 0 m] schreiben"
  fr: "doit contenir au moins {least} points distincts. Écrire chacun comme [7.2 m, 0 m]"
  it: "deve contenere almeno {least} punti distinti. Scrivere ciascuno come [7.2 m, 0 m]"
"crosses itself at x = {x:.3f} m, y = {y:.3f} m. List its corners in order round it":
  de: "kreuzt sich bei x = {x:.3f} m, y = {y:.3f} m. Die Eckpunkte der Reihe nach aufführen"
  fr: "se recoupe en x = {x:.3f} m, y = {y:.3f} m. Énumérer les sommets dans l'ordre du contour"
  it: "si interseca in x = {x:.3f} m, y = {y:.3f} m. Elencare i vertici nell'ordine del contorno"
"has the wrong fields. Give it as {forms}":
  de: "hat die falschen Felder. Angeben als {forms}"
  fr: "n'a pas les bons champs. Le donner sous la forme {forms}"
  it: "ha campi errati. Indicarlo come {forms}"
"It may also have: {names}":
  de: "Zusätzlich möglich: {names}"
  fr: "Sont aussi admis : {names}"
  it: "Sono ammessi anche: {names}"
"must be a short name on one line":
  de: "muss ein kurzer Name auf einer Zeile sein"
  fr: "doit être un nom court, sur une ligne"
  it: "deve essere un nome breve, su una riga"
"{kind} is not known. Use one of: {kinds}":
  de: "{kind} ist nicht bekannt. Möglich sind: {kinds}"
  fr: "{kind} est inconnu. Valeurs possibles : {kinds}"
  it: "{kind} non è noto. Usare uno tra: {kinds}"
"must state g_k, q_k or both, and each once":
  de: "muss g_k, q_k oder beide nennen, jedes einmal"
  fr: "doit indiquer g_k, q_k ou les deux, chacun une fois"
  it: "deve indicare g_k, q_k o entrambi, ciascuno una volta"
"is {extent:g} m across. Check the unit of its points":
  de: "misst {extent:g} m. Die Einheit der Punkte kontrollieren"
  fr: "mesure {extent:g} m. Contrôler l'unité de ses points"
  it: "misura {extent:g} m. Controllare l'unità dei suoi punti"
"must be a list. Start each item with '- '":
  de: "muss eine Liste sein. Jeden Eintrag mit '- ' beginnen"
  fr: "doit être une liste. Commencer chaque élément par '- '"
  it: "deve essere un elenco. Iniziare ogni elemento con '- '"
"has {count} items. Give at most {most}, or split the floor":
  de: "hat {count} Einträge. Höchstens {most} angeben oder das Geschoss aufteilen"
  fr: "compte {count} éléments. En donner au plus {most}, ou scinder l'étage"
  it: "ha {count} elementi. Indicarne al massimo {most}, o suddividere il piano"
"the plan has {count} points. Give at most {most}, or split the floor":
  de: "der Grundriss hat {count} Punkte. Höchstens {most} angeben oder das Geschoss aufteilen"
  fr: "le plan compte {count} points. En donner au plus {most}, ou scinder l'étage"
  it: "la pianta ha {count} punti. Indicarne al massimo {most}, o suddividere il piano"
"{id} is used twice on this floor. Rename one":
  de: "{id} kommt in diesem Geschoss zweimal vor. Eines umbenennen"
  fr: "{id} figure deux fois à cet étage. En renommer un"
  it: "{id} compare due volte in questo piano. Rinominarne uno"
"lies outside the slab. Give it in the coordinates of the plan":
  de: "liegt ausserhalb der Platte. In den Koordinaten des Grundrisses angeben"
  fr: "se trouve hors de la dalle. Le donner dans les coordonnées du plan"
  it: "si trova fuori dalla soletta. Indicarlo nelle coordinate della pianta"
"Facts belong under the floor's 'defaults'":
  de: "Angaben gehören unter 'defaults' des Geschosses"
  fr: "Les données vont sous 'defaults' de l'étage"
  it: "I dati vanno sotto 'defaults' del piano"
"is not a part of a floor. {cure}":
  de: "ist kein Teil eines Geschosses. {cure}"
  fr: "ne fait pas partie d'un étage. {cure}"
  it: "non fa parte di un piano. {cure}"
"the drawing was not read. Check the project from its file, with the drawing beside it":
  de: "die Zeichnung wurde nicht gelesen. Das Projekt aus seiner Datei prüfen, mit der Zeichnung daneben"
  fr: "le dessin n'a pas été lu. Vérifier le projet depuis son fichier, le dessin à côté"
  it: "il disegno non è stato letto. Verificare il progetto dal suo file, con il disegno accanto"
"needs the slab's 'outline'. List its corners":
  de: "braucht den Umriss der Platte, 'outline'. Seine Eckpunkte aufführen"
  fr: "exige le contour de la dalle, 'outline'. Énumérer ses sommets"
  it: "richiede il contorno della soletta, 'outline'. Elencarne i vertici"
