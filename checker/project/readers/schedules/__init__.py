"""Designers' own schedules: their headers, compound cells, captions and storeys."""
