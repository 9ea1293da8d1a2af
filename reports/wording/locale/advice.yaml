claim.title: {en: "Claimed {symbol}", de: "Fremdresultat {symbol}", fr: "Résultat annoncé {symbol}", it: "Risultato dichiarato {symbol}"}
claim.alone: {en: "Claimed {claimed}.", de: "Angegeben {claimed}.", fr: "Annoncé {claimed}.", it: "Dichiarato {claimed}."}
claim.beside:
  en: "Claimed {claimed}, here {ours}{difference}."
  de: "Angegeben {claimed}, hier {ours}{difference}."
  fr: "Annoncé {claimed}, ici {ours}{difference}."
  it: "Dichiarato {claimed}, qui {ours}{difference}."
claim.agrees:
  en: "Agrees within {tolerance}."
  de: "Stimmt innerhalb von {tolerance} überein."
  fr: "Concorde à {tolerance} près."
  it: "Concorda entro {tolerance}."
claim.digits:
  en: "Agrees only as far as the digits given, not within {tolerance}."
  de: "Stimmt nur im Rahmen der angegebenen Stellen überein, nicht innerhalb von {tolerance}."
  fr: "Ne concorde que dans la limite des chiffres donnés, et non à {tolerance} près."
  it: "Concorda solo nei limiti delle cifre indicate, non entro {tolerance}."
claim.safe:
  en: "Differs by more than {tolerance}, on the safe side."
  de: "Weicht um mehr als {tolerance} ab, auf der sicheren Seite."
  fr: "S'écarte de plus de {tolerance}, du côté de la sécurité."
  it: "Si scosta di oltre {tolerance}, a favore di sicurezza."
claim.unsafe:
  en: "Differs by more than {tolerance}, on the unsafe side."
  de: "Weicht um mehr als {tolerance} ab, auf der unsicheren Seite."
  fr: "S'écarte de plus de {tolerance}, du côté de l'insécurité."
  it: "Si scosta di oltre {tolerance}, a sfavore di sicurezza."
claim.differs:
  en: "Differs by more than {tolerance}. This value has no safe side."
  de: "Weicht um mehr als {tolerance} ab. Dieser Wert hat keine sichere Seite."
  fr: "S'écarte de plus de {tolerance}. Cette valeur n'a pas de côté sûr."
  it: "Si scosta di oltre {tolerance}. Questo valore non ha un lato sicuro."
claim.given:
  en: "Not confirmed: the value here is input, not a result. Remove either the fact or the claim."
  de: "Nicht bestätigt: Der Wert ist hier eine Eingabe, kein Resultat. Die Eingabe oder das Fremdresultat entfernen."
  fr: "Non confirmé : la valeur est ici une donnée, non un résultat. Retirer la donnée ou le résultat annoncé."
  it: "Non confermato: qui il valore è un dato, non un risultato. Togliere il dato o il risultato dichiarato."
claim.underived:
  en: "Not confirmed: no rule gives this value for this position."
  de: "Nicht bestätigt: Keine Regel liefert diesen Wert für diese Position."
  fr: "Non confirmé : aucune règle ne donne cette valeur pour cette position."
  it: "Non confermato: nessuna regola fornisce questo valore per questa posizione."
claim.unknown:
  en: "Not confirmed: the value cannot be worked out."
  de: "Nicht bestätigt: Der Wert lässt sich nicht berechnen."
  fr: "Non confirmé : la valeur ne peut pas être calculée."
  it: "Non confermato: il valore non può essere calcolato."

advice.diagnosis: {en: Diagnosis, de: Diagnose, fr: Diagnostic, it: Diagnosi}
advice.first:
  en: "The first claimed value that departs is {fact}."
  de: "Der erste abweichende Wert ist {fact}."
  fr: "La première valeur annoncée qui s'écarte est {fact}."
  it: "Il primo valore dichiarato che si scosta è {fact}."
advice.agreed: {en: "In agreement: {names}.", de: "Übereinstimmend: {names}.", fr: "Concordent : {names}.", it: "Concordano: {names}."}
advice.cause:
  en: "Possible cause: {title}. That gives {values}."
  de: "Mögliche Ursache: {title}. Das ergibt {values}."
  fr: "Cause possible : {title}. Cela donne {values}."
  it: "Causa possibile: {title}. Ne risulta {values}."
advice.settled:
  en: "Cause: {title}. That gives {values}, and nothing else that was tried does."
  de: "Ursache: {title}. Das ergibt {values}; nichts anderes, was versucht wurde, tut das."
  fr: "Cause : {title}. Cela donne {values}, et aucune autre hypothèse essayée ne le fait."
  it: "Causa: {title}. Ne risulta {values}, e nessun'altra ipotesi provata lo dà."
advice.several:
  en: "{count} explanations fit, and the claimed values do not tell which is right, if any."
  de: "{count} Erklärungen passen. Die angegebenen Werte zeigen nicht, ob eine davon zutrifft."
  fr: "{count} explications conviennent. Les valeurs annoncées ne disent pas si l'une d'elles est la bonne."
  it: "{count} spiegazioni sono compatibili. I valori dichiarati non dicono se una di esse è quella giusta."
advice.by_chance:
  en: "One explanation fits, but that may be chance."
  de: "Eine Erklärung passt, doch das kann Zufall sein."
  fr: "Une explication convient, mais ce peut être un hasard."
  it: "Una spiegazione è compatibile, ma può essere un caso."
advice.tell_apart:
  en: "To tell them apart, look up {names} in the other program. Here {values}."
  de: "Zur Unterscheidung {names} im anderen Programm nachsehen. Hier ist {values}."
  fr: "Pour les départager, relever {names} dans l'autre programme. Ici {values}."
  it: "Per distinguerle, leggere {names} nell'altro programma. Qui {values}."
advice.confirm:
  en: "To confirm it, look up {names} in the other program. Here {values}."
  de: "Zur Bestätigung {names} im anderen Programm nachsehen. Hier ist {values}."
  fr: "Pour la confirmer, relever {names} dans l'autre programme. Ici {values}."
  it: "Per confermarla, leggere {names} nell'altro programma. Qui {values}."
advice.reading:
  en: "The reading “{fact}: {word}”"
  de: "Die Lesart «{fact}: {word}»"
  fr: "L'interprétation « {fact} : {word} »"
  it: "L'interpretazione «{fact}: {word}»"
advice.unexplained:
  en: "It does not explain {names}."
  de: "Nicht erklärt: {names}."
  fr: "Cela n'explique pas {names}."
  it: "Non spiega {names}."
advice.no_cause:
  en: "No single reading or known slip reproduces the claim. Compare the two programs' input."
  de: "Keine einzelne Lesart und kein bekanntes Versehen ergibt den angegebenen Wert. Die Eingaben beider Programme vergleichen."
  fr: "Aucune interprétation ni erreur connue ne reproduit à elle seule la valeur annoncée. Comparer les données des deux programmes."
  it: "Nessuna interpretazione o svista nota riproduce da sola il valore dichiarato. Confrontare i dati dei due programmi."

advice.remedies: {en: Remedies, de: Abhilfen, fr: Mesures, it: Rimedi}
advice.caveat:
  en: "Hints for the designer, not findings. Each stands alone, and was checked by all rules in every load case. Where it can, it also allows for the site tolerances."
  de: "Hinweise für die Projektierung, keine Befunde. Jede gilt für sich und wurde mit allen Regeln in jedem Lastfall geprüft. Wo möglich, deckt sie auch die Ausführungstoleranzen ab."
  fr: "Pistes pour l'auteur du projet, non des constats. Chacune vaut seule et a été contrôlée par toutes les règles dans chaque cas de charge. Si possible, elle couvre aussi les tolérances d'exécution."
  it: "Suggerimenti per il progettista, non riscontri. Ognuno vale da solo ed è stato verificato con tutte le regole in ogni caso di carico. Dove possibile, copre anche le tolleranze d'esecuzione."
advice.remedy: {en: "{title}: {changes}.", de: "{title}: {changes}.", fr: "{title} : {changes}.", it: "{title}: {changes}."}
advice.without: {en: "without {name}", de: "ohne {name}", fr: "sans {name}", it: "senza {name}"}
advice.by_case: {en: "{name} by load case", de: "{name} je Lastfall", fr: "{name} selon le cas", it: "{name} per ogni caso"}
advice.utilisation: {en: "Utilisation {utilisation}.", de: "Ausnutzung {utilisation}.", fr: "Utilisation {utilisation}.", it: "Sfruttamento {utilisation}."}
advice.following: {en: "With it: {changes}.", de: "Damit: {changes}.", fr: "Avec cela : {changes}.", it: "Con ciò: {changes}."}
advice.quoted: {en: "'{title}'", de: "«{title}»", fr: "« {title} »", it: "«{title}»"}
advice.then_fail:
  en: "Still fails: {titles}."
  de: "Weiterhin nicht erfüllt: {titles}."
  fr: "Reste non conforme : {titles}."
  it: "Resta non verificato: {titles}."
advice.then_open: {en: "Still open: {titles}.", de: "Weiterhin offen: {titles}.", fr: "Reste ouvert : {titles}.", it: "Resta aperto: {titles}."}
advice.then_warn:
  en: "Brings a warning from the check {titles}."
  de: "Bringt einen Hinweis aus der Prüfung {titles}."
  fr: "Entraîne un avertissement du contrôle {titles}."
  it: "Comporta un avviso dal controllo {titles}."
advice.untried:
  en: "{title}: not tried, for lack of {names}."
  de: "{title}: nicht untersucht, es fehlt {names}."
  fr: "{title} : non examiné, faute de {names}."
  it: "{title}: non esaminato, manca {names}."
advice.no_remedy:
  en: "No change was found that makes this position pass."
  de: "Es wurde keine Änderung gefunden, mit der diese Position erfüllt ist."
  fr: "Aucune modification n'a été trouvée qui rende cette position conforme."
  it: "Non è stata trovata alcuna modifica che renda verificata questa posizione."
