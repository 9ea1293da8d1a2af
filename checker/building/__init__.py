"""The building as its plans show it. It is frozen, and knows no code of practice, no file and no engine."""
