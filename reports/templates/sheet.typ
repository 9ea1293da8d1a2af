// The sheet of one position.
#import "common.typ": *

#let rows = grid.with(inset: (y: 2.3pt, right: 4pt), stroke: (bottom: hair))
#let picture(figure, ..more) = image(bytes(figure.svg), format: "svg", ..more)
#let lead-in(title) = text(weight: "bold", fill: accent, title)

#let calculation(blocks) = rows(
  columns: (52mm, 1fr, 25mm), inset: (y: 2.3pt, right: 3pt),
  ..for part in blocks {
    if part.title != "" { (grid.header(repeat: false, grid.cell(colspan: 3, inset: (top: 6pt), lead-in(part.title))),) }
    for step in part.steps { (text(size: 7pt, inline(step.title)), inline(step.formula), faint(step.clause)) }
  },
)

#let columned = grid.with(
  columns: (1fr, 22mm, 27mm, 14mm, 26mm, 26mm), align: (left, right, right, right, left, left),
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

#let continued(entry) = small(breakable(entry.title) + " · " + say.continued)

// A long report sets its sheets apart, in batches. Here each gets its pages, marked by a link, to be filled afterwards.
#let placeholder(entry) = for number in range(entry.pages) {
  page(header: if number > 0 { continued(entry) }, {
    if number == 0 { hide[#heading(entry.title)#label(entry.anchor)] }
    place(top, link("sheet:" + str(entry.first + number), box(width: 1pt, height: 1pt)))
  })
}

#let chapter(entry) = if "pages" in entry { placeholder(entry) } else { page(
  header: if not "batch" in sys.inputs { context if here().page() > locate(label(entry.anchor)).page() { continued(entry) } },
  {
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
