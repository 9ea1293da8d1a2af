- section: {group: panel, clause: Kolloquium 5, source: "Kolloquium 5, task 1", evidence: published, when: {check: yield_line}}

- id: yield_line.upper_bound
  title:
    en: Collapse load of the mechanisms
    de: Traglast der Mechanismen
    fr: Charge de ruine des mécanismes
    it: Carico di collasso dei meccanismi
  requires: q_d_total <= q_u
  utilisation: true
  hint:
    en: The panel collapses below its design load.
    de: Das Plattenfeld versagt unterhalb der Bemessungslast.
    fr: Le panneau se rompt en dessous de sa charge de calcul.
    it: Il campo collassa al di sotto del carico di calcolo.

- section: {group: panel, clause: Kolloquium 5, source: theory of plasticity, evidence: interpreted, when: {check: yield_line}}

- id: yield_line.free_corner
  title:
    en: Collapse load of the free corner
    de: Traglast der freien Ecke
    fr: Charge de ruine de l'angle libre
    it: Carico di collasso dell'angolo libero
  when: {supports_x: one, supports_y: one}
  requires: q_d_total <= q_u_corner
  utilisation: true
  hint:
    en: A free corner needs top bars across the whole panel.
    de: Eine freie Ecke braucht eine obere Bewehrung über das ganze Feld.
    fr: Un angle libre demande une armature supérieure sur tout le panneau.
    it: Un angolo libero richiede un'armatura superiore su tutto il campo.

- id: yield_line.lower_bound
  title:
    en: Load carried by strips
    de: Traglast der Streifen
    fr: Charge reprise par les bandes
    it: Carico portato dalle strisce
  requires: q_d_total <= q_l
  otherwise: open
  utilisation: true
  guards: [yield_line.upper_bound, yield_line.free_corner]
  hint:
    en: Only a lower bound proves safety. Raise the resistances, or give q_l from a better moment field.
    de: Nur ein unterer Grenzwert belegt die Tragsicherheit. Widerstände erhöhen oder q_l aus einem besseren Momentenfeld angeben.
    fr: Seule une borne inférieure prouve la sécurité. Augmenter les résistances, ou donner q_l d'après un meilleur champ de moments.
    it: Solo un limite inferiore prova la sicurezza. Aumentare le resistenze, o indicare q_l da un campo di momenti migliore.

- id: yield_line.undisturbed
  title: {en: Openings and point loads, de: Aussparungen und Einzellasten, fr: Ouvertures et charges concentrées, it: Aperture e carichi concentrati}
  when: {disturbed: yes}
  requires: no
  otherwise: open
  guards: yield_line.lower_bound
  hint:
    en: One is stated, but this check takes a whole slab under uniform load. Verify its effect separately.
    de: Sie sind angegeben, doch der Nachweis setzt eine ungeschwächte Platte unter Gleichlast voraus. Ihre Wirkung separat nachweisen.
    fr: Elles sont indiquées, mais la vérification suppose une dalle pleine sous charge uniforme. Vérifier leur effet séparément.
    it: Sono indicati, ma la verifica presuppone una soletta piena con carico uniforme. Verificarne l'effetto a parte.

- id: yield_line.q_l_<i>
  for: directions
  title: {en: Load that the strips in <i> carry alone, de: Traglast der Streifen in <i> allein, fr: Charge reprise par les seules bandes en <i>, it: Carico portato dalle sole strisce in <i>}
  defines: q_l_<i>
  unit: kN/m2
  safe: lower
  by: supports_<i>
  table:
    both: 2 * m_u_span_<i> / l_<i> ** 2
    one: 2 * m_u_root_<i> / l_<i> ** 2
    neither: 0

- id: yield_line.q_l
  title: {en: Lower bound of the collapse load, de: Unterer Grenzwert der Traglast, fr: Borne inférieure de la charge ultime, it: Limite inferiore del carico ultimo}
  defines: q_l
  unit: kN/m2
  range: [0 kN/m2, 5000 kN/m2]
  safe: lower
  formula: q_l_x + q_l_y
  assumes:
    en: The sagging resistances hold over the whole panel, and the hogging ones as far as the strips hog.
    de: Die positiven Widerstände gelten im ganzen Feld, die negativen so weit, wie die Streifen negative Momente haben.
    fr: Les résistances positives valent sur tout le panneau, les négatives aussi loin que les bandes ont un moment négatif.
    it: Le resistenze positive valgono su tutto il campo, quelle negative fin dove le strisce hanno momento negativo.
