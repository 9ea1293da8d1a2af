// The sheet of one position.
#import "common.typ": *

#let picture(figure, ..more) = image(bytes(figure.svg), format: "svg", ..more)
#let lead-in(title) = text(weight: "bold", fill: accent, title)

// A grid would lay out each cell twice, once to measure it.
#let calculation(blocks) = block(for part in blocks {
  let row = block.with(width: 100%, spacing: 0pt, breakable: false, inset: (y: 2.3pt), stroke: (bottom: hair))
  let cell(width, body) = block(width: width - 3pt, body)
  if part.title != "" { row(sticky: true, inset: (top: 6pt, bottom: 2.3pt), lead-in(part.title)) }
  for step in part.steps {
    row(stack(
      dir: ltr, spacing: 3pt,
      cell(52mm, text(size: 7pt, inline(step.title))), cell(100% - 77mm, inline(step.formula)), cell(25mm, faint(step.clause)),
    ))
  }
})

#let columned = grid.with(
  columns: (1fr, 27mm, 27mm, 14mm, 26mm, 26mm), align: (left, right, right, right, left, left),
  inset: (x, _) => (y: 2.3pt, right: 4pt, left: if x == 4 { 5pt } else { 0pt }),
)

#let findings(found) = columned(
  stroke: (bottom: hair),
  head(say.finding, say.value, say.limit, say.utilisation, say.clause, say.result),
  ..for row in found {
    let cells = (
      if row.status == "pass" { inline(row.title) } else { strong(inline(row.title)) },
      inline(row.value), inline(row.limit), row.utilisation, faint(row.clause),
      { badge(row.status, row.status_text); if row.number != "" { small(" " + row.number) } },
    )
    if row.message == () and row.remarks == () { cells } else {
      // One cell, so that a finding stays on the page of its message.
      (grid.cell(colspan: 6, inset: (rest: 0pt, bottom: 2.6pt), breakable: row.remarks.sum(default: "").len() > 1500, stack(
        spacing: 1.2pt, columned(..cells), pad(left: 3mm, text(size: 7.5pt, {
          inline(row.message)
          for remark in row.remarks { " "; emph(breakable(remark)) }
        })),
      )),)
    }
  },
)

#let continued(title) = small(breakable(title) + " · " + say.continued)

// One header for all sheets, since typst lays out equal cells only once if their pages have the same style.
#let overleaf = if not "batch" in sys.inputs { context {
  let next = query(selector(<sheet>).after(here())).at(0, default: none)
  if next == none or next.location().page() > here().page() {
    for mark in query(selector(<sheet>).before(here())).rev() { continued(mark.value); break }
  }
} }

// A long report sets its sheets apart, in batches. Here each gets its pages, marked by a link, to be filled afterwards.
#let placeholder(entry) = for number in range(entry.pages) {
  page(header: if number > 0 { continued(entry.title) }, {
    if number == 0 { hide[#heading(entry.title)#label(entry.anchor)] }
    place(top, link("sheet:" + str(entry.first + number), box(width: 1pt, height: 1pt)))
  })
}

#let chapter(entry) = if "pages" in entry { placeholder(entry) } else { page(
  header: overleaf,
  {
    [#metadata(entry.title)<sheet>]
    set text(size: 8pt)
    set par(leading: 0.42em)
    set block(spacing: 2.4mm)
    grid(
      columns: (auto, 1fr, auto), align: bottom, inset: (bottom: 4pt), column-gutter: 0pt, stroke: (bottom: 1pt + accent),
      [#heading(narrow(entry.title))#label(entry.anchor)],
      pad(x: 3mm, text(size: 10.5pt, inline(entry.subject))),
      text(size: 10.5pt)[#if entry.utilisation != "" [#say.utilisation *#entry.utilisation* #h(0.6em)] #badge(entry.status, strong(entry.status_text))],
    )
    grid(columns: (29mm, 1fr), row-gutter: 4.4pt, ..for (title, words) in entry.description { (text(fill: grey, title), inline(words)) })
    if entry.figures != () {
      grid(columns: entry.figures.len(), column-gutter: 4mm, ..entry.figures.enumerate().map(((place, figure)) => {
        picture(figure, width: if place == 0 and entry.figures.all(f => f.name != "load_rotation") { 112mm } else { 56mm })
      }))
    }
    for figure in entry.wide_figures {
      block(breakable: false, { lead-in(figure.title); parbreak(); picture(figure, width: 130mm) })
    }
    if entry.calculation != () { calculation(entry.calculation) }
    v(1mm, weak: false)
    findings(entry.findings)
    if entry.premises != () { par(small(inline(entry.premises))) }
    for remark in entry.remarks { par(emph(breakable(remark))) }
    set text(size: 7.5pt)
    for (title, sentences, note) in ((say.diagnosis, entry.diagnosis, ""), (say.remedies, entry.remedies, say.caveat)) {
      if sentences != () {
        block(sticky: true, below: 1.6mm, { lead-in(title); small("  " + note) })
        list(spacing: 0.5em, ..sentences.map(inline))
      }
    }
  },
) }
