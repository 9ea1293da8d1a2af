- section: {group: declarations, when: {edition: 2025}}

- fact: edition_confirmed
  title: {en: The listed changes of 2025 are confirmed in the code, de: Die aufgeführten Änderungen von 2025 sind in der Norm bestätigt, fr: Les modifications énumérées de 2025 sont confirmées dans la norme, it: Le modifiche elencate del 2025 sono confermate nella norma}
  help:
    en: You have compared the list on the report's first page with the text of SIA 262:2025. It changes no result.
    de: Sie haben die Liste auf der ersten Seite des Berichts mit dem Text der SIA 262:2025 verglichen. Kein Resultat ändert sich dadurch.
    fr: Vous avez comparé la liste de la première page du rapport avec le texte de la SIA 262:2025. Aucun résultat n'en dépend.
    it: Avete confrontato l'elenco della prima pagina del rapporto con il testo della SIA 262:2025. Nessun risultato ne dipende.
  type: flag
  declaration: true

- notice: sia262_2025.changes
  title:
    en: Of SIA 262:2025, only these changes are known
    de: Von der SIA 262:2025 sind nur diese Änderungen bekannt
    fr: De la SIA 262:2025, seules ces modifications sont connues
    it: Della SIA 262:2025 sono note solo queste modifiche
  text:
    en: They are second-hand, from two other programs. A rule that cites SIA 262:2013 is carried over from that edition, unconfirmed.
    de: Sie stammen aus zweiter Hand, aus zwei anderen Programmen. Eine Regel, die SIA 262:2013 zitiert, ist unbestätigt aus jener Ausgabe übernommen.
    fr: Elles sont de seconde main, tirées de deux autres programmes. Une règle qui cite la SIA 262:2013 est reprise de cette édition, sans confirmation.
    it: Sono di seconda mano, tratte da due altri programmi. Una regola che cita la SIA 262:2013 è ripresa da quell'edizione, senza conferma.
  declaration: edition_confirmed
  items:
    - clause: 2.4.2.4 (3)
      title: {en: Shear stress limit, de: Schubspannungsgrenze, fr: Contrainte limite de cisaillement, it: Tensione limite di taglio}
      states: τ_cd = 0.3·√f_ck/γ_c
    - clause: 3.2.2.4
      title: {en: Modulus of the reinforcement, de: Elastizitätsmodul der Bewehrung, fr: Module de l'armature, it: Modulo dell'armatura}
      states: E_s = 200000 N/mm²
    - clause: 4.2.1.2 (26)
      title: {en: Brittleness, de: Sprödes Bruchverhalten, fr: Fragilité, it: Fragilità}
      states: η_fc = ∛(40/f_ck) ≤ 1
    - clause: Tab. 8
      title: {en: Crushing strain, de: Bruchstauchung, fr: Déformation ultime, it: Deformazione ultima}
      states: ε_cu = 3.5 ‰
    - clause: 4.3.3.2.1 (37)
      title: {en: Aggregate, de: Grösstkorn, fr: Granulat, it: Aggregato}
      states: k_g = 48/(16 + D_max·min(1, (60/f_ck)²)) ≥ 1.2
    - clause: 4.3.6.5.3 (67)
      title: {en: Half the load, de: Halbe Last, fr: Moitié de la charge, it: Metà del carico}
      states: A_sw·k_e·f_sd ≥ V_d/2
    - clause: 4.3.6.5.4 (69)
      title: {en: Stress in the shear reinforcement, de: Spannung in der Durchstanzbewehrung, fr: Contrainte dans l'armature de poinçonnement, it: Tensione nell'armatura a punzonamento}
      states: σ_sd = E_s·ψ/6·(1 + f_ctm/f_sd·d/Ø_sw) ≤ f_sd

- section: {}

# No rule reads the first. The second has no say under 2025, and the others only with an expert report.
- harmless: [edition_confirmed, share_at, report_current, report_valid_2025]
