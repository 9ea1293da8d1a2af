"""The rule packs, and in `language` the Python that loads them. The Python here is private to stanzcheck."""
