// Checks a rule file on loading: its shape by the schema, then its facts, operators, types and texts.
import { isRecord, listOf } from "../common/collections.js";
import type { Pointer } from "../common/drawing.js";
import { didYouMean } from "../common/keys.js";
import { validateRule } from "../generated/validators.js";
import type { Fact, Facts, Unit } from "../subjects/facts.js";
import { SUBJECTS } from "../subjects/index.js";
import type { SheetFact } from "../subjects/sheet-fact.js";
import { ARITHMETIC } from "./condition.js";
import type { NoteText } from "./notes.js";
import { type RuleFile, type RuleText, subjectOf } from "./rule.js";
import { Mistake, validate } from "./schema-errors.js";
import { DRAWN, placeholdersIn } from "./template.js";
import { isTextOperator, TEXT_OPERATORS, type TextOperator, textTestMistake } from "./text-test.js";

type Type = "number" | "flag" | "word";

const ORDERING = ["<", "<=", ">", ">="];
const EQUALITY = ["==", "===", "!=", "!=="];
const OPERATORS = [
  "var",
  "and",
  "or",
  "!",
  "!!",
  "if",
  "in",
  ...ORDERING,
  ...EQUALITY,
  ...ARITHMETIC,
  ...TEXT_OPERATORS,
];
const TEXT_UNITS: readonly Unit[] = ["callout", "quote", "phrase", "changes"];

function requireLanguage(text: RuleText, at: Pointer): void {
  if (!text.en && !text.uk) throw new Mistake(at, 'a text needs "en" or "uk", or both');
}

class RuleChecker {
  /** The facts that are known whenever the rule fails. */
  private readonly certain = new Set<string>();

  constructor(
    private readonly subject: string,
    private readonly catalogue: Facts<unknown>,
  ) {}

  private unitOf(name: unknown, at: Pointer): Unit {
    const fact = typeof name === "string" && Object.hasOwn(this.catalogue, name) ? this.catalogue[name] : undefined;
    if (fact) return fact.unit;
    throw new Mistake(
      at,
      `unknown fact "${name}" of ${this.subject}${didYouMean(String(name), Object.keys(this.catalogue))}`,
    );
  }

  private expect(type: Type, logic: unknown, at: Pointer, used: Set<string>): void {
    const found = this.typeOf(logic, at, used);
    if (found !== type) throw new Mistake(at, `a ${type} is needed here, not a ${found}`);
  }

  private typeOf(logic: unknown, at: Pointer, used: Set<string>): Type {
    if (typeof logic === "number") return "number";
    if (typeof logic === "boolean") return "flag";
    if (typeof logic === "string") return "word";
    const [entry, second] = isRecord(logic) ? Object.entries(logic) : [];
    if (!entry || second) throw new Mistake(at, "a condition is an object with exactly one operator");
    const [operator, inner] = entry;
    if (!OPERATORS.includes(operator))
      throw new Mistake(
        [...at, operator],
        `unknown operator "${operator}"; the operators are ${OPERATORS.join(" ")}`,
        true,
      );
    const operands = listOf(inner);
    const placeOf = (index: number): Pointer => (Array.isArray(inner) ? [...at, operator, index] : [...at, operator]);
    const count = (least: number, most = least) => {
      if (operands.length < least || operands.length > most)
        throw new Mistake([...at, operator], `"${operator}" cannot take ${operands.length} operands`);
    };
    const all = (type: Type, from = 0) => {
      for (const [index, operand] of operands.entries())
        if (index >= from) this.expect(type, operand, placeOf(index), used);
      return type;
    };
    if (operator === "var") {
      // A default would let an absent value pass.
      count(1);
      const unit = this.unitOf(operands[0], placeOf(0));
      if (TEXT_UNITS.includes(unit))
        throw new Mistake(placeOf(0), `the fact "${operands[0]}" is a text, which only "contains" and "like" can test`);
      used.add(String(operands[0]));
      return unit === "flag" || unit === "word" ? unit : "number";
    }
    if (isTextOperator(operator)) {
      count(2);
      this.textTest(operator, operands, [...at, operator], used);
      return "flag";
    }
    if (operator === "if") {
      count(3);
      this.expect("flag", operands[0], placeOf(0), used);
      return all(this.typeOf(operands[1], placeOf(1), used), 1);
    }
    if (operator === "in") {
      count(2);
      const type = this.typeOf(operands[0], placeOf(0), used);
      const list = operands[1];
      if (!Array.isArray(list) || list.some(isRecord))
        throw new Mistake(placeOf(1), '"in" needs a list of plain values');
      for (const [index, item] of list.entries()) this.expect(type, item, [...placeOf(1), index], used);
    } else if (ARITHMETIC.includes(operator)) {
      count(["/", "%", "*"].includes(operator) ? 2 : 1, ["/", "%", "-"].includes(operator) ? 2 : 99);
      return all("number");
    } else if (ORDERING.includes(operator) || EQUALITY.includes(operator)) {
      count(2, operator.startsWith("<") ? 3 : 2);
      all(ORDERING.includes(operator) ? "number" : this.typeOf(operands[0], placeOf(0), used));
    } else {
      count(1, operator.startsWith("!") ? 1 : 99);
      all("flag");
    }
    return "flag";
  }

  private textTest(operator: TextOperator, [variable, sought]: unknown[], at: Pointer, used: Set<string>): void {
    const name = isRecord(variable) && Object.keys(variable).length === 1 ? variable.var : undefined;
    if (typeof name !== "string" || typeof sought !== "string")
      throw new Mistake(at, `"${operator}" takes a fact and a text, as in [{ "var": "text" }, "weld"]`);
    this.unitOf(name, [...at, 0, "var"]);
    const fact: SheetFact<unknown> = this.catalogue[name] as Fact<unknown>;
    const mistake = textTestMistake(operator, fact, sought);
    if (mistake) throw new Mistake(at, mistake);
    // A list can be searched even where it is not known in full.
    if (!fact.contains) used.add(name);
  }

  private template(text: string | undefined, at: Pointer, isLast: boolean): void {
    for (const name of placeholdersIn(text ?? "")) {
      if (name !== DRAWN) this.unitOf(name, at);
      if (isLast && !this.certain.has(name)) {
        throw new Mistake(
          at,
          `{${name}} may be unknown when the rule fails; list it under "needs", or add a last variant without it`,
        );
      }
    }
  }

  private text(text: RuleText | undefined, at: Pointer, isLast: boolean): void {
    if (text) requireLanguage(text, at);
    for (const lang of ["en", "uk"] as const) this.template(text?.[lang], [...at, lang], isLast);
  }

  private note(note: NoteText | undefined, at: Pointer): void {
    if (note) requireLanguage(note, at);
    for (const [language, text] of Object.entries(note ?? {})) this.template(text, [...at, language], false);
  }

  private field(name: string | undefined, at: Pointer): void {
    const fields = SUBJECTS.get(this.subject)?.fields ?? [];
    if (name?.includes("{")) this.template(name, at, false);
    else if (name !== undefined && !fields.includes(name))
      throw new Mistake(at, `unknown field "${name}" of ${this.subject}${didYouMean(name, fields)}`);
  }

  private variants<T extends { when?: unknown }>(
    key: string,
    value: T | T[],
    check: (variant: T, at: Pointer, isLast: boolean) => void,
  ): void {
    const variants = listOf(value);
    for (const [index, variant] of variants.entries()) {
      const at = Array.isArray(value) ? [key, index] : [key];
      const isLast = index === variants.length - 1;
      if (variant.when !== undefined && isLast)
        throw new Mistake([...at, "when"], 'the last variant must hold always, so it takes no "when"');
      if (variant.when !== undefined) this.expect("flag", variant.when, [...at, "when"], new Set());
      check(variant, at, isLast);
    }
  }

  check(file: RuleFile): void {
    for (const key of ["needs", "shows"] as const)
      for (const [index, name] of (file[key] ?? []).entries()) this.unitOf(name, [key, index]);
    for (const name of file.needs ?? []) this.certain.add(name);
    if (file.appliesWhen !== undefined) this.expect("flag", file.appliesWhen, ["appliesWhen"], this.certain);
    if (file.infoWhen !== undefined) this.expect("flag", file.infoWhen, ["infoWhen"], new Set());
    this.expect("flag", file.failsWhen, ["failsWhen"], this.certain);
    for (const key of ["title", "why", "source"] as const) {
      const text = file[key];
      if (typeof text === "object") requireLanguage(text, [key]);
    }
    this.field(file.at, ["at"]);
    this.variants("message", file.message, (variant, at, isLast) => this.text(variant, at, isLast));
    this.variants("fix", file.fix, (variant, at, isLast) => {
      // Without the facts for its text, a fix falls back on the rule's title, so any fact may be quoted here.
      this.text(variant.description, [...at, "description"], isLast && Array.isArray(file.fix));
      for (const key of ["note", "footnote"] as const) this.note(variant[key], [...at, key]);
      this.template(variant.value, [...at, "value"], false);
      this.field(variant.field, [...at, "field"]);
      if (variant.changes && this.unitOf(variant.changes, [...at, "changes"]) !== "changes")
        throw new Mistake([...at, "changes"], `the fact "${variant.changes}" holds no changes`);
    });
  }
}

/** Throws a Mistake at the first thing that is wrong with the rule. */
export function checkRuleFile(id: string, data: unknown): RuleFile {
  validate(validateRule, data);
  const file = data as RuleFile;
  const subject = subjectOf(id, file);
  const catalogue = SUBJECTS.get(subject)?.facts;
  if (!catalogue) {
    const names = [...SUBJECTS.keys()].join(", ");
    throw new Mistake(
      file.subject ? ["subject"] : [],
      `"subject" must say what the rule is about, unless its folder does: one of ${names}`,
    );
  }
  new RuleChecker(subject, catalogue).check(file);
  return file;
}
