# The web page: the columns of a schedule or a table of forces, and the round of questions.
web.colon: {en: ": ", de: ": ", fr: "\u00a0: ", it: ": "}

web.mapping.title: {en: "Columns of {file}", de: "Spalten von {file}", fr: "Colonnes du fichier {file}", it: "Colonne di {file}"}
web.mapping.help:
  en: All other columns were understood. Say what these hold. Your answers are saved with the project, and can be used for the next file.
  de: Alle anderen Spalten wurden erkannt. Geben Sie an, was diese enthalten. Die Zuordnung wird mit dem Projekt gespeichert und lässt sich für die nächste Datei verwenden.
  fr: Toutes les autres colonnes ont été reconnues. Indiquez ce que contiennent celles-ci. La correspondance est enregistrée avec le projet et peut servir pour le prochain fichier.
  it: Tutte le altre colonne sono state riconosciute. Indicare che cosa contengono queste. L'assegnazione è salvata con il progetto e può servire per il prossimo file.
web.mapping.column: {en: Column, de: Spalte, fr: Colonne, it: Colonna}
web.mapping.values: {en: First values, de: Erste Werte, fr: Premières valeurs, it: Primi valori}
web.mapping.holds: {en: Holds, de: Enthält, fr: Contient, it: Contiene}
web.mapping.unit_and_sign: {en: Unit and sign, de: Einheit und Vorzeichen, fr: Unité et signe, it: Unità e segno}
web.mapping.unit: {en: Unit, de: Einheit, fr: Unité, it: Unità}
web.mapping.sign: {en: Sign, de: Vorzeichen, fr: Signe, it: Segno}
web.mapping.choose: {en: Choose…, de: Wählen…, fr: Choisir…, it: Scegliere…}
web.mapping.same_sign: {en: Keep the signs, de: Vorzeichen beibehalten, fr: Garder les signes, it: Mantenere i segni}
web.mapping.other_sign: {en: Reverse the signs, de: Vorzeichen umkehren, fr: Inverser les signes, it: Invertire i segni}
web.mapping.ignore: {en: Ignore, de: Ignorieren, fr: Ignorer, it: Ignora}
web.mapping.ignore_rest: {en: Ignore the rest, de: Übrige ignorieren, fr: Ignorer le reste, it: Ignora le altre}
web.mapping.likely: {en: Likely, de: Naheliegend, fr: Probable, it: Probabile}
web.mapping.claimed: {en: "Designer's result: {title}", de: "Resultat des Projektverfassers: {title}", fr: "Résultat de l'auteur du projet : {title}", it: "Risultato del progettista: {title}"}
web.mapping.as_written: {en: as written, de: wie geschrieben, fr: tel quel, it: come scritto}
web.mapping.reason.unknown: {en: unknown heading, de: unbekannte Überschrift, fr: en-tête inconnu, it: intestazione sconosciuta}
web.mapping.reason.ambiguous: {en: may mean several things, de: mehrdeutig, fr: ambigu, it: ambigua}
web.mapping.reason.unit: {en: unit missing or unsuitable, de: Einheit fehlt oder passt nicht, fr: unité absente ou inadaptée, it: unità mancante o inadatta}
web.mapping.reason.values: {en: some values are not understood, de: einige Werte sind unverständlich, fr: certaines valeurs sont incomprises, it: alcuni valori non sono compresi}
web.mapping.as_last: {en: "As for {file}", de: "Wie bei {file}", fr: "Comme pour {file}", it: "Come per {file}"}
web.mapping.from_file: {en: Take from a saved project…, de: Aus gespeichertem Projekt übernehmen…, fr: Reprendre d'un projet enregistré…, it: Riprendi da un progetto salvato…}
web.mapping.absent:
  en: "{file} holds no answers for this kind of table. Choose another project."
  de: "{file} enthält keine Zuordnung für diese Art von Tabelle. Wählen Sie ein anderes Projekt."
  fr: "{file} ne contient pas de correspondance pour ce type de tableau. Choisissez un autre projet."
  it: "{file} non contiene un'assegnazione per questo tipo di tabella. Scegliere un altro progetto."
web.mapping.still:
  en: No position can be read yet. Check the answers, and say which column names the positions.
  de: Noch ist keine Position lesbar. Prüfen Sie die Zuordnung, und geben Sie an, welche Spalte die Positionen benennt.
  fr: Aucune position n'est encore lisible. Vérifiez les réponses et indiquez quelle colonne nomme les positions.
  it: Nessuna posizione è ancora leggibile. Controllare le risposte e indicare quale colonna nomina le posizioni.
web.mapping.anyway: {en: Open as it is, de: Trotzdem öffnen, fr: Ouvrir quand même, it: Apri comunque}
web.mapping.accept: {en: Read the schedule, de: Liste einlesen, fr: Lire la liste, it: Leggi la lista}

web.reactions.title: {en: Table of reactions, de: Tabelle der Auflagerkräfte, fr: Tableau des réactions, it: Tabella delle reazioni}
web.reactions.help:
  en: Takes the forces from an analysis program's export. You then choose its columns, load cases and signs.
  de: Übernimmt die Kräfte aus dem Export eines Statikprogramms. Danach wählen Sie dessen Spalten, Lastfälle und Vorzeichen.
  fr: Reprend les efforts de l'export d'un programme de calcul. Vous en choisissez ensuite les colonnes, les cas de charge et les signes.
  it: Riprende le forze dall'esportazione di un programma di calcolo. Se ne scelgono poi colonne, casi di carico e segni.
web.reactions.kept:
  en: The project holds such a choice, which is offered again.
  de: Das Projekt enthält eine solche Zuordnung; sie wird wieder vorgeschlagen.
  fr: Le projet contient un tel choix, qui sera proposé à nouveau.
  it: Il progetto contiene una tale scelta, che viene riproposta.
web.reactions.sheet: {en: Sheet, de: Blatt, fr: Feuille, it: Foglio}
web.reactions.by_place:
  en: Without such a column, the supports are found by their coordinates.
  de: Ohne eine solche Spalte werden die Auflager über ihre Koordinaten gefunden.
  fr: Sans une telle colonne, les appuis sont retrouvés par leurs coordonnées.
  it: Senza una tale colonna, gli appoggi sono individuati dalle coordinate.
web.reactions.for_floor: {en: The whole table is for, de: Die ganze Tabelle gilt für, fr: Tout le tableau vaut pour, it: Tutta la tabella vale per}
web.reactions.cases:
  en: Tick only the design combinations of the ultimate limit state.
  de: Nur die Bemessungskombinationen der Tragsicherheit ankreuzen.
  fr: Ne cocher que les combinaisons de calcul de la sécurité structurale.
  it: Spuntare solo le combinazioni di dimensionamento della sicurezza strutturale.
web.reactions.step: {en: "Variants of a case (Max, Min)", de: "Varianten eines Lastfalls (Max, Min)", fr: "Variantes d'un cas (Max, Min)", it: "Varianti di un caso (Max, Min)"}
web.reactions.all: {en: All, de: Alle, fr: Tout, it: Tutti}
web.reactions.where: {en: Only rows with, de: Nur Zeilen mit, fr: Seulement les lignes avec, it: Solo le righe con}
web.reactions.add: {en: Add a force or moment…, de: Kraft oder Moment hinzufügen…, fr: Ajouter un effort ou un moment…, it: Aggiungi una forza o un momento…}
web.reactions.join: {en: Join a table…, de: Tabelle einlesen…, fr: Joindre un tableau…, it: Unisci una tabella…}
web.reactions.accept: {en: Take the forces, de: Kräfte übernehmen, fr: Reprendre les efforts, it: Riprendi le forze}
web.reactions.no_table:
  en: "No table was found in {file}. It needs a row of headings above the numbers."
  de: "In {file} wurde keine Tabelle gefunden. Über den Zahlen braucht es eine Zeile mit Überschriften."
  fr: "Aucun tableau n'a été trouvé dans {file}. Il faut une ligne d'en-têtes au-dessus des nombres."
  it: "In {file} non è stata trovata alcuna tabella. Serve una riga di intestazioni sopra i numeri."

web.round.title: {en: Missing input, de: Fehlende Angaben, fr: Données manquantes, it: Dati mancanti}
web.round.shared: {en: Once for all positions, de: Einmal für alle Positionen, fr: Une fois pour toutes les positions, it: Una volta per tutte le posizioni}
web.round.individual: {en: For single positions, de: Für einzelne Positionen, fr: Pour certaines positions, it: Per singole posizioni}
web.round.help:
  en: Leave empty what the documents do not say. What depends on it stays open, and is listed among the objections.
  de: Lassen Sie leer, was die Unterlagen nicht hergeben. Was davon abhängt, bleibt offen und erscheint in der Liste der Beanstandungen.
  fr: Laissez vide ce que les documents n'indiquent pas. Ce qui en dépend reste ouvert et figure dans la liste des objections.
  it: Lasciare vuoto ciò che i documenti non indicano. Quanto ne dipende resta aperto e compare nell'elenco delle obiezioni.
web.round.only: {en: "Only for {names}.", de: "Nur für {names}.", fr: "Seulement pour {names}.", it: "Solo per {names}."}
web.round.otherwise: {en: "If left empty: {value}.", de: "Ohne Angabe: {value}.", fr: "Sans indication : {value}.", it: "Senza indicazione: {value}."}
web.round.by_floor: {en: by floor, de: je Geschoss, fr: par étage, it: per piano}
web.round.separate: {en: Answer separately, de: Einzeln angeben, fr: Répondre séparément, it: Rispondi separatamente}
web.round.more: {en: Show more positions, de: Weitere Positionen zeigen, fr: Afficher d'autres positions, it: Mostra altre posizioni}
web.round.forces:
  en: The forces can also come from an analysis program's export.
  de: Die Kräfte können auch aus dem Export eines Statikprogramms kommen.
  fr: Les efforts peuvent aussi venir de l'export d'un programme de calcul.
  it: Le forze possono anche provenire dall'esportazione di un programma di calcolo.
web.round.seeking: {en: Looking for what is missing…, de: Fehlende Angaben werden gesucht…, fr: Recherche des données manquantes…, it: Ricerca dei dati mancanti…}
web.round.none: {en: There is nothing to ask., de: Es gibt keine Fragen., fr: Il n'y a pas de question., it: Non ci sono domande.}
web.round.unanswered: {en: "Still unanswered: {count}", de: "Noch unbeantwortet: {count}", fr: "Encore sans réponse : {count}", it: "Ancora senza risposta: {count}"}
web.round.complete: {en: No verdict waits for an answer here., de: Kein Ergebnis wartet hier noch auf eine Antwort., fr: Aucun résultat n'attend plus de réponse ici., it: Nessun esito attende più una risposta qui.}
web.round.done: {en: Show the verdicts, de: Ergebnisse zeigen, fr: Afficher les résultats, it: Mostra gli esiti}

# A position.
web.lacking: {en: Missing input, de: Fehlende Angaben, fr: Données manquantes, it: Dati mancanti}
web.starting:
  en: Fill in the marked fields. The utilisation and the findings then appear here.
  de: Füllen Sie die markierten Felder aus. Danach erscheinen hier die Ausnutzung und die Nachweise.
  fr: Remplissez les champs marqués. Le taux d'utilisation et les vérifications apparaîtront ensuite ici.
  it: Compilare i campi contrassegnati. Qui compariranno poi lo sfruttamento e le verifiche.
web.more_fields:
  en: "More fields: edges, openings, moments…"
  de: "Weitere Felder: Ränder, Aussparungen, Momente…"
  fr: "Autres champs : bords, ouvertures, moments…"
  it: "Altri campi: bordi, aperture, momenti…"
web.rare_fields: {en: "More fields ({count})", de: "Weitere Felder ({count})", fr: "Autres champs ({count})", it: "Altri campi ({count})"}
web.waiting: {en: Waiting for the points above, de: Wartet auf die obigen Punkte, fr: En attente des points ci-dessus, it: In attesa dei punti precedenti}
web.claims.quantity: {en: Quantity, de: Grösse, fr: Grandeur, it: Grandezza}
web.claims.theirs: {en: Claimed, de: Angegeben, fr: Annoncé, it: Dichiarato}
web.claims.ours: {en: Ours, de: Nachgerechnet, fr: Recalculé, it: Ricalcolato}
web.claims.difference: {en: Diff., de: Abw., fr: Écart, it: Scarto}
web.as_claim: {en: compare another program's result, de: fremdes Resultat vergleichen, fr: comparer le résultat d'un autre programme, it: confronta il risultato di un altro programma}
web.as_given: {en: give instead of deriving, de: vorgeben statt berechnen, fr: saisir au lieu de calculer, it: inserisci anziché calcolare}

web.revise.legend: {en: Revised schedule, de: Revidierte Stützenliste, fr: Liste révisée, it: Elenco rivisto}
web.revise.choose: {en: Choose a revised schedule…, de: Revidierte Liste wählen…, fr: Choisir une liste révisée…, it: Scegliere un elenco rivisto…}
web.revise.offer:
  en: Its values replace those of the old file. Your answers, the plans and the review stay.
  de: Ihre Werte ersetzen jene der alten Datei. Antworten, Pläne und Prüfung bleiben erhalten.
  fr: Ses valeurs remplacent celles de l'ancien fichier. Vos réponses, les plans et le contrôle sont conservés.
  it: I suoi valori sostituiscono quelli del vecchio file. Le risposte, le piante e il controllo restano.
web.revise.title: {en: "Is {file} a revision of this project?", de: "Ist {file} eine Revision dieses Projekts?", fr: "{file} est-il une révision de ce projet ?", it: "{file} è una revisione di questo progetto?"}
web.revise.help:
  en: The file's values hold, also over your corrections. Forces, results and waivers entered for the old design are dropped. Plans and the review stay; read your conclusion again.
  de: Die Werte der Datei gelten, auch gegenüber Ihren Korrekturen. Für den alten Stand eingegebene Kräfte, Resultate und Ausnahmen entfallen. Pläne und Prüfung bleiben; lesen Sie Ihre Schlussfolgerung nochmals.
  fr: Les valeurs du fichier priment, même sur vos corrections. Les efforts, résultats et dérogations saisis pour l'ancien état sont écartés. Les plans et le contrôle restent ; relisez votre conclusion.
  it: Valgono i valori del file, anche sulle correzioni. Forze, risultati e deroghe inseriti per lo stato precedente decadono. Le piante e il controllo restano; rileggere la conclusione.
web.revise.changed: {en: Changed positions, de: Geänderte Positionen, fr: Positions modifiées, it: Posizioni modificate}
web.revise.added: {en: "New positions, for which the defaults hold too", de: "Neue Positionen, für welche die Vorgaben auch gelten", fr: "Nouvelles positions, soumises aussi aux valeurs par défaut", it: "Nuove posizioni, per cui valgono anche i valori predefiniti"}
web.revise.gone: {en: "Positions that are gone, with your entries", de: "Entfallene Positionen, samt Ihren Eingaben", fr: "Positions supprimées, avec vos saisies", it: "Posizioni eliminate, con i dati inseriti"}
web.revise.dropped: {en: Your entries that are dropped, de: "Ihre Eingaben, die entfallen", fr: Vos saisies écartées, it: Dati inseriti che decadono}
web.revise.kept: {en: Your entries that are kept. Do they still hold?, de: "Ihre Eingaben, die bleiben. Gelten sie noch?", fr: "Vos saisies conservées. Sont-elles encore valables ?", it: Dati inseriti che restano. Valgono ancora?}
web.revise.defaults: {en: Defaults, de: Vorgaben, fr: Valeurs par défaut, it: Valori predefiniti}
web.revise.waiver: {en: "Waiver of '{title}'", de: "Ausnahme zu «{title}»", fr: "Dérogation à « {title} »", it: "Deroga a «{title}»"}
web.revise.accept: {en: Take into this project, de: In dieses Projekt übernehmen, fr: Reprendre dans ce projet, it: Riprendere in questo progetto}
web.revise.apart: {en: Open as a new project, de: Als neues Projekt öffnen, fr: Ouvrir comme nouveau projet, it: Aprire come nuovo progetto}
