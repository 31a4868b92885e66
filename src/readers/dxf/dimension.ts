// A DIMENSION's printed text. What is printed wins: the override, the block's text, the measurement, the geometry.
import { decodeMtext, stackedDeviations } from "../../callouts/cad-codes.js";
import { moved } from "../../common/matrix.js";
import { decimal, denoise, plainNumber } from "../../common/numbers.js";
import type { Piece } from "../../layout/piece.js";
import { joinCallout } from "./callout-blocks.js";
import { DimensionStyle } from "./dimension-style.js";
import type { Entity } from "./entity.js";
import type { CadFile } from "./file.js";
import { isAngular, kindOf, measurementOf } from "./measure.js";
import { CENTRE, pieceAt, textPiece } from "./piece.js";
import { planeOf } from "./transform.js";

const MEASUREMENT = "<>";
const SIGNS: Readonly<Record<string, string>> = { diameter: "Ø", radius: "R" };
/** AutoCAD's decimal places for a style that gives none. */
const DEFAULT_PLACES = { inch: 4, metric: 2, angle: 4 };
const INCH_HEADER = 1;

/** What a dimension prints around its figure. */
interface Wording {
  /** The override's text before the measurement. */
  before: string;
  /** Ø or R, where the dimension's kind supplies it. */
  sign: string;
  prefix: string;
  /** A class typed right after the figure. */
  typedClass: string;
  tolerance: string;
  /** The style's suffix and the override's end, less the class. */
  words: string;
  after: string;
}

/** SOLIDWORKS leaves its own marks of size in the text that it exports. */
const withoutMarkup = (text: string): string => text.replace(/<\/?stack\b[^<>]{0,40}>/gi, "");

const overrideOf = (entity: Entity): string => withoutMarkup(entity.text(1));

/** The decoded text on either side of the measurement. */
function sidesOf(pattern: string): [before: string, after: string] {
  // A stack after the measurement reads as deviations only when a figure stands before it.
  const stand = "\uf8ff0";
  const [before = "", after = ""] = decodeMtext(pattern.replace(MEASUREMENT, stand)).split(stand);
  return [before, after];
}

function toleranceOf(style: DimensionStyle): string {
  if (!style.number("DIMTOL") && !style.number("DIMLIM")) return "";
  const rounded = (value: number) => Number(value.toFixed(6)) + 0;
  const upper = rounded(style.number("DIMTP") ?? 0);
  // DIMTM is positive for a minus deviation.
  const lower = rounded(-(style.number("DIMTM") ?? 0));
  if (upper === 0 && lower === 0) return "";
  if (upper === -lower && upper > 0) return ` ±${plainNumber(upper)}`;
  return ` ${stackedDeviations(plainNumber(upper), plainNumber(lower))}`;
}

function wordingOf(entity: Entity, style: DimensionStyle): Wording {
  const [before, after] = sidesOf(overrideOf(entity) || MEASUREMENT);
  const post = isAngular(entity) ? "" : style.text("DIMPOST");
  const [prefix, suffix] = sidesOf(post.includes(MEASUREMENT) ? post : MEASUREMENT + post);
  const hasOwnSign = /(?:[ØøφΦ⌀∅]|(?<!\p{L})S?[RM])\s*$/u.test(before + prefix);
  const typedClass = /^\s?\p{L}{1,2}\d{1,2}(?![\d/(])/u.exec(suffix + after)?.[0] ?? "";
  return {
    before,
    sign: hasOwnSign ? "" : (SIGNS[kindOf(entity)] ?? ""),
    prefix,
    typedClass,
    tolerance: /^\s*[±+-]/.test(after) ? "" : toleranceOf(style),
    words: (suffix + after).slice(typedClass.length),
    after,
  };
}

/** Deviations follow the figure and any class typed after it, and come before any words. */
const worded = (figure: string, { before, prefix, sign, typedClass, tolerance, words }: Wording): string =>
  `${before}${figure && prefix + sign + figure}${typedClass}${tolerance}${words}`;

function measuredFigure(entity: Entity, style: DimensionStyle, file: CadFile): string {
  const size = measurementOf(entity, style);
  if (size === undefined) return "";
  if (isAngular(entity)) return `${decimal(size, DEFAULT_PLACES.angle)}°`;
  const isInch = file.header.get("$INSUNITS")?.number(70) === INCH_HEADER;
  const places = style.number("DIMDEC") ?? (isInch ? DEFAULT_PLACES.inch : DEFAULT_PLACES.metric);
  const step = style.number("DIMRND") ?? 0;
  return decimal(step > 0 ? Math.round(size / step) * step : size, Math.min(8, Math.max(0, places)));
}

const compact = (text: string): string => text.replace(/\s/g, "");

/** Whether the block's text says all that the dimension does, in an order that reads as one callout. */
function standsAlone(drawn: string, { before, after, tolerance, typedClass, words }: Wording): boolean {
  if (![before, after].every((side) => compact(drawn).includes(compact(side)))) return false;
  const showsTolerance = /[±+…^]|\d\s*[-−\n]\s*[\d.]/.test(drawn);
  // AutoCAD prints the deviations before a class that was typed after the figure.
  return !tolerance || (showsTolerance && !typedClass && !/\p{L}{2}/u.test(words));
}

/** The size in the block's text. A count in front of it, as in `2x Ø10`, is not the size. */
function drawnFigure(drawn: string, { before, prefix }: Wording): string | undefined {
  let rest = drawn;
  for (const lead of [before.trim(), prefix.trim()]) if (rest.startsWith(lead)) rest = rest.slice(lead.length).trim();
  return /\d*[.,]?\d+°?/.exec(rest)?.[0];
}

function measuredText(entity: Entity, drawn: string, style: DimensionStyle, file: CadFile): string {
  const wording = wordingOf(entity, style);
  const measured = measuredFigure(entity, style, file);
  const hidesNominal = Boolean(measured && wording.tolerance && style.number("DIMLIM"));
  // Drawn limits hide the nominal size, which a class beside them needs.
  if (!/\d/.test(drawn) || (hidesNominal && wording.typedClass)) return worded(measured, wording);
  if (standsAlone(drawn, wording)) return /^[\d.]/.test(drawn) && !wording.before ? wording.sign + drawn : drawn;
  return worded(hidesNominal ? measured : (drawnFigure(drawn, wording) ?? measured), wording);
}

/** One fit on three lines: the hole's class above the size, and the shaft's below it. */
function unstackFit(text: string): string {
  const [above = "", size = "", below = "", ...rest] = text.split("\n").map((line) => line.trim());
  const isClass = (line: string) => /^\p{L}{1,2}\d{1,2}\s*(?:\(.*\))?$/u.test(line);
  return rest.length === 0 && isClass(above) && isClass(below)
    ? `${size.replace(/[\s/_-]+$/, "")} ${above}/${below}`
    : text;
}

/** A dimension's text runs along its line, and reads from the bottom or from the right. */
const readable = (angle: number): number => angle - Math.PI * Math.ceil(angle / Math.PI - 0.5 - 1e-9);

export function dimensionPiece(entity: Entity, file: CadFile): Piece | undefined {
  const style = new DimensionStyle(entity, file);
  const inBlock = file.blocks.get(entity.name(2))?.entities ?? [];
  const drawn = joinCallout(inBlock.flatMap((one) => textPiece(one, file) ?? []));
  const override = overrideOf(entity);
  const isTyped = override !== "" && !override.includes(MEASUREMENT);
  const printed = isTyped
    ? decodeMtext(override)
    : measuredText(entity, withoutMarkup(drawn?.text ?? "").trim(), style, file);
  const text = unstackFit(printed.trim());
  if (!text) return undefined;
  const middle = entity.point(11);
  const piece = pieceAt(entity, text, {
    point: middle ? moved(planeOf(entity), middle) : entity.point(10),
    anchor: CENTRE,
    height: drawn?.height ?? (style.number("DIMTXT") ?? 0) * (style.number("DIMSCALE") || 1),
    angle: drawn?.angle ?? readable(entity.rotation),
  });
  const [first, second] = [entity.point(13), entity.point(14)];
  piece.leader = first && second ? { x: (first.x + second.x) / 2, y: (first.y + second.y) / 2 } : entity.point(15);
  piece.kind = "dimension";
  const size = isTyped && !isAngular(entity) ? measurementOf(entity, style) : undefined;
  if (size) piece.measured = denoise(size);
  return piece;
}
