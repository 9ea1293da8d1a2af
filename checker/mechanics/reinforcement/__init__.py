"""Shear reinforcement in plan: studs, cages and bent-up bars."""
