# Where a position stands on its floor, and what the plan draws there.
- section: {clause: SIA 262 4.3.6.2, source: "Lips and Kenel, 2.5", evidence: interpreted}

- id: floors.turned
  when: {rotation_plan: given}
  replaces: sia262.turned
  formula: yes
