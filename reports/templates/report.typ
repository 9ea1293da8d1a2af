#import "/stanzcheck/parts.typ": *
#show: style

#first-page()
#v(4mm)
#positions(sheets: true)
#last-page()
