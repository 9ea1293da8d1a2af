// The chapter of a storey.
#import "common.typ": *
#import "overview.typ": overview
#import "sheet.typ": chapter, overleaf, picture

#let section = heading.with(level: 2)

#let forces(part) = {
  par(inline(part.text))
  if part.rows != () { text(size: 8pt, ruled(
    columns: part.head.enumerate().map(((x, _)) => if x == 0 and part.figures == () { 1.6fr } else { 1fr }),
    align: (x, _) => if x == 0 { left } else { right },
    head(..part.head.map(inline)), ..part.rows.flatten().map(narrow),
  )) }
}

// Small pictures stand side by side, each at the scale of a sheet's figures.
#let gallery(figures) = if figures != () {
  let across = calc.max(1, calc.div-euclid(900, int(figures.first().svg.match(regex(`viewBox="0 0 (\d+)`.text)).captures.first())))
  for row in figures.chunks(across) {
    block(breakable: false, above: 2.4mm, grid(
      columns: (1fr,) * across, column-gutter: 3mm, row-gutter: 1.5mm,
      ..row.map(figure => grid.cell(align: bottom, text(size: 8pt, weight: "bold", fill: accent, figure.title))), ..([],) * (across - row.len()),
      ..row.map(figure => picture(figure, width: 100%)),
    ))
  }
}

#let analysis(part) = {
  section(breakable(part.title))
  forces(part)
  let (model, ..plots) = part.figures
  block(breakable: false, { subheading(level: 3, model.title); picture(model, width: 70%) })
  gallery(plots)
}

#let storey(it, sheets: false) = {
  set page(header: overleaf) if report.flows
  if report.storeys.len() > 1 { pagebreak(weak: true) }
  [#heading(breakable(it.title))#label(it.anchor)]
  if it.note != "" { par(it.note) }
  if it.plan != "" { block(breakable: false, width: 100%, align(center, picture((svg: it.plan), width: 100%))) }
  overview(it.table)
  if it.forces != none { subheading(level: 3, it.forces.title); forces(it.forces) }
  if it.parts.rows != () or it.maps != () {
    section(say.parts)
    overview(it.parts, of-parts: true)
    if it.unchecked != "" { par(text(size: 8pt, breakable(it.unchecked))) }
    gallery(it.maps)
    if it.maps != () { par(small(say.map_guide)) }
  }
  if it.warnings.items != () {
    subheading(level: 3, it.warnings.title)
    for entry in it.warnings.items { item(entry, "warn") }
  }
  if it.analysis != none { analysis(it.analysis) }
  if sheets { for number in it.sheets { chapter(report.chapters.at(number)) } }
}
