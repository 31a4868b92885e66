// The texts of TEXT, ATTRIB, MTEXT and MULTILEADER entities, set where they stand.

import { decodeSymbols } from "../../../callouts/cad-codes.js";
import { composed, placing } from "../../../common/matrix.js";
import { cornersOfFrame, cornersOfLabel, PAPER, type Pen, type Shape } from "../../../common/picture.js";
import { distance, frameAround, heading, turned } from "../../../common/spatial.js";
import type { Entity } from "../../dxf/entity.js";
import type { CadFile } from "../../dxf/file.js";
import { chunkedText } from "../../dxf/piece.js";
import { ORIGIN, planeOf } from "../../dxf/transform.js";
import { type Brush, filled, hasFlag, partBetween, solidPen, stroked } from "./brush.js";
import { radians } from "./curves.js";
import { type Lettering, letteringOf, UNDERLINE } from "./fonts.js";
import { parseMtext, wordsOf } from "./mtext.js";
import { setParagraphs } from "./paragraphs.js";
import { type Line, movedSetting, type Setting, setLine, settingToShapes } from "./typeset.js";

const DEFAULT_HEIGHT = 2.5;
const [ALIGNED, MIDDLE, FITTED] = [3, 4, 5];
/** By the horizontal and the vertical justification: how much of the text lies left of its point, and below it. */
const ACROSS = [0, 0.5, 1, 0, 0.5];
const BELOW = [0, -0.3, 0.5, 1];
const [BACKWARD, UPSIDE_DOWN] = [2, 4];
const [INVISIBLE, CONSTANT] = [1, 2];
const EMBEDDED_OBJECT = 101;
const [MASKED, FRAMED] = [3, 16];
const USUAL_MASK_SCALE = 1.5;
/** A stored width that differs more from the estimate is stale, or no width at all. */
const PLAUSIBLE_STRETCH = { least: 0.5, most: 1.7 };

const NO_TEXT: Setting = { labels: [], rules: [] };

const heightOr = (height: number | undefined): number => (height && height > 0 ? height : DEFAULT_HEIGHT);
const styleOf = (entity: Entity, file: CadFile) => file.textStyles.get(entity.name(7) || "STANDARD");

function singleLine(entity: Entity, file: CadFile): Line {
  const raw = entity.text(1);
  const lettering = {
    ...letteringOf(styleOf(entity, file), heightOr(entity.number(40))),
    stretch: entity.number(41) || 1,
    slant: radians(entity.number(51) ?? 0),
  };
  const underlined = { ...lettering, rules: [UNDERLINE] };
  const words = raw
    .split(/%%u/i)
    .flatMap((part, index) => wordsOf(decodeSymbols(part), index % 2 ? underlined : lettering));
  return setLine(words, lettering.height);
}

function singleLineSetting(entity: Entity, file: CadFile): Setting {
  const line = singleLine(entity, file);
  const start = entity.point(10) ?? ORIGIN;
  const anchor = entity.point(11) ?? start;
  const horizontal = entity.number(72) ?? 0;
  const vertical = horizontal === MIDDLE ? 2 : (entity.number(entity.type === "TEXT" ? 73 : 74) ?? 0);
  if ((horizontal === ALIGNED || horizontal === FITTED) && distance(start, anchor) > 0)
    return movedSetting(placing(start, heading(start, anchor), distance(start, anchor) / line.width, 1), line);
  const left = (ACROSS[horizontal] ?? 0) * line.width;
  // A justified text also stores where it starts, which gives away its true width.
  const stored = turned({ x: anchor.x - start.x, y: anchor.y - start.y }, -entity.rotation).x / left;
  const stretch = stored > PLAUSIBLE_STRETCH.least && stored < PLAUSIBLE_STRETCH.most ? stored : 1;
  const sign = (flag: number) => (hasFlag(entity, 71, flag) ? -1 : 1);
  const frame = placing(
    horizontal || vertical ? anchor : start,
    entity.rotation,
    stretch * sign(BACKWARD),
    sign(UPSIDE_DOWN),
  );
  return movedSetting(composed(frame, placing({ x: -left, y: -(BELOW[vertical] ?? 0) * line.height })), line);
}

/** An attachment counts from 1 at the top left to 9 at the bottom right. */
export function mtextSetting(raw: string, lettering: Lettering, attachment: number, width = 0, spacing = 1): Setting {
  const cell = Math.min(9, Math.max(1, attachment)) - 1;
  const box = { width, spacing, height: lettering.height, across: (cell % 3) / 2, down: Math.floor(cell / 3) / 2 };
  return setParagraphs(parseMtext(raw, lettering), box);
}

function multilineSetting(entity: Entity, style: Entity | undefined): Setting {
  const lettering = letteringOf(style, heightOr(entity.number(40)));
  const setting = mtextSetting(
    chunkedText(entity),
    lettering,
    entity.number(71) ?? 1,
    entity.number(41),
    entity.number(44) || 1,
  );
  const direction = entity.point(11);
  const angle = direction ? heading(ORIGIN, direction) : entity.rotation;
  const isSeenFromBelow = (entity.number(230) ?? 1) < 0;
  return movedSetting(placing(entity.point(10) ?? ORIGIN, angle, 1, isSeenFromBelow ? -1 : 1), setting);
}

function leaderSetting(entity: Entity, file: CadFile): Setting {
  const context = partBetween(entity, 300, 302, 301);
  const at = context.point(12);
  if (!at) return NO_TEXT;
  const handle = context.name(340);
  const style = [...file.textStyles.values()].find((one) => one.name(5) === handle);
  const lettering = letteringOf(style, heightOr(context.number(41)));
  const setting = mtextSetting(
    context.text(304),
    lettering,
    context.number(171) ?? 1,
    context.number(43),
    context.number(45) || 1,
  );
  return movedSetting(placing(at, heading(ORIGIN, context.point(13) ?? ORIGIN)), setting);
}

function textSetting(entity: Entity, file: CadFile): Setting {
  const { type } = entity;
  if (type.endsWith("LEADER")) return leaderSetting(entity, file);
  const embedded = entity.tags.findIndex((tag) => tag.code === EMBEDDED_OBJECT);
  const own = embedded < 0 ? entity : entity.slice(0, embedded);
  if (type === "MTEXT") return multilineSetting(own, styleOf(own, file));

  const isHidden = hasFlag(own, 70, INVISIBLE) || (type === "ATTDEF" && !hasFlag(own, 70, CONSTANT));
  if (isHidden) return NO_TEXT;
  if (embedded >= 0) return multilineSetting(entity.slice(embedded), styleOf(own, file));
  return movedSetting(planeOf(entity), singleLineSetting(entity, file));
}

/** An MTEXT may blank the lines behind it, and may have a frame. Both stand off by a share of its height. */
function backgroundOf(mtext: Entity, { labels }: Setting, pen: Pen): Shape[] {
  const [first] = labels;
  if (!first || !hasFlag(mtext, 90, MASKED | FRAMED)) return [];
  const frame = frameAround(labels.flatMap(cornersOfLabel), Math.atan2(first.matrix[1], first.matrix[0]));
  const margins = 2 * Math.max(0, (mtext.number(45) ?? USUAL_MASK_SCALE) - 1) * heightOr(mtext.number(40));
  const vertices = cornersOfFrame({ ...frame, width: frame.width + margins, height: frame.height + margins });
  return [
    ...(hasFlag(mtext, 90, MASKED) ? [filled({ ...pen, colour: PAPER }, vertices)] : []),
    ...(hasFlag(mtext, 90, FRAMED) ? [stroked(solidPen(pen), { vertices, isClosed: true })] : []),
  ];
}

export function textShapes(entity: Entity, { file, pen }: Brush): Shape[] {
  const setting = textSetting(entity, file);
  return [...(entity.type === "MTEXT" ? backgroundOf(entity, setting, pen) : []), ...settingToShapes(setting, pen)];
}
