title:
  en: Steel heads
  de: Stahlpilze
  fr: Champignons métalliques
  it: Funghi in acciaio
code: sia262
edition: SIA 262:2013 4.3.6.6.1; FIDECA 9/16
sources:
  Gemperle: Gemperle, Tragmodell für Stahlpilze, FIDECA, version 9/16
  Lips and Kenel: Lips and Kenel, Durchstanzbemessung in der Schweiz, Leviat
order: [head.yaml, slab.yaml, layout.yaml, steel.yaml, channels.yaml, webs.yaml, resistance.yaml, partial.yaml, connection.yaml]
not_checked:
  - clause: SIA 263
    checks: punching
    title:
      en: Of a steel head, the welds, the connection to a steel column, corrosion protection, and a resistance that its maker gives.
      de: Beim Stahlpilz die Schweissnähte, der Anschluss an eine Stahlstütze, der Korrosionsschutz und ein vom Hersteller angegebener Widerstand.
      fr: Pour un champignon métallique, les soudures, l'assemblage à une colonne en acier, la protection anticorrosion et la résistance donnée par le fabricant.
      it: Per un fungo in acciaio, le saldature, il collegamento a un pilastro in acciaio, la protezione dalla corrosione e la resistenza indicata dal produttore.
