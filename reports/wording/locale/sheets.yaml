# Fixed phrases of the front, the sheets and the basis. Templates find them in `report.text`.
page.page_of: {en: "Page #n of #m", de: "Seite #n von #m", fr: "Page #n sur #m", it: "Pagina #n di #m"}
page.mandate: {en: Mandate, de: Auftrag, fr: Mandat, it: Mandato}
page.conclusion: {en: Conclusion, de: Schlussfolgerung, fr: Conclusion, it: Conclusione}
page.documents: {en: Documents checked, de: Geprüfte Unterlagen, fr: Documents contrôlés, it: Documenti verificati}
page.number: {en: Number, de: Nummer, fr: Numéro, it: Numero}
page.index: {en: Index, de: Index, fr: Indice, it: Indice}
page.date: {en: Date, de: Datum, fr: Date, it: Data}
page.title: {en: Title, de: Titel, fr: Titre, it: Titolo}
page.floor: {en: Floor, de: Geschoss, fr: Étage, it: Piano}
page.subject: {en: Element, de: Bauteil, fr: Élément, it: Elemento}
page.reinforcement: {en: Reinforcement, de: Bewehrung, fr: Armature, it: Armatura}
page.objections: {en: Objections, de: Beanstandung, fr: Objections, it: Obiezioni}
page.finding: {en: Check, de: Nachweis, fr: Vérification, it: Verifica}
page.findings: {en: Findings, de: Nachweise, fr: Vérifications, it: Verifiche}
page.value: {en: Value, de: Vorhanden, fr: Valeur, it: Valore}
page.limit: {en: Limit, de: Grenze, fr: Limite, it: Limite}
page.continued: {en: continued, de: Fortsetzung, fr: suite, it: continuazione}
page.grounds: {en: Basis, de: Grundlagen, fr: Bases, it: Basi}
page.defaults: {en: Assumed where nothing is given, de: "Angenommen, wo nichts angegeben ist", fr: Admis faute d'indication, it: Assunto in mancanza di indicazioni}
page.annex: {en: Annex, de: Anhang, fr: Annexe, it: Allegato}
page.denied: {en: "Not the case here:", de: "Trifft hier nicht zu:", fr: "Ce n'est pas le cas ici :", it: "Qui non è il caso:"}
page.annex_guide:
  en: The annex holds every step, under the names by which the input and the rules know it. Each line shows symbols, then numbers, then the result. Arguments are separated by semicolons, and a named function is a construction such as a perimeter. A step that says nothing of its evidence stands in the source named.
  de: Der Anhang enthält jeden Schritt, unter den Namen der Eingabe und der Regeln. Jede Zeile zeigt Symbole, dann Zahlen, dann das Resultat. Strichpunkte trennen Argumente, und eine benannte Funktion ist eine Konstruktion wie der Nachweisschnitt. Ein Schritt ohne Angabe zum Beleg steht in der genannten Quelle.
  fr: L'annexe contient chaque étape, sous les noms des données et des règles. Chaque ligne montre les symboles, les nombres, puis le résultat. Les arguments sont séparés par des points-virgules, et une fonction nommée est une construction telle que la section de contrôle. Une étape sans mention de fondement figure dans la source citée.
  it: L'allegato contiene ogni passo, con i nomi dei dati e delle regole. Ogni riga mostra i simboli, i numeri e il risultato. Gli argomenti sono separati da punti e virgola, e una funzione con nome è una costruzione come il perimetro di controllo. Un passo senza indicazione del riscontro figura nella fonte citata.

front.everywhere: {en: All positions, de: Alle Positionen, fr: Toutes les positions, it: Tutte le posizioni}
front.also: {en: "Also {names}.", de: "Ebenso {names}.", fr: "De même {names}.", it: "Anche {names}."}
front.own:
  en: "Objections of the checking engineer, which this verdict does not count: {count}."
  de: "Eigene Beanstandungen der prüfenden Person, in diesem Ergebnis nicht enthalten: {count}."
  fr: "Objections propres à la personne qui contrôle, non comprises dans ce résultat : {count}."
  it: "Obiezioni proprie di chi verifica, non comprese in questo esito: {count}."
front.replaced:
  en: Built-in rules that the user's own rules replace
  de: Eingebaute Regeln, die durch eigene Regeln ersetzt sind
  fr: Règles intégrées remplacées par des règles de l'utilisateur
  it: Regole integrate sostituite da regole dell'utente
front.replacement:
  en: "{rule}, by the user's rules {own}"
  de: "{rule}, durch die eigenen Regeln {own}"
  fr: "{rule}, par les règles de l'utilisateur {own}"
  it: "{rule}, con le regole dell'utente {own}"
front.own_pack: {en: "User's own rules: {title}", de: "Eigene Regeln des Anwenders: {title}", fr: "Règles de l'utilisateur : {title}", it: "Regole dell'utente: {title}"}

sheet.further: {en: Further input, de: Weitere Angaben, fr: Autres données, it: Altri dati}
sheet.load_case: {en: Load case, de: Lastfall, fr: Cas de charge, it: Caso di carico}
sheet.cases:
  en: "{case} governs. Utilisation of the others: {others}"
  de: "Massgebend ist {case}. Ausnutzung der übrigen: {others}"
  fr: "{case} est déterminant. Utilisation des autres : {others}"
  it: "È determinante {case}. Sfruttamento degli altri: {others}"
sheet.constructed: {en: from the geometry, de: aus der Geometrie, fr: d'après la géométrie, it: dalla geometria}
sheet.searched: {en: by iteration, de: iterativ, fr: par itération, it: per iterazione}
sheet.varied: {en: recalculated with the change, de: mit der Änderung neu gerechnet, fr: recalculé avec la modification, it: ricalcolato con la modifica}
sheet.own_rules: {en: By the user's own rules, de: Nach eigenen Regeln, fr: Selon les règles de l'utilisateur, it: Secondo le regole dell'utente}
sheet.premises: {en: "Without objection: {titles}.", de: "Ohne Beanstandung: {titles}.", fr: "Sans objection : {titles}.", it: "Senza obiezioni: {titles}."}
sheet.comment: {en: "Comment: {text}", de: "Kommentar: {text}", fr: "Commentaire : {text}", it: "Commento: {text}"}
sheet.number: {en: "no. {number}", de: "Nr. {number}", fr: "n° {number}", it: "n. {number}"}
sheet.own: {en: "Objection no. {number}: {title}", de: "Beanstandung Nr. {number}: {title}", fr: "Objection n° {number} : {title}", it: "Obiezione n. {number}: {title}"}
figure.legend: {en: Legend, de: Legende, fr: Légende, it: Legenda}
basis.none: {en: "None of: {names}", de: "Nicht vorhanden: {names}", fr: "Néant : {names}", it: "Assenti: {names}"}
basis.none_beside_plan:
  en: "None of these, unless a floor's plan shows them: {names}"
  de: "Nicht vorhanden, soweit kein Grundriss sie zeigt: {names}"
  fr: "Néant, sauf si un plan d'étage les montre : {names}"
  it: "Assenti, salvo che una pianta li mostri: {names}"
sheet.difference: {en: "Difference {percent}.", de: "Abweichung {percent}.", fr: "Écart {percent}.", it: "Scarto {percent}."}
basis.positions: {en: "{count} positions", de: "{count} Positionen", fr: "{count} positions", it: "{count} posizioni"}

report.guide.sheets:
  en: A sheet shows the main steps under the governing load case. The program computes unrounded; a line has the digits that it takes to redo it by hand. Moments and rotations stand at the failure load, which is found by iteration. The record holds every step.
  de: Ein Blatt zeigt die Hauptschritte im massgebenden Lastfall. Das Programm rechnet ungerundet; eine Zeile hat so viele Stellen, wie das Nachrechnen von Hand braucht. Momente und Rotationen gelten bei der Bruchlast, die iterativ bestimmt ist. Das Prüfprotokoll enthält jeden Schritt.
  fr: Une fiche montre les étapes principales sous le cas de charge déterminant. Le programme calcule sans arrondir ; une ligne a les chiffres qu'il faut pour la refaire à la main. Moments et rotations valent sous la charge de rupture, trouvée par itération. Le protocole de contrôle contient chaque étape.
  it: Una scheda mostra i passi principali nel caso di carico determinante. Il programma calcola senza arrotondare; una riga ha le cifre che servono per rifarla a mano. Momenti e rotazioni valgono al carico di rottura, trovato per iterazione. Il protocollo di verifica contiene ogni passo.
report.guide.marks:
  en: "* assumed, not given. † from other public material than the sources: confirm it in the code. ‡ a reading of the words of a source."
  de: "* angenommen, nicht angegeben. † aus anderem öffentlichem Material als den Quellen, in der Norm zu bestätigen. ‡ Auslegung des Wortlauts einer Quelle."
  fr: "* admis, non indiqué. † tiré d'autres documents publics que les sources : à confirmer dans la norme. ‡ interprétation du texte d'une source."
  it: "* assunto, non indicato. † da materiale pubblico diverso dalle fonti: da confermare nella norma. ‡ interpretazione del testo di una fonte."

date.day: {en: "{day} {month} {year}", de: "{day}. {month} {year}", fr: "{day} {month} {year}", it: "{day} {month} {year}"}
date.first: {en: "1", de: "1", fr: 1er, it: 1º}
date.months:
  en: January February March April May June July August September October November December
  de: Januar Februar März April Mai Juni Juli August September Oktober November Dezember
  fr: janvier février mars avril mai juin juillet août septembre octobre novembre décembre
  it: gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre
