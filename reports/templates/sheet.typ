// The sheet of one position.
#import "common.typ": *

#let picture(figure, ..more) = image(bytes(figure.svg), format: "svg", ..more)
#let anchors = (start: (left, 0), middle: (center, 0.5), end: (right, 1))
#let labelled(figure, width) = block(width: width, {
  picture(figure, width: width)
  set text(size: figure.labels.first().at(2) * width) if figure.labels != ()
  set text(top-edge: "baseline")
  for (x, y, _, anchor, words) in figure.labels {
    let (side, start) = anchors.at(anchor)
    place(top + side, dx: (x - start) * width, dy: y * width, words)
  }
})
#let lead-in(title) = text(weight: "bold", fill: accent, title)

// Rows are stacks, since a grid would lay out each cell twice, once to measure it.
#let row(above: 2.3pt, ..more) = block(
  width: 100%, spacing: 0pt, breakable: false, inset: (top: above, bottom: 2.3pt), stroke: (bottom: hair), ..more,
)
#let beside = stack.with(dir: ltr)
#let cell(width, body) = block(width: width, body)

#let description(rows) = stack(spacing: 4.4pt, ..for (title, words) in rows {
  (beside(cell(29mm, text(fill: grey, title)), cell(100% - 29mm, inline(words))),)
})

#let calculation(blocks, gap) = block(for part in blocks {
  if part.title != "" { row(sticky: true, above: 6pt, lead-in(part.title)) }
  for step in part.steps {
    row(above: gap, beside(
      cell(51mm, text(size: 7pt, inline(step.title))), 1mm, cell(100% - 78mm, inline(step.formula)), 1mm, cell(24mm, faint(step.clause)),
    ))
  }
})

#let figures(width, body) = if body in (none, "") { width } else { cell(width, align(right, body)) }
#let columned(title, value, limit, utilisation, clause, result) = beside(
  cell(100% - 120mm, title), 1mm, figures(24mm, value), 1mm, figures(25mm, limit), 1mm, figures(14mm, utilisation),
  3mm, cell(23mm, clause), 1mm, cell(27mm, result),
)

// One row, so that a finding stays on the page of its message.
#let finding(it, gap) = row(above: if it.status == "pass" { gap } else { 2.3pt }, breakable: it.remarks.sum(default: "").len() > 1500, {
  columned(
    if it.status == "pass" { inline(it.title) } else { strong(inline(it.title)) },
    inline(it.value), inline(it.limit), it.utilisation, faint(it.clause),
    { badge(it.status, it.status_text); if it.number != "" { small(" " + it.number.replace(" ", "\u{a0}")) } },
  )
  if it.message != () or it.remarks != () {
    block(above: 3.5pt, inset: (left: 3mm, bottom: 0.3pt), text(size: 7.5pt, {
      inline(it.message)
      for remark in it.remarks { " "; emph(breakable(remark)) }
    }))
  }
})

#let titles = row(sticky: true, stroke: (bottom: 0.6pt + accent), columned(
  ..(say.finding, say.value, say.limit, say.utilisation, say.clause, say.result).map(small),
))

// In a grid of one column, which repeats its head overleaf.
#let findings(found, gap) = grid(columns: 100%, grid.header(titles), ..for it in found { (finding(it, gap),) })

// Roughly, in lines. Measuring would lay out the sheet twice.
#let length-of(entry) = {
  let lines = entry.description.len() + 1.5 * (entry.remarks + entry.diagnosis + entry.remedies).len()
  for part in entry.calculation { lines += part.steps.len() }
  for it in entry.findings { lines += if it.message == () and it.remarks == () { 1 } else { 2.5 + it.remarks.sum(default: "").len() / 150 } }
  lines
}

#let sheet-heading = heading.with(level: 2, supplement: say.sheet)
#let continued(title) = small(breakable(title) + " · " + say.continued)

// One header for all sheets, since typst lays out equal cells only once if their pages have the same style.
// A sheet starts with a mark that holds its title, and ends with an empty one.
#let overleaf = if not "batch" in sys.inputs { context {
  let marks = query(selector(<sheet>).before(here()))
  if marks != () and marks.last().value != none { continued(marks.last().value) }
} }

// A long report sets its sheets apart, in batches. Here each gets its pages, marked by a link, to be filled afterwards.
#let placeholder(entry) = for number in range(entry.pages) {
  page(header: if number > 0 { continued(entry.title) }, {
    if number == 0 { hide[#sheet-heading(entry.title)#label(entry.anchor)] }
    place(top, link("sheet:" + str(entry.first + number), box(width: 1pt, height: 1pt)))
  })
}

#let sheet(entry) = {
  set text(size: 8pt)
  set par(leading: 0.42em)
  set block(spacing: 2.4mm)
  show heading: set text(size: if entry.is_brief { 11pt } else { 13pt })
  let larger = text.with(size: if entry.is_brief { 9.5pt } else { 10.5pt })
  block(sticky: true, grid(
    columns: (auto, 1fr, auto), align: bottom, inset: (bottom: 4pt), column-gutter: 0pt, stroke: (bottom: 1pt + accent),
    [#sheet-heading(narrow(entry.title))#label(entry.anchor)#metadata(entry.title)<sheet>],
    pad(x: 3mm, larger(inline(entry.subject))),
    larger[#if entry.utilisation != "" [#say.utilisation *#entry.utilisation* #h(0.6em)] #badge(entry.status, strong(entry.status_text))],
  ))
  if entry.is_brief {
    let plan = entry.figures.map(figure => labelled(figure, 40mm))
    block(breakable: false, beside(spacing: 2mm, cell(100% - plan.len() * 42mm, text(size: 7.5pt, description(entry.description))), ..plan))
    if entry.results != () { text(size: 7.5pt, description(((say.brief_results, entry.results),))) }
  } else { block(breakable: not report.flows, {
    description(entry.description)
    if entry.figures != () {
      let first = if entry.figures.any(figure => figure.name == "load_rotation") { 56mm } else { 112mm }
      beside(spacing: 4mm, ..for (figure, width) in entry.figures.zip((first, 56mm, 56mm)) { (labelled(figure, width),) })
    }
  }) }
  for figure in entry.wide_figures {
    block(breakable: false, { lead-in(figure.title); parbreak(); picture(figure, width: 130mm) })
  }
  // Rows close up where that may save the second page.
  let lines = length-of(entry)
  let gap = if 42 < lines and lines < 56 and entry.calculation.all(part => part.title == "") { 0.9pt } else { 2.3pt }
  if entry.calculation != () { calculation(entry.calculation, gap) }
  v(1mm, weak: false)
  findings(entry.findings, gap)
  if entry.premises != () { par(small(inline(entry.premises))) }
  for remark in entry.remarks { par(emph(breakable(remark))) }
  set text(size: 7.5pt)
  for (title, sentences, note) in ((say.diagnosis, entry.diagnosis, ""), (say.remedies, entry.remedies, say.caveat)) {
    if sentences != () {
      block(sticky: true, below: 1.6mm, { lead-in(title); if not entry.is_brief { small("  " + note) } })
      list(spacing: 0.5em, ..sentences.map(inline))
    }
  }
  place[#metadata(none)<sheet>]
}

// In a context, so that the sheets are evaluated on all cores.
#let chapter(entry) = if "pages" in entry { placeholder(entry) } else if report.flows {
  block(width: 100%, above: 6mm, breakable: not entry.is_brief or entry.calculation != () or length-of(entry) > 16, context sheet(entry))
} else { page(header: overleaf, context sheet(entry)) }
