"""The words of designers' schedules, in four languages."""
