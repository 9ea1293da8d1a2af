limits:
  - rule: input.unread_title
    why: The title is quoted until the user has accounted for it.
    facts: {unread_title: "Beim Lift h = 22 cm"}
    inside: {title_settled: "yes"}
    outside: {title_settled: "no"}
    subject: “Beim Lift h = 22 cm”
  - rule: input.unread_remark
    why: The remark is quoted until the user has accounted for it.
    facts: {unread_remark: Deckensprung}
    inside: {remark_settled: "yes"}
    outside: {}
  - rule: input.design_forces
    why: Either answer settles it.
    facts: {force_text: Service loads}
    inside: {forces_are: design}
    outside: {}
  - rule: input.unread_moments
    why: Only the user can say that the moments do not act on the slab.
    facts: {unread_moments: "MX, MY"}
    inside: {moments_ignored: "yes"}
    outside: {}
  - rule: input.moment_axes
    why: Where the bars follow the plan, both axes are the same.
    facts: {joined_moments: "MX, MY"}
    inside: {bars_direction: 0 deg}
    outside: {bars_direction: 1 deg}
