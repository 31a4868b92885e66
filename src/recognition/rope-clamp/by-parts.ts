// A clamp as it is usually drawn: its pin and bushing in the parts list, and their fit as a bare dimension.
import { t } from "../../common/text.js";
import type { Joint } from "../../subjects/joint.js";
import { mentions } from "../../words/index.js";
import { isDiameter, isFit, nominalOf, printedSize, type SizeToken } from "../figures.js";
import { quoting, Tie, undecided } from "../offer.js";
import type { Statement } from "../statement.js";
import type { Part, Parts } from "./parts.js";
import type { Register } from "./register.js";

interface Dimension {
  statement: Statement;
  token: SizeToken;
}

/** A text of no more words, beside the title block or in it, may be the drawing's title. */
const LONGEST_TITLE = 5;

const ONE_OF_SEVERAL = t(
  "is one of several fits, and nothing says which is the clamp's",
  "є однією з кількох посадок, і ніщо не вказує, яка з них стосується затискача",
);

const isTitle = ({ whole, isRow, isNumbered }: Statement): boolean =>
  !isRow && !isNumbered && whole.has("clamp") && whole.has("rope") && whole.wordCount <= LONGEST_TITLE;

/** The texts that name the clamp's pin and bushing. On a winch, a pin and a bushing may be a sheave's; so one of them, or the title, must say "clamp". */
export function statementsToPartsOfClamp(statements: readonly Statement[], parts: Parts, title: string): Statement[] {
  const naming = (part: Part) => statements.filter(({ whole }) => whole.has(part, "axle") && parts.names(whole, part));
  const [pins, bushings] = [naming("finger"), naming("bushing")];
  if (pins.length === 0 || bushings.length === 0) return [];
  const called = [...pins, ...bushings].filter(({ whole }) => whole.has("clamp"));
  if (called.length > 0) return called;
  const hasRope = mentions(title, "rope") || statements.some(({ isRow, whole }) => isRow && whole.has("rope"));
  return (mentions(title, "clamp") && hasRope) || statements.some(isTitle) ? [...pins, ...bushings] : [];
}

/** Sizes whose words give them to no other part. */
const freeSizesIn = (statement: Statement, parts: Parts): Dimension[] =>
  parts.namesOnlyOthers(statement.whole) ? [] : statement.whole.tokens("size").map((token) => ({ statement, token }));

/** "Pin Ø12" in the parts list. */
function pinSizeIn(statements: readonly Statement[], parts: Parts): number | undefined {
  const sizes = statements
    .filter(({ whole, isRow }) => isRow && parts.names(whole, "finger"))
    .flatMap(({ whole }) => whole.tokens("size").filter(isDiameter));
  return sizes.length === 1 ? sizes[0]?.size.nominal : undefined;
}

const spelling = ({ token: { size } }: Dimension): string => [size.nominal, size.hole?.name, size.shaft?.name].join();

/** "Ø12 H7" and "Ø12 h6", where they are the only such pair. */
function classesToPair(dimensions: readonly Dimension[]): [bore: Dimension, pin: Dimension] | undefined {
  const pins = new Map(dimensions.filter(({ token }) => token.size.shaft).map((pin) => [pin.token.size.nominal, pin]));
  const [bore, rival] = dimensions.filter(({ token }) => token.size.hole && pins.has(token.size.nominal));
  const pin = bore && pins.get(bore.token.size.nominal);
  return bore && pin && !rival ? [bore, pin] : undefined;
}

/** A lone fit is the clamp's. Among several, the pin's size chooses, or else none is chosen. */
export function offerFitByParts(
  clamp: Joint,
  statements: readonly Statement[],
  parts: Parts,
  register: Register,
): void {
  const dimensions = statements.flatMap((statement) => freeSizesIn(statement, parts));
  const allFits = dimensions.filter(({ token }) => isFit(token));
  const pinSize = pinSizeIn(statements, parts);
  const ofPinSize = allFits.filter(({ token }) => nominalOf(token) === pinSize);
  const fits = ofPinSize.length > 0 ? ofPinSize : allFits;
  const isLone = new Set(fits.map(spelling)).size === 1 && (pinSize === undefined || ofPinSize.length > 0);
  for (const { statement, token } of fits) {
    const open = undecided("fit", token, quoting(token.text, ONE_OF_SEVERAL));
    register.offer([clamp], statement, isLone ? printedSize("fit", token, Tie.bySize) : open);
  }
  const [bore, pin] = (fits.length === 0 && classesToPair(dimensions)) || [];
  if (!bore || !pin) return;
  register.offer([clamp], bore.statement, printedSize("bushing.bore", bore.token, Tie.bySize));
  register.offer([clamp], pin.statement, printedSize("pin.diameter", pin.token, Tie.bySize));
}
