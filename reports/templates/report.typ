#import "/stanzcheck/parts.typ": *
#show: style

#first-page()
#if report.positions.len() > 3 { pagebreak() } else { v(4mm) }
#positions()
#for entry in report.chapters { chapter(entry) }
#last-page()
