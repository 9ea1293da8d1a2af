"""Audit records: building, reading, verifying and comparing them."""
