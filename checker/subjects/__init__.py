"""What the rules judge: supports, groups of columns, beams, loads, parts of the slab, and what nothing checks.

Every step returns new subjects, and leaves the project as it was read.
"""
