- section: {group: steel_head}

- fact: head_concrete_share
  title: {en: Count the concrete inside a full head, de: Beton innerhalb des ganzen Pilzes anrechnen, fr: Compter le béton à l'intérieur d'un champignon entier, it: Considerare il calcestruzzo all'interno di un fungo intero}
  type: flag
  default: no

- fact: head_gap
  title: {en: Length of the openings inside the head, de: Länge der Aussparungen innerhalb des Pilzes, fr: Longueur des ouvertures dans le champignon, it: Lunghezza delle aperture nel fungo}
  help:
    en: For the concrete's share only. Measured along the circle round the support.
    de: Nur für den Betonanteil. Entlang des Abscherkreises gemessen.
    fr: Seulement pour la part du béton. Mesurée le long du cercle autour de l'appui.
    it: Solo per la quota del calcestruzzo. Misurata lungo il cerchio attorno all'appoggio.
  unit: mm
  range: [0 mm, 10 m]

- section:
    clause: SIA 262 4.3.6.6.1
    source: Gemperle, 1.2
    evidence: published
    when: {check: punching, steel_head: yes, head_by_model: yes}

- id: heads.V_Rd_head
  when: {head_type: full}
  defines: V_Rd_head
  formula: 4 * V_Rd_web + (V_Rd_head_concrete if head_concrete_share else 0)

- id: heads.head_holed
  title: {en: An opening lies inside the head, de: Eine Aussparung liegt innerhalb des Pilzes, fr: Une ouverture se trouve dans le champignon, it: Un'apertura si trova nel fungo}
  source: Gemperle, 1.4
  defines: head_holed
  formula: perforated and openings_near(outline, plan, rim=0, distance=0) > 0

- id: heads.V_Rd_head_concrete
  title: {en: Share of the concrete inside the head, de: Anteil des Betons innerhalb des Pilzes, fr: Part du béton à l'intérieur du champignon, it: Quota del calcestruzzo all'interno del fungo}
  source: Gemperle, 1.4
  defines: V_Rd_head_concrete
  unit: kN
  safe: lower
  formula: tau_cd * d * pi * max(D_s + head_height - (head_gap if given(head_gap) or head_holed else 0), 0)

- id: heads.concrete_share
  title:
    en: Share of the concrete inside the head
    de: Betonanteil im Pilz
    fr: Part du béton dans le champignon
    it: Quota del calcestruzzo nel fungo
  source: Gemperle, 1.4, 7
  when: {head_concrete_share: yes}
  requires: no
  otherwise: warn
  hint:
    en: The share of the concrete inside the head is not backed by tests. Without a special investigation the code counts the steel only. The share is added for a full head only.
    de: Der Betonanteil im Pilz ist nicht durch Versuche belegt. Ohne besondere Untersuchung zählt nach Norm nur der Stahl. Der Anteil wird nur beim ganzen Pilz angerechnet.
    fr: La part du béton dans le champignon n'est pas étayée par des essais. Sans étude particulière, la norme ne compte que l'acier. La part n'est ajoutée que pour un champignon entier.
    it: La quota del calcestruzzo nel fungo non è comprovata da prove. Senza un'indagine particolare la norma considera solo l'acciaio. La quota è aggiunta solo per un fungo intero.

# The source asks for stirrups because V_Rd_max stresses the slab beyond τ_cd.
- id: heads.channel_shear
  title:
    en: Shear resistance of the edge profiles
    de: Schubwiderstand der Randprofile
    fr: Résistance au cisaillement des profilés de bord
    it: Resistenza a taglio dei profili di bordo
  source: Gemperle, 1.2, Anhang 3
  evidence: interpreted
  when: {reinforced: no}
  requires: >
    V_d_net <= tau_cd * d_v * u
    or (head_type == "quarter" or V_Rd_web < V_Rd_max) and (head_type == "full" or V_Rd_n < V_Rd_max)
  otherwise: open
  guards: [sia262.punching, heads.resistance]
  asks: shear_reinforcement
  hint:
    en: The edge profiles govern, and the slab is stressed beyond τ_cd. Add shear reinforcement, or choose larger profiles.
    de: Die Randprofile sind massgebend, und die Platte ist über τ_cd beansprucht. Durchstanzbewehrung einlegen oder grössere Profile wählen.
    fr: Les profilés de bord sont déterminants et la dalle est sollicitée au-delà de τ_cd. Ajouter une armature de poinçonnement ou choisir des profilés plus grands.
    it: I profili di bordo sono determinanti e la soletta è sollecitata oltre τ_cd. Aggiungere armatura a punzonamento o scegliere profili maggiori.

- section: {clause: SIA 262 4.3.6.6.1, source: "Gemperle, 1.2", when: {check: punching, steel_head: yes}}

- id: heads.uneven_webs
  title: {en: Steel head under uneven shear, de: Stahlpilz unter ungleichmässiger Querkraft, fr: Champignon sous effort tranchant inégal, it: Fungo sotto taglio non uniforme}
  evidence: interpreted
  when: {carries: yes, M_Rd_head: missing}
  requires: V_Ed <= k_e * V_Rd_head
  otherwise: open
  guards: [sia262.punching, heads.resistance]
  asks: M_Rd_head
  hint:
    en: The head's resistance is for a centric force, and the column moment loads one side more. Give the moment that the head can take with this force.
    de: Der Pilzwiderstand gilt für zentrische Last, und das Stützenmoment belastet eine Seite stärker. Das Moment angeben, das der Pilz bei dieser Kraft aufnimmt.
    fr: La résistance du champignon vaut pour une force centrée, et le moment de la colonne charge davantage un côté. Donner le moment qu'il reprend avec cette force.
    it: La resistenza del fungo vale per una forza centrata, e il momento del pilastro carica di più un lato. Indicare il momento che il fungo riprende con questa forza.

- id: heads.moment
  title: {en: Column moment on the steel head, de: Stützenmoment auf dem Stahlpilz, fr: Moment de la colonne sur le champignon, it: Momento del pilastro sul fungo}
  evidence: interpreted
  when: {carries: yes, M_Rd_head: given}
  requires: M_d_column <= M_Rd_head or V_Ed <= k_e * V_Rd_head
  hint:
    en: The head cannot take the column moment together with this force. Choose a stronger head.
    de: Der Pilz kann das Stützenmoment zusammen mit dieser Kraft nicht aufnehmen. Einen stärkeren Pilz wählen.
    fr: Le champignon ne peut pas reprendre le moment de la colonne avec cette force. En choisir un plus fort.
    it: Il fungo non può riprendere il momento del pilastro con questa forza. Sceglierne uno più robusto.

- id: heads.moment_partial
  evidence: interpreted
  when: {head_type: [half, quarter, three_quarter]}
  replaces: heads.moment
  requires: M_d_column <= M_Rd_head or V_Ed <= k_e * V_Rd_head
  otherwise: open
  guards: [sia262.punching, heads.resistance]
  hint:
    en: The column moment exceeds what one web passes into the slab. Have the maker verify the head for it.
    de: Das Stützenmoment übersteigt die Biegekapazität eines Stegs. Den Pilz dafür vom Hersteller nachweisen lassen.
    fr: Le moment de la colonne dépasse ce qu'une âme transmet à la dalle. Faire vérifier le champignon par le fabricant.
    it: Il momento del pilastro supera quanto un'anima trasmette alla soletta. Far verificare il fungo dal produttore.
