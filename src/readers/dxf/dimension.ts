// A DIMENSION's printed text. What is printed wins: the override, the block's text, the measurement, the geometry.
import { decodeMtext, stackedDeviations } from "../../callouts/cad-codes.js";
import { decimal, plainNumber, type Units } from "../../common/numbers.js";
import { distance, type Point } from "../../common/spatial.js";
import { joinFragments } from "../../layout/fragments.js";
import type { Piece } from "../../layout/piece.js";
import type { Entity } from "./entity.js";
import { pieceAt, textPiece } from "./piece.js";
import type { DxfFile } from "./sections.js";

const VARIABLES = {
  DIMPOST: 3,
  DIMSCALE: 40,
  DIMTP: 47,
  DIMTM: 48,
  DIMTOL: 71,
  DIMLIM: 72,
  DIMTXT: 140,
  DIMLFAC: 144,
  DIMDEC: 271,
};
const [LINEAR, ALIGNED, ANGULAR, DIAMETER, RADIUS, THREE_POINT_ANGULAR, ORDINATE] = [0, 1, 2, 3, 4, 5, 6];

/** A dimension's variables: its own overrides in XDATA, then its style's. */
class Style {
  private readonly overrides = new Map<number, Entity>();
  private readonly named: Entity | undefined;

  constructor(dimension: Entity, file: DxfFile) {
    this.named = file.dimensionStyles.get(dimension.name(3) || "STANDARD");
    const { tags } = dimension;
    const start = tags.findIndex((tag) => tag.code === 1000 && dimension.textOf(tag).trim() === "DSTYLE");
    // Strict pairs: a value of 47 must not be taken for the variable 47.
    for (let at = start + 2; start >= 0 && tags[at]?.code === 1070; at += 2) {
      this.overrides.set(dimension.numberOf(tags[at]) ?? 0, dimension.slice(at + 1, at + 2));
    }
  }

  number(name: keyof typeof VARIABLES): number | undefined {
    const own = this.overrides.get(VARIABLES[name]);
    return own ? own.numberOf(own.tags[0]) : this.named?.number(VARIABLES[name]);
  }

  get pattern(): string {
    const own = this.overrides.get(VARIABLES.DIMPOST);
    const post = own ? own.textOf(own.tags[0]) : (this.named?.text(VARIABLES.DIMPOST) ?? "");
    return decodeMtext(post.includes("<>") ? post : `<>${post}`);
  }

  get tolerance(): string {
    if (!this.number("DIMTOL") && !this.number("DIMLIM")) return "";
    // DIMTM is positive for a minus deviation.
    const [upper, lower] = [this.number("DIMTP") ?? 0, -(this.number("DIMTM") ?? 0)].map(
      (value) => Number(value.toFixed(6)) + 0,
    ) as [number, number];
    if (upper === 0 && lower === 0) return "";
    return upper === -lower && upper > 0
      ? ` ±${plainNumber(upper)}`
      : ` ${stackedDeviations(plainNumber(upper), plainNumber(lower))}`;
  }
}

function geometricSize(entity: Entity, type: number): number | undefined {
  const [origin, first, second, onCurve] = [10, 13, 14, 15].map((code) => entity.point(code));
  if (type === DIAMETER || type === RADIUS) return origin && onCurve && distance(origin, onCurve);
  if (type === ORDINATE) {
    const axis = (entity.number(70) ?? 0) & 64 ? "x" : "y";
    return origin && first && Math.abs(first[axis] - origin[axis]);
  }
  if (!first || !second) return undefined;
  if (type === ALIGNED) return distance(first, second);
  const heading = (from: Point, to: Point) => Math.atan2(to.y - from.y, to.x - from.x);
  const between = (a: number, b: number) => Math.acos(Math.cos(a - b));
  if (type === THREE_POINT_ANGULAR) return onCurve && between(heading(onCurve, first), heading(onCurve, second));
  if (type === ANGULAR) return origin && onCurve && between(heading(first, second), heading(onCurve, origin));
  const angle = entity.rotation;
  return Math.abs((second.x - first.x) * Math.cos(angle) + (second.y - first.y) * Math.sin(angle));
}

function measuredText(entity: Entity, type: number, style: Style, units: Units): string {
  const stored = entity.number(42) ?? -1;
  const geometric = geometricSize(entity, type);
  const measured = stored > 0 ? stored : geometric;
  if (measured === undefined || !Number.isFinite(measured)) return "";
  if (type === ANGULAR || type === THREE_POINT_ANGULAR) return `${decimal((measured * 180) / Math.PI, 4)}°`;
  // Some programs store the measurement with the scale already applied, which the geometry shows.
  const factor = Math.abs(style.number("DIMLFAC") || 1);
  const isScaled = geometric !== undefined && Math.abs(measured - geometric * factor) < 1e-3 * measured;
  const places = Math.min(8, Math.max(0, style.number("DIMDEC") ?? (units === "in" ? 4 : 2)));
  return decimal(isScaled ? measured : measured * factor, places);
}

/** One fit on three lines: the hole's class above the size, and the shaft's below it. */
function unstackFit(text: string): string {
  const [above = "", size = "", below = "", ...rest] = text.split("\n").map((line) => line.trim());
  const isClass = (line: string) => /^\p{L}{1,2}\d{1,2}\s*(?:\(.*\))?$/u.test(line);
  return rest.length === 0 && isClass(above) && isClass(below)
    ? `${size.replace(/[\s/_-]+$/, "")} ${above}/${below}`
    : text;
}

function printedText(entity: Entity, drawn: string | undefined, style: Style, units: Units): string {
  const type = (entity.number(70) ?? LINEAR) & 7;
  const raw = entity.text(1);
  if (raw !== "" && !raw.includes("<>")) return decodeMtext(raw);
  const override = raw || "<>";
  const compact = (text: string) => text.replace(/\s/g, "");
  // A stack after the measurement reads as deviations only when a figure stands before it.
  const [before = "", after = ""] = decodeMtext(override.replace("<>", "\uf8ff0")).split("\uf8ff0");
  const hasOwnSign = /[ØøR⌀∅]\s*$/.test(before);
  const sign = hasOwnSign || /[ØR]/.test(style.pattern) ? "" : type === DIAMETER ? "Ø" : type === RADIUS ? "R" : "";
  const tolerance = /^\s*[±+-]/.test(after) ? "" : style.tolerance;
  const [prefix = "", suffix = ""] = style.pattern.split("<>");
  // Deviations follow the figure and any class typed after it, and come before any words.
  const typedClass = /^\s?\p{L}{1,2}\d{1,2}(?![\d/(])/u.exec(suffix + after)?.[0] ?? "";
  const words = (suffix + after).slice(typedClass.length);
  const around = (figure: string) => `${before}${figure && sign + prefix + figure}${typedClass}${tolerance}${words}`;
  const measured = measuredText(entity, type, style, units);
  // Drawn limits hide the nominal size, which a class beside them needs.
  if (drawn && /\d/.test(drawn) && !(measured && tolerance && style.number("DIMLIM") && typedClass)) {
    const isWhole = compact(drawn).includes(compact(before)) && compact(drawn).includes(compact(after));
    const showsTolerance = /[±+…^]|\d\s*[-−\n]\s*[\d.]/.test(drawn);
    if (isWhole && (!tolerance || (showsTolerance && !/\p{L}{3}/u.test(words))))
      return /^[\d.]/.test(drawn) ? sign + drawn : drawn;
    const figure = /\d*[.,]?\d+°?/.exec(drawn.slice(drawn.startsWith(before) ? before.length : 0))?.[0];
    if (figure) return around(figure);
  }
  return around(measured);
}

export function dimensionPiece(entity: Entity, file: DxfFile, units: Units): Piece | undefined {
  const style = new Style(entity, file);
  const drawn = joinFragments(file.blocks.get(entity.name(2))?.entities.flatMap((one) => textPiece(one) ?? []) ?? []);
  const text = unstackFit(printedText(entity, drawn?.text.trim(), style, units).trim());
  if (!text) return undefined;
  const height = drawn?.height ?? (style.number("DIMTXT") ?? 0) * (style.number("DIMSCALE") || 1);
  const piece = pieceAt(entity, text, entity.point(11) ?? entity.point(10), 0.5, 0.5, height);
  const [first, second] = [entity.point(13), entity.point(14)];
  piece.leader = first && second ? { x: (first.x + second.x) / 2, y: (first.y + second.y) / 2 } : entity.point(15);
  piece.kind = "dimension";
  return piece;
}
