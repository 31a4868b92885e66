import { writeDeviations } from "../../callouts/write.js";
import { nearest } from "../../common/numbers.js";
import { t } from "../../common/text.js";
import { RA_SERIES } from "../../standards/roughness.js";
import { type Facts, fact } from "../facts.js";
import { isFitAmbiguous, unknownClass, wellFormed, withKnownClass } from "./classes.js";
import {
  classOfDeviations,
  differing,
  holdsInOtherUnits,
  inexact,
  inOrder,
  ownDeviations,
  printedIn,
  rounded,
  withClassDeviations,
  withLostMinus,
} from "./deviations.js";
import { type Callout, classesIn, unitsOf } from "./model.js";

const calloutFact = (
  unit: Parameters<typeof fact>[0],
  en: string,
  uk: string,
  get: Parameters<typeof fact<Callout>>[3],
) => fact<Callout>(unit, t(en, uk), "", get);

const nearestRa = ({ roughness }: Callout): number =>
  nearest(RA_SERIES, (ra) => Math.abs(Math.log(ra / (roughness?.microns || 1)))) ?? 1;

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
  isFit: calloutFact(
    "flag",
    "It has two classes",
    "Має два поля допуску",
    (c) => classesIn(c).length === 2 || (c.size?.ring ?? c.size?.misordered) !== undefined,
  ),
  isMalformed: calloutFact(
    "flag",
    "They are not hole over shaft",
    "Це не отвір над валом",
    (c) => c.size?.misordered !== undefined,
  ),
  wellFormed: calloutFact("callout", "The fit as hole over shaft", "Посадка як отвір над валом", wellFormed),
  isFitAmbiguous: calloutFact(
    "flag",
    "Either class may be the hole's",
    "Будь-яке з двох полів може бути полем отвору",
    isFitAmbiguous,
  ),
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
    (c) => differing(c) !== undefined,
  ),
  deviationsAreRounded: calloutFact(
    "flag",
    "They are the class's only after rounding",
    "Вони відповідають полю допуску лише після округлення",
    (c) => rounded(c) !== undefined,
  ),
  holdsInOtherUnits: calloutFact(
    "flag",
    "They are the class's in the other units",
    "Вони відповідають полю допуску в інших одиницях",
    holdsInOtherUnits,
  ),
  mismatchedClass: calloutFact("quote", "That class", "Це поле допуску", (c) => inexact(c)?.name),
  printedDeviations: calloutFact("callout", "Its printed deviations", "Його надруковані відхилення", (c) => {
    const printed = inexact(c)?.printed;
    return printed && writeDeviations(printed, unitsOf(c));
  }),
  classDeviations: calloutFact("callout", "Its deviations by ISO 286", "Його відхилення за ISO 286", (c) => {
    const wrong = inexact(c);
    const own = wrong && ownDeviations(wrong, c);
    return own && writeDeviations(own, unitsOf(c));
  }),
  withClassDeviations: calloutFact(
    "callout",
    "The callout with those deviations",
    "Позначення з цими відхиленнями",
    withClassDeviations,
  ),
  classOfDeviations: calloutFact(
    "quote",
    "The class that the printed deviations belong to",
    "Поле допуску, якому відповідають надруковані відхилення",
    classOfDeviations,
  ),
  hasDeviations: calloutFact("flag", "It prints deviations", "Має відхилення", (c) => printedIn(c).length > 0),
  isReversed: calloutFact(
    "flag",
    "A stacked upper deviation lies below the lower",
    "Верхнє відхилення менше за нижнє",
    (c) => printedIn(c).some((one) => one.reversed),
  ),
  inOrder: calloutFact("callout", "The callout with them in order", "Позначення з відхиленнями по порядку", inOrder),
  withLostMinus: calloutFact(
    "callout",
    "The callout with a minus on the lower one",
    "Позначення з мінусом перед нижнім відхиленням",
    withLostMinus,
  ),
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
  nearestRa: calloutFact("callout", "The nearest standard Ra", "Найближче стандартне Ra", (c) => `Ra ${nearestRa(c)}`),
  raError: calloutFact(
    "number",
    "Relative distance from that Ra",
    "Відносне відхилення від цього Ra",
    (c) => c.roughness && Math.abs(c.roughness.microns / nearestRa(c) - 1),
  ),
};
