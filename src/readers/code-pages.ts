// Which code page a text is in, where it does not say. Each code page is a small model of its languages, which
// prices the text in bits; the cheapest wins. General detectors need a paragraph, and a parts list may have three words.
import { memoise } from "../common/collections.js";
import {
  CYRILLIC_BY_FREQUENCY,
  CYRILLIC_VOWELS,
  JAPANESE,
  KOREAN,
  SIMPLIFIED,
  TRADITIONAL,
  WIDE_SIGNS,
} from "../words/frequent-characters.js";

/** Enough to tell any two code pages apart many times over. */
const SAMPLE_BYTES = 2000;
/** A guess holds where the next best is at least 16 times less likely. */
const SURE_MARGIN = 4;
/** Chinese and Korean share their byte ranges, so two words of one can pass for the other. */
const SURE_MARGIN_OF_DOUBLES = 7;
/** A text that reads as well either way is Cyrillic or Western. */
const DOUBLE_BYTE_HANDICAP = 3;

/** What a character costs: −log₂ of its rough share among the characters of its kind of text. */
const BITS = {
  ascii: 5,
  cyrillicByBand: [4, 5.5, 7, 9],
  frequentSingle: 5,
  rareSingle: 13,
  halfWidthKana: 7.5,
  kanaMark: 3,
  kana: 7,
  frequentDouble: 9,
  everydayDouble: 14,
  rareDouble: 22,
  impossible: 40,
};
/** What a character costs more for the one before it. */
const AFTER = { unlikely: 7, unusual: 2.5, likely: -0.7 };

type Range = readonly [from: number, to: number];
const within = (code: number, ranges: readonly Range[]) => ranges.some(([from, to]) => code >= from && code <= to);

interface DoubleBytePage {
  name: string;
  leads: readonly Range[];
  trails: readonly Range[];
  /** The signs and the first level of its character set, which everyday text keeps to. */
  isEveryday(lead: number, trail: number): boolean;
  frequent: string;
}

const inEucRows = (rows: readonly Range[]) => (lead: number, trail: number) => trail >= 0xa1 && within(lead, rows);
const inCodes = (codes: readonly Range[]) => (lead: number, trail: number) => within(lead * 256 + trail, codes);

// biome-ignore format: a table
const DOUBLE_BYTE_PAGES: readonly DoubleBytePage[] = [
  { name: "gbk", frequent: SIMPLIFIED, leads: [[0x81, 0xfe]], trails: [[0x40, 0x7e], [0x80, 0xfe]],
    isEveryday: inEucRows([[0xa1, 0xa3], [0xb0, 0xd7]]) },
  { name: "big5", frequent: TRADITIONAL, leads: [[0xa1, 0xf9]], trails: [[0x40, 0x7e], [0xa1, 0xfe]],
    isEveryday: inCodes([[0xa140, 0xc67e]]) },
  { name: "shift_jis", frequent: JAPANESE, leads: [[0x81, 0x9f], [0xe0, 0xfc]], trails: [[0x40, 0x7e], [0x80, 0xfc]],
    isEveryday: inCodes([[0x8140, 0x83d6], [0x889f, 0x9872]]) },
  { name: "euc-kr", frequent: KOREAN, leads: [[0xa1, 0xfd]], trails: [[0xa1, 0xfe]],
    isEveryday: inEucRows([[0xa1, 0xa3], [0xb0, 0xc8]]) },
];
const HALF_WIDTH_KANA: readonly Range[] = [[0xa1, 0xdf]];
/** The signs of length and voicing. */
const KANA_MARKS = [0xb0, 0xde, 0xdf];

const decoderFor = memoise((encoding) => new TextDecoder(encoding));

export const encodingNamed = (label: string): string => decoderFor(label).encoding;

export function decodeAs(bytes: Uint8Array, encoding: string): string {
  const decoder = decoderFor(encoding);
  // Without `stream`, Node 20 reads windows-1252 as Latin-1 and garbles its dashes and quotes.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

const isAscii = (sign: string) => sign < "\x80";
const isLatin = (sign: string) => /[a-z]/i.test(sign);
const isCyrillic = (sign: string) => /\p{Script=Cyrillic}/u.test(sign);
const isCapital = (sign: string) => sign !== sign.toLowerCase();
const isVowel = (letter: string) => CYRILLIC_VOWELS.includes(letter.toLowerCase());
const CALLOUT_SIGNS = "Øø×°±µ½¼¾²№«»“”„’–—…\xa0";
const WESTERN_LETTERS = "äöüßéèàáíóúñçãåêłąężśč";

function cyrillicBits(sign: string, before: string): number {
  if (isAscii(sign)) return BITS.ascii + (isLatin(sign) && isCyrillic(before) ? AFTER.unlikely : 0);
  const band = CYRILLIC_BY_FREQUENCY.findIndex((letters) => letters.includes(sign.toLowerCase()));
  const own = BITS.cyrillicByBand[band];
  const afterWord = isAscii(before) ? 0 : AFTER.unusual;
  if (own === undefined) return CALLOUT_SIGNS.includes(sign) ? BITS.frequentSingle + afterWord : BITS.rareSingle;
  if (!isCyrillic(before)) return own + (isAscii(before) && !isLatin(before) ? 0 : AFTER.unlikely);
  if (isCapital(sign) && !isCapital(before)) return own + AFTER.unlikely;
  return own + (isVowel(sign) === isVowel(before) ? -AFTER.likely : AFTER.likely);
}

function westernBits(sign: string, before: string): number {
  if (isAscii(sign)) return BITS.ascii;
  if (CALLOUT_SIGNS.includes(sign)) {
    return BITS.frequentSingle + (isAscii(before) || CALLOUT_SIGNS.includes(before) ? 0 : AFTER.unlikely);
  }
  const rare = /\p{L}/u.test(sign) ? BITS.frequentSingle + AFTER.unusual : BITS.rareSingle;
  const own = WESTERN_LETTERS.includes(sign.toLowerCase()) ? BITS.frequentSingle : rare;
  return own + (isAscii(before) ? 0 : AFTER.unlikely);
}

function singleByteCost(sample: Uint8Array, name: string, bitsOf: typeof westernBits): number {
  const signs = [...decodeAs(sample, name)];
  return signs.reduce((sum, sign, at) => sum + bitsOf(sign, signs[at - 1] ?? " "), 0);
}

function pairBits(page: DoubleBytePage, lead: number, trail: number): number {
  const sign = decodeAs(Uint8Array.of(lead, trail), page.name);
  if (sign.length !== 1 || /[\ufffd\p{Private_Use}]/u.test(sign)) return BITS.impossible;
  if (page.name === "shift_jis" && /[\p{Script=Hiragana}\p{Script=Katakana}]/u.test(sign)) return BITS.kana;
  // All but Big5 have a row for Russian, which suppliers' lists use.
  if (page.name !== "big5" && isCyrillic(sign)) return BITS.kana;
  if (page.frequent.includes(sign) || WIDE_SIGNS.includes(sign)) return BITS.frequentDouble;
  return page.isEveryday(lead, trail) ? BITS.everydayDouble : BITS.rareDouble;
}

/** Half-width kana take one byte each, and come in words. */
function kanaBits(byte: number, before: number): number {
  if (!within(before, HALF_WIDTH_KANA)) return BITS.halfWidthKana + AFTER.unlikely;
  return KANA_MARKS.includes(byte) ? BITS.kanaMark : BITS.halfWidthKana;
}

function doubleByteCost(sample: Uint8Array, page: DoubleBytePage): number {
  let cost = DOUBLE_BYTE_HANDICAP;
  for (let at = 0; at < sample.length; at++) {
    const [lead = 0, trail = 0] = sample.subarray(at, at + 2);
    if (lead < 0x80) cost += BITS.ascii;
    else if (page.name === "shift_jis" && within(lead, HALF_WIDTH_KANA)) cost += kanaBits(lead, sample[at - 1] ?? 0);
    else if (within(lead, page.leads) && within(trail, page.trails)) {
      cost += pairBits(page, lead, trail);
      at++;
    } else cost += BITS.impossible;
  }
  return cost;
}

/** The bytes past ASCII, each run with its two neighbours. */
function sampleOf(bytes: Uint8Array): Uint8Array {
  const sample: number[] = [];
  const isHigh = (at: number) => (bytes[at] ?? 0) >= 0x80;
  for (let at = 0; at < bytes.length && sample.length < SAMPLE_BYTES; at++) {
    if (isHigh(at - 1) || isHigh(at) || isHigh(at + 1)) sample.push(bytes[at] ?? 0);
  }
  return Uint8Array.from(sample);
}

/** Accents, phonetic signs, Armenian and Hebrew: what UTF-8 makes of some common Chinese characters in GBK. */
const SCRIPTS_BY_CHANCE = /[\u0300-\u036f\u0250-\u02af\u0500-\u05ff]/;

/** Whether bytes that read as that text in UTF-8 are everyday Chinese instead, as the word for a cone is. */
export function isUtf8ByChance(bytes: Uint8Array, text: string): boolean {
  if (!SCRIPTS_BY_CHANCE.test(text)) return false;
  const signs = decodeAs(sampleOf(bytes), "gbk").match(/[^\0-\x7f]/g) ?? [];
  return signs.filter((sign) => SIMPLIFIED.includes(sign) || WIDE_SIGNS.includes(sign)).length > signs.length / 2;
}

export interface Guess {
  encoding: string;
  /** Set where another code page fits about as well, so that the text cannot be trusted. */
  rival?: string;
}

/** The code page of a text that is not UTF-8. Give it all of a file's text at once. */
export function guessEncoding(bytes: Uint8Array): Guess {
  const sample = sampleOf(bytes);
  const singleByte = {
    encoding: cyrillicOrWestern(sample),
    cost: Math.min(
      singleByteCost(sample, "windows-1251", cyrillicBits),
      singleByteCost(sample, "windows-1252", westernBits),
      // Polish and Czech lose their accents in windows-1252, but must not turn into Chinese.
      singleByteCost(sample, "windows-1250", westernBits),
    ),
  };
  const doubleByte = DOUBLE_BYTE_PAGES.map((page) => ({ encoding: page.name, cost: doubleByteCost(sample, page) }));
  const [best = singleByte, next = singleByte] = [singleByte, ...doubleByte].sort((a, b) => a.cost - b.cost);
  const margin = best === singleByte || next === singleByte ? SURE_MARGIN : SURE_MARGIN_OF_DOUBLES;
  return { encoding: best.encoding, rival: next.cost - best.cost < margin ? next.encoding : undefined };
}

const isHighLetter = (byte: number) => byte >= 0xc0 || [0xa8, 0xaa, 0xaf, 0xb2, 0xb3, 0xb8, 0xbf].includes(byte);
const isLatinLetter = (byte: number) => (byte | 32) >= 97 && (byte | 32) <= 122;
// Ø, ø and ×, which stand beside digits in windows-1252.
const WESTERN_SIGNS = [0xd8, 0xf8, 0xd7];

/** Cyrillic words are runs of high bytes; Western accents stand singly among Latin letters. */
function cyrillicOrWestern(bytes: Uint8Array): "windows-1251" | "windows-1252" {
  let cyrillic = 0;
  let western = 0;
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at] ?? 0;
    if (byte < 0xc0) continue;
    const [before, after] = [bytes[at - 1] ?? 0, bytes[at + 1] ?? 0];
    if (isLatinLetter(before) || isLatinLetter(after)) western++;
    else if (isHighLetter(before) || isHighLetter(after) || !WESTERN_SIGNS.includes(byte)) cyrillic++;
  }
  return cyrillic > western ? "windows-1251" : "windows-1252";
}
