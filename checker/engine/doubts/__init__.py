"""Doubt about the input. A doubt holds up a pass only if it decides it, so the rows are judged again to find out."""
