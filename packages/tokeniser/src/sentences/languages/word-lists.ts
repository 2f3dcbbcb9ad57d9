// What the sentence rules know about each language. Words are separated by white space, and all but starters are in
// lower case.

export interface Language {
  /** Abbreviations that never end a sentence, since what they refer to follows them. */
  leading?: string;
  /** The same, but only when capitalised: `Gen. Lee`, but `the next gen. It`. */
  titles?: string;
  /** Abbreviations that end a sentence before a capital: `etc. Prices`. When capitalised, they are ambiguous. */
  trailing?: string;
  /** Abbreviations that end a sentence only before a starter: `5 p.m. Then`, but `5 p.m. Monday`. */
  ambiguous?: string;
  /** Abbreviations that are trailing after a number and leading elsewhere: `1990 г.`, but `г. Москва`. */
  units?: string;
  /** Words that often start a sentence and are no names. Some are starters only with their mark: `Mr.`, `C'`. */
  starters?: string;
  /** Present if a full stop marks an ordinal number. The lists are for languages where a capital often follows one. */
  ordinals?: {
    /** Words after which a number is an ordinal: `am 9. Mai`. */
    after?: string;
    /** Words after which it is not: `auf Seite 9. Dort`. */
    notAfter?: string;
  };
}

/** These apply to every text. Apart from the English ones, they are unlikely to be words in any language. */
export const GENERAL: Language = {
  leading: `v vs cf viz bzw vgl ggf ул просп пер св акад проф напр англ лат греч т.е т.к т.н`,
  titles: `mr mrs ms mx dr drs prof mt rev hon gen col maj capt cpl lt sgt adm cmdr sen rep gov pres supt
    messrs mme mlle sra srta pvt ps`,
  trailing: `etc inc ltd co corp bros jr sr no nos vol vols fig figs p pp ch art sec approx dept est ed eds
    ave blvd rd ft lb lbs oz tbsp tsp pt qt hr hrs min mins yr yrs sq ext tel ph.d eq eqs ref refs chap para
    esp incl excl misc govt assn univ ca ibid op cit apt bldg hwy rte nº jan feb mar apr jun jul aug sep sept oct nov dec
    usw hab env aprox núm pág букв тыс млн млрд руб коп долл гг вв др пр см стр рис табл чел кв км ок род ум обл т.д т.п н.э`,
  ambiguous: 'a.m p.m al st',
  starters: `A After All Also Although An And Are As At Because Before Both But By Can Did Do Does Don' During Each Even
    Every For From He Her Here His How However If In Is It Its Later Let Many Meanwhile Most Mr Mr. Mrs Mrs. Ms. Dr. My No
    Not Now On Once Only Our Please She Since So Some Such That The Their Then There These They This Those Thus To Today
    Was We What When Where Which While Who Why With Yet You Your
    À Après Au Avec C' Ce Cela Celle Celui Ces Cet Cette Dans Depuis Elle Elles En Et Il Ils J' Je Les Mais Nous Par Pour Puis Sa Ses Sur Un Une
    Aber Auch Danach Dann Diese Dieser Ein Eine Er Es Ich Im Nach Sie Und Wir
    Así Con Ella Esta Este Esto Para Pero Por Se Una Daarna Dat Deze Dit Een Het Hij Ik Wij Zij Questo Ele Ela Uma Det
    В Для Его Мы На Но Он Она Они По После Это`,
};

const GERMAN: Language = {
  leading: `a d n o s u v z ca sog evtl inkl exkl zzgl bzgl insb insbes bspw einschl gem lt geb gest
    verh ehem eigtl allg engl frz lat griech ital dt kath ev evang hl nr abs bd hrsg hg tel mio mrd
    mill tsd dipl ing med rer nat jur habil hr hrn fr frl anm aufl ausg az zi mind
    rd ggü gegr bez sen stellv techn versch zus zw u.a v.a`,
  titles: 'mag',
  starters: 'Am Das Der Die',
  trailing: `abb tab kap max usf ff f str std min sek jh jhd jhdt chr ebd okt dez febr mär mo di mi sa pkt stk pers e.v
    i ii iii iv vi vii viii ix xi xii xiii xiv xv xvi`,
  ordinals: {
    after: `am im vom zum zur beim ins ans der die das dem den des ein eine einem einen einer eines sein seine
      seinem seinen seiner seines ihr ihre ihrem ihren ihrer ihres unser unsere unserem unseren unserer mein
      meine meinem meinen meiner jede jeden jedem jeder jedes diese diesem diesen dieser dieses ab seit bis und`,
    notAfter: `nr abs art s bd kap seite platz rang nummer kapitel artikel paragraph paragraf absatz gleis klasse linie gruppe
      folge teil band raum zimmer stufe note version formel faktor windows straße strasse auf um bei über
      unter nur erst war waren ist sind bin`,
  },
};

const SCANDINAVIAN_LEADING = 'ca bl.a f.eks t.ex jf jfr dvs evt pga ang inkl ekskl kl nr hr mht iflg fr.o.m';
const SCANDINAVIAN_TRAILING = 'osv mv m.m m.fl kr mio mia mill';
const DANISH_AND_NORWEGIAN: Language = {
  leading: SCANDINAVIAN_LEADING,
  trailing: SCANDINAVIAN_TRAILING,
  ordinals: {},
};

const ORDINALS: Language = { ordinals: {} };

const CZECH_AND_SLOVAK: Language = {
  leading: 'např napr tzv tj tzn resp mj popř sv ing mgr bc doc mudr judr phdr rndr č ul nám',
  trailing: 'atd atď apod aj tis mil mld str',
  ordinals: {},
};

export const LANGUAGES: Record<string, Language> = {
  ca: { leading: 'sr dra av núm pàg ex aprox' },
  cs: CZECH_AND_SLOVAK,
  da: DANISH_AND_NORWEGIAN,
  de: GERMAN,
  es: {
    leading: 'sr sres dra dña lic ing arq gral sta sto av avda núm pág págs ej aprox dpto excmo ilmo fr ee',
    trailing: 'ud uds vd vds hab cía ee.uu uu a.c d.c cap n f',
    starters: 'El La Las Los Su',
  },
  et: ORDINALS,
  fi: { leading: 'esim ns ks vrt n', units: 'mm', trailing: 'jne ym yms', ordinals: {} },
  fr: {
    leading: 'av apr env bd boul ste mgr mmes mlles éd coll trad dir réf tél',
    titles: 'm mm pr',
    trailing: 'hab janv févr avr juil déc t',
    ambiguous: 'ex',
    starters: "De Des L' La Le Son",
  },
  hr: ORDINALS,
  hu: { leading: 'pl kb ún ill id ifj özv', trailing: 'stb', ordinals: {} },
  is: ORDINALS,
  it: {
    leading: 'sig sigg dott avv ing arch geom rag pag cfr es',
    titles: 'on',
    trailing: 'ecc a.c d.c',
    starters: "L' La Le Nel Non",
  },
  lv: ORDINALS,
  nb: DANISH_AND_NORWEGIAN,
  nl: {
    leading: 'dhr mevr mw ir ing mr dr drs prof bijv bv ca nr blz zgn resp evt incl excl',
    trailing: 'enz',
  },
  nn: DANISH_AND_NORWEGIAN,
  no: DANISH_AND_NORWEGIAN,
  pl: {
    leading: 'np tzw tj tzn ul al pl św ks inż mgr prof dr gen płk im ok godz m.in',
    trailing: 'itd itp r w tys',
  },
  pt: { leading: 'sr srs dra eng av exmo exma sta sto pág ex aprox', trailing: 'hab cia ltda a.c d.c' },
  ru: {
    leading: 'им пос дер оз пл наб ст тов ср фр итал исп укр польск яп',
    units: 'г с д о п р см',
  },
  sk: CZECH_AND_SLOVAK,
  sl: ORDINALS,
  sr: ORDINALS,
  sv: { leading: SCANDINAVIAN_LEADING, trailing: SCANDINAVIAN_TRAILING },
  tr: {
    leading: 'doç yrd sn bkz örn',
    titles: 'av',
    trailing: 'vb vs vd',
    ordinals: { notAfter: 'sayfa madde no' },
  },
  uk: { leading: 'ім вул пров див смт', trailing: 'рр ст грн тис ін', units: 'м с р' },
};
