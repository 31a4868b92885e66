// A rule's tests of text. Neither can backtrack, so no rule and no text can hang a run.
import type { Fact } from "../subjects/facts.js";
import type { SheetFact } from "../subjects/sheet-fact.js";
import { foldText } from "../words/fold.js";

export const TEXT_OPERATORS = ["contains", "like"] as const;
export type TextOperator = (typeof TEXT_OPERATORS)[number];

export const isTextOperator = (name: string): name is TextOperator => TEXT_OPERATORS.some((known) => known === name);

const LONGEST_SOUGHT = 200;
const SEARCHABLE_UNITS: readonly string[] = ["word", "quote", "callout"];
const WILDCARDS: Readonly<Record<string, RegExp>> = { "#": /\d/, "@": /\p{L}/u, "?": /./s };

/** Why a rule cannot make this test, if it cannot. */
export function textTestMistake(operator: TextOperator, fact: SheetFact<unknown>, sought: string): string | undefined {
  if (!SEARCHABLE_UNITS.includes(fact.unit)) return `"${operator}" needs a fact that is a word or a text`;
  if (sought.trim() === "" || sought.length > LONGEST_SOUGHT)
    return `"${operator}" needs a text of 1 to ${LONGEST_SOUGHT} characters`;
  if (operator === "like" && fact.contains) return 'a list can be tested only with "contains"';
  if (operator === "like" && sought.indexOf("*") !== sought.lastIndexOf("*"))
    return 'a mask may hold one "*"; to find a text anywhere, use "contains"';
  return undefined;
}

const fitsAt = (text: string, start: number, mask: string): boolean =>
  mask.split("").every((sign, index) => {
    const own = text.charAt(start + index);
    return WILDCARDS[sign]?.test(own) ?? own === sign;
  });

function isLike(text: string, mask: string): boolean {
  const [head = "", tail] = mask.split("*");
  if (tail === undefined) return text.length === head.length && fitsAt(text, 0, head);
  const tailStart = text.length - tail.length;
  return tailStart >= head.length && fitsAt(text, 0, head) && fitsAt(text, tailStart, tail);
}

/** The test as a flag of its own, which is unknown where the text is. */
export function textTest(operator: TextOperator, fact: SheetFact<unknown>, sought: string): Fact<unknown> {
  const folded = foldText(sought);
  const get = (model: unknown) => {
    if (fact.contains) return fact.contains(model, sought);
    const text = fact.get(model);
    if (typeof text !== "string") return undefined;
    return operator === "like" ? isLike(foldText(text).trim(), folded) : foldText(text).includes(folded);
  };
  return { ...fact, unit: "flag", get };
}
