"the slab's outline does not close: its lines end at {places}. Join them; only gaps up to {gap} mm are closed":
  de: "der Plattenrand ist nicht geschlossen: Seine Linien enden bei {places}. Die Enden verbinden; nur Lücken bis {gap} mm werden geschlossen"
  fr: "le contour de la dalle n'est pas fermé : ses lignes s'arrêtent en {places}. Les relier ; seuls les écarts jusqu'à {gap} mm sont fermés"
  it: "il contorno della soletta non è chiuso: le sue linee finiscono in {places}. Unirle; si chiudono solo interruzioni fino a {gap} mm"
"the slab's layer holds no lines.":
  de: "der Layer der Platte enthält keine Linien."
  fr: "le calque de la dalle ne contient aucune ligne."
  it: "il layer della soletta non contiene linee."
"states the unit {own}, but is read in {unit}":
  de: "nennt die Einheit {own}, wird aber in {unit} gelesen"
  fr: "indique l'unité {own}, mais est lu en {unit}"
  it: "indica l'unità {own}, ma è letto in {unit}"
"closed outlines":
  de: "geschlossene Umrisse"
  fr: "contours fermés"
  it: "contorni chiusi"
"lines":
  de: "Linien"
  fr: "lignes"
  it: "linee"
"fills":
  de: "Füllungen"
  fr: "remplissages"
  it: "campiture"
"texts":
  de: "Texte"
  fr: "textes"
  it: "testi"
"other elements":
  de: "andere Elemente"
  fr: "autres éléments"
  it: "altri elementi"
"{message} The layers are: {layers}":
  de: "{message} Die Layer sind: {layers}"
  fr: "{message} Les calques sont : {layers}"
  it: "{message} I layer sono: {layers}"
"has nothing in its model space. Export the plan from there, not from a layout":
  de: "enthält nichts im Modellbereich. Den Grundriss von dort exportieren, nicht aus einem Layout"
  fr: "ne contient rien dans l'espace objet. Exporter le plan depuis celui-ci, non depuis une présentation"
  it: "non contiene nulla nello spazio modello. Esportare la pianta da lì, non da un layout"
"name the drawing's layers, as slab, openings, columns, walls and labels.":
  de: "die Layer der Zeichnung unter slab, openings, columns, walls und labels nennen."
  fr: "indiquer les calques du dessin sous slab, openings, columns, walls et labels."
  it: "indicare i layer del disegno sotto slab, openings, columns, walls e labels."
"these external references or blocks are not in the file, and were not read: {names}":
  de: "diese externen Referenzen oder Blöcke fehlen in der Datei und wurden nicht gelesen: {names}"
  fr: "ces références externes ou blocs manquent dans le fichier et n'ont pas été lus : {names}"
  it: "questi riferimenti esterni o blocchi mancano nel file e non sono stati letti: {names}"
"these layers are empty: {names}":
  de: "diese Layer sind leer: {names}"
  fr: "ces calques sont vides : {names}"
  it: "questi layer sono vuoti: {names}"
"these layers are frozen or off, and were read all the same: {names}":
  de: "diese Layer sind gefroren oder ausgeschaltet und wurden trotzdem gelesen: {names}"
  fr: "ces calques sont gelés ou désactivés, et ont tout de même été lus : {names}"
  it: "questi layer sono congelati o spenti, e sono stati letti comunque: {names}"
"these layers sound like openings, beams or supports, but are not named. Name them, or list them under 'ignore': {names}":
  de: "diese Layer klingen nach Aussparungen, Unterzügen oder Auflagern, sind aber nicht genannt. Sie nennen oder unter 'ignore' aufführen: {names}"
  fr: "ces calques évoquent des ouvertures, des sommiers ou des appuis, mais ne sont pas indiqués. Les indiquer, ou les citer sous 'ignore' : {names}"
  it: "questi layer fanno pensare ad aperture, travi o appoggi, ma non sono indicati. Indicarli, o elencarli sotto 'ignore': {names}"
"a part of the named layers lies in the external reference {name}, which is not in this file. Bind it, and export again":
  de: "ein Teil der genannten Layer liegt in der externen Referenz {name}, die in dieser Datei fehlt. Die Referenz binden und erneut exportieren"
  fr: "une partie des calques indiqués se trouve dans la référence externe {name}, absente de ce fichier. La lier et exporter à nouveau"
  it: "una parte dei layer indicati si trova nel riferimento esterno {name}, che manca in questo file. Unirlo ed esportare di nuovo"
"no layer is named for openings, so only holes on the slab's layer count":
  de: "für Aussparungen ist kein Layer genannt, daher zählen nur Löcher auf dem Layer der Platte"
  fr: "aucun calque n'est indiqué pour les ouvertures ; seuls comptent donc les trous du calque de la dalle"
  it: "nessun layer è indicato per le aperture, quindi contano solo i fori sul layer della soletta"
"the layer {name} is named for {roles}, which cannot be told apart. Put them on separate layers":
  de: "der Layer {name} ist für {roles} genannt, die sich nicht unterscheiden lassen. Auf getrennte Layer legen"
  fr: "le calque {name} est indiqué pour {roles}, qui ne peuvent pas être distingués. Les mettre sur des calques séparés"
  it: "il layer {name} è indicato per {roles}, che non si possono distinguere. Metterli su layer separati"
"has no layer {name}. {cure}":
  de: "hat keinen Layer {name}. {cure}"
  fr: "n'a pas de calque {name}. {cure}"
  it: "non ha un layer {name}. {cure}"
"does not state its unit. Add the one that gives the slab its true length: {choices}":
  de: "nennt keine Einheit. Diejenige ergänzen, die der Platte ihre wahre Länge gibt: {choices}"
  fr: "n'indique pas son unité. Ajouter celle qui donne à la dalle sa vraie longueur : {choices}"
  it: "non indica la sua unità. Aggiungere quella che dà alla soletta la sua vera lunghezza: {choices}"
"the unit {unit} is implausible: the slab at {place} would be {length} m long, and a column {column}. Check the layers, or add the unit that gives the true length: {choices}":
  de: "die Einheit {unit} ist nicht plausibel: Die Platte bei {place} wäre {length} m lang, eine Stütze {column}. Die Layer prüfen oder die Einheit ergänzen, die die wahre Länge ergibt: {choices}"
  fr: "l'unité {unit} n'est pas plausible : la dalle en {place} mesurerait {length} m, une colonne {column}. Vérifier les calques, ou ajouter l'unité qui donne la vraie longueur : {choices}"
  it: "l'unità {unit} non è plausibile: la soletta in {place} sarebbe lunga {length} m, un pilastro {column}. Controllare i layer, o aggiungere l'unità che dà la vera lunghezza: {choices}"
"the block {name} holds itself, or lies more than {limit} blocks deep. Explode it":
  de: "der Block {name} enthält sich selbst oder ist mehr als {limit} Blöcke tief verschachtelt. Den Block auflösen"
  fr: "le bloc {name} se contient lui-même ou est imbriqué sur plus de {limit} niveaux. Le décomposer"
  it: "il blocco {name} contiene sé stesso o è annidato per più di {limit} livelli. Esploderlo"
"these outlines on the slab's layer are read as holes: {places}":
  de: "diese Umrisse auf dem Layer der Platte werden als Aussparungen gelesen: {places}"
  fr: "ces contours sur le calque de la dalle sont lus comme des ouvertures : {places}"
  it: "questi contorni sul layer della soletta sono letti come aperture: {places}"
"nothing is taken from these layers: {names}":
  de: "aus diesen Layern wird nichts übernommen: {names}"
  fr: "rien n'est repris de ces calques : {names}"
  it: "da questi layer non è ripreso nulla: {names}"
"by their names, these layers hold what stands on the slab, and no supports: {names}":
  de: "diese Layer enthalten dem Namen nach, was auf der Platte steht, und keine Auflager: {names}"
  fr: "d'après leur nom, ces calques contiennent ce qui repose sur la dalle, et non des appuis : {names}"
  it: "stando al nome, questi layer contengono ciò che poggia sulla soletta, e non appoggi: {names}"
"nothing stands below these parts of them, so the floor is open. Give their loads, and list the layers under 'ignore': {places}":
  de: "unter diesen Teilen davon steht nichts, daher ist das Geschoss offen. Ihre Lasten angeben und die Layer unter 'ignore' aufführen: {places}"
  fr: "rien ne se trouve sous ces parties ; l'étage reste donc ouvert. Indiquer leurs charges et citer les calques sous 'ignore' : {places}"
  it: "sotto queste loro parti non c'è nulla, quindi il piano resta aperto. Indicarne i carichi ed elencare i layer sotto 'ignore': {places}"
"these layers hold too much to be searched for openings, so every position is open. If they have none, list them under 'ignore': {names}":
  de: "diese Layer enthalten zu viel, um nach Aussparungen durchsucht zu werden, daher sind alle Positionen offen. Haben sie keine, sie unter 'ignore' aufführen: {names}"
  fr: "ces calques sont trop chargés pour y chercher des ouvertures ; toutes les positions restent donc ouvertes. S'ils n'en ont pas, les citer sous 'ignore' : {names}"
  it: "questi layer contengono troppo per cercarvi aperture, quindi tutte le posizioni restano aperte. Se non ne hanno, elencarli sotto 'ignore': {names}"
