// The annex: the whole derivation of one load case.
#import "common.typ": *

#let facts(facts) = {
  show math.equation: set text(top-edge: "cap-height", bottom-edge: "baseline")
  set text(size: 8pt)
  let cells(fact) = (
    fact.title, rich(fact.symbol),
    if fact.mark_text == "" { breakable(fact.value) } else [#fact.value #small(fact.mark_text)],
  )
  let (short, long) = (facts.filter(fact => not fact.long), facts.filter(fact => fact.long))
  let half = calc.ceil(short.len() / 2)
  let table = ruled.with(inset: (y: 2pt, right: 3pt), align: horizon)
  if short != () {
    block(below: if long != () { 0pt } else { auto }, table(
      columns: (1fr, 28.5mm, 19mm, 3mm, 1fr, 28.5mm, 19mm),
      ..range(half).map(n => (..cells(short.at(n)), grid.cell(stroke: none, none),
        ..if n + half < short.len() { cells(short.at(n + half)) } else { (grid.cell(colspan: 3, stroke: none, none),) },
      )).flatten(),
    ))
  }
  if long != () { block(above: if short != () { 0pt } else { auto }, table(columns: (39mm, 28.5mm, 1fr), ..long.map(cells).flatten())) }
}

#let statement(parts) = if parts.symbols != () {
  rich(parts.symbols)
  if parts.numbers.len() > 1 { linebreak() } else { sym.zws }
  rich(parts.numbers)
  sym.zws
  rich(parts.result)
}

#let conditions(line) = for condition in line.conditions {
  par(text(fill: grey, { small(condition.label + " "); statement(condition) }))
}
// Beside the formula if there is room, and else below it.
#let aside(line) = if line.notes != () {
  if line.statement.symbols != () { "\u{2003} " }
  box(faint(line.notes.join(" ")))
}
#let origin(line) = faint((line.clause, line.source).filter(words => words != "").join("\n"))

#let findings(lines) = {
  set text(size: 8pt)
  ruled(
    columns: (21mm, 1fr, 15mm, 34mm),
    head(say.result, say.requirement, say.utilisation, say.origin),
    ..lines.map(line => (
      { badge(line.mark, line.mark_text); if line.waiver != "" { parbreak(); badge("waived", line.waived_text) } },
      grid.cell(breakable: line.waiver.len() > 1000, {
        if line.mark == "pass" { line.title } else { strong(line.title) }
        parbreak()
        statement(line.statement)
        aside(line)
        conditions(line)
        if line.message != "" { par(if line.mark == "pass" { small(line.message) } else { line.message }) }
        if line.waiver != "" { par(emph(breakable(line.waiver))) }
      }),
      line.utilisation, origin(line),
    )).flatten(),
  )
}

#let steps(section) = {
  set text(size: 7.5pt)
  set par(leading: 0.4em, spacing: 0.5em)
  if section.intro != () { block(sticky: true, rich(section.intro)) }
  if section.lines != () { ruled(
    columns: (36mm, 1fr, 30mm), align: horizon, inset: (y: 3.2pt, right: 4pt),
    ..section.lines.map(line => (
      line.title,
      grid.cell(breakable: false, {
        statement(line.statement)
        if line.mark != "" { h(0.8em); box(stroke: 0.4pt, inset: (x: 2pt), outset: (y: 2pt), text(size: 6.5pt, line.mark_text)) }
        aside(line)
        conditions(line)
      }),
      origin(line),
    )).flatten(),
  ) }
}

#let derivation(entry) = page(header: small(say.annex + " · " + breakable(entry.title)), {
  grid(
    columns: (1fr, auto), align: bottom, inset: (bottom: 5pt), stroke: (bottom: 1pt + accent),
    [#heading(say.annex + " · " + say.position + " " + breakable(entry.title))#label(entry.anchor)],
    text(size: 11pt)[#if entry.utilisation != "" [#say.utilisation *#entry.utilisation* #h(0.6em)] #badge(entry.status, strong(entry.status_text))],
  )
  subheading(level: 2, say.input)
  facts(entry.given)
  if entry.unused != "" { par(small(breakable(entry.unused))) }
  if entry.assumed != () or entry.assumptions != () {
    subheading(level: 2, say.assumptions)
    facts(entry.assumed)
    if entry.assumptions != () { text(size: 8pt, list(..entry.assumptions)) }
  }
  if entry.readings != () { subheading(level: 2, say.readings); facts(entry.readings) }
  subheading(level: 2, say.findings)
  findings(entry.findings)
  if entry.skipped != "" { par(small(entry.skipped)) }
  if entry.results != () { subheading(level: 2, say.results); facts(entry.results) }
  for figure in entry.figures {
    block(breakable: false, above: 1.4em, { subheading(level: 3, figure.title); image(bytes(figure.svg), format: "svg", width: 92%) })
  }
  subheading(level: 2, say.derivation)
  if entry.denied != () { par(small(say.denied + " " + entry.denied.map(fact => fact.title + " (" + fact.name + ")").join("; ") + ".")) }
  for section in entry.derivation {
    if section.title != "" { subheading(level: 3, section.title) }
    steps(section)
  }
})

#let annex() = if report.has_annex {
  heading(say.annex)
  text(size: 8pt, say.annex_guide)
  for sheet in report.chapters { for entry in sheet.annex { derivation(entry) } }
  if report.skipped != () {
    subheading(level: 2, say.skipped)
    ruled(
      columns: (1fr, 3fr, 1.2fr), head(say.reason, say.rules, say.positions),
      ..report.skipped.map(row => (row.reason, row.rules, narrow(row.positions)).map(small)).flatten(),
    )
  }
}
