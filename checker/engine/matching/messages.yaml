"Run pip install \".[durable]\" on Python 3.11 or 3.12, with a C compiler, or use --engine builtin":
  de: "Unter Python 3.11 oder 3.12 mit einem C-Compiler pip install \".[durable]\" ausführen, oder --engine builtin verwenden"
  fr: "Exécutez pip install \".[durable]\" sous Python 3.11 ou 3.12, avec un compilateur C, ou utilisez --engine builtin"
  it: "Eseguire pip install \".[durable]\" con Python 3.11 o 3.12 e un compilatore C, o usare --engine builtin"

"the engine 'durable' is not installed. {cure}":
  de: "die Engine 'durable' ist nicht installiert. {cure}"
  fr: "le moteur 'durable' n'est pas installé. {cure}"
  it: "il motore 'durable' non è installato. {cure}"
