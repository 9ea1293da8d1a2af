"this is the record of a check, not a project. Use `stanzcheck verify` or `stanzcheck diff`":
  de: "dies ist das Protokoll einer Prüfung, kein Projekt. `stanzcheck verify` oder `stanzcheck diff` verwenden"
  fr: "ceci est le protocole d'un contrôle, non un projet. Utiliser `stanzcheck verify` ou `stanzcheck diff`"
  it: "questo è il verbale di una verifica, non un progetto. Usare `stanzcheck verify` o `stanzcheck diff`"
"this is not a project. Start from the template: stanzcheck new project.yaml":
  de: "dies ist kein Projekt. Mit der Vorlage beginnen: stanzcheck new project.yaml"
  fr: "ceci n'est pas un projet. Partir du modèle : stanzcheck new project.yaml"
  it: "questo non è un progetto. Partire dal modello: stanzcheck new project.yaml"
"Facts belong under 'defaults' or in a position":
  de: "Angaben gehören unter 'defaults' oder in eine Position"
  fr: "Les données vont sous 'defaults' ou dans une position"
  it: "I dati vanno sotto 'defaults' o in una posizione"
"is not a part of a project. {cure}":
  de: "ist kein Teil eines Projekts. {cure}"
  fr: "ne fait pas partie d'un projet. {cure}"
  it: "non fa parte di un progetto. {cure}"
"{value} is not known to this release":
  de: "{value} ist dieser Version nicht bekannt"
  fr: "{value} est inconnu de cette version"
  it: "{value} non è noto a questa versione"
"is missing":
  de: "fehlt"
  fr: "manque"
  it: "manca"
"{stated}. Write 'format: {format}', or update stanzcheck":
  de: "{stated}. 'format: {format}' schreiben oder stanzcheck aktualisieren"
  fr: "{stated}. Écrire 'format: {format}' ou mettre stanzcheck à jour"
  it: "{stated}. Scrivere 'format: {format}' o aggiornare stanzcheck"
"must list at most {most} floors, each as '- id: EG' with its plan below":
  de: "muss eine Liste von höchstens {most} Geschossen sein, jedes als '- id: EG' mit seinem Grundriss darunter"
  fr: "doit énumérer au plus {most} étages, chacun sous la forme '- id: EG' suivi de son plan"
  it: "deve elencare al massimo {most} piani, ciascuno come '- id: EG' seguito dalla sua pianta"
"name: Office block":
  de: "name: Bürogebäude"
  fr: "name: Immeuble de bureaux"
  it: "name: Palazzo per uffici"
"must be plain text. Write it on one line":
  de: "muss einfacher Text sein. Auf eine Zeile schreiben"
  fr: "doit être un simple texte. L'écrire sur une ligne"
  it: "deve essere un testo semplice. Scriverlo su una riga"
"is a fact, and has no effect here. Move it to 'defaults'":
  de: "ist eine Angabe und hat hier keine Wirkung. Nach 'defaults' verschieben"
  fr: "est une donnée, sans effet ici. La déplacer sous 'defaults'"
  it: "è un dato, senza effetto qui. Spostarlo sotto 'defaults'"
"this floor holds nothing. Write it like '- id: EG', with its plan below":
  de: "dieses Geschoss ist leer. Als '- id: EG' schreiben, mit dem Grundriss darunter"
  fr: "cet étage est vide. L'écrire sous la forme '- id: EG', suivi de son plan"
  it: "questo piano è vuoto. Scriverlo come '- id: EG', seguito dalla sua pianta"
"Give each floor an id":
  de: "Jedem Geschoss eine id geben"
  fr: "Donner un id à chaque étage"
  it: "Dare un id a ogni piano"
"the floor {id} is repeated. Describe each floor once":
  de: "das Geschoss {id} kommt mehrmals vor. Jedes Geschoss einmal beschreiben"
  fr: "l'étage {id} est répété. Décrire chaque étage une seule fois"
  it: "il piano {id} è ripetuto. Descrivere ogni piano una sola volta"
"there is nothing to check. List at least one position, as '- id: A1'":
  de: "es gibt nichts zu prüfen. Mindestens eine Position aufführen, als '- id: A1'"
  fr: "il n'y a rien à vérifier. Indiquer au moins une position, sous la forme '- id: A1'"
  it: "non c'è nulla da verificare. Indicare almeno una posizione, come '- id: A1'"
"more than {most} rows. Split the project":
  de: "mehr als {most} Zeilen. Das Projekt aufteilen"
  fr: "plus de {most} lignes. Scinder le projet"
  it: "più di {most} righe. Suddividere il progetto"
"Name the storey":
  de: "Das Geschoss benennen"
  fr: "Nommer l'étage"
  it: "Indicare il nome del piano"
"{name} is not among the floors. Did you mean {alike}?":
  de: "{name} steht nicht unter den Geschossen. Ist {alike} gemeint?"
  fr: "{name} ne figure pas parmi les étages. S'agit-il de {alike} ?"
  it: "{name} non figura tra i piani. Si intende {alike}?"
"this id is already used in {where}":
  de: "diese id ist bereits vergeben in {where}"
  fr: "cet id est déjà utilisé dans {where}"
  it: "questo id è già usato in {where}"
"this id is already used":
  de: "diese id ist bereits vergeben"
  fr: "cet id est déjà utilisé"
  it: "questo id è già usato"
"Choose another, or list the load cases under 'cases'":
  de: "Eine andere wählen oder die Lastfälle unter 'cases' aufführen"
  fr: "En choisir un autre, ou énumérer les cas de charge sous 'cases'"
  it: "Sceglierne un altro, o elencare i casi di carico sotto 'cases'"
"On another storey, name it with 'floor'":
  de: "Liegt die Position in einem anderen Geschoss, dieses mit 'floor' nennen"
  fr: "Si la position est à un autre étage, le nommer avec 'floor'"
  it: "Se la posizione è a un altro piano, indicarlo con 'floor'"
"this position holds no facts. Write it like '- id: A1', with its facts below":
  de: "diese Position enthält keine Angaben. Als '- id: A1' schreiben, mit den Angaben darunter"
  fr: "cette position ne contient aucune donnée. L'écrire sous la forme '- id: A1', suivie de ses données"
  it: "questa posizione non contiene dati. Scriverla come '- id: A1', seguita dai suoi dati"
"Give each position an id":
  de: "Jeder Position eine id geben"
  fr: "Donner un id à chaque position"
  it: "Dare un id a ogni posizione"
"the plans of several floors show it: {floors}. Name one with 'floor'":
  de: "steht in den Grundrissen mehrerer Geschosse: {floors}. Eines mit 'floor' nennen"
  fr: "figure sur les plans de plusieurs étages : {floors}. En nommer un avec 'floor'"
  it: "figura nelle piante di più piani: {floors}. Indicarne uno con 'floor'"
"Name the load case":
  de: "Den Lastfall benennen"
  fr: "Nommer le cas de charge"
  it: "Dare un nome al caso di carico"
"Write each as '- case: ULS 1' with the facts that differ, and no 'case' beside 'cases'":
  de: "Jeden als '- case: GZT 1' mit den abweichenden Angaben schreiben, und kein 'case' neben 'cases'"
  fr: "Écrire chacun sous la forme '- case: ELU 1' avec les données qui diffèrent, sans 'case' à côté de 'cases'"
  it: "Scrivere ciascuno come '- case: SLU 1' con i dati che cambiano, senza 'case' accanto a 'cases'"
"must list at least one load case. {cure}":
  de: "muss mindestens einen Lastfall enthalten. {cure}"
  fr: "doit contenir au moins un cas de charge. {cure}"
  it: "deve contenere almeno un caso di carico. {cure}"
"Name each load case":
  de: "Jeden Lastfall benennen"
  fr: "Nommer chaque cas de charge"
  it: "Dare un nome a ogni caso di carico"
"the load case {name} is repeated. Give each its own name":
  de: "der Lastfall {name} kommt mehrmals vor. Jedem einen eigenen Namen geben"
  fr: "le cas de charge {name} est répété. Donner à chacun son propre nom"
  it: "il caso di carico {name} è ripetuto. Dare a ciascuno un nome proprio"
"must hold names with values. Write it like '{example}'":
  de: "muss Namen mit Werten enthalten. Schreibweise: '{example}'"
  fr: "doit contenir des noms avec leurs valeurs. L'écrire comme '{example}'"
  it: "deve contenere nomi con i loro valori. Scriverlo come '{example}'"
"must be one line of text, of at most {most} characters. {cure}":
  de: "muss eine Textzeile von höchstens {most} Zeichen sein. {cure}"
  fr: "doit être une ligne de texte d'au plus {most} caractères. {cure}"
  it: "deve essere una riga di testo di al massimo {most} caratteri. {cure}"
"does not belong here. Move it to a position":
  de: "gehört nicht hierher. In eine Position verschieben"
  fr: "n'a pas sa place ici. Le déplacer dans une position"
  it: "non va qui. Spostarlo in una posizione"
"is not a known fact. {cure}":
  de: "ist keine bekannte Angabe. {cure}"
  fr: "n'est pas une donnée connue. {cure}"
  it: "non è un dato noto. {cure}"
"docs/facts.md lists the names":
  de: "docs/facts.md führt die Namen auf"
  fr: "docs/facts.md énumère les noms"
  it: "docs/facts.md elenca i nomi"
"RULE-ID: the reason":
  de: "REGEL-ID: die Begründung"
  fr: "ID-DE-RÈGLE: le motif"
  it: "ID-REGOLA: il motivo"
"`stanzcheck rules` lists the ids":
  de: "`stanzcheck rules` führt die ids auf"
  fr: "`stanzcheck rules` énumère les id"
  it: "`stanzcheck rules` elenca gli id"
"{rule} is not the id of a finding. {cure}":
  de: "{rule} ist nicht die id eines Befunds. {cure}"
  fr: "{rule} n'est pas l'id d'un constat. {cure}"
  it: "{rule} non è l'id di un esito. {cure}"
"{rule} is waived without a reason. Write the reason as text":
  de: "{rule} ist ohne Begründung ausgenommen. Die Begründung als Text schreiben"
  fr: "{rule} est écarté sans motif. Écrire le motif en toutes lettres"
  it: "{rule} è derogato senza motivo. Scrivere il motivo come testo"
"is not a number that can be claimed. {cure}":
  de: "ist keine Zahl, die verglichen werden kann. {cure}"
  fr: "n'est pas un nombre qui peut être comparé. {cure}"
  it: "non è un numero che si possa confrontare. {cure}"
"must be a list of at most {most} items, each with: {keys}":
  de: "muss eine Liste von höchstens {most} Einträgen sein, jeder mit: {keys}"
  fr: "doit être une liste d'au plus {most} éléments, chacun avec : {keys}"
  it: "deve essere un elenco di al massimo {most} voci, ciascuna con: {keys}"
"this item must hold names with values: {keys}":
  de: "dieser Eintrag muss Namen mit Werten enthalten: {keys}"
  fr: "cet élément doit contenir des noms avec des valeurs : {keys}"
  it: "questa voce deve contenere nomi con valori: {keys}"
"Use: {keys}":
  de: "Verwenden: {keys}"
  fr: "Utiliser : {keys}"
  it: "Usare: {keys}"
"is not a part of this item. {cure}":
  de: "gehört nicht zu diesem Eintrag. {cure}"
  fr: "ne fait pas partie de cet élément. {cure}"
  it: "non fa parte di questa voce. {cure}"
"must be plain text of at most {most} characters. Put it in quotes":
  de: "muss einfacher Text von höchstens {most} Zeichen sein. In Anführungszeichen setzen"
  fr: "doit être un simple texte d'au plus {most} caractères. Le mettre entre guillemets"
  it: "deve essere un testo semplice di al massimo {most} caratteri. Metterlo tra virgolette"
"Correct its id or its floor":
  de: "Die Bezeichnung oder das Geschoss korrigieren"
  fr: "Corriger son nom ou son étage"
  it: "Correggere il nome o il piano"
"{name} is not a position of this project. {cure}":
  de: "{name} ist keine Position dieses Projekts. {cure}"
  fr: "{name} n'est pas une position de ce projet. {cure}"
  it: "{name} non è una posizione di questo progetto. {cure}"
"{name} stands on several floors. Name one with 'floor'":
  de: "{name} kommt in mehreren Geschossen vor. Eines mit 'floor' nennen"
  fr: "{name} figure à plusieurs étages. En nommer un avec 'floor'"
  it: "{name} compare in più piani. Indicarne uno con 'floor'"
"{name} is not a floor of this project. Correct it":
  de: "{name} ist kein Geschoss dieses Projekts. Den Namen korrigieren"
  fr: "{name} n'est pas un étage de ce projet. Corriger le nom"
  it: "{name} non è un piano di questo progetto. Correggere il nome"
"this document has no name. Give its 'number' or its 'title'":
  de: "diese Unterlage hat keinen Namen. 'number' oder 'title' angeben"
  fr: "ce document n'a pas de nom. Indiquer 'number' ou 'title'"
  it: "questo documento non ha nome. Indicare 'number' o 'title'"
"{date} is not a date. Write it like 2025-03-31":
  de: "{date} ist kein Datum. Wie 2025-03-31 schreiben"
  fr: "{date} n'est pas une date. L'écrire comme 2025-03-31"
  it: "{date} non è una data. Scriverla come 2025-03-31"
"a comment needs its 'text', and a 'rule' or a 'position'. Add them":
  de: "ein Kommentar braucht 'text' sowie 'rule' oder 'position'. Ergänzen"
  fr: "un commentaire demande 'text', et 'rule' ou 'position'. Les ajouter"
  it: "un commento richiede 'text', e 'rule' o 'position'. Aggiungerli"
"this objection has no name. Give its 'title'":
  de: "diese Beanstandung hat keinen Namen. 'title' angeben"
  fr: "cette objection n'a pas de nom. Indiquer 'title'"
  it: "questa obiezione non ha nome. Indicare 'title'"
"the objection {title} is repeated. Give each its own title":
  de: "die Beanstandung {title} kommt mehrmals vor. Jeder einen eigenen Titel geben"
  fr: "l'objection {title} est répétée. Donner à chacune son propre titre"
  it: "l'obiezione {title} è ripetuta. Dare a ciascuna un proprio titolo"
"must be 'fail', which asks for a change, or 'open', which asks for a document or a statement":
  de: "muss 'fail' sein, was eine Änderung verlangt, oder 'open', was eine Unterlage oder Stellungnahme verlangt"
  fr: "doit être 'fail', qui demande une modification, ou 'open', qui demande un document ou une prise de position"
  it: "deve essere 'fail', che chiede una modifica, o 'open', che chiede un documento o una presa di posizione"
"is a part of its own. Move it out of 'project', to the margin":
  de: "ist ein eigener Teil. Aus 'project' heraus an den linken Rand verschieben"
  fr: "est une partie à part. La sortir de 'project' et la placer en marge"
  it: "è una parte a sé. Spostarla fuori da 'project', a margine"

"needs the reason why this position is not checked. Write it as text":
  de: "braucht den Grund, weshalb diese Position nicht geprüft wird. Ihn als Text angeben"
  fr: "demande la raison pour laquelle cette position n'est pas vérifiée. Écrivez-la en toutes lettres"
  it: "richiede il motivo per cui questa posizione non è verificata. Scriverlo come testo"

"every position is excluded, so there is nothing to check. Keep one":
  de: "alle Positionen sind ausgenommen; es gibt nichts zu prüfen. Mindestens eine behalten"
  fr: "toutes les positions sont exclues ; il n'y a rien à vérifier. Gardez-en une"
  it: "tutte le posizioni sono escluse; non c'è nulla da verificare. Tenerne almeno una"

"this position follows {code}, but the check is by {used}. State one code for the whole project, under 'defaults'":
  de: "diese Position folgt {code}, geprüft wird aber nach {used}. Unter 'defaults' eine Norm für das ganze Projekt angeben"
  fr: "cette position suit {code}, mais la vérification se fait selon {used}. Indiquez une seule norme pour tout le projet, sous 'defaults'"
  it: "questa posizione segue {code}, ma la verifica avviene secondo {used}. Indicare una sola norma per tutto il progetto, sotto 'defaults'"

"no load factors are known for this kind of check. Give design values":
  de: "für diese Nachweisart sind keine Lastbeiwerte bekannt. Bemessungswerte angeben"
  fr: "aucun facteur de charge n'est connu pour ce type de vérification. Donnez des valeurs de calcul"
  it: "per questo tipo di verifica non sono noti coefficienti di carico. Indicare valori di calcolo"
