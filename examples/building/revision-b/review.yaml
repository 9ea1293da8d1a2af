# A residential building over a car park. The other files in this folder are the designer's, as delivered.
# This file holds what the checking engineer adds: how they are read, and what they do not say.
format: 1
project:
  name: MFH Lindenhof, Wettingen
  sender: "Prüfbüro Muster AG\nMusterstrasse 1\n5400 Baden"
  addressee: "Beispiel Ingenieure AG\nBeispielweg 2\n5430 Wettingen"

sources: [2417_Stuetzenliste.xlsx, 2417_Lasten_von_oben.xlsx]
mapping:                            # Remarks in the schedule that the floors below take into account
  Erde 30 cm: ignore
  Abfangdecke: ignore

defaults:
  edition: 2013
  analysis: yes                     # Our own plate analysis, from the roof to the raft
  steel: B500B
  D_max: 32 mm
  c_top: 30 mm
  c_bottom: 30 mm
  outer_layer: x
  anchorage_x: 3 m                  # Reach and width of the schedule's bars, where no plan shows them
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
    defaults: {g_k: 2.5 kN/m2, category: A1, concrete: C25/30, s_0: 75 mm, s_1: 120 mm, h_sw: 180 mm}
    balconies: [{id: Balkon*, g_k: 6.5 kN/m2, q_k: 3 kN/m2}]
    bars:                           # No reinforcement plan came for this floor, so its mesh is assumed
      - {top_x: Ø14/150, top_y: Ø14/150, bottom_x: Ø12/150, bottom_y: Ø12/150}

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
    defaults:
      {g_k: 13 kN/m2, q_k: 4 kN/m2,  # Under 60 cm of earth, as the plan says
       concrete: C30/37, s_0: 140 mm, s_1: 180 mm, h_sw: 290 mm,
       step_joined: yes}             # A web must join the two levels, though the plan shows none
    regions:                        # Under the house
      - {id: Deckensprung@14.9/25.1, g_k: 2.5 kN/m2, category: A1, h_sw: 390 mm}
    bar_drawings: 2417-212_Bewehrung_Decke_UG.dxf
    bars:                           # That plan gives the bottom bars in words. These entries add up
      - {bottom_x: Ø12/150, bottom_y: Ø12/150}
      - bottom_x: Ø12/190           # Makes Ø16/150, all round the bays B–C / 2–4
        bottom_y: Ø12/190
        corners: [[0 m, 0 m], [7.5 m, 0 m], [7.5 m, 12 m], [22.5 m, 12 m], [22.5 m, 4.5 m], [7.6 m, 4.5 m],
                  [7.6 m, 0 m], [35 m, 0 m], [35 m, 32 m], [0 m, 32 m]]
      - {bottom_x: Ø14/130, bottom_y: Ø14/130, x: 15 m, y: 25 m, size_x: 30 m, size_y: 14 m}   # Makes Ø20/125

  - id: Bodenplatte
    elevation: -3.8 m
    drawing:
      file: 2417-101_Schalung_Bodenplatte.dxf
      slab: Plattenrand
      columns: Stützen
      walls: Wände_Beton
      regions: Vertiefung
      labels: [Pos, Text]
    defaults: {k_s: 30 MN/m3, g_k: 0 kN/m2, category: F, concrete: C30/37}
    bars:                           # Assumed too
      - {top_x: Ø18/100, top_y: Ø18/100, bottom_x: Ø18/100, bottom_y: Ø18/100}

comments:
  - {rule: plate.force, floor: Decke über UG, position: B2, text: "Die Stützenliste nennt 30 cm Erde, der Plan 2417-111 aber 60 cm."}

positions:                          # New in revision B: these two have lost the studs whose spacing was answered above
  - {id: B2, floor: Decke über UG, answered: {designation: ""}}
  - {id: C2, floor: Decke über UG, answered: {designation: ""}}
