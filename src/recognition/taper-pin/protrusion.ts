// How far the pin stands out: by its word, by a tie to the joint, or by matching the pin's nominal protrusion.
import { isToleranced, toleranceOf } from "../../callouts/size.js";
import { groupBy } from "../../common/collections.js";
import { t } from "../../common/text.js";
import { pinModel } from "../../subjects/taper-pin/model.js";
import { firstFew, Reach } from "../bounds.js";
import type { Evidence } from "../evidence.js";
import { hasClass, isPrecededBy, lengthBy, lengthsIn, nominalOf, type SizeToken } from "../figures.js";
import { printed, type Stated, Tie, undecided } from "../offer.js";
import type { Clause, Statement } from "../statement.js";
import type { Mention } from "./mention.js";
import type { Pin } from "./register.js";

interface Length {
  statement: Statement;
  token: SizeToken;
}

/** A smaller bare figure that is tied to a pin is rather its interference; mm. */
const SMALLEST_PROTRUSION = 1;
/** The nominal as a drawing rounds it, to a tenth; mm. */
const ROUNDING = 0.051;
/** Off the nominal, only a tolerance this wide looks like a protrusion's; mm. */
const NARROWEST_TOLERANCE = 1;
/** Half the range of a stub's length is at most 4 mm, so these whole millimetres hold every match. */
const STEPS = [-4, -3, -2, -1, 0, 1, 2, 3, 4];

const H_EQUALS = /(?<!\p{L})h ?= ?$/u;
const LIMIT_SIGN = /[≤≥<>] ?$/;

const GIVEN_AS_LIMIT = t(
  "the protrusion is given as a limit, not as a dimension",
  "виступання задано межею, а не розміром",
);
const SEVERAL_PINS = t(
  "the dimension matches the protrusion of several pins",
  "розмір відповідає виступанню кількох штифтів",
);

/** "Not more than 2 mm" is a limit, not the dimension h. */
const isLimit = (statement: Statement, token: SizeToken): boolean =>
  isPrecededBy(statement, token, LIMIT_SIGN) ||
  Boolean(statement.wordBefore(token, "limit", Reach.modifier) ?? statement.wordAfter(token, "limit"));

export function clauseToProtrusion(clause: Clause): Stated | undefined {
  const { statement } = clause;
  const token =
    lengthBy(clause, "protrusion") ?? lengthsIn(clause).find((one) => isPrecededBy(statement, one, H_EQUALS));
  if (!token) return undefined;
  return isLimit(statement, token) ? undecided("protrusion", token, GIVEN_AS_LIMIT) : printed("protrusion", token);
}

function onlyLengthOf({ allTokens: [token, second] }: Statement): SizeToken | undefined {
  return token?.kind === "size" && !second && !token.size.diameter && !hasClass(token) ? token : undefined;
}

/** Tied to a pin by id, "22.5 ±2" needs no words. */
export function tiedProtrusion(statement: Statement): Stated | undefined {
  const token = statement.annotation.joint && !statement.hasWords ? onlyLengthOf(statement) : undefined;
  return token && nominalOf(token) >= SMALLEST_PROTRUSION ? printed("protrusion", token, Tie.byPlace) : undefined;
}

function bareLengthOf(statement: Statement): Length[] {
  const { text, annotation, isRow } = statement;
  const token = annotation.joint || isRow ? undefined : onlyLengthOf(statement);
  return token && /^[\s=h]*$/.test(text.slice(0, token.start) + text.slice(token.end)) ? [{ statement, token }] : [];
}

/** In a clause about the pin itself, a length needs no word of protruding. */
const lengthsOfPin = ({ statement, owners, clauses }: Mention): Length[] =>
  clauses
    .filter((clause) => !clause.has("hole", "drill", "ream", "depth") && owners.of(clause) === "pin")
    .flatMap((clause) => lengthsIn(clause).map((token) => ({ statement, token })));

function stubOf({ joint }: Pin) {
  const { stub, protrusion } = pinModel(joint.values, joint).size ?? {};
  return stub && protrusion ? [{ joint, nominal: protrusion, leeway: (stub.longest - stub.shortest) / 2 }] : [];
}

const offBy = (token: SizeToken, nominal: number): number => Math.abs(nominalOf(token) - nominal);

function matches(token: SizeToken, nominal: number, leeway: number): boolean {
  if (!isToleranced(token.size) && !token.size.reference) return false;
  const isWide = (toleranceOf(token.size) ?? 0) >= NARROWEST_TOLERANCE;
  return offBy(token, nominal) <= (isWide ? leeway : ROUNDING);
}

/** A toleranced or reference length is the protrusion of the stub pin whose nominal it is nearest to. */
export function offerProtrusionsBySize(
  unmentioning: readonly Statement[],
  mentions: readonly Mention[],
  pins: readonly Pin[],
  evidence: Evidence,
): void {
  const stubs = groupBy(pins.flatMap(stubOf), ({ nominal }) => nominal);
  const lengths = stubs.size > 0 ? [...unmentioning.flatMap(bareLengthOf), ...mentions.flatMap(lengthsOfPin)] : [];
  const byMillimetre = groupBy(lengths, ({ token }) => Math.round(nominalOf(token)));
  for (const [nominal, alike] of stubs) {
    const matching = STEPS.flatMap((step) => firstFew(byMillimetre.get(Math.round(nominal) + step) ?? []))
      .filter(({ token }) => matches(token, nominal, alike[0]?.leeway ?? 0))
      .filter(({ token }) => [...stubs.keys()].every((other) => offBy(token, other) >= offBy(token, nominal)));
    const isShared = new Set(alike.map(({ joint }) => joint.values["pin.diameter"])).size > 1;
    for (const { statement, token } of matching) {
      const stated = isShared ? undecided("protrusion", token, SEVERAL_PINS) : printed("protrusion", token, Tie.bySize);
      for (const { joint } of alike) evidence.offer(joint, statement, stated);
    }
  }
}
