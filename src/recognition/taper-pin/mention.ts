import type { SizeToken } from "../figures.js";
import type { Clause, Statement } from "../statement.js";
import type { PrintedDesignation } from "./designation.js";
import type { Shape } from "./naming.js";
import type { Owners } from "./owners.js";

/** A run of clauses about one pin, with whatever they say of which pin it is. */
export interface Mention extends PrintedDesignation {
  statement: Statement;
  owners: Owners;
  clauses: Clause[];
  positions: string[];
  /** The letter of its hole. */
  letter?: string;
  /** Diameters that may be the pin's hole. */
  holes: SizeToken[];
  shape?: Shape;
  /** It bears on a pin without naming one, so it can join a pin but never brings one. */
  isIndirect?: boolean;
  /** Its hole is for the drawing's only pin, but is of the wrong size for it. */
  isMisdrilled?: boolean;
  /** Set where only another note tells which pin it is about. */
  link?: Link;
}

/** A note that names no pin, but is about the pins of another. */
export interface Link {
  statement: Statement;
  source: Mention;
  isCertain: boolean;
  /** It is about another part, and the pin's note cites it for its roughness alone. */
  lendsFinish?: boolean;
}

/** What is not said contradicts nothing. */
export const agree = <T>(a: T | undefined, b: T | undefined): boolean => a === undefined || b === undefined || a === b;
