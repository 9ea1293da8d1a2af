- section: {clause: Übung 1, source: Übung 1, evidence: interpreted, when: {check: prestressed_member}}

- id: members.bonded
  title:
    en: Bond of the tendon
    de: Verbund des Spannglieds
    fr: Adhérence du câble
    it: Aderenza del cavo
  when: {bonded: given}
  requires: bonded
  otherwise: open
  guards: [members.bending, members.tendon_yields, members.shear]
  hint:
    en: A tendon without bond does not reach f_pd. Verify the member separately.
    de: Ein Spannglied ohne Verbund erreicht f_pd nicht. Den Träger separat nachweisen.
    fr: Un câble non adhérent n'atteint pas f_pd. Vérifier l'élément séparément.
    it: Un cavo non aderente non raggiunge f_pd. Verificare l'elemento a parte.

- id: members.lightweight
  title:
    en: Weight and stiffness of lightweight concrete
    de: Gewicht und Steifigkeit des Leichtbetons
    fr: Poids et rigidité du béton léger
    it: Peso e rigidezza del calcestruzzo leggero
  when: {lightweight: yes}
  requires: given(unit_weight) and given(E_cm) and given(f_ctm) and given(tau_cd)
  otherwise: open
  specific_to: lightweight
  guards: [members.shear, members.flange_shear, members.uncracked_full, members.uncracked_transfer, members.deflection, members.camber]
  asks: [unit_weight, E_cm, f_ctm, tau_cd]
  hint:
    en: The formulas for these values hold for ordinary concrete only.
    de: Die Formeln für diese Werte gelten nur für Normalbeton.
    fr: Les formules de ces valeurs ne valent que pour le béton ordinaire.
    it: Le formule di questi valori valgono solo per il calcestruzzo ordinario.

- id: members.shelter
  title:
    en: Prestressed member in a shelter
    de: Vorgespannter Träger im Schutzbau
    fr: Poutre précontrainte dans un ouvrage de protection
    it: Trave precompressa in una costruzione di protezione
  when: {basis: twk}
  requires: no
  otherwise: open
  guards: [members.bending, members.shear, members.stirrups, members.stirrups_deviation, members.web_crushing, members.transverse_bending, members.flange_connection, members.flange_connection_deviation, members.flange_crushing, members.flange_shear]
  hint:
    en: A shelter's raised strengths do not go with ordinary loads. For those, choose SIA 262 as the basis.
    de: Die erhöhten Festigkeiten im Schutzbau gelten nicht für gewöhnliche Lasten. Für diese die SIA 262 als Bemessungsgrundlage wählen.
    fr: Les résistances majorées d'un ouvrage de protection ne valent pas pour les charges ordinaires. Pour celles-ci, choisir la SIA 262 comme base.
    it: Le resistenze maggiorate di una costruzione di protezione non valgono per i carichi ordinari. Per questi scegliere la SIA 262 come base.

- id: members.undisturbed
  title: {en: Openings and point loads, de: Aussparungen und Einzellasten, fr: Ouvertures et charges concentrées, it: Aperture e carichi concentrati}
  when: {disturbed: yes}
  requires: no
  otherwise: open
  guards: [members.bending, members.shear, members.stirrups, members.transverse_bending, members.flange_shear]
  hint:
    en: One is stated, but this check takes a whole slab under uniform load. Verify its effect separately.
    de: Sie sind angegeben, doch der Nachweis setzt eine ungeschwächte Platte unter Gleichlast voraus. Ihre Wirkung separat nachweisen.
    fr: Elles sont indiquées, mais la vérification suppose une dalle pleine sous charge uniforme. Vérifier leur effet séparément.
    it: Sono indicati, ma la verifica presuppone una soletta piena con carico uniforme. Verificarne l'effetto a parte.
