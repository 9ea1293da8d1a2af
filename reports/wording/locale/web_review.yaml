# The web page: the review, its downloads, and records that are dropped in.
web.review.title: {en: Review, de: Prüfung, fr: Contrôle, it: Controllo}
web.review.help:
  en: What you add as the checking engineer. It stands in the report, the list of objections and the record.
  de: Ihre eigenen Angaben zur Prüfung. Sie stehen im Bericht, in den Beanstandungen und im Protokoll.
  fr: Vos propres indications sur le contrôle. Elles figurent dans le rapport, la liste des objections et le protocole.
  it: Le vostre indicazioni sul controllo. Figurano nel rapporto, nell'elenco delle obiezioni e nel protocollo.
web.review.documents: {en: Documents checked, de: Geprüfte Unterlagen, fr: Documents contrôlés, it: Documenti controllati}
web.review.objections: {en: Objections of your own, de: Eigene Beanstandungen, fr: Vos propres objections, it: Obiezioni proprie}
web.review.comments: {en: Comments, de: Kommentare, fr: Commentaires, it: Commenti}
web.review.comment: {en: Comment, de: Kommentar, fr: Commentaire, it: Commento}
web.review.comments_help:
  en: To add one, open a position and choose “Comment…” at the finding.
  de: Für einen neuen öffnen Sie eine Position und wählen beim Nachweis «Kommentieren…».
  fr: Pour en ajouter un, ouvrez une position et choisissez « Commenter… » à la vérification.
  it: Per aggiungerne uno, aprire una posizione e scegliere «Commenta…» alla verifica.
web.review.add.documents: {en: Add a document, de: Unterlage hinzufügen, fr: Ajouter un document, it: Aggiungi un documento}
web.review.add.objections: {en: Add an objection, de: Beanstandung hinzufügen, fr: Ajouter une objection, it: Aggiungi un'obiezione}
web.review.add.comments: {en: Comment…, de: Kommentieren…, fr: Commenter…, it: Commenta…}
web.review.only_here: {en: "Only {id}", de: "Nur {id}", fr: "Seulement {id}", it: "Solo {id}"}
web.review.everywhere: {en: All positions, de: Alle Positionen, fr: Toutes les positions, it: Tutte le posizioni}
web.review.field.number: {en: Number, de: Nummer, fr: Numéro, it: Numero}
web.review.field.index: {en: Index, de: Index, fr: Indice, it: Indice}
web.review.field.date: {en: Date, de: Datum, fr: Date, it: Data}
web.review.field.title: {en: Title, de: Titel, fr: Titre, it: Titolo}
web.review.field.text: {en: Text, de: Text, fr: Texte, it: Testo}
web.review.field.positions: {en: Positions, de: Positionen, fr: Positions, it: Posizioni}
web.review.field.clause: {en: Clause, de: Ziffer, fr: Chiffre, it: Cifra}
web.review.field.status: {en: Asks for, de: Verlangt, fr: Demande, it: Richiede}
web.review.asks.open: {en: a document or a statement, de: Unterlage oder Stellungnahme, fr: un document ou une prise de position, it: un documento o una presa di posizione}
web.review.asks.fail: {en: a change, de: eine Änderung, fr: une modification, it: una modifica}
web.review.list: {en: List of objections, de: Liste der Beanstandungen, fr: Liste des objections, it: Elenco delle obiezioni}
web.review.no_objections: {en: There are none., de: Es bestehen keine., fr: Il n'y en a aucune., it: Non ce ne sono.}

web.logo.title: {en: Logo, de: Logo, fr: Logo, it: Logo}
web.logo.none: {en: None chosen., de: Keines gewählt., fr: Aucun choisi., it: Nessuno scelto.}
web.logo.choose: {en: Choose a logo…, de: Logo wählen…, fr: Choisir un logo…, it: Scegli un logo…}
web.logo.help:
  en: PNG, JPEG or SVG. This browser keeps it for all projects.
  de: PNG, JPEG oder SVG. Dieser Browser behält es für alle Projekte.
  fr: PNG, JPEG ou SVG. Ce navigateur le conserve pour tous les projets.
  it: PNG, JPEG o SVG. Questo browser lo conserva per tutti i progetti.
web.logo.not_taken: {en: The logo cannot be used, de: Das Logo ist nicht verwendbar, fr: Le logo est inutilisable, it: Il logo non è utilizzabile}
web.logo.not_kept:
  en: The browser has no room for it. Save the picture smaller.
  de: Der Browser hat dafür keinen Platz. Speichern Sie das Bild kleiner.
  fr: Le navigateur n'a pas assez de place. Enregistrez l'image en plus petit.
  it: Il browser non ha spazio. Salvare l'immagine più piccola.

web.unabridged: {en: With the whole derivation, de: Mit vollständiger Herleitung, fr: Avec le calcul détaillé complet, it: Con il calcolo dettagliato completo}
web.letter_suffix: {en: objections, de: Beanstandungen, fr: objections, it: obiezioni}
web.letter.docx: {en: "Word, to edit", de: "Word, zum Bearbeiten", fr: "Word, à modifier", it: "Word, da modificare"}
web.letter.pdf: {en: To send, de: Zum Versenden, fr: À envoyer, it: Da inviare}
web.letter.xlsx: {en: "Excel, to follow up", de: "Excel, zum Nachführen", fr: "Excel, pour le suivi", it: "Excel, per il seguito"}

web.record.previous: {en: Previous revision, de: Vorherige Revision, fr: Révision précédente, it: Revisione precedente}
web.record.previous_help:
  en: With its report (PDF) or record (JSON), objections keep their numbers, and you see what has changed.
  de: Mit ihrem Bericht (PDF) oder Protokoll (JSON) behalten Beanstandungen ihre Nummern, und Sie sehen, was sich geändert hat.
  fr: Avec son rapport (PDF) ou son protocole (JSON), les objections gardent leur numéro et vous voyez ce qui a changé.
  it: Con il suo rapporto (PDF) o protocollo (JSON) le obiezioni mantengono il numero e si vede che cosa è cambiato.
web.record.verify: {en: Verify, de: Verifizieren, fr: Vérifier, it: Verifica}
web.record.verify_help:
  en: Whether the file is unaltered, and its results follow from its input.
  de: Ob die Datei unverändert ist und ihre Ergebnisse aus ihrer Eingabe folgen.
  fr: Si le fichier est intact et si ses résultats découlent de ses données.
  it: Se il file è inalterato e i suoi risultati derivano dai suoi dati.
web.record.choose: {en: Choose the previous revision…, de: Vorherige Revision wählen…, fr: Choisir la révision précédente…, it: Scegli la revisione precedente…}
web.record.choose_verify: {en: Verify a report or record…, de: Bericht oder Protokoll verifizieren…, fr: Vérifier un rapport ou un protocole…, it: Verifica un rapporto o un protocollo…}
web.record.changes: {en: What has changed, de: Was sich geändert hat, fr: Ce qui a changé, it: Che cosa è cambiato}
web.record.working: {en: Everything is being computed anew…, de: Alles wird neu berechnet…, fr: Tout est recalculé…, it: Tutto viene ricalcolato…}
web.record.holds:
  en: The file is verified. That says nothing of whether the design passes.
  de: Die Datei ist verifiziert. Das sagt nichts darüber, ob die Nachweise erfüllt sind.
  fr: Le fichier est vérifié. Cela ne dit pas si le projet est conforme.
  it: Il file è verificato. Ciò non dice se il progetto è conforme.
web.record.fails: {en: The file could not be verified., de: Die Datei liess sich nicht verifizieren., fr: Le fichier n'a pas pu être vérifié., it: Non è stato possibile verificare il file.}
web.record.taken:
  en: This is now the previous revision. Its objections keep their numbers.
  de: Dies ist nun die vorherige Revision. Ihre Beanstandungen behalten ihre Nummern.
  fr: C'est désormais la révision précédente. Ses objections gardent leur numéro.
  it: Questa è ora la revisione precedente. Le sue obiezioni mantengono il numero.
web.record.numbered: {en: "numbered as in {file}", de: "nummeriert wie in {file}", fr: "numérotées comme dans {file}", it: "numerate come in {file}"}
