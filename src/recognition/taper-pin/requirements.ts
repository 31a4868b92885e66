// The requirements that a mention states for its pin.
import { isToleranced } from "../../callouts/size.js";
import { t } from "../../common/text.js";
import { pinFamily } from "../../standards/pins.js";
import { type Offer, Tie } from "../evidence.js";
import type { Clause } from "../statement.js";
import {
  interferenceIn,
  interferenceText,
  lengthBy,
  lengthsIn,
  looksLikeInterference,
  mayHaveUnknownUnit,
  type SizeToken,
  sizeText,
} from "../values.js";
import type { Mention } from "./mentions.js";
import { isHoleFor, type Pin } from "./register.js";
import type { Subjects } from "./subjects.js";

export type Found = Omit<Offer, "statement">;

const stated = (field: string, text: string, fragment = text, tie: number = Tie.byWords): Found => ({
  field,
  text,
  fragment,
  tie,
});

/** How firmly an interference in this clause is the pin's. */
function tieOf(subjects: Subjects, clause: Clause, token: SizeToken): number {
  const { statement } = subjects;
  if (statement.annotation.joint) return Tie.explicit;
  if (subjects.isFollowedByPart(clause, token) || mayHaveUnknownUnit(clause, token)) return Tie.ambiguous;
  // Without the pin in its own clause, a figure far too large for one is some unknown part's.
  const followsPin = (statement.hits("pin")[0]?.start ?? 0) < token.start;
  if (!subjects.namesPin(clause))
    return (token.size.nominal ?? 0) > (followsPin ? 0.2 : 0.1) ? Tie.ambiguous : Tie.byWords;
  // "After pinning, mount the slinger with…" has an object that is not known between the two.
  const pin = clause.words("pin").at(-1);
  const [word] = clause.words("interference");
  return subjects.isSubordinate(clause) && pin && word && pin.end < word.start && statement.wordsBetween(pin, word) > 3
    ? Tie.ambiguous
    : Tie.explicit;
}

/** A clause that names the pin and a small figure, but has no word of interference. */
function elliptical({ subjects }: Mention, clause: Clause): Found | undefined {
  if (
    !subjects.namesPin(clause) ||
    clause.has("interference", "hole", "protrusion") ||
    subjects.statement.annotation.kind === "item"
  )
    return undefined;
  const token = lengthsIn(clause).find(looksLikeInterference);
  if (!token) return undefined;
  // "Interference: 0.012 for item 3, 0.018 for item 4" has the word once. Without it, the word may be one that is not known.
  const isListed =
    subjects.statement.whole.has("interference") &&
    subjects.statement.wordsBetween(
      { start: clause.start, end: clause.start },
      { start: clause.end, end: clause.end },
    ) <= 9;
  const isSmall = (token.size.nominal ?? 0) < 0.05 && (token.size.nominal ?? 0) > 0;
  return isListed || isSmall
    ? stated("interference", token.text, token.text, isListed ? Tie.explicit : Tie.ambiguous)
    : undefined;
}

function* interferences(mention: Mention): Generator<Found> {
  const { subjects, clauses } = mention;
  for (const [index, clause] of clauses.entries()) {
    const token = interferenceIn(clause, clauses[index + 1]);
    const [word] = clause.words("interference");
    const found = elliptical(mention, clause);
    if (found) yield found;
    if (!word || subjects.at(clause, Math.min(token?.start ?? word.start, clause.end)) !== "pin") continue;
    const reference = [
      ...clause.tokens("other"),
      ...clause.tokens("standard").filter(({ standard }) => !pinFamily(standard)),
    ].find(({ start }) => start > word.start);
    if (token)
      yield stated("interference", interferenceText(clause, token), token.text, tieOf(subjects, clause, token));
    else if (reference)
      yield {
        ...stated("interference", reference.text, reference.text, Tie.ambiguous),
        reason: t("the note refers elsewhere for the value", "вимога відсилає по значення деінде"),
      };
  }
}

function* roughnesses({ subjects, clauses, holes }: Mention): Generator<Found> {
  const { whole, annotation } = subjects.statement;
  // Without a word of the hole, the roughness is that of the pin itself.
  if (
    annotation.kind === "item" ||
    !(whole.has("hole", "ream", "drill", "purpose") || holes.length > 0 || annotation.joint)
  )
    return;
  let process: "drill" | "ream" | undefined;
  for (const clause of clauses) {
    // "Before reaming" is a way to say drilled.
    const drills = new Set(clause.words("drill").map(({ end }) => end));
    const reams = clause.words("ream").filter(({ end }) => !drills.has(end));
    process = reams.length > 0 ? "ream" : clause.has("drill") ? "drill" : process;
    for (const token of clause.tokens("roughness").slice(0, 20)) {
      if (subjects.at(clause, token.start) !== "pin" || clause.has("counterbore")) continue;
      if (subjects.isFollowedByPart(clause, token) && !clause.has("ream", "hole")) continue;
      const isDrilled =
        process === "drill" ||
        (clause.has("drill") && reams.every((hit) => hit.start > token.start) && clause.tokens("roughness").length > 1);
      // A drilled surface is not the finished one, when a reamer follows.
      if (isDrilled && (whole.has("ream") || clause.has("drill")) && token.roughness.microns > 6.3) continue;
      yield stated(
        "hole.roughness",
        token.text,
        token.text,
        process === "ream" && !isDrilled ? Tie.explicit : Tie.byWords,
      );
    }
  }
}

/** Offers for the pre-drilled hole. A size with no tolerance may only be naming the hole, so any toleranced one beats it. */
export function preDrills(
  holes: readonly SizeToken[],
  mention: Pick<Mention, "subjects" | "clauses">,
  pin: Pin,
): Found[] {
  const { statement } = mention.subjects;
  const own = holes.filter(({ size }) =>
    size.nominal === undefined
      ? statement.whole.has("hole", "drill")
      : pin.diameter === undefined || isHoleFor(pin, size.nominal),
  );
  const isReamed = (token: SizeToken) =>
    statement.wordBefore(token, "ream", 2) && !statement.wordBefore(token, "drill", 3);
  const drilled = own.filter((token) => !isReamed(token));
  return (drilled.length > 0 ? drilled : own).map((token) => {
    const isCallout = !statement.isNumbered && statement.annotation.kind !== "note";
    const tie = isToleranced(token.size)
      ? statement.wordBefore(token, "drill", 3)
        ? Tie.explicit
        : Tie.byWords
      : isCallout
        ? Tie.byPlace
        : Tie.named;
    return stated("hole.preDrill", sizeText(token), token.text, tie);
  });
}

function* protrusions(clause: Clause): Generator<Found> {
  const { statement } = clause;
  const token =
    lengthBy(clause, "protrusion") ??
    lengthsIn(clause).find(({ start }) =>
      /(?<!\p{L})h ?= ?$/u.test(statement.text.slice(Math.max(0, start - 6), start)),
    );
  if (!token) return;
  // "Not more than 2 mm" is a limit, not the dimension h.
  const isLimit = /(?:max|min|more than|less than|більше|менше|более|менее|höchstens|mindestens|[≤≥<>])/i.test(
    statement.text.slice(Math.max(clause.start, token.start - 14), token.end + 5),
  );
  const reason = t("the protrusion is given as a limit, not as a dimension", "виступання задано межею, а не розміром");
  yield isLimit
    ? { ...stated("protrusion", token.text, token.text, Tie.ambiguous), reason }
    : stated("protrusion", token.text);
}

function* wordedFacts(clause: Clause, mention: Mention): Generator<Found> {
  const { statement } = clause;
  const { whole, text } = statement;
  const say = (field: string, value: string, concept: Parameters<Clause["has"]>[0]) => {
    const [hit] = clause.words(concept);
    return stated(field, value, hit && text.slice(hit.start, hit.end));
  };
  if (clause.has("blind")) yield say("hole.kind", "blind", "blind");
  else if (clause.has("through")) yield say("hole.kind", "through", "through");
  if (clause.has("contactCheck")) yield say("contactCheck", "true", "contactCheck");
  if (clause.has("permanent")) yield say("reassembled", "false", "permanent");
  const runout = lengthBy(clause, "runout");
  if (runout) yield stated("hole.runout", runout.text);
  for (const force of clause.tokens("force").slice(0, 1)) yield stated("pressForce", force.text);
  const isHoles =
    statement.annotation.kind !== "item" && (whole.has("hole", "ream", "drill") || mention.holes.length > 0);
  for (const taper of isHoles ? clause.tokens("taper").slice(0, 1) : []) yield stated("hole.taper", taper.text);
}

function* extractionNut({ subjects: { statement } }: Mention): Generator<Found> {
  const { whole, text } = statement;
  const [nut] = whole.words("nut");
  if (!nut || !whole.has("removal", "spares")) return;
  const isAway =
    whole.has("spares") ||
    statement.wordBefore(nut, "negation", 1) !== undefined ||
    (statement.wordBefore(nut, "removal", 0) && /^remove$/i.test(text.slice(0, nut.start).trim()));
  yield stated("extractionNut", String(!isAway), text.slice(nut.start, nut.end));
}

/** What holds for the pin whatever its size. */
export function* requirementsOf(mention: Mention): Generator<Found> {
  const { subjects } = mention;
  yield* interferences(mention);
  yield* roughnesses(mention);
  yield* extractionNut(mention);
  for (const clause of mention.clauses) {
    if (!subjects.namesPin(clause) && subjects.at(clause, clause.end) === "other") continue;
    yield* wordedFacts(clause, mention);
    if (subjects.namesPin(clause) || subjects.at(clause, clause.end) === "pin") yield* protrusions(clause);
  }
}

/** A split pin that is replaced at each assembly is never reassembled. */
export const renewals = ({ clauses }: Mention, pin: Pin): Found[] =>
  pinFamily(pin.standard) === "split" && clauses.some((clause) => clause.has("renew"))
    ? [stated("reassembled", "false", "")]
    : [];
