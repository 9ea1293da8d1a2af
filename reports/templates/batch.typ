// Some sheets of a long report, without what the whole adds to each page.
#import "common.typ": report, style
#import "sheet.typ": chapter

#set text(lang: report.language, region: "ch")
#set page(paper: "a4")
#show: style
#for entry in report.chapters { chapter(entry) }
