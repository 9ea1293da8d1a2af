"their material, name or LoadBearing says that they do not bear":
  de: "ihr Material, Name oder LoadBearing sagt, dass sie nicht tragen"
  fr: "leur matériau, leur nom ou LoadBearing indique qu'ils ne sont pas porteurs"
  it: "il materiale, il nome o LoadBearing indica che non sono portanti"
"they only stand on the slab. Their weight belongs in the floor's loads":
  de: "sie nur auf der Platte stehen. Ihr Gewicht gehört in die Lasten des Geschosses"
  fr: "ils sont seulement posés sur la dalle. Leur poids fait partie des charges de l'étage"
  it: "poggiano soltanto sulla soletta. Il loro peso va nei carichi del piano"
"they spread over most of the slab, as terrain does":
  de: "sie sich wie ein Gelände über den grössten Teil der Platte erstrecken"
  fr: "ils s'étendent sur la majeure partie de la dalle, comme un terrain"
  it: "si estendono su gran parte della soletta, come un terreno"
"they are small parts that are cast in":
  de: "sie kleine Einbauteile sind"
  fr: "ce sont de petites pièces incorporées"
  it: "sono piccoli inserti annegati nel getto"
"they only touch the slab":
  de: "sie die Platte nur berühren"
  fr: "ils ne font que toucher la dalle"
  it: "toccano soltanto la soletta"
"they are named under 'ignore'":
  de: "sie unter 'ignore' genannt sind"
  fr: "ils figurent sous 'ignore'"
  it: "sono indicati sotto 'ignore'"
"left out, as {reason}":
  de: "weggelassen, weil {reason}"
  fr: "ignorés, car {reason}"
  it: "tralasciati, perché {reason}"
"taken as the slab":
  de: "als Platte gelesen"
  fr: "lus comme dalle"
  it: "letti come soletta"
"taken as columns":
  de: "als Stützen gelesen"
  fr: "lus comme colonnes"
  it: "letti come pilastri"
"taken as bearing walls":
  de: "als tragende Wände gelesen"
  fr: "lus comme murs porteurs"
  it: "letti come pareti portanti"
"taken as openings":
  de: "als Aussparungen gelesen"
  fr: "lus comme ouvertures"
  it: "letti come aperture"
"not modelled":
  de: "nicht modelliert"
  fr: "non modélisés"
  it: "non modellati"
"{decision}: {names}":
  de: "{decision}: {names}"
  fr: "{decision} : {names}"
  it: "{decision}: {names}"
"no element at this slab is named {names}. Check the spelling":
  de: "kein Bauteil an dieser Platte heisst {names}. Die Schreibweise prüfen"
  fr: "aucun élément de cette dalle ne s'appelle {names}. Vérifier l'orthographe"
  it: "nessun elemento di questa soletta si chiama {names}. Controllare la grafia"
"their material or name says that they are no structural concrete":
  de: "ihr Material oder Name sagt, dass sie kein Konstruktionsbeton sind"
  fr: "leur matériau ou leur nom indique que ce n'est pas du béton de structure"
  it: "il materiale o il nome indica che non sono calcestruzzo strutturale"
"they are too thin to bear":
  de: "sie zu dünn sind, um zu tragen"
  fr: "ils sont trop minces pour porter"
  it: "sono troppo sottili per essere portanti"
"they are landings of stairs":
  de: "sie Treppenpodeste sind"
  fr: "ce sont des paliers d'escalier"
  it: "sono pianerottoli di scale"
"they only lie on or under the structural slab":
  de: "sie nur auf oder unter der tragenden Platte liegen"
  fr: "ils sont seulement posés sur ou sous la dalle porteuse"
  it: "stanno soltanto sopra o sotto la soletta portante"
"is written in the schema {schema}, which cannot be read. Export it as IFC2x3, IFC4 or IFC4x3":
  de: "ist im Schema {schema} geschrieben, das nicht gelesen werden kann. Als IFC2x3, IFC4 oder IFC4x3 exportieren"
  fr: "est écrit dans le schéma {schema}, qui ne peut pas être lu. L'exporter en IFC2x3, IFC4 ou IFC4x3"
  it: "è scritto nello schema {schema}, che non può essere letto. Esportarlo in IFC2x3, IFC4 o IFC4x3"
"slabs":
  de: "Platten"
  fr: "dalles"
  it: "solette"
"columns":
  de: "Stützen"
  fr: "colonnes"
  it: "pilastri"
"walls":
  de: "Wände"
  fr: "murs"
  it: "pareti"
"beams":
  de: "Träger"
  fr: "poutres"
  it: "travi"
"{message} The storeys are: {storeys}":
  de: "{message} Die Geschosse sind: {storeys}"
  fr: "{message} Les étages sont : {storeys}"
  it: "{message} I piani sono: {storeys}"
"is an IFC model, and reading it needs ifcopenshell. Install that with {command}, or export the plan as DXF":
  de: "ist ein IFC-Modell; zum Lesen braucht es ifcopenshell. Dieses mit {command} installieren, oder den Grundriss als DXF exportieren"
  fr: "est un modèle IFC, dont la lecture demande ifcopenshell. L'installer avec {command}, ou exporter le plan en DXF"
  it: "è un modello IFC, e per leggerlo serve ifcopenshell. Installarlo con {command}, o esportare la pianta in DXF"
"name the storey that holds the slab, as 'storey'.":
  de: "das Geschoss mit der Platte unter 'storey' nennen."
  fr: "indiquer sous 'storey' l'étage qui contient la dalle."
  it: "indicare sotto 'storey' il piano che contiene la soletta."
"has no storey {name}. {cure}":
  de: "hat kein Geschoss {name}. {cure}"
  fr: "n'a pas d'étage {name}. {cure}"
  it: "non ha un piano {name}. {cure}"
"{name}, {area} m², columns: {columns}":
  de: "{name}, {area} m², Stützen: {columns}"
  fr: "{name}, {area} m², colonnes : {columns}"
  it: "{name}, {area} m², pilastri: {columns}"
"this storey holds no slab.":
  de: "dieses Geschoss enthält keine Platte."
  fr: "cet étage ne contient aucune dalle."
  it: "questo piano non contiene solette."
"states another unit, but is read in {unit}":
  de: "nennt eine andere Einheit, wird aber in {unit} gelesen"
  fr: "indique une autre unité, mais est lu en {unit}"
  it: "indica un'altra unità, ma è letto in {unit}"
"is an analysis model, whose members are only axes and planes. Export the model with its bodies, as a coordination or reference view":
  de: "ist ein Analysemodell, dessen Bauteile nur Achsen und Flächen sind. Das Modell mit seinen Körpern exportieren, als Coordination View oder Reference View"
  fr: "est un modèle d'analyse, dont les éléments ne sont que des axes et des plans. Exporter le modèle avec ses volumes, en Coordination View ou Reference View"
  it: "è un modello di analisi, i cui elementi sono solo assi e piani. Esportare il modello con i suoi volumi, come Coordination View o Reference View"
"the body of the slab {names} is missing or cannot be built. Export the model again with another kind of geometry, such as BREP, or use a DXF plan":
  de: "der Körper der Platte {names} fehlt oder lässt sich nicht aufbauen. Das Modell mit einer anderen Geometrieart, etwa BREP, neu exportieren, oder einen DXF-Plan verwenden"
  fr: "le volume de la dalle {names} manque ou ne peut pas être construit. Réexporter le modèle avec un autre type de géométrie, par exemple BREP, ou utiliser un plan DXF"
  it: "il volume della soletta {names} manca o non può essere costruito. Riesportare il modello con un altro tipo di geometria, per esempio BREP, o usare una pianta DXF"
"none of {names} seems to be a structural slab. If one is, name it under 'slab'.":
  de: "keines von {names} scheint eine tragende Platte zu sein. Falls doch, diese unter 'slab' nennen."
  fr: "aucun de {names} ne semble être une dalle porteuse. Si l'un l'est, l'indiquer sous 'slab'."
  it: "nessuno di {names} sembra una soletta portante. Se uno lo è, indicarlo sotto 'slab'."
"the unit is implausible: the slab at {place} would be {thickness} mm thick. Add the right 'unit'":
  de: "die Einheit ist nicht plausibel: Die Platte bei {place} wäre {thickness} mm dick. Die richtige Einheit unter 'unit' ergänzen"
  fr: "l'unité n'est pas plausible : la dalle en {place} aurait {thickness} mm d'épaisseur. Ajouter la bonne unité sous 'unit'"
  it: "l'unità non è plausibile: la soletta in {place} sarebbe spessa {thickness} mm. Aggiungere l'unità giusta sotto 'unit'"
"no column or wall carries this storey's slab. Name the storey above, or give a raft as 'slab: raft'.":
  de: "keine Stütze und keine Wand trägt die Platte dieses Geschosses. Das Geschoss darüber nennen, oder eine Bodenplatte mit 'slab: raft' angeben."
  fr: "aucune colonne ni aucun mur ne porte la dalle de cet étage. Indiquer l'étage supérieur, ou déclarer un radier par 'slab: raft'."
  it: "nessun pilastro e nessuna parete porta la soletta di questo piano. Indicare il piano superiore, o dichiarare una platea con 'slab: raft'."
"this storey holds several slabs on supports. Make a floor for each, and add one of these to its drawing: {choices}":
  de: "dieses Geschoss enthält mehrere Platten auf Auflagern. Für jede einen Eintrag unter 'floors' anlegen, und in dessen 'drawing' eine dieser Angaben ergänzen: {choices}"
  fr: "cet étage contient plusieurs dalles sur appuis. Créer pour chacune une entrée sous 'floors', et ajouter à son 'drawing' l'une de ces indications : {choices}"
  it: "questo piano contiene più solette su appoggi. Creare per ciascuna una voce sotto 'floors', e aggiungere al suo 'drawing' una di queste indicazioni: {choices}"
"they lie at another level, and are not checked here":
  de: "sie auf einer anderen Höhe liegen und hier nicht geprüft werden"
  fr: "ils sont à un autre niveau et ne sont pas vérifiés ici"
  it: "sono a un'altra quota e non sono verificati qui"
"these slabs may be no structural concrete, so the positions at them are open. Name them under 'slab' or 'ignore'":
  de: "diese Platten sind vielleicht kein Konstruktionsbeton, daher sind die Positionen an ihnen offen. Sie unter 'slab' oder 'ignore' nennen"
  fr: "ces dalles ne sont peut-être pas en béton de structure ; leurs positions restent donc ouvertes. Les indiquer sous 'slab' ou 'ignore'"
  it: "queste solette forse non sono di calcestruzzo strutturale, quindi le loro posizioni restano aperte. Indicarle sotto 'slab' o 'ignore'"
"the slab is thinner than the project's h, so these supports are open: {places}":
  de: "die Platte ist dünner als h im Projekt, daher sind diese Auflager offen: {places}"
  fr: "la dalle est plus mince que h du projet ; ces appuis restent donc ouverts : {places}"
  it: "la soletta è più sottile di h del progetto, quindi questi appoggi restano aperti: {places}"
"no slab on supports lies at that elevation. Choose one: {choices}":
  de: "auf dieser Kote liegt keine Platte auf Auflagern. Eine wählen: {choices}"
  fr: "aucune dalle sur appuis ne se trouve à cette cote. En choisir une : {choices}"
  it: "a questa quota non c'è una soletta su appoggi. Sceglierne una: {choices}"
"{name} has no body, and is left out":
  de: "{name} hat keinen Körper und wird weggelassen"
  fr: "{name} n'a pas de volume et est ignoré"
  it: "{name} non ha un volume ed è tralasciato"
"these columns touch the slab but say that they do not bear, so they are open. Name them under 'columns' or 'ignore'":
  de: "diese Stützen berühren die Platte, sind aber als nichttragend bezeichnet, und bleiben daher offen. Sie unter 'columns' oder 'ignore' nennen"
  fr: "ces colonnes touchent la dalle mais sont déclarées non porteuses ; elles restent donc ouvertes. Les indiquer sous 'columns' ou 'ignore'"
  it: "questi pilastri toccano la soletta ma sono dichiarati non portanti, quindi restano aperti. Indicarli sotto 'columns' o 'ignore'"
"they end below the slab":
  de: "sie unter der Platte enden"
  fr: "ils s'arrêtent sous la dalle"
  it: "finiscono sotto la soletta"
"these slabs hang from the edge across a joint, as balconies do, and are not checked. Enter their loads, or name them under 'ignore'":
  de: "diese Platten hängen wie Balkone über eine Fuge am Rand und werden nicht geprüft. Ihre Lasten eingeben, oder sie unter 'ignore' nennen"
  fr: "ces dalles sont accrochées au bord par-dessus un joint, comme des balcons, et ne sont pas vérifiées. Saisir leurs charges, ou les indiquer sous 'ignore'"
  it: "queste solette sono appese al bordo attraverso un giunto, come balconi, e non sono verificate. Inserire i loro carichi, o indicarle sotto 'ignore'"
"they stand beside the slab":
  de: "sie neben der Platte stehen"
  fr: "ils se trouvent à côté de la dalle"
  it: "stanno accanto alla soletta"
"they only encase or repeat another column":
  de: "sie eine andere Stütze nur verkleiden oder wiederholen"
  fr: "ils ne font qu'habiller ou répéter une autre colonne"
  it: "rivestono o ripetono soltanto un altro pilastro"
"these columns and walls meet the slab from the other side with no support opposite, and are not checked. Enter their loads, or name them under 'ignore' with 'above/' before the name":
  de: "diese Stützen und Wände treffen von der anderen Seite auf die Platte, ohne Auflager gegenüber, und werden nicht geprüft. Ihre Lasten eingeben, oder sie unter 'ignore' mit 'above/' vor dem Namen nennen"
  fr: "ces colonnes et ces murs rencontrent la dalle par l'autre face, sans appui en regard, et ne sont pas vérifiés. Saisir leurs charges, ou les indiquer sous 'ignore' avec 'above/' devant le nom"
  it: "questi pilastri e pareti incontrano la soletta dall'altro lato, senza appoggio di fronte, e non sono verificati. Inserire i loro carichi, o indicarli sotto 'ignore' con 'above/' davanti al nome"
"taken as columns, though they end below the slab":
  de: "als Stützen gelesen, obwohl sie unter der Platte enden"
  fr: "lus comme colonnes, bien qu'ils s'arrêtent sous la dalle"
  it: "letti come pilastri, benché finiscano sotto la soletta"
"the model does not settle whether these walls bear, so the floor is open. Name them under 'walls' or 'ignore'":
  de: "das Modell lässt nicht erkennen, ob diese Wände tragen, daher ist das Geschoss offen. Sie unter 'walls' oder 'ignore' nennen"
  fr: "le modèle ne permet pas de dire si ces murs sont porteurs ; l'étage reste donc ouvert. Les indiquer sous 'walls' ou 'ignore'"
  it: "il modello non chiarisce se queste pareti sono portanti, quindi il piano resta aperto. Indicarle sotto 'walls' o 'ignore'"
