title:
  en: Geometry, loads, plans and plate analysis
  de: Geometrie, Lasten, Grundrisse und Plattenberechnung
  fr: Géométrie, charges, plans et calcul de dalle
  it: Geometria, carichi, piante e calcolo della soletta
sources:
  Lips and Kenel: Lips and Kenel, Durchstanzbemessung in der Schweiz, Leviat
names_give_way: [parts.yaml, beams.yaml]
order:
  - general.yaml
  - slab.yaml
  - support.yaml
  - loads.yaml
  - shear_reinforcement.yaml
  - punching.yaml
  - plan.yaml
  - plan_checks.yaml
  - bars.yaml
  - sections.yaml
  - spans.yaml
  - analysis_model.yaml
  - analysis_results.yaml
  - parts.yaml
  - beams.yaml
  - storeys.yaml
  - tables.yaml
