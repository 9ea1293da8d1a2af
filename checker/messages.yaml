"the facts contradict the rule {rule}":
  de: "die Angaben widersprechen der Regel {rule}"
  fr: "les données contredisent la règle {rule}"
  it: "i dati contraddicono la regola {rule}"
