// What all parts of the report share. All text comes from report.json as data; only rows of mathematics are evaluated.
#let report = json("report.json")
#let say = report.text

#let accent = rgb("#1d3f5e")
#let grey = luma(85)
#let hair = 0.3pt + luma(200)
#let colours = (pass: rgb("#1c6434"), fail: rgb("#b3261e"), open: rgb("#6b3fa0"), warn: rgb("#8a5a00"), waived: grey, former: grey)

// Text along the line: strings, and triples of letter, subscript and exponent.
#let letter(italic, below, above) = {
  let slanted = if italic != "" { text(style: "italic", italic) }
  // Equal boxes are laid out once.
  if below == "" { slanted } else { box(slanted + text(size: 0.72em, baseline: 0.24em, below)) }
  if above != "" { text(size: 0.72em, baseline: -0.5em, above) }
}
#let inline(parts) = for part in parts { if type(part) == str { part } else { letter(..part) } }

#let small = text.with(size: 7pt, fill: grey)
#let faint = text.with(size: 6.5pt, fill: grey)
#let rich(parts) = for part in parts {
  if type(part) == str { part } else { eval("$display(" + part.math + ")$") }
}
// Lets a long word without spaces, such as an id, break at the margin.
#let broken(long, words) = words.replace(long, found => found.text + sym.zws)
#let breakable = broken.with(regex(`[^\s\u{a0}]{36}`.text))
#let narrow = broken.with(regex(`\S{15}\B`.text))

// Filled for a failure and framed for what is open, so that they stand out in black and white too.
#let badge(status, words) = {
  let colour = colours.at(status)
  let framed = box.with(inset: (x: 0.3em), outset: (y: 0.25em), radius: 1pt)
  if status == "pass" { text(fill: colour, words) }
  else if status == "fail" { framed(fill: colour, text(fill: white, weight: "bold", words)) }
  else { framed(stroke: 0.6pt + colour, text(fill: colour, weight: "bold", words)) }
}

#let style(body) = {
  set text(font: "Libertinus Serif", size: 9pt, hyphenate: false, cjk-latin-spacing: none)
  set par(leading: 0.45em, spacing: 0.7em, linebreaks: "simple")
  set page(margin: (left: 20mm, right: 14mm, top: 15mm, bottom: 19mm), footer: none, background: if not "batch" in sys.inputs {
    place(bottom + left, dx: 20mm, dy: -12mm, box(width: 140mm, height: 3.8mm, inset: (top: 0.8mm), clip: true, align(top, small(report.title.replace("\n", " ")))))
    place(bottom + right, dx: -14mm, dy: -13.3mm, small(context say.page_of.replace("#n", str(here().page())).replace("#m", str(counter(page).final().first()))))
    place(bottom + right, dx: -14mm, dy: -9mm, small[#report.program · #report.date])
  })
  set list(indent: 0pt, spacing: 0.6em, marker: [–])
  show math.equation: set text(size: 8pt, top-edge: "bounds", bottom-edge: "bounds")
  show heading: set text(fill: accent)
  show heading.where(level: 1): set text(size: 13pt)
  show heading.where(level: 2): set text(size: 10.5pt)
  show heading.where(level: 3): set text(size: 9pt)
  show heading: set block(above: 1.25em, below: 0.55em)
  body
}

#let ruled = grid.with(inset: (y: 2.6pt, right: 5pt), stroke: (bottom: hair))
#let head(..titles) = grid.header(..titles.pos().map(title => grid.cell(stroke: (bottom: 0.6pt + accent), small(title))))
#let subheading = heading.with(bookmarked: false, outlined: false)

#let item(entry, status) = block(
  width: 100%, inset: (left: 6pt, y: 1pt), spacing: 2.2mm, stroke: (left: 1.2pt + colours.at(status)),
  breakable: entry.lines.flatten().map(part => part.len()).sum(default: 0) > 900,
  text(size: 8.5pt, {
    strong(if entry.number != "" { entry.number + "\u{2002}" } + inline(entry.title))
    if entry.places != "" { text(fill: accent, " · " + breakable(entry.places)) }
    box(); h(1fr); sym.wj
    box(inset: (left: 2mm), small(entry.clause))
    for words in entry.lines { linebreak(); inline(words) }
  }),
)
