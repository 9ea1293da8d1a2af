xlsx.sheet.summary: {en: Summary, de: Übersicht, fr: Résumé, it: Riepilogo}
xlsx.sheet.positions: {en: Positions, de: Positionen, fr: Positions, it: Posizioni}
xlsx.sheet.results: {en: Results, de: Ergebnisse, fr: Résultats, it: Risultati}
xlsx.sheet.findings: {en: Findings, de: Befunde, fr: Constats, it: Riscontri}
xlsx.sheet.claims: {en: Claims, de: Fremdresultate, fr: Résultats annoncés, it: Risultati dichiarati}
xlsx.sheet.diagnosis: {en: Diagnosis, de: Diagnose, fr: Diagnostic, it: Diagnosi}
xlsx.sheet.remedies: {en: Remedies, de: Abhilfen, fr: Mesures, it: Rimedi}
xlsx.sheet.values: {en: Values, de: Werte, fr: Valeurs, it: Valori}
xlsx.sheet.assumptions: {en: Assumptions, de: Annahmen, fr: Hypothèses, it: Ipotesi}
xlsx.title: {en: Check report, de: Prüfbericht, fr: Rapport de contrôle, it: Rapporto di verifica}
xlsx.floor: {en: Floor, de: Geschoss, fr: Étage, it: Piano}
xlsx.id: {en: Position, de: Position, fr: Position, it: Posizione}
xlsx.ids: {en: Positions, de: Positionen, fr: Positions, it: Posizioni}
xlsx.all: {en: all, de: alle, fr: toutes, it: tutte}
xlsx.case: {en: Load case, de: Lastfall, fr: Cas de charge, it: Caso di carico}
xlsx.cases: {en: Load cases, de: Lastfälle, fr: Cas de charge, it: Casi di carico}
xlsx.verdict: {en: Verdict, de: Ergebnis, fr: Résultat, it: Esito}
xlsx.status: {en: Status, de: Status, fr: État, it: Stato}
xlsx.utilisation: {en: Utilisation, de: Ausnutzung, fr: Utilisation, it: Sfruttamento}
xlsx.clause: {en: Clause, de: Ziffer, fr: Chiffre, it: Cifra}
xlsx.check: {en: Check, de: Nachweis, fr: Vérification, it: Verifica}
xlsx.value: {en: Value, de: Wert, fr: Valeur, it: Valore}
xlsx.limit: {en: Limit, de: Grenzwert, fr: Limite, it: Limite}
xlsx.unit: {en: Unit, de: Einheit, fr: Unité, it: Unità}
xlsx.governing: {en: Governing, de: Massgebend, fr: Déterminant, it: Determinante}
xlsx.message: {en: Explanation, de: Erläuterung, fr: Explication, it: Spiegazione}
xlsx.waived: {en: Waived because, de: "Ausgenommen, weil", fr: Écarté parce que, it: In deroga perché}
xlsx.rule: {en: Rule, de: Regel, fr: Règle, it: Regola}
xlsx.symbol: {en: Symbol, de: Symbol, fr: Symbole, it: Simbolo}
xlsx.claimed: {en: Claimed, de: Angegeben, fr: Annoncé, it: Dichiarato}
xlsx.ours: {en: Calculated, de: Berechnet, fr: Calculé, it: Calcolato}
xlsx.difference: {en: Difference, de: Abweichung, fr: Écart, it: Differenza}
xlsx.by: {en: Claimed by, de: Angegeben von, fr: Annoncé par, it: Dichiarato da}
xlsx.diagnosis: {en: Possible causes of the difference, de: Mögliche Ursachen der Abweichung, fr: Causes possibles de l'écart, it: Possibili cause della differenza}
xlsx.remedies:
  en: Hints for the designer, which are no findings
  de: Hinweise für die Projektierung, keine Befunde
  fr: Suggestions pour l'auteur du projet, qui ne sont pas des constats
  it: Suggerimenti per il progettista, che non sono riscontri
xlsx.assumption: {en: Assumption, de: Annahme, fr: Hypothèse, it: Ipotesi}
xlsx.default:
  en: "{title}: {name} = {value}, as it is not given."
  de: "{title}: {name} = {value}, da nicht angegeben."
  fr: "{title} : {name} = {value}, faute d'indication."
  it: "{title}: {name} = {value}, perché non indicato."
xlsx.given:
  en: "{title}: {name} is given, and not calculated."
  de: "{title}: {name} ist vorgegeben und nicht berechnet."
  fr: "{title} : {name} est imposé et non calculé."
  it: "{title}: {name} è imposto e non calcolato."
xlsx.yes: {en: "yes", de: ja, fr: oui, it: sì}
xlsx.no: {en: "no", de: nein, fr: non, it: "no"}
xlsx.notices: {en: Notes, de: Hinweise zum Bericht, fr: Remarques, it: Note}
xlsx.shortened:
  en: Findings are listed for the load cases that govern or add a complaint. --all-cases lists them for all.
  de: Befunde stehen für die Lastfälle, die massgebend sind oder eine weitere Beanstandung ergeben. --all-cases zeigt alle.
  fr: Les constats sont donnés pour les cas déterminants ou qui ajoutent une objection. --all-cases les donne pour tous.
  it: I riscontri sono elencati per i casi determinanti o che aggiungono un rilievo. --all-cases li elenca per tutti.
xlsx.not_checked: {en: Not checked, de: Nicht geprüft, fr: Non contrôlé, it: Non controllato}
xlsx.origin: {en: Origin of this report, de: Herkunft dieses Berichts, fr: Origine de ce rapport, it: Origine di questo rapporto}
xlsx.program: {en: Program, de: Programm, fr: Programme, it: Programma}
xlsx.file: {en: Input, de: Eingabe, fr: Données, it: Dati}
xlsx.pack: {en: Rules, de: Regeln, fr: Règles, it: Regole}
xlsx.digest: {en: SHA-256 of the record, de: SHA-256 des Protokolls, fr: SHA-256 du protocole, it: SHA-256 del protocollo}
xlsx.basis:
  en: The built-in rules follow publications about the codes, not their text.
  de: Die eingebauten Regeln folgen Publikationen über die Normen, nicht deren Wortlaut.
  fr: Les règles intégrées suivent des publications sur les normes, et non leur texte.
  it: Le regole integrate seguono pubblicazioni sulle norme, non il loro testo.
xlsx.date: {en: Date, de: Datum, fr: Date, it: Data}
