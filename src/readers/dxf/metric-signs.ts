// AutoCAD's first template is in inches, and many draw in millimetres on it without a word about units.
import type { Annotation } from "../../common/drawing.js";
import type { Units } from "../../common/numbers.js";
import { distance, type Segment } from "../../common/spatial.js";
import { usualHeight } from "../../layout/rows.js";
import type { Sheet } from "../../layout/sheet.js";

/** Drawings in these scripts are made where inches are not used. */
const METRIC_SCRIPTS = /\p{sc=Cyrillic}{4}|[\p{sc=Han}\p{sc=Hangul}]{2}/u;
const PLAIN_SIZE = /^[Ø∅R]?(\d+(?:\.\d+)?)(?![\d.°'"/,]| \d+\/)/;
/** A mark of feet or inches, a fraction, or a figure such as `.50` or `1.500`. */
const INCH_SPELLING = /\d ?["″]|(?<![°\d] ?)\d+['′]|\d\/(?:2|4|8|16|32|64)(?!\d)|(?:^|[\sØ∅R])\.\d|\d\.\d\d0(?!\d)/;
/** How many times more sizes must speak for millimetres than for inches. */
const CLEAR_LEAD = 3;
/** The sides of A4 to A0 (ISO 216). Each format is two neighbours. */
const FORMAT_SIDES = [210, 297, 420, 594, 841, 1189];
/** The usual heights of ISO 3098 lettering. The larger ones are also 1/8 in at common scales. */
const ISO_LETTERING = [2.5, 3.5];
/** In inches this is 50 m, which a building reaches and a machine does not. */
const WIDEST_MACHINE = 2000;

const isMultiple = (size: number, step: number): boolean => Math.abs(size - step * Math.round(size / step)) < 0.001;

/** 85 and 2.8 are chosen in millimetres, and 1.25, 0.375 and 36 in inches. Halves and small whole sizes say nothing. */
function unitsOfSize(size: number): Units | undefined {
  if (isMultiple(size, 1)) return isMultiple(size, 12) ? "in" : size >= 10 && isMultiple(size, 5) ? "mm" : undefined;
  if (isMultiple(size, 0.5)) return undefined;
  return isMultiple(size, 0.1) ? "mm" : isMultiple(size, 1 / 16) ? "in" : undefined;
}

/** Whether a format's long and short sides meet in a corner. */
function hasIsoFrame(strokes: readonly Segment[]): boolean {
  const corners = new Set<string>();
  return strokes.some(({ from, to }) => {
    const side = FORMAT_SIDES.indexOf(Math.round(distance(from, to)));
    if (side < 0) return false;
    return [from, to].some(({ x, y }) => {
      const endOf = (index: number) => `${index} ${Math.round(x)} ${Math.round(y)}`;
      corners.add(endOf(side));
      return corners.has(endOf(side - 1)) || corners.has(endOf(side + 1));
    });
  });
}

const hasIsoLettering = ({ loose }: Sheet): boolean =>
  ISO_LETTERING.some((height) => Math.abs(height - usualHeight(loose)) < 0.001);

const isWiderThanMachine = ({ bounds }: Sheet): boolean =>
  bounds !== undefined && Math.max(bounds.right - bounds.left, bounds.top - bounds.bottom) > WIDEST_MACHINE;

/** Only model space is measured: a paper layout has units of its own. */
export function looksMetric(annotations: readonly Annotation[], modelSpace: Sheet | undefined): boolean {
  if (annotations.some(({ text }) => METRIC_SCRIPTS.test(text))) return true;
  const sizes = annotations.flatMap(({ kind, text }) => (kind === "dimension" && PLAIN_SIZE.exec(text)?.[1]) || []);
  const votes = sizes.map((size) => unitsOfSize(Number(size)));
  const votesFor = (units: Units) => votes.filter((vote) => vote === units).length;
  const [metric, inch] = [votesFor("mm"), votesFor("in")];
  if (metric >= CLEAR_LEAD * Math.max(1, inch)) return true;
  if (!modelSpace?.strokes?.length || annotations.some(({ text }) => INCH_SPELLING.test(text))) return false;
  if (hasIsoFrame(modelSpace.strokes)) return metric >= inch;
  // An inch drawing at a small scale has such proportions too, so its sizes must not speak against them.
  if (metric < CLEAR_LEAD * inch) return false;
  // Programs that write DXF letter 2.5 high by default, whatever the units.
  return isWiderThanMachine(modelSpace) || (metric > 0 && hasIsoLettering(modelSpace));
}
