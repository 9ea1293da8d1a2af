# What the plate analysis gives each position, and whether that can be trusted.
- section: {group: analysis}

- fact: V_d_plate
  title: {en: Support force from the plate analysis, de: Auflagerkraft aus der Plattenberechnung, fr: Force d'appui selon le calcul de dalle, it: Forza d'appoggio dal calcolo della piastra}
  supplied: analysis
  unit: kN
  signed: true

- fact: V_d_max_plate
  title: {en: Greatest support force under the patterns of the live load, de: Grösste Auflagerkraft unter den Nutzlaststellungen, fr: Plus grande force d'appui sous les positions de la charge utile, it: Massima forza d'appoggio sotto le disposizioni del carico utile}
  supplied: analysis
  unit: kN
  signed: true

- fact: V_d_joint_plate
  title: {en: Column force under the worst pattern for its group, de: Stützenkraft unter der ungünstigsten Laststellung für ihre Gruppe, fr: Force de la colonne sous la position de charge la plus défavorable à son groupe, it: Forza del pilastro sotto la disposizione più sfavorevole per il suo gruppo}
  supplied: analysis
  unit: kN
  signed: true

# Where the shears round a wall's end or corner nearly cancel, V_d_plate is raised to stand for the greatest of them.
- fact: V_d_wall_plate
  title: {en: Net force at the wall in the plate analysis, de: Resultierende Kraft an der Wand in der Plattenberechnung, fr: Force nette sur le mur dans le calcul de dalle, it: Forza netta alla parete nel calcolo a piastra}
  supplied: analysis
  unit: kN
  signed: true

- fact: given_for_analysis
  title: {en: Given values on which the result of the analysis turns, de: "Vorgegebene Werte, von denen das Ergebnis der Berechnung abhängt", fr: Valeurs données dont dépend le résultat du calcul, it: Valori dati da cui dipende il risultato del calcolo}
  supplied: analysis
  type: shape

- fact: own_load_decides
  title: {en: The result turns on the position's own area load, de: Das Ergebnis hängt von der eigenen Flächenlast der Position ab, fr: Le résultat dépend de la charge répartie propre à la position, it: Il risultato dipende dal carico distribuito proprio della posizione}
  supplied: analysis
  type: flag

- fact: V_d_least_plate
  title: {en: Least column force under the patterns of the live load, de: Kleinste Stützenkraft unter den Laststellungen, fr: Plus petite force de colonne selon les positions de la charge utile, it: Forza minima del pilastro secondo le disposizioni del carico utile}
  supplied: analysis
  unit: kN
  signed: true

- fact: M_<i>d_plate
  for: directions
  title: {en: Column moment about <i> from the plate analysis, de: Stützenmoment um <i> aus der Plattenberechnung, fr: Moment de colonne autour de <i> selon le calcul de dalle, it: Momento del pilastro attorno a <i> dal calcolo della piastra}
  supplied: analysis
  unit: kNm
  signed: true

- fact: v_ratio_plate
  title: {en: Mean over greatest shear in the plate analysis, de: Mittlere zu grösster Querkraft in der Plattenberechnung, fr: Effort tranchant moyen sur maximal selon le calcul de dalle, it: Taglio medio su massimo nel calcolo della piastra}
  supplied: analysis
  unit: ""

- fact: r_s_<side>_plate
  for: sides
  title: {en: "Distance to zero moment in the plate analysis, <side>", de: "Nullpunktabstand in der Plattenberechnung, <de>", fr: "Distance au moment nul selon le calcul de dalle, <fr>", it: "Distanza dal momento nullo nel calcolo della piastra, <it>"}
  supplied: analysis
  unit: mm

- fact: m_sd_<side>_plate
  for: sides
  title: {en: "Strip moment in the plate analysis, <side>", de: "Streifenmoment in der Plattenberechnung, <de>", fr: "Moment de bande selon le calcul de dalle, <fr>", it: "Momento di striscia nel calcolo della piastra, <it>"}
  supplied: analysis
  unit: kNm/m

- fact: m_sd_step_<i>_plate
  for: directions
  title: {en: Strip moment at the step in <i> in the plate analysis, de: Streifenmoment am Absatz in <i> aus der Plattenberechnung, fr: Moment de bande au décrochement en <i> selon le calcul de dalle, it: Momento di striscia al gradino in <i> dal calcolo a piastra}
  supplied: analysis
  unit: kNm/m

- fact: v_ratio_step
  title: {en: Mean over greatest shear at the step in the plate analysis, de: Mittlere zu grösster Querkraft am Absatz aus der Plattenberechnung, fr: Effort tranchant moyen sur maximal au décrochement selon le calcul de dalle, it: Taglio medio su taglio massimo al gradino dal calcolo a piastra}
  supplied: analysis
  unit: ""

- fact: sigma_Bd_plate
  title: {en: Net soil pressure inside the perimeter in the plate analysis, de: Netto-Bodenpressung im Nachweisschnitt aus der Plattenberechnung, fr: Pression nette du sol dans le périmètre selon le calcul de dalle, it: Pressione netta del terreno nel perimetro dal calcolo a piastra}
  supplied: analysis
  unit: kN/m2
  signed: true

- fact: sigma_Bd_step
  title: {en: Net soil pressure under the pit in the plate analysis, de: Netto-Bodenpressung unter der Vertiefung aus der Plattenberechnung, fr: Pression nette du sol sous la surprofondeur selon le calcul de dalle, it: Pressione netta del terreno sotto l'approfondimento dal calcolo a piastra}
  supplied: analysis
  unit: kN/m2
  signed: true

- fact: plate_contact
  title: {en: Share of the raft that bears, de: "Anteil der Bodenplatte, der aufliegt", fr: Part du radier en contact, it: Quota della platea a contatto}
  supplied: analysis
  unit: ""

- fact: U_k_water
  title: {en: Whole uplift of the water, de: Gesamter Auftrieb, fr: Sous-pression totale, it: Spinta totale dell'acqua}
  supplied: analysis
  unit: kN

- fact: G_k_raft
  title: {en: Permanent load on the ground, de: Ständige Last auf dem Baugrund, fr: Charge permanente sur le sol, it: Carico permanente sul terreno}
  supplied: analysis
  unit: kN

- fact: bed_decides
  title: {en: The result turns on the modulus of the bed, de: Das Ergebnis hängt vom Bettungsmodul ab, fr: Le résultat dépend du module de réaction, it: Il risultato dipende dal modulo di reazione}
  supplied: analysis
  type: flag

- fact: plate_adopted
  title: {en: Values taken from the plate analysis, de: Aus der Plattenberechnung übernommene Werte, fr: Valeurs tirées du calcul de dalle, it: Valori presi dal calcolo della piastra}
  supplied: analysis
  type: set
  choices: [V_d, M_xd, M_yd, v_d_mean, v_d_max]

# The worst patterns of twin columns exclude each other, so their sum is no case of the two as one.
- fact: case_of_one
  title: {en: The load case holds for this column alone, de: Der Lastfall gilt nur für diese Stütze, fr: Le cas de charge ne vaut que pour cette colonne, it: Il caso di carico vale solo per questo pilastro}
  supplied: analysis
  type: flag

- fact: plate_unlike
  title: {en: The position has another thickness or load than the model, de: Die Position hat eine andere Dicke oder Last als das Modell, fr: La position a une autre épaisseur ou charge que le modèle, it: La posizione ha uno spessore o un carico diverso dal modello}
  supplied: analysis
  type: flag

- fact: plate_imbalance
  title: {en: Share of the load that the reactions miss, de: Abweichung der Reaktionen von der Last, fr: Écart entre les réactions et la charge, it: Scarto tra le reazioni e il carico}
  supplied: analysis
  unit: ""

- fact: mesh_change_<name>
  for: &kinds
    - {name: forces, en: force, de: Kraft, fr: force, it: forza}
    - {name: moments, en: column moments, de: Stützenmomente, fr: moments de colonne, it: momenti del pilastro}
    - {name: strips, en: values of level 3, de: Werte der Stufe 3, fr: valeurs du niveau 3, it: valori del livello 3}
  title: {en: "Change between two meshes, <en>", de: "Änderung zwischen zwei Netzen, <de>", fr: "Écart entre deux maillages, <fr>", it: "Variazione tra due mesh, <it>"}
  supplied: analysis
  unit: ""

- fact: V_d_stated
  title: {en: Greatest given force, de: Grösste angegebene Kraft, fr: Plus grand effort donné, it: Maggiore forza indicata}
  supplied: analysis
  unit: kN

- fact: heaviest_case
  title: {en: This case has the position's greatest force, de: Dieser Lastfall hat die grösste Kraft der Position, fr: Ce cas a la plus grande force de la position, it: Questo caso ha la forza massima della posizione}
  supplied: analysis
  type: flag

# What a second analysis with other values has shown.
- section: {clause: Plate analysis, source: statics, evidence: interpreted, when: {check: [punching, part, beam]}}

- id: plate.given_values
  title: {en: Given values in the plate analysis, de: Vorgegebene Werte in der Plattenberechnung, fr: Valeurs données dans le calcul de dalle, it: Valori dati nel calcolo a piastra}
  when: {given_for_analysis: given}
  requires: no
  subject: given_for_analysis
  otherwise: open
  guards: utilisation
  hint:
    en: Analysed again with the values of the rules in their place, the position does not pass. Justify them, or leave them out.
    de: Mit den Werten der Regeln an ihrer Stelle neu berechnet, ist der Nachweis nicht erfüllt. Die Werte begründen oder weglassen.
    fr: Recalculée avec les valeurs des règles à leur place, la position ne passe pas. Les justifier ou les omettre.
    it: Ricalcolata con i valori delle regole al loro posto, la posizione non è verificata. Motivarli o ometterli.

- id: plate.own_load
  title: {en: The position's own area load in the plate analysis, de: Eigene Flächenlast der Position in der Plattenberechnung, fr: Charge répartie propre à la position dans le calcul de dalle, it: Carico distribuito proprio della posizione nel calcolo a piastra}
  when: {own_load_decides: given}
  requires: no
  otherwise: open
  guards: utilisation
  hint:
    en: The position or one of its load cases states a greater load than the floor. With that load on the whole floor it does not pass. Give the area that the load covers, among the floor's loads.
    de: Die Position oder einer ihrer Lastfälle nennt eine grössere Last als das Geschoss. Mit dieser Last auf dem ganzen Geschoss ist der Nachweis nicht erfüllt. Die belastete Fläche bei den Lasten des Geschosses angeben.
    fr: La position ou l'un de ses cas indique une charge plus grande que l'étage. Avec cette charge sur tout l'étage, la vérification n'aboutit pas. Indiquer la surface chargée parmi les charges de l'étage.
    it: La posizione o uno dei suoi casi indica un carico maggiore di quello del piano. Con tale carico su tutto il piano la verifica non è soddisfatta. Indicare la superficie caricata tra i carichi del piano.

- id: plate.bed
  title: {en: Modulus of the bed, de: Bettungsmodul, fr: Module de réaction du sol, it: Modulo di reazione del terreno}
  when: {bed_decides: given}
  requires: no
  otherwise: warn
  hint:
    en: With half or twice the modulus, the position does not pass. Confirm k_s by the geotechnical report.
    de: Mit dem halben oder doppelten Bettungsmodul ist die Position nicht erfüllt. k_s mit dem geotechnischen Bericht bestätigen.
    fr: Avec la moitié ou le double du module, la position n'est pas satisfaite. Confirmer k_s par le rapport géotechnique.
    it: Con la metà o il doppio del modulo la posizione non è soddisfatta. Confermare k_s con il rapporto geotecnico.

- section: {clause: Plate analysis, source: statics, evidence: interpreted, when: {check: punching, plate_imbalance: given}}

- id: plate.equilibrium
  title: {en: Equilibrium of the plate analysis, de: Gleichgewicht der Plattenberechnung, fr: Équilibre du calcul de dalle, it: Equilibrio del calcolo della piastra}
  requires: plate_imbalance <= 0.005
  otherwise: open
  guards: utilisation
  hint:
    en: The reactions do not balance the load, so the analysis cannot be trusted. Look for very thin strips or tiny pieces in the plan.
    de: Die Reaktionen stehen mit der Last nicht im Gleichgewicht; die Berechnung ist nicht verlässlich. Im Grundriss nach sehr schmalen Streifen oder winzigen Teilen suchen.
    fr: Les réactions n'équilibrent pas la charge ; le calcul n'est pas fiable. Chercher sur le plan des bandes très étroites ou des morceaux minuscules.
    it: Le reazioni non equilibrano il carico; il calcolo non è affidabile. Cercare in pianta strisce molto sottili o parti minuscole.

- id: plate.mesh_<name>
  for: *kinds
  title: {en: "Fineness of the mesh, <en>", de: "Feinheit des Netzes, <de>", fr: "Finesse du maillage, <fr>", it: "Finezza della mesh, <it>"}
  when: {mesh_change_<name>: given}
  requires: mesh_change_<name> <= mesh_tolerance_<name>
  cautious:
    V_d: V_d * (1 + mesh_change_<name>) if plate_used else V_d
    r_s_east_plate: r_s_east_plate * (1 + mesh_change_<name>)
    r_s_north_plate: r_s_north_plate * (1 + mesh_change_<name>)
    r_s_west_plate: r_s_west_plate * (1 + mesh_change_<name>)
    r_s_south_plate: r_s_south_plate * (1 + mesh_change_<name>)
  otherwise: open
  hint:
    en: The position does not pass if the estimated error of our mesh is added to its force. Confirm it by another analysis.
    de: Wird der geschätzte Fehler unseres Netzes zur Kraft addiert, ist der Nachweis nicht erfüllt. Mit einer anderen Berechnung bestätigen.
    fr: La vérification n'aboutit pas si l'erreur estimée de notre maillage est ajoutée à la force. La confirmer par un autre calcul.
    it: La verifica non è soddisfatta se alla forza si aggiunge l'errore stimato della nostra mesh. Confermarla con un altro calcolo.

- id: plate.contact
  title: {en: Part of the raft that bears, de: Aufliegender Teil der Bodenplatte, fr: Partie du radier en contact, it: Parte della platea a contatto}
  when: {plate_contact: given}
  requires: plate_contact >= 0.5
  otherwise: open
  guards: utilisation
  hint:
    en: More than half of the raft lifts off the ground. Verify its bearing separately.
    de: Mehr als die Hälfte der Bodenplatte hebt vom Baugrund ab. Die Lagerung separat nachweisen.
    fr: Plus de la moitié du radier se décolle du sol. Vérifier son appui séparément.
    it: Più della metà della platea si stacca dal terreno. Verificarne l'appoggio separatamente.

- id: plate.buoyancy
  title: {en: Uplift of the water, de: Auftrieb, fr: Sous-pression de l'eau, it: Spinta dell'acqua}
  when: {U_k_water: given}
  requires: U_k_water <= gamma_G_inf * G_k_raft
  otherwise: open
  guards: utilisation
  hint:
    en: The permanent loads may not hold the raft down. Verify it against uplift separately.
    de: Die ständigen Lasten halten die Bodenplatte möglicherweise nicht nieder. Die Auftriebssicherheit separat nachweisen.
    fr: Les charges permanentes risquent de ne pas retenir le radier. Vérifier séparément la sécurité au soulèvement.
    it: I carichi permanenti potrebbero non trattenere la platea. Verificare separatamente la sicurezza al galleggiamento.

# A wall's end or corner in slight tension is checked for a force of that size. Were it to lift, little would change.
- id: plate.compression
  title: {en: Sign of the support force in the plate analysis, de: Vorzeichen der Auflagerkraft in der Plattenberechnung, fr: Signe de la force d'appui selon le calcul de dalle, it: Segno della forza d'appoggio nel calcolo della piastra}
  requires: (V_d_least_plate if given(V_d_least_plate) else V_d_wall_plate if given(V_d_wall_plate) else V_d_plate) > (0 * kN if given(V_d_least_plate) else -V_d_allowance)
  otherwise: open
  guards: utilisation
  hint:
    en: The support is in tension, under the full load or under a pattern of the live load. The analysis assumes that it holds the slab down. Verify that separately.
    de: Das Auflager erhält Zug, unter Volllast oder unter einer Laststellung. Die Berechnung nimmt an, dass es die Decke niederhält. Das separat nachweisen.
    fr: L'appui est tendu, sous la charge totale ou sous une position de la charge utile. Le calcul admet qu'il retient la dalle. Le vérifier à part.
    it: L'appoggio è teso, sotto il carico totale o una disposizione del carico utile. Il calcolo presume che trattenga la soletta. Verificarlo a parte.

- id: plate.same_slab
  title: {en: Thickness and load against the plate model, de: Dicke und Last im Vergleich zum Plattenmodell, fr: Épaisseur et charge par rapport au modèle de dalle, it: Spessore e carico rispetto al modello della piastra}
  when: {plate_unlike: given}
  requires: not plate_used
  excuses: V_d
  otherwise: open
  guards: utilisation
  hint:
    en: This position or one of its load cases states another thickness or spring than the model has there. Give a region of that thickness, or this position's forces, and at level 3 its strip values.
    de: Diese Position oder einer ihrer Lastfälle gibt eine andere Stärke oder Feder an, als das Modell dort hat. Einen Bereich mit dieser Stärke angeben, oder die Kräfte dieser Position und bei Näherungsstufe 3 ihre Streifenwerte.
    fr: Cette position ou l'un de ses cas de charge indique une autre épaisseur ou un autre ressort que le modèle à cet endroit. Donner une zone de cette épaisseur, ou les efforts de cette position et, au niveau 3, ses valeurs de bande.
    it: Questa posizione o uno dei suoi casi di carico indica uno spessore o una molla diversi dal modello in quel punto. Indicare una zona con tale spessore, oppure le forze di questa posizione e, al livello 3, i suoi valori di striscia.

- id: plate.no_<kind>
  for:
    - {kind: drop_panel, en: Drop panels, de: Stützenkopfverstärkungen, fr: Surépaisseurs, it: Capitelli}
    - {kind: beam, en: Beams, de: Unterzüge, fr: Sommiers, it: Travi}
    - {kind: step, en: Steps, de: Absätze, fr: Décrochements, it: Gradini}
    - {kind: unchecked, en: Further supports or columns, de: Weitere Auflager oder Stützen, fr: Autres appuis ou colonnes, it: Altri appoggi o pilastri}
  title: {en: <en> in the adjoining spans, de: <de> in den angrenzenden Feldern, fr: <fr> dans les travées voisines, it: <it> nelle campate adiacenti}
  when: {<kind>_on_plan: given}
  requires: not plate_used
  excuses: V_d
  otherwise: open
  guards: utilisation
  hint:
    en: The plate model leaves them out, and they change the forces. Give this position's forces, and at level 3 its strip values.
    de: Das Plattenmodell enthält sie nicht, und sie verändern die Kräfte. Die Kräfte dieser Position angeben, auf Stufe 3 auch die Streifenwerte.
    fr: Le modèle de dalle les omet, et ils modifient les forces. Donner les forces de cette position et, au niveau 3, ses valeurs de bande.
    it: Il modello della piastra li omette, e modificano le forze. Indicare le forze di questa posizione e, al livello 3, i valori di striscia.
