- section: {when: {check: punching, steel_head: yes}}

- remedy: advice.head_width
  title: {en: A wider steel head, de: Breiterer Stahlpilz, fr: Champignon métallique plus large, it: Fungo d'acciaio più largo}
  when: {head_width: given, rails: missing, u_0: missing, u: missing}
  only: not existing or not head_cast_in
  tries: {n: 50 to 800 by 50}
  set: {head_width: head_width + n * mm}
  follow: {head_c_eff: head_c_eff + n * mm, head_projection: head_projection + n * mm / 2}
  adapts:
    sia262.anchorage_x: {anchorage_x: ceil(anchorage_x_min / (50 * mm)) * 50 * mm}
    sia262.anchorage_y: {anchorage_y: ceil(anchorage_y_min / (50 * mm)) * 50 * mm}
  assumes:
    en: A resistance of the head that is given must also hold for the wider one.
    de: Ein gegebener Widerstand des Pilzes muss auch für den breiteren gelten.
    fr: Une résistance donnée du champignon doit aussi valoir pour le plus large.
    it: Una resistenza data del fungo deve valere anche per quello più largo.

- remedy: advice.head_web
  title: {en: Thicker webs in the head, de: Dickere Stege im Stahlpilz, fr: Âmes plus épaisses dans le champignon, it: Anime più spesse nel fungo}
  when: {head_by_model: yes, head_web: given, existing: no}
  tries: {n: 10 to 60 by 5}
  only: n * mm > head_web
  set: {head_web: n * mm}
