"""The bars that a reinforcement plan shows, from its lines, outlines and texts."""
