"""What the page sends, and how a project that is still being edited is judged."""
