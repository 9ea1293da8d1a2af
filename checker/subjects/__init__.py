"""What the rules judge: supports, groups of columns, loads on the slab and things that nothing checks.

Every step returns new subjects, and leaves the project as it was read.
"""
