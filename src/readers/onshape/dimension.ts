// An Onshape dimension or hole callout as the text that the sheet shows.
import { stackedDeviations } from "../../callouts/cad-codes.js";
import { decimal, plainNumber, type Units } from "../../common/numbers.js";
import { type Data, figure, record, shown } from "./data.js";

/** Each of Onshape's units as a multiple of one that drawings are checked in. */
const UNITS: readonly (readonly [name: RegExp, units: Units, factor: number])[] = [
  [/^(?:feet)?inch/i, "in", 1],
  [/^feet/i, "in", 12],
  [/^yard/i, "in", 36],
  [/^millimeter/i, "mm", 1],
  [/^centimeter/i, "mm", 10],
  [/^meter/i, "mm", 1000],
];

export function unitsOf(payload: Data): { units?: Units; factor: number } {
  const { unit, insUnit } = record(payload.unit);
  const name = String(unit === "Drawing" || unit === undefined ? insUnit : unit).replace(/^kUnits/, "");
  const [, units, factor = 1] = UNITS.find(([pattern]) => pattern.test(name)) ?? [];
  return { units, factor };
}

/** A length with its unit, if that is shown. Classes, threads, counts, angles and figures after a word are none. */
const LENGTH =
  /(?<![A-QS-Za-z\d.,:]|[A-Za-z]{2}\.? ?|M[\d.]{1,9} ?[x×] ?)(\d*[.,]?\d+)(?![\d.,]* ?(?:[°:]|[xX×] ?[^\d\s.]|mm))(?: ?(?:cm|m|ft|yd)\b|')?/g;

const scaled = (text: string, factor: number): string =>
  factor === 1
    ? text
    : text.replace(LENGTH, (_, length: string) => decimal(Number(length.replace(",", ".")) * factor, 6));

function deviationsOf(upper: number, lower: number): string {
  return upper > 0 && lower === -upper
    ? `±${plainNumber(upper)}`
    : stackedDeviations(plainNumber(upper), plainNumber(lower + 0));
}

function toleranceOf({ tolerance, formatting }: Data): string {
  const { type, upperValue, lowerValue, holeClass, shaftClass, activeParameter } = record(tolerance);
  const [upper, lower] = [figure(upperValue) ?? 0, figure(lowerValue) ?? 0];
  if (type === "Symmetrical") return `±${plainNumber(Math.abs(upper))}`;
  if (type === "MAX" || type === "MIN" || type === "Basic") return type.toUpperCase();
  if (String(type).startsWith("Fit"))
    return [activeParameter !== "Shaft" && shown(holeClass), activeParameter !== "Hole" && shown(shaftClass)]
      .filter(Boolean)
      .join("/");
  // The sign of lowerValue is not documented. One that would not lie below the upper can only be a magnitude.
  if (type === "Deviation" || type === "Limits") return deviationsOf(upper, lower >= upper ? -Math.abs(lower) : lower);
  // These are DXF's variables, where a positive `dimtm` means minus.
  const { dimtol, dimlim, dimtp, dimtm } = record(formatting);
  return dimtol || dimlim ? deviationsOf(figure(dimtp) ?? 0, -(figure(dimtm) ?? 0)) : "";
}

const SHOWS_TOLERANCE = /[±^…]|\d\s*[+\-−/]\s*[.\d]|\d\s*[A-Za-z]{1,2}\d|\b(?:MAX|MIN)\b/i;

const withTolerance = (value: string, owner: Data): string =>
  value && !SHOWS_TOLERANCE.test(value) ? `${value} ${toleranceOf(owner)}`.trim() : value;

function rounded(value: unknown, precision: unknown): string {
  const number = figure(value);
  return number === undefined ? "" : decimal(number, Math.min(Math.max(figure(precision) ?? 4, 0), 8));
}

/** A hole callout from its parts, for an export that lacks the displayed text. */
function holeText(payload: Data): string {
  const part = (sign: string, name: string) => {
    const member = record(payload[name]);
    return figure(member.value) ? sign + withTolerance(rounded(member.value, member.precision), member) : "";
  };
  const count = figure(payload.holeCountOverride) ?? figure(payload.holeCount) ?? 1;
  const lines = [
    [count > 1 ? `${count}x` : "", part("Ø", "holeDiameter"), part("↧", "holeDepth")],
    [part("⌴ Ø", "cBoreDiameter"), part("↧", "cBoreDepth")],
    [part("⌵ Ø", "cSinkDiameter")],
  ];
  return lines
    .map((parts) => parts.filter(Boolean).join(" "))
    .filter(Boolean)
    .join("\n");
}

function valueText(type: string, payload: Data): string {
  const displayed = shown(payload.displayedValue);
  if (type.endsWith("HoleCallout")) return displayed || holeText(payload);
  if (displayed) return withTolerance(displayed, payload);
  const { dimdec, dimpost } = record(payload.formatting);
  const measured = type.includes("Angular") ? "" : rounded(payload.measurement, payload.precision ?? dimdec);
  const within = (pattern: string, value: string) => pattern.replace("<>", () => value);
  const affixes = shown(dimpost).includes("<>") ? shown(dimpost) : `<>${shown(dimpost)}`;
  return within(shown(payload.textOverride) || "<>", measured && within(affixes, withTolerance(measured, payload)));
}

export function dimensionText(type: string, payload: Data): string {
  const printed = valueText(type, payload);
  const [prefix, suffix, above, below] = [payload.prefix, payload.suffix, payload.textAbove, payload.textBelow].map(
    (part) => (printed.includes(shown(part)) ? "" : shown(part)),
  );
  let value = type.includes("Angular") ? printed : scaled(printed, unitsOf(payload).factor);
  if (type.endsWith("Diametric") && !/[Øø⌀∅]/.test(prefix + value)) value = `Ø${value}`;
  if (type.endsWith("Radial") && /^[\d.]/.test(prefix + value)) value = `R${value}`;
  if (payload.displayParentheses === true && !value.includes("(")) value = `(${value})`;
  return [above, [prefix, value, suffix].filter(Boolean).join(" "), below].filter(Boolean).join("\n");
}
