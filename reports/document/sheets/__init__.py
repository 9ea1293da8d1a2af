"""The sheet of a position."""
