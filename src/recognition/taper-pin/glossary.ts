// What the drawing itself says its item numbers, hole letters and part names stand for.
import { stemOfName, stemsIn } from "../../words/grammar.js";
import type { Hit } from "../../words/index.js";
import type { Clause, Statement } from "../statement.js";
import { listsPin } from "./naming.js";

type Meaning = "pin" | "other";

export class Glossary {
  private readonly items = new Map<string, Meaning>();
  private readonly pinLetters = new Set<string>();
  private readonly partNames = new Set<string>();

  constructor(statements: readonly Statement[]) {
    for (const statement of statements) this.learnRow(statement);
    for (const statement of statements.filter(({ whole }) => whole.tokens("letter").length > 0))
      for (const clause of statement.clauses) this.learnLetter(clause);
  }

  private learnRow(statement: Statement): void {
    const { position } = statement.annotation;
    if (!position) return;
    const isPin = listsPin(statement);
    this.items.set(position, isPin ? "pin" : "other");
    const name = isPin ? undefined : stemOfName(statement.text);
    if (name) this.partNames.add(name);
  }

  /** "Holes B are for the pins." */
  private learnLetter(clause: Clause): void {
    const [token] = clause.tokens("letter");
    if (token && ((clause.has("pin") && !clause.has("otherPin")) || this.citesPinItem(clause)))
      this.pinLetters.add(token.letter);
  }

  private citesPinItem(clause: Clause): boolean {
    return clause.positions.some((position) => this.item(position) === "pin");
  }

  item(position: string): Meaning | undefined {
    return this.items.get(position);
  }

  /** Once the pins' holes have a letter, any other letter is another hole's. */
  letter(letter: string): Meaning | undefined {
    if (this.pinLetters.size === 0) return undefined;
    return this.pinLetters.has(letter) ? "pin" : "other";
  }

  /** Whether the statement speaks of a pin by its item number or its hole's letter. */
  refersToPin({ whole }: Statement): boolean {
    return this.citesPinItem(whole) || whole.tokens("letter").some(({ letter }) => this.pinLetters.has(letter));
  }

  /** The names of the parts list's other parts, which no table of words could foresee. */
  partsIn({ text }: Statement): Hit[] {
    return this.partNames.size > 0 ? stemsIn(text).filter(({ stem }) => this.partNames.has(stem)) : [];
  }
}
