"""From one revision of a project to the next: what changed, and what became of each objection."""
