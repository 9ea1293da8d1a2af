# Stems by which the free text of a table is sorted: titles, captions, footnotes, remarks and the names of load cases.
#
# Case and accents do not count. A stem may stand anywhere in a word. A point before it means that the word starts there,
# and a point after it that the word ends there. These lists only refine what a text's form shows: a remark that none of
# them knows is asked about, and so is any measure.

stems:
  denial: [.kein, .ohne., .nicht., .exkl, .no., .not., .without., .excl, .sans., .aucun, .pas., .non., .hors., .senza., .nessun, .esclus]

  # Forces and their load factors.
  force: [last, kraft, reaktion, wert., werte, einwirkung, schnittgross, niveau., .load, force, reaction, .value, .action, .charge,
          effort, valeur, sollicit, .caric, .forz, reazion, .sforz, .valor, sollecit, .azion]
  unfactored: [charakteri, .charakt., .char., .car., .caract., .caratt., characteri, caracteri, caratteri, unfactor, unfaktor, ungewichtet,
               gebrauchsl, gebrauchsn, gebrauchsz, gebrauchsw, gebrauchsk, .kennwert, .gzg., .sls., .els., .sle., .asd., .quasi, .k-wert,
               niveau de service, etat de service, service level]
  # These say the same only beside a word for forces, or alone.
  service: [.service, .servizio, esercizio, gebrauch, .nominal, .nenn, .working., .rare, .rara., .selten, .haufig, .frequent, .brut, .roh, .raw.]
  factor: [faktor, beiwert, sicherheiten., sicherheitszuschlag, factor, facteur, coeff, .major, .ponder, fattor, maggior, amplific, gamma, γ]
  to_apply: [multipl, moltiplic, .noch., anzusetzen, .zu erhohen, .to be., .yet., .majorer., .ponderer., .appliquer., .maggiorare., .applicare., .amplificare., .fattorizzare.]
  design: [bemessungsw, bemessungsl, bemessungsn, bemessungsk, bemessungss, .design val, .design load, .design forc, .design level, .design comb,
           .design react, .ultim, .uls., .gzt., .elu., .slu., .slv., .lrfd., tragsicherheit, tragfahigkeit, .de calcul., .de dimensionnement., .di calcolo.,
           .di progetto., .di dimensionamento., .factored., .faktorisiert, .majore, .pondere, .fattorizzat, .maggiorat, .amplificat, .vd., .ved., .nd., .ned.]
  included: [.inkl, .mit., .enthalt, .berucksichtigt, .incl, .with., .avec., .compris, .con., .compres]

  # Names of load cases.
  combination: [komb, .comb, .lk., .lfk., .co., .cmb., .dcon., .udcon., .ek., .rc., .gb., gefahrdung, .leit, .leading., preponderant, .dominant, .bemessung, .design,
                aussergewohnlich, accident, eccezional, fondamental, .str., .fund.]
  arrangement: [.max, .min., .minim, .env, umhull, einhull, invilupp, massgebend, determinant, governing, .voll, .full., .total, schachbrett, .alternat, .pattern, .damier, .scacchi]
  permanent: [eigengew, eigenlast, auflast, ausbau, .standig, .belag, .aufbau, .dead, .self, superimposed, .finishes, .permanen, poids propre, .poids mort, peso proprio, .pesi propri,
              .g., .gk., .eg., .pp., .dl., .sdl., .sw., .d.]
  variable: [nutzl, verkehr, veranderlich, schnee, .wind, erdbeben, temperat, .live, .imposed, .snow, .seism, .sism, .quake, .modal, .utile, exploitation, .variab, .neige, .vent.,
             .vento., .neve., sovraccaric, .surcharge, .accidentale., .q., .qk., .nl., .ll., .l., .w., .s., .eqx., .eqy.]
  # What a program calls the type of a load case that is no combination.
  single: [static, statisch, statique, .load case., .lastfall., .pattern., .cas simple., .elementa]
  torsion: [.mz, .m3., .mt., .m_z, .rz., .t., tors]

  # What may change the check.
  opening: [ausspar, .aussp., offnung, durchbr, durchdring, durchfuhr, bohrung, loch., locher, schacht, steigzone, .leitung, fallrohr, .ablauf, bodenablauf, ausschnitt,
            .opening, .hole., .holes., penetration, .riser, .shaft, .duct., .ducts., .sleeve, .void., .voids., .cut-out, .cutout,
            .ouverture, .reservation, .evidement, .tremie, .percement, .carottage, .trou., .trous., .gaine,
            .apertur, .foro., .fori., .forometri, .risparm, .cavedi, .asola, .asole, .carotaggi]
  edge: [.rand., .randst, .randab, .randn, .randl, .randb, .randf, deckenrand, plattenrand, deckenkante, plattenkante, deckenstirn, fassade, aussenstutz, .eck., .ecke, .eckst, .eckb, gebaudeeck,
         .edge, .corner, .perimeter col, .facade, .bord., .bords., .bordure., .rive., .rives., .angle., .angles., .coin., .peripher, .bordo., .bordi., .angolo., .angoli., .spigolo, .facciata, .perimetral]
  raft: [bodenpl, fundament, .fundation, .sohle, sohlplatte, grundungs, .bopl., .raft, .mat., .footing, .foundation, .base slab, .ground slab, .pile cap, .on grade., .radier, .semelle, .fondation,
         .dallage, .platea, .platee, .plint, .fondazion]
  edition: [.eurocod, .ec., .din., .onorm, .aci., .ntc., .bael., .neue sia, .neuer sia, .neuen sia, .neue norm, .neuer norm, .neuen norm, .alte norm, .alter norm, .new code, .new edition, .new sia,
            .nouvelle norme, .nouvelle sia, .nouvelle edition, .nuova norma, .nuova sia, .nuova edizione, .revidierte, .revised sia]
  other: [sprung, .absatz, versatz, vertief, absenk, abgesenkt, nische, voute, dunner, reduziert, verjung, gefalle, unterzug, uberzug, abfang, vorspann, vorgespannt, fuge., fugen., auskrag, leichtbeton,
          recycling, hohlkorper, cobiax, pilz, einlage, rohr., rohre, luftung, exzentr,
          .step., .recess, .thinner, .reduced, .haunch, .beam., .beams., .transfer, prestress, .post-tens, .movement joint, .expansion joint, .construction joint, .cantilever, .lightweight, .recycled, .voided, .pipe, .conduit, .eccentric,
          .decroche, .ressaut, .decaisse, .aminci, .reduit, .sommier, .poutre, precontrain, .joint de., .porte-a-faux, .beton leger, .recycle, .champignon, .chapiteau, .tuyau, .excentr,
          .ribass, .ridott, .salto., .trave., .travi., precompress, .giunto, .sbalzo, .alleggerit, .riciclat, .fungo., .capitell, .tubo., .tubi., .tubazion]

  # What cannot change it: finishes, makes, references and the state of the work.
  harmless: [sichtb, sichtfl, .sicht., schalung, ortbeton, vorfab, fertigteil, vorgefertigt, schleuder, anstrich, gestrichen, farb, verputz, gefast, .fase, dreikant, oberflach, geschliffen, poliert, glatt, wasserdicht,
             .weiss, .grau, .rot., .blau, verkleid, .siehe., .vgl., .gemass., .gem., .laut., .plan., .plane., plan., .detail, .blatt., .seite., .anhang, .beilage, .statik, .bericht, .index., .rev., .revision, .datum., .stand.,
             gepruft, kontroll, .visum, freigeg, freigabe, erfullt, ordnung., .erledigt, unverandert, .standard, .regel, .typisch, .normal, .analog, .gleich, .identisch, massgebend, liefer, bestell, .etappe, .termin, betonier,
             nachweis, durchstanz, liste., tabelle, .ubersicht, .innen, .mittel, .npk., .architekt, .bauherr, .unternehm, .baumeister, .ausfuhr, .beispiel, .bemerkung,
             .fair, .exposed., .finish, .paint, .colo, .white., .grey., .precast., .prefab, .situ., .cast., .formwork, .chamfer, .see., .refer, .drawing, .dwg., .sheet., .page., .appendix, .report., .calc, .checked., .approved., .verifi,
             .unchanged., .typical., .typ., .same., .similar., .governing., .deliver, .supplier, .stage., .phase., .pour., .check., .punching., .schedule., .list., .table., .joint., .interior, .internal., .inner., .architect, .client.,
             .apparent, .parement, .peint, .couleur., .blanc, .coffrage., .coule., .place., .chanfrein, .voir., .selon., .annexe., .indice., .control, .valide, .approuve, .inchange, .idem., .comme., .identique., .determinant, .livr,
             .fourni, .etape., .poinconnement., .tableau., .interieur, .central, .ras., .courant, .conforme.,
             .vista., .facciavista., .finitura., .vernic, .tinteggi, .gettato., .getto., .opera., .casser, .smuss, .vedi., .vedere., .cfr., .secondo., .tavola., .tav., .disegno., .allegato., .relazione., .approvat, .invariat,
             .uguale., .come., .tipico., .consegn, .fornit, .tappa., .punzonamento., .lista., .elenco., .tabella., .intern]
  # Rooms say nothing of a position, but may limit what a title states.
  room: [.buro, wohn, zimmer, .halle, halle., garage, park, .keller, .lager., .eingang, .foyer., .korridor, .flur., .kuche, .laden., .haus., .trakt, .gebaude., .office, .room., .lobby., .hall., .corridor, .entrance, .kitchen, .shop.,
         .block., .building., .bureau, .logement, .appartement, .salle., .local., .cave., .couloir., .entree., .cuisine., .batiment., .uffici, .sala., .atrio., .cantina., .ingresso., .corridoio., .posteggi, .autorimessa., .edificio., .blocco.]
  # Words that carry no meaning of their own here, beside the terms of terms.yaml that `neutral_terms` lists.
  filler: [.mit., .wie., .bei., .beim., .von., .vom., .aus., .auf., .bis., .ist., .sind., .wird., .durch., .den., .dem., .ein., .eine., .with., .are., .from., .all., .est., .sont., .avec., .par., .dans., .une., .tous., .toutes., .con., .sono., .nel., .tutti., .sia.]
  # A length beside one of these is no thickness.
  height: [geschossh, raumh, stutzenh, stutzenl, .lichte, kote, .ok., .uk., .okd., .okb., .okf., storey height, floor height, column height, column length, clear height, .elevation,
           hauteur d'etage, hauteur libre, .altitude, .quota., altezza di piano, altezza libera, .fase., gefast, dreikant, .chamfer, .chanfrein, .smuss]

neutral_terms: [column, slab, concrete, steel, storey, over, grid, id, type, line]
# A compound with one of these is never neutral, as `Deckenverstärkung` is not.
telling_terms: [panel, cap, use, category, bed, modulus, water, pressure]

# Regular expressions, on text in lower case and without accents.
patterns:
  length: '(?<![\w.,/])([0-9]+(?:[.,][0-9]+)?) ?([cdm]?m)(?![\w²³/])'
  # A value that is stated: a symbol with a number, a diameter, a class of concrete or steel, or a word for thickness with a number.
  measure: '(?<![^\W\d])(?:[hdetc]|ep\.?|sp\.?) ?[=:] ?[0-9]|(?:[ø⌀∅φ]|\bdn) ?[0-9]|\bl?c ?[0-9]{2}/[0-9]{2}\b|\bb ?[457][05]0 ?[abc]\b|(?:starke|dicke|thick\w*|epaisseur|spessore)\W+[0-9]'
  # A number without a unit that may be a thickness, as it stands beside a word for the slab or its thickness.
  bare_thickness: '(?:(?:decke|platte|starke|dicke|dalle|radier|epaisseur|soletta|solaio|platea|spessore|slab|raft|thickness|\b(?:ep|sp|thk|stk))\W{1,3}(?:(?:von|de|di|of) )?|(?<![\w.,/])(?=[0-9.,]+ (?:thick|thk|stark|dick)\b))(0[.,][1-9][0-9]?|1[4-9]|[2-9][0-9]|[1-9][0-9]{2})(?![\w/:]|-[0-9]|[.,]\s?\w|\s?(?:[cdm]?m|[x×%]|kn)(?![a-z]))'
  size: '(?<![\w./])[0-9]{2,4} ?[/x×] ?[0-9]{2,4}(?![0-9./])'
  # A steel column that is said to have a plate, whose sizes are those of the support.
  steel_column: '^(?:(?:stahlstutze|steel column|(?:poteau|colonne) (?:en acier|metallique?)|pilastro in acciaio|rr[wk]|ror|[rsc]hs|he[abm]|ipe) ?[0-9x×/. ]*)+(?:mit|with|avec|con|\+) ?(?:kopfplatte|(?:cap|head|bearing) plate|plaque? de tete|piastra di testa)$'
  # Remarks that say no more than that a beam, a cantilever or a change of level is at the position.
  at_beam: '^(?:(?:unter|mit|beim?|am|under|below|at|with|sous|avec|sotto|con) )?(?:(?:dem|the|a|l[ae]) )?(?:unterzug|uz|(?:downstand )?beam|sommier|poutre|trave)(?: [a-z]{1,2}[0-9]{1,3})?$'
  at_cantilever: '^(?:(?:mit|bei|an|at|with|en|au|avec|a|con) )?(?:(?:der|the|a|le) )?(?:auskragung|kragplatte|cantilever|porte.a.faux|sbalzo)$'
  at_step: '^(?:(?:mit|beim?|am|im|at|with|au|avec|sous|al|con) )?(?:(?:dem|the|a|le) )?(?:(?:decken|platten|hohen|niveau)(?:sprung|absatz|versatz)|absatz|(?:slab )?step|change of level|(?:decrochement|ressaut|saut)(?: de (?:dalle|niveau))?|salto di (?:quota|soletta)|gradino)$'
  # Loads on an area and strengths are characteristic in any schedule.
  intensity: '[0-9] ?\[?(?:k?n ?/ ?m|kpa|mpa|kg ?/ ?m)|festigkeit|strength|\bf_?[cs]k\b'
  load_factors: '(?<![0-9.,])1[.,][1-6][05]?(?![0-9.,]?[0-9])(?! ?[cdm]?m\b)'
  unit_factor: '(?:γ|gamma|faktor|factor|facteur|fattor|beiwert|coeff)[^0-9]{0,12}1(?:[.,]0+)?(?![0-9]|[.,][0-9])|(?<![0-9.,])1(?:[.,]0+)?[ -]?(?:fach|fois|volt[ae]|times)|(?:last(?:en)?|krafte?|loads?|forces?|charges?|carichi)[ x×·*=:]{1,3}1[.,]0+(?![0-9.,])'
  characteristic_symbol: '(?<![^\W\d])(?:[vnrfe]_?,?(?:e?k|ser)|(?:g_?k?|dl?) ?\+ ?(?:q_?k?|ll?))(?![^\W\d])'
  # The year of an edition, beside the number of the code or a word for it.
  cited_edition: '(?:\bsia ?262(?!/[0-9]\b)\W{0,3}(?:(?:ausgabe|[eé]dition|[eé]d\.|edizione|version[e]?|fassung|von|de|del|of) ?)?|\b(?:norm[ea]?|normausgabe|code)\W{0,3})((?:19|20)[0-9]{2})(?![0-9]|[-./][0-9])\)?'
  other_edition: '\bsia ?162\b|\ben ?1992|\bbs ?8110|\b(?:ausgabe|edition|edizione) (?:19|20)[0-9]{2}\b'

# The facts that a topic is about, with the values that agree with it.
agrees:
  edge: {position: [edge, corner]}
  raft: {slab: [raft, footing]}
edition_fact: edition
