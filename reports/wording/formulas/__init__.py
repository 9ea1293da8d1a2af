"""Formulas and rules as plain text."""
