"""Steel heads in plan."""
