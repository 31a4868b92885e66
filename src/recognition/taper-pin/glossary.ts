// What the drawing itself says its item numbers, hole letters and part names stand for.
import { pinFamily } from "../../standards/pins.js";
import type { Hit } from "../../words/index.js";
import type { Clause, Statement } from "../statement.js";

type Meaning = "pin" | "other";

export function namesPin({ whole }: Statement): boolean {
  // A rope clamp's pin is another kind of part with the same English name.
  return (
    whole.tokens("standard").some((token) => pinFamily(token.standard)) ||
    (whole.has("pin") && (whole.has("tapered") || !whole.has("rope", "clamp")))
  );
}

/** A row is a pin's when the pin is what it lists, not what a nut or a sleeve in it is for. */
export function listsPin(statement: Statement): boolean {
  const [pin] = statement.hits("pin");
  return (
    namesPin(statement) &&
    !(
      pin &&
      (statement.wordBefore(pin, "purpose", 3) ??
        statement.wordBefore(pin, "nut", 4) ??
        statement.wordAfter(pin, "nut", 1) ??
        statement.wordAfter(pin, "ream", 0))
    )
  );
}

/** A word without the ending that its case changes. */
const stemOf = (word: string): string => word.toLowerCase().replace(/(?:[аяуюиіыеоеє]|ою|ой|ом|ів|ов|s)$/, "");

export class Glossary {
  private readonly items = new Map<string, Meaning>();
  private readonly pinLetters = new Set<string>();
  private readonly partNames = new Set<string>();

  constructor(statements: readonly Statement[]) {
    for (const statement of statements) {
      const { position } = statement.annotation;
      if (!position) continue;
      const isPin = listsPin(statement);
      this.items.set(position, isPin ? "pin" : "other");
      // In Ukrainian and Russian the noun comes first; an English name of one word is a noun too.
      const name = /^(?:[А-яІіЇїЄє]{5,}|\p{L}{5,}$)/u.exec(statement.text)?.[0];
      if (name && !isPin) this.partNames.add(stemOf(name));
    }
    for (const statement of statements.filter(({ whole }) => whole.tokens("letter").length > 0)) {
      for (const clause of statement.clauses) {
        const [token] = clause.tokens("letter");
        if (token && ((clause.has("pin") && !clause.has("otherPin")) || this.hasPinItem(clause)))
          this.pinLetters.add(token.letter);
      }
    }
  }

  item(position: string): Meaning | undefined {
    return this.items.get(position);
  }

  letter(letter: string): Meaning | undefined {
    return this.pinLetters.has(letter) ? "pin" : this.pinLetters.size > 0 ? "other" : undefined;
  }

  private hasPinItem(clause: Clause): boolean {
    return clause.tokens("item").some(({ positions }) => positions.some((position) => this.item(position) === "pin"));
  }

  /** Whether the statement speaks of a pin by its item number or its hole's letter. */
  refersToPin({ whole }: Statement): boolean {
    return this.hasPinItem(whole) || whole.tokens("letter").some(({ letter }) => this.pinLetters.has(letter));
  }

  /** The names of the parts list's other parts, which no table of words could foresee. */
  partsIn({ text }: Statement): Hit[] {
    const words = this.partNames.size > 0 ? [...text.matchAll(/\p{L}{5,}/gu)] : [];
    return words
      .filter(([word]) => this.partNames.has(stemOf(word)))
      .map(({ index, 0: word }) => ({ start: index, end: index + word.length }));
  }
}
