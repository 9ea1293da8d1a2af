terminal.floor: {en: Floor, de: Geschoss, fr: Étage, it: Piano}
terminal.position: {en: Position, de: Position, fr: Position, it: Posizione}
terminal.case: {en: Case, de: Lastfall, fr: Cas, it: Caso}
terminal.verdict: {en: Verdict, de: Ergebnis, fr: Résultat, it: Esito}
terminal.utilisation: {en: Utilisation, de: Ausnutzung, fr: Utilisation, it: Sfruttamento}
terminal.clause: {en: Governing clause, de: Massgebende Ziffer, fr: Chiffre déterminant, it: Cifra determinante}
terminal.fail: {en: Failed, de: Nicht erfüllt, fr: Non conforme, it: Non verificato}
terminal.open: {en: Open, de: Offen, fr: Ouvert, it: Aperto}
terminal.warn: {en: Warnings, de: Hinweise, fr: Avertissements, it: Avvisi}
terminal.waived: {en: Waived, de: Ausgenommen, fr: Écarté, it: In deroga}
terminal.notices: {en: Notes on the input, de: Hinweise zur Eingabe, fr: Remarques sur les données, it: Note sui dati}
terminal.waived_because: {en: "Waived: {reason}", de: "Ausgenommen: {reason}", fr: "Écarté : {reason}", it: "In deroga: {reason}"}
terminal.also: {en: "Also {names}", de: "Ebenso {names}", fr: "De même {names}", it: "Anche {names}"}
terminal.more: {en: "And {count} more: {names}", de: "Und {count} weitere: {names}", fr: "Et {count} autres : {names}", it: "E altre {count}: {names}"}
terminal.these: {en: "{count} positions: {names}", de: "{count} Positionen: {names}", fr: "{count} positions : {names}", it: "{count} posizioni: {names}"}
terminal.all: {en: "All {count} positions.", de: "Alle {count} Positionen.", fr: "Les {count} positions.", it: "Tutte le {count} posizioni."}
terminal.all_others:
  en: "And all {count} other positions."
  de: "Und alle {count} übrigen Positionen."
  fr: "Et les {count} autres positions."
  it: "E tutte le altre {count} posizioni."
terminal.same:
  en: "In all, the same {count} positions as under [{rule}]."
  de: "Insgesamt dieselben {count} Positionen wie unter [{rule}]."
  fr: "En tout, les mêmes {count} positions que sous [{rule}]."
  it: "In tutto, le stesse {count} posizioni che sotto [{rule}]."
terminal.claims: {en: Claimed results, de: Fremdresultate, fr: Résultats annoncés, it: Risultati dichiarati}
terminal.claims_agree:
  en: "Positions at which all claims agree ({count}): {names}"
  de: "Positionen, bei denen alle Fremdresultate übereinstimmen ({count}): {names}"
  fr: "Positions où tous les résultats annoncés concordent ({count}) : {names}"
  it: "Posizioni in cui tutti i risultati dichiarati concordano ({count}): {names}"
terminal.claims_more:
  en: "Further positions with the result '{status}' ({count}), which a report or `stanzcheck explain` shows: {names}"
  de: "Weitere Positionen mit dem Ergebnis «{status}» ({count}), siehe Bericht oder `stanzcheck explain`: {names}"
  fr: "Autres positions avec le résultat « {status} » ({count}), voir un rapport ou `stanzcheck explain` : {names}"
  it: "Altre posizioni con esito «{status}» ({count}), vedi un rapporto o `stanzcheck explain`: {names}"
terminal.ask:
  en: "What would make it pass: add --report, or run `stanzcheck explain FILE {id}`."
  de: "Abhilfen: --report angeben oder `stanzcheck explain DATEI {id}` ausführen."
  fr: "Mesures : ajouter --report ou lancer `stanzcheck explain FICHIER {id}`."
  it: "Rimedi: aggiungere --report o eseguire `stanzcheck explain FILE {id}`."
terminal.remedies_more:
  en: "For the other failing positions ({count}), see the report or `stanzcheck explain`."
  de: "Für die übrigen nicht erfüllten Positionen ({count}) siehe den Bericht oder `stanzcheck explain`."
  fr: "Pour les autres positions non conformes ({count}), voir le rapport ou `stanzcheck explain`."
  it: "Per le altre posizioni non verificate ({count}), vedi il rapporto o `stanzcheck explain`."
terminal.total:
  en: "{verdict}. Positions: {positions} ({pass} pass, {fail} fail, {open} open). Load cases: {rows}."
  de: "{verdict}. Positionen: {positions} ({pass} erfüllt, {fail} nicht erfüllt, {open} offen). Lastfälle: {rows}."
  fr: "{verdict}. Positions : {positions} (conforme : {pass}, non conforme : {fail}, ouvert : {open}). Cas de charge : {rows}."
  it: "{verdict}. Posizioni: {positions} (verificato: {pass}, non verificato: {fail}, aperto: {open}). Casi di carico: {rows}."
terminal.waive:
  en: What has been verified by other means can be waived under 'waive', with the reason.
  de: Was anders nachgewiesen ist, lässt sich unter 'waive' mit Begründung ausnehmen.
  fr: Ce qui a été vérifié autrement peut être écarté sous 'waive', avec le motif.
  it: A ciò che è stato verificato in altro modo si può derogare sotto 'waive', con il motivo.
