# A fact that counts only together with a word that was left to its default. Stating that word, either way, settles it.
- section: {clause: SIA 262 4.3.6, source: "Lips and Kenel, 2.5", evidence: interpreted, when: {check: punching}}

- id: sia262.footing_stated
  title:
    en: Type of slab for a footing's size
    de: Plattentyp zur Fundamentgrösse
    fr: Type de dalle pour une taille de semelle
    it: Tipo di soletta per le dimensioni di un plinto
  when: {footing_x: given, slab: missing}
  requires: no
  otherwise: open
  guards: sia262.punching
  asks: slab
  hint:
    en: A footing's size is given, but this was checked as a flat slab. State whether it is a footing or a flat slab.
    de: Eine Fundamentgrösse ist angegeben, geprüft wurde aber eine Flachdecke. Angeben, ob es ein Einzelfundament oder eine Flachdecke ist.
    fr: La taille d'une semelle est donnée, mais un plancher-dalle a été vérifié. Indiquer s'il s'agit d'une semelle ou d'un plancher-dalle.
    it: Sono indicate le dimensioni di un plinto, ma è stata verificata una soletta piana. Indicare se si tratta di un plinto o di una soletta piana.

- id: sia262.raft_stated
  title:
    en: Type of slab for a soil pressure
    de: Plattentyp zur Bodenpressung
    fr: Type de dalle pour une pression du sol
    it: Tipo di soletta per una pressione del terreno
  when: {sigma_Bd: given, footing_x: missing, slab: missing}
  requires: no
  otherwise: warn
  hint:
    en: A soil pressure is given, but this was checked as a flat slab, with its top bars. State whether it is a raft or a flat slab.
    de: Eine Bodenpressung ist angegeben, geprüft wurde aber eine Flachdecke mit ihrer oberen Bewehrung. Angeben, ob es eine Bodenplatte oder eine Flachdecke ist.
    fr: Une pression du sol est donnée, mais un plancher-dalle a été vérifié, avec ses barres supérieures. Indiquer s'il s'agit d'un radier ou d'un plancher-dalle.
    it: È indicata una pressione del terreno, ma è stata verificata una soletta piana, con le barre superiori. Indicare se si tratta di una platea o di una soletta piana.

- id: sia262.step_stated
  title:
    en: Statement on a step in the slab
    de: Angabe zum Deckenabsatz
    fr: Indication sur un décrochement de la dalle
    it: Indicazione su un gradino della soletta
  clause: Lips and Kenel 2.13
  source: Lips and Kenel, 2.13
  when: {h_step: given, step: missing}
  requires: no
  otherwise: open
  guards: sia262.punching
  asks: step
  hint:
    en: A thickness beyond a step is given, but no step was checked. State whether the slab has one.
    de: Eine Plattenstärke jenseits eines Absatzes ist angegeben, aber kein Absatz wurde geprüft. Angeben, ob einer vorhanden ist.
    fr: Une épaisseur au-delà d'un décrochement est donnée, mais aucun n'a été vérifié. Indiquer si la dalle en a un.
    it: È indicato uno spessore oltre un gradino, ma nessun gradino è stato verificato. Indicare se la soletta ne ha uno.

- id: sia262.fire_stated
  title:
    en: Fire class for a fire cover
    de: Feuerwiderstandsklasse zur Überdeckung im Brandfall
    fr: Classe de résistance au feu pour l'enrobage
    it: Classe di resistenza al fuoco per il copriferro
  clause: SIA 262 Tab. 16
  source: Lips and Kenel, 2.14
  when: {c_fire_min: given, fire: missing}
  requires: no
  otherwise: warn
  hint:
    en: A least cover for fire is given, but no cover is checked against it without a fire class.
    de: Eine Mindestüberdeckung für den Brandfall ist angegeben, aber ohne Feuerwiderstandsklasse wird keine Überdeckung damit verglichen.
    fr: Un enrobage minimal pour le feu est donné, mais aucun enrobage ne lui est comparé sans classe de résistance au feu.
    it: È indicato un copriferro minimo per l'incendio, ma senza classe di resistenza al fuoco nessun copriferro è confrontato con esso.
