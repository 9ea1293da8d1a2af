title:
  en: Existing slabs and their strengthening
  de: Bestehende Platten und ihre Verstärkung
  fr: Dalles existantes et leur renforcement
  it: Solette esistenti e loro rinforzo
code: sia262
edition: SIA 262:2013, C1:2017
sources:
  Lips and Kenel: Lips and Kenel, Durchstanzbemessung in der Schweiz, Leviat
order: [survey.yaml, screens.yaml, post_installed.yaml, added_head.yaml, topping.yaml]
not_checked:
  - clause: SIA 269/2
    checks: punching
    title:
      en: Of an existing slab, the evaluation of samples, damage and corrosion, the least degree of compliance that may be accepted, the anchorage of post-installed bars, and the joint under a topping.
      de: Bei bestehenden Platten die Auswertung von Proben, Schäden und Korrosion, der kleinste akzeptierbare Erfüllungsgrad, die Verankerung nachträglich eingebauter Stäbe und die Fuge unter einem Aufbeton.
      fr: Pour une dalle existante, l'évaluation des échantillons, les dégâts et la corrosion, le degré de conformité minimal admissible, l'ancrage des barres posées après coup et l'interface sous un surbéton.
      it: Per una soletta esistente, la valutazione dei campioni, i danni e la corrosione, il grado di conformità minimo accettabile, l'ancoraggio delle barre posate a posteriori e il giunto sotto un sovragetto.
