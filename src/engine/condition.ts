// JSON Logic over facts. The evaluator sees only complete, typed values, since it would take an absent one for 0.

import jsonLogic, { type RulesLogic } from "json-logic-js";
import { isRecord, listOf } from "../common/collections.js";
import { denoise } from "../common/numbers.js";
import type { Fact, Facts } from "../subjects/facts.js";
import { factValue, type Subject } from "../subjects/subject.js";
import { isTextOperator, textTest } from "./text-test.js";

export const ARITHMETIC = ["+", "-", "*", "/", "%", "min", "max"];

// add_operation is global, hence the prefix.
const EXACT = "drawlint:exact";
let sawNonNumber = false;
jsonLogic.add_operation(EXACT, (value: number) => {
  sawNonNumber ||= !Number.isFinite(value);
  return denoise(value);
});

// The built-in % makes 0.3 % 0.1 nearly 0.1, since the quotient falls just short of 3.
const REMAINDER = "drawlint:remainder";
jsonLogic.add_operation(REMAINDER, (a: number, b: number) => denoise(a - b * Math.trunc(denoise(a / b))));

interface Slot {
  /** The fact that the rule names. */
  named: Fact<unknown>;
  /** The same, or a test of its text. */
  fact: Fact<unknown>;
  operands: unknown[];
  index: number;
  value: unknown;
}

interface Outcomes extends Map<unknown, Outcomes> {
  outcome?: boolean;
}

const MOST_REMEMBERED = 500;

export class Condition {
  readonly facts: Fact<unknown>[] = [];
  private readonly slots: Slot[] = [];
  private readonly logic: unknown;
  /** Outcomes by the facts' values, a level of maps for each. Standard sizes recur, so most are known. */
  private readonly outcomes: Outcomes = new Map();
  private remembered = 0;

  constructor(logic: unknown, catalogue: Facts<unknown>) {
    this.logic = { "!!": this.bind([logic], catalogue, false) };
  }

  /** Copies the operands, leaving a slot for each `var`, so that a fact's value is put straight in its place. */
  private bind(source: readonly unknown[], catalogue: Facts<unknown>, withinArithmetic: boolean): unknown[] {
    const operands: unknown[] = [];
    for (const [index, operand] of source.entries()) {
      const [operator = "", inner] = (isRecord(operand) && Object.entries(operand)[0]) || [];
      if (operator === "var" || isTextOperator(operator)) {
        const [variable, sought] = operator === "var" ? [operand] : listOf(inner);
        const named = catalogue[String(listOf((variable as { var: unknown }).var)[0])] as Fact<unknown>;
        const fact = isTextOperator(operator) ? textTest(operator, named, String(sought)) : named;
        this.slots.push({ named, fact, operands, index, value: undefined });
        this.facts.push(named);
        operands.push(null);
      } else if (operator) {
        const isArithmetic = ARITHMETIC.includes(operator);
        const bound = { [operator === "%" ? REMAINDER : operator]: this.bind(listOf(inner), catalogue, isArithmetic) };
        operands.push(isArithmetic && !withinArithmetic ? { [EXACT]: [bound] } : bound);
      } else {
        operands.push(operand);
      }
    }
    return operands;
  }

  unknownFacts(subject: Subject): Fact<unknown>[] {
    return this.slots.filter(({ fact }) => factValue(fact, subject) === undefined).map(({ named }) => named);
  }

  /** Undefined where a fact is unknown. */
  test(subject: Subject): boolean | undefined {
    let known: Outcomes | undefined = this.outcomes;
    for (const slot of this.slots) {
      const value = factValue(slot.fact, subject);
      if (value === undefined) return undefined;
      slot.value = value;
      known = known?.get(value);
    }
    return known?.outcome ?? this.evaluate();
  }

  private evaluate(): boolean | undefined {
    for (const { operands, index, value } of this.slots)
      operands[index] = typeof value === "number" ? denoise(value) : value;
    sawNonNumber = false;
    const outcome = jsonLogic.apply(this.logic as RulesLogic) === true;
    if (sawNonNumber) return undefined;
    if (this.remembered++ >= MOST_REMEMBERED) return outcome;
    let level = this.outcomes;
    for (const { value } of this.slots) {
      const next: Outcomes = level.get(value) ?? new Map();
      level.set(value, next);
      level = next;
    }
    level.outcome = outcome;
    return outcome;
  }
}
