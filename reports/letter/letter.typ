// The list of objections. All text comes from letter.json as data.
#let letter = json("letter.json")
#let say = letter.text
#let accent = rgb("#1d3f5e")
#let grey = luma(85)
#let small = text.with(size: 8pt, fill: grey)
#let breakable(words) = words.replace(regex(`[^\s\u{a0}]{22}`.text), found => found.text + sym.zws)
#let inline(parts) = for part in parts {
  if type(part) == str { breakable(part) } else {
    emph(part.at(0))
    text(size: 0.72em, baseline: 0.24em, part.at(1))
    text(size: 0.72em, baseline: -0.5em, part.at(2))
  }
}
#let ruled = grid.with(inset: (y: 3.2pt, right: 7pt), stroke: (bottom: 0.3pt + luma(200)))
#let head(..titles) = grid.header(..titles.pos().map(title => grid.cell(stroke: (bottom: 0.6pt + accent), small(title))))

#set document(title: say.heading + ": " + letter.project)
#set text(font: "Libertinus Serif", size: 10pt, lang: letter.language, region: "ch", hyphenate: false)
#set par(leading: 0.5em, spacing: 0.75em)
#set page(paper: "a4", margin: (left: 25mm, right: 20mm, top: 20mm, bottom: 24mm), footer: {
  grid(
    columns: (1fr, auto), column-gutter: 6mm, row-gutter: 1.5mm,
    box(height: 3mm, clip: true, align(top, small(letter.project.replace("\n", " ")))),
    align(top, small(context say.page_of.replace("#n", str(here().page())).replace("#m", str(counter(page).final().first())))),
    text(font: "DejaVu Sans Mono", size: 5.8pt, fill: grey, "SHA-256 " + letter.digest),
  )
})
#show heading: set text(fill: accent)
#show heading.where(level: 1): set text(size: 13pt)
#show heading.where(level: 2): set text(size: 11pt)
#show heading: set block(above: 1.3em, below: 0.6em)
#pdf.attach(letter.attachment, relationship: "data", mime-type: "application/json", description: say.attachment)

#if letter.sender != "" or letter.logo != none {
  grid(
    columns: (1fr, auto), column-gutter: 8mm,
    text(size: 9.5pt, breakable(letter.sender)),
    if letter.logo != none { box(width: 50mm, height: 16mm, align(right, image(letter.logo, fit: "contain", height: 100%))) },
  )
  v(4mm)
}
#if letter.addressee != "" { pad(left: 95mm, bottom: 6mm, breakable(letter.addressee)) }
#text(size: 18pt, weight: "bold", fill: accent, say.heading) \ #v(1pt) #text(size: 13pt, breakable(letter.project))
#v(2mm)
#ruled(columns: (38mm, 1fr), ..letter.details.map(((name, value)) => (text(fill: grey, name), breakable(value))).flatten())
#v(5mm)
#for words in letter.opening { par(words) }

#if letter.documents != () {
  heading(say.documents)
  text(size: 9.5pt, ruled(
    columns: (34mm, 14mm, 34mm, 1fr), head(say.number, say.index, say.date, say.title),
    ..letter.documents.flatten().map(breakable),
  ))
}
#if letter.overview != () {
  heading(say.overview)
  text(size: 9.5pt, ruled(
    columns: (9mm, 1fr, 1fr, auto, auto).slice(0, letter.overview.first().len()),
    head(..letter.overview.first().map(inline)), ..letter.overview.slice(1).join().map(inline),
  ))
}

#let item(entry) = {
  heading(level: 2, grid(columns: (9mm, 1fr), str(entry.number), inline(entry.title)))
  pad(left: 9mm, {
    let reference = (entry.clause, if entry.status in ("fail", "open") { entry.state } else { "" }).filter(part => part != "")
    if reference != () { block(sticky: true, text(size: 9.5pt, fill: grey, breakable(reference.join(" · ")))) }
    let told(note) = par(if note.label != "" { strong(note.label + letter.colon) } + inline(note.text))
    for note in entry.notes.filter(note => note.kind == "concerns") { block(sticky: true, told(note)) }
    let notes = entry.notes.filter(note => note.kind != "concerns").map(told).join()
    if entry.picture == "" { notes } else {
      let picture = image(entry.picture, width: 100%, alt: say.excerpt)
      block(breakable: repr(entry.notes).len() > 4000, grid(columns: (1fr, 50mm), column-gutter: 4mm, notes, picture))
    }
    let keys = entry.columns.keys()
    // The title of a finding wraps, so that it never squeezes the numbers.
    let wide = if "finding" in keys { ("finding",) } else { ("case", "value", "limit", "utilisation") }
    if entry.printed != () {
      block(breakable: false, text(size: 9pt, ruled(
        inset: (y: 2.4pt, right: 7pt),
        columns: keys.map(key => if key in wide { 1fr } else { auto }),
        align: keys.map(key => if key in ("value", "limit", "utilisation") { right } else { left }),
        head(..entry.columns.values()),
        ..for row in entry.printed { keys.map(key => inline(row.at(key))) },
      )))
    }
  })
}
#for section in letter.sections {
  heading(section.title)
  for entry in section.items { item(entry) }
}
#for (title, lines) in letter.appendices {
  heading(title)
  for line in lines { par(inline(line)) }
}
#if letter.conclusion != "" {
  heading(say.conclusion)
  block(sticky: true, breakable(letter.conclusion))
}
#block(breakable: false, above: 2em, {
  for words in letter.closing { par(words) }
  v(14mm)
  grid(
    columns: (3fr, 2fr, 3fr), column-gutter: 6mm, inset: (top: 3pt), stroke: (top: 0.5pt),
    ..((say.signer, letter.signer).filter(part => part != "").join(letter.colon), say.place_date, say.signature).map(small),
  )
})
