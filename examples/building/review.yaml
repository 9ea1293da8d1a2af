# A residential building over a car park. The other files in this folder are the designer's, as delivered.
# This file holds what the checking engineer adds: how they are read, and what they do not say.
format: 1
project: {name: "MFH Lindenhof, Wettingen"}

sources: [2417_Stuetzenliste.xlsx]
mapping:                            # Remarks in the schedule that the floors below take into account
  Erde 30 cm: ignore
  Abfangdecke: ignore

defaults:
  analysis: yes                     # Our own plate analysis, from the roof to the raft
  steel: B500B
  D_max: 32 mm
  c_top: 30 mm
  c_bottom: 30 mm
  outer_layer: x
  anchorage_x: 3 m
  anchorage_y: 3 m
  bars_width_x: 4 m
  bars_width_y: 4 m
  redistribution: no
  imposed_deformations: considered
  collapse_protection: provided

floors:
  - {id: Decke über 3. OG, like: Decke über EG, elevation: 11.61 m}
  - {id: Decke über 2. OG, like: Decke über EG, elevation: 8.67 m}
  - {id: Decke über 1. OG, like: Decke über EG, elevation: 5.73 m}

  - id: Decke über EG
    elevation: 2.79 m
    drawing:
      file: 2417-121_Schalung_Regelgeschoss.dxf
      slab: Deckenrand
      openings: Aussparung
      columns: Stützen
      walls: Wände_Beton
      masonry: Wände_Mauerwerk
      ducts: Lüftung_Einlagen
      labels: [Pos, Text]
      sizes: {Lüftung_Einlagen: Ø90}
    defaults:
      {g_k: 2.5 kN/m2, category: A1, concrete: C25/30,
       top_x: Ø12/150, top_y: Ø12/150, bottom_x: Ø10/150, bottom_y: Ø10/150,
       s_0: 75 mm, s_1: 120 mm, h_sw: 180 mm}
    balconies: [{id: Balkon*, g_k: 6.5 kN/m2, q_k: 3 kN/m2}]

  - id: Decke über UG
    elevation: -0.95 m
    drawing:
      file: 2417-111_Schalung_Decke_UG.dxf
      slab: Deckenrand
      openings: Aussparung
      columns: Stützen
      walls: Wände_Beton
      regions: [Deckensprung, Feuerwehr, Pilz]
      beams: Unterzug
      labels: [Pos, Text]
      above: [Stützen_darüber, Wände_darüber]
    defaults:                       # Under 60 cm of earth, as the plan says
      {g_k: 13 kN/m2, q_k: 4 kN/m2, concrete: C30/37,
       top_x: Ø20/100, top_y: Ø20/100, bottom_x: Ø18/100, bottom_y: Ø18/100,
       s_0: 140 mm, s_1: 180 mm, h_sw: 290 mm}
    regions:                        # Under the house
      - {id: Deckensprung@14.9/25.1, g_k: 2.5 kN/m2, category: A1, h_sw: 390 mm}

  - id: Bodenplatte
    elevation: -3.8 m
    drawing:
      file: 2417-101_Schalung_Bodenplatte.dxf
      slab: Plattenrand
      columns: Stützen
      walls: Wände_Beton
      regions: Vertiefung
      labels: [Pos, Text]
    defaults: {k_s: 30 MN/m3, g_k: 0 kN/m2, category: F, concrete: C30/37, bottom_x: Ø18/100, bottom_y: Ø18/100}
