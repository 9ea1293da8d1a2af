notice.concerns: {en: "This concerns {names}.", de: "Dies betrifft {names}.", fr: "Cela concerne {names}.", it: "Ciò riguarda {names}."}
notice.unconfirmed:
  en: "Not confirmed yet. Compare the list with the code, and then declare it with “{fact}”."
  de: "Noch nicht bestätigt. Die Liste mit der Norm vergleichen und dann deklarieren: «{fact}»."
  fr: "Pas encore confirmé. Comparer la liste avec la norme, puis déclarer : « {fact} »."
  it: "Non ancora confermato. Confrontare l'elenco con la norma, poi dichiarare: «{fact}»."
notice.confirmed:
  en: "The list is declared to be confirmed in the code."
  de: "Die Liste ist gemäss Deklaration in der Norm bestätigt."
  fr: "La liste est déclarée confirmée dans la norme."
  it: "L'elenco è dichiarato confermato nella norma."
