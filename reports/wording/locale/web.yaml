# The web page. It shares the phrases for statuses, table headings and groups of facts with the reports and templates.
web.status.mistake: {en: input error, de: Eingabefehler, fr: erreur de saisie, it: errore nei dati}
web.status.pending: {en: checking, de: wird geprüft, fr: en cours, it: in corso}
web.status.unchecked: {en: not checked, de: nicht geprüft, fr: non contrôlé, it: non controllato}

# Everywhere.
web.open: {en: Open, de: Öffnen, fr: Ouvrir, it: Apri}
web.positions: {en: Positions, de: Positionen, fr: Positions, it: Posizioni}
web.project: {en: Project and defaults, de: Projekt und Vorgaben, fr: Projet et valeurs par défaut, it: Progetto e valori predefiniti}
web.language: {en: Language, de: Sprache, fr: Langue, it: Lingua}
web.undo: {en: Undo, de: Rückgängig, fr: Annuler, it: Annulla}
web.redo: {en: Redo, de: Wiederherstellen, fr: Rétablir, it: Ripeti}
web.close: {en: Close, de: Schliessen, fr: Fermer, it: Chiudi}
web.cancel: {en: Cancel, de: Abbrechen, fr: Annuler, it: Annulla}
web.back: {en: Back, de: Zurück, fr: Retour, it: Indietro}
web.add: {en: Add, de: Hinzufügen, fr: Ajouter, it: Aggiungi}
web.remove: {en: Remove, de: Entfernen, fr: Supprimer, it: Rimuovi}
web.search: {en: Search, de: Suchen, fr: Rechercher, it: Cerca}
web.no_match: {en: Nothing matches., de: Keine Treffer., fr: Aucun résultat., it: Nessun risultato.}
web.offline:
  en: stanzcheck is not running, so nothing is being checked. Your edits are kept in this browser. Start it again, and this page carries on by itself.
  de: stanzcheck läuft nicht, es wird also nichts geprüft. Ihre Änderungen bleiben in diesem Browser gespeichert. Starten Sie das Programm neu, dann arbeitet diese Seite von selbst weiter.
  fr: stanzcheck est arrêté, rien n'est donc contrôlé. Vos modifications sont conservées dans ce navigateur. Relancez le programme, et cette page reprendra d'elle-même.
  it: stanzcheck non è in esecuzione, quindi nulla viene controllato. Le modifiche restano in questo browser. Riavviare il programma, e la pagina riprende da sola.
web.not_kept:
  en: This browser cannot store the project. Download it before you close or reload the page.
  de: Dieser Browser kann das Projekt nicht speichern. Laden Sie es herunter, bevor Sie die Seite schliessen oder neu laden.
  fr: Ce navigateur ne peut pas conserver le projet. Téléchargez-le avant de fermer ou de recharger la page.
  it: Questo browser non può salvare il progetto. Scaricarlo prima di chiudere o ricaricare la pagina.
web.taken:
  en: This project is now open in another tab, with all your edits.
  de: Dieses Projekt ist jetzt in einem anderen Tab geöffnet, mit allen Ihren Änderungen.
  fr: Ce projet est maintenant ouvert dans un autre onglet, avec toutes vos modifications.
  it: Questo progetto è ora aperto in un'altra scheda, con tutte le modifiche.
web.continue_here: {en: Continue here, de: Hier weiterarbeiten, fr: Continuer ici, it: Continua qui}
web.unread:
  en: Parts of the file could not be read, so there is no verdict yet. Mend the file and open it again, or enter what is missing here.
  de: Teile der Datei waren nicht lesbar, daher gibt es noch kein Ergebnis. Korrigieren Sie die Datei und öffnen Sie sie erneut, oder ergänzen Sie das Fehlende hier.
  fr: Des parties du fichier n'ont pas pu être lues, il n'y a donc pas encore de résultat. Corrigez le fichier et rouvrez-le, ou saisissez ici ce qui manque.
  it: Parti del file non sono leggibili, quindi non c'è ancora un esito. Correggere il file e riaprirlo, oppure inserire qui ciò che manca.
web.unread_done: {en: Check the project as it stands here, de: "Projekt so prüfen, wie es hier steht", fr: Contrôler le projet tel qu'il est ici, it: Controlla il progetto così com'è qui}
web.was_unread:
  en: "Not read from the file, and accepted on the web page: {text}"
  de: "Nicht aus der Datei gelesen und auf der Webseite so akzeptiert: {text}"
  fr: "Non lu dans le fichier, et accepté sur la page web : {text}"
  it: "Non letto dal file e accettato nella pagina web: {text}"

# The first screen.
web.headline: {en: Check concrete slabs under SIA 262, de: Betonplatten nach SIA 262 prüfen, fr: Contrôler des dalles en béton selon SIA 262, it: Verificare solette in calcestruzzo secondo SIA 262}
web.private:
  en: Everything is computed on this computer. No data leaves it.
  de: Alles wird auf diesem Computer berechnet. Keine Daten verlassen ihn.
  fr: Tout est calculé sur cet ordinateur. Aucune donnée ne le quitte.
  it: Tutto viene calcolato su questo computer. Nessun dato lo lascia.
web.basis:
  en: The built-in rules follow publications about the codes, not the text of the codes. Every report lists what is not checked.
  de: Die eingebauten Regeln folgen Publikationen zu den Normen, nicht dem Normtext. Jeder Bericht nennt, was nicht geprüft wird.
  fr: Les règles intégrées suivent des publications sur les normes, non le texte des normes. Chaque rapport indique ce qui n'est pas contrôlé.
  it: Le regole integrate seguono pubblicazioni sulle norme, non il testo delle norme. Ogni rapporto indica ciò che non è verificato.
web.drop: {en: Drop the schedule and the plan here, de: Stützenliste und Plan hierher ziehen, fr: Déposez ici la liste des colonnes et le plan, it: Trascinare qui la lista dei pilastri e il disegno}
web.formats:
  en: A designer's schedule as it is (Excel, ODS, CSV), a project (YAML, JSON), a drawing (DXF, IFC), or a report to verify
  de: Eine Stützenliste, wie sie ist (Excel, ODS, CSV), ein Projekt (YAML, JSON), ein Plan (DXF, IFC) oder ein Bericht zum Nachprüfen
  fr: Une liste de colonnes telle quelle (Excel, ODS, CSV), un projet (YAML, JSON), un plan (DXF, IFC) ou un rapport à vérifier
  it: Una lista di pilastri così com'è (Excel, ODS, CSV), un progetto (YAML, JSON), un disegno (DXF, IFC) o un rapporto da verificare
web.choose_file: {en: Choose a file…, de: Datei wählen…, fr: Choisir un fichier…, it: Scegli un file…}
web.open_example: {en: Open the example, de: Beispiel öffnen, fr: Ouvrir l'exemple, it: Apri l'esempio}
web.new_project: {en: New project, de: Neues Projekt, fr: Nouveau projet, it: Nuovo progetto}
web.template: {en: Download an Excel template, de: Excel-Vorlage herunterladen, fr: Télécharger un modèle Excel, it: Scarica un modello Excel}
web.recent: {en: Kept in this browser, de: In diesem Browser gespeichert, fr: Conservés dans ce navigateur, it: Salvati in questo browser}
web.forget_question:
  en: Remove this project from the browser? Edits that you have not downloaded will be lost. Your files stay as they are.
  de: Dieses Projekt aus dem Browser entfernen? Nicht heruntergeladene Änderungen gehen verloren. Ihre Dateien bleiben unverändert.
  fr: Supprimer ce projet du navigateur ? Les modifications non téléchargées seront perdues. Vos fichiers restent inchangés.
  it: Rimuovere questo progetto dal browser? Le modifiche non scaricate andranno perse. I file restano invariati.
web.not_opened: {en: The file could not be opened, de: Die Datei konnte nicht geöffnet werden, fr: Le fichier n'a pas pu être ouvert, it: Impossibile aprire il file}
web.one_file:
  en: Open one file at a time, or one schedule together with one drawing.
  de: Öffnen Sie jeweils eine Datei, oder eine Stützenliste zusammen mit einem Plan.
  fr: Ouvrez un seul fichier à la fois, ou une liste de colonnes avec un plan.
  it: Aprire un solo file alla volta, oppure una lista di pilastri insieme a un disegno.
web.too_large:
  en: "The file is larger than {size} MB. Split the project."
  de: "Die Datei ist grösser als {size} MB. Teilen Sie das Projekt auf."
  fr: "Le fichier dépasse {size} Mo. Divisez le projet."
  it: "Il file supera {size} MB. Suddividere il progetto."

# The list.
web.all: {en: All, de: Alle, fr: Toutes, it: Tutte}
web.with_waiver: {en: with waiver, de: mit Ausnahme, fr: avec dérogation, it: con deroga}
web.add_position: {en: New position, de: Neue Position, fr: Nouvelle position, it: Nuova posizione}
web.no_positions: {en: The project has no positions., de: Das Projekt hat keine Positionen., fr: Le projet n'a aucune position., it: Il progetto non ha posizioni.}
web.page_of: {en: "{first}–{last} of {count}", de: "{first}–{last} von {count}", fr: "{first}–{last} sur {count}", it: "{first}–{last} di {count}"}
web.previous_page: {en: Previous page, de: Vorherige Seite, fr: Page précédente, it: Pagina precedente}
web.next_page: {en: Next page, de: Nächste Seite, fr: Page suivante, it: Pagina successiva}
web.floor_plan: {en: Floor plan, de: Geschossplan, fr: Plan d'étage, it: Pianta del piano}
web.zoom_in: {en: Zoom in, de: Vergrössern, fr: Zoom avant, it: Ingrandisci}
web.zoom_out: {en: Zoom out, de: Verkleinern, fr: Zoom arrière, it: Riduci}
web.zoom_fit: {en: Show all, de: Alles zeigen, fr: Tout afficher, it: Mostra tutto}

# A position.
web.previous: {en: Previous position, de: Vorherige Position, fr: Position précédente, it: Posizione precedente}
web.next: {en: Next position, de: Nächste Position, fr: Position suivante, it: Posizione successiva}
web.copy_position: {en: Copy position, de: Position kopieren, fr: Copier la position, it: Copia posizione}
web.remove_position: {en: Remove, de: Entfernen, fr: Supprimer, it: Rimuovi}
web.position_removed: {en: "Position {id} was removed.", de: "Position {id} wurde entfernt.", fr: "La position {id} a été supprimée.", it: "La posizione {id} è stata rimossa."}
web.repeated_id:
  en: Another position has the same name. Choose another.
  de: Eine andere Position heisst gleich. Wählen Sie einen anderen Namen.
  fr: Une autre position porte le même nom. Choisissez-en un autre.
  it: Un'altra posizione ha lo stesso nome. Sceglierne un altro.
web.cases: {en: Load cases, de: Lastfälle, fr: Cas de charge, it: Casi di carico}
web.case_name: {en: Load case, de: Lastfall, fr: Cas de charge, it: Caso di carico}
web.first_case: {en: Case 1, de: Lastfall 1, fr: Cas 1, it: Caso 1}
web.add_case: {en: New load case, de: Neuer Lastfall, fr: Nouveau cas de charge, it: Nuovo caso di carico}
web.copy_case: {en: Copy this load case, de: Diesen Lastfall kopieren, fr: Copier ce cas de charge, it: Copia questo caso di carico}
web.remove_case: {en: Remove this load case, de: Diesen Lastfall entfernen, fr: Supprimer ce cas de charge, it: Rimuovi questo caso di carico}
web.case_removed: {en: The load case was removed., de: Der Lastfall wurde entfernt., fr: Le cas de charge a été supprimé., it: Il caso di carico è stato rimosso.}
web.figures: {en: Figures, de: Abbildungen, fr: Figures, it: Figure}
web.values: {en: Values, de: Werte, fr: Valeurs, it: Valori}
web.enlarge: {en: Enlarge, de: Vergrössern, fr: Agrandir, it: Ingrandisci}
web.no_figures: {en: There is nothing to draw yet., de: Es gibt noch nichts zu zeichnen., fr: Il n'y a encore rien à dessiner., it: Non c'è ancora nulla da disegnare.}
web.outdated: {en: Not up to date, de: Nicht aktuell, fr: Pas à jour, it: Non aggiornato}
web.findings: {en: Findings, de: Nachweise, fr: Vérifications, it: Verifiche}
web.passed: {en: Passed, de: Erfüllt, fr: Conformes, it: Verificate}
web.no_result: {en: No result until this is mended, de: "Kein Ergebnis, bis dies korrigiert ist", fr: Pas de résultat avant correction, it: Nessun esito fino alla correzione}
web.remove_entry: {en: Remove this entry, de: Diese Angabe entfernen, fr: Supprimer cette donnée, it: Rimuovi questo dato}
web.derivation: {en: Derivation, de: Herleitung, fr: Calcul détaillé, it: Calcolo dettagliato}
web.show_derivation: {en: Show the derivation, de: Herleitung zeigen, fr: Afficher le calcul détaillé, it: Mostra il calcolo dettagliato}
web.derivation_help: {en: Each symbol leads to its own line., de: Jedes Symbol führt zu seiner Zeile., fr: Chaque symbole mène à sa ligne., it: Ogni simbolo porta alla sua riga.}
web.to_field: {en: To the field, de: Zum Feld, fr: Vers le champ, it: Al campo}
web.waive: {en: Waive…, de: Ausnehmen…, fr: Écarter…, it: Deroga…}
web.edit_waiver: {en: Edit the reason, de: Begründung bearbeiten, fr: Modifier le motif, it: Modifica il motivo}
web.diagnosis: {en: Why the results differ, de: Warum die Resultate abweichen, fr: Pourquoi les résultats diffèrent, it: Perché i risultati differiscono}
web.remedies: {en: What would help, de: Was helfen würde, fr: Ce qui aiderait, it: Che cosa aiuterebbe}
web.seeking: {en: Looking for remedies…, de: Abhilfen werden gesucht…, fr: Recherche de mesures…, it: Ricerca di rimedi…}
web.try: {en: Try, de: Probieren, fr: Essayer, it: Prova}
web.remedy_tried: {en: The remedy is now in the input., de: Die Abhilfe steht jetzt in der Eingabe., fr: La mesure figure maintenant dans les données., it: Il rimedio è ora nei dati.}

# The forms.
web.input: {en: Input, de: Eingabe, fr: Données, it: Dati}
web.add_fact: {en: Find or add a field…, de: Feld suchen oder hinzufügen…, fr: Chercher ou ajouter un champ…, it: Cerca o aggiungi un campo…}
web.add_claim: {en: Add a result to compare…, de: Resultat zum Vergleich hinzufügen…, fr: Ajouter un résultat à comparer…, it: Aggiungi un risultato da confrontare…}
web.add_waiver: {en: Waive a finding…, de: Nachweis ausnehmen…, fr: Écarter une vérification…, it: Deroga a una verifica…}
web.only_given: {en: Only given, de: Nur angegebene, fr: Saisis seulement, it: Solo inseriti}
web.form_help:
  en: Grey values hold while the field is empty. A number takes the unit shown, unless you type another.
  de: Graue Werte gelten, solange das Feld leer ist. Eine Zahl erhält die gezeigte Einheit, sofern Sie keine andere eintippen.
  fr: Les valeurs en gris valent tant que le champ est vide. Un nombre prend l'unité affichée, sauf si vous en tapez une autre.
  it: I valori in grigio valgono finché il campo è vuoto. Un numero prende l'unità indicata, se non se ne digita un'altra.
web.claim_help:
  en: The other program's result. It is compared with ours, and does not enter the calculation.
  de: Das Resultat des anderen Programms. Es wird mit unserem verglichen und geht nicht in die Berechnung ein.
  fr: Le résultat de l'autre programme. Il est comparé au nôtre et n'entre pas dans le calcul.
  it: Il risultato dell'altro programma. Viene confrontato con il nostro e non entra nel calcolo.
web.waiver_help:
  en: Write the reason. The finding stays in the report with it, and no longer counts for the verdict.
  de: Schreiben Sie die Begründung. Der Nachweis bleibt damit im Bericht, zählt aber nicht mehr zum Ergebnis.
  fr: Indiquez le motif. La vérification reste dans le rapport avec ce motif, mais ne compte plus pour le résultat.
  it: Indicare il motivo. La verifica resta nel rapporto con il motivo, ma non conta più per l'esito.
web.origin.defaults: {en: default, de: Vorgabe, fr: par défaut, it: predefinito}
web.origin.position: {en: position, de: Position, fr: position, it: posizione}
web.origin.assumed: {en: assumed, de: Annahme, fr: admis, it: assunto}
web.origin.derived: {en: derived, de: berechnet, fr: calculé, it: calcolato}
web.origin.missing: {en: missing, de: fehlt, fr: manque, it: manca}
web.to_defaults: {en: Edit it in the defaults, de: In den Vorgaben bearbeiten, fr: Modifier dans les valeurs par défaut, it: Modifica nei valori predefiniti}
web.clear: {en: Clear (Alt+Delete), de: Leeren (Alt+Delete), fr: Vider (Alt+Delete), it: Svuota (Alt+Canc)}
web.back_to: {en: "Back to {value} (Alt+Delete)", de: "Zurück zu {value} (Alt+Delete)", fr: "Revenir à {value} (Alt+Delete)", it: "Torna a {value} (Alt+Canc)"}
web.by_case:
  en: Each load case has its own value. Press to use this one for all (Alt+L)
  de: Jeder Lastfall hat seinen eigenen Wert. Drücken, um diesen für alle zu verwenden (Alt+L)
  fr: Chaque cas de charge a sa valeur. Appuyer pour appliquer celle-ci à tous (Alt+L)
  it: Ogni caso di carico ha il suo valore. Premere per usare questo per tutti (Alt+L)
web.for_all_cases:
  en: One value for all load cases. Press to give each its own (Alt+L)
  de: Ein Wert für alle Lastfälle. Drücken, um ihn je Lastfall anzugeben (Alt+L)
  fr: Une valeur pour tous les cas de charge. Appuyer pour la saisir par cas (Alt+L)
  it: Un valore per tutti i casi di carico. Premere per indicarlo caso per caso (Alt+L)
web.not_given: {en: not given, de: keine Angabe, fr: non indiqué, it: non indicato}
web.fill_item: {en: "Fill in every field of the entry, or remove it.", de: Füllen Sie alle Felder des Eintrags aus oder entfernen Sie ihn., fr: "Remplissez tous les champs de la ligne, ou supprimez-la.", it: Compilare tutti i campi della voce o rimuoverla.}
web.overridden: {en: "The position gives {value}, which every load case overrides.", de: "Die Position gibt {value} an; jeder Lastfall ersetzt diesen Wert.", fr: "La position indique {value}, que chaque cas de charge remplace.", it: "La posizione indica {value}, che ogni caso di carico sostituisce."}
web.point: {en: Point, de: Punkt, fr: Point, it: Punto}
web.group.unknown: {en: Unknown names, de: Unbekannte Namen, fr: Noms inconnus, it: Nomi sconosciuti}
web.group.derived: {en: Given instead of derived, de: Vorgegeben statt berechnet, fr: Saisi au lieu de calculé, it: Inserito anziché calcolato}
web.group.waivers: {en: Waivers, de: Ausnahmen, fr: Dérogations, it: Deroghe}

# The project.
web.details: {en: Project, de: Projekt, fr: Projet, it: Progetto}
web.defaults: {en: Defaults, de: Vorgaben, fr: Valeurs par défaut, it: Valori predefiniti}
web.defaults_help:
  en: A default holds for every position that does not give the value itself.
  de: Eine Vorgabe gilt für jede Position, die den Wert nicht selbst angibt.
  fr: Une valeur par défaut vaut pour chaque position qui ne la donne pas elle-même.
  it: Un valore predefinito vale per ogni posizione che non lo indica da sé.
web.joined: {en: "The forces of {file} were joined.", de: "Die Kräfte aus {file} wurden übernommen.", fr: "Les efforts de {file} ont été repris.", it: "Le forze di {file} sono state riprese."}
web.not_joined: {en: The table could not be joined, de: Die Tabelle konnte nicht übernommen werden, fr: Le tableau n'a pas pu être joint, it: Impossibile unire la tabella}

# Downloads.
web.download: {en: Download, de: Herunterladen, fr: Télécharger, it: Scarica}
web.report: {en: Report, de: Bericht, fr: Rapport, it: Rapporto}
web.report_suffix: {en: report, de: bericht, fr: rapport, it: rapporto}
web.all_cases: {en: Every load case in detail, de: Jeden Lastfall ausführlich, fr: Chaque cas de charge en détail, it: Ogni caso di carico in dettaglio}
web.export.html: {en: To read in a browser, de: Zum Lesen im Browser, fr: À lire dans un navigateur, it: Da leggere nel browser}
web.export.pdf: {en: To sign and archive, de: Zum Unterschreiben und Archivieren, fr: À signer et archiver, it: Da firmare e archiviare}
web.export.xlsx: {en: Results in Excel, de: Resultate in Excel, fr: Résultats dans Excel, it: Risultati in Excel}
web.export.dxf: {en: Plans for CAD, de: Pläne für CAD, fr: Plans pour la DAO, it: Piante per CAD}
web.export.json: {en: Verifiable audit record, de: Nachprüfbares Prüfprotokoll, fr: Protocole de contrôle vérifiable, it: Protocollo verificabile}
web.project_file: {en: "Project, with your edits", de: "Projekt, mit Ihren Änderungen", fr: "Projet, avec vos modifications", it: "Progetto, con le modifiche"}
web.save.xlsx: {en: Excel workbook, de: Excel-Arbeitsmappe, fr: Classeur Excel, it: Cartella di lavoro Excel}
web.save.yaml: {en: Text file, de: Textdatei, fr: Fichier texte, it: File di testo}
web.save.json: {en: Also when stanzcheck is stopped, de: Auch wenn stanzcheck nicht läuft, fr: Même si stanzcheck est arrêté, it: Anche se stanzcheck è fermo}
web.preparing: {en: Preparing the file…, de: Die Datei wird erstellt…, fr: Préparation du fichier…, it: Preparazione del file…}
web.not_made: {en: The file could not be made, de: Die Datei konnte nicht erstellt werden, fr: Le fichier n'a pas pu être créé, it: Impossibile creare il file}
