"""A floor's plate analysis: from the plan and the rules to a model, and from its results to facts and the record."""
