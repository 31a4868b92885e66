// What part of a sheet to show around a marked text. The report's script uses it too.
import type { Frame } from "../../common/spatial.js";

export interface Size {
  width: number;
  height: number;
}

/** An upright rectangle by its centre, in a drawn sheet's units. */
export type Region = Omit<Frame, "angle">;

/** In heights of the text: enough to show the dimension line and the edge that it belongs to. */
const CONTEXT_HEIGHTS = 30;
/** In millimetres of paper: a mark may be a bare point, or a note of many lines. */
const CONTEXT_WIDTHS = { least: 80, most: 130 };
const MARGIN = 1.25;

export const clamp = (value: number, least: number, most: number): number => Math.min(Math.max(value, least), most);

export function uprightAround({ x, y, width, height, angle }: Frame): Region {
  const [cos, sin] = [Math.abs(Math.cos(angle)), Math.abs(Math.sin(angle))];
  return { x, y, width: width * cos + height * sin, height: width * sin + height * cos };
}

/** The region, `aspect` times as wide as high, that shows a text with what stands around it. */
export function contextOf(frame: Frame, millimetre: number, aspect: number): Region {
  const text = uprightAround(frame);
  const wanted = Math.min(frame.width, frame.height) * CONTEXT_HEIGHTS;
  const context = clamp(wanted, CONTEXT_WIDTHS.least * millimetre, CONTEXT_WIDTHS.most * millimetre);
  const width = Math.max(context, text.width * MARGIN, text.height * MARGIN * aspect);
  return { x: frame.x, y: frame.y, width, height: width / aspect };
}
