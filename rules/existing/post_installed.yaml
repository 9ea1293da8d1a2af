# Bars set into a slab that has already cracked are strained only by the rotation that is still to come.
- section: {group: existing}

- fact: post_installed
  title: {en: The shear reinforcement is post-installed, de: Die Durchstanzbewehrung ist nachträglich eingebaut, fr: L'armature de poinçonnement est posée après coup, it: L'armatura a punzonamento è posata a posteriori}
  help:
    en: Describe upright bars as studs, and inclined ones as bent-up bars.
    de: Senkrechte Stäbe als Anker beschreiben, geneigte als aufgebogene Stäbe.
    fr: Décrire les barres verticales comme des goujons, et les barres inclinées comme des barres relevées.
    it: Descrivere le barre verticali come pioli e quelle inclinate come barre piegate.
  type: flag

- fact: psi_res
  title: {en: Residual rotation, de: Bleibende Rotation, fr: Rotation résiduelle, it: Rotazione residua}
  help:
    en: The slab's rotation when the strengthening is installed. It depends on the greatest load so far; more is safer.
    de: Die Plattenrotation beim Einbau der Verstärkung. Sie hängt von der bisher grössten Last ab; mehr ist sicherer.
    fr: La rotation de la dalle lors de la pose du renforcement. Elle dépend de la plus grande charge subie ; une valeur plus élevée est plus sûre.
    it: La rotazione della soletta alla posa del rinforzo. Dipende dal massimo carico subito; un valore maggiore è più sicuro.
  range: [0, 0.05]
  safe: higher

- fact: sigma_sw_0
  title: {en: Prestress of the post-installed bars, de: Vorspannung der nachträglichen Durchstanzbewehrung, fr: Précontrainte des barres posées après coup, it: Precompressione delle barre posate a posteriori}
  help:
    en: After all losses.
    de: Nach allen Verlusten.
    fr: Après toutes les pertes.
    it: Dopo tutte le perdite.
  unit: N/mm2
  range: [0 MPa, 1200 MPa]
  default: 0 MPa
  safe: lower

- section: {clause: Lips and Kenel 6.2, source: "Lips and Kenel, 6.2", evidence: interpreted, when: {check: punching}}

- id: existing.post_installed
  when: {reinforced: yes}
  defines: post_installed
  formula: given(psi_res) or given(sigma_sw_0)

- id: existing.bars_origin
  title:
    en: Time of installing the shear reinforcement
    de: Einbauzeitpunkt der Durchstanzbewehrung
    fr: Moment de la pose de l'armature de poinçonnement
    it: Momento della posa dell'armatura a punzonamento
  when: {existing: yes, reinforced: yes, post_installed: missing}
  requires: post_installed
  otherwise: open
  guards: sia262.punching
  asks: post_installed
  hint:
    en: It is calculated as cast in. Bars that are set later carry less.
    de: Sie ist als einbetoniert gerechnet. Nachträglich gesetzte Stäbe tragen weniger.
    fr: Elle est calculée comme noyée d'origine. Des barres posées après coup reprennent moins.
    it: È calcolata come annegata in origine. Le barre posate a posteriori portano meno.

- id: existing.residual_rotation
  title:
    en: Residual rotation against that at failure without shear reinforcement
    de: Bleibende Rotation gegenüber der Bruchrotation ohne Durchstanzbewehrung
    fr: Rotation résiduelle par rapport à celle à la rupture sans armature de poinçonnement
    it: Rotazione residua rispetto a quella a rottura senza armatura a punzonamento
  when: {existing: yes, psi_res: given}
  requires: psi_res < psi_c
  otherwise: warn
  hint:
    en: The slab has been loaded beyond its design resistance. Look for damage before strengthening it.
    de: Die Platte wurde über ihren Bemessungswiderstand hinaus belastet. Vor der Verstärkung auf Schäden untersuchen.
    fr: La dalle a été chargée au-delà de sa résistance de calcul. Rechercher des dégâts avant de la renforcer.
    it: La soletta è stata caricata oltre la sua resistenza di calcolo. Cercare danni prima di rinforzarla.

# The default grade of shear reinforcement is today's.
- id: existing.old_shear_steel
  title:
    en: Steel of the old shear reinforcement
    de: Stahl der bestehenden Durchstanzbewehrung
    fr: Acier de l'armature de poinçonnement existante
    it: Acciaio dell'armatura a punzonamento esistente
  clause: Lips and Kenel 6.1
  source: Lips and Kenel, 6.1
  when: {existing: yes, reinforced: yes, post_installed: no, shear_steel: missing, f_swd: missing}
  requires: f_swd <= f_sd
  cautious: {f_swd: f_sd}
  otherwise: open
  asks: [shear_steel, f_swd]
  hint:
    en: The pass needs shear reinforcement of a stronger steel than the slab's bars. Give its grade or its strength.
    de: Der Nachweis braucht eine Durchstanzbewehrung aus festerem Stahl als die Biegebewehrung. Ihre Stahlsorte oder Festigkeit angeben.
    fr: La vérification exige une armature de poinçonnement d'un acier plus résistant que celui de la dalle. Indiquer sa nuance ou sa résistance.
    it: La verifica richiede un'armatura a punzonamento di acciaio più resistente di quello della soletta. Indicarne il tipo o la resistenza.

- section:
    clause: Lips and Kenel 6.2
    source: Lips and Kenel, 6.2
    evidence: interpreted
    when: {check: punching, existing: yes, reinforced: yes, post_installed: yes}

- id: existing.psi_sw
  title: {en: Rotation since the bars were installed, de: Zusatzrotation seit dem Einbau der Stäbe, fr: Rotation depuis la pose des barres, it: Rotazione dalla posa delle barre}
  replaces: sia262.psi_sw
  formula: max(replaced - psi_res, 0)
  assumes:
    en: The post-installed bars are anchored at both ends, and bonded with f_bd. For bars without bond, give f_bd as 0.
    de: Die nachträglich eingebauten Stäbe sind beidseitig verankert und mit f_bd im Verbund. Für Stäbe ohne Verbund f_bd mit 0 angeben.
    fr: Les barres posées après coup sont ancrées aux deux bouts et adhèrent avec f_bd. Sans adhérence, donner f_bd = 0.
    it: Le barre posate a posteriori sono ancorate alle due estremità e aderiscono con f_bd. Senza aderenza indicare f_bd = 0.

- id: existing.<stress>
  for: [{stress: sigma_sd}, {stress: sigma_sd_bent}]
  title: {en: Stress in the post-installed bars, de: Spannung in den nachträglich eingebauten Stäben, fr: Contrainte dans les barres posées après coup, it: Tensione nelle barre posate a posteriori}
  replaces: sia262.<stress>
  formula: min(replaced + sigma_sw_0, f_swd)

# An expert report would let the bars yield whatever the rotation. Those that the packs hold are for cast-in products.
# Neither an expert report nor the 2025 edition lets these bars count at yield.
- id: existing.share
  replaces: sia262.share
  overrules: true
  at: R
  formula: (V_Rd_s if share_at == "failure" else V_Rd_s_d) / V_Ed

- id: existing.some_rotation
  title:
    en: Residual rotation at installation
    de: Bleibende Rotation beim Einbau
    fr: Rotation résiduelle lors de la pose
    it: Rotazione residua alla posa
  when: {psi_res: given}
  requires: psi_res > 0
  otherwise: warn
  hint:
    en: Even a propped slab keeps some rotation. With none, the bars count as if they were cast in.
    de: Auch eine entlastete Platte behält eine Rotation. Ohne sie zählen die Stäbe wie einbetonierte.
    fr: Même étayée, une dalle garde une rotation. Sans elle, les barres comptent comme si elles étaient bétonnées d'origine.
    it: Anche puntellata, una soletta conserva una rotazione. Senza di essa le barre contano come se fossero gettate in origine.

- id: existing.by_report
  replaces: gutachten.by_report
  overrules: true
  formula: no

- id: existing.no_report
  title:
    en: Expert report with post-installed bars
    de: Gutachten bei nachträglich eingebauten Stäben
    fr: Expertise pour des barres posées après coup
    it: Perizia per barre posate successivamente
  replaces: gutachten.applies
  requires: no
  otherwise: warn
  hint:
    en: The bars count only with the stress that the rotation and their prestress cause.
    de: Die Stäbe zählen nur mit der Spannung aus Rotation und Vorspannung.
    fr: Les barres ne comptent qu'avec la contrainte due à la rotation et à leur précontrainte.
    it: Le barre contano solo con la tensione dovuta alla rotazione e alla loro precompressione.

- id: existing.strengthening_gain
  title: {en: Gain from the post-installed bars, de: Steigerung durch die nachträgliche Durchstanzbewehrung, fr: Gain dû aux barres posées après coup, it: Aumento dovuto alle barre posate a posteriori}
  clause: Lips and Kenel 6.3
  source: Lips and Kenel, 6.3
  defines: strengthening_gain
  unit: "%"
  signed: true
  safe: lower
  formula: V_Rd / V_Rd_c - 1

- id: existing.usual_gain
  title:
    en: Gain from the post-installed bars
    de: Steigerung durch nachträgliche Stäbe
    fr: Gain dû aux barres posées après coup
    it: Incremento dovuto alle barre posate successivamente
  clause: Lips and Kenel 6.3
  source: Lips and Kenel, 6.3
  requires: strengthening_gain <= 0.5
  otherwise: warn
  hint:
    en: Usually 30 to 50 % is possible. For more, consider an added head.
    de: Üblich sind 30 bis 50 %. Für mehr eine Stützenkopfvergrösserung erwägen.
    fr: Un gain de 30 à 50 % est usuel. Au-delà, envisager un champignon rapporté.
    it: È usuale un aumento dal 30 al 50 %. Oltre, valutare un fungo aggiunto.
