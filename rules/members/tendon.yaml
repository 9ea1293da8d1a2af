- section: {group: member, clause: SIA 262, source: "Übung 1, a)", evidence: published, when: {check: prestressed_member}}

- fact: A_p
  title: {en: Area of the tendons in the strip, de: Spannstahlfläche im Streifen, fr: Section des câbles dans la bande, it: Area dei cavi nella striscia}
  unit: mm2
  range: [10 mm2, 200000 mm2]

- fact: d_p
  title: {en: Depth of the tendon at midspan, de: Statische Höhe des Spannglieds in Feldmitte, fr: Hauteur statique du câble à mi-travée, it: Altezza statica del cavo in mezzeria}
  help:
    en: From the top to the centre of the steel, not of the duct.
    de: Von oben bis zum Schwerpunkt des Stahls, nicht des Hüllrohrs.
    fr: Du haut au centre de l'acier, non de la gaine.
    it: Dall'alto al baricentro dell'acciaio, non della guaina.
  unit: mm
  range: [20 mm, 5 m]

- fact: sag
  title: {en: Sag of the tendon, de: Pfeilhöhe des Spannglieds, fr: Flèche du câble, it: Freccia del cavo}
  help:
    en: From the line between the anchors down to the tendon at midspan.
    de: Von der Verbindungslinie der Verankerungen bis zum Spannglied in Feldmitte.
    fr: De la ligne entre les ancrages jusqu'au câble à mi-travée.
    it: Dalla linea tra gli ancoraggi fino al cavo in mezzeria.
  unit: mm
  range: [0 mm, 5 m]

- fact: losses
  title: {en: Losses of prestress, de: Spannkraftverluste, fr: Pertes de précontrainte, it: Perdite di precompressione}
  unit: "%"
  range: [0 %, 60 %]
  default: 15 %

- id: members.prestressed
  replaces: sia262.prestressed
  formula: yes

# Also where a project's defaults say `prestressed: no` for its columns.
- id: members.demanding_use
  source: Lips and Kenel, 2.10
  replaces: sia2030.demanding_use
  formula: yes

- id: members.f_pk
  title: {en: Tensile strength of the tendons, de: Zugfestigkeit des Spannstahls, fr: Résistance à la traction de l'acier de précontrainte, it: Resistenza a trazione dell'acciaio da precompressione}
  defines: f_pk
  unit: N/mm2
  range: [600 MPa, 2400 MPa]
  safe: lower
  by: tendon_steel
  table: {Y1770: 1770 * MPa, Y1860: 1860 * MPa}

- id: members.sigma_p0
  title: {en: Initial stress in the tendons, de: Anfangsspannung im Spannstahl, fr: Contrainte initiale des câbles, it: Tensione iniziale dei cavi}
  defines: sigma_p0
  unit: N/mm2
  range: [100 MPa, 2000 MPa]
  formula: 0.7 * f_pk

- id: members.P_0
  title: {en: Initial prestressing force, de: Anfängliche Spannkraft, fr: Force de précontrainte initiale, it: Forza di precompressione iniziale}
  defines: P_0
  unit: kN
  range: [1 kN, 400 MN]
  formula: A_p * sigma_p0

- id: members.P_inf
  title: {en: Prestressing force after all losses, de: Spannkraft nach allen Verlusten, fr: Force de précontrainte après toutes les pertes, it: Forza di precompressione dopo tutte le perdite}
  defines: P_inf
  unit: kN
  range: [1 kN, 400 MN]
  safe: lower
  formula: (1 - losses) * P_0

- id: members.e_p
  title: {en: Eccentricity of the tendon at midspan, de: Exzentrizität des Spannglieds in Feldmitte, fr: Excentricité du câble à mi-travée, it: Eccentricità del cavo in mezzeria}
  defines: e_p
  unit: mm
  signed: true
  formula: d_p - d_centroid

- id: members.d_anchor
  title: {en: Depth of the anchors, de: Tiefe der Verankerungen, fr: Profondeur des ancrages, it: Profondità degli ancoraggi}
  defines: d_anchor
  unit: mm
  formula: d_p - sag

- id: members.e_anchor
  title: {en: Eccentricity of the anchors, de: Exzentrizität der Verankerungen, fr: Excentricité des ancrages, it: Eccentricità degli ancoraggi}
  defines: e_anchor
  unit: mm
  signed: true
  formula: d_anchor - d_centroid

- id: members.u_p_<t>
  for:
    - {t: "0", en: at transfer, de: beim Spannen, fr: à la mise en tension, it: alla tesatura}
    - {t: inf, en: after all losses, de: nach allen Verlusten, fr: après toutes les pertes, it: dopo tutte le perdite}
  title: {en: Deviation force <en>, de: Umlenkkraft <de>, fr: Force de déviation <fr>, it: Forza di deviazione <it>}
  defines: u_p_<t>
  unit: kN/m
  formula: 8 * P_<t> * sag / span ** 2

- id: members.balanced_<load>
  for:
    - {load: permanent, of: g_permanent, de: ständigen Last, fr: permanente, it: permanente}
    - {load: full, of: q_full, de: Volllast, fr: totale, it: totale}
  title: {en: Balanced share of the <load> load, de: Ausgeglichener Anteil der <de>, fr: Part compensée de la charge <fr>, it: Quota bilanciata del carico <it>}
  defines: balanced_<load>
  unit: "%"
  report: true
  formula: u_p_inf / <of>

- id: members.tendon_profile
  title: {en: "Tendon in elevation (mm, depths stretched)", de: "Spanngliedverlauf (mm, überhöht)", fr: "Tracé du câble (mm, hauteurs dilatées)", it: "Tracciato del cavo (mm, altezze amplificate)"}
  defines: tendon_profile
  report: true
  formula: tendon_elevation(span, h, d_p, sag, d_centroid)

- section: {clause: SIA 262, source: "Übung 1, a)", evidence: interpreted, when: {check: prestressed_member}}

- id: members.initial_stress
  title: {en: Initial stress in the tendons, de: Anfangsspannung im Spannstahl, fr: Contrainte initiale des câbles, it: Tensione iniziale dei cavi}
  requires: P_0 / A_p <= 0.7 * f_pk
  otherwise: open
  hint:
    en: The source goes no higher than 0.7·f_pk. Confirm the limit in the code.
    de: Die Quelle geht nicht über 0.7·f_pk. Die Grenze in der Norm bestätigen.
    fr: La source ne dépasse pas 0.7·f_pk. Confirmer la limite dans la norme.
    it: La fonte non supera 0.7·f_pk. Confermare il limite nella norma.

- id: members.some_losses
  title: {en: Least losses of prestress, de: Mindestwert der Spannkraftverluste, fr: Pertes de précontrainte minimales, it: Perdite di precompressione minime}
  when: {losses: given}
  requires: losses >= 0.05
  cautious: {losses: 0.15}
  otherwise: open
  asks: losses
  hint:
    en: Creep, shrinkage and relaxation take more than this, and with the usual 15 % it does not pass. Give the final losses.
    de: Kriechen, Schwinden und Relaxation ergeben mehr, und mit den üblichen 15 % ist der Nachweis nicht erfüllt. Den Endwert der Verluste angeben.
    fr: Le fluage, le retrait et la relaxation en causent davantage, et avec les 15 % usuels la vérification n'est pas satisfaite. Indiquer les pertes finales.
    it: Viscosità, ritiro e rilassamento ne causano di più, e con l'usuale 15 % la verifica non è soddisfatta. Indicare le perdite finali.

- id: members.input.tendon_depth
  requires: d_p < h
  otherwise: error
  asks: d_p
  hint:
    en: The tendon lies below the member. Measure d_p from the top, and check h.
    de: Das Spannglied liegt unterhalb des Trägers. d_p von oben messen und h prüfen.
    fr: Le câble se trouve sous l'élément. Mesurer d_p depuis le haut, et vérifier h.
    it: Il cavo si trova sotto l'elemento. Misurare d_p dall'alto, e controllare h.

- id: members.input.sag
  requires: sag < d_p
  otherwise: error
  asks: sag
  hint:
    en: With this sag the anchors lie above the member. The sag must be less than d_p.
    de: Mit dieser Pfeilhöhe liegen die Verankerungen über dem Träger. Die Pfeilhöhe muss kleiner sein als d_p.
    fr: Avec cette flèche, les ancrages sont au-dessus de l'élément. La flèche du câble doit être inférieure à d_p.
    it: Con questa freccia gli ancoraggi sono sopra l'elemento. La freccia del cavo deve essere minore di d_p.

- id: members.input.force
  when: {P_inf: given}
  requires: P_inf <= P_0
  otherwise: error
  asks: P_inf
  hint:
    en: The force after losses is more than the initial force P_0. Correct one of the two.
    de: Die Spannkraft nach den Verlusten ist grösser als die anfängliche Spannkraft P_0. Einen der beiden Werte korrigieren.
    fr: La force après les pertes dépasse la force initiale P_0. Corriger l'une des deux.
    it: La forza dopo le perdite supera la forza iniziale P_0. Correggere una delle due.
