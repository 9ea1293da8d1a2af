# What the reader of a table could not settle. It quotes the table in a text fact, and the position is open until the
# fact that the rule asks for is given. Each rule has one such pair, and shows the quotation as its subject.
- section: {group: general, source: stanzcheck, evidence: interpreted}

- fact: unread_title
  title: {en: Unread title or footnote, de: Nicht gelesener Titel oder Fussnote, fr: Titre ou note de bas de page non lus, it: Titolo o nota a piè di pagina non letti}
  type: text

- fact: title_settled
  title: {en: The title or footnote is accounted for, de: Titel oder Fussnote ist berücksichtigt, fr: Le titre ou la note est pris en compte, it: Il titolo o la nota è considerato}
  help: &settled
    en: Answer yes once what the text says has been entered, or if it has no bearing on the check.
    de: Mit Ja antworten, sobald erfasst ist, was der Text sagt, oder wenn er für den Nachweis ohne Belang ist.
    fr: Répondre oui dès que le contenu du texte est saisi, ou s'il est sans effet sur la vérification.
    it: Rispondere sì quando il contenuto del testo è stato inserito, o se non influisce sulla verifica.
  type: flag
  declaration: true

- id: input.unread_title
  title: {en: Title or footnote of the table, de: Titel oder Fussnote der Tabelle, fr: Titre ou note du tableau, it: Titolo o nota della tabella}
  when: {unread_title: given}
  requires: given(title_settled) and title_settled
  subject: quotation(unread_title)
  otherwise: open
  guards: utilisation
  asks: title_settled
  hint: &unread
    en: This text may change the check, and the result does not allow for it. State what it means for this position.
    de: Dieser Text kann den Nachweis ändern und ist im Ergebnis nicht berücksichtigt. Angeben, was er für diese Position bedeutet.
    fr: Ce texte peut modifier la vérification, et le résultat n'en tient pas compte. Préciser ce qu'il signifie pour cette position.
    it: Questo testo può cambiare la verifica, e il risultato non ne tiene conto. Precisare che cosa significa per questa posizione.

- fact: unread_remark
  title: {en: Unread remark, de: Nicht gelesene Bemerkung, fr: Remarque non lue, it: Osservazione non letta}
  type: text

- fact: remark_settled
  title: {en: The remark is accounted for, de: Die Bemerkung ist berücksichtigt, fr: La remarque est prise en compte, it: L'osservazione è considerata}
  help: *settled
  type: flag
  declaration: true

- id: input.unread_remark
  title: {en: Remark in the table, de: Bemerkung in der Tabelle, fr: Remarque dans le tableau, it: Osservazione nella tabella}
  when: {unread_remark: given}
  requires: given(remark_settled) and remark_settled
  subject: quotation(unread_remark)
  otherwise: open
  guards: utilisation
  asks: remark_settled
  hint: *unread

- fact: force_text
  title: {en: What the table says of its forces, de: Aussage der Tabelle zu ihren Kräften, fr: Ce que le tableau dit de ses efforts, it: Ciò che la tabella dice delle sue forze}
  type: text

- fact: forces_are
  title: {en: Kind of the given forces, de: Art der angegebenen Kräfte, fr: Nature des efforts donnés, it: Natura delle forze indicate}
  help:
    en: Design values are checked as they stand, each load case alone. Characteristic values get load factors, and single actions are added up.
    de: Bemessungswerte werden unverändert nachgewiesen, jeder Lastfall für sich. Charakteristische Werte erhalten Lastbeiwerte, und einzelne Einwirkungen werden kombiniert.
    fr: Les valeurs de calcul sont vérifiées telles quelles, chaque cas de charge à part. Les valeurs caractéristiques sont majorées, et les actions isolées sont combinées.
    it: I valori di calcolo sono verificati così come sono, ogni caso di carico a sé. I valori caratteristici ricevono i coefficienti di carico, e le singole azioni sono combinate.
  choices: [design, characteristic]
  declaration: true

- id: input.design_forces
  title: {en: Load factors in the forces, de: Lastbeiwerte in den Kräften, fr: Facteurs de charge dans les efforts, it: Coefficienti di carico nelle forze}
  when: {force_text: given}
  requires: given(forces_are)
  subject: quotation(force_text)
  otherwise: open
  guards: utilisation
  asks: forces_are
  hint:
    en: The forces may be single actions, or lack their load factors. State whether they are design values or characteristic values.
    de: Die Kräfte sind vielleicht einzelne Einwirkungen oder ohne Lastbeiwerte. Angeben, ob es Bemessungswerte oder charakteristische Werte sind.
    fr: Les efforts sont peut-être des actions isolées, ou sans facteurs de charge. Préciser s'il s'agit de valeurs de calcul ou de valeurs caractéristiques.
    it: Le forze sono forse singole azioni, o prive dei coefficienti di carico. Precisare se sono valori di calcolo o valori caratteristici.

- fact: unread_moments
  title: {en: Unread columns of moments, de: Nicht gelesene Spalten mit Momenten, fr: Colonnes de moments non lues, it: Colonne di momenti non lette}
  type: text

- fact: moments_ignored
  title: {en: These moments do not act on the slab, de: Diese Momente wirken nicht auf die Platte, fr: Ces moments n'agissent pas sur la dalle, it: Questi momenti non agiscono sulla soletta}
  help:
    en: If they do, join the table again and name their columns as M_xd and M_yd.
    de: Andernfalls die Tabelle neu verknüpfen und ihre Spalten als M_xd und M_yd angeben.
    fr: Sinon, joindre à nouveau le tableau et désigner leurs colonnes comme M_xd et M_yd.
    it: Altrimenti collegare di nuovo la tabella e indicare le loro colonne come M_xd e M_yd.
  type: flag
  declaration: true

- id: input.unread_moments
  title: {en: Moments in the table of forces, de: Momente in der Tabelle der Kräfte, fr: Moments dans le tableau des efforts, it: Momenti nella tabella delle forze}
  when: {unread_moments: given}
  requires: given(moments_ignored) and moments_ignored
  subject: quotation(unread_moments)
  otherwise: open
  guards: utilisation
  asks: moments_ignored
  hint:
    en: The table gives moments that the result does not allow for. State whether they pass from the slab into the support, and with which sign.
    de: Die Tabelle nennt Momente, die im Ergebnis nicht berücksichtigt sind. Angeben, ob sie von der Platte ins Auflager übergehen, und mit welchem Vorzeichen.
    fr: Le tableau donne des moments dont le résultat ne tient pas compte. Préciser s'ils passent de la dalle à l'appui, et avec quel signe.
    it: La tabella indica momenti di cui il risultato non tiene conto. Precisare se passano dalla soletta all'appoggio, e con quale segno.

- fact: joined_moments
  title: {en: Joined columns of moments, de: Verknüpfte Spalten mit Momenten, fr: Colonnes de moments jointes, it: Colonne di momenti collegate}
  type: text

- fact: moment_axes
  title: {en: Axes of the given moments, de: Achsen der angegebenen Momente, fr: Axes des moments donnés, it: Assi dei momenti indicati}
  help:
    en: Moments about the plan's axes are turned into the axes of the bars.
    de: Momente um die Achsen des Grundrisses werden in die Achsen der Stäbe gedreht.
    fr: Les moments autour des axes du plan sont ramenés aux axes des barres.
    it: I momenti attorno agli assi della pianta sono ruotati negli assi delle barre.
  choices: [plan, bars]
  declaration: true

- id: input.moment_axes
  title: {en: Axes of the table of forces, de: Achsen der Tabelle der Kräfte, fr: Axes du tableau des efforts, it: Assi della tabella delle forze}
  when: {joined_moments: given}
  requires: given(moment_axes) or abs(bars_direction) <= 0
  subject: quotation(joined_moments)
  otherwise: open
  guards: utilisation
  asks: moment_axes
  hint:
    en: The bars are turned against the plan. State whether these moments act about the axes of the plan or about those of the bars.
    de: Die Bewehrung ist gegen den Grundriss gedreht. Angeben, ob diese Momente um die Achsen des Grundrisses oder um jene der Stäbe wirken.
    fr: Les barres sont tournées par rapport au plan. Préciser si ces moments agissent autour des axes du plan ou de ceux des barres.
    it: Le barre sono ruotate rispetto alla pianta. Precisare se questi momenti agiscono attorno agli assi della pianta o a quelli delle barre.

- fact: load_action
  group: loads
  title: {en: Kind of the single action, de: Art der einzelnen Einwirkung, fr: Nature de l'action isolée, it: Natura della singola azione}
  help:
    en: Marks a load case as one action. Characteristic forces of such cases are combined.
    de: Kennzeichnet einen Lastfall als einzelne Einwirkung. Charakteristische Kräfte solcher Lastfälle werden kombiniert.
    fr: Désigne un cas de charge comme une seule action. Les efforts caractéristiques de tels cas sont combinés.
    it: Indica un caso di carico come singola azione. Le forze caratteristiche di tali casi sono combinate.
  choices: [permanent, variable]

- harmless: [title_settled, remark_settled, forces_are, moments_ignored, moment_axes, load_action]
