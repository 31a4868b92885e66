// A geometric tolerance's frame. Its cells are parted by %%v.

import { composed, placing } from "../../../common/matrix.js";
import { rectangle, type Shape } from "../../../common/picture.js";
import { heading } from "../../../common/spatial.js";
import type { Entity } from "../../dxf/entity.js";
import { ORIGIN } from "../../dxf/transform.js";
import { dimensionSizes } from "./arrows.js";
import type { Brush } from "./brush.js";
import { type Lettering, letteringOf } from "./fonts.js";
import { parseMtext } from "./mtext.js";
import { joinedSettings, movedSetting, type Setting, setLine, settingToShapes } from "./typeset.js";

/** In heights of the text, as ISO 1101 draws the frame. */
const [ROW_HEIGHT, PADDING] = [2, 0.5];

function rowSetting(row: string, lettering: Lettering): Setting {
  const { height } = lettering;
  const half = (ROW_HEIGHT * height) / 2;
  let left = 0;
  const cells = row.split(/%%v/i).flatMap((cell) => {
    const line = setLine(
      parseMtext(cell, lettering).flatMap((paragraph) => paragraph.words),
      height,
    );
    if (line.labels.length + line.rules.length === 0) return [];
    const right = left + Math.max(line.width + 2 * PADDING * height, 2 * half);
    const text = movedSetting(placing({ x: (left + right - line.width) / 2, y: -height / 2 }), line);
    const box = rectangle({ left, right, bottom: -half, top: half });
    left = right;
    return [{ labels: text.labels, rules: [...text.rules, box] }];
  });
  return joinedSettings(cells);
}

export function toleranceShapes(entity: Entity, { file, pen }: Brush): Shape[] {
  const lettering = letteringOf(undefined, dimensionSizes(entity, file).text);
  const frame = placing(entity.point(10) ?? ORIGIN, heading(ORIGIN, entity.point(11) ?? ORIGIN));
  return entity
    .text(1)
    .split(/\^J|\n/)
    .flatMap((row, index) => {
      const place = composed(frame, placing({ x: 0, y: -index * ROW_HEIGHT * lettering.height }));
      return settingToShapes(movedSetting(place, rowSetting(row, lettering)), pen);
    });
}
