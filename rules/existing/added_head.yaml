# A head set under the slab is a larger support, which is not sunk into it.
- section: {group: existing}

- fact: head_added
  title: {en: The steel head is added under the slab, de: Der Stahlpilz ist nachträglich unter der Platte angebracht, fr: Le champignon métallique est rapporté sous la dalle, it: Il fungo in acciaio è aggiunto sotto la soletta}
  help:
    en: Give the square on which the slab bears as head_c_eff, and the maker's V_Rd_head.
    de: Das Quadrat, auf dem die Platte aufliegt, als head_c_eff angeben, dazu V_Rd_head des Herstellers.
    fr: Donner le carré d'appui de la dalle comme head_c_eff, et le V_Rd_head du fabricant.
    it: Indicare il quadrato d'appoggio della soletta come head_c_eff, e il V_Rd_head del produttore.
  type: flag

- fact: head_prestressed
  title: {en: The added head is prestressed against the slab, de: Der nachträgliche Pilz ist gegen die Platte vorgespannt, fr: Le champignon rapporté est précontraint contre la dalle, it: Il fungo aggiunto è precompresso contro la soletta}
  type: flag
  declaration: true

- section: {clause: Lips and Kenel 6.3, source: "Lips and Kenel, 6.3", evidence: interpreted, when: {check: punching, head_added: given}}

- id: existing.steel_head
  replaces: heads.steel_head
  formula: head_added or replaced

- id: existing.head_cast_in
  replaces: heads.head_cast_in
  formula: not head_added

- section:
    clause: Lips and Kenel 6.3
    source: Lips and Kenel, 6.3
    evidence: interpreted
    when: {check: punching, steel_head: yes, head_cast_in: no}

- id: existing.h_zp
  defines: h_zp
  formula: 0 * mm

- id: existing.head_section
  replaces: heads.head_section
  formula: >
    head_in_section(head_in_plan, level=-(head_height if given(head_height) else h / 2),
      height=head_height if given(head_height) else h / 2, profile=head_height if given(head_height) else h / 2,
      thickness=h, from_top=slab != "flat")

- id: existing.head_prestressed
  title:
    en: Prestress of the added head
    de: Vorspannung des nachträglichen Pilzes
    fr: Précontrainte du champignon rapporté
    it: Pretensione del fungo aggiunto
  clause: Lips and Kenel 6.2
  source: Lips and Kenel, 6.2
  requires: head_prestressed
  otherwise: open
  guards: [sia262.punching, heads.slab]
  hint:
    en: Without prestress the head bears only as the slab rotates further, and the slab may first punch at the column. Verify that separately.
    de: Ohne Vorspannung trägt der Pilz erst mit weiterer Rotation, und die Platte kann vorher an der Stütze durchstanzen. Das separat nachweisen.
    fr: Sans précontrainte, le champignon ne porte qu'avec une rotation supplémentaire, et la dalle peut d'abord poinçonner à la colonne. Le vérifier à part.
    it: Senza precompressione il fungo porta solo con un'ulteriore rotazione, e la soletta può prima punzonare al pilastro. Verificarlo a parte.

- id: existing.head_and_old_bars
  title:
    en: Shear reinforcement beside an added head
    de: Durchstanzbewehrung beim nachträglichen Pilz
    fr: Armature de poinçonnement près d'un champignon rapporté
    it: Armatura a punzonamento presso un fungo aggiunto
  when: {reinforced: yes}
  requires: post_installed
  otherwise: open
  guards: [sia262.punching, heads.slab]
  hint:
    en: Distances count from the added head, but the old reinforcement was laid out from the column. Verify the slab without it, or with only what lies beyond the head.
    de: Die Abstände zählen ab dem nachträglichen Pilz, die alte Bewehrung ist aber ab der Stütze verlegt. Ohne sie nachweisen, oder nur mit dem Teil ausserhalb des Pilzes.
    fr: Les distances se comptent depuis le champignon rapporté, alors que l'ancienne armature part de la colonne. Vérifier la dalle sans elle, ou avec la seule partie située au-delà du champignon.
    it: Le distanze si misurano dal fungo aggiunto, ma la vecchia armatura parte dal pilastro. Verificare la soletta senza di essa, o con la sola parte oltre il fungo.
