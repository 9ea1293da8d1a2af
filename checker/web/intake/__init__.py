"""From a designer's files to a complete project: what their columns hold, and what they leave unsaid."""
