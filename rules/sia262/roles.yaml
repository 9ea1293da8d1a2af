# How facts carry over to columns that are checked as one support, and which of them choose the law.
- roles:
    summed: [delta_V_d, V_d_accidental, n_collapse]
    added_force: delta_V_d
    even_share: k_e
    shared: [support_between, point_load, delta_psi]
    uneven_shear: [k_e, e_u, e_u_x, e_u_y]
    law: edition
