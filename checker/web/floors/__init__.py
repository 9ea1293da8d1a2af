"""What the page needs for floors: their plans, drawings, and the plate analysis in the background."""
