"""The plate analysis of a floor: its model, its solution and its place in the record. It knows no rule and no file."""
