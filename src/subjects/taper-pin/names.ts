// How messages and notes name a pin.
import { inNotation, writeLength } from "../../callouts/write.js";
import { denoise, MM_PER_INCH } from "../../common/numbers.js";
import { type Text, t } from "../../common/text.js";
import { INCH_PIN_DIAMETERS, INCH_PIN_STANDARD, type PinFamily, siblingStandard } from "../../standards/pins.js";
import type { Language } from "../../words/concepts.js";
import type { PinValues } from "./fields.js";
import type { PinModel } from "./model.js";

const SMALLEST_THREADED_PIN = 6;

const isInchPin = (values: PinValues): boolean => values["pin.standard"] === INCH_PIN_STANDARD;

/** `#4`, for an inch pin of a tabled size. */
function sizeNumber(values: PinValues): string | undefined {
  const inches = isInchPin(values) ? denoise((values["pin.diameter"] ?? 0) / MM_PER_INCH) : undefined;
  const [number] = [...INCH_PIN_DIAMETERS].find(([, diameter]) => diameter === inches) ?? [];
  return number && `#${number}`;
}

/** `10×70` or `#4×1.5`, in the units of the pin's standard. */
function sizeName(values: PinValues): string | undefined {
  const { "pin.diameter": diameter, "pin.length": length } = values;
  if (diameter === undefined) return undefined;
  const write = (mm: number) => writeLength(mm, isInchPin(values) ? "in" : "mm");
  const number = sizeNumber(values);
  return length === undefined ? (number ?? `Ø${write(diameter)}`) : `${number ?? write(diameter)}×${write(length)}`;
}

/** The size that the pin is ordered by, whatever the drawing's units. */
export function pinName({ values }: PinModel): Text | undefined {
  const diameter = values["pin.diameter"];
  if (diameter === undefined) return undefined;
  const number = sizeNumber(values);
  if (number) return t(number, number);
  const figure = `Ø${writeLength(diameter, isInchPin(values) ? "in" : "mm")}`;
  return isInchPin(values)
    ? t(`${figure} in`, `${figure} дюйма`)
    : t(`${figure} mm`, `${inNotation(figure, "uk", "mm")} мм`);
}

/** The designation of the same size in another family. */
export function otherPin({ values }: PinModel, family: PinFamily): string | undefined {
  const { "pin.standard": standard, "pin.diameter": diameter = 0 } = values;
  if (!standard || isInchPin(values) || (family !== "plain" && diameter < SMALLEST_THREADED_PIN)) return undefined;
  const size = sizeName(values);
  return size && `${size} ${siblingStandard(standard, family)}`;
}

/** How a note refers to the pins, so that it is tied to them and to no others. */
export function pinsInNote({ values, context: { position, units } }: PinModel): Record<Language, string> {
  if (position)
    return {
      en: `taper pins item ${position}`,
      uk: `штифти поз. ${position}`,
      ru: `штифты поз. ${position}`,
      de: `Kegelstifte Pos. ${position}`,
      zh: `圆锥销（序号 ${position}）`,
    };
  // Only its standard or its number shows that a pin's size is not in the drawing's units.
  const needsStandard = !sizeNumber(values) && (isInchPin(values) || units === "in");
  const size = [sizeName(values), needsStandard && values["pin.standard"]].filter(Boolean).join(" ");
  const named = (noun: string, language: Language) =>
    `${noun} ${inNotation(size, language, isInchPin(values) ? "in" : units)}`.trim();
  return {
    en: named("taper pins", "en"),
    uk: named("штифти конічні", "uk"),
    ru: named("штифты конические", "ru"),
    de: named("Kegelstifte", "de"),
    zh: named("圆锥销", "zh"),
  };
}
