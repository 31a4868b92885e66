import { once } from "../../common/collections.js";
import type { Passage } from "../assembly.js";
import type { Facts } from "../facts.js";
import { sheetFact } from "../sheet-fact.js";

/** Three words, or as many signs of Chinese as make them: more than a label of the frame has. */
const SENTENCE = once(() => /(?:\p{L}{2}\S{0,30}\s.{0,40}?){2}\p{L}{2}|\p{Script=Han}{6}/su);

/** A technical requirement, or any other text in words. */
export function isNote({ annotation: { kind, x }, text, isNumbered }: Passage): boolean {
  if (kind === "note" || isNumbered) return true;
  if (kind !== undefined && kind !== "text") return false;
  return x === undefined ? /\p{L}{3}/u.test(text) : SENTENCE().test(text);
}

const noteFact = sheetFact<Passage>;

export const NOTE_FACTS: Facts<Passage> = {
  text: noteFact("word", "Its text, without its number", "Текст без номера", (note) => note.text.trim()),
  isNumbered: noteFact("flag", "It is one of a numbered list", "Це пункт нумерованого списку", (n) => n.isNumbered),
};
