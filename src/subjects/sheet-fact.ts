import { type Text, t } from "../common/text.js";
import { type Fact, fact, type Unit } from "./facts.js";

/** A fact that is read off the sheet, not from a joint's fields. */
export interface SheetFact<Model> extends Fact<Model> {
  /** What an unchecked rule is said to need, where the label does not read so. */
  inWords?: Text;
  whyUnknown?(model: Model): Text | undefined;
  /** Set on a list of texts: whether one of them answers to a rule's text. Undefined where that cannot be told. */
  contains?(model: Model, sought: string): boolean | undefined;
}

export const sheetFact = <Model>(
  unit: Unit,
  en: string,
  uk: string,
  get: Fact<Model>["get"],
  more: Pick<SheetFact<Model>, "inWords" | "whyUnknown" | "contains"> = {},
): SheetFact<Model> => ({ ...fact(unit, t(en, uk), "", get), ...more });
