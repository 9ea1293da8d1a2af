- section: {when: {check: yield_line}}

- sheet: printout.panel
  title: {en: Panel, de: Plattenfeld, fr: Panneau, it: Campo}
  subject: [{en: panel <l_x> × <l_y>, de: Plattenfeld <l_x> × <l_y>, fr: panneau <l_x> × <l_y>, it: campo <l_x> × <l_y>}]
  thickness: ["<h>"]
  groups: [slab, materials, bars]
  describes:
    - <check>
    - l_x = <l_x>
    - l_y = <l_y>
    - {en: west <side_west>, de: West <side_west>, fr: ouest <side_west>, it: ovest <side_west>}
    - {en: east <side_east>, de: Ost <side_east>, fr: est <side_east>, it: est <side_east>}
    - {en: south <side_south>, de: Süd <side_south>, fr: sud <side_south>, it: sud <side_south>}
    - {en: north <side_north>, de: Nord <side_north>, fr: nord <side_north>, it: nord <side_north>}

- sheet: printout.panel_values
  title: {en: Resistances and load, de: Widerstände und Last, fr: Résistances et charge, it: Resistenze e carico}
  groups: [panel]

- sheet: printout.panel_lines
  lines:
    - [m_u_part_west, m_u_part_east, m_u_part_south, m_u_part_north]
    - [m_u_span_x, m_u_span_y]
    - [q_l_x, q_l_y]
    - q_l
    - [l_tips_x, l_tips_y]
    - dissipation_x
    - swept_x
    - dissipation_y
    - swept_y
    - [q_u_x, q_u_y]
    - q_u
    - q_u_corner
