- section: {group: member, clause: SIA 262, source: "Übung 1, b)", evidence: published, when: {check: prestressed_member, t_beam: yes}}

- fact: stirrups
  title: {en: Stirrups of the web, de: Bügel im Steg, fr: Étriers de l'âme, it: Staffe dell'anima}
  help:
    en: Diameter and spacing in mm, as Ø8/150, over the whole span.
    de: Durchmesser und Teilung in mm, etwa Ø8/150, über die ganze Spannweite.
    fr: Diamètre et espacement en mm, par exemple Ø8/150, sur toute la portée.
    it: Diametro e passo in mm, per esempio Ø8/150, su tutta la luce.
  type: bars
  fields:
    diameter: {unit: mm, range: [4 mm, 40 mm]}
    spacing: {unit: mm, range: [30 mm, 600 mm]}

- fact: stirrup_legs
  title: {en: Legs of a stirrup, de: Schnittigkeit der Bügel, fr: Brins d'un étrier, it: Bracci di una staffa}
  type: count
  range: [1, 20]
  default: 2

- fact: duct_width
  title: {en: Width of the ducts in the web, de: Breite der Hüllrohre im Steg, fr: Largeur des gaines dans l'âme, it: Larghezza delle guaine nell'anima}
  help:
    en: The sum of the outer diameters that lie side by side.
    de: Die Summe der nebeneinanderliegenden Aussendurchmesser.
    fr: La somme des diamètres extérieurs placés côte à côte.
    it: La somma dei diametri esterni affiancati.
  unit: mm
  range: [0 mm, 5 m]

- fact: k_c
  title: {en: Strength factor of a compression field, de: Beiwert für die Festigkeit des Druckfelds, fr: Coefficient de résistance du champ de compression, it: Coefficiente di resistenza del campo compresso}
  help:
    en: From SIA 262. The packs hold it only for the beams of a floor.
    de: Aus der SIA 262. In den Regeln nur für Unterzüge eines Geschosses hinterlegt.
    fr: Selon la SIA 262. Les règles ne le contiennent que pour les sommiers d'un étage.
    it: Secondo la SIA 262. Le regole lo contengono solo per le travi di un piano.
  range: [0.1, 1]
  safe: lower

- id: members.stirrups
  when: {check: [prestressed_member, beam]}
  title: {en: Stirrups over the fan at the support, de: Bügel im Auflagerfächer, fr: Étriers dans l'éventail d'appui, it: Staffe nel ventaglio d'appoggio}
  requires: V_fan <= V_Rd_stirrups
  utilisation: true

- id: members.l_fan
  when: {check: [prestressed_member, beam]}
  title: {en: Length of the fan at the support, de: Länge des Auflagerfächers, fr: Longueur de l'éventail d'appui, it: Lunghezza del ventaglio d'appoggio}
  evidence: interpreted
  defines: l_fan
  unit: mm
  range: [50 mm, 15 m]
  formula: 1.5 * z_p

- id: members.V_fan
  when: {check: [prestressed_member, beam]}
  title: {en: Force that the fan's stirrups lift, de: Bügelkraft im Auflagerfächer, fr: Force relevée par les étriers de l'éventail, it: Forza sollevata dalle staffe del ventaglio}
  defines: V_fan
  unit: kN
  safe: higher
  formula: max(V_d_support - V_p - q_d_member * l_fan, V_reversed, 0)

- id: members.V_Rd_stirrups
  when: {check: [prestressed_member, beam]}
  title: {en: Resistance of the fan's stirrups, de: Widerstand der Bügel im Auflagerfächer, fr: Résistance des étriers de l'éventail, it: Resistenza delle staffe del ventaglio}
  defines: V_Rd_stirrups
  unit: kN
  safe: lower
  formula: stirrup_legs * pi * bar_diameter(stirrups) ** 2 / 4 * f_swd * l_fan / bar_spacing(stirrups)

- section: {clause: SIA 262, source: "Übung 1, b)", evidence: interpreted, when: {check: prestressed_member, t_beam: yes}}

# The source leaves out the deviation forces over the fan, and calls its result approximate. They add to the shear.
- id: members.V_fan_max
  title: {en: Shear at the fan's end with the deviation forces, de: Querkraft am Fächerende mit Umlenkkräften, fr: Effort tranchant au bout de l'éventail avec les forces de déviation, it: Taglio alla fine del ventaglio con le forze di deviazione}
  defines: V_fan_max
  unit: kN
  safe: higher
  formula: max(V_d_support - V_p - (q_d_member - u_p_inf) * l_fan, V_fan)

- id: members.stirrups_deviation
  title: {en: Stirrups with the deviation forces over the fan, de: Bügel mit den Umlenkkräften im Fächer, fr: Étriers avec les forces de déviation dans l'éventail, it: Staffe con le forze di deviazione nel ventaglio}
  requires: V_fan_max <= V_Rd_stirrups
  otherwise: open
  utilisation: true
  guards: members.stirrups
  hint:
    en: Add stirrups, or show a stress field that includes the deviation forces.
    de: Mehr Bügel einlegen oder ein Spannungsfeld mit den Umlenkkräften nachweisen.
    fr: Ajouter des étriers, ou justifier un champ de contraintes avec les forces de déviation.
    it: Aggiungere staffe, o dimostrare un campo di tensioni con le forze di deviazione.

- id: members.alpha_web
  when: {check: [prestressed_member, beam]}
  title: {en: Inclination of the web's compression field, de: Druckfeldneigung im Steg, fr: Inclinaison du champ de compression de l'âme, it: Inclinazione del campo compresso dell'anima}
  defines: alpha_web
  unit: deg
  formula: atan(z_p / l_fan)

- id: members.fan_angle
  when: {check: [prestressed_member, beam]}
  title:
    en: Inclination of the compression field
    de: Neigung des Druckfelds
    fr: Inclinaison du champ de compression
    it: Inclinazione del campo di compressione
  source: "Übung 1, b), which uses 33°; it states no limit"
  requires: alpha_web >= 33 * deg
  otherwise: open
  guards: &fan [members.stirrups, members.stirrups_deviation]
  asks: l_fan
  hint:
    en: Shorten the fan, or confirm the flatter field in the code.
    de: Den Fächer kürzen oder das flachere Druckfeld in der Norm bestätigen.
    fr: Raccourcir l'éventail, ou confirmer le champ plus plat dans la norme.
    it: Accorciare il ventaglio, o confermare il campo più piatto nella norma.

- id: members.fan_length
  title:
    en: Length of the fan
    de: Länge des Fächers
    fr: Longueur de l'éventail
    it: Lunghezza del ventaglio
  requires: bar_spacing(stirrups) <= l_fan <= span / 2
  otherwise: open
  guards: *fan
  hint:
    en: The truss model does not fit this beam. Set the stirrups closer, or choose another length of the fan.
    de: Das Fachwerkmodell passt nicht zu diesem Träger. Die Bügel enger setzen oder eine andere Fächerlänge wählen.
    fr: Le modèle de treillis ne convient pas à cette poutre. Resserrer les étriers ou choisir une autre longueur de l'éventail.
    it: Il modello a traliccio non si adatta a questa trave. Infittire le staffe o scegliere un'altra lunghezza del ventaglio.

- id: members.sigma_web
  when: {check: [prestressed_member, beam]}
  title: {en: Stress in the web's compression field, de: Spannung im Druckfeld des Stegs, fr: Contrainte dans le champ de compression de l'âme, it: Tensione nel campo compresso dell'anima}
  source: equilibrium of the stress field
  defines: sigma_web
  unit: N/mm2
  safe: higher
  formula: V_net_support / ((b_w - duct_width) * z_p * sin(alpha_web) * cos(alpha_web))

- id: members.web_crushing
  when: {check: [prestressed_member, beam]}
  title: {en: Crushing of the web, de: Druckfeld im Steg, fr: Écrasement de l'âme, it: Schiacciamento dell'anima}
  source: equilibrium of the stress field
  requires: sigma_web <= k_c * f_cd
  utilisation: true

- id: members.support_chord
  title:
    en: Anchor force against the fan's thrust
    de: Verankerungskraft gegenüber dem Schub des Fächers
    fr: Force d'ancrage par rapport à la poussée de l'éventail
    it: Forza di ancoraggio rispetto alla spinta del ventaglio
  source: equilibrium of the stress field
  requires: V_net_support * l_fan / (2 * z_p) <= P_inf * (z_p - sag) / z_p
  otherwise: open
  hint:
    en: The rest needs anchored bottom bars. Verify them separately, or lower the anchors.
    de: Der Rest braucht eine verankerte untere Bewehrung. Diese separat nachweisen oder die Verankerungen tiefer legen.
    fr: Le reste demande des barres inférieures ancrées. Les vérifier séparément ou abaisser les ancrages.
    it: Il resto richiede barre inferiori ancorate. Verificarle a parte o abbassare gli ancoraggi.

- id: members.input.ducts
  when: {duct_width: given}
  requires: duct_width < b_w
  otherwise: error
  asks: duct_width
  hint:
    en: The ducts are as wide as the web. Check duct_width and b_w.
    de: Die Hüllrohre sind so breit wie der Steg. duct_width und b_w prüfen.
    fr: Les gaines sont aussi larges que l'âme. Vérifier duct_width et b_w.
    it: Le guaine sono larghe quanto l'anima. Controllare duct_width e b_w.
