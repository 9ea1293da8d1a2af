"""Symbols, formulas and rules as plain text."""
