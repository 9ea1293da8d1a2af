"""From grids of cells to a project's document."""
