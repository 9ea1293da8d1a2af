"""Reading the files that are dropped on the page, with what must be asked about them."""
