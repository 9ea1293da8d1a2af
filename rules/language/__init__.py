"""The rule language: what a pack may say, and the library that it becomes."""
