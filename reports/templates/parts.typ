// The parts of the report, as a template imports them.
#import "common.typ": *
#import "sheet.typ": chapter, picture
#import "storey.typ": storey
#import "annex.typ": annex

#let signatures = block(breakable: false, above: 17mm, grid(
  columns: (3fr, 2fr, 4fr), column-gutter: 6mm, inset: (top: 3pt), stroke: (top: 0.5pt),
  ..(say.signer, say.place_date, say.signature).map(small),
))

#let is-objected(summary) = summary.status in ("fail", "open")
#let listed(summaries) = for summary in summaries {
  subheading(level: 2, summary.title)
  for entry in summary.items { item(entry, summary.status) }
}

#let first-page() = {
  grid(
    columns: (1fr, auto), column-gutter: 8mm,
    [#text(size: 10pt, fill: accent, smallcaps(say.heading)) \ #v(1pt) #text(size: 17pt, weight: "bold", breakable(report.title))],
    if report.logo != none { box(width: 50mm, height: 16mm, align(right, image(report.logo, fit: "contain", height: 100%))) },
  )
  line(length: 100%, stroke: 1pt + accent)
  let details = report.project + if report.mandate != "" { ((say.mandate, report.mandate),) }
  ruled(
    columns: (32mm, 1fr),
    ..details.map(((name, value)) => (text(fill: grey, narrow(name)), breakable(value))).flatten(),
    text(fill: grey, say.computed), [#report.date, #report.program],
    text(fill: grey, say.packs),
    report.packs.map(pack => [#pack.title#if pack.edition != "" [ · *#pack.edition*] #h(1fr) #small(pack.hash)]).join(linebreak()),
  )
  if report.documents != () {
    subheading(level: 2, say.documents)
    ruled(
      columns: (32mm, 14mm, 28mm, 1fr), head(say.number, say.index, say.date, say.title),
      ..report.documents.flatten().map(breakable),
    )
  }
  if report.conclusion != "" {
    subheading(level: 2, say.conclusion)
    breakable(report.conclusion)
  }
  block(width: 100%, inset: 9pt, above: 1.6em, breakable: false, fill: luma(246), stroke: (left: 3pt + colours.at(report.status)), {
    text(size: 13pt)[*#say.verdict* #h(0.4em) #badge(report.status, strong(report.status_text))]
    parbreak()
    report.counts + " " + report.absent
  })
  for entry in report.reservations { item(entry, "warn") }
  [#metadata(none) <stanzcheck-objections>]
  let objections = listed(report.summaries.filter(is-objected))
  let closing = { block(sticky: true, above: 1.4em, text(size: 8pt, say.basis)); signatures }
  // The signature stays on the page of the verdict.
  context {
    let needed = measure(block(width: page.width - 40mm, objections + closing)).height
    if here().position().y + needed < page.height - 32mm { objections + closing } else { closing + objections }
  }
}

// A line ends each column, from its top to its foot.
#let takedown(part) = {
  pagebreak(weak: true)
  heading(part.title)
  subheading(level: 3, part.section.title)
  picture(part.section, width: 80%)
  for words in part.lines { par(breakable(words)) }
  let cells(rows) = for (number, row) in rows.enumerate(start: 1) {
    let plain = if number < rows.len() { (stroke: none, inset: (top: 2.6pt, bottom: 0.6pt)) } else { (:) }
    row.map(words => grid.cell(..plain, narrow(words)))
  }
  text(size: 8pt, ruled(
    columns: (1fr, 1.4fr, 1.1fr, 1.1fr, 0.9fr, 1.1fr, 2fr), column-gutter: 0pt,
    align: (x, _) => if x in (0, 1) { left } else { right },
    head(..part.head.map(inline)), ..part.columns.map(cells).flatten(),
  ))
}

// The sheets of a storey share a line. Where they are many, the storey's table leads to them.
#let contents = context {
  let page-of(it) = str(it.location().page())
  let runs = ()
  for it in query(heading.where(outlined: true)) {
    if it.supplement != [#say.sheet] { runs.push(it) } else if runs != () and type(runs.last()) == array { runs.last().push(it) } else { runs.push((it,)) }
  }
  let line(it, title) = link(it.location(), [#title #box(width: 1fr, repeat(gap: 2pt, small[.])) #page-of(it)])
  let indented(by, body) = block(spacing: 1.6mm, inset: (left: by), body)
  block(breakable: runs.len() > 30, above: 1.6em, {
    subheading(level: 2, say.contents)
    for run in runs {
      if type(run) == array {
        indented(4mm, line(run.first(), say.sheets))
        let each = run.map(it => box(link(it.location())[#it.body #small[(#page-of(it))]]))
        if run.len() <= 80 { indented(8mm, pad(right: 8mm, text(size: 7.5pt, each.join([, ])))) }
      } else if run.level == 1 { block(above: 2.6mm, below: 1.6mm, strong(line(run, run.body))) } else { indented(4mm, line(run, run.body)) }
    }
  })
}

// Without `sheets`, a template sets them itself, with `chapter`.
#let positions(sheets: false) = {
  // A template with a first page of its own gets the objections here.
  context listed(report.summaries.filter(summary => summary.status != "warn" and (not is-objected(summary) or query(<stanzcheck-objections>) == ())))
  if report.has_contents { contents }
  let notices = if report.notices != () { heading(say.notices); text(size: 8pt, list(spacing: 0.5em, ..report.notices.map(breakable))) }
  if not report.has_contents { notices }
  for one in report.storeys { storey(one, sheets: sheets) }
  if report.takedown != none { takedown(report.takedown) }
  if report.has_contents { notices }
}

#let last-page() = {
  pagebreak(weak: true)
  heading(say.grounds)
  let listing(title, items) = if items != () { subheading(level: 3, title); list(spacing: 0.5em, ..items) }
  text(size: 8pt, columns(2, gutter: 7mm, {
    listing(say.defaults, report.defaults.map(inline))
    listing(say.assumptions, report.assumptions.map(inline))
    listing(say.readings, report.readings.map(inline))
    listing(say.sources, report.sources)
    par(say.basis)
    colbreak(weak: true)
    listing(say.not_checked, report.omissions.map(inline))
    par(say.only_listed)
    listing(say.guide, report.guide)
  }))
  annex()
}
