// Whether a clause names the clamp's pin or its bushing, by word or by item number.
import { firstFew } from "../bounds.js";
import type { Clause, Statement } from "../statement.js";

/** The clamp's pin is a "finger", as Ukrainian has it, to tell it from a taper pin. */
export type Part = "finger" | "bushing";

export class Parts {
  private readonly rows = new Map<string, Statement>();

  constructor(statements: readonly Statement[]) {
    for (const statement of statements)
      if (statement.annotation.position) this.rows.set(statement.annotation.position, statement);
  }

  names(clause: Clause, part: Part): boolean {
    if (part === "finger" && clause.has("axle") && clause.has("clamp") && clause.statement.isRow) return true;
    if (!clause.has(part)) return clause.positions.some((position) => this.rows.get(position)?.whole.has(part));
    // A taper pin or a cotter pin is another part.
    return (
      part === "bushing" ||
      firstFew(clause.words(part)).some((word) => !clause.statement.wordBefore(word, ["tapered", "otherPin"]))
    );
  }

  /** A fit that names the bushing without the pin is the bushing's in its body. */
  namesOnlyOthers(clause: Clause): boolean {
    return clause.has("otherPart", "shaft", "hub", "outer", "bushing") && !this.names(clause, "finger");
  }
}
