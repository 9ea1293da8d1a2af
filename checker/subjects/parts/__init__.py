"""The slab between its supports: its parts, and the readings of the plate that the rules judge for each."""
