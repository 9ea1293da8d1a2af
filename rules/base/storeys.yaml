# What the storeys of a building say of each other.
- section: {group: analysis}

- fact: unit_weight_masonry
  title: {en: Unit weight of the masonry, de: Raumlast des Mauerwerks, fr: Poids volumique de la maçonnerie, it: Peso volumico della muratura}
  unit: kN/m3
  range: [3 kN/m3, 30 kN/m3]
  default: 15 kN/m3
  safe: higher

- harmless: [unit_weight_masonry]

- fact: column_length_plan
  title: {en: Height of the storey below, de: Höhe des Geschosses darunter, fr: Hauteur de l'étage inférieur, it: Altezza del piano sottostante}
  supplied: plan
  unit: m

- fact: column_above_length_plan
  title: {en: Height of the storey above, de: Höhe des Geschosses darüber, fr: Hauteur de l'étage supérieur, it: Altezza del piano soprastante}
  supplied: plan
  unit: m

- fact: <fact>_rise
  for:
    - {fact: column_length, en: below, de: darunter, fr: inférieur, it: inferiore}
    - {fact: column_above_length, en: above, de: darüber, fr: supérieur, it: superiore}
  title: {en: What the levels of regions add to the storey <en>, de: Zuschlag aus den Koten der Bereiche zum Geschoss <de>, fr: Ce que les niveaux des régions ajoutent à l'étage <fr>, it: Quanto le quote delle regioni aggiungono al piano <it>}
  supplied: plan
  unit: m
  signed: true

# Such a position has `slab: raft`, since its bottom bars are in tension.
- fact: upside_down
  title: {en: The force comes from above and punches the slab downwards, de: Die Kraft kommt von oben und stanzt die Platte nach unten durch, fr: L'effort vient d'en haut et poinçonne la dalle vers le bas, it: La forza viene dall'alto e punzona la soletta verso il basso}
  supplied: plan
  type: flag

- fact: unsupported
  title: {en: Support that reaches no floor, de: "Auflager, das kein Geschoss erreicht", fr: Appui qui n'atteint aucun étage, it: Appoggio che non raggiunge alcun piano}
  supplied: plan
  type: shape

- fact: V_d_above
  title: {en: Greatest given force of a slab on the same column, de: Grösste angegebene Kraft einer Decke auf derselben Stütze, fr: Plus grand effort donné d'une dalle sur le même poteau, it: Maggiore forza indicata di una soletta sullo stesso pilastro}
  supplied: plan
  unit: kN

- fact: V_d_handed
  title: {en: Force that the storeys above hand down, de: Kraft aus dem Lastabtrag der Geschosse darüber, fr: Effort issu de la descente de charges, it: Forza dalla discesa dei carichi}
  supplied: analysis
  unit: kN
  signed: true

- fact: V_d_short_above
  title: {en: What the given forces of the slabs on the same column lack, de: Fehlbetrag der angegebenen Kräfte der Decken auf derselben Stütze, fr: Manque des forces indiquées des dalles sur la même colonne, it: Ammanco delle forze indicate delle solette sullo stesso pilastro}
  supplied: analysis
  unit: kN

- fact: V_d_own_load
  title: {en: Further force under the position's own area load, de: Zusätzliche Kraft unter der eigenen Flächenlast der Position, fr: Force supplémentaire sous la charge surfacique propre à la position, it: Forza aggiuntiva sotto il carico superficiale proprio della posizione}
  supplied: analysis
  unit: kN

- fact: V_d_own_load_above
  title: {en: Further force under the area loads that positions above state, de: Zusätzliche Kraft unter den Flächenlasten der Positionen darüber, fr: Force supplémentaire sous les charges des positions supérieures, it: Forza aggiuntiva sotto i carichi delle posizioni superiori}
  supplied: analysis
  unit: kN

- fact: girth_ratio_above
  title: {en: Girth of the section on the raft over that of the column above, de: Umfang des Querschnitts auf der Bodenplatte im Verhältnis zu dem der Stütze darüber, fr: Pourtour de la section sur le radier par rapport à celui du poteau au-dessus, it: Contorno della sezione sulla platea rispetto a quello del pilastro soprastante}
  supplied: plan
  unit: ""

- symbol: force_agrees
  title: {en: The force agrees with the plate analysis, de: Die Kraft passt zur Plattenberechnung, fr: La force concorde avec le calcul de dalle, it: La forza concorda con il calcolo della piastra}
  type: flag

- fact: unmodelled_above
  title: {en: Supports above that stand near something which the plate model leaves out, de: "Auflager darüber, neben denen etwas im Plattenmodell fehlt", fr: "Appuis au-dessus, près desquels le modèle de dalle omet un élément", it: Appoggi soprastanti presso i quali il modello della piastra omette un elemento}
  supplied: plan
  type: shape

- fact: standing_above
  title: {en: Column or wall that stands on the slab, de: "Stütze oder Wand, die auf der Decke steht", fr: Colonne ou mur posé sur la dalle, it: Pilastro o parete che poggia sulla soletta}
  supplied: analysis
  type: shape

- fact: V_d_listed
  title: {en: Its force by the designer's list of loads, de: Ihre Kraft nach der Lastenliste des Projektverfassers, fr: Sa force selon la liste des charges de l'auteur du projet, it: La sua forza secondo l'elenco dei carichi del progettista}
  supplied: analysis
  unit: kN

- fact: V_d_taken_down
  title: {en: Its force by the take-down, de: Ihre Kraft nach dem Lastabtrag, fr: Sa force selon la descente de charges, it: La sua forza secondo la discesa dei carichi}
  supplied: analysis
  unit: kN
  signed: true

- fact: left_out_above
  title: {en: Columns and walls nearby that the list of loads leaves out, de: "Stützen und Wände in der Nähe, die in der Lastenliste fehlen", fr: Colonnes et murs voisins absents de la liste des charges, it: Pilastri e pareti vicini assenti dall'elenco dei carichi}
  supplied: analysis
  type: shape

- fact: building_imbalance
  title: {en: Share of the building's load that does not arrive at the bottom, de: "Anteil der Gebäudelast, der unten nicht ankommt", fr: Part de la charge du bâtiment qui n'arrive pas en bas, it: Quota del carico dell'edificio che non arriva in basso}
  supplied: analysis
  unit: ""

- section: {clause: Plate analysis, source: statics, evidence: interpreted}

- id: storeys.<fact>
  for: [{fact: column_length}, {fact: column_above_length}]
  when: {<fact>_plan: given}
  defines: <fact>
  formula: <fact>_plan + (<fact>_rise if given(<fact>_rise) else 0)

- ordinary: [column_length, column_above_length]
  silent: true

- id: storeys.least_share
  title: {en: Least share of our force that a given force must reach, de: "Mindestanteil der eigenen Kraft, den eine angegebene Kraft erreichen muss", fr: Part minimale de notre effort qu'un effort donné doit atteindre, it: Quota minima della nostra forza che una forza indicata deve raggiungere}
  defines: force_share_least
  unit: ""
  range: [0.9, 1]
  safe: higher
  formula: 0.9

# At most about a tenth of what a slab without shear reinforcement carries at a small column.
- id: storeys.allowance
  title: {en: Force that is small for this slab, de: Für diese Platte kleine Kraft, fr: Force faible pour cette dalle, it: Forza piccola per questa soletta}
  defines: V_d_allowance
  unit: kN
  safe: lower
  formula: min(20 * kN, 0.5 * MPa * h ** 2)

- symbol: slab_shown
  title: {en: Type of slab, de: Plattenart, fr: Type de dalle, it: Tipo di soletta}
  choices: [loaded]

- id: storeys.slab_shown
  when: {check: punching, upside_down: given}
  defines: slab_shown
  report: true
  formula: '"loaded"'

- id: storeys.floor_below
  title: {en: Floor under the support, de: Geschoss unter dem Auflager, fr: Étage sous l'appui, it: Piano sotto l'appoggio}
  when: {check: unchecked, unsupported: given}
  requires: no
  subject: unsupported
  otherwise: open
  hint:
    en: This column or wall comes down on no floor, so nothing checks what carries its force. Show its foundation, or confirm that it is verified apart.
    de: Diese Stütze oder Wand trifft auf kein Geschoss, also prüft nichts, was ihre Kraft aufnimmt. Die Fundation angeben oder bestätigen, dass sie separat nachgewiesen ist.
    fr: Ce poteau ou ce mur n'aboutit sur aucun étage ; rien ne vérifie donc ce qui reprend son effort. Indiquer sa fondation ou confirmer qu'elle est vérifiée à part.
    it: Questo pilastro o questa parete non poggia su alcun piano, quindi nulla verifica ciò che ne riprende la forza. Indicarne la fondazione o confermare che è verificata a parte.

# The slab is checked with our loads in any case. These only say why the designer's forces differ.
- section: {clause: Plate analysis, source: statics, evidence: interpreted, when: {check: [punching, beam]}}

- id: storeys.load_left_out
  title: {en: Completeness of the list of loads from above, de: Vollständigkeit der Liste der Lasten von oben, fr: Exhaustivité de la liste des charges des étages supérieurs, it: Completezza dell'elenco dei carichi dall'alto}
  when: {left_out_above: given}
  requires: no
  subject: left_out_above
  otherwise: open
  hint:
    en: This column or wall stands on the slab, but the list of loads from above does not hold it. Add its load, and carry it down to the foundation.
    de: Diese Stütze oder Wand steht auf der Decke, fehlt aber in der Liste der Lasten von oben. Ihre Last ergänzen und bis zur Fundation abtragen.
    fr: Cette colonne ou ce mur repose sur la dalle, mais manque dans la liste des charges des étages supérieurs. Ajouter sa charge et la descendre jusqu'à la fondation.
    it: Questo pilastro o questa parete poggia sulla soletta, ma manca nell'elenco dei carichi dall'alto. Aggiungerne il carico e portarlo fino alla fondazione.

- id: storeys.listed_agrees
  title: {en: The listed load agrees with the take-down, de: Die Last der Liste stimmt mit dem Lastabtrag überein, fr: La charge de la liste concorde avec la descente de charges, it: Il carico dell'elenco concorda con la discesa dei carichi}
  when: {V_d_listed: given}
  defines: listed_agrees
  formula: V_d_listed >= force_share_least * V_d_taken_down

- id: storeys.load_listed
  title: {en: Listed load from above against the take-down, de: Last von oben gemäss Liste gegenüber dem Lastabtrag, fr: Charge de la liste par rapport à la descente de charges, it: Carico dell'elenco rispetto alla discesa dei carichi}
  when: {V_d_listed: given}
  requires: listed_agrees or V_d_listed >= V_d_taken_down
  subject: standing_above
  otherwise: warn
  hint:
    en: The list gives this column or wall over 10 % less than the independent analysis takes down. The slab is checked with the latter. Check the loads of the floors above.
    de: Die Liste gibt dieser Stütze oder Wand über 10 % weniger als der unabhängige Lastabtrag. Die Decke ist mit diesem geprüft. Die Lasten der Geschosse darüber prüfen.
    fr: La liste attribue à cette colonne ou à ce mur plus de 10 % de moins que la descente de charges indépendante. La dalle est vérifiée avec celle-ci. Vérifier les charges des étages supérieurs.
    it: L'elenco attribuisce a questo pilastro o a questa parete oltre il 10 % in meno della discesa dei carichi indipendente. La soletta è verificata con quest'ultima. Verificare i carichi dei piani superiori.

- section: {clause: Plate analysis, source: statics, evidence: interpreted, when: {check: punching}}

- id: storeys.spread
  title: {en: "Spread of a force in a wall, over its height", de: "Ausbreitung einer Kraft in der Wand, bezogen auf ihre Höhe", fr: "Diffusion d'une force dans un mur, rapportée à sa hauteur", it: "Diffusione di una forza nella parete, riferita alla sua altezza"}
  when: {plate_state: given}
  defines: k_spread_wall
  unit: ""
  range: [0.01, 2]
  report: true
  formula: 1

- harmless: [k_spread_wall]

- id: storeys.balance
  title: {en: Equilibrium of the building, de: Gleichgewicht des Gebäudes, fr: Équilibre du bâtiment, it: Equilibrio dell'edificio}
  when: {building_imbalance: given}
  requires: building_imbalance <= 0.005
  otherwise: open
  guards: utilisation
  hint:
    en: The forces at the bottom do not add up to the building's loads, so the take-down cannot be trusted.
    de: Die Kräfte unten ergeben nicht die Summe der Gebäudelasten; dem Lastabtrag ist also nicht zu trauen.
    fr: Les efforts en bas ne totalisent pas les charges du bâtiment ; la descente de charges n'est donc pas fiable.
    it: Le forze in basso non danno la somma dei carichi dell'edificio, quindi la discesa dei carichi non è affidabile.

- id: storeys.force_above
  title: {en: Force against that of the slab on the same column, de: Kraft gegenüber jener der Decke auf derselben Stütze, fr: Effort par rapport à celui de la dalle sur le même poteau, it: Forza rispetto a quella della soletta sullo stesso pilastro}
  when: {V_d_above: given, plate_adopted: missing}
  requires: V_d >= V_d_above
  otherwise: open
  guards: utilisation
  asks: V_d
  hint:
    en: The foundation is given less force than one slab puts into the same column. Give the force of all storeys.
    de: Die Fundation erhält weniger Kraft, als eine einzige Decke in dieselbe Stütze einleitet. Die Kraft aller Geschosse angeben.
    fr: La fondation reçoit moins d'effort qu'une seule dalle n'en introduit dans le même poteau. Donner l'effort de tous les étages.
    it: Alla fondazione è assegnata meno forza di quanta una sola soletta ne introduca nello stesso pilastro. Indicare la forza di tutti i piani.

- id: storeys.given_above
  title: {en: Resistance with the force given for the column above, de: Widerstand mit der für die Stütze darüber angegebenen Kraft, fr: Résistance avec l'effort donné pour le poteau au-dessus, it: Resistenza con la forza indicata per il pilastro soprastante}
  when: {V_d_above: given, plate_adopted: given}
  requires: V_d >= V_d_above
  cautious: {V_d: V_d_above}
  otherwise: open
  asks: V_d
  hint:
    en: A slab above is given more force in this column than the take-down brings here, and with that force the position does not pass. Check the loads of the floors above.
    de: Für eine Decke darüber ist in dieser Stütze mehr Kraft angegeben, als der Lastabtrag hierher bringt, und mit dieser Kraft ist die Position nicht erfüllt. Die Lasten der Geschosse darüber prüfen.
    fr: Pour une dalle au-dessus, l'effort donné dans ce poteau dépasse celui que la descente de charges amène ici, et avec cet effort la position n'est pas satisfaite. Vérifier les charges des étages supérieurs.
    it: Per una soletta soprastante è indicata in questo pilastro più forza di quanta ne porti qui la discesa dei carichi, e con essa la posizione non è soddisfatta. Controllare i carichi dei piani superiori.

- id: storeys.load_above
  title: {en: Resistance with the area load of a position above, de: Widerstand mit der Flächenlast einer Position darüber, fr: Résistance avec la charge surfacique d'une position supérieure, it: Resistenza con il carico superficiale di una posizione superiore}
  when: {V_d_own_load_above: given, V_d_plate: given}
  requires: V_d >= V_d_plate + V_d_own_load_above
  cautious: {V_d: V_d_plate + V_d_own_load_above}
  otherwise: open
  hint:
    en: A position above states a greater load than its floor, and with that load this one does not pass. Give the area that the load covers, among that floor's loads.
    de: Eine Position darüber nennt eine grössere Last als ihre Decke, und mit dieser Last ist der Nachweis hier nicht erfüllt. Die belastete Fläche bei den Lasten jener Decke angeben.
    fr: Une position supérieure indique une charge plus grande que sa dalle, et avec cette charge celle-ci ne passe pas. Indiquer la surface chargée parmi les charges de cette dalle.
    it: Una posizione superiore indica un carico maggiore della sua soletta, e con tale carico questa non è verificata. Indicare la superficie caricata tra i carichi di quella soletta.

- id: storeys.model_above
  title: {en: Forces from the floors above, de: Kräfte aus den Geschossen darüber, fr: Efforts des étages supérieurs, it: Forze dai piani superiori}
  when: {unmodelled_above: given, plate_adopted: given}
  requires: no
  subject: unmodelled_above
  excuses: V_d
  otherwise: open
  guards: utilisation
  hint:
    en: Beside these supports the plate model leaves something out, so the force that they hand down is not sure. Clarify it on their plans, or give this position's force.
    de: Neben diesen Auflagern fehlt etwas im Plattenmodell; die Kraft, die sie weitergeben, ist daher unsicher. Es in ihren Plänen klären oder die Kraft dieser Position angeben.
    fr: Près de ces appuis, le modèle de dalle omet un élément ; l'effort qu'ils transmettent est donc incertain. Le clarifier sur leurs plans, ou donner l'effort de cette position.
    it: Presso questi appoggi il modello della piastra omette un elemento, quindi la forza che trasmettono è incerta. Chiarirlo nelle loro piante, o indicare la forza di questa posizione.

# No perimeter shrinks by more than the section's own girth does.
- id: storeys.section_above
  title: {en: Section against that of the column above, de: Querschnitt gegenüber jenem der Stütze darüber, fr: Section par rapport à celle du poteau au-dessus, it: Sezione rispetto a quella del pilastro soprastante}
  when: {girth_ratio_above: given}
  requires: girth_ratio_above <= 1
  cautious: {V_d: girth_ratio_above * V_d}
  otherwise: open
  hint:
    en: The column that stands here is smaller than the section with which the raft is checked, and that may decide. Give the column's size, or confirm a plinth or base plate of this size.
    de: Die Stütze, die hier steht, ist kleiner als der Querschnitt, mit dem die Bodenplatte geprüft wird, und das kann entscheiden. Die Abmessung der Stütze angeben oder einen Sockel oder eine Fussplatte dieser Grösse bestätigen.
    fr: Le poteau posé ici est plus petit que la section avec laquelle le radier est vérifié, ce qui peut être déterminant. Donner la taille du poteau, ou confirmer un socle ou une platine de cette taille.
    it: Il pilastro che poggia qui è più piccolo della sezione con cui è verificata la platea, e ciò può essere determinante. Indicare la misura del pilastro, o confermare uno zoccolo o una piastra di base di questa misura.

- id: storeys.handed_agrees
  title: {en: The force agrees with the take-down, de: Die Kraft stimmt mit dem Lastabtrag überein, fr: L'effort concorde avec la descente de charges, it: La forza concorda con la discesa dei carichi}
  defines: handed_agrees
  formula: V_d >= force_share_least * V_d_handed

- id: storeys.force_handed
  title: {en: Force against the take-down, de: Kraft gegenüber dem Lastabtrag, fr: Effort par rapport à la descente de charges, it: Forza rispetto alla discesa dei carichi}
  when: {V_d_handed: given}
  requires: handed_agrees or V_d >= V_d_handed
  otherwise: open
  guards: utilisation
  asks: V_d
  hint:
    en: The given force is more than 10 % below that which the independent analysis takes down. Check it against the loads of all storeys.
    de: Die angegebene Kraft liegt mehr als 10 % unter jener aus dem unabhängigen Lastabtrag. Mit den Lasten aller Geschosse vergleichen.
    fr: L'effort donné est inférieur de plus de 10 % à celui de la descente de charges indépendante. Le contrôler avec les charges de tous les étages.
    it: La forza indicata è inferiore di oltre il 10 % a quella della discesa dei carichi indipendente. Controllarla con i carichi di tutti i piani.

- id: storeys.<name>
  for: [{name: small_shortfall, agrees: yes, otherwise: open}, {name: large_shortfall, agrees: no, otherwise: fail}]
  title: {en: Resistance with the force of the take-down, de: Widerstand mit der Kraft aus dem Lastabtrag, fr: Résistance avec l'effort de la descente de charges, it: Resistenza con la forza della discesa dei carichi}
  when: {V_d_handed: given, handed_agrees: <agrees>}
  requires: V_d >= V_d_handed
  cautious: {V_d: V_d_handed}
  counts: true
  otherwise: <otherwise>
  asks: V_d
  hint:
    en: The position does not pass with the force that the independent analysis takes down.
    de: Mit der Kraft aus dem unabhängigen Lastabtrag ist die Position nicht erfüllt.
    fr: La position n'est pas satisfaite avec l'effort de la descente de charges indépendante.
    it: Con la forza della discesa dei carichi indipendente la posizione non è soddisfatta.

# That is 2·d_v from the load, within which a part of it goes straight into the support.
- id: storeys.support_in_perimeter
  title: {en: Support within the perimeter of a load from above, de: Auflager im Nachweisschnitt einer Last von oben, fr: Appui dans le périmètre d'une charge venant d'en haut, it: Appoggio nel perimetro di un carico dall'alto}
  when: {upside_down: given, site: given}
  requires: not meets_support(site, perimeter_0, bearing, within=1.5 * d_v)
  excuses: [d, d_v, V_d]
  only_excuses: true
  otherwise: open
  hint:
    en: The slab alone does not suffice, but a support stands so near that a strut may carry the force straight into it. Verify that strut and its tie.
    de: Die Platte allein genügt nicht, aber ein Auflager steht so nahe, dass eine Druckstrebe die Kraft direkt abtragen kann. Diese Strebe und ihr Zugband nachweisen.
    fr: La dalle seule ne suffit pas, mais un appui est si proche qu'une bielle peut y conduire l'effort directement. Vérifier cette bielle et son tirant.
    it: La sola soletta non basta, ma un appoggio è così vicino che un puntone può portarvi la forza direttamente. Verificare quel puntone e il suo tirante.
