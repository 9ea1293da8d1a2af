"""Phrases and sentences in four languages."""
