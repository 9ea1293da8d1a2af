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
"states another unit, but is read in {unit}":
  de: "nennt eine andere Einheit, wird aber in {unit} gelesen"
  fr: "indique une autre unité, mais est lu en {unit}"
  it: "indica un'altra unità, ma è letto in {unit}"
"these elements are marked as not bearing, and are left out: {places}":
  de: "diese Bauteile sind als nichttragend bezeichnet und werden weggelassen: {places}"
  fr: "ces éléments sont marqués comme non porteurs et sont ignorés : {places}"
  it: "questi elementi sono indicati come non portanti e sono tralasciati: {places}"
"this storey holds no slab that can be read.":
  de: "dieses Geschoss enthält keine lesbare Platte."
  fr: "cet étage ne contient aucune dalle lisible."
  it: "questo piano non contiene solette leggibili."
"the unit is implausible: the slab at {place} would be {thickness} mm thick. Add the right 'unit'":
  de: "die Einheit ist nicht plausibel: Die Platte bei {place} wäre {thickness} mm dick. Die richtige Einheit unter 'unit' ergänzen"
  fr: "l'unité n'est pas plausible : la dalle en {place} aurait {thickness} mm d'épaisseur. Ajouter la bonne unité sous 'unit'"
  it: "l'unità non è plausibile: la soletta in {place} sarebbe spessa {thickness} mm. Aggiungere l'unità giusta sotto 'unit'"
"no column or wall carries this storey's slab. Name the storey above, or give a raft as 'slab: raft'.":
  de: "keine Stütze und keine Wand trägt die Platte dieses Geschosses. Das Geschoss darüber nennen, oder eine Bodenplatte mit 'slab: raft' angeben."
  fr: "aucune colonne ni aucun mur ne porte la dalle de cet étage. Indiquer l'étage supérieur, ou déclarer un radier par 'slab: raft'."
  it: "nessun pilastro e nessuna parete porta la soletta di questo piano. Indicare il piano superiore, o dichiarare una platea con 'slab: raft'."
"these slabs lie at another level, and are not checked: {places}":
  de: "diese Platten liegen auf einer anderen Höhe und werden nicht geprüft: {places}"
  fr: "ces dalles sont à un autre niveau et ne sont pas vérifiées : {places}"
  it: "queste solette sono a un'altra quota e non sono verificate: {places}"
"these walls end below the slab, and are left out: {places}":
  de: "diese Wände enden unter der Platte und werden weggelassen: {places}"
  fr: "ces murs s'arrêtent sous la dalle et sont ignorés : {places}"
  it: "queste pareti finiscono sotto la soletta e sono tralasciate: {places}"
"these walls do not say whether they bear, and count as supports: {places}":
  de: "diese Wände geben nicht an, ob sie tragen, und zählen als Auflager: {places}"
  fr: "ces murs n'indiquent pas s'ils sont porteurs et comptent comme appuis : {places}"
  it: "queste pareti non indicano se sono portanti e contano come appoggi: {places}"
"these columns meet the slab from the other side, with no support opposite. Their punching is not checked: {places}":
  de: "diese Stützen treffen von der anderen Seite auf die Platte, ohne Auflager gegenüber. Ihr Durchstanzen wird nicht geprüft: {places}"
  fr: "ces colonnes rencontrent la dalle par l'autre face, sans appui en regard. Leur poinçonnement n'est pas vérifié : {places}"
  it: "questi pilastri incontrano la soletta dall'altro lato, senza appoggio di fronte. Il loro punzonamento non è verificato: {places}"
"these columns end below the slab, and count as supports: {places}":
  de: "diese Stützen enden unter der Platte und zählen als Auflager: {places}"
  fr: "ces colonnes s'arrêtent sous la dalle et comptent comme appuis : {places}"
  it: "questi pilastri finiscono sotto la soletta e contano come appoggi: {places}"
"the slab is thinner than the project's h, so these supports are open: {places}":
  de: "die Platte ist dünner als h im Projekt, daher sind diese Auflager offen: {places}"
  fr: "la dalle est plus mince que h du projet ; ces appuis restent donc ouverts : {places}"
  it: "la soletta è più sottile di h del progetto, quindi questi appoggi restano aperti: {places}"
"{name} has no body, and is left out":
  de: "{name} hat keinen Körper und wird weggelassen"
  fr: "{name} n'a pas de volume et est ignoré"
  it: "{name} non ha un volume ed è tralasciato"
