"""Formulas as functions over columns of numbers."""
