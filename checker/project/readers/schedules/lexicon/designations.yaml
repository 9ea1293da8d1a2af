# Designations of punching reinforcement. Each entry is a regular expression, in which case and spaces do not count.
# A named group gives the fact of that name: a count, or a length in mm. `facts` are given whenever it is found.
# The entries are tried in this order, and each takes away what it matches. If anything is left over, or two parts
# disagree, only the kind of reinforcement is kept, and the rest is open.

# A steel head is not described by its designation. `unread` says that the numbers of the cell are not to be used.
- match: 'DURA \d+/\d+-[\w.]+ | FIDECA | pilz | champignon | fungo | \bhead'
  unread: yes

# Lips and Kenel, example 4: count, diameter/height - studs/length, and in brackets the distances from the inner end.
- match: >-
    (?:(?P<n_rails>\d+) (?:[x×]|Stk\.?|pcs|pces?|pz)? )? HDB -? (?P<phi_sw>\d\d) / (?P<h_sw>\d{2,4}) - (?P<n_rows>\d\d?) / \d{2,4}
    (?: \( (?P<s_0>\d{2,3}) / (?:(?:\d+[x×])? (?P<s_1>\d{2,3}) / \d{2,3} \) | [\d x×/]* (?:\.\.\.|…) \)? ))?
  facts: {shear_reinforcement: studs, system: HDB}
- match: '(?:(?P<n_rails>\d+) [x×]? )? HDB (?: -? Ø? (?P<phi_sw>\d\d)(?!\d) (?! (?:Leisten|rails|listelli)) (?:/ (?P<h_sw>\d{3}))?)?'
  facts: {shear_reinforcement: studs, system: HDB}

- match: '(?:\d+ [x×]? )? DURA -? SR? - (?P<phi_bent>\d\d) [-\d]*'
  facts: {shear_reinforcement: bent_bars, system: DURA}
# The number of a cage is no size that we could use. Its stirrups and their spacing are in the maker's documents.
- match: '(?:\d+ [x×]? )? DURA (?: -? (?:Korb|Körbe|paniers?|gabbi[ae]|cages?))? -? \d{2,3} (?:F?L?)\b'
  facts: {shear_reinforcement: cage, system: DURA}
- match: DURA
  facts: {system: DURA}

- match: '(?P<n_rails>\d+) [x×]? (?:(?:Dübel|Anker)?leisten | (?:stud )?rails | réglettes | listelli | guide)'
  facts: {shear_reinforcement: studs}
- match: '(?:\bà|\bje|\bmit|\bwith|\bof|\bde|\bda|\bcon) (?P<n_rows>\d\d?) (?:Ankern?|Dübeln?|Bolzen|studs|goujons|pioli)'
  facts: {shear_reinforcement: studs}
- match: '(?P<n_rows>\d\d?) (?:Reihen|rows|rangées|rangs|file)'
- match: 'Doppelkopf\w+ | (?:Dübel|Anker)?leisten? | Dübel | Anker | Bolzen | stud ?rails? | studs? | goujons? | pioli | chiodi'
  facts: {shear_reinforcement: studs}
- match: '(?:Bügel)?(?:Korb|Körbe) | cages? | paniers? | gabbi[ae]'
  facts: {shear_reinforcement: cage}
- match: 'Bügel | stirrups | links | étriers | staffe'
  facts: {shear_reinforcement: stirrups}
- match: 'Ø (?P<phi_sw>\d\d?)(?![\d/])'
- match: '\bs_?0 = (?P<s_0>\d{2,3}) mm'
- match: '\bs_?1 = (?P<s_1>\d{2,3}) mm'
- match: 'Halfen | Leviat | Aschwanden | \bTyp[e]?\b | \btipo\b'
