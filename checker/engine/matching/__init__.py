"""Which rules apply to a set of discrete facts."""
