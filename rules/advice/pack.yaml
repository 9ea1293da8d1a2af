title:
  en: Claims, slips and remedies
  de: Ergebnisse des Projektverfassers, Versehen und Abhilfen
  fr: Résultats annoncés, erreurs et mesures
  it: Risultati dichiarati, sviste e rimedi
code: sia262
order: [claims.yaml, slips.yaml, other_input.yaml, slab.yaml, shear_reinforcement.yaml, heads.yaml, members.yaml]
