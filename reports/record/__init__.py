"""The record, the one interface between the checker and the reports: its types, its digest, and its changes."""
