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
finding.excused:
  en: "Not decided until this is settled: {titles}."
  de: "Erst entscheidbar, wenn dies geklärt ist: {titles}."
  fr: "Indécidable tant que ceci n'est pas réglé : {titles}."
  it: "Non decidibile finché non è chiarito: {titles}."
finding.declared:
  en: "Rests on the declaration {facts}."
  de: "Beruht auf der Deklaration {facts}."
  fr: "Repose sur la déclaration {facts}."
  it: "Si basa sulla dichiarazione {facts}."
doubt.both:
  en: "Utilisation {entered} as entered, {cautious} with {values}."
  de: "Ausnutzung {entered} wie eingegeben, {cautious} mit {values}."
  fr: "Taux d'utilisation {entered} selon les données, {cautious} avec {values}."
  it: "Sfruttamento {entered} secondo i dati, {cautious} con {values}."
doubt.both_ways:
  en: "Utilisation {entered} as entered, {cautious} on the cautious reading."
  de: "Ausnutzung {entered} wie eingegeben, {cautious} bei vorsichtiger Annahme."
  fr: "Taux d'utilisation {entered} selon les données, {cautious} avec l'hypothèse prudente."
  it: "Sfruttamento {entered} secondo i dati, {cautious} con l'ipotesi prudente."
doubt.by_rule:
  en: "Utilisation {entered} as entered, {cautious} as calculated."
  de: "Ausnutzung {entered} wie eingegeben, {cautious} wie berechnet."
  fr: "Taux d'utilisation {entered} selon les données, {cautious} selon le calcul."
  it: "Sfruttamento {entered} secondo i dati, {cautious} secondo il calcolo."
doubt.jointly:
  en: That takes the other doubts at this position into account too.
  de: Die übrigen Zweifel bei dieser Position sind darin mitberücksichtigt.
  fr: Les autres doutes sur cette position y sont aussi pris en compte.
  it: Vi sono considerati anche gli altri dubbi su questa posizione.
doubt.decides:
  en: "It decides: {titles}."
  de: "Davon hängt ab: {titles}."
  fr: "En dépend : {titles}."
  it: "Ne dipende: {titles}."
doubt.governs: {en: The second governs., de: Massgebend ist der zweite Fall., fr: Le second cas est déterminant., it: È determinante il secondo caso.}
doubt.entered_governs: {en: The first governs., de: Massgebend ist der erste Fall., fr: Le premier cas est déterminant., it: È determinante il primo caso.}
screen.given: {en: "{name} = {value} is given.", de: "{name} = {value} ist angegeben.", fr: "{name} = {value} est donné.", it: "{name} = {value} è indicato."}
screen.by_rule:
  en: "{name} = {value} is given, {by_rule} calculated."
  de: "{name} = {value} angegeben, {by_rule} berechnet."
  fr: "{name} = {value} donné, {by_rule} calculé."
  it: "{name} = {value} indicato, {by_rule} calcolato."
screen.masks:
  en: "It takes the place of: {names}."
  de: "Der Wert verdrängt: {names}."
  fr: "Cette valeur prend la place de : {names}."
  it: "Il valore prende il posto di: {names}."
screen.switched_off:
  en: "{name} is not used because of: {names}."
  de: "{name} bleibt unberücksichtigt wegen: {names}."
  fr: "{name} : sans effet à cause de : {names}."
  it: "{name}: senza effetto a causa di: {names}."
screen.unused:
  en: "{name} is not used in this check."
  de: "{name} geht in diesen Nachweis nicht ein."
  fr: "{name} : n'entre pas dans cette vérification."
  it: "{name}: non entra in questa verifica."
screen.waiver:
  en: "{titles}, utilisation {utilisation}."
  de: "{titles}, Ausnutzung {utilisation}."
  fr: "{titles}, taux d'utilisation {utilisation}."
  it: "{titles}, sfruttamento {utilisation}."
