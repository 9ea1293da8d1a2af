"""Entries that are linked after the rules, to which they refer."""
