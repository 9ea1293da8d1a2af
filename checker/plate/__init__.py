"""A linear-elastic plate on columns and walls. It knows no law and no file, and works in N and mm.

`model` says what goes in and what comes out, and is light to import. `analysis.analyse` does the work.
"""
