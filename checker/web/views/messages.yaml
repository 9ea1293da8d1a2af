this is not a part of the check any more. Choose another:
  de: dies gehört nicht mehr zum Nachweis. Wählen Sie etwas anderes
  fr: ceci ne fait plus partie de la vérification. Choisissez autre chose
  it: questo non fa più parte della verifica. Scegliere altro
