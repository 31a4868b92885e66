// Words and letters within designations, tapers, roughnesses and loads, as parts of patterns.

/** Standards bodies as drawings spell them, without gaps and slashes, and their names here. */
export const BODY_NAMES: Readonly<Record<string, string>> = {
  ГОСТ: "GOST",
  ДСТУ: "DSTU",
  ИСО: "ISO",
  ІСО: "ISO",
  ІSO: "ISO",
  GB: "GB/T",
  GBT: "GB/T",
  JISB: "JIS B",
  ANSI: "ASME",
};

export const DESIGNATION_WORDS = {
  bodies: "ГОСТ|GOST|ДСТУ|DSTU|[IІ]SO|ИСО|ІСО|EN|DIN|GB ?/? ?T|GB|JIS ?B|ASME|ANSI|ASTM|ОСТ|ТУ|СТП",
  /** "ГОСТ Р". */
  nationalMark: "[РR]",
  /** Before a Chinese item's number stands no word, but "number" and the noun follow it: "5号件". */
  afterItemNumber: "[号號](?=零?件|.{0,2}[销銷])",
};

/** Letters of the notation, with the Cyrillic ones that are typed for them. */
export const TYPED_LETTERS = {
  thread: "MМ",
  holeClass: "HН",
  grade: "IІ",
  pinType: "ABАВ",
  average: "aа",
  /** Those by which notes refer to a hole. */
  hole: "A-HА-Ж",
  capitals: "A-ZА-Я",
};

export const ROUGHNESS_WORDS = {
  /** Between the parameter and its figure. */
  link: "max\\.?|of|to be|не (?:більше|гірше|грубіше|более|хуже|грубее)|höchstens|值?(?:[为為]|[应應]?不(?:大[于於]|超[过過]))|值",
  microns: "µm|um|мкм|微米",
  microinches: `µ ?in(?:ch)?|uin|µ"|micro-?inch(?:es)?|mu ?in`,
  /** Older names of an average roughness, which inch drawings give in microinches. */
  average: "R\\.?M\\.?S\\.?|AARH|AA|CLA",
};

export const TAPER_WORDS = {
  taper: "taper(?:ed)?|tpr\\.?",
  inches: `"|''|in\\.?|inch(?:es)?|zoll|дюйм[а-яі]*|英[寸吋]`,
  per: "per|/|to the|in|pro|je|auf|на",
  foot: "foot|feet|ft\\.?|fuß|фут|英[尺呎]",
  perFoot: "T\\.?P\\.?F\\.?|IPF",
  /** Before a taper that is written as a fraction. */
  name: "taper|конусн[а-яі]*|kegel|[锥錐]度|推拔",
};

export const DRILL_WORDS = {
  drill: "drill|drl|dr",
  number: "#|No\\.?",
  letter: "letter|ltr\\.?|size",
  /** After a fraction that is a share of the hole, and no size. */
  share: "of|way|deep|depth|dp|der|des|глибин|глубин|довжин|длин|товщин|толщин",
};

export const UNIT_WORDS = {
  /** How the units of length begin. A number before one is no item's. */
  lengthStarts: "mm|мм|µ|мкм|mi[ck]ro|uin|毫米|微米",
  degrees: "deg\\b|град\\.?",
  newtons: "N|Н|牛",
  kilonewtons: "kN|кН|千牛",
  kilogramsForce: "kgf|кгс",
  poundsForce: "lbf|lbs?",
  megapascals: "MPa|МПа|[NН]/(?:mm|мм)[²2]",
  squareMillimetres: "(?:mm|мм)[²2]",
};
