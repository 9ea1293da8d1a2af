- section: {group: declarations}

- fact: redistribution
  title: {en: Moments are redistributed, de: Schnittkräfte werden umgelagert, fr: Redistribution des efforts, it: Ridistribuzione degli sforzi}
  help:
    en: "'verified' means redistributed, with the deformation capacity shown by calculation."
    de: "'verified' heisst umgelagert, mit rechnerischem Nachweis des Verformungsvermögens."
    fr: "'verified' signifie redistribués, avec vérification par le calcul de la capacité de déformation."
    it: "'verified' significa ridistribuiti, con verifica analitica della capacità di deformazione."
  choices: [no, yes, verified]
  declaration: true

- fact: imposed_deformations
  title: {en: Forces from imposed deformations, de: Schnittkräfte aus aufgezwungenen Verformungen, fr: Efforts dus aux déformations imposées, it: Sforzi da deformazioni imposte}
  choices: [considered, ignored]
  declaration: true

- fact: collapse_protection
  title: {en: Protection against collapse, de: Einsturzsicherung, fr: Sécurité contre l'effondrement, it: Sicurezza contro il crollo}
  choices: [provided, none]
  declaration: true

- fact: share_at
  title: {en: Rotation for the reinforcement's share, de: Rotation für den Anteil der Durchstanzbewehrung, fr: Rotation pour la part de l'armature, it: Rotazione per la quota dell'armatura}
  group: readings
  choices: [failure, design_load]
  default: failure
  reading: true

- section: {clause: SIA 262 4.3.6.1.2, source: "Lips and Kenel, 2.6", evidence: published, when: {check: punching}}

- id: sia262.share
  title: {en: Share of the shear reinforcement, de: Anteil der Durchstanzbewehrung, fr: Part de l'armature de poinçonnement, it: Quota dell'armatura a punzonamento}
  defines: share
  unit: ""
  range: [0, 100]
  safe: lower
  at: R
  formula: (V_Rd_s if share_at == "failure" else V_Rd_s_d) / V_Ed if reinforced else 0

- id: sia262.ductile
  title: {en: The slab can rotate enough, de: Das Rotationsvermögen reicht aus, fr: La capacité de rotation suffit, it: La capacità di rotazione è sufficiente}
  clause: SIA 262 4.1.4.2.5
  defines: ductile
  formula: psi_R >= 0.02 and (level in ("1", "4") or min(m_Rd_x, m_Rd_y) >= m_cr)

- id: sia262.half_carried
  title: {en: The shear reinforcement carries half the force, de: Die Durchstanzbewehrung trägt die halbe Kraft, fr: L'armature de poinçonnement reprend la moitié de la force, it: L'armatura a punzonamento riprende metà della forza}
  defines: half_carried
  formula: share >= 0.5

- id: sia262.least_rotation
  title: {en: Least rotation at failure, de: Mindestrotation beim Bruch, fr: Rotation minimale à la rupture, it: Rotazione minima a rottura}
  clause: SIA 262 4.1.4.2.6
  when: {slab: flat}
  requires: psi_R >= 0.008
  otherwise: warn
  hint:
    en: The slab would punch at a small rotation, with little warning.
    de: Die Platte würde bei kleiner Rotation durchstanzen, mit wenig Vorankündigung.
    fr: La dalle poinçonnerait sous une faible rotation, presque sans signe avant-coureur.
    it: La soletta punzonerebbe con una piccola rotazione, quasi senza preavviso.

- id: sia262.redistribution
  title:
    en: Deformation capacity for redistribution
    de: Verformungsvermögen für Umlagerungen
    fr: Capacité de déformation pour les redistributions
    it: Capacità di deformazione per le ridistribuzioni
  clause: SIA 262 4.1.4.2.5
  when: {slab: flat}
  requires: ductile or redistribution in ("no", "verified")
  hint:
    en: Below ψ_R = 0.020, moments may be redistributed only with a verification.
    de: Unter ψ_R = 0.020 darf nur mit Nachweis umgelagert werden.
    fr: En dessous de ψ_R = 0.020, la redistribution exige une vérification.
    it: Sotto ψ_R = 0.020 la ridistribuzione richiede una verifica.

- id: sia262.imposed_deformations
  title: {en: Imposed deformations, de: Aufgezwungene Verformungen, fr: Déformations imposées, it: Deformazioni imposte}
  requires: ductile or half_carried or imposed_deformations == "considered"
  hint:
    en: They must be considered unless ψ_R ≥ 0.020 or shear reinforcement carries half of V_d.
    de: Sie sind zu berücksichtigen, ausser ψ_R ≥ 0.020 oder die Durchstanzbewehrung trägt die Hälfte von V_d.
    fr: Il faut en tenir compte, sauf si ψ_R ≥ 0.020 ou si l'armature de poinçonnement reprend la moitié de V_d.
    it: Vanno considerate, salvo che ψ_R ≥ 0.020 o che l'armatura a punzonamento riprenda metà di V_d.

- id: sia262.collapse_protection
  title: {en: Protection against collapse, de: Sicherung gegen Totaleinsturz, fr: Sécurité contre l'effondrement, it: Sicurezza contro il crollo}
  clause: SIA 262 4.3.6.1.3
  requires: half_carried or collapse_protection == "provided"
  hint:
    en: It is needed unless shear reinforcement carries half of V_d.
    de: Sie ist nötig, ausser die Durchstanzbewehrung trägt die Hälfte von V_d.
    fr: Elle est nécessaire, sauf si l'armature de poinçonnement reprend la moitié de V_d.
    it: È necessaria, salvo che l'armatura a punzonamento riprenda metà di V_d.

# It lowers the concrete's resistance, but strains the shear reinforcement and adds to ψ_R. Neither can be relied on.
- id: sia262.imposed_rotation
  title: {en: Favourable effect of the imposed rotation, de: Günstige Wirkung der aufgezwungenen Rotation, fr: Effet favorable de la rotation imposée, it: Effetto favorevole della rotazione imposta}
  source: statics
  evidence: interpreted
  when: {delta_psi: given}
  requires: delta_psi <= 0
  cautious: {delta_psi: 0}
  otherwise: open
  hint:
    en: This passes only with the imposed rotation, which may not occur. It must also hold without it.
    de: Der Nachweis gelingt nur mit der aufgezwungenen Rotation, die ausbleiben kann. Er muss auch ohne sie erfüllt sein.
    fr: La vérification n'aboutit qu'avec la rotation imposée, qui peut ne pas se produire. Elle doit aussi être satisfaite sans elle.
    it: La verifica riesce solo con la rotazione imposta, che può non verificarsi. Deve essere soddisfatta anche senza.
