"""From a model to its mesh."""
