"""Tables of support forces, and how they join the positions."""
