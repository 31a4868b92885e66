import type { Lang } from "../../common/text.js";
import type { Finding, JointResult } from "../../engine/results.js";
import { writeValue } from "../../engine/template.js";
import type { Unit } from "../../subjects/facts.js";
import { LABELS, type Label } from "./labels.js";

/** A joint's numbers and verdicts, as the figures ask for them. */
export class FigureData {
  constructor(
    readonly joint: JointResult,
    private readonly findings: readonly Finding[],
    private readonly lang: Lang,
  ) {}

  number(fact: string): number | undefined {
    const value = this.joint.facts[fact];
    return typeof value === "number" ? value : undefined;
  }

  /** Whether a rule whose name has that word in it failed. */
  fails(word: string): boolean {
    return this.findings.some(({ rule }) => rule.includes(word));
  }

  label(name: Label): string {
    return LABELS[name][this.lang];
  }

  write(value: number, unit: Unit = "length"): string {
    return writeValue(value, unit, this.lang, this.joint.units);
  }

  range(from: number, to: number, unit: Unit = "length"): string {
    const signed = (value: number) =>
      `${value > 1e-9 ? "+" : ""}${this.write(Math.abs(value) < 1e-9 ? 0 : value, unit)}`;
    return `${signed(from).replace(/ \S+$/, "")} … ${signed(to)}`;
  }
}
