"port {port} is in use. If stanzcheck is already running, open {url}":
  de: "Port {port} ist belegt. Falls stanzcheck schon läuft, {url} öffnen"
  fr: "le port {port} est occupé. Si stanzcheck est déjà lancé, ouvrir {url}"
  it: "la porta {port} è occupata. Se stanzcheck è già in esecuzione, aprire {url}"
"port {port} cannot be used: {reason}":
  de: "Port {port} kann nicht verwendet werden: {reason}"
  fr: "le port {port} ne peut pas être utilisé : {reason}"
  it: "la porta {port} non può essere usata: {reason}"
"Or choose another port with --port. The browser keeps the projects of each port apart":
  de: "Oder mit --port einen anderen Port wählen. Der Browser hält die Projekte jedes Ports getrennt"
  fr: "Ou choisir un autre port avec --port. Le navigateur sépare les projets de chaque port"
  it: "Oppure scegliere un'altra porta con --port. Il browser tiene separati i progetti di ogni porta"
