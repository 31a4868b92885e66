// A sheet that knows no file format, in millimetres with y upward. The DXF, DWG and PDF samples are written from one.

export type Xy = readonly [x: number, y: number];

/** Line weights, after GOST 2.303. */
export const WEIGHTS = { thick: 0.6, thin: 0.18, axis: 0.18 };
/** An axis: dash, gap, dash, gap. */
export const AXIS_DASHES = [12, 1.5, 1, 1.5];
export type Pen = keyof typeof WEIGHTS;

export interface Label {
  kind: "label";
  text: string;
  /** On the baseline: its start, or its middle where the label is centred. */
  at: Xy;
  /** Of a capital. */
  height: number;
  isCentred?: boolean;
  /** Degrees. */
  angle?: number;
}

/** What every format can draw. */
export type Primitive =
  | { kind: "path"; points: readonly Xy[]; pen: Pen }
  | { kind: "circle"; centre: Xy; radius: number; pen: Pen }
  | { kind: "triangle"; points: readonly [Xy, Xy, Xy] }
  | Label;

export interface Note {
  kind: "note";
  lines: readonly string[];
  topLeft: Xy;
  /** From the arrow's tip to the end of the shelf. */
  leader?: readonly Xy[];
}

/** An upright dimension. */
export interface Dimension {
  kind: "dimension";
  bottom: Xy;
  top: Xy;
  /** The x of its line. */
  across: number;
  /** Of the view that it stands in. */
  scale: number;
  /** What is typed around the measurement, which `<>` stands for. */
  pattern: string;
  plusMinus?: number;
}

export interface Roughness {
  kind: "roughness";
  at: Xy;
  value: string;
}

export type Item = Primitive | Note | Dimension | Roughness;

export interface Sheet {
  width: number;
  height: number;
  items: Item[];
}

export const TEXT_HEIGHT = 3.5;
export const ARROW_LENGTH = 3.5;
const LINE_PITCH = (5 / 3) * TEXT_HEIGHT;
const OVERSHOOT = 2;

export const path = (pen: Pen, ...points: Xy[]): Primitive => ({ kind: "path", points, pen });

export const box = (pen: Pen, left: number, bottom: number, right: number, top: number): Primitive =>
  path(pen, [left, bottom], [right, bottom], [right, top], [left, top], [left, bottom]);

export const label = (text: string, at: Xy, height = TEXT_HEIGHT): Label => ({ kind: "label", text, at, height });

export const centred = (text: string, at: Xy, height = TEXT_HEIGHT): Label => ({
  ...label(text, at, height),
  isCentred: true,
});

/** Sines differ in their last digits between machines, and the samples must not. */
export const rounded = (value: number): number => Number(value.toFixed(3)) + 0;

function arrow([x, y]: Xy, [fromX, fromY]: Xy): Primitive {
  const share = ARROW_LENGTH / Math.hypot(fromX - x, fromY - y);
  const [dx, dy] = [(fromX - x) * share, (fromY - y) * share];
  const barb = (side: number): Xy => [rounded(x + dx - (side * dy) / 6), rounded(y + dy + (side * dx) / 6)];
  return { kind: "triangle", points: [[x, y], barb(1), barb(-1)] };
}

export const textMiddleOf = ({ bottom, top, across }: Dimension): Xy => [
  across - 1 - TEXT_HEIGHT / 2,
  (bottom[1] + top[1]) / 2,
];

export function dimensionPrimitives(dimension: Dimension): Primitive[] {
  const { bottom, top, across, scale, pattern, plusMinus } = dimension;
  const figure = String((top[1] - bottom[1]) / scale).replace(".", ",");
  const text = pattern.replace("<>", plusMinus ? `${figure}±${plusMinus}` : figure);
  const [low, high]: [Xy, Xy] = [
    [across, bottom[1]],
    [across, top[1]],
  ];
  return [
    ...[bottom, top].map(([x, y]) => path("thin", [x, y], [across + Math.sign(across - x) * OVERSHOOT, y])),
    path("thin", low, high),
    arrow(low, high),
    arrow(high, low),
    { ...centred(text, [across - 1, textMiddleOf(dimension)[1]]), angle: 90 },
  ];
}

/** The sign of GOST 2.309, with its point at the origin. */
export const ROUGHNESS_SIGN: readonly Xy[] = [
  [-2, 3.5],
  [0, 0],
  [4.5, 7.8],
  [21, 7.8],
];

export const roughnessLabel = ({ at: [x, y], value }: Roughness): Label => label(value, [x + 5.5, y + 3]);

function notePrimitives({ lines, topLeft: [x, y], leader = [] }: Note): Primitive[] {
  const [tip, bend] = leader;
  return [
    ...lines.map((text, index) => label(text, [x, rounded(y - TEXT_HEIGHT - index * LINE_PITCH)])),
    ...(tip && bend ? [path("thin", ...leader), arrow(tip, bend)] : []),
  ];
}

/** An item as it is printed, for a format that has no notes, dimensions or symbols. */
export function primitivesOf(item: Item): Primitive[] {
  if (item.kind === "note") return notePrimitives(item);
  if (item.kind === "dimension") return dimensionPrimitives(item);
  if (item.kind !== "roughness") return [item];
  const sign = ROUGHNESS_SIGN.map(([x, y]): Xy => [item.at[0] + x, item.at[1] + y]);
  return [path("thin", ...sign), roughnessLabel(item)];
}

/** Section lines across the inside of the outlines, at 45° to the right (1) or to the left (-1). */
export function hatching(outlines: readonly (readonly Xy[])[], lean: 1 | -1, step: number): Primitive[] {
  const crossings = new Map<number, Xy[]>();
  for (const [[x1, y1], [x2, y2]] of outlines.flatMap((points) => legsOf([...points, ...points.slice(0, 1)]))) {
    const [from, to] = [(y1 - lean * x1) / step, (y2 - lean * x2) / step];
    for (let line = Math.ceil(Math.min(from, to)); line < Math.max(from, to); line++) {
      const share = (line - from) / (to - from);
      const point: Xy = [rounded(x1 + share * (x2 - x1)), rounded(y1 + share * (y2 - y1))];
      crossings.set(line, [...(crossings.get(line) ?? []), point]);
    }
  }
  return [...crossings.values()].flatMap((points) =>
    legsOf(points.sort((a, b) => a[0] - b[0])).flatMap((leg, index) => (index % 2 ? [] : path("thin", ...leg))),
  );
}

export const legsOf = (points: readonly Xy[]): [Xy, Xy][] =>
  points.slice(1).map((point, index) => [points[index] ?? point, point]);
