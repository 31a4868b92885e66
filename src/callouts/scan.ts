import { memoise } from "../common/collections.js";
import type { Units } from "../common/numbers.js";
import { wordPattern } from "../words/index.js";
import { TIMES_LETTERS } from "../words/notation.js";
import { DESIGNATION_WORDS, TYPED_LETTERS, UNIT_WORDS } from "../words/quantities.js";
import { type Angle, takeAngle } from "./angle.js";
import { Cursor, LETTER, sticky, unifySigns } from "./cursor.js";
import { type Designation, type Product, takeNumberedPin, takeProduct, takeStandard } from "./designation.js";
import {
  isDecimalPart,
  symbolLength,
  takeCountOfSizes,
  takeDual,
  takeNonSize,
  takeSizeOfClassX,
  takeTolerancedRadius,
} from "./lookalikes.js";
import { THREAD, takeForce, takeTaper } from "./quantities.js";
import { type Roughness, takeRoughness } from "./roughness.js";
import { type Size, takeSize } from "./size.js";

type Value =
  | { kind: "standard"; standard: string }
  | { kind: "item"; positions: string[] }
  /** The letter by which notes refer to a hole: "отв. Б". */
  | { kind: "letter"; letter: string }
  | { kind: "numbered-pin"; pin: Designation; number: string }
  | { kind: "product"; product: Product }
  | { kind: "count"; count: number }
  | { kind: "roughness"; roughness: Roughness }
  | { kind: "taper"; taper: number }
  | { kind: "angle"; angle: Angle }
  | { kind: "force"; force: number }
  | { kind: "size"; size: Size }
  // Figures that are no requirement of a joint: threads, scales, references to notes.
  | { kind: "other" };

/** One value found in running text. */
export type Token = Value & { start: number; end: number; text: string };
export type TokenOf<K extends Token["kind"]> = Extract<Token, { kind: K }>;

/** Chinese has no gaps, so a word that introduces a figure may begin at any character shortly before it. */
const CHINESE_BEFORE_FIGURE = String.raw`[\u4e00-\u9fff](?=[\u4e00-\u9fff]{0,3}[ :=]?\d)`;

function buildPatterns() {
  const position = String.raw`\d{1,4}(?!\.\d|,\d{3}|\d| ?(?:[×${TIMES_LETTERS}] ?\d|${UNIT_WORDS.lengthStarts}|[±+°%]|[${TYPED_LETTERS.holeClass}]\d|${wordPattern("pieces")}|${wordPattern("hole")}))`;
  const listJoiner = `(?:[,、] ?| ?& ?| ${wordPattern("and")} )`;
  return {
    start: new RegExp(`[${LETTER}\\d]+|[Ø√▽∇✓◁▷⊲⊳◅▻(#]|\\.(?=\\d)|${CHINESE_BEFORE_FIGURE}`, "g"),
    item: sticky(
      String.raw`${wordPattern("item")}\.? ?(?:№|No\.?|Nr\.?|#)? ?(${position}(?:${listJoiner}(?!0)${position}){0,20})`,
      "i",
    ),
    holeWord: sticky(String.raw`${wordPattern("hole")}\.? ?`, "i"),
    crossReference: sticky(String.raw`${wordPattern("crossReference")}\.? ?№? ?\d{1,4}(?![.,]?\d)`, "i"),
    scale: sticky(String.raw`(?:${wordPattern("scale")}|[${TYPED_LETTERS.thread}]) ?[.:=]? ?\d{1,3} ?: ?\d{1,4}`, "i"),
    count: sticky(
      String.raw`(\d{1,4})(?: ?[×${TIMES_LETTERS}](?! ?\.?\d)(?![${LETTER}]\d)(?= |Ø|DIA|\)|$|[\u4e00-\u9fff])|-(?=Ø|[\u4e00-\u9fff])|(?= ?(?:${wordPattern("pieces")}|(?:${wordPattern("hole")}))))`,
      "i",
    ),
    diameterWord: sticky(String.raw`${wordPattern("diameter")}\.?(?: of)? ?[=:]? ?(?=\.?\d)`, "i"),
  };
}

let patterns: ReturnType<typeof buildPatterns> | undefined;

const BEGINS_ANGLE = sticky(String.raw`[\d.,]{1,24} ?(?:°|'(?!')|deg\b)`);
const BEGINS_THREAD = sticky(String.raw`[${TYPED_LETTERS.thread}]\d`);
const BEGINS_HOLE = sticky(String.raw`Ø ?[\d.,]+ ?[${TYPED_LETTERS.holeClass}]\d`);
const PIN_TYPE_LETTER = sticky(String.raw`[${TYPED_LETTERS.pinType}](?=\d{1,2} ?[×${TIMES_LETTERS}] ?\d)`);
const HOLE_LETTER = sticky(
  `(?<=[ .])["«]?([${TYPED_LETTERS.hole}])["»]?(?![${LETTER}\\d])(?! [${TYPED_LETTERS.capitals}]{4})`,
);
const NUMBER_BEFORE_ITEM = sticky(String.raw`(\d{1,4}) ?${DESIGNATION_WORDS.afterItemNumber}`);
const FRACTION_OF_GRADE = sticky(String.raw`[${TYPED_LETTERS.grade}]T ?\d{1,2}(?: ?/ ?2)?`);

/** Whether a token of kind `other` is a tolerance grade: `IT9`. */
export const isGrade = (text: string): boolean => new Cursor(text).sees(FRACTION_OF_GRADE);

function takeValue(cursor: Cursor, units: Units): Value | undefined {
  patterns ??= buildPatterns();
  const standard = takeStandard(cursor);
  if (standard) return { kind: "standard", standard };
  // "IT9" is a grade, though "it. 9" is an item.
  if (cursor.sees(/IT\d/y) && cursor.take(FRACTION_OF_GRADE)) return { kind: "other" };
  const items = (cursor.take(patterns.item) ?? cursor.take(NUMBER_BEFORE_ITEM))?.[1];
  if (items) return { kind: "item", positions: (items.match(/\d+/g) ?? []).map((one) => String(Number(one))) };
  if ([patterns.scale, patterns.crossReference, FRACTION_OF_GRADE].some((one) => cursor.take(one)))
    return { kind: "other" };
  if (cursor.sees(BEGINS_THREAD) && cursor.take(THREAD)) return { kind: "other" };
  const { holeWord } = patterns;
  const letter = cursor.attempt(() => cursor.take(holeWord) && cursor.take(HOLE_LETTER)?.[1]);
  if (letter) return { kind: "letter", letter };
  const numbered = takeNumberedPin(cursor);
  if (numbered) return { kind: "numbered-pin", pin: numbered, number: numbered.number };
  const roughness = takeRoughness(cursor, units);
  if (roughness) return { kind: "roughness", roughness };
  const taper = takeTaper(cursor);
  if (taper) return { kind: "taper", taper };
  const angle = cursor.sees(BEGINS_ANGLE) ? takeAngle(cursor) : undefined;
  if (angle) return { kind: "angle", angle };
  const force = cursor.attempt(() => {
    const newtons = takeForce(cursor);
    return cursor.sees(/ \d/y) ? undefined : newtons;
  });
  if (force) return { kind: "force", force };
  const count = cursor.take(patterns.count)?.[1];
  if (count) return { kind: "count", count: Number(count) };
  const lookalike = takeLookalike(cursor, units);
  if (lookalike) return lookalike;
  const product = cursor.attempt(() => {
    cursor.take(PIN_TYPE_LETTER);
    // With a hole's class, the second figure is that hole's depth.
    return cursor.sees(BEGINS_HOLE) ? undefined : takeProduct(cursor);
  });
  if (product) return { kind: "product", product };
  return takeNamedSize(cursor, units, patterns.diameterWord);
}

function takeLookalike(cursor: Cursor, units: Units): Value | undefined {
  const size = takeTolerancedRadius(cursor, units) ?? takeSizeOfClassX(cursor, units);
  if (size) return { kind: "size", size };
  const count = takeCountOfSizes(cursor, units);
  if (count) return { kind: "count", count };
  return takeNonSize(cursor, units) ? { kind: "other" } : undefined;
}

function takeDualOf(last: Token | undefined, cursor: Cursor, units: Units): Value | undefined {
  const size = last?.kind === "size" && takeDual(cursor, units, last.size, last.end);
  return size ? { kind: "size", size } : undefined;
}

function takeNamedSize(cursor: Cursor, units: Units, diameterWord: RegExp): Value | undefined {
  return cursor.attempt((): Value | undefined => {
    const named = cursor.take(diameterWord) !== undefined;
    const size = takeSize(cursor, units);
    return size && { kind: "size", size: named ? { ...size, diameter: true } : size };
  });
}

const MAY_HOLD_VALUE = new RegExp(String.raw`[\d０-９▽∇]|[ .][${TYPED_LETTERS.hole}](?:[ ,.]|$)`);

function scanText(original: string, units: Units): readonly Token[] {
  if (!MAY_HOLD_VALUE.test(original)) return [];
  patterns ??= buildPatterns();
  const { start: starts } = patterns;
  // A full-width comma is never a decimal one.
  const cursor = new Cursor(unifySigns(original.replace(/(?<=\d)，(?=\d)/g, ";")).replaceAll("@4~", " × "));
  const tokens: Token[] = [];
  starts.lastIndex = 0;
  for (let match = starts.exec(cursor.text); match; match = starts.exec(cursor.text)) {
    let start = match.index;
    // The dot of "отв.10" ends an abbreviation; it is no decimal point.
    if (match[0] === "." && /[^\s(=:/+±…\u4e00-\u9fff-]/.test(cursor.text[start - 1] ?? " ")) continue;
    // "штифт10х70" and "Pos7" are typed without a space too.
    const glued = /^\D{3,}(?=\d)/.exec(match[0])?.[0].length ?? 0;
    if (isDecimalPart(cursor.text, start, tokens.at(-1)?.end)) continue;
    start += symbolLength(cursor.text, start);
    cursor.at = start;
    let value = takeDualOf(tokens.at(-1), cursor, units) ?? takeValue(cursor, units);
    if (!value && glued) {
      start += glued;
      cursor.at = start;
      value = takeValue(cursor, units);
    }
    if (!value) continue;
    tokens.push({ ...value, start, end: cursor.at, text: original.slice(start, cursor.at) });
    starts.lastIndex = Math.max(cursor.at, start + 1);
  }
  return tokens;
}

const scanners = { mm: memoise((text) => scanText(text, "mm")), in: memoise((text) => scanText(text, "in")) };

/** Every value in a text, in order. */
export const scan = (text: string, units: Units): readonly Token[] => scanners[units](text);
