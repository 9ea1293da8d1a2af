# Facts that describe the position, or that a check asks for only where it needs them.
- harmless: [x, y, note, claimed_by, claim_tolerance]

- harmless: [top_x, top_y, bottom_x, bottom_y, c_top, c_bottom]
