"""From lines and areas in mm to a slab, columns, walls and their names, whichever format they come from."""
