diff.old_file:
  en: "Old: {file} ({date}, digest {digest})"
  de: "Alt: {file} ({date}, Prüfsumme {digest})"
  fr: "Ancien : {file} ({date}, empreinte {digest})"
  it: "Vecchio: {file} ({date}, impronta {digest})"
diff.new_file:
  en: "New: {file} ({date}, digest {digest})"
  de: "Neu: {file} ({date}, Prüfsumme {digest})"
  fr: "Nouveau : {file} ({date}, empreinte {digest})"
  it: "Nuovo: {file} ({date}, impronta {digest})"
diff.not_intact:
  en: "Warning: {file} is not intact. It was altered after it was written; see `stanzcheck verify`."
  de: "Warnung: {file} ist nicht unversehrt. Die Datei wurde nachträglich verändert; siehe `stanzcheck verify`."
  fr: "Attention : {file} n'est pas intact. Le fichier a été modifié après coup ; voir `stanzcheck verify`."
  it: "Attenzione: {file} non è integro. Il file è stato modificato in seguito; vedi `stanzcheck verify`."
diff.total:
  en: "Verdict: {verdict}. Positions: {worse} worse, {better} better, {added} added, {removed} removed, {changed} otherwise changed, {unchanged} unchanged."
  de: "Ergebnis: {verdict}. Positionen: {worse} schlechter, {better} besser, {added} neu, {removed} entfernt, {changed} sonst geändert, {unchanged} unverändert."
  fr: "Résultat : {verdict}. Positions : {worse} dégradées, {better} améliorées, {added} ajoutées, {removed} supprimées, {changed} autrement modifiées, {unchanged} inchangées."
  it: "Esito: {verdict}. Posizioni: {worse} peggiorate, {better} migliorate, {added} aggiunte, {removed} rimosse, {changed} altrimenti modificate, {unchanged} invariate."
diff.nothing:
  en: No differences in input, values, findings or packs.
  de: Keine Unterschiede in Eingabe, Werten, Befunden oder Regelpaketen.
  fr: Aucune différence dans les données, les valeurs, les constats ou les paquets de règles.
  it: Nessuna differenza nei dati, nei valori, nei riscontri o nei pacchetti di regole.
diff.heading.worse: {en: Got worse, de: Schlechter geworden, fr: Dégradé, it: Peggiorato}
diff.heading.waivers: {en: New waivers, de: Neue Ausnahmen, fr: Nouvelles dérogations, it: Nuove deroghe}
diff.heading.removed: {en: Removed positions, de: Entfernte Positionen, fr: Positions supprimées, it: Posizioni rimosse}
diff.heading.packs: {en: Changed packs, de: Geänderte Regelpakete, fr: Paquets de règles modifiés, it: Pacchetti di regole modificati}
diff.heading.verdicts: {en: Changed verdicts, de: Geänderte Ergebnisse, fr: Résultats modifiés, it: Esiti modificati}
diff.heading.input: {en: Changed input, de: Geänderte Eingabe, fr: Données modifiées, it: Dati modificati}
diff.heading.own_cells: {en: "Your own columns, which are not checked", de: "Eigene, nicht geprüfte Spalten", fr: "Colonnes personnelles, non contrôlées", it: "Colonne proprie, non verificate"}
diff.heading.review: {en: "Documents, comments and own objections", de: "Unterlagen, Kommentare und eigene Beanstandungen", fr: "Documents, commentaires et objections propres", it: "Documenti, commenti e obiezioni proprie"}
diff.heading.utilised: {en: More utilised, de: Höher ausgenutzt, fr: Utilisation plus élevée, it: Sfruttamento più elevato}
diff.heading.added: {en: Added positions that pass, de: "Neue, erfüllte Positionen", fr: Positions ajoutées et conformes, it: Posizioni aggiunte e verificate}
diff.heading.better: {en: Got better, de: Besser geworden, fr: Amélioré, it: Migliorato}
diff.heading.changed: {en: Otherwise changed, de: Sonst geändert, fr: Autrement modifié, it: Altrimenti modificato}
diff.heading.general: {en: Project and program, de: Projekt und Programm, fr: Projet et programme, it: Progetto e programma}
diff.new: {en: added, de: neu, fr: ajoutée, it: aggiunta}
diff.more: {en: "and {count} more", de: "und {count} weitere", fr: "et {count} de plus", it: "e {count} in più"}
diff.not_checked: {en: not checked, de: nicht geprüft, fr: non contrôlé, it: non controllato}
diff.waived: {en: "{status} (waived)", de: "{status} (ausgenommen)", fr: "{status} (écarté)", it: "{status} (in deroga)"}
diff.value: {en: "value {number}", de: "Wert {number}", fr: "valeur {number}", it: "valore {number}"}
diff.limit: {en: "limit {number}", de: "Grenzwert {number}", fr: "limite {number}", it: "limite {number}"}
diff.utilisation: {en: "utilisation {change}", de: "Ausnutzung {change}", fr: "utilisation {change}", it: "sfruttamento {change}"}
diff.gone: {en: removed, de: entfernt, fr: supprimée, it: rimossa}
diff.review.documents: {en: Document, de: Unterlage, fr: Document, it: Documento}
diff.review.comments: {en: Comment on, de: Kommentar zu, fr: Commentaire sur, it: Commento su}
diff.review.objections: {en: Objection, de: Beanstandung, fr: Objection, it: Obiezione}
diff.objections:
  en: "Objections since the previous revision: {items}."
  de: "Beanstandungen seit der vorherigen Revision: {items}."
  fr: "Objections depuis la révision précédente : {items}."
  it: "Obiezioni dalla revisione precedente: {items}."
diff.values: {en: "Values{case}: {items}", de: "Werte{case}: {items}", fr: "Valeurs{case} : {items}", it: "Valori{case}: {items}"}
diff.added_cases: {en: "Added load cases: {items}", de: "Neue Lastfälle: {items}", fr: "Cas de charge ajoutés : {items}", it: "Casi di carico aggiunti: {items}"}
diff.removed_cases: {en: "Removed load cases: {items}", de: "Entfernte Lastfälle: {items}", fr: "Cas de charge supprimés : {items}", it: "Casi di carico rimossi: {items}"}
diff.now_checked: {en: "Newly checked, and passing: {items}", de: "Neu geprüft und erfüllt: {items}", fr: "Nouvellement contrôlé et conforme : {items}", it: "Ora controllato e verificato: {items}"}
diff.no_longer_checked: {en: "No longer checked: {items}", de: "Nicht mehr geprüft: {items}", fr: "N'est plus contrôlé : {items}", it: "Non più controllato: {items}"}
diff.rules: {en: "Changed rules in use: {items}", de: "Geänderte verwendete Regeln: {items}", fr: "Règles utilisées et modifiées : {items}", it: "Regole usate e modificate: {items}"}
diff.shared:
  en: "{change}, in {count} positions: {names}"
  de: "{change}, in {count} Positionen: {names}"
  fr: "{change}, dans {count} positions : {names}"
  it: "{change}, in {count} posizioni: {names}"
