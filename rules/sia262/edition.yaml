# Without a stated edition, 2013 holds, and the position is judged again by 2025. `requires` only spares that second run
# where it cannot fail:
# - ψ·k_g grows by at most 205/200 · 1.215 < 1/0.8, so no curve of the concrete falls below 0.8 of itself.
# - Shear reinforcement is activated by the rotation, which gives no such bound. So the concrete has to suffice alone.
# - τ_cd changes only with an η_t above 1. f_cd, m_Rd and the reinforcement's share can only grow.
# - A smaller ψ_R can fail only where moments are redistributed, or imposed deformations ignored.
- id: sia262.edition_stated
  title: {en: Comparison with the 2025 edition, de: Vergleich mit der Ausgabe 2025, fr: Comparaison avec l'édition 2025, it: Confronto con l'edizione 2025}
  clause: SIA 262:2025
  source: OpenCivilToolkitSIA; shear-check
  evidence: second-hand
  when: {check: [punching, prestressed_member], edition: missing}
  requires: >
    check == "punching" and not (steel_head or prestressed or existing)
    and not (given(redistribution) and redistribution == "yes")
    and not (given(imposed_deformations) and imposed_deformations == "ignored")
    and V_Ed <= 0.8 * (min(V_Rd, V_Rd_c) if reinforced else V_Rd) and eta_t <= 1
  cautious: {edition: 2025}
  otherwise: warn
  asks: edition
  hint:
    en: No edition is stated, so 2013 is used. By the 2025 edition this would fail. State the edition agreed for the project.
    de: Ohne Angabe der Ausgabe gilt 2013. Nach der Ausgabe 2025 wäre dies nicht erfüllt. Die für das Projekt vereinbarte Ausgabe angeben.
    fr: Faute d'édition indiquée, celle de 2013 s'applique. Selon l'édition 2025, ce ne serait pas conforme. Indiquer l'édition convenue pour le projet.
    it: Senza indicazione dell'edizione vale quella del 2013. Secondo l'edizione 2025 non sarebbe verificato. Indicare l'edizione concordata per il progetto.
