status.pass: {en: pass, de: erfüllt, fr: conforme, it: verificato}
status.fail: {en: fail, de: nicht erfüllt, fr: non conforme, it: non verificato}
status.warn: {en: warn, de: Hinweis, fr: avertissement, it: avviso}
status.open: {en: open, de: offen, fr: ouvert, it: aperto}
finding.missing: {en: "Missing: {names}.", de: "Es fehlt: {names}.", fr: "Il manque : {names}.", it: "Manca: {names}."}
finding.asks: {en: "Settled by: {names}.", de: "Zu klären mit: {names}.", fr: "À régler par : {names}.", it: "Da chiarire con: {names}."}
finding.needed: {en: "Needed: {limit}.", de: "Erforderlich: {limit}.", fr: "Requis : {limit}.", it: "Richiesto: {limit}."}
finding.blocked:
  en: "Outside the range of the rule: {title}."
  de: "Ausserhalb des Gültigkeitsbereichs der Regel: {title}."
  fr: "Hors du domaine de validité de la règle : {title}."
  it: "Fuori dal campo di validità della regola: {title}."
finding.guarded:
  en: "No pass until this is settled: {titles}."
  de: "Erst erfüllt, wenn dies geklärt ist: {titles}."
  fr: "Pas conforme tant que ceci n'est pas réglé : {titles}."
  it: "Non verificato finché non è chiarito: {titles}."
finding.declared:
  en: "Rests on the declaration {facts}."
  de: "Beruht auf der Deklaration {facts}."
  fr: "Repose sur la déclaration {facts}."
  it: "Si basa sulla dichiarazione {facts}."
