explain.findings: {en: Findings, de: Befunde, fr: Constats, it: Riscontri}
explain.further: {en: Further findings, de: Weitere Befunde, fr: Autres constats, it: Altri riscontri}
explain.given: {en: given, de: gegeben, fr: donné, it: dato}
explain.plan: {en: from the plan, de: aus dem Plan, fr: d'après le plan, it: dalla pianta}
explain.analysis: {en: from the analysis, de: aus der Plattenberechnung, fr: d'après le calcul de la dalle, it: dal calcolo della piastra}
explain.doubt: {en: cautious value, de: vorsichtiger Wert, fr: valeur prudente, it: valore prudente}
explain.default: {en: assumed, de: angenommen, fr: admis, it: assunto}
explain.missing:
  en: not given, and no rule gives it here
  de: nicht gegeben, und keine Regel liefert es hier
  fr: non donné, et aucune règle ne le fournit ici
  it: non dato, e qui nessuna regola lo fornisce
explain.undecided:
  en: no rule can be chosen
  de: keine Regel lässt sich wählen
  fr: aucune règle ne peut être choisie
  it: non si può scegliere alcuna regola
explain.same: {en: given for every load, de: für jede Last gegeben, fr: donné pour toute charge, it: dato per ogni carico}
explain.searched:
  en: found as the least load that reaches its own resistance
  de: gesucht als kleinste Last, die ihren eigenen Widerstand erreicht
  fr: cherché comme la plus petite charge qui atteint sa propre résistance
  it: cercato come il minimo carico che raggiunge la propria resistenza
explain.varied:
  en: "derived anew with {change}"
  de: "neu hergeleitet mit {change}"
  fr: "recalculé avec {change}"
  it: "ricalcolato con {change}"
explain.valid: {en: "valid if {condition}", de: "gültig, wenn {condition}", fr: "valable si {condition}", it: "valido se {condition}"}
explain.because: {en: "for {facts}", de: "für {facts}", fr: "pour {facts}", it: "per {facts}"}
explain.replaces: {en: "replaces {rules}", de: "ersetzt {rules}", fr: "remplace {rules}", it: "sostituisce {rules}"}
explain.above: {en: "see above: {names}", de: "siehe oben: {names}", fr: "voir plus haut : {names}", it: "vedi sopra: {names}"}
explain.below: {en: "see below: {names}", de: "siehe unten: {names}", fr: "voir plus bas : {names}", it: "vedi sotto: {names}"}
explain.other_word:
  en: "Does not apply, because {name} = {word}."
  de: "Gilt nicht, weil {name} = {word}."
  fr: "Ne s'applique pas, car {name} = {word}."
  it: "Non si applica, perché {name} = {word}."
explain.is_given:
  en: "Does not apply, because {name} is given."
  de: "Gilt nicht, weil {name} gegeben ist."
  fr: "Ne s'applique pas, car {name} est donné."
  it: "Non si applica, perché {name} è dato."
explain.not_given:
  en: "Does not apply, because {name} is not given."
  de: "Gilt nicht, weil {name} nicht gegeben ist."
  fr: "Ne s'applique pas, car {name} n'est pas donné."
  it: "Non si applica, perché {name} non è dato."
explain.replaced: {en: "Replaced by {rules}.", de: "Ersetzt durch {rules}.", fr: "Remplacée par {rules}.", it: "Sostituita da {rules}."}
explain.undecidable:
  en: "Whether it applies cannot be decided, because {name} is unknown."
  de: "Ob sie gilt, lässt sich nicht entscheiden, weil {name} unbekannt ist."
  fr: "On ne peut décider si elle s'applique, car {name} est inconnu."
  it: "Non si può decidere se si applica, perché {name} è ignoto."
explain.waits:
  en: Not used, because it cannot be decided whether another rule takes its place.
  de: Nicht verwendet, weil sich nicht entscheiden lässt, ob eine andere Regel an ihre Stelle tritt.
  fr: Non utilisée, car on ne peut décider si une autre règle la remplace.
  it: Non usata, perché non si può decidere se un'altra regola la sostituisce.
explain.input_holds:
  en: This rule looks for contradictory input, and found none.
  de: Diese Regel sucht widersprüchliche Eingaben und hat keine gefunden.
  fr: Cette règle cherche des données contradictoires et n'en a pas trouvé.
  it: Questa regola cerca dati contraddittori e non ne ha trovati.
explain.no_claim:
  en: No claim on this value is compared in this load case.
  de: In diesem Lastfall wird kein Fremdresultat für diesen Wert verglichen.
  fr: Aucun résultat annoncé n'est comparé à cette valeur dans ce cas de charge.
  it: In questo caso di carico nessun risultato dichiarato è confrontato con questo valore.
