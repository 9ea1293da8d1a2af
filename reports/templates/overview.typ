// The table of positions. A grid of its cells would lay out each of them three times.
#import "common.typ": *

#let rows = report.positions
#let (demand, resistance) = report.signs.zip((say.value, say.limit)).map(((sign, word)) => if sign == () { word } else { inline(sign) })
#let dashed(parts) = if parts == () { "–" } else { inline(parts) }
#let name-of(row) = if row.id.len() < 15 { row.id } else { broken(regex(`\S{8}\B`.text), row.id) }
#let has(key) = rows.any(row => row.at(key) != ())

// Each column's key, head, alignment, cell, and its share of the spare width or else the most that it may take.
#let shown = (
  ..if report.has_floors { (("floor", say.floor, left, row => narrow(row.floor), 20mm),) },
  ("id", say.position, left, row => strong(name-of(row)), 25mm),
  ("subject", say.subject, left, row => inline(row.subject), 1.3),
  ..if has("thickness") { (("thickness", emph("h"), right, row => dashed(row.thickness), 20mm),) },
  ..if has("reinforcement") { (("reinforcement", say.reinforcement, left, row => dashed(row.reinforcement), 1.0),) },
  ("demand", demand, right, row => inline(row.demand), 30mm),
  ("resistance", resistance, right, row => inline(row.resistance), 30mm),
  ("utilisation", say.utilisation, right, row => row.utilisation, 20mm),
  ("status_text", say.result, left, row => badge(row.status, row.status_text), 26mm),
  ("objections", say.objections, left, row => row.objections, 17mm),
)
#let gutter = 7pt

// The longest texts stand for all.
#let width-of(key, title, _, cell, most) = if type(most) == float { most } else {
  let distinct = (:)
  for row in rows { distinct.insert((row.at(key),).flatten().sum(default: ""), row) }
  let longest = distinct.keys().sorted(key: words => -words.len()).slice(0, calc.min(8, distinct.len()))
  let samples = (small(title), ..longest.map(words => cell(distinct.at(words))))
  calc.min(most, calc.max(..samples.map(sample => measure(sample).width)) + 0.5pt)
}

#let overview = text(size: 8pt, context {
  let widths = shown.map(column => width-of(..column))
  let (shares, fixed) = (float, length).map(kind => widths.filter(width => type(width) == kind).sum())
  let spare = 100% - fixed - (widths.len() - 1) * gutter
  let widths = widths.map(width => if type(width) == float { width / shares * spare } else { width })
  let ruled(cells, stroke) = block(width: 100%, breakable: false, inset: (y: 3pt), stroke: (bottom: stroke), stack(
    dir: ltr, spacing: gutter,
    ..for (cell, width, column) in cells.zip(widths, shown) { (block(width: width, align(column.at(2), cell)),) },
  ))
  grid(
    columns: 100%, grid.header(ruled(shown.map(column => small(column.at(1))), 0.6pt + accent)),
    ..for row in rows {
      // The link lies over the row, which then need not be laid out again once the link's target is known.
      let to-sheet = place(link(label(row.anchor), box(width: 100%, height: 11pt)))
      (to-sheet + ruled(for column in shown { (column.at(3)(row),) }, hair),)
    },
  )
})
