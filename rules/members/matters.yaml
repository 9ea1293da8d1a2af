# Open findings that the designer has to answer.
- matter: members.to_verify
  rules: [members.tendon_yields, members.anchor_depth, "members.*_deviation", members.decompression, "members.uncracked_*", members.support_chord]
