"""What the screens of the page show: the list, a position, the plans and the questions."""
