"""Formulas, ready to be typeset."""
