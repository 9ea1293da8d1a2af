plate.title: {en: Plate analysis, de: Plattenberechnung, fr: Calcul de dalle, it: Calcolo della piastra}
plate.model:
  en: Model, with the support forces under the full load in kN
  de: Modell, mit den Auflagerkräften unter Volllast in kN
  fr: Modèle, avec les forces d'appui sous la charge totale en kN
  it: Modello, con le forze d'appoggio sotto il carico totale in kN
plate.deflection:
  en: Elastic deflection under the full design load
  de: Elastische Durchbiegung unter voller Bemessungslast
  fr: Flèche élastique sous la charge de calcul totale
  it: Inflessione elastica sotto il carico di calcolo totale
plate.hogging_x:
  en: Hogging design moment for the bars in x, with the twisting moment
  de: Negatives Bemessungsmoment für die Stäbe in x, mit dem Drillmoment
  fr: Moment de calcul négatif pour les barres en x, avec le moment de torsion
  it: Momento di calcolo negativo per le barre in x, con il momento torcente
plate.hogging_y:
  en: Hogging design moment for the bars in y, with the twisting moment
  de: Negatives Bemessungsmoment für die Stäbe in y, mit dem Drillmoment
  fr: Moment de calcul négatif pour les barres en y, avec le moment de torsion
  it: Momento di calcolo negativo per le barre in y, con il momento torcente
plate.column: {en: Column, de: Stütze, fr: Colonne, it: Pilastro}
plate.wall: {en: "Wall, with its whole force Σ", de: "Wand, mit ihrer Gesamtkraft Σ", fr: "Mur, avec sa force totale Σ", it: "Parete, con la forza totale Σ"}
plate.wall_head: {en: Wall end or corner, de: Wandende oder Wandecke, fr: Extrémité ou angle de mur, it: Testa o angolo di parete}
plate.slab:
  en: "Uncracked Reissner–Mindlin plate with h = {h}, E = {E} and ν = {nu}. It is rigid over the columns, which are springs; walls are elastic beds."
  de: "Ungerissene Platte nach Reissner–Mindlin mit h = {h}, E = {E} und ν = {nu}. Über den Stützen, die als Federn wirken, ist sie starr; Wände sind elastische Bettungen."
  fr: "Dalle de Reissner–Mindlin non fissurée avec h = {h}, E = {E} et ν = {nu}. Elle est rigide au droit des colonnes, qui sont des ressorts ; les murs sont des lits élastiques."
  it: "Piastra di Reissner–Mindlin non fessurata con h = {h}, E = {E} e ν = {nu}. È rigida sopra i pilastri, che sono molle; le pareti sono letti elastici."
plate.load:
  en: "Design load, permanent + live: {g} + {q}. The full load is {total} in all, and the greatest elastic deflection under it is {deflection}."
  de: "Bemessungslast, ständig + Nutzlast: {g} + {q}. Die Volllast beträgt insgesamt {total}, die grösste elastische Durchbiegung darunter {deflection}."
  fr: "Charge de calcul, permanente + utile : {g} + {q}. La charge totale vaut {total}, et la plus grande flèche élastique {deflection}."
  it: "Carico di calcolo, permanente + utile: {g} + {q}. Il carico totale è di {total}, e la massima inflessione elastica è di {deflection}."
plate.checks:
  en: "{elements} elements. The reactions miss the load by {imbalance}. Against a mesh twice as coarse, no support force changes by more than {change}; the tolerance is {tolerance}."
  de: "{elements} Elemente. Die Reaktionen weichen um {imbalance} von der Last ab. Gegenüber einem doppelt so groben Netz ändert sich keine Auflagerkraft um mehr als {change}; die Toleranz beträgt {tolerance}."
  fr: "{elements} éléments. Les réactions s'écartent de la charge de {imbalance}. Face à un maillage deux fois plus grossier, aucune force d'appui ne varie de plus de {change} ; la tolérance est de {tolerance}."
  it: "{elements} elementi. Le reazioni si scostano dal carico di {imbalance}. Rispetto a una mesh due volte più rada nessuna forza d'appoggio varia più di {change}; la tolleranza è {tolerance}."
plate.along_walls:
  en: "The walls take {force} between their ends and corners. The shear along them is not checked."
  de: "Die Wände nehmen zwischen ihren Enden und Ecken {force} auf. Die Querkraft entlang der Wände wird nicht geprüft."
  fr: "Les murs reprennent {force} entre leurs extrémités et leurs angles. L'effort tranchant le long des murs n'est pas vérifié."
  it: "Le pareti portano {force} tra le loro estremità e i loro angoli. Il taglio lungo le pareti non è verificato."
plate.support: {en: Support, de: Auflager, fr: Appui, it: Appoggio}
plate.given: {en: given, de: angegeben, fr: donné, it: indicato}
plate.ours: {en: full load, de: Volllast, fr: charge totale, it: carico totale}
plate.pattern: {en: worst pattern, de: ungünstigste Stellung, fr: position défavorable, it: disposizione sfavorevole}
plate.difference: {en: Difference, de: Abweichung, fr: Écart, it: Scarto}
