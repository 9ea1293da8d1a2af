"""Plans of floors, the drawings that they come from, and the facts that follow from them."""
