// Which language a drawing is written in, so that what is added to it is in the same one.
import { memoise, once } from "../common/collections.js";
import type { Language } from "./concepts.js";

/** Units and the names of standards are the same in every language of a script. */
const NEUTRAL = once(() => /(?<!\p{L})(?:GOST|ASME|ANSI|ASTM|DSTU|ГОСТ|ДСТУ|мкм)(?!\p{L})/giu);

const whole = (words: string, endings: string): string =>
  String.raw`(?<!\p{L})(?:${words})(?!\p{L})|(?<=\p{L}{3})(?:${endings})(?!\p{L})`;

/** A script's words, and what tells its languages apart: letters, short words and endings. The first wins a tie. */
const SCRIPTS: readonly { word: string; languages: readonly (readonly [Language, string])[] }[] = [
  { word: "[\\u4e00-\\u9fff]{1,2}", languages: [["zh", "^"]] },
  {
    word: "[а-яёіїєґ]{3,}",
    languages: [
      ["uk", `[іїєґ]|${whole("та|з|зі|або|що|штифти", "ити|ати|ути|ння|ський|ною")}`],
      ["ru", `[ыэъё]|${whole("и|с|со|под|или|из|что", "ить|ать|уть|ние|ния|ие|ия|ский|ная|ой|ов")}`],
    ],
  },
  {
    word: "[a-zäöüß]{4,}",
    languages: [
      ["en", whole("the|and|for|with|of|to|pins?|taper|drill|ream|holes?|all", "ing|ed")],
      ["de", `[äöüß]|stift|bohr|kegel|${whole("der|die|das|und|mit|von|nach|bei|fuer|zu|im", "ung|ungen|ieren")}`],
    ],
  },
];

const countOf = (source: string, text: string): number => text.match(new RegExp(source, "giu"))?.length ?? 0;

function commonest<T>(items: readonly T[], count: (item: T) => number): T | undefined {
  const counts = items.map(count);
  const most = Math.max(...counts);
  return most > 0 ? items[counts.indexOf(most)] : undefined;
}

// The characters of drawlint's own notes that differ between the two Chinese scripts.
const SIMPLIFIED = "圆锥销装过铰钻为参号涂检触时应换";
const TRADITIONAL = "圓錐銷裝過鉸鑽為參號塗檢觸時應換";

export class DrawingLanguage {
  private readonly countInAll: (source: string) => number;

  /** `all` is everything that the drawing says. */
  constructor(all: string) {
    const words = all.replace(NEUTRAL(), " ");
    this.countInAll = memoise((source) => countOf(source, words));
  }

  /**
   * The language for a text to stand beside these. They decide first, since a title block may be in another language;
   * where they are too short to tell, the whole drawing does. Undefined where there are no words.
   */
  beside(texts: string): Language | undefined {
    const near = texts.replace(NEUTRAL(), " ");
    const likeliest = <T>(items: readonly T[], signsOf: (item: T) => string) =>
      commonest(items, (item) => countOf(signsOf(item), near)) ??
      commonest(items, (item) => this.countInAll(signsOf(item)));
    const languages = likeliest(SCRIPTS, ({ word }) => word)?.languages ?? [];
    return (likeliest(languages, ([, signs]) => signs) ?? languages[0])?.[0];
  }

  /** A note with its simplified Chinese characters in traditional form, if the drawing's are. */
  inOwnScript(note: string): string {
    if (this.countInAll(`[${TRADITIONAL}]`) <= this.countInAll(`[${SIMPLIFIED}]`)) return note;
    return [...note].map((sign) => TRADITIONAL[SIMPLIFIED.indexOf(sign)] ?? sign).join("");
  }
}
