"the rules for '{name}' form a cycle. Check the packs of --rules":
  de: "die Regeln für '{name}' bilden einen Zirkelbezug. Die Regelpakete von --rules prüfen"
  fr: "les règles de '{name}' forment un cycle. Vérifiez les paquets de --rules"
  it: "le regole per '{name}' formano un ciclo. Controllare i pacchetti di --rules"
