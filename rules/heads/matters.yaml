# Open findings that the designer or the head's maker has to answer.
- matter: heads.to_verify
  rules: [heads.channel_shear, heads.uneven_webs, heads.moment_partial, heads.equilibrium]

- matter: heads.own_input
  rules: heads.d_v_given
  owner: checker
