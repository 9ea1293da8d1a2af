sheet.written:
  en: "Wrote {file}. Check it with: {command}"
  de: "{file} ist geschrieben. Prüfen mit: {command}"
  fr: "{file} est écrit. Pour le vérifier : {command}"
  it: "{file} è stato scritto. Per verificarlo: {command}"
sheet.example:
  en: Example, to be replaced with your project
  de: Beispiel, durch das eigene Projekt zu ersetzen
  fr: Exemple, à remplacer par votre projet
  it: Esempio, da sostituire con il proprio progetto
sheet.one: {en: "One of: {choices}.", de: "Eines von: {choices}.", fr: "Au choix : {choices}.", it: "Uno tra: {choices}."}
sheet.several: {en: "One or more of: {choices}.", de: "Eines oder mehrere von: {choices}.", fr: "Un ou plusieurs parmi : {choices}.", it: "Uno o più tra: {choices}."}
sheet.range: {en: "From {low} to {high}.", de: "Von {low} bis {high}.", fr: "De {low} à {high}.", it: "Da {low} a {high}."}
sheet.default: {en: "If not given: {value}.", de: "Ohne Angabe: {value}.", fr: "Sans indication : {value}.", it: "Se non indicato: {value}."}
sheet.bars: {en: "In mm, as Ø14/100.", de: "In mm, wie Ø14/100.", fr: "En mm, comme Ø14/100.", it: "In mm, come Ø14/100."}
sheet.items: {en: "Each item has: {fields}.", de: "Jeder Eintrag hat: {fields}.", fr: "Chaque élément a : {fields}.", it: "Ogni elemento ha: {fields}."}
sheet.points:
  en: "Three points or more, as (0; 300) (200; 300) (200; 500)."
  de: "Drei oder mehr Punkte, wie (0; 300) (200; 300) (200; 500)."
  fr: "Trois points ou plus, comme (0; 300) (200; 300) (200; 500)."
  it: "Tre o più punti, come (0; 300) (200; 300) (200; 500)."
sheet.id:
  en: The position's name. Rows with the same id are its load cases.
  de: Name der Position. Zeilen mit gleicher id sind ihre Lastfälle.
  fr: Nom de la position. Les lignes de même id sont ses cas de charge.
  it: Nome della posizione. Le righe con lo stesso id sono i suoi casi di carico.
sheet.case:
  en: The load case's name. Needed if a position has several rows.
  de: Name des Lastfalls. Nötig, wenn eine Position mehrere Zeilen hat.
  fr: Nom du cas de charge. Nécessaire si une position a plusieurs lignes.
  it: Nome del caso di carico. Necessario se una posizione ha più righe.
sheet.item_id:
  en: The id of the position that this row belongs to.
  de: Die id der Position, zu der diese Zeile gehört.
  fr: L'id de la position à laquelle cette ligne appartient.
  it: L'id della posizione a cui appartiene questa riga.
sheet.claimed:
  en: Another program's result, to be compared with ours.
  de: Ergebnis eines anderen Programms, zum Vergleich mit unserem.
  fr: Résultat d'un autre programme, à comparer au nôtre.
  it: Risultato di un altro programma, da confrontare con il nostro.
sheet.waive:
  en: The reason why this rule's finding does not count. It stays in the report.
  de: Begründung, weshalb der Befund dieser Regel nicht zählt. Er bleibt im Bericht.
  fr: La raison pour laquelle le constat de cette règle ne compte pas. Il reste dans le rapport.
  it: Il motivo per cui il riscontro di questa regola non conta. Resta nel rapporto.

sheet.help.rows:
  en: The first sheet has one row for each position and load case. Replace the example's values with your own, also among the defaults, which hold declarations that you answer for.
  de: Das erste Blatt hat eine Zeile pro Position und Lastfall. Beispielwerte durch eigene ersetzen, auch in den Vorgaben; diese enthalten Deklarationen, die Sie verantworten.
  fr: La première feuille a une ligne par position et cas de charge. Remplacez les valeurs de l'exemple, aussi parmi les valeurs par défaut, qui contiennent des déclarations dont vous répondez.
  it: Il primo foglio ha una riga per posizione e caso di carico. Sostituire i valori dell'esempio, anche tra quelli predefiniti, che contengono dichiarazioni di cui si risponde.
sheet.help.units:
  en: A number takes the unit in its header, which you may change, as h [cm]. A unit in the cell wins, as 32 cm.
  de: Eine Zahl hat die Einheit der Kopfzeile, die sich ändern lässt, etwa h [cm]. Eine Einheit in der Zelle geht vor, etwa 32 cm.
  fr: Un nombre prend l'unité de son en-tête, que l'on peut changer, comme h [cm]. Une unité dans la cellule prime, comme 32 cm.
  it: Un numero prende l'unità dell'intestazione, che si può cambiare, come h [cm]. Un'unità nella cella prevale, come 32 cm.
sheet.help.empty:
  en: An empty cell takes the value among the defaults, and the word none takes that value away. What a check lacks is reported as open.
  de: Eine leere Zelle übernimmt die Vorgabe, und das Wort «keine» hebt die Vorgabe auf. Was einem Nachweis fehlt, wird als offen gemeldet.
  fr: Une cellule vide prend la valeur par défaut, et le mot « aucun » l'annule. Ce qui manque à une vérification est signalé comme ouvert.
  it: Una cella vuota prende il valore predefinito, e la parola «nessuno» lo annulla. Ciò che manca a una verifica è segnalato come aperto.
sheet.help.lists:
  en: Openings and rails have sheets of their own, with one row for each, and the id of its position.
  de: Aussparungen und Leisten haben eigene Blätter, mit je einer Zeile und der id ihrer Position.
  fr: Les ouvertures et les rails ont leurs propres feuilles, avec une ligne pour chacun et l'id de sa position.
  it: Aperture e listelli hanno fogli propri, con una riga ciascuno e l'id della loro posizione.
sheet.help.claims:
  en: Columns such as "claimed V_Rd [kN]" hold another program's results. A column "waive RULE-ID" holds the reason why that finding does not count.
  de: Spalten wie «claimed V_Rd [kN]» enthalten Ergebnisse eines anderen Programms. Eine Spalte «waive REGEL-ID» enthält die Begründung, weshalb dieser Befund nicht zählt.
  fr: Des colonnes comme « claimed V_Rd [kN] » contiennent les résultats d'un autre programme. Une colonne « waive ID-DE-RÈGLE » donne la raison pour laquelle ce constat ne compte pas.
  it: Colonne come «claimed V_Rd [kN]» contengono i risultati di un altro programma. Una colonna «waive ID-REGOLA» dà il motivo per cui quel riscontro non conta.
sheet.help.columns:
  en: "Delete or move columns as you like. A column or sheet of your own is skipped if its name starts with #."
  de: "Spalten dürfen gelöscht und verschoben werden. Eigene Spalten und Blätter werden übersprungen, wenn ihr Name mit # beginnt."
  fr: "Les colonnes peuvent être supprimées ou déplacées. Une colonne ou une feuille à vous est ignorée si son nom commence par #."
  it: "Le colonne si possono eliminare o spostare. Una colonna o un foglio proprio è ignorato se il nome inizia con #."
sheet.help.reactions:
  en: "To join forces with --reactions, add a sheet Reactions with rows such as: id | Label, case | Output Case, cases | ULS 1 | ULS 2, and V_d | FZ | +1, which gives the column and its sign."
  de: "Für Kräfte aus --reactions ein Blatt Auflagerkräfte anlegen, mit Zeilen wie: id | Label, case | Output Case, cases | ULS 1 | ULS 2 und V_d | FZ | +1 für Spalte und Vorzeichen."
  fr: "Pour joindre des forces avec --reactions, ajouter une feuille Réactions avec des lignes comme : id | Label, case | Output Case, cases | ULS 1 | ULS 2, et V_d | FZ | +1 pour la colonne et son signe."
  it: "Per unire le forze con --reactions, aggiungere un foglio Reazioni con righe come: id | Label, case | Output Case, cases | ULS 1 | ULS 2, e V_d | FZ | +1 per la colonna e il segno."
sheet.help.run:
  en: "Save the workbook, and run: stanzcheck check FILE.xlsx --report report.html"
  de: "Arbeitsmappe speichern und ausführen: stanzcheck check DATEI.xlsx --lang de --report bericht.html"
  fr: "Enregistrer le classeur, puis lancer : stanzcheck check FICHIER.xlsx --lang fr --report rapport.html"
  it: "Salvare la cartella ed eseguire: stanzcheck check FILE.xlsx --lang it --report rapporto.html"

sheet.yaml.start:
  en: "A stanzcheck project. Replace the example's values with your own, declarations included. Every quantity has its unit, as 350 mm, 32 cm or 1'250 kN. Run it with: stanzcheck check FILE.yaml --report report.html"
  de: "Ein stanzcheck-Projekt. Beispielwerte durch eigene ersetzen, auch die Deklarationen. Jede Grösse hat ihre Einheit, wie 350 mm, 32 cm oder 1'250 kN. Ausführen mit: stanzcheck check DATEI.yaml --lang de --report bericht.html"
  fr: "Un projet stanzcheck. Remplacez les valeurs de l'exemple, déclarations comprises. Chaque grandeur a son unité, comme 350 mm, 32 cm ou 1'250 kN. À lancer avec : stanzcheck check FICHIER.yaml --lang fr --report rapport.html"
  it: "Un progetto stanzcheck. Sostituire i valori dell'esempio, dichiarazioni comprese. Ogni grandezza ha la sua unità, come 350 mm, 32 cm o 1'250 kN. Si esegue con: stanzcheck check FILE.yaml --lang it --report rapporto.html"
sheet.yaml.defaults:
  en: These hold for every position that does not say otherwise. In a position, none takes a default away.
  de: Vorgaben für jede Position, die nichts anderes sagt. In einer Position hebt none eine Vorgabe auf.
  fr: Valeurs de toute position qui ne dit pas autre chose. Dans une position, none annule une valeur par défaut.
  it: Valori di ogni posizione che non dice altro. In una posizione, none annulla un valore predefinito.
sheet.yaml.positions:
  en: One entry for each support. x points east, and y north.
  de: Ein Eintrag pro Auflager. x zeigt nach Osten (east), y nach Norden (north).
  fr: Une entrée par appui. x pointe vers l'est (east) et y vers le nord (north).
  it: Una voce per appoggio. x punta a est (east) e y a nord (north).
sheet.yaml.cases:
  en: Load cases, each with the facts that differ.
  de: Lastfälle, je mit den abweichenden Angaben.
  fr: Cas de charge, chacun avec les données qui diffèrent.
  it: Casi di carico, ciascuno con i dati che cambiano.
sheet.yaml.facts:
  en: All further facts. Each may stand in a position, in a load case or among the defaults.
  de: Alle weiteren Angaben. Jede darf in einer Position, in einem Lastfall oder in den Vorgaben stehen.
  fr: Toutes les autres données. Chacune peut figurer dans une position, un cas de charge ou les valeurs par défaut.
  it: Tutti gli altri dati. Ognuno può stare in una posizione, in un caso di carico o tra i valori predefiniti.
sheet.yaml.reactions:
  en: To take the forces from a table with --reactions FILE, name its columns, the design cases and each sign.
  de: Für Kräfte aus einer Tabelle (--reactions DATEI) deren Spalten, die Bemessungslastfälle und jedes Vorzeichen nennen.
  fr: Pour prendre les forces d'un tableau avec --reactions FICHIER, nommer ses colonnes, les cas de calcul et chaque signe.
  it: Per prendere le forze da una tabella con --reactions FILE, indicarne le colonne, i casi di calcolo e ogni segno.

# Groups of facts, in the order of the templates.
sheet.group.general: {en: General, de: Allgemeines, fr: Généralités, it: Generalità}
sheet.group.support: {en: Support, de: Auflager, fr: Appui, it: Appoggio}
sheet.group.loads: {en: Loads, de: Einwirkungen, fr: Actions, it: Azioni}
sheet.group.slab: {en: Slab, de: Platte, fr: Dalle, it: Soletta}
sheet.group.materials: {en: Materials, de: Baustoffe, fr: Matériaux, it: Materiali}
sheet.group.bars: {en: Bending reinforcement, de: Biegebewehrung, fr: Armature de flexion, it: Armatura flessionale}
sheet.group.shear_reinforcement: {en: Shear reinforcement, de: Durchstanzbewehrung, fr: Armature de poinçonnement, it: Armatura di punzonamento}
sheet.group.expert_report: {en: Expert report, de: Gutachten, fr: Expertise, it: Perizia}
sheet.group.detailing: {en: Detailing, de: Konstruktive Durchbildung, fr: Dispositions constructives, it: Disposizioni costruttive}
sheet.group.declarations: {en: Declarations, de: Deklarationen, fr: Déclarations, it: Dichiarazioni}
sheet.group.rotation: {en: Slab rotation, de: Plattenrotation, fr: Rotation de la dalle, it: Rotazione della soletta}
sheet.group.analysis: {en: Plate analysis, de: Plattenberechnung, fr: Calcul de dalle, it: Calcolo della piastra}
sheet.group.prestress: {en: Prestress, de: Vorspannung, fr: Précontrainte, it: Precompressione}
sheet.group.steel_head: {en: Steel head, de: Stahlpilz, fr: Champignon métallique, it: Fungo d'acciaio}
sheet.group.existing: {en: Existing slab, de: Bestehende Platte, fr: Dalle existante, it: Soletta esistente}
sheet.group.panel: {en: Yield lines, de: Fliessgelenklinien, fr: Lignes de rupture, it: Linee di rottura}
sheet.group.member: {en: Prestressed member, de: Spannbetonträger, fr: Poutre précontrainte, it: Trave precompressa}
sheet.group.costs: {en: Costs, de: Kosten, fr: Coûts, it: Costi}
sheet.group.claims: {en: Another program's results, de: Ergebnisse eines anderen Programms, fr: Résultats d'un autre programme, it: Risultati di un altro programma}
sheet.group.readings: {en: Readings of the code, de: Lesarten der Norm, fr: Interprétations de la norme, it: Letture della norma}
sheet.group.other: {en: Other facts, de: Weitere Angaben, fr: Autres données, it: Altri dati}
