# Lists of symbols that the program asks for by their role. The packs of a code add their own symbols to them.
- roles:
    summed: [V_d, V_d_plate]
    shared: [h_A, q_d, g_k, q_k, category, sigma_Bd]
    uneven_shear: [M_xd, M_yd, quadrant, x_V, y_V, v_d_mean, v_d_max]
    # How the page asks: once for an analysed floor; and always as a default, which gives way to a plan's bars.
    of_floor: [g_k, q_k, k_s, column_length]
    by_default: [c_top, c_bottom]
    usual_forces: [V_d, M_xd, M_yd]
    usual_analysis: analysis
    usual_edges: [edge_west, edge_east, edge_south, edge_north]
    usual_claims: V_Rd
    usual_statements: [position, shear_reinforcement]
