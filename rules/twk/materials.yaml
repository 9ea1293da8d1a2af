- section: {clause: TWK 2017, source: "Lips and Kenel, 4", evidence: published, when: {basis: twk}}

- id: twk.<symbol>
  for: [{symbol: f_cd, C25: 38, C30: 44}, {symbol: tau_cd, C25: 1.6, C30: 1.7}, {symbol: f_bd, C25: 3.6, C30: 4.0}]
  replaces: sia262.<symbol>
  by: concrete
  table: {C25/30: <C25> * MPa, C30/37: <C30> * MPa}
  valid: not given(f_ck) or f_ck >= (25 if concrete == "C25/30" else 30) * MPa
  hint: &classes
    en: Shelter values are held for C25/30 and C30/37 only, and not for a lower given f_ck.
    de: Werte für Schutzbauten liegen nur für C25/30 und C30/37 vor, und nicht für ein tieferes angegebenes f_ck.
    fr: Les valeurs pour ouvrages de protection ne sont connues que pour C25/30 et C30/37, et non pour un f_ck donné inférieur.
    it: I valori per le costruzioni di protezione sono noti solo per C25/30 e C30/37, e non per un f_ck indicato inferiore.

- id: twk.E_c
  title: {en: Modulus of the concrete in a shelter, de: Elastizitätsmodul des Betons im Schutzbau, fr: Module du béton dans un ouvrage de protection, it: Modulo del calcestruzzo in una costruzione di protezione}
  defines: E_c
  unit: N/mm2
  range: [5 GPa, 70 GPa]
  report: true
  by: concrete
  table: {C25/30: 35000 * MPa, C30/37: 35000 * MPa}
  hint: *classes
  assumes:
    en: The forces are those of the actions on a shelter. For ordinary loads, a further load case is checked with SIA 262 as its basis.
    de: Die Kräfte stammen aus den Einwirkungen auf Schutzbauten. Für übliche Lasten wird ein weiterer Lastfall mit der Grundlage SIA 262 geprüft.
    fr: Les forces sont celles des actions sur un ouvrage de protection. Pour les charges usuelles, un autre cas de charge est vérifié sur la base de la SIA 262.
    it: Le forze sono quelle delle azioni su una costruzione di protezione. Per i carichi usuali si verifica un altro caso di carico sulla base della SIA 262.

- id: twk.<symbol>
  for: [{symbol: f_sd, grade: steel}, {symbol: f_swd, grade: shear_steel}]
  replaces: sia262.<symbol>
  by: <grade>
  table: {B500B: 600 * MPa, B500C: 600 * MPa}
  valid: not given(f_sk) or f_sk >= 500 * MPa
  hint:
    en: Shelter values are held for B500B and B500C only, and not for a lower given f_sk.
    de: Werte für Schutzbauten liegen nur für B500B und B500C vor, und nicht für ein tieferes angegebenes f_sk.
    fr: Les valeurs pour ouvrages de protection ne sont connues que pour B500B et B500C, et non pour un f_sk donné inférieur.
    it: I valori per le costruzioni di protezione sono noti solo per B500B e B500C, e non per un f_sk indicato inferiore.

- id: twk.gamma_G
  evidence: interpreted
  when: {check: punching}
  replaces: sia262.gamma_G
  formula: 1

- id: twk.k_sys
  title:
    en: k_sys in a shelter
    de: k_sys im Schutzbau
    fr: k_sys dans un ouvrage de protection
    it: k_sys in una costruzione di protezione
  when: {check: punching, reinforced: yes}
  requires: k_sys <= 2
  guards: sia262.punching
  hint:
    en: In a shelter k_sys is the code's.
    de: Im Schutzbau gilt das k_sys der Norm.
    fr: Dans un ouvrage de protection, le k_sys de la norme s'applique.
    it: In una costruzione di protezione vale il k_sys della norma.
