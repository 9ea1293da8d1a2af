"""What spans between supports: panels and prestressed members."""
