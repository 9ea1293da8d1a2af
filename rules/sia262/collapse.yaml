# SIA 262's own sizing rule is not held, so its declaration stays. Bars that are given are compared by the Eurocode.
- section: {group: detailing}

- fact: n_collapse
  title: {en: Crossings of the bars against collapse, de: Anzahl Schnitte der Einsturzbewehrung, fr: Nombre de sections des barres contre l'effondrement, it: Numero di sezioni delle barre contro il crollo}
  help:
    en: Each time that an anchored bar on the compressed side crosses the column's face. A bar that runs through counts twice.
    de: Jeder Durchgang eines verankerten Stabs der Biegedruckseite durch den Stützenrand. Ein durchlaufender Stab zählt zweimal.
    fr: Chaque passage d'une barre ancrée du côté comprimé à travers la face de la colonne. Une barre traversante compte deux fois.
    it: Ogni passaggio di una barra ancorata del lato compresso attraverso la faccia del pilastro. Una barra passante conta due volte.
  type: count
  range: [1, 200]

- fact: phi_collapse
  title: {en: Diameter of the bars against collapse, de: Durchmesser der Einsturzbewehrung, fr: Diamètre des barres contre l'effondrement, it: Diametro delle barre contro il crollo}
  unit: mm
  range: [6 mm, 50 mm]

- fact: V_d_accidental
  title: {en: Support force in the accidental situation, de: Auflagerkraft in der aussergewöhnlichen Bemessungssituation, fr: Force d'appui en situation accidentelle, it: Forza d'appoggio nella situazione eccezionale}
  group: loads
  unit: kN
  range: [1 kN, 200 MN]
  safe: higher

- section: {clause: "EN 1992-1-1:2023 (12.10)", source: other public material, evidence: second-hand, when: {check: punching}}

- id: sia262.collapse_bars_given
  title: {en: Bars against collapse are given, de: Eine Einsturzbewehrung ist angegeben, fr: Des barres contre l'effondrement sont données, it: Sono indicate barre contro il crollo}
  defines: collapse_bars_given
  formula: given(n_collapse) or given(phi_collapse) or given(A_s_collapse)

- id: sia262.A_s_collapse
  title: {en: Area of the bars against collapse over all crossings, de: Fläche der Einsturzbewehrung über alle Schnitte, fr: Aire des barres contre l'effondrement sur toutes les sections, it: Area delle barre contro il crollo su tutte le sezioni}
  defines: A_s_collapse
  unit: mm2
  range: [25 mm2, 400000 mm2]
  safe: lower
  formula: n_collapse * pi * phi_collapse ** 2 / 4

- id: sia262.k_int
  title: {en: Factor for the ductility class, de: Beiwert für die Duktilitätsklasse, fr: Coefficient de la classe de ductilité, it: Coefficiente della classe di duttilità}
  defines: k_int
  unit: ""
  range: [0, 0.5]
  safe: lower
  by: steel
  table: {B500A: 0, B500B: 0.37, B500C: 0.49, B700B: 0.37}

- id: sia262.V_Rd_collapse
  title: {en: Force that the bars hold after punching, de: Tragwiderstand der Einsturzbewehrung nach dem Durchstanzen, fr: Force reprise par les barres après le poinçonnement, it: Forza portata dalle barre dopo il punzonamento}
  evidence: interpreted
  defines: V_Rd_collapse
  unit: kN
  safe: lower
  formula: A_s_collapse * f_sd * k_int

- id: sia262.collapse_bars
  title: {en: Bars against collapse by the Eurocode, de: Einsturzbewehrung nach Eurocode, fr: Barres contre l'effondrement selon l'Eurocode, it: Barre contro il crollo secondo l'Eurocodice}
  when: {collapse_bars_given: yes, half_carried: no}
  requires: V_d_accidental <= V_Rd_collapse
  otherwise: open
  hint:
    en: This is not the rule of SIA 262. Add bars of ductility class B or C, or verify them by SIA 262.
    de: Das ist nicht die Regel der SIA 262. Stäbe der Duktilitätsklasse B oder C zulegen, oder nach SIA 262 nachweisen.
    fr: Ce n'est pas la règle de la SIA 262. Ajouter des barres de classe de ductilité B ou C, ou les vérifier selon la SIA 262.
    it: Non è la regola della SIA 262. Aggiungere barre della classe di duttilità B o C, oppure verificarle secondo la SIA 262.
