# The list of objections. Its layouts find the phrases `letter.text.*` and `page.*` in `letter.text`.
letter.text.heading: {en: List of objections, de: Liste der Beanstandungen, fr: Liste des objections, it: Elenco delle obiezioni}
letter.text.no: {en: "No.", de: Nr., fr: N°, it: N.}
letter.text.matter: {en: Matter, de: Gegenstand, fr: Objet, it: Oggetto}
letter.text.need: {en: Needed, de: Erforderlich, fr: Requis, it: Richiesto}
letter.text.state: {en: State, de: Stand, fr: État, it: Stato}
letter.text.case: {en: Load case, de: Lastfall, fr: Cas de charge, it: Caso di carico}
letter.text.overview: {en: Overview, de: Übersicht, fr: Aperçu, it: Panoramica}
letter.text.fail: {en: Change, de: Änderung, fr: Modification, it: Modifica}
letter.text.open: {en: Clarification, de: Klärung, fr: Clarification, it: Chiarimento}
letter.text.remark: {en: Remark, de: Feststellung, fr: Constat, it: Riscontro}
letter.text.reply: {en: Designer's reply, de: Antwort der Projektverfassenden, fr: Réponse de l'auteur du projet, it: Risposta del progettista}
letter.text.digest: {en: Digest of the audit record, de: Prüfsumme des Prüfprotokolls, fr: Empreinte du protocole de contrôle, it: Impronta del protocollo di verifica}
letter.text.values: {en: Values, de: Werte, fr: Valeurs, it: Valori}
letter.text.project: {en: Project, de: Projekt, fr: Projet, it: Progetto}

letter.previous: {en: Previous check, de: Vorherige Prüfung, fr: Contrôle précédent, it: Verifica precedente}
letter.salutation: {en: "Dear Sir or Madam,", de: Sehr geehrte Damen und Herren, fr: "Madame, Monsieur,", it: "Gentili signore, egregi signori,"}
letter.checked:
  en: "We have checked the documents submitted. Positions checked: {positions} (pass: {pass}, fail: {fail}, open: {open})."
  de: "Wir haben die eingereichten Unterlagen geprüft. Geprüfte Positionen: {positions} (erfüllt: {pass}, nicht erfüllt: {fail}, offen: {open})."
  fr: "Nous avons contrôlé les documents remis. Positions contrôlées : {positions} (conformes : {pass}, non conformes : {fail}, ouvertes : {open})."
  it: "Abbiamo verificato i documenti presentati. Posizioni esaminate: {positions} (verificate: {pass}, non verificate: {fail}, aperte: {open})."
letter.answer:
  en: Please reply to each of the following points, quoting its number.
  de: Bitte beantworten Sie die folgenden Punkte unter Angabe ihrer Nummer.
  fr: Nous vous prions de répondre aux points suivants en indiquant leur numéro.
  it: Vi preghiamo di rispondere ai punti seguenti indicandone il numero.
letter.none: {en: We have no objections., de: Wir haben keine Beanstandungen., fr: Nous n'avons pas d'objection., it: Non abbiamo obiezioni.}
letter.no_new:
  en: There are no new objections, but not everything is settled.
  de: Es gibt keine neuen Beanstandungen, doch ist nicht alles erledigt.
  fr: Il n'y a pas de nouvelle objection, mais tout n'est pas réglé.
  it: Non vi sono nuove obiezioni, ma non tutto è risolto.
letter.waivers:
  en: "Findings that are waived, with their reasons in the audit report: {count}."
  de: "Ausgenommene Nachweise, im Prüfbericht begründet: {count}."
  fr: "Vérifications écartées, avec leur motif dans le rapport de contrôle : {count}."
  it: "Verifiche in deroga, motivate nel rapporto di verifica: {count}."
letter.numbers_kept:
  en: Earlier objections keep their numbers.
  de: Frühere Beanstandungen behalten ihre Nummer.
  fr: Les objections antérieures gardent leur numéro.
  it: Le obiezioni precedenti mantengono il loro numero.
letter.scope:
  en: The audit report holds the calculations, the warnings, the basis and the limits of this check.
  de: Berechnungen, Hinweise, Grundlagen und Abgrenzung dieser Prüfung stehen im Prüfbericht.
  fr: Les calculs, les avertissements, les bases et les limites de ce contrôle figurent dans le rapport de contrôle.
  it: I calcoli, gli avvisi, le basi e i limiti di questa verifica figurano nel rapporto di verifica.
letter.regards: {en: "Yours faithfully,", de: Freundliche Grüsse, fr: "Veuillez agréer, Madame, Monsieur, nos salutations distinguées.", it: Distinti saluti}

letter.section.fail: {en: Changes needed, de: Erforderliche Änderungen, fr: Modifications requises, it: Modifiche richieste}
letter.section.open: {en: Documents or statements needed, de: Erforderliche Unterlagen und Stellungnahmen, fr: Documents et prises de position requis, it: Documenti e prese di posizione richiesti}
letter.section.unsettled: {en: Earlier objections that are not settled, de: "Frühere Beanstandungen, die nicht erledigt sind", fr: Objections antérieures non réglées, it: Obiezioni precedenti non risolte}
letter.section.settled: {en: Settled objections, de: Erledigte Beanstandungen, fr: Objections réglées, it: Obiezioni risolte}
letter.former: {en: Earlier objections, de: Frühere Beanstandungen, fr: Objections antérieures, it: Obiezioni precedenti}

letter.text.concerns: {en: Concerns, de: Betrifft, fr: Concerne, it: Riguarda}
letter.text.asked: {en: Request, de: Verlangt, fr: Demande, it: Richiesta}
letter.text.comment: {en: Comment, de: Kommentar, fr: Commentaire, it: Commento}
letter.text.history: {en: Since the last check, de: Seit der letzten Prüfung, fr: Depuis le dernier contrôle, it: Dall'ultima verifica}
letter.text.undecided: {en: Cannot be judged, de: Nicht beurteilbar, fr: Ne peut être jugé, it: Non valutabile}
letter.missing: {en: "Missing information: {names}", de: "Fehlende Angabe: {names}", fr: "Donnée manquante : {names}", it: "Dato mancante: {names}"}
letter.joined: {en: "New at {names}.", de: "Neu bei {names}.", fr: "Nouveau en {names}.", it: "Nuovo in {names}."}
letter.claims: {en: Results of the calculation submitted, de: Resultate der eingereichten Berechnung, fr: Résultats du calcul remis, it: Risultati del calcolo presentato}
letter.quantity: {en: Quantity, de: Grösse, fr: Grandeur, it: Grandezza}
letter.theirs: {en: Submitted, de: Eingereicht, fr: Valeur remise, it: Presentato}
letter.ours: {en: Our result, de: Nachgerechnet, fr: Valeur recalculée, it: Ricalcolato}

letter.ask.fail:
  en: Please change the design so that the requirement is met, and submit the revised documents.
  de: Bitte ändern Sie die Konstruktion so, dass die Anforderung erfüllt ist, und reichen Sie die angepassten Unterlagen ein.
  fr: Veuillez modifier le projet de manière à satisfaire l'exigence, et nous remettre les documents révisés.
  it: Vi preghiamo di modificare il progetto in modo da soddisfare il requisito e di presentare i documenti aggiornati.
letter.ask.open:
  en: Please submit a verification, or a statement on this point.
  de: Bitte reichen Sie dazu einen Nachweis oder eine Stellungnahme ein.
  fr: Veuillez nous remettre une vérification ou une prise de position sur ce point.
  it: Vi preghiamo di presentare una verifica o una presa di posizione su questo punto.
letter.ask.missing:
  en: "Please submit documents that show: {names}. Without them this cannot be checked."
  de: "Bitte reichen Sie Unterlagen mit diesen Angaben ein: {names}. Ohne sie ist die Prüfung nicht möglich."
  fr: "Veuillez nous remettre des documents indiquant : {names}. Sans eux, le contrôle n'est pas possible."
  it: "Vi preghiamo di presentare documenti che indichino: {names}. Senza di essi la verifica non è possibile."
letter.ask.blocked:
  en: Our method does not cover this case. Please submit a separate verification.
  de: Unser Verfahren deckt diesen Fall nicht ab. Bitte reichen Sie einen gesonderten Nachweis ein.
  fr: Notre méthode ne couvre pas ce cas. Veuillez nous remettre une vérification séparée.
  it: Il nostro metodo non copre questo caso. Vi preghiamo di presentare una verifica separata.
letter.ask.claims:
  en: Please review the calculation, and correct it or explain the difference.
  de: Bitte überprüfen Sie die Berechnung, und berichtigen Sie sie oder begründen Sie die Abweichung.
  fr: Veuillez revoir le calcul, et le corriger ou justifier l'écart.
  it: Vi preghiamo di rivedere il calcolo e di correggerlo o di motivare lo scarto.
letter.ask.change:
  en: Please make the change, and submit the revised documents.
  de: Bitte nehmen Sie die Änderung vor, und reichen Sie die angepassten Unterlagen ein.
  fr: Veuillez apporter la modification et nous remettre les documents révisés.
  it: Vi preghiamo di apportare la modifica e di presentare i documenti aggiornati.
letter.ask.statement:
  en: Please submit the documents, or a statement on this point.
  de: Bitte reichen Sie dazu Unterlagen oder eine Stellungnahme ein.
  fr: Veuillez nous remettre des documents ou une prise de position sur ce point.
  it: Vi preghiamo di presentare documenti o una presa di posizione su questo punto.
letter.ask.facts: {en: "To be clarified: {names}.", de: "Zu klären: {names}.", fr: "À préciser : {names}.", it: "Da chiarire: {names}."}

letter.state.new: {en: new, de: neu, fr: nouvelle, it: nuova}
letter.state.open: {en: still open, de: weiterhin offen, fr: toujours ouverte, it: ancora aperta}
letter.state.reopened: {en: open again, de: wieder offen, fr: rouverte, it: riaperta}
letter.state.moved: {en: continued under another number, de: unter anderer Nummer weitergeführt, fr: reprise sous un autre numéro, it: ripresa con un altro numero}
letter.state.unsettled: {en: not settled, de: nicht erledigt, fr: non réglée, it: non risolta}
letter.state.settled: {en: settled, de: erledigt, fr: réglée, it: risolta}
letter.state.earlier: {en: settled earlier, de: früher erledigt, fr: déjà réglée, it: già risolta}

letter.outcome.met: {en: Settled., de: Erledigt., fr: Réglé., it: Risolto.}
letter.outcome.withdrawn:
  en: The checking engineer no longer raises it.
  de: Von der prüfenden Person nicht mehr beanstandet.
  fr: L'ingénieur de contrôle ne maintient pas l'objection.
  it: L'ingegnere verificatore non mantiene l'obiezione.
letter.outcome.renamed:
  en: "Settled for the present load cases. Those objected to had other names ({cases})."
  de: "Für die heutigen Lastfälle erledigt. Die beanstandeten hiessen anders ({cases})."
  fr: "Réglé pour les cas de charge actuels. Ceux qui étaient en cause portaient d'autres noms ({cases})."
  it: "Risolto per i casi di carico attuali. Quelli contestati avevano altri nomi ({cases})."
letter.outcome.lapsed:
  en: Settled, as the requirement does not apply to the position as it is now.
  de: Erledigt, da die Anforderung auf die Position in ihrer heutigen Form nicht zutrifft.
  fr: Réglé, car l'exigence ne s'applique pas à la position dans son état actuel.
  it: Risolto, poiché il requisito non si applica alla posizione nel suo stato attuale.
letter.outcome.moved: {en: "See no. {detail}.", de: "Siehe Nr. {detail}.", fr: "Voir n° {detail}.", it: "Vedi n. {detail}."}
letter.outcome.waived:
  en: "Not settled, but waived. Reason: {detail}."
  de: "Nicht erledigt, sondern ausgenommen. Begründung: {detail}."
  fr: "Non réglé, mais écarté par dérogation. Motif : {detail}."
  it: "Non risolto, ma in deroga. Motivo: {detail}."
letter.outcome.removed:
  en: Not settled. The position was removed, and is no longer checked.
  de: Nicht erledigt. Die Position wurde entfernt und wird nicht mehr geprüft.
  fr: Non réglé. La position a été supprimée et n'est plus contrôlée.
  it: Non risolto. La posizione è stata rimossa e non è più verificata.
letter.outcome.case_removed:
  en: "Not settled. A load case that was objected to was removed ({cases})."
  de: "Nicht erledigt. Ein beanstandeter Lastfall wurde entfernt ({cases})."
  fr: "Non réglé. Un cas de charge en cause a été supprimé ({cases})."
  it: "Non risolto. Un caso di carico contestato è stato rimosso ({cases})."
letter.outcome.unchecked:
  en: Not settled. This is no longer checked.
  de: Nicht erledigt. Dies wird nicht mehr geprüft.
  fr: Non réglé. Ce point n'est plus contrôlé.
  it: Non risolto. Questo punto non è più verificato.
