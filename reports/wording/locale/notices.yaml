notice.concerns: {en: "This concerns {names}.", de: "Dies betrifft {names}.", fr: "Cela concerne {names}.", it: "Ciò riguarda {names}."}
notice.unconfirmed:
  en: "Not confirmed yet. Compare the list with the code, and then declare '{fact}: yes'."
  de: "Noch nicht bestätigt. Die Liste mit der Norm vergleichen und dann '{fact}: yes' deklarieren."
  fr: "Pas encore confirmé. Comparer la liste avec la norme, puis déclarer '{fact}: yes'."
  it: "Non ancora confermato. Confrontare l'elenco con la norma, poi dichiarare '{fact}: yes'."
notice.confirmed:
  en: "The list is declared to be confirmed in the code ('{fact}: yes')."
  de: "Die Liste ist gemäss Deklaration in der Norm bestätigt ('{fact}: yes')."
  fr: "La liste est déclarée confirmée dans la norme ('{fact}: yes')."
  it: "L'elenco è dichiarato confermato nella norma ('{fact}: yes')."
