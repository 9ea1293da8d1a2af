// A table of positions or of parts. A grid of its cells would lay out each of them three times.
#import "common.typ": *

#let dashed(parts) = if parts == () { "–" } else { inline(parts) }
#let name-of(row) = if row.id.len() < 15 { row.id } else { broken(regex(`\S{8}\B`.text), row.id) }
#let gutter = 7pt

// Each column's key, head, alignment, cell, and its share of the spare width or else the most that it may take.
#let columns-of(table, of-parts) = {
  let (demand, resistance) = table.signs.zip((say.value, say.limit)).map(((sign, word)) => if sign == () { word } else { inline(sign) })
  let optional(key, ..more) = if table.rows.any(row => row.at(key).len() > 0) { ((key, ..more.pos()),) }
  (
    ("id", if of-parts { say.part } else { say.position }, left, row => strong(if of-parts { broken(regex(`\S{15}\B`.text), row.id) } else { name-of(row) }), if of-parts { 29mm } else { 25mm }),
    ("subject", if of-parts { say.governing } else { say.subject }, left, row => inline(row.subject) + if row.floor != "" { linebreak() + small(narrow(row.floor)) }, 1.3),
    ..optional("thickness", emph("h"), right, row => dashed(row.thickness), 20mm),
    ..if not of-parts { optional("reinforcement", say.reinforcement, left, row => dashed(row.reinforcement), 1.15) },
    ("demand", demand, right, row => inline(row.demand), 30mm),
    ("resistance", resistance, right, row => inline(row.resistance), 30mm),
    ("utilisation", say.utilisation, right, row => row.utilisation, 20mm),
    ("status_text", say.result, left, row => badge(row.status, row.status_text), 26mm),
    ..optional("objections", say.objection_number, left, row => row.objections, 12mm),
    ..if not of-parts { optional("sheet", say.sheet, left, row => narrow(row.sheet), 16mm) },
  )
}

// The longest texts stand for all.
#let width-of(rows, key, title, _, cell, most) = if type(most) == float { most } else {
  let distinct = (:)
  for row in rows { distinct.insert((row.at(key),).flatten().sum(default: ""), row) }
  let longest = distinct.keys().sorted(key: words => -words.len()).slice(0, calc.min(8, distinct.len()))
  let samples = (small(title), ..longest.map(words => cell(distinct.at(words))))
  calc.min(most, calc.max(..samples.map(sample => measure(sample).width)) + 2pt)
}

#let overview(table, of-parts: false) = if table.rows != () { text(size: 7.5pt, context {
  let shown = columns-of(table, of-parts)
  let widths = shown.map(column => width-of(table.rows, ..column))
  let (shares, fixed) = (float, length).map(kind => widths.filter(width => type(width) == kind).sum())
  let spare = 100% - fixed - (widths.len() - 1) * gutter
  let widths = widths.map(width => if type(width) == float { width / shares * spare } else { width })
  let ruled(cells, stroke) = block(width: 100%, breakable: false, inset: (y: 2.6pt), stroke: (bottom: stroke), stack(
    dir: ltr, spacing: gutter,
    ..for (cell, width, column) in cells.zip(widths, shown) { (block(width: width, align(column.at(2), cell)),) },
  ))
  grid(
    columns: 100%, grid.header(ruled(shown.map(column => small(column.at(1))), 0.6pt + accent)),
    ..for row in table.rows {
      // The link lies over the row, which then need not be laid out again once the link's target is known.
      let to-sheet = if row.anchor != "" { place(link(label(row.anchor), box(width: 100%, height: 11pt))) }
      (to-sheet + ruled(for column in shown { (column.at(3)(row),) }, hair),)
    },
  )
}) }
