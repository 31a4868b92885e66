import type { Text } from "../common/text.js";

/** Decides how a fact is written into a message. Numbers are in mm, arc minutes, µm, N and MPa. */
export type Unit =
  | "length"
  | "angle"
  | "roughness"
  | "force"
  | "stress"
  | "taper"
  | "number"
  | "flag"
  | "word"
  /** Text to draw, written with the language's decimal sign. */
  | "callout"
  /** A user's own text, or a name. */
  | "quote"
  /** Part of a sentence, in each language. */
  | "phrase"
  /** New callouts for several fields, by field. */
  | "changes";

export type FactValue = number | string | boolean | Text | Readonly<Record<string, string>>;

/** Something that a rule may test or quote. */
export interface Fact<Model> {
  unit: Unit;
  label: Text;
  /** The fields that it rests on. If one of them is unreadable or ambiguous, the fact is unknown. */
  fields: readonly string[];
  /** Those among them that have no default. */
  required: readonly string[];
  get(model: Model): FactValue | undefined;
  formula?: string;
  /** Whether terms were left out, so that the true value can only be larger. */
  isLowerBound?(model: Model): boolean;
}

export type Facts<Model> = Readonly<Record<string, Fact<Model>>>;

/** `from` lists the fields, with a question mark after those that have a default. */
export function fact<Model>(
  unit: Unit,
  label: Text,
  from: string,
  get: Fact<Model>["get"],
  { formula, isLowerBound }: Pick<Fact<Model>, "formula" | "isLowerBound"> = {},
): Fact<Model> {
  const names = from ? from.split(" ") : [];
  const fields = names.map((name) => name.replace("?", ""));
  return { unit, label, fields, required: names.filter((name) => !name.endsWith("?")), get, formula, isLowerBound };
}

/** A default that stands in for a field. */
export interface Assumption {
  field: string;
  unit: Unit;
  value: FactValue | undefined;
  /** It is used although the field is stated, as for an interference of 0. */
  overrides?: boolean;
}
