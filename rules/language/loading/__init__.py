"""From the files of packs to a checked library."""
