#import "/stanzcheck/parts.typ": *
#show: style

#first-page()
#v(4mm)
#positions()
#for entry in report.chapters { chapter(entry) }
#last-page()
