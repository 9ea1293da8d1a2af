"""A support, the slab round it, and its control perimeters."""
