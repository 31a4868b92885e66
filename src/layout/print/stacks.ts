// Figures that are printed one above the other: deviations, fits and limits. Lengths are in font sizes.
import { stackedDeviations } from "../../callouts/cad-codes.js";
import { figureOf } from "../../callouts/cursor.js";
import { nearest } from "../../common/numbers.js";
import { median, Neighbourhood } from "../../common/spatial.js";
import { DEVIATION, FIGURE, SIGNED } from "../notation.js";
import { isInLine } from "./lines.js";
import { centreOf, chain, cutOff, extend, LEAST_SPACE, type Strip, textOf } from "./strip.js";

/** From a size to its stack. An unsigned zero is indented by the room for a sign. */
const WIDEST_GAP = 1.5;
/** From the upper baseline to the lower. Classes that have deviations of their own stand further apart. */
const DROP = { least: 0.45, most: 1.6, spread: 2.4, limits: 1.3, withDeviations: 3 };
/** An upper deviation's baseline is above its size's by at least this. */
const LEAST_RISE = 0.2;
/** SOLIDWORKS centres a minus in the room of a plus, apart from its figure. */
const SIGN_GAP = 0.5;
/** Two limits differ by less than this share, where two unrelated sizes seldom do. */
const WIDEST_LIMITS = 0.04;
/** The two levels of a stack are set in one font. */
const LEVEL_RATIO = 1.15;

const compact = (strip: Strip): string => textOf(strip).replaceAll(" ", "");
/** By more than a size and its stack do, which touch. */
const overlaps = (a: Strip, b: Strip): boolean =>
  Math.min(a.right, b.right) - Math.max(a.left, b.left) > LEAST_SPACE * a.size;

/** The strips of one direction, while stacks are taken out of them. */
class Field {
  readonly strips = new Set<Strip>();
  private readonly index: Neighbourhood<Strip>;
  private readonly step: number;

  constructor(strips: readonly Strip[]) {
    // Wide enough for the gap and the drop of a text twice the usual size.
    this.step = 2 * DROP.withDeviations * (median(strips.map(({ size }) => size)) ?? 1);
    this.index = new Neighbourhood(this.step);
    for (const strip of strips) this.add(strip);
  }

  add(strip: Strip): Strip {
    this.strips.add(strip);
    for (const x of [strip.left, strip.right]) this.index.add({ x, y: strip.base }, strip);
    return strip;
  }

  around(strip: Strip): Strip[] {
    const near = new Set(this.index.near({ x: strip.left, y: strip.base }));
    return [...near].filter((one) => one !== strip && this.strips.has(one));
  }

  /** What ends just before the strip and passes the test. */
  before(strip: Strip, passes: (one: Strip) => boolean): Strip | undefined {
    const gapTo = (one: Strip) => strip.left - one.right;
    const isBefore = (one: Strip) =>
      centreOf(one.signs.at(-1) ?? one) < strip.left && gapTo(one) < WIDEST_GAP * Math.min(one.size, 2 * strip.size);
    return nearest(
      this.around(strip).filter((one) => isBefore(one) && passes(one)),
      gapTo,
    );
  }

  /** What stands under the strip. */
  under(upper: Strip, most: number): Strip | undefined {
    const dropTo = (one: Strip) => (upper.base - one.base) / upper.size;
    const isUnder = (one: Strip) =>
      overlaps(upper, one) && dropTo(one) >= DROP.least && dropTo(one) <= most && !/^[()]$/.test(compact(one));
    const found = this.around(upper).filter(isUnder);
    return nearest(found, (one) => dropTo(one) + Math.abs(one.right - upper.right) / upper.size);
  }

  /** A lower level at full height may touch its size, and has then been joined to it. */
  partUnder(upper: Strip, strip: Strip): Strip {
    const index = strip.signs.findIndex((sign) => centreOf(sign) > upper.left);
    return index > 0 ? this.add(cutOff(strip, index)) : strip;
  }

  /** Puts the text in place of the levels, after the size. */
  attach(size: Strip, levels: readonly Strip[], text: string, isDoubtful = false): void {
    const left = Math.min(...levels.map((level) => level.left));
    const right = Math.max(...levels.map((level) => level.right));
    for (const level of levels) {
      this.strips.delete(level);
      extend(size, { ...level, signs: [] });
    }
    size.signs.push({ text, left, right });
    size.isDoubtful ||= isDoubtful;
    this.add(size);
  }
}

const isSign = (text = ""): boolean => /^[+\-−–±]$/.test(text);
const isBracket = (text = ""): boolean => /^[()]$/.test(text);

/** A sign belongs to the figure after it, even where it touches the size before it. Brackets stand alone. */
function wordsToTerms(words: readonly Strip[]): Strip[] {
  const terms = words.flatMap((word) => {
    const tails: Strip[] = [];
    for (let index = word.signs.length - 1; index > 0; index--) {
      const [last, next] = [word.signs[index - 1]?.text, word.signs[index]?.text];
      if (isSign(next) || isBracket(next) || isBracket(last)) tails.push(cutOff(word, index));
    }
    return [word, ...tails];
  });
  const follows = (sign: Strip, next: Strip) =>
    sign.signs.length === 1 && isSign(sign.signs[0]?.text) && isInLine(sign, next) && FIGURE.test(compact(next));
  return chain(terms, { reach: SIGN_GAP, follows });
}

const endsSize = (strip: Strip): boolean => /[\d°'"*]$/.test(textOf(strip));

/** Whether the size's baseline is where a stack with that upper level has it. */
const carries = (size: Strip, upper: Strip, most: number): boolean =>
  upper.base - size.base >= LEAST_RISE * size.size &&
  upper.base - size.base <= most * upper.size &&
  upper.size < LEVEL_RATIO * size.size;

/** Brackets around a stack are as tall as it, in a font of their own. */
function bracketsAround(levels: readonly Strip[], field: Field): { open?: Strip; close?: Strip } {
  const [upper] = levels as [Strip];
  const lowest = levels.at(-1) as Strip;
  const isBeside = (one: Strip, text: string) =>
    compact(one) === text && one.base < upper.base + upper.size / 2 && one.top > lowest.base;
  const open = field.before(upper, (one) => isBeside(one, "("));
  const right = Math.max(upper.right, lowest.right);
  const close = field
    .around({ ...upper, left: right })
    .find((one) => isBeside(one, ")") && Math.abs(one.left - right) < WIDEST_GAP * upper.size);
  return open && close ? { open, close } : {};
}

/** A missed lower deviation turns ±0.5 into a plausible +0.5/0, so whatever is not plainly a pair is doubtful. */
function readLevels(upper: Strip, lower: Strip | undefined): { text: string; isDoubtful: boolean } {
  const top = compact(upper);
  if (!lower) return { text: top, isDoubtful: !/^[+±]/.test(top) };
  const bottom = compact(lower);
  const isPair = [top, bottom].every((one) => DEVIATION.test(one) && !one.startsWith("±"));
  return isPair
    ? { text: stackedDeviations(top, bottom), isDoubtful: false }
    : { text: `${top}/${bottom}`, isDoubtful: true };
}

/** Whether a term goes on from one before it on its own line, and so is no level of a stack. */
const continuesLine = (term: Strip, field: Field): boolean =>
  field.before(term, (one) => isInLine(one, term) && !isBracket(compact(one)) && term.left - one.right < one.size) !==
  undefined;

const isOneFont = (a: Strip, b: Strip): boolean => Math.max(a.size / b.size, b.size / a.size) < LEVEL_RATIO;

/** Creo may leave a line empty between the levels. */
function levelUnder(upper: Strip, field: Field): Strip | undefined {
  const below = field.under(upper, DROP.most);
  if (below) return isOneFont(upper, below) && !DEVIATION.test(compact(below)) ? field.partUnder(upper, below) : below;
  const far = field.under(upper, DROP.spread);
  return far && isOneFont(upper, far) && DEVIATION.test(compact(far)) && !continuesLine(far, field) ? far : undefined;
}

/** What is no deviation, and stands well under the size, is the next line of a note. */
const isOwnLevel = (lower: Strip, size: Strip, field: Field): boolean =>
  size.base - lower.base < DROP.least * size.size || (DEVIATION.test(compact(lower)) && !continuesLine(lower, field));

function attachRaised(upper: Strip, field: Field): void {
  if (continuesLine(upper, field)) return;
  const below = levelUnder(upper, field);
  const { open, close } = bracketsAround(below ? [upper, below] : [upper], field);
  const left = Math.min((open ?? upper).left, below && DEVIATION.test(compact(below)) ? below.left : Infinity);
  const size = field.before(
    { ...upper, left },
    (one) => endsSize(one) && one !== below && carries(one, upper, DROP.most),
  );
  if (!size) return;
  const lower = below && isOwnLevel(below, size, field) ? below : undefined;
  // Unsigned figures alone are a degree sign or a table's column.
  const isSigned = [upper, lower].some(
    (level) => level && SIGNED.test(compact(level)) && DEVIATION.test(compact(level)),
  );
  const isPower = textOf(size).endsWith("10") && /^[-−–]\d$/.test(compact(upper));
  if (!isSigned || isPower) return;
  const { text, isDoubtful } = readLevels(upper, lower);
  const levels = [upper, lower, open, close].filter((one) => one !== undefined);
  field.attach(size, levels, open ? `(${text})` : ` ${text}`, isDoubtful);
}

/** A lower deviation alone is smaller than its size, or dropped. Only a minus can be dropped without an upper one. */
function attachLowered(lower: Strip, field: Field): void {
  const { open, close } = bracketsAround([lower], field);
  const isSize = (one: Strip) =>
    endsSize(one) &&
    lower.base - one.base < LEAST_RISE * one.size &&
    one.base - lower.base < (DROP.most * lower.size) / 2;
  const size = field.before({ ...lower, left: (open ?? lower).left }, isSize);
  if (!size || isInLine(size, lower)) return;
  const text = compact(lower);
  const isDropped = size.base - lower.base > LEAST_RISE * lower.size;
  const isCovered = field.around(lower).some((one) => isOneFont(one, lower) && field.under(one, DROP.most) === lower);
  const levels = [lower, open, close].filter((one) => one !== undefined);
  field.attach(size, levels, open ? `(${text})` : ` ${text}`, isCovered || (isDropped && text.startsWith("+")));
}

/** Gives each size its raised, lowered and stacked deviations. */
export function attachDeviations(words: readonly Strip[]): Strip[] {
  const field = new Field(wordsToTerms(words));
  const figures = [...field.strips].filter((term) => DEVIATION.test(compact(term)) || FIGURE.test(compact(term)));
  figures.sort((a, b) => b.base - a.base);
  for (const term of figures) if (field.strips.has(term) && term.signs.length > 0) attachRaised(term, field);
  for (const term of figures) if (field.strips.has(term) && SIGNED.test(compact(term))) attachLowered(term, field);
  return [...field.strips];
}

const CLASS = /^(\p{L}{1,2})\d{1,2}(?![\d.,])(\(?[+\-−–±0][^\p{L}]*)?/u;

/** Two radii, threads or steels above each other are no fit. */
function isFit(upper: string, lower: string): boolean {
  const [hole = "", shaft = ""] = [CLASS.exec(upper)?.[1], CLASS.exec(lower)?.[1]];
  const isCapital = (letters: string) => /^\p{Lu}/u.test(letters);
  return shaft !== "" && (isCapital(hole) !== isCapital(shaft) || /^h$/i.test(hole));
}

function attachFit(upper: Strip, field: Field): void {
  const top = compact(upper);
  const [whole, , deviations] = CLASS.exec(top) ?? [];
  if (whole !== top) return;
  const most = deviations ? DROP.withDeviations : DROP.most;
  const below = field.under(upper, most);
  const lower = below && field.partUnder(upper, below);
  const start = { ...upper, left: Math.min(upper.left, lower?.left ?? Infinity) };
  const size = field.before(start, (one) => endsSize(one) && carries(one, upper, most));
  if (!size) return;
  if (lower && isFit(top, compact(lower))) field.attach(size, [upper, lower], ` ${textOf(upper)}/${textOf(lower)}`);
  else if (/^H\d/.test(top) && !lower) field.attach(size, [upper], ` ${textOf(upper)}`, true);
}

const LIMIT = /^([Ø⌀∅R]?)(\d*[.,](\d+))$/;

/** `isRuledOff` tells two dimensions, each on its own line, from the two limits of one. */
function joinLimits(upper: Strip, field: Field, isRuledOff: (upper: Strip, lower: Strip) => boolean): void {
  const [, , top = "", places] = LIMIT.exec(compact(upper)) ?? [];
  const lower = places && field.under(upper, DROP.limits);
  if (!lower || Math.abs(lower.right - upper.right) > upper.size / 2) return;
  const [, sign = "", bottom = "", otherPlaces] = LIMIT.exec(compact(lower)) ?? [];
  const spread = Math.abs(figureOf(top) / figureOf(bottom) - 1);
  if (places.length !== otherPlaces?.length || !(spread > 0 && spread < WIDEST_LIMITS) || isRuledOff(upper, lower))
    return;
  const lead = field.before(
    upper,
    (one) => /[Ø⌀∅R]$/.test(textOf(one)) && one.base < upper.base && one.base > lower.base,
  );
  if (lead) field.attach(lead, [upper, lower], `${top}/${bottom}`);
  else {
    upper.signs = [];
    field.attach(upper, [{ ...upper }, lower], `${sign}${top}/${bottom}`);
  }
}

/** Makes one line of each stacked fit with its size, and of each pair of limits. */
export function joinStackedLines(
  lines: readonly Strip[],
  isRuledOff: (upper: Strip, lower: Strip) => boolean,
): Strip[] {
  const field = new Field(lines);
  for (const line of lines.toSorted((a, b) => b.base - a.base)) {
    if (field.strips.has(line)) attachFit(line, field);
    if (field.strips.has(line)) joinLimits(line, field, isRuledOff);
  }
  return [...field.strips];
}
