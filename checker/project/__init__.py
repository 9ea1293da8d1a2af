"""A project: its files read into documents, its documents into typed facts, and documents written back."""
