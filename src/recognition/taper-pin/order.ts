// What a pin's row or note says that only ordering it needs: how many, and of which accuracy class.
import { withLatinTwins } from "../../words/fold.js";
import { type Offer, Tie } from "../evidence.js";
import type { Mention } from "./mentions.js";

const CLASS_LETTER = /^[\s:–-]{0,3}([AB])(?![\p{L}\d])/u;

export function orderOffers({ subjects: { statement }, clauses }: Mention): Offer[] {
  const { kind, quantity } = statement.annotation;
  const offer = (field: string, text: string): Offer => ({ field, text, statement, tie: Tie.byWords });
  const letters = clauses
    .flatMap((clause) => clause.words("accuracyClass"))
    .flatMap(({ end }) => CLASS_LETTER.exec(withLatinTwins(statement.text.slice(end, end + 5)))?.[1] ?? []);
  return [
    ...(kind === "item" && quantity ? [offer("pin.quantity", String(quantity))] : []),
    ...letters.map((letter) => offer("pin.accuracyClass", letter)),
  ];
}
