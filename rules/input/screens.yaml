# The engine makes these findings for every symbol of every pack.
- section: {source: stanzcheck, evidence: interpreted}

# The 1 % allow for a value that was rounded, as long as it decides nothing.
- id: input.masked
  title:
    en: Inherited value in place of a more specific entry
    de: Übernommener Wert anstelle einer genaueren Angabe
    fr: Valeur héritée à la place d'une donnée plus précise
    it: Valore ereditato al posto di un dato più specifico
  screens: masked
  tolerance: 0.01
  otherwise: open
  hint:
    en: State the value for this position, or take the inherited one away with “none”.
    de: Den Wert für diese Position angeben, oder den übernommenen mit «keine» aufheben.
    fr: Indiquer la valeur pour cette position, ou annuler la valeur héritée par « aucun ».
    it: Indicare il valore per questa posizione, o annullare quello ereditato con «nessuno».

- id: input.favourable
  title:
    en: Given value more favourable than the calculated one
    de: Angegebener Wert günstiger als der berechnete
    fr: Valeur donnée plus favorable que la valeur calculée
    it: Valore indicato più favorevole di quello calcolato
  screens: favourable
  tolerance: 0.01
  otherwise: open
  hint:
    en: Justify the value, or leave it out.
    de: Den Wert begründen oder weglassen.
    fr: Justifier la valeur ou l'omettre.
    it: Giustificare il valore o ometterlo.

- id: input.unread
  title:
    en: Entry without effect
    de: Angabe ohne Wirkung
    fr: Donnée sans effet
    it: Dato senza effetto
  screens: unread
  otherwise: open
  hint:
    en: Say at this position what applies, or remove the entry.
    de: Bei dieser Position angeben, was gilt, oder die Angabe entfernen.
    fr: Préciser à cette position ce qui s'applique, ou supprimer la donnée.
    it: Precisare in questa posizione che cosa vale, o togliere il dato.

- id: input.shared_waiver
  title:
    en: Blanket waiver of a strength requirement
    de: Pauschale Ausnahme vom Tragsicherheitsnachweis
    fr: Dérogation globale à la vérification de la résistance
    it: Deroga globale alla verifica della resistenza
  screens: waiver
  otherwise: warn
  hint:
    en: Check that the reason covers this position too, and then state it there.
    de: Prüfen, ob die Begründung auch diese Position deckt, und sie dann dort angeben.
    fr: Vérifier que le motif couvre aussi cette position, puis l'y indiquer.
    it: Verificare che la motivazione copra anche questa posizione, e poi indicarla lì.
