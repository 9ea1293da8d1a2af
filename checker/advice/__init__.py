"""Advice: why another program's result may differ, and what would make a failing position pass.

Both run variants of a position through the engine. The variants are data: the packs' slips and remedies.
"""
