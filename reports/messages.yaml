"'.{kind}' is not a kind of report. End the name with one of: .{endings}":
  de: "'.{kind}' ist kein Format für Berichte. Mögliche Endungen: .{endings}"
  fr: "'.{kind}' n'est pas un type de rapport. Terminez le nom par : .{endings}"
  it: "'.{kind}' non è un tipo di rapporto. Estensioni possibili: .{endings}"
