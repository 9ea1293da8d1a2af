"""The facts that a floor supplies to its positions. The pack of floors declares them, and draws the conclusions."""
