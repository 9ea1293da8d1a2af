verify.made:
  en: "Made on {date} by stanzcheck {version}. Its verdict: {verdict}."
  de: "Erstellt am {date} mit stanzcheck {version}. Ergebnis: {verdict}."
  fr: "Établi le {date} par stanzcheck {version}. Résultat : {verdict}."
  it: "Creato il {date} da stanzcheck {version}. Esito: {verdict}."
verify.digest: {en: "Digest: {digest}", de: "Prüfsumme: {digest}", fr: "Empreinte : {digest}", it: "Impronta: {digest}"}
verify.intact.yes:
  en: "Intact: yes. The digest and the packs' hashes match."
  de: "Unversehrt: ja. Die Prüfsummen des Protokolls und der Regelpakete stimmen."
  fr: "Intact : oui. Les empreintes du protocole et des paquets de règles concordent."
  it: "Integro: sì. Le impronte del protocollo e dei pacchetti di regole corrispondono."
verify.intact.no:
  en: "Intact: NO. The record was altered after it was written."
  de: "Unversehrt: NEIN. Das Protokoll wurde nachträglich verändert."
  fr: "Intact : NON. Le protocole a été modifié après coup."
  it: "Integro: NO. Il protocollo è stato modificato in seguito."
verify.damage.digest:
  en: The digest does not match the content.
  de: Die Prüfsumme passt nicht zum Inhalt.
  fr: L'empreinte ne correspond pas au contenu.
  it: L'impronta non corrisponde al contenuto.
verify.damage.no_digest: {en: The digest is missing., de: Die Prüfsumme fehlt., fr: L'empreinte manque., it: Manca l'impronta.}
verify.damage.pack:
  en: "The files of the pack {name} do not match its hash."
  de: "Die Dateien des Regelpakets {name} passen nicht zu seiner Prüfsumme."
  fr: "Les fichiers du paquet {name} ne correspondent pas à son empreinte."
  it: "I file del pacchetto {name} non corrispondono alla sua impronta."
verify.damage.printed:
  en: "The PDF's pages show another digest than the record attached to it: {name}"
  de: "Die Seiten des PDF zeigen eine andere Prüfsumme als das angehängte Protokoll: {name}"
  fr: "Les pages du PDF portent une autre empreinte que le protocole joint : {name}"
  it: "Le pagine del PDF riportano un'impronta diversa da quella del protocollo allegato: {name}"
verify.attached:
  en: This concerns the record attached to the PDF. Whether the pages were edited does not show in it.
  de: Das gilt für das dem PDF angehängte Protokoll. Ob die Seiten bearbeitet wurden, zeigt es nicht.
  fr: Cela vaut pour le protocole joint au PDF. Il ne montre pas si les pages ont été retouchées.
  it: Ciò vale per il protocollo allegato al PDF. Esso non mostra se le pagine sono state modificate.
verify.damage.repeated:
  en: "The key '{name}' stands twice in one place."
  de: "Der Schlüssel '{name}' steht an einer Stelle doppelt."
  fr: "La clé '{name}' figure deux fois au même endroit."
  it: "La chiave '{name}' compare due volte nello stesso punto."
verify.recomputes.yes:
  en: "Recomputes: yes. Its values, findings and verdicts follow from the input and the packs that it holds."
  de: "Nachrechenbar: ja. Werte, Befunde und Ergebnisse folgen aus der enthaltenen Eingabe und den Regelpaketen."
  fr: "Recalculable : oui. Valeurs, constats et résultats découlent des données et des paquets qu'il contient."
  it: "Ricalcolabile: sì. Valori, riscontri ed esiti derivano dai dati e dai pacchetti che contiene."
verify.recomputes.no:
  en: "Recomputes: NO. What it states does not follow from the input and the packs that it holds."
  de: "Nachrechenbar: NEIN. Die Angaben folgen nicht aus der enthaltenen Eingabe und den Regelpaketen."
  fr: "Recalculable : NON. Ses indications ne découlent pas des données et des paquets qu'il contient."
  it: "Ricalcolabile: NO. Quanto indica non deriva dai dati e dai pacchetti che contiene."
verify.discrepancy:
  en: "{place}: recorded {stated}, recomputed {computed}"
  de: "{place}: protokolliert {stated}, nachgerechnet {computed}"
  fr: "{place} : consigné {stated}, recalculé {computed}"
  it: "{place}: registrato {stated}, ricalcolato {computed}"
verify.malformed:
  en: "A part of the record is missing or has the wrong form: {place}"
  de: "Ein Teil des Protokolls fehlt oder hat die falsche Form: {place}"
  fr: "Une partie du protocole manque ou n'a pas la bonne forme : {place}"
  it: "Una parte del protocollo manca o ha una forma errata: {place}"
verify.unusable:
  en: "No result can be computed from them:"
  de: "Daraus lässt sich kein Ergebnis berechnen:"
  fr: "Aucun résultat ne peut en être calculé :"
  it: "Non se ne può calcolare alcun risultato:"
verify.restyled:
  en: "Note: this release would word or draw these parts differently, so they are not confirmed: {keys}. A report made anew from the input shows them as they are today."
  de: "Hinweis: Diese Version würde folgende Teile anders formulieren oder zeichnen; sie sind daher nicht bestätigt: {keys}. Ein neu aus der Eingabe erstellter Bericht zeigt ihren heutigen Stand."
  fr: "Remarque : cette version formulerait ou dessinerait autrement ces parties, qui ne sont donc pas confirmées : {keys}. Un rapport refait à partir des données les montre dans leur état actuel."
  it: "Nota: questa versione formulerebbe o disegnerebbe diversamente queste parti, che quindi non sono confermate: {keys}. Un rapporto rifatto dai dati le mostra nello stato attuale."
verify.other_release:
  en: "The record names release {old}, and this is {new}. To rule out a change in the program, verify it with {old}."
  de: "Das Protokoll nennt Version {old}, dies ist {new}. Eine Prüfung mit {old} schliesst eine Programmänderung als Ursache aus."
  fr: "Le protocole indique la version {old}, celle-ci est la {new}. Pour exclure un changement du programme, vérifiez-le avec la {old}."
  it: "Il protocollo indica la versione {old}, questa è la {new}. Per escludere una modifica del programma, verificarlo con la {old}."
verify.current.yes:
  en: "Today's packs: the same judgement."
  de: "Heutige Regelpakete: gleiche Beurteilung."
  fr: "Paquets de règles actuels : même appréciation."
  it: "Pacchetti di regole attuali: stessa valutazione."
verify.current.no:
  en: "Today's packs: they would judge it DIFFERENTLY."
  de: "Heutige Regelpakete: ANDERE Beurteilung."
  fr: "Paquets de règles actuels : appréciation DIFFÉRENTE."
  it: "Pacchetti di regole attuali: valutazione DIVERSA."
verify.same_packs:
  en: They are the packs that the record holds.
  de: Es sind die Regelpakete, die das Protokoll enthält.
  fr: Ce sont les paquets que contient le protocole.
  it: Sono i pacchetti contenuti nel protocollo.
verify.see_above:
  en: They are the packs that the record holds, so the differences are those above.
  de: Es sind die Regelpakete, die das Protokoll enthält; die Unterschiede stehen oben.
  fr: Ce sont les paquets que contient le protocole ; les différences figurent ci-dessus.
  it: Sono i pacchetti contenuti nel protocollo; le differenze sono indicate sopra.
verify.other_packs:
  en: "These packs have changed, without changing a result: {names}. Warnings and further checks that pass may differ."
  de: "Diese Regelpakete haben geändert, ohne dass ein Resultat ändert: {names}. Hinweise und weitere erfüllte Nachweise können abweichen."
  fr: "Ces paquets ont changé, sans changer aucun résultat : {names}. Les avertissements et d'autres vérifications conformes peuvent différer."
  it: "Questi pacchetti sono cambiati, senza cambiare alcun risultato: {names}. Gli avvisi e altre verifiche soddisfatte possono differire."
verify.other_values:
  en: "These values differ, and decide nothing here: {names}."
  de: "Diese Werte weichen ab, sind hier aber nicht entscheidend: {names}."
  fr: "Ces valeurs diffèrent, sans être décisives ici : {names}."
  it: "Questi valori differiscono, ma qui non sono decisivi: {names}."
verify.own_packs:
  en: "Not built in, and taken from the record as they are: {names}. To test against your own copy, name it with --rules."
  de: "Nicht mitgeliefert und unverändert aus dem Protokoll übernommen: {names}. Mit --rules wird gegen die eigene Fassung geprüft."
  fr: "Non fournis avec le programme et repris tels quels du protocole : {names}. Pour vérifier avec votre exemplaire, indiquez-le par --rules."
  it: "Non forniti con il programma e ripresi tali e quali dal protocollo: {names}. Per verificare con la propria copia, indicarla con --rules."
verify.refused:
  en: "They do not accept the record's input, or its own packs:"
  de: "Sie nehmen die Eingabe oder die eigenen Regelpakete des Protokolls nicht an:"
  fr: "Ils n'acceptent pas les données du protocole, ou ses propres paquets :"
  it: "Non accettano i dati del protocollo, o i suoi pacchetti:"
verify.all.yes:
  en: The record is verified. That does not mean that the design passes; see its verdict.
  de: Das Protokoll ist bestätigt. Das heisst nicht, dass die Nachweise erfüllt sind; siehe sein Ergebnis.
  fr: Le protocole est confirmé. Cela ne signifie pas que le projet est conforme ; voir son résultat.
  it: Il protocollo è confermato. Ciò non significa che il progetto sia verificato; vedi il suo esito.
verify.all.no:
  en: The record is NOT verified.
  de: Das Protokoll ist NICHT bestätigt.
  fr: Le protocole n'est PAS confirmé.
  it: Il protocollo NON è confermato.
verify.no_signature:
  en: A hash shows alteration, and is no signature. Anyone can make a new record with a matching digest, so compare the digest with the one on the signed report.
  de: Eine Prüfsumme zeigt Veränderungen, sie ist keine Unterschrift. Jede Person kann ein neues Protokoll mit passender Prüfsumme erstellen; vergleichen Sie diese daher mit jener auf dem unterzeichneten Bericht.
  fr: Une empreinte révèle une modification, elle n'est pas une signature. N'importe qui peut établir un nouveau protocole avec une empreinte correcte ; comparez-la donc à celle du rapport signé.
  it: Un'impronta rivela una modifica, non è una firma. Chiunque può creare un nuovo protocollo con un'impronta corretta; confrontarla quindi con quella del rapporto firmato.
