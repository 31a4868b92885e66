import type { Printed } from "../../callouts/deviations.js";
import type { Roughness } from "../../callouts/roughness.js";
import type { Size } from "../../callouts/size.js";
import { type ClassCallout, classesOf, isHoleClass } from "../../callouts/tolerance-class.js";
import { writeDeviations, writeLength } from "../../callouts/write.js";
import { nearest, type Units } from "../../common/numbers.js";
import { t } from "../../common/text.js";
import { classLimits, printableLimits } from "../../standards/iso286.js";
import { RA_SERIES } from "../../standards/roughness.js";
import { type Facts, fact } from "../facts.js";

export interface Callout {
  size?: Size;
  roughness?: Roughness;
  units: Units;
}

const LETTERS = "a b c cd d e ef f fg g h js j k m n p r s t u v x y z za zb zc".split(" ");

function write({ size, units }: Callout, classes: readonly ClassCallout[]): string {
  const nominal = size?.nominal === undefined ? "" : `${size.diameter ? "Ø" : ""}${writeLength(size.nominal, units)} `;
  return (
    nominal +
    classes.map(({ name, printed }) => (printed ? `${name}(${writeDeviations(printed, units)})` : name)).join("/")
  );
}

const classesIn = ({ size }: Callout): ClassCallout[] => (size ? classesOf(size) : []);
const exists = (name: string, { size }: Callout): boolean =>
  size?.nominal === undefined || classLimits(name, size.nominal) !== undefined;
const unknownClass = (callout: Callout) => classesIn(callout).find(({ name }) => !exists(name, callout));

function nearestClass(name: string, callout: Callout): string | undefined {
  const [, letters = "", grade = ""] = /^(\D+)(\d+)$/.exec(name) ?? [];
  const at = LETTERS.indexOf(letters.toLowerCase());
  const neighbours = at < 0 ? [] : [1, -1, 2, -2].flatMap((step) => LETTERS[at + step] ?? []);
  const candidates =
    Number(grade) > 18
      ? [letters + grade[0]]
      : neighbours.map((one) => (isHoleClass(name) ? one.toUpperCase() : one) + grade);
  return candidates.find((one) => exists(one, callout));
}

function withKnownClass(callout: Callout): string | undefined {
  const names = classesIn(callout).map(({ name }) => (exists(name, callout) ? name : nearestClass(name, callout)));
  return names.every((name) => name !== undefined)
    ? write(
        callout,
        names.map((name) => ({ name })),
      )
    : undefined;
}

function wellFormed(callout: Callout): string | undefined {
  const [first, second] = callout.size?.misordered ?? [];
  if (!first || !second) return undefined;
  const [hole, shaft] = !isHoleClass(first.name) && isHoleClass(second.name) ? [second, first] : [first, second];
  return write(callout, [{ name: hole.name.toUpperCase() }, { name: shaft.name.toLowerCase() }]);
}

function differs({ name, printed }: ClassCallout, { size, units }: Callout): boolean {
  const allowed = size?.nominal === undefined ? [] : printableLimits(name, size.nominal);
  if (!printed || allowed.length === 0) return false;
  // Millimetre deviations print exactly; in inches they are rounded to their last digit.
  const slack = (units === "in" ? Math.min(printed.resolution, 0.0254) * 0.75 : 0) + 1e-7;
  return !allowed.some(
    ({ upper, lower }) => Math.abs(upper - printed.upper) <= slack && Math.abs(lower - printed.lower) <= slack,
  );
}

const mismatched = (callout: Callout) => classesIn(callout).find((one) => differs(one, callout));

function ownDeviations({ name, printed }: ClassCallout, { size }: Callout): Printed | undefined {
  const limits = size?.nominal === undefined ? undefined : classLimits(name, size.nominal);
  return printed && limits && { ...printed, ...limits };
}

const printedIn = (callout: Callout): Printed[] =>
  [callout.size?.printed, ...classesIn(callout).map((one) => one.printed)].filter((one) => one !== undefined);

function inOrder(callout: Callout): string | undefined {
  const { size, units } = callout;
  return size?.printed ? write(callout, []) + writeDeviations(size.printed, units) : write(callout, classesIn(callout));
}

const calloutFact = (
  unit: Parameters<typeof fact>[0],
  en: string,
  uk: string,
  get: Parameters<typeof fact<Callout>>[3],
) => fact<Callout>(unit, t(en, uk), "", get);

export const CALLOUT_FACTS: Facts<Callout> = {
  nominal: calloutFact("length", "Nominal size", "Номінальний розмір", (c) => c.size?.nominal),
  holeClass: calloutFact(
    "word",
    "The hole's class, or an empty text",
    "Поле допуску отвору",
    (c) => c.size?.hole?.name ?? "",
  ),
  shaftClass: calloutFact(
    "word",
    "The shaft's class, or an empty text",
    "Поле допуску вала",
    (c) => c.size?.shaft?.name ?? "",
  ),
  hasClass: calloutFact(
    "flag",
    "It has a size and a class",
    "Має розмір і поле допуску",
    (c) => c.size?.nominal !== undefined && classesIn(c).length > 0,
  ),
  hasUnknownClass: calloutFact(
    "flag",
    "ISO 286 lacks its class at that size",
    "ISO 286 не має цього поля допуску",
    (c) => unknownClass(c) !== undefined,
  ),
  unknownClass: calloutFact("quote", "That class", "Це поле допуску", (c) => unknownClass(c)?.name),
  withKnownClass: calloutFact(
    "callout",
    "The callout with the nearest class that exists",
    "Позначення з найближчим чинним полем допуску",
    withKnownClass,
  ),
  isFit: calloutFact("flag", "It has two classes", "Має два поля допуску", (c) => classesIn(c).length === 2),
  isMalformed: calloutFact(
    "flag",
    "They are not hole over shaft",
    "Це не отвір над валом",
    (c) => c.size?.misordered !== undefined,
  ),
  wellFormed: calloutFact("callout", "The fit as hole over shaft", "Посадка як отвір над валом", wellFormed),
  printsDeviations: calloutFact(
    "flag",
    "Deviations are printed beside a known class",
    "Біля чинного поля допуску є відхилення",
    (c) => classesIn(c).some((one) => ownDeviations(one, c)),
  ),
  deviationsDiffer: calloutFact(
    "flag",
    "They are not the class's",
    "Вони не відповідають полю допуску",
    (c) => mismatched(c) !== undefined,
  ),
  mismatchedClass: calloutFact("quote", "That class", "Це поле допуску", (c) => mismatched(c)?.name),
  printedDeviations: calloutFact("callout", "Its printed deviations", "Його надруковані відхилення", (c) => {
    const printed = mismatched(c)?.printed;
    return printed && writeDeviations(printed, c.units);
  }),
  classDeviations: calloutFact("callout", "Its deviations by ISO 286", "Його відхилення за ISO 286", (c) => {
    const wrong = mismatched(c);
    const own = wrong && ownDeviations(wrong, c);
    return own && writeDeviations(own, c.units);
  }),
  withClassDeviations: calloutFact(
    "callout",
    "The callout with those deviations",
    "Позначення з цими відхиленнями",
    (c) =>
      write(
        c,
        classesIn(c).map((one) => ({ name: one.name, printed: ownDeviations(one, c) })),
      ),
  ),
  hasDeviations: calloutFact("flag", "It prints deviations", "Має відхилення", (c) => printedIn(c).length > 0),
  isReversed: calloutFact(
    "flag",
    "A stacked upper deviation lies below the lower",
    "Верхнє відхилення менше за нижнє",
    (c) => printedIn(c).some((one) => one.reversed),
  ),
  inOrder: calloutFact("callout", "The callout with them in order", "Позначення з відхиленнями по порядку", inOrder),
  isMetricRa: calloutFact(
    "flag",
    "It is an Ra in µm",
    "Це Ra в мкм",
    (c) => c.roughness?.parameter === "Ra" && c.roughness.metric && c.roughness.microns > 0,
  ),
  ra: calloutFact("roughness", "Ra", "Ra", (c) => (c.roughness?.parameter === "Ra" ? c.roughness.microns : undefined)),
  isStandardRa: calloutFact("flag", "That Ra is in the standard series", "Це Ra належить до стандартного ряду", (c) =>
    RA_SERIES.includes(c.roughness?.microns ?? 0),
  ),
  nearestRa: calloutFact(
    "callout",
    "The nearest standard Ra",
    "Найближче стандартне Ra",
    (c) => `Ra ${nearest(RA_SERIES, (ra) => Math.abs(Math.log(ra / (c.roughness?.microns || 1))))}`,
  ),
};
