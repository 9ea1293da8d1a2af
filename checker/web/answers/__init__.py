"""What the server answers to each question of the page."""
