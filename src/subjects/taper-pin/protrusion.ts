// The protrusion as a reference dimension, and what a tolerance on it costs.
import { writeLength } from "../../callouts/write.js";
import { MM_PER_INCH, roundDown } from "../../common/numbers.js";
import { shareBeyond } from "../../common/statistics.js";
import { type Text, t } from "../../common/text.js";
import { type ReferenceMark, referenceMark } from "../reference-mark.js";
import { isSpreadPartial, type PinModel, spreadTerms } from "./model.js";

/** A tolerance is taken to span six standard deviations. */
const SIGMAS_IN_TOLERANCE = 6;
/** The estimate's assumptions do not bear out a finer figure. */
const RAREST_IN_WORDS = 1000;
const THOUSANDTH_OF_INCH = MM_PER_INCH / 1000;

/** GOST marks a reference dimension with an asterisk; ISO and ASME put it in brackets. */
export const asteriskOf = ({ values, context }: PinModel): ReferenceMark | undefined =>
  values["pin.standard"]?.startsWith("GOST") ? referenceMark(context.annotations) : undefined;

export function asReference(model: PinModel, length: number | undefined): string | undefined {
  if (length === undefined || length < 0) return undefined;
  const ownUnits = model.values.protrusion?.units;
  const figure = [writeLength(length, ownUnits ?? model.context.units), ownUnits].filter(Boolean).join(" ");
  const mark = asteriskOf(model)?.mark;
  return mark ? figure + mark : `(${figure})`;
}

export function nominalAsReference(model: PinModel): string | undefined {
  const nominal = model.size?.protrusion;
  const isInInches = (model.values.protrusion?.units ?? model.context.units) === "in";
  return asReference(
    model,
    nominal && isInInches ? roundDown(nominal + THOUSANDTH_OF_INCH / 2, THOUSANDTH_OF_INCH) : nominal,
  );
}

/** The share of good joints outside a tolerance of this width, for independent, centred, normal sizes. */
export function rejectRate(model: PinModel, tolerance: number | undefined): number | undefined {
  const sigma = Math.hypot(...Object.values(spreadTerms(model)).map((term) => term ?? 0)) / SIGMAS_IN_TOLERANCE;
  return tolerance === undefined || sigma === 0 ? undefined : shareBeyond(tolerance / 2 / sigma);
}

function shareInWords(rate: number): Text {
  const tenths = Math.round(10 * rate);
  if (tenths === 10) return t("nearly every good joint is rejected", "бракують майже кожне придатне з'єднання");
  if (tenths >= 3) {
    const joints = tenths < 5 ? "придатні з'єднання" : "придатних з'єднань";
    return t(`about ${tenths} good joints in 10 are rejected`, `бракують приблизно ${tenths} ${joints} з 10`);
  }
  const oneIn = Number(Math.round(1 / rate).toPrecision(2));
  return t(`about 1 good joint in ${oneIn} is rejected`, `бракують приблизно 1 придатне з'єднання з ${oneIn}`);
}

/** Terms that are left out of the spread can only raise the rate. */
export function rejectRateInWords(model: PinModel, tolerance: number | undefined): Text | undefined {
  const [rate, isPartial] = [rejectRate(model, tolerance), isSpreadPartial(model)];
  if (rate === undefined) return undefined;
  if (rate * RAREST_IN_WORDS >= 1) {
    const { en, uk } = shareInWords(rate);
    return isPartial && !en.startsWith("nearly") ? t(`${en}, or more`, `${uk} або більше`) : t(en, uk);
  }
  const [en, uk] = isPartial ? [", by the tolerances that are known", ", за відомими допусками"] : ["", ""];
  return t(
    `fewer than 1 good joint in ${RAREST_IN_WORDS} is rejected${en}`,
    `бракують менше ніж 1 придатне з'єднання з ${RAREST_IN_WORDS}${uk}`,
  );
}
