"""One module for each file ending, with a `render`."""
