"no slab lies at {place}. Choose one: {points}":
  de: "bei {place} liegt keine Platte. Zur Wahl stehen: {points}"
  fr: "aucune dalle ne se trouve en {place}. Choisir : {points}"
  it: "in {place} non c'è alcuna soletta. Scegliere: {points}"
"these other slabs or plans are not checked: {places}":
  de: "diese weiteren Platten oder Grundrisse werden nicht geprüft: {places}"
  fr: "ces autres dalles ou plans ne sont pas vérifiés : {places}"
  it: "queste altre solette o piante non sono verificate: {places}"
"not even the extent of these elements can be read, so every position is open. Export them as plain lines or bodies, or remove them: {names}":
  de: "von diesen Elementen ist nicht einmal die Ausdehnung lesbar, daher sind alle Positionen offen. Als einfache Linien oder Körper exportieren, oder entfernen: {names}"
  fr: "même l'étendue de ces éléments est illisible ; toutes les positions restent donc ouvertes. Les exporter en lignes ou volumes simples, ou les supprimer : {names}"
  it: "di questi elementi non si legge nemmeno l'estensione, quindi tutte le posizioni restano aperte. Esportarli come semplici linee o volumi, o toglierli: {names}"
"what lies beside the slab or within an opening is left out: {places}":
  de: "was neben der Platte oder in einer Aussparung liegt, wird weggelassen: {places}"
  fr: "ce qui se trouve à côté de la dalle ou dans une ouverture est ignoré : {places}"
  it: "ciò che sta accanto alla soletta o in un'apertura è tralasciato: {places}"
"shows several plans with the same labels. Add a point of the one that is meant to the drawing: {points}":
  de: "zeigt mehrere Grundrisse mit denselben Beschriftungen. Unter 'drawing' einen Punkt des gemeinten ergänzen: {points}"
  fr: "montre plusieurs plans avec les mêmes étiquettes. Ajouter sous 'drawing' un point du plan voulu : {points}"
  it: "mostra più piante con le stesse etichette. Aggiungere sotto 'drawing' un punto di quella voluta: {points}"
"not understood, so positions nearby are open. Close or explode these elements, or move them to another layer: {places}":
  de: "nicht verstanden, daher sind Positionen in der Nähe offen. Diese Elemente schliessen, auflösen oder auf einen anderen Layer legen: {places}"
  fr: "non compris ; les positions voisines restent donc ouvertes. Fermer ou décomposer ces éléments, ou les déplacer sur un autre calque : {places}"
  it: "non compreso, quindi le posizioni vicine restano aperte. Chiudere o esplodere questi elementi, o spostarli su un altro layer: {places}"
"beams, drop panels and steps are not modelled, so positions nearby are open: {places}":
  de: "Unterzüge, Stützenkopfverstärkungen und Absätze werden nicht modelliert, daher sind Positionen in der Nähe offen: {places}"
  fr: "les sommiers, surépaisseurs et décrochements ne sont pas modélisés ; les positions voisines restent donc ouvertes : {places}"
  it: "travi, capitelli e salti di quota non sono modellati, quindi le posizioni vicine restano aperte: {places}"
"these labels stand nearer to another column or a wall than to the column that they were given to. Check them: {places}":
  de: "diese Beschriftungen stehen näher bei einer anderen Stütze oder einer Wand als bei der Stütze, der sie zugeordnet wurden. Bitte prüfen: {places}"
  fr: "ces étiquettes sont plus proches d'une autre colonne ou d'un mur que de la colonne à laquelle elles ont été attribuées. À vérifier : {places}"
  it: "queste etichette sono più vicine a un altro pilastro o a una parete che al pilastro a cui sono state assegnate. Da controllare: {places}"
"these columns have a second label, and are named by the first. Check them: {places}":
  de: "diese Stützen haben eine zweite Beschriftung und heissen nach der ersten. Bitte prüfen: {places}"
  fr: "ces colonnes ont une seconde étiquette et portent le nom de la première. À vérifier : {places}"
  it: "questi pilastri hanno una seconda etichetta e prendono il nome dalla prima. Da controllare: {places}"
"these columns have no label within {reach} m, and are named by their places: {places}":
  de: "diese Stützen haben keine Beschriftung innerhalb von {reach} m und heissen nach ihrer Lage: {places}"
  fr: "ces colonnes n'ont pas d'étiquette à moins de {reach} m et sont nommées d'après leur emplacement : {places}"
  it: "questi pilastri non hanno un'etichetta entro {reach} m e prendono il nome dalla loro posizione: {places}"
"these columns share a label, so their places are added to their ids: {places}":
  de: "diese Stützen haben dieselbe Beschriftung, daher wird ihre id um die Lage ergänzt: {places}"
  fr: "ces colonnes ont la même étiquette ; leur emplacement est donc ajouté à leur identifiant : {places}"
  it: "questi pilastri hanno la stessa etichetta, quindi al loro identificativo si aggiunge la posizione: {places}"
"these labels are far from every column and wall, and name nothing. Check whether a support is missing: {places}":
  de: "diese Beschriftungen stehen fern von allen Stützen und Wänden und benennen nichts. Prüfen, ob ein Auflager fehlt: {places}"
  fr: "ces étiquettes sont loin de toute colonne et de tout mur, et ne nomment rien. Vérifier s'il manque un appui : {places}"
  it: "queste etichette sono lontane da ogni pilastro e parete e non nominano nulla. Controllare se manca un appoggio: {places}"
"the slab ends at these walls' faces, and is taken to rest on them: {places}":
  de: "die Platte endet an diesen Wänden und gilt als auf ihnen gelagert: {places}"
  fr: "la dalle s'arrête au nu de ces murs et est admise appuyée sur eux : {places}"
  it: "la soletta termina al filo di queste pareti ed è considerata appoggiata su di esse: {places}"
"these supports stand in an opening or just beside the slab, or have no usable section. They are not checked, so the floor is open: {places}":
  de: "diese Auflager stehen in einer Aussparung oder knapp neben der Platte, oder haben keinen brauchbaren Querschnitt. Sie werden nicht geprüft, daher ist das Geschoss offen: {places}"
  fr: "ces appuis se trouvent dans une ouverture ou juste à côté de la dalle, ou n'ont pas de section utilisable. Ils ne sont pas vérifiés ; l'étage reste donc ouvert : {places}"
  it: "questi appoggi stanno in un'apertura o appena fuori dalla soletta, o non hanno una sezione utilizzabile. Non sono verificati, quindi il piano resta aperto: {places}"
"these pieces of the slab rest on nothing, and are left out: {places}":
  de: "diese Teile der Platte liegen nirgends auf und werden weggelassen: {places}"
  fr: "ces parties de la dalle ne reposent sur rien et sont ignorées : {places}"
  it: "queste parti della soletta non poggiano su nulla e sono tralasciate: {places}"
"the openings leave nothing of the slab. Check what is read as openings":
  de: "die Aussparungen lassen nichts von der Platte übrig. Prüfen, was als Aussparung gelesen wird"
  fr: "les ouvertures ne laissent rien de la dalle. Vérifier ce qui est lu comme ouverture"
  it: "le aperture non lasciano nulla della soletta. Controllare che cosa è letto come apertura"
"these may be openings or ducts. A position is open if it would not pass with them. If they are none, list them under 'ignore': {places}":
  de: "dies können Aussparungen oder Leitungen sein. Eine Position ist offen, wenn sie damit nicht erfüllt wäre. Sind es keine, sie unter 'ignore' aufführen: {places}"
  fr: "il peut s'agir d'ouvertures ou de conduites. Une position reste ouverte si elle ne serait pas vérifiée avec elles. Sinon, les citer sous 'ignore' : {places}"
  it: "potrebbero essere aperture o condotte. Una posizione resta aperta se con esse non sarebbe verificata. Se non lo sono, elencarle sotto 'ignore': {places}"
"a joint runs round these columns. How they carry the slab is not known, so they are open: {places}":
  de: "um diese Stützen läuft eine Fuge. Wie sie die Platte tragen, ist unbekannt, daher sind sie offen: {places}"
  fr: "un joint entoure ces colonnes. On ignore comment elles portent la dalle ; elles restent donc ouvertes : {places}"
  it: "un giunto corre attorno a questi pilastri. Non si sa come portino la soletta, quindi restano aperti: {places}"
