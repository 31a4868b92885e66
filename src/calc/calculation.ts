import { UsageError } from "../common/errors.js";
import type { Units } from "../common/numbers.js";
import { clip, type Text, t } from "../common/text.js";
import { setField } from "../subjects/entries.js";
import type { FactValue, Unit } from "../subjects/facts.js";
import { Joint, type JointType } from "../subjects/joint.js";
import { type Fields, type Kind, Unreadable } from "../subjects/value-kinds.js";

export interface Line {
  /** Its name in JSON. */
  key: string;
  label: Text;
  unit: Unit;
  value: FactValue | undefined;
  isLowerBound?: boolean;
  /** It is one term of the line before. */
  isTerm?: boolean;
}

export interface Table {
  key: string;
  title: Text;
  headings: readonly Text[];
  rows: readonly (readonly string[])[];
  /** The rows for JSON, with unrounded numbers. */
  data: unknown;
}

export interface Calculation {
  title: Text;
  units: Units;
  lines: Line[];
  tables?: Table[];
  labels?: JointType["labels"];
  assumed?: { field: string; unit: Unit; value: FactValue | undefined }[];
  /** What to put on the drawing. */
  callouts: { key: string; label: Text; text: string | undefined }[];
  note?: Text;
  /** The designed joint, as a drawing file holds it. */
  joint?: Record<string, unknown>;
}

export interface Parameter {
  /** The option's name without its dashes. */
  name: string;
  help: string;
  /** The joint's field that it gives, if any. */
  field?: string;
}

export type Arguments = Readonly<Record<string, string | undefined>>;

export interface Calculator {
  summary: string;
  parameters: readonly Parameter[];
  example: string;
  calculate(args: Arguments, units: Units): Calculation;
}

/** The command shows its message; a form shows the reason at the parameter's field. */
export class WrongArgument extends UsageError {
  constructor(
    readonly parameter: string,
    readonly reason: Text,
    asTyped: string,
  ) {
    super(`${asTyped}: ${reason.en}`);
  }
}

export const wrongArgument = (name: string, text: string | undefined, reason: Text): WrongArgument =>
  new WrongArgument(name, reason, `--${name}${text === undefined ? "" : ` "${clip(text)}"`}`);

export const NOT_POSITIVE = t("it must be above 0", "значення має бути більшим за 0");

const withExample = (cause: Text, example: string | undefined): Text =>
  example ? t(`${cause.en}; write it like ${example}`, `${cause.uk}; запишіть на зразок ${example}`) : cause;

export function readArgument<T>(args: Arguments, name: string, kind: Kind<T>, units: Units): T | undefined {
  const text = args[name];
  const value = text === undefined ? undefined : kind.read(text, units);
  if (value instanceof Unreadable) throw wrongArgument(name, text, withExample(value.cause, kind.example));
  return value;
}

export function required<T>(value: T | undefined, name: string): T {
  if (value === undefined)
    throw wrongArgument(name, undefined, t("this option is required", "це значення обов'язкове"));
  return value;
}

/** Reads the arguments as a drawing's fields would be read. */
export function jointOf<F extends Fields>(
  type: JointType<F>,
  parameters: readonly Parameter[],
  args: Arguments,
  units: Units,
): Joint<F> {
  const joint = new Joint(type, "J1", units);
  for (const { name, field } of parameters)
    if (field && args[name] !== undefined) setField(joint, field, { text: args[name], units, key: name });
  type.complete(joint);
  const [slip] = joint.slips ?? [];
  if (slip?.cause)
    throw wrongArgument(slip.entry.key ?? slip.field, slip.entry.text, withExample(slip.cause, slip.example));
  return joint;
}

/** A joint for a drawing file, from the fields as they were given and those that were designed. */
export function jointData(joint: Joint, designed: Readonly<Record<string, unknown>>): Record<string, unknown> {
  const given = Object.entries(joint.entries).flatMap(([field, entry]) =>
    entry && !entry.isDerived ? [[field === "pin" ? "pin.designation" : field, entry.text]] : [],
  );
  const data: Record<string, unknown> = { type: joint.type.name, units: joint.units === "in" ? "in" : undefined };
  for (const [field, value] of Object.entries({ ...Object.fromEntries(given), ...designed })) {
    const [key = "", member] = field.split(".");
    if (value !== undefined) data[key] = member ? { ...(data[key] as object), [member]: value } : value;
  }
  return data;
}

/** Lines for some of a joint's facts, under the names that rules and reports know them by. */
export function factLines<Model>(
  { facts }: Pick<JointType<Fields, Model>, "facts">,
  model: Model,
  names: readonly string[],
): Line[] {
  return names.flatMap((key) => {
    const fact = facts[key];
    return fact
      ? [{ key, label: fact.label, unit: fact.unit, value: fact.get(model), isLowerBound: fact.isLowerBound?.(model) }]
      : [];
  });
}
