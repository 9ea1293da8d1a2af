# The slab between its supports: what the plate analysis reads for each part, and what it asks the rules of a code.
- section: {group: analysis}

- kind: part
  title: {en: Slab between its supports, de: Platte zwischen den Auflagern, fr: Dalle entre ses appuis, it: Soletta tra gli appoggi}
  may_only_report: true

- fact: part_check
  title: {en: What is checked, de: Gegenstand des Nachweises, fr: Objet de la vérification, it: Oggetto della verifica}
  supplied: analysis
  choices: [bending, ductility, shear, joint, deflection, spacing, transverse, supports, cracking, tipping, name, analysis]

- fact: place_in_part
  title: {en: Governing place, de: Massgebende Stelle, fr: Endroit déterminant, it: Punto determinante}
  supplied: analysis
  type: shape

- fact: unmodelled_in_part
  title: {en: What the plate model lacks here, de: Was dem Plattenmodell hier fehlt, fr: Ce qui manque ici au modèle de dalle, it: Ciò che qui manca al modello della soletta}
  supplied: analysis
  type: shape

- fact: stated_for_part
  title: {en: What is stated for the part alone, de: Was nur für diesen Bereich angegeben ist, fr: Ce qui est donné pour cette seule partie, it: Ciò che è indicato solo per questa parte}
  supplied: analysis
  type: shape

- fact: stated_at_support
  title: {en: What a support beside the part states otherwise, de: Was ein Auflager des Bereichs anders angibt, fr: Ce qu'un appui de la partie indique autrement, it: Ciò che un appoggio della parte indica diversamente}
  supplied: analysis
  type: shape

- fact: bar_layer
  title: {en: Layer of bars, de: Bewehrungslage, fr: Nappe d'armature, it: Strato d'armatura}
  supplied: analysis
  choices: [bottom_x, bottom_y, top_x, top_y]

- fact: bars_given
  title: {en: The plan gives the bars, de: Der Plan gibt die Bewehrung an, fr: Le plan donne l'armature, it: La pianta indica l'armatura}
  supplied: analysis
  type: flag

- fact: layer_missing
  title: {en: The plan gives no bars at all for a layer, de: Der Plan gibt für eine Lage keine Bewehrung an, fr: Le plan ne donne aucune barre pour une nappe, it: La pianta non indica barre per uno strato}
  supplied: analysis
  type: flag

- fact: bars_turned
  title: {en: The bars run another way than in the rest of the floor, de: Die Stäbe verlaufen anders als im übrigen Geschoss, fr: Les barres ont une autre direction que dans le reste de l'étage, it: Le barre hanno una direzione diversa dal resto del piano}
  supplied: analysis
  type: flag

- fact: bars_there
  title: {en: Bars at this place, de: Vorhandene Bewehrung, fr: Armature en place, it: Armatura presente}
  supplied: analysis
  type: text

- fact: bars_missing
  title: {en: Anchored bars are missing here, de: Hier fehlen verankerte Stäbe, fr: Des barres ancrées manquent ici, it: Qui mancano barre ancorate}
  supplied: analysis
  type: flag

- fact: are_main_bars
  title: {en: These bars carry most, de: Diese Stäbe tragen am meisten, fr: Ces barres sont les plus sollicitées, it: Queste barre sono le più sollecitate}
  supplied: analysis
  type: flag

- fact: a_s_part
  title: {en: Area of the bars, de: Bewehrungsquerschnitt, fr: Section d'armature, it: Sezione d'armatura}
  supplied: analysis
  unit: mm2/m
  safe: lower

- fact: a_s_across
  title: {en: Area of the transverse bars, de: Querschnitt der Querbewehrung, fr: Section de l'armature transversale, it: Sezione dell'armatura trasversale}
  supplied: analysis
  unit: mm2/m

- fact: a_s_opposite
  title: {en: Area of the bars in compression, de: Querschnitt der Druckbewehrung, fr: Section de l'armature comprimée, it: Sezione dell'armatura compressa}
  supplied: analysis
  unit: mm2/m

- fact: a_s_at_support
  title: {en: Area of the span's bars at the support, de: Querschnitt der Feldbewehrung am Auflager, fr: Section de l'armature de travée à l'appui, it: Sezione dell'armatura di campata all'appoggio}
  supplied: analysis
  unit: mm2/m

- fact: phi_part
  title: {en: Mean diameter of the bars, de: Mittlerer Stabdurchmesser, fr: Diamètre moyen des barres, it: Diametro medio delle barre}
  supplied: analysis
  unit: mm

- fact: phi_across
  title: {en: Mean diameter of the transverse bars, de: Mittlerer Durchmesser der Querstäbe, fr: Diamètre moyen des barres transversales, it: Diametro medio delle barre trasversali}
  supplied: analysis
  unit: mm

- fact: s_main
  title: {en: Spacing of the main bars, de: Abstand der Hauptbewehrung, fr: Espacement des barres principales, it: Passo delle barre principali}
  supplied: analysis
  unit: mm

- fact: m_d
  title: {en: Design moment, de: Bemessungsmoment, fr: Moment de dimensionnement, it: Momento di dimensionamento}
  supplied: analysis
  unit: kNm/m
  safe: higher

- fact: m_d_greatest
  title: {en: Greatest design moment of the layer, de: Grösstes Bemessungsmoment der Lage, fr: Plus grand moment de la nappe, it: Momento massimo dello strato}
  supplied: analysis
  unit: kNm/m
  safe: higher

- fact: whole_moment_ratio
  title: {en: Utilisation of span and supports together, de: Ausnutzung von Feld und Auflagern zusammen, fr: Taux d'utilisation de la travée et des appuis ensemble, it: Sfruttamento di campata e appoggi insieme}
  supplied: analysis
  unit: ""

- fact: whole_moment_decides
  title: {en: Only the bay's whole moment is left to check, de: Zu prüfen bleibt nur das Gesamtmoment des Felds, fr: Seul le moment total du panneau reste à vérifier, it: Resta da verificare solo il momento totale del campo}
  supplied: analysis
  type: flag

- fact: v_d
  title: {en: Design shear, de: Bemessungsquerkraft, fr: Effort tranchant de dimensionnement, it: Taglio di dimensionamento}
  supplied: analysis
  unit: kN/m
  safe: higher

- fact: v_d_far
  title: {en: Shear without the loads near the support, de: Querkraft ohne auflagernahe Lasten, fr: Effort tranchant sans les charges proches de l'appui, it: Taglio senza i carichi vicini all'appoggio}
  supplied: analysis
  unit: kN/m

- fact: angle_to_bars
  title: {en: Angle between the shear and the bars, de: Winkel zwischen Querkraft und Bewehrung, fr: Angle entre l'effort tranchant et les barres, it: Angolo tra il taglio e le barre}
  supplied: analysis
  unit: deg

- fact: yields_at_face
  title: {en: The bars yield beside the section, de: Die Stäbe fliessen neben dem Schnitt, fr: Les barres plastifient près de la section, it: Le barre snervano accanto alla sezione}
  supplied: analysis
  type: flag

- fact: bars_end
  title: {en: Bars end near the section, de: Stäbe enden nahe beim Schnitt, fr: Des barres s'arrêtent près de la section, it: Delle barre terminano vicino alla sezione}
  supplied: analysis
  type: flag

- fact: duct_part
  title: {en: Diameter of the duct, de: Durchmesser der Leitung, fr: Diamètre de la conduite, it: Diametro della condotta}
  supplied: analysis
  unit: mm

- fact: duct_share
  title: {en: Share of the section with a duct, de: Anteil des Schnitts mit einer Leitung, fr: Part de la section avec une conduite, it: Quota della sezione con una condotta}
  supplied: analysis
  unit: ""

- fact: duct_unsized
  title: {en: A duct of unknown size lies here, de: Hier liegt eine Leitung unbekannter Grösse, fr: Une conduite de taille inconnue passe ici, it: Qui passa una condotta di dimensione ignota}
  supplied: analysis
  type: flag

- fact: h_in_common
  title: {en: Depth that the two levels share, de: Gemeinsame Höhe der beiden Ebenen, fr: Hauteur commune aux deux niveaux, it: Altezza comune ai due livelli}
  supplied: analysis
  unit: mm

- fact: M_holding
  title: {en: Moment of the permanent loads that hold the slab, de: Haltendes Moment der ständigen Lasten, fr: Moment stabilisant des charges permanentes, it: Momento stabilizzante dei carichi permanenti}
  supplied: analysis
  unit: kNm

- fact: M_tipping_G
  title: {en: Overturning moment of the permanent loads, de: Kippmoment der ständigen Lasten, fr: Moment de renversement des charges permanentes, it: Momento ribaltante dei carichi permanenti}
  supplied: analysis
  unit: kNm

- fact: M_tipping_Q
  title: {en: Overturning moment of the live load, de: Kippmoment der Nutzlast, fr: Moment de renversement de la charge utile, it: Momento ribaltante del carico utile}
  supplied: analysis
  unit: kNm

- fact: w_permanent
  title: {en: Elastic deflection under the permanent loads, de: Elastische Durchbiegung unter ständigen Lasten, fr: Flèche élastique sous les charges permanentes, it: Freccia elastica per i carichi permanenti}
  supplied: analysis
  unit: mm

- fact: w_variable
  title: {en: Elastic deflection under the live load, de: Elastische Durchbiegung unter Nutzlast, fr: Flèche élastique sous la charge utile, it: Freccia elastica per il carico utile}
  supplied: analysis
  unit: mm

- fact: l_part
  title: {en: "Span, or reach of the cantilever", de: Spannweite oder Auskragung, fr: Portée ou porte-à-faux, it: Luce o sbalzo}
  supplied: analysis
  unit: mm

- fact: is_cantilever
  title: {en: The part is a cantilever, de: Der Bereich kragt aus, fr: La partie est en porte-à-faux, it: La parte è a sbalzo}
  supplied: analysis
  type: flag

- fact: crack_demand
  title: {en: Demand on cracking, de: Anforderung an die Rissbildung, fr: Exigence en matière de fissuration, it: Esigenza per la fessurazione}
  help:
    en: For an analysed floor. Without it, no least reinforcement against restraint is asked for.
    de: Für ein berechnetes Geschoss. Ohne Angabe wird keine Mindestbewehrung für Zwang verlangt.
    fr: Pour un étage calculé. Sans elle, aucune armature minimale pour les déformations entravées n'est exigée.
    it: Per un piano calcolato. Senza di essa non è richiesta alcuna armatura minima per le deformazioni impedite.
  group: detailing
  choices: [normal, raised, high]

- harmless: [crack_demand]
  when: {check: part}

- section: {}

- symbol: b_mean_bending
  title: {en: Width over which moments and bars are averaged, de: "Breite, über die Momente und Bewehrung gemittelt werden", fr: Largeur de moyenne des moments et de l'armature, it: Larghezza di media di momenti e armatura}
  unit: mm

- symbol: b_mean_shear
  title: {en: Width over which the shear is averaged, de: "Breite, über die die Querkraft gemittelt wird", fr: Largeur de moyenne de l'effort tranchant, it: Larghezza di media del taglio}
  unit: mm

- symbol: a_shear_section
  title: {en: Distance of the section for shear from the face, de: Abstand des Querkraftschnitts vom Rand, fr: Distance de la section d'effort tranchant au nu, it: Distanza della sezione di taglio dal filo}
  unit: mm

- symbol: a_near_load
  title: {en: Distance within which a load is near the support, de: "Abstand, bis zu dem eine Last auflagernah ist", fr: Distance jusqu'à laquelle une charge est proche de l'appui, it: Distanza entro cui un carico è vicino all'appoggio}
  unit: mm

- symbol: a_bars_end
  title: {en: Distance within which the end of bars counts, de: "Abstand, bis zu dem ein Stabende zählt", fr: Distance jusqu'à laquelle un arrêt de barres compte, it: Distanza entro cui conta la fine delle barre}
  unit: mm

- symbol: l_bd_part
  title: {en: Anchorage length, de: Verankerungslänge, fr: Longueur d'ancrage, it: Lunghezza di ancoraggio}
  unit: mm

- symbol: s_main_max
  title: {en: Greatest spacing of the main bars, de: Grösster Abstand der Hauptbewehrung, fr: Espacement maximal des barres principales, it: Passo massimo delle barre principali}
  unit: mm

- symbol: psi_2_part
  title: {en: Factor for the quasi-permanent live load, de: Beiwert für die quasi-ständige Nutzlast, fr: Coefficient de la charge utile quasi permanente, it: Coefficiente del carico utile quasi permanente}
  unit: ""
  range: [0, 1]
  safe: higher

- symbol: m_Rd_part
  title: {en: Bending resistance, de: Biegewiderstand, fr: Résistance à la flexion, it: Resistenza a flessione}
  unit: kNm/m
  safe: lower

- symbol: m_uncracked
  title: {en: Moment that the concrete carries uncracked, de: "Moment, das der Beton ungerissen trägt", fr: Moment repris par le béton non fissuré, it: Momento portato dal calcestruzzo non fessurato}
  unit: kNm/m
  safe: lower

- symbol: k_redistribution
  title: {en: Greatest elastic moment over the resistance, de: Grösstes elastisches Moment im Verhältnis zum Widerstand, fr: Plus grand rapport du moment élastique à la résistance, it: Massimo rapporto tra momento elastico e resistenza}
  unit: ""
  safe: lower

- symbol: may_be_brittle
  title: {en: The compression zone is near its limit, de: Die Druckzone ist nahe an ihrer Grenze, fr: La zone comprimée est proche de sa limite, it: La zona compressa è vicina al suo limite}
  type: flag

- symbol: a_s_needed
  title: {en: Area of the bars needed, de: Erforderlicher Bewehrungsquerschnitt, fr: Section d'armature nécessaire, it: Sezione d'armatura necessaria}
  unit: mm2/m
  safe: higher

- symbol: a_s_cracks
  title: {en: Area of the bars needed against restraint, de: Mindestbewehrung für Zwang, fr: Armature minimale pour les déformations entravées, it: Armatura minima per le deformazioni impedite}
  unit: mm2/m
  safe: higher

- symbol: v_Rd
  title: {en: Resistance to one-way shear, de: Querkraftwiderstand, fr: Résistance à l'effort tranchant, it: Resistenza a taglio}
  unit: kN/m
  safe: lower

- symbol: k_long_term
  title: {en: Long-term deflection over the elastic one, de: Langzeitdurchbiegung im Verhältnis zur elastischen, fr: Rapport de la flèche à long terme à la flèche élastique, it: Rapporto tra freccia a lungo termine e freccia elastica}
  unit: ""
  safe: higher

- section: {clause: Statics and materials, source: statics, evidence: interpreted, when: {check: part}}

- id: parts.<i>_place
  for: directions
  title: {en: "Governing place, <i>", de: "Massgebende Stelle, <i>", fr: "Endroit déterminant, <i>", it: "Punto determinante, <i>"}
  when: {<i>: given}
  defines: <i>_place
  unit: m
  signed: true
  report: true
  formula: <i>

- id: parts.known
  title: {en: Name of the part, de: Name des Plattenbereichs, fr: Nom de la partie de dalle, it: Nome della parte di soletta}
  when: {part_check: name}
  requires: no
  otherwise: open
  hint:
    en: The analysed floor has no part of this name. Its supports may have changed. Correct the name, or remove the entry.
    de: Das berechnete Geschoss hat keinen Bereich dieses Namens. Seine Auflager können sich geändert haben. Den Namen berichtigen oder den Eintrag entfernen.
    fr: L'étage calculé n'a pas de partie de ce nom. Ses appuis ont pu changer. Corriger le nom, ou supprimer l'entrée.
    it: Il piano calcolato non ha parti con questo nome. I suoi appoggi possono essere cambiati. Correggere il nome o togliere la voce.

- id: parts.analysed
  title: {en: Plate analysis, de: Plattenberechnung, fr: Calcul de dalle, it: Calcolo della soletta}
  when: {part_check: analysis}
  requires: no
  otherwise: open
  hint:
    en: The floor is not analysed, so its slab is not checked. The analysis needs an ordinary slab on supports, with h, concrete, g_k, q_k and column_length, or k_s for a raft, and the forces from above.
    de: Das Geschoss ist nicht berechnet, seine Platte also nicht geprüft. Die Berechnung braucht eine gewöhnliche Platte auf Auflagern mit h, concrete, g_k, q_k und column_length, bei einer Bodenplatte k_s, und die Kräfte von oben.
    fr: L'étage n'est pas calculé, sa dalle n'est donc pas vérifiée. Le calcul demande une dalle ordinaire sur appuis, avec h, concrete, g_k, q_k et column_length, ou k_s pour un radier, et les forces venant d'en haut.
    it: Il piano non è calcolato, quindi la soletta non è verificata. Il calcolo richiede una soletta ordinaria su appoggi, con h, concrete, g_k, q_k e column_length, o k_s per una platea, e le forze dall'alto.

- id: parts.same_materials
  title: {en: Materials and covers beside a support, de: Baustoffe und Überdeckung neben einem Auflager, fr: Matériaux et enrobage près d'un appui, it: Materiali e copriferro vicino a un appoggio}
  when: {stated_at_support: given}
  requires: no
  otherwise: open
  subject: stated_at_support
  guards: utilisation
  hint:
    en: A support of this part states other values than most of the floor, and with those the part does not pass. Give the region in which they hold.
    de: Ein Auflager dieses Bereichs nennt andere Werte als der Grossteil des Geschosses, und mit ihnen ist der Nachweis nicht erfüllt. Den Bereich angeben, in dem sie gelten.
    fr: Un appui de cette partie indique d'autres valeurs que le reste de l'étage, et avec elles la partie ne passe pas. Indiquer la région où elles s'appliquent.
    it: Un appoggio di questa parte indica valori diversi dal resto del piano, e con essi la parte non è verificata. Indicare la regione in cui valgono.

- id: parts.own_entries
  title: {en: Entries that a part cannot have, de: "Angaben, die ein Plattenbereich nicht haben kann", fr: Données qu'une partie de dalle ne peut pas avoir, it: Dati che una parte di soletta non può avere}
  when: {stated_for_part: given}
  requires: no
  otherwise: open
  subject: stated_for_part
  hint:
    en: A part has the thickness, the materials and the bars of its floor, and no claims are compared. State them for the floor or a region, or remove them here.
    de: Ein Plattenbereich hat die Stärke, die Baustoffe und die Bewehrung seines Geschosses, und fremde Ergebnisse werden nicht verglichen. Sie beim Geschoss oder einem Bereich angeben oder hier entfernen.
    fr: Une partie de dalle a l'épaisseur, les matériaux et l'armature de son étage, et aucun résultat annoncé n'est comparé. Les indiquer pour l'étage ou une région, ou les supprimer ici.
    it: Una parte di soletta ha lo spessore, i materiali e l'armatura del suo piano, e nessun risultato dichiarato è confrontato. Indicarli per il piano o una regione, o toglierli qui.
