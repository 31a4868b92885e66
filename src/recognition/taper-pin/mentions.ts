// A mention is a run of clauses about one pin, with whatever they say of which pin it is.
import { type Designation, pinSize } from "../../callouts/designation.js";
import type { Token } from "../../callouts/scan.js";
import { INCH_PIN_STANDARD, isOtherPinStandard, pinFamily } from "../../standards/pins.js";
import type { Hit } from "../../words/index.js";
import { Clause, type Statement } from "../statement.js";
import type { SizeToken } from "../values.js";
import type { Glossary } from "./glossary.js";
import type { Subjects } from "./subjects.js";

export interface Mention extends Designation {
  subjects: Subjects;
  clauses: Clause[];
  positions: string[];
  /** The letter of its hole. */
  letter?: string;
  /** Diameters that may be the pin's hole. */
  holes: SizeToken[];
  /** The text of the pin's size. */
  fragment?: string;
  shape?: "taper" | "other";
  /** It bears on a pin without naming one, so it can join a pin but never brings one. */
  isIndirect?: boolean;
}

const PIN_TAPERS = [1 / 50, 1 / 48];
const LARGEST_PIN = 60;

/** Whether "taper" describes the pin, its hole or its reamer, not a bevel gear or a tapered bearing beside it. */
export function taperedHits(clause: Clause, ofPin: boolean): Hit[] {
  const { statement } = clause;
  return clause.words("tapered").filter((hit) => {
    if (new Clause(statement, hit.start, hit.end).has("pin")) return true;
    if (
      (["otherPart", "shaft", "hub", "bushing"] as const).some((part) => statement.wordAfter(hit, part, 1)) &&
      !statement.wordAfter(hit, "pin", 0)
    ) {
      return ofPin && statement.wordBefore(hit, "pin", 0) !== undefined;
    }
    const nouns = ofPin ? (["pin", "hole", "ream"] as const) : (["hole", "ream"] as const);
    return (
      nouns.some(
        (noun) => statement.wordAfter(hit, noun, noun === "pin" ? 2 : 1) ?? statement.wordBefore(hit, noun, 2),
      ) || /^kegel(?:bohr|reib)/i.test(statement.text.slice(hit.start, hit.end))
    );
  });
}

function shapeOf(clause: Clause, standard: string | undefined): Mention["shape"] {
  if (standard && standard !== INCH_PIN_STANDARD) return pinFamily(standard) ? "taper" : "other";
  const { statement } = clause;
  const isOther = clause.words("otherPin").some((hit) => {
    // A "taper guide pin" is a taper pin all the same.
    if (statement.wordBefore(hit, "tapered", 0) ?? statement.wordAfter(hit, "tapered", 1)) return false;
    return (
      new Clause(statement, hit.start, hit.end).has("pin") ||
      (statement.wordAfter(hit, "pin", 1) ?? statement.wordBefore(hit, "pin", 1)) ||
      (statement.annotation.kind === "item" && clause.has("pin") && !clause.has("tapered"))
    );
  });
  if (isOther) return "other";
  const hasPinTaper =
    clause.tokens("taper").some(({ taper }) => PIN_TAPERS.includes(taper)) && !clause.has("shaft", "hub", "slope");
  const isListed =
    statement.annotation.kind === "item" || /^\W*\p{L}+\W*$/u.test(statement.text.slice(clause.start, clause.end));
  return hasPinTaper || taperedHits(clause, true).length > 0 || (isListed && clause.has("tapered"))
    ? "taper"
    : undefined;
}

function isPinsOwnDiameter(token: SizeToken, clause: Clause): boolean {
  const { statement } = clause;
  if (token.size.hole || (statement.wordAfter(token, "purpose", 3) && !statement.wordBefore(token, "pin", 1)))
    return false;
  if (token.size.shaft || !statement.whole.has("hole", "drill", "ream")) return true;
  const follows = statement.wordBefore(token, "pin", 1);
  const isHoleBetween = follows && (statement.wordBefore(token, "hole", 0) ?? statement.wordBefore(token, "drill", 0));
  return (
    !token.size.printed &&
    !isHoleBetween &&
    Boolean(follows ?? (statement.wordBefore(token, "purpose", 1) && statement.wordAfter(token, "pin", 1)))
  );
}

/** A pin's hole may be called out as a fit, of which the hole's class is the one to make. */
const holeOfFit = (token: SizeToken): SizeToken =>
  token.size.hole && token.size.shaft
    ? {
        ...token,
        text: token.text.replace(/ ?\/? ?[a-zа-я]{1,2}\d{1,2}(?: ?\(.*)?$/, ""),
        size: { ...token.size, shaft: undefined },
      }
    : token;

/** The sizes in a clause that can be a hole's: "Ø10", "10H10", "H10", "DRILL 9.8". */
export function holeSizes(clause: Clause): SizeToken[] {
  const { statement } = clause;
  const depthProducts = clause.tokens("product").filter((token) => isHoleByDepth(token, statement));
  return [
    ...clause
      .tokens("size")
      .map((token) => (statement.whole.has("pin") ? holeOfFit(token) : token))
      .filter((token) => {
        const { diameter, hole, shaft, printed, nominal = 0 } = token.size;
        if (
          shaft ||
          nominal > LARGEST_PIN ||
          statement.wordBefore(token, "counterbore", 1) ||
          statement.wordAfter(token, "counterbore", 0)
        )
          return false;
        if (statement.wordBefore(token, "depth", 0) || (statement.wordAfter(token, "depth", 0) && !diameter && !hole))
          return false;
        return (
          diameter ||
          hole ||
          (nominal > 0.5 &&
            (statement.wordBefore(token, "drill", printed ? 3 : 1) ??
              statement.wordAfter(token, "drill", 0) ??
              (printed && statement.wordBefore(token, "hole", 3))))
        );
      }),
    ...depthProducts.map(({ product, start, end }): SizeToken => {
      const nominal = pinSize(product, undefined, statement.units).diameter;
      return {
        kind: "size",
        start,
        end,
        text: `Ø${product.first}`,
        size: { nominal, resolution: 1, diameter: true, reference: false, hasUnit: false },
      };
    }),
  ];
}

/** "2 отв. Ø10×45 під штифт" gives the hole's diameter and depth, not the pin's size. */
const isHoleByDepth = (token: Token, statement: Statement): boolean =>
  token.text.startsWith("Ø") &&
  !statement.wordBefore(token, "pin", 1) &&
  Boolean(
    statement.wordBefore(token, "hole", 0) ??
      statement.wordBefore(token, "drill", 0) ??
      statement.wordAfter(token, "depth", 0),
  );

function designationIn(clause: Clause, knownStandard: string | undefined): Designation & { fragment?: string } {
  const { statement } = clause;
  const isPinStandard = (name: string) => pinFamily(name) !== undefined || isOtherPinStandard(name);
  const standard = clause
    .tokens("standard")
    .map((token) => token.standard)
    .find(isPinStandard);
  const [numbered] = clause.tokens("numbered-pin");
  const product = clause.tokens("product").find((token) => !isHoleByDepth(token, statement));
  const isInch =
    (standard ?? knownStandard ?? INCH_PIN_STANDARD) === INCH_PIN_STANDARD &&
    !/[а-яі]/i.test(statement.text.slice(0, 200));
  if (numbered && isInch && !product && (statement.units === "in" || !/^size/i.test(numbered.text)))
    return { ...numbered.pin, fragment: numbered.text };
  const size = product && pinSize(product.product, standard ?? knownStandard, statement.units);
  if (size?.diameter && size.length && size.diameter <= LARGEST_PIN && size.length > size.diameter)
    return { standard, ...size, fragment: product?.text };
  const own = clause
    .tokens("size")
    .find(
      (token) =>
        token.size.diameter &&
        (token.size.nominal ?? 0) > 0 &&
        (token.size.nominal ?? 0) <= LARGEST_PIN &&
        clause.has("pin") &&
        isPinsOwnDiameter(token, clause),
    );
  return { standard, diameter: own?.size.nominal, fragment: own?.text };
}

/** The item numbers that are the pin's: not those of a cover or a casing named beside it. */
function pinPositions(clause: Clause, glossary: Glossary): string[] {
  const { statement } = clause;
  return clause.tokens("item").flatMap((token) => {
    const isBesidePin = statement.wordBefore(token, "pin", 1) && !statement.wordBefore(token, "within", 0);
    const precedesPin =
      statement.wordAfter(token, "pin", 1) &&
      !statement.wordAfter(token, "purpose", 0) &&
      !statement.wordAfter(token, "within", 0);
    return token.positions.filter(
      (position) => (glossary.item(position) ?? ((isBesidePin || precedesPin) && "pin")) === "pin",
    );
  });
}

const differs = <T>(a: T | undefined, b: T | undefined): boolean => a !== undefined && b !== undefined && a !== b;

function isAnotherPin(mention: Mention, next: Mention): boolean {
  const [hole, nextHole] = [mention.holes[0]?.size.nominal, next.holes[0]?.size.nominal];
  const namesHole =
    next.clauses[0]?.has("hole", "drill", "pin") && hole && nextHole && Math.abs(nextHole / hole - 1) > 0.15;
  return (
    Boolean(namesHole) ||
    differs(mention.positions[0], next.positions[0]) ||
    (["standard", "diameter", "length", "letter", "shape"] as const).some((key) => differs(mention[key], next[key]))
  );
}

/** "No taper pins", "Kegelstift DIN 1 8x50 entfällt". */
const isNegated = (clause: Clause): boolean =>
  clause
    .words("pin")
    .slice(0, 5)
    .some(
      (pin) =>
        clause.statement.wordBefore(pin, "negation", 1) ??
        (!clause.has("hole", "ream", "drill", "interference", "nut", "protrusion") &&
          clause.statement.wordAfter(pin, "cancelled", 5)),
    );

export function mentionsIn(subjects: Subjects): Mention[] {
  const { statement, glossary } = subjects;
  const { position, kind } = statement.annotation;
  const mentions: Mention[] = [];
  for (const clause of statement.clauses) {
    const current = mentions.at(-1);
    const subject = subjects.namesPin(clause) ? "pin" : subjects.at(clause, clause.end);
    const designation = subject === "pin" ? designationIn(clause, current?.standard) : {};
    const next: Mention = {
      ...designation,
      subjects,
      clauses: [clause],
      positions: position && kind !== "note" ? [position] : pinPositions(clause, glossary),
      letter: clause.tokens("letter").find(({ letter }) => glossary.letter(letter) === "pin")?.letter,
      holes:
        subject === "other" || kind === "item"
          ? []
          : holeSizes(clause).filter((token) => token.text !== designation.fragment),
      shape:
        subject === "pin" && (kind === "item" || !isNegated(clause))
          ? shapeOf(clause, designation.standard)
          : undefined,
    };
    if (!current || isAnotherPin(current, next)) {
      // "…for taper pins item 3 and Ø16H11 for item 4": the shape carries on.
      if (current && !clause.has("pin")) next.shape ??= current.shape;
      mentions.push(next);
      continue;
    }
    current.clauses.push(clause);
    if (current.positions.length === 0) current.positions = next.positions;
    if (current.holes.length < 50) current.holes.push(...next.holes.slice(0, 50));
    for (const key of ["standard", "diameter", "length", "letter", "fragment", "shape"] as const)
      Object.assign(current, { [key]: current[key] ?? next[key] });
  }
  return mentions;
}
