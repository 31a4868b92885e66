// What a pin's row or note says that only ordering it needs: how many, and of which accuracy class.
import { withLatinTwins } from "../../words/fold.js";
import { type Stated, Tie } from "../offer.js";
import type { Mention } from "./mention.js";

const CLASS_LETTER = /^[\s:–-]{0,3}([AB])(?![\p{L}\d])/u;
/** Enough characters to hold that. */
const CLASS_LENGTH = 5;

export function mentionToOrder({ statement, clauses }: Mention): Stated[] {
  const { quantity } = statement.annotation;
  const stated = (field: string, text: string): Stated => ({ field, text, tie: Tie.byWords });
  const letters = clauses
    .flatMap((clause) => clause.words("accuracyClass"))
    .flatMap(({ end }) => CLASS_LETTER.exec(withLatinTwins(statement.text.slice(end, end + CLASS_LENGTH)))?.[1] ?? []);
  return [
    ...(statement.isRow && quantity ? [stated("pin.quantity", String(quantity))] : []),
    ...letters.map((letter) => stated("pin.accuracyClass", letter)),
  ];
}
