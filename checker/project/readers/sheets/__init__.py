"""Finding the tables in a grid of cells: their headers, rows, captions and values."""
