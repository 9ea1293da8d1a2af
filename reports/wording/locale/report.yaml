# Words inside formulas.
formula.yes: {en: "yes", de: ja, fr: oui, it: sì}
formula.no: {en: "no", de: nein, fr: non, it: "no"}
formula.and: {en: and, de: und, fr: et, it: e}
formula.or: {en: or, de: oder, fr: ou, it: o}
formula.not: {en: not, de: nicht, fr: non, it: non}
formula.if: {en: if, de: falls, fr: si, it: se}
formula.else: {en: else, de: sonst, fr: sinon, it: altrimenti}
formula.none: {en: none, de: keine, fr: aucun, it: nessuno}
formula.varied: {en: after the change, de: nach der Änderung, fr: après la modification, it: dopo la modifica}
formula.unknown: {en: unknown, de: unbekannt, fr: inconnu, it: ignoto}

# Fixed phrases, which templates find in `report.text`.
page.heading: {en: Audit report, de: Prüfbericht, fr: Rapport de contrôle, it: Rapporto di verifica}
page.page: {en: Page, de: Seite, fr: Page, it: Pagina}
page.record: {en: Audit record, de: Prüfprotokoll, fr: Protocole de contrôle, it: Protocollo di verifica}
page.computed: {en: Computed, de: Berechnet, fr: Calculé, it: Calcolato}
page.packs: {en: Rules and editions, de: Regeln und Ausgaben, fr: Règles et éditions, it: Regole ed edizioni}
page.verdict: {en: Verdict, de: Gesamtergebnis, fr: Résultat global, it: Esito complessivo}
page.basis:
  en: The built-in rules follow publications about the codes, not the text of the codes. Their wording and all translations were written by a language model. What is not checked is listed at the end.
  de: Die eingebauten Regeln folgen Publikationen zu den Normen, nicht dem Normtext. Ihr Wortlaut und alle Übersetzungen stammen von einem Sprachmodell. Was nicht geprüft wird, steht am Schluss.
  fr: Les règles intégrées suivent des publications sur les normes, non le texte des normes. Leur libellé et toutes les traductions ont été écrits par un modèle de langage. Ce qui n'est pas contrôlé figure à la fin.
  it: Le regole integrate seguono pubblicazioni sulle norme, non il testo delle norme. La loro formulazione e tutte le traduzioni sono state scritte da un modello linguistico. Ciò che non è verificato è elencato alla fine.
page.signer: {en: Checked by, de: Geprüft durch, fr: Contrôlé par, it: Verificato da}
page.place_date: {en: Place and date, de: Ort und Datum, fr: Lieu et date, it: Luogo e data}
page.signature: {en: Signature, de: Unterschrift, fr: Signature, it: Firma}
page.notices: {en: Notes on the input, de: Hinweise zur Eingabe, fr: Remarques sur les données, it: Note sui dati}
page.positions: {en: Positions, de: Positionen, fr: Positions, it: Posizioni}
page.position: {en: Position, de: Position, fr: Position, it: Posizione}
page.result: {en: Result, de: Ergebnis, fr: Résultat, it: Esito}
page.utilisation: {en: Utilisation, de: Ausnutzung, fr: Utilisation, it: Sfruttamento}
page.clause: {en: Clause, de: Ziffer, fr: Chiffre, it: Cifra}
page.guide: {en: How to read this report, de: Lesehilfe, fr: Guide de lecture, it: Guida alla lettura}
page.input: {en: Input as given, de: Eingabe, fr: Données saisies, it: Dati inseriti}
page.assumptions: {en: Assumptions, de: Annahmen, fr: Hypothèses, it: Ipotesi}
page.readings: {en: Readings of the sources, de: Lesarten der Quellen, fr: Interprétations des sources, it: Interpretazioni delle fonti}
page.results: {en: Further results, de: Weitere Resultate, fr: Autres résultats, it: Altri risultati}
page.requirement: {en: Requirement, de: Anforderung, fr: Exigence, it: Requisito}
page.origin: {en: "Clause, source, evidence", de: "Ziffer, Quelle, Beleg", fr: "Chiffre, source, fondement", it: "Cifra, fonte, riscontro"}
page.skipped: {en: "Rules that do not apply, and were not checked", de: Nicht anwendbare und daher nicht geprüfte Regeln, fr: "Règles non applicables, donc non contrôlées", it: "Regole non applicabili, quindi non verificate"}
page.reason: {en: Reason, de: Grund, fr: Motif, it: Motivo}
page.rules: {en: Rules, de: Regeln, fr: Règles, it: Regole}
page.derivation: {en: Derivation, de: Herleitung, fr: Calcul détaillé, it: Calcolo dettagliato}
page.sources: {en: Sources, de: Quellen, fr: Sources, it: Fonti}
page.not_checked: {en: What is not checked, de: Was nicht geprüft wird, fr: Ce qui n'est pas contrôlé, it: Ciò che non è verificato}
page.only_listed:
  en: The verdict covers only the findings that this report lists.
  de: Das Ergebnis gilt nur für die Nachweise, die dieser Bericht aufführt.
  fr: Le résultat ne porte que sur les vérifications énumérées dans ce rapport.
  it: L'esito riguarda solo le verifiche elencate in questo rapporto.

# The first page.
report.project.number: {en: Project number, de: Projektnummer, fr: Numéro du projet, it: Numero del progetto}
report.project.part: {en: Part, de: Bauteil, fr: Partie d'ouvrage, it: Parte d'opera}
report.project.client: {en: Client, de: Bauherrschaft, fr: Maître d'ouvrage, it: Committente}
report.project.author: {en: Author, de: Verfasst von, fr: Auteur, it: Autore}
report.project.checked_by: {en: Checked by, de: Geprüft durch, fr: Contrôlé par, it: Verificato da}
report.project.date: {en: Project date, de: Projektdatum, fr: Date du projet, it: Data del progetto}
report.project.revision: {en: Revision, de: Revision, fr: Révision, it: Revisione}
report.project.note: {en: Note, de: Bemerkung, fr: Remarque, it: Nota}
report.project.files: {en: Input files, de: Eingabedateien, fr: Fichiers de données, it: File dei dati}
report.counts:
  en: "Positions: {positions} ({pass} pass, {fail} fail, {open} open). Load cases: {rows}."
  de: "Positionen: {positions} ({pass} erfüllt, {fail} nicht erfüllt, {open} offen). Lastfälle: {rows}."
  fr: "Positions : {positions} (conformes : {pass}, non conformes : {fail}, ouvertes : {open}). Cas de charge : {rows}."
  it: "Posizioni: {positions} (verificate: {pass}, non verificate: {fail}, aperte: {open}). Casi di carico: {rows}."
report.summary.fail: {en: Failed, de: Nicht erfüllt, fr: Non conforme, it: Non verificato}
report.summary.open: {en: "Open: cannot be decided", de: "Offen: nicht entscheidbar", fr: "Ouvert : ne peut être tranché", it: "Aperto: non decidibile"}
report.summary.waived: {en: "Waived: not counted in the verdict", de: "Ausgenommen: zählt nicht zum Ergebnis", fr: "Écarté : ne compte pas dans le résultat", it: "In deroga: non conta nell'esito"}
report.summary.warn: {en: Warnings, de: Hinweise, fr: Avertissements, it: Avvisi}
report.waivers: {en: "Waived findings: {count}.", de: "Ausgenommene Nachweise: {count}.", fr: "Vérifications écartées : {count}.", it: "Verifiche in deroga: {count}."}
report.nothing.fail: {en: No finding that counts has failed., de: Keine geltende Anforderung ist verletzt., fr: Aucune vérification prise en compte n'échoue., it: Nessuna verifica considerata fallisce.}
report.nothing.open: {en: Nothing is left open., de: Nichts bleibt offen., fr: Rien ne reste ouvert., it: Nulla resta aperto.}
report.nothing.waived: {en: Nothing is waived., de: Nichts ist ausgenommen., fr: Rien n'est écarté., it: Nulla è in deroga.}
report.waiver: {en: "Result: {status}. Reason: {reason}", de: "Ergebnis: {status}. Begründung: {reason}", fr: "Résultat : {status}. Motif : {reason}", it: "Esito: {status}. Motivo: {reason}"}

report.guide.utilisation:
  en: Utilisations are rounded up. That of a position is the one of its resistance, so a position can fail a rule of detailing below 1.00. What is open is not a pass.
  de: Ausnutzungen sind aufgerundet. Die einer Position ist die ihres Tragwiderstands; eine Position kann also unter 1.00 an einer konstruktiven Regel scheitern. Was offen ist, ist nicht nachgewiesen.
  fr: Les taux d'utilisation sont arrondis vers le haut. Celui d'une position est celui de sa résistance ; elle peut donc enfreindre une disposition constructive en dessous de 1.00. Pour ce qui est ouvert, la preuve n'est pas apportée.
  it: I gradi di sfruttamento sono arrotondati per eccesso. Quello di una posizione è quello della sua resistenza; essa può quindi violare una regola costruttiva sotto 1.00. Ciò che è aperto non è verificato.
report.guide.digest:
  en: The SHA-256 digest on each page is that of the record from which this report is drawn, and which the PDF carries as an attachment. “stanzcheck verify” recomputes the record. A digest shows alteration; it is no signature.
  de: Die SHA-256-Prüfsumme auf jeder Seite gehört zum Prüfprotokoll, aus dem dieser Bericht entsteht und das dem PDF angehängt ist. «stanzcheck verify» rechnet das Protokoll nach. Eine Prüfsumme zeigt Änderungen an; sie ist keine Unterschrift.
  fr: L'empreinte SHA-256 de chaque page est celle du protocole dont ce rapport est tiré, et qui est joint au PDF. « stanzcheck verify » recalcule le protocole. Une empreinte révèle une modification ; ce n'est pas une signature.
  it: L'impronta SHA-256 su ogni pagina è quella del protocollo da cui è tratto questo rapporto, allegato al PDF. «stanzcheck verify» ricalcola il protocollo. Un'impronta rivela una modifica; non è una firma.

# A position.
report.unused:
  en: "Also given, and not read by any step below: {facts}."
  de: "Ebenfalls angegeben, aber in keinem der folgenden Schritte verwendet: {facts}."
  fr: "Également saisi, mais lu par aucune des étapes ci-dessous : {facts}."
  it: "Pure indicato, ma non letto da alcuno dei passi seguenti: {facts}."
report.at: {en: "At {subject}.", de: "Bei {subject}.", fr: "En {subject}.", it: "In {subject}."}
report.waived_because: {en: "Waived: {reason}", de: "Ausgenommen: {reason}", fr: "Écarté : {reason}", it: "In deroga: {reason}"}
report.cited: {en: "“{title}” ({clause})", de: "«{title}» ({clause})", fr: "« {title} » ({clause})", it: "«{title}» ({clause})"}
report.replacement: {en: "{rule} takes the place of {rules}.", de: "{rule} tritt an die Stelle von {rules}.", fr: "{rule} remplace {rules}.", it: "{rule} sostituisce {rules}."}
report.replaced_by: {en: "Replaced by {rule}", de: "Ersetzt durch {rule}", fr: "Remplacé par {rule}", it: "Sostituito da {rule}"}
report.is_given: {en: "{name} is given", de: "{name} ist angegeben", fr: "{name} est saisi", it: "{name} è indicato"}
report.is_missing: {en: "{name} is not given", de: "{name} ist nicht angegeben", fr: "{name} n'est pas saisi", it: "{name} non è indicato"}
report.skipped:
  en: "Further rules do not apply here, and were not checked. They are listed at the end, under these reasons: {reasons}."
  de: "Weitere Regeln sind hier nicht anwendbar und wurden nicht geprüft. Sie stehen am Schluss, unter diesen Gründen: {reasons}."
  fr: "D'autres règles ne s'appliquent pas ici et n'ont pas été contrôlées. Elles figurent à la fin, sous ces motifs : {reasons}."
  it: "Altre regole non sono applicabili qui e non sono state verificate. Sono elencate alla fine, sotto questi motivi: {reasons}."
report.everywhere: {en: all, de: alle, fr: toutes, it: tutte}
report.evidence.published: {en: published, de: publiziert, fr: publié, it: pubblicato}
report.evidence.second-hand: {en: second-hand, de: aus zweiter Hand, fr: de seconde main, it: di seconda mano}
report.evidence.interpreted: {en: interpreted, de: ausgelegt, fr: interprété, it: interpretato}
report.evidence.unstated: {en: no evidence stated, de: ohne Beleg, fr: sans fondement indiqué, it: senza riscontro indicato}

# The derivation.
report.basic: {en: Basic values, de: Grundwerte, fr: Valeurs de base, it: Valori di base}
report.further: {en: Resulting values, de: Daraus folgende Werte, fr: Valeurs qui en découlent, it: Valori che ne derivano}
report.in_state: {en: "State {state}", de: "Zustand {state}", fr: "État {state}", it: "Stato {state}"}
report.search:
  en: This load is found by search. It is the least load that reaches the resistance which is left under it. To check it, put it into the lines below, which must lead back to it.
  de: Diese Last ist iterativ bestimmt. Sie ist die kleinste Last, die den unter ihr verbleibenden Widerstand erreicht. Zur Kontrolle in die folgenden Zeilen einsetzen, die wieder auf sie führen müssen.
  fr: Cette charge est trouvée par itération. C'est la plus petite charge qui atteint la résistance subsistant sous elle. Pour la contrôler, l'introduire dans les lignes ci-dessous, qui doivent y ramener.
  it: Questo carico è trovato per iterazione. È il minimo carico che raggiunge la resistenza che sotto di esso rimane. Per controllarlo, inserirlo nelle righe seguenti, che devono ricondurre ad esso.
report.found: {en: Found by search., de: Iterativ bestimmt., fr: Trouvé par itération., it: Trovato per iterazione.}
report.jumps:
  en: Found by search. At this load the resistance jumps from above the load to below it.
  de: Iterativ bestimmt. Bei dieser Last springt der Widerstand von über der Last unter die Last.
  fr: Trouvé par itération. À cette charge, la résistance saute d'au-dessus de la charge à en dessous.
  it: Trovato per iterazione. A questo carico la resistenza salta da sopra il carico a sotto di esso.
report.varied:
  en: The whole derivation is repeated with these changes.
  de: Die ganze Herleitung ist mit diesen Änderungen wiederholt.
  fr: Tout le calcul est refait avec ces modifications.
  it: L'intero calcolo è ripetuto con queste modifiche.
report.with: {en: with, de: mit, fr: avec, it: con}
report.where: {en: since, de: da, fr: car, it: poiché}
report.valid: {en: valid for, de: gültig für, fr: valable pour, it: valido per}
report.because: {en: "For {facts}.", de: "Für {facts}.", fr: "Pour {facts}.", it: "Per {facts}."}
report.replaces: {en: "In place of {rules}.", de: "Anstelle von {rules}.", fr: "À la place de {rules}.", it: "Al posto di {rules}."}
report.out_of_range:
  en: Outside the range of this rule.
  de: Ausserhalb des Gültigkeitsbereichs dieser Regel.
  fr: Hors du domaine de validité de cette règle.
  it: Fuori dal campo di validità di questa regola.
report.mark.given: {en: given, de: vorgegeben, fr: imposé, it: imposto}
report.mark.plan: {en: from the plan, de: aus dem Grundriss, fr: d'après le plan, it: dalla pianta}
report.mark.analysis: {en: from the plate analysis, de: aus der Plattenberechnung, fr: d'après le calcul de la dalle, it: dal calcolo della piastra}
report.mark.doubt: {en: cautious value, de: vorsichtiger Wert, fr: valeur prudente, it: valore prudente}
report.mark.assumed: {en: assumed, de: angenommen, fr: admis, it: assunto}
report.mark.missing: {en: missing, de: fehlt, fr: manquant, it: mancante}
report.mark.undecided: {en: no rule can be chosen, de: keine Regel wählbar, fr: aucune règle ne peut être choisie, it: nessuna regola può essere scelta}
report.mark.waived: {en: waived, de: ausgenommen, fr: écarté, it: in deroga}
