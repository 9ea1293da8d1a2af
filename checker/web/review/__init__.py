"""What the checking engineer hands over, and what comes back: reports, objections, and records to verify."""
