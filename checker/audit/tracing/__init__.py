"""From a batch of the engine to the plans, values, findings and drawings of the record."""
