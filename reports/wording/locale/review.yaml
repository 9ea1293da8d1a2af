review.objection:
  en: "Objection of the checking engineer"
  de: "Beanstandung des Prüfingenieurs"
  fr: "Objection de l'ingénieur vérificateur"
  it: "Obiezione dell'ingegnere verificatore"
review.answer:
  en: "Entry of the review to be confirmed"
  de: "Angabe der Prüfung zu bestätigen"
  fr: "Donnée de la vérification à confirmer"
  it: "Dato della verifica da confermare"
review.quoted:
  en: "“{text}”"
  de: "«{text}»"
  fr: "« {text} »"
  it: "«{text}»"
review.empty:
  en: "not given"
  de: "nicht angegeben"
  fr: "non indiqué"
  it: "non indicato"
review.cell:
  en: "{fact}: was {old}, and is now {new}."
  de: "{fact}: bisher {old}, neu {new}."
  fr: "{fact} : auparavant {old}, désormais {new}."
  it: "{fact}: prima {old}, ora {new}."
review.confirm:
  en: "The designer's data have changed since the review answered them. Correct the answer, or confirm it."
  de: "Die Angaben des Projektverfassers haben sich geändert, seit die Prüfung sie ergänzt hat. Die Ergänzung anpassen oder bestätigen."
  fr: "Les données de l'auteur du projet ont changé depuis que la vérification les a complétées. Corriger le complément ou le confirmer."
  it: "I dati del progettista sono cambiati da quando la verifica li ha completati. Correggere l'integrazione o confermarla."
