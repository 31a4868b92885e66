// The two views of the sample: a split pump casing in section, and its pinned joint enlarged.
import { centred, hatching, type Item, type Pen, type Primitive, path, rounded, type Xy } from "./sheet.js";

/** From the part's millimetres to the sheet's. */
type View = (point: Xy) => Xy;

const viewAt =
  ([left, bottom]: Xy, scale: number): View =>
  ([x, y]) => [rounded(left + scale * x), rounded(bottom + scale * y)];

/** Points from a flat list of x and y. */
const points = (...values: number[]): Xy[] =>
  values.flatMap((x, index): Xy[] => (index % 2 ? [] : [[x, values[index + 1] ?? 0]]));

const mirrored = (half: readonly Xy[]): Xy[] => half.map(([x, y]): Xy => [-x, y]).reverse();
const symmetric = (half: readonly Xy[]): Xy[] => [...half, ...mirrored(half)];
const stroke = (view: View, pen: Pen, line: readonly Xy[]) => path(pen, ...line.map(view));

function arc(radius: number, fromDegrees: number, toDegrees: number): Xy[] {
  const steps = 24;
  return Array.from({ length: steps + 1 }, (_, step) => {
    const angle = ((fromDegrees + ((toDegrees - fromDegrees) * step) / steps) * Math.PI) / 180;
    return [radius * Math.cos(angle), radius * Math.sin(angle)];
  });
}

function itemNumber(number: number, on: Xy, [x, y]: Xy): Primitive[] {
  const shelf = 9 * Math.sign(x - on[0]);
  return [
    { kind: "circle", centre: on, radius: 0.3, pen: "thick" },
    path("thin", on, [x, y], [x + shelf, y]),
    centred(String(number), [x + shelf / 2, y + 1.2], 5),
  ];
}

// The pin 10×70 of GOST 9465 in its blind hole: the right halves, from the cover's face.
const PIN = points(0, 22.5, 3.9, 22.5, 5, 21.4, 5, -3, 3.9, -4, 3.9, -7.5, 5.4, -7.5, 5, -47.5, 0, -47.5);
const HOLE = points(5.475, 0, 5.225, -25, 4.9, -58, 0, -61);
const COVER_THICKNESS = 25;
const PROTRUSION = 22.5;

const JOINT_SCALE = 2;
const joint = viewAt([88, 205], JOINT_SCALE);

/** A freehand line where a part is broken off. */
const broken = ([x1, y1]: Xy, [x2, y2]: Xy): Xy[] =>
  Array.from({ length: 17 }, (_, step) => {
    const [share, wave] = [step / 16, 0.035 * Math.sin((step * Math.PI) / 8)];
    return [x1 + (x2 - x1) * share + (y2 - y1) * wave, y1 + (y2 - y1) * share - (x2 - x1) * wave];
  });

function jointSection(): Primitive[] {
  const [side, split, bottom] = [24, -COVER_THICKNESS, -72];
  const [inCover, inCasing] = [HOLE.slice(0, 2), HOLE.slice(1)];
  const coverBreak = broken([side, split], [side, 0]);
  const casingBreak = [...broken([-side, bottom], [side, bottom]), ...broken([side, bottom], [side, split])];
  const cover = [
    [...inCover, ...coverBreak],
    [...mirrored(inCover), ...points(-side, 0, -side, split)],
  ];
  const casing = [...symmetric(inCasing), ...points(-side, split), ...casingBreak];
  const thick = [
    symmetric(PIN),
    symmetric(HOLE),
    points(5, 0, side, 0),
    points(-5, 0, -side, 0, -side, bottom),
    ...[1, -1].map((sign) => points(sign * 5.225, split, sign * side, split)),
    ...points(5, 21.4, 5, -3, 3.9, -7.5, 4.9, -58).map((end) => symmetric([end])),
  ];
  const thread = [4.1, -4.1].map((x) => points(x, 22.3, x, -3));
  return [
    ...hatching(
      cover.map((outline) => outline.map(joint)),
      1,
      5,
    ),
    ...hatching([casing.map(joint)], -1, 5),
    ...thick.map((line) => stroke(joint, "thick", line)),
    ...[...thread, coverBreak, casingBreak].map((line) => stroke(joint, "thin", line)),
    stroke(joint, "axis", points(0, 25, 0, -64)),
  ];
}

export function jointView(corrected: boolean): Item[] {
  const protrusion = { bottom: joint([-12, 0]), top: joint([-3.9, PROTRUSION]), across: 58, scale: JOINT_SCALE };
  return [
    centred("А (2:1)", [88, 268], 7),
    ...jointSection(),
    { kind: "dimension", ...protrusion, ...(corrected ? { pattern: "<>*" } : { pattern: "<>", plusMinus: 2 }) },
    {
      kind: "note",
      lines: [`2 отв. Ø10${corrected ? "H10" : ""}`, "під штифт конічний 1:50"],
      topLeft: [153, 124.5],
      leader: [joint([4.95, -53]), [151, 120], [215, 120]],
    },
    { kind: "roughness", at: [193, 120], value: corrected ? "Ra 3,2" : "Ra 1,6" },
    ...itemNumber(7, joint([2, 12]), [125, 245]),
  ];
}

const CASING_SCALE = 0.5;
const casing = viewAt([305, 228], CASING_SCALE);
/** The pin's and the bolt's distance from the shaft. */
const FASTENERS = 100;
const BORE = 55;

const shifted = (line: readonly Xy[], right: number, up: number): Xy[] => line.map(([x, y]) => [x + right, y + up]);
const round = (pen: Pen, centre: Xy, radius: number): Primitive => ({
  kind: "circle",
  centre: casing(centre),
  radius: radius * CASING_SCALE,
  pen,
});

function casingSection(): Primitive[] {
  const coverHalf = [...arc(BORE, 90, 0), ...points(122, 0, 122, COVER_THICKNESS), ...arc(76, 19.2, 90)];
  const bodyHalf = [...arc(BORE, -90, 0), ...points(122, 0, 122, -50, 76, -50, 70, -78, 110, -78, 110, -96, 0, -96)];
  const pinHole = (from: number, to?: number) => shifted(symmetric(HOLE.slice(from, to)), -FASTENERS, COVER_THICKNESS);
  const boltHole = (top: number, bottom: number) => shifted(symmetric(points(6, top, 6, bottom)), FASTENERS, 0);
  const bolt = [points(0, 33, 10, 33, 10, 25, 0, 25), points(5, 33, 5, 25), points(6, 25, 6, -15, 0, -15)];
  const sheetPoints = (outlines: Xy[][]) => outlines.map((outline) => outline.map(casing));
  const outlines = [
    ...[coverHalf.slice(24), bodyHalf.slice(24)].flatMap((half) => [half, mirrored(half)]),
    ...[PIN, HOLE].map((half) => shifted(symmetric(half), -FASTENERS, COVER_THICKNESS)),
    ...bolt.map((half) => shifted(symmetric(half), FASTENERS, 0)),
  ];
  return [
    ...hatching(sheetPoints([symmetric(coverHalf), pinHole(0, 2), boltHole(25, 0)]), 1, 5),
    ...hatching(sheetPoints([symmetric(bodyHalf), pinHole(1), boltHole(0, -15)]), -1, 5),
    ...outlines.map((line) => stroke(casing, "thick", line)),
  ];
}

function bearing(): Primitive[] {
  const balls = arc(40, 0, 360).filter((_, step) => step % 3 === 1);
  return [
    ...[BORE, 47, 33, 25].map((radius) => round("thick", [0, 0], radius)),
    ...balls.map((centre) => round("thin", centre, 7)),
  ];
}

export function casingView(): Item[] {
  const axes = [points(0, 82, 0, -102), points(-128, 0, 128, 0), points(100, 38, 100, -20)];
  const [bottom, top] = [casing([0, -BORE]), casing([0, BORE])];
  return [
    ...casingSection(),
    ...bearing(),
    ...axes.map((line) => stroke(casing, "axis", line)),
    round("thin", [-FASTENERS, 4], 48),
    path("thin", casing([-FASTENERS - 29, 42.2]), [235, 262], [226, 262]),
    centred("А", [230.5, 263.2], 7),
    { kind: "dimension", bottom, top, across: 400, scale: CASING_SCALE, pattern: "Ø<>H7" },
    { kind: "roughness", at: [372, top[1]], value: "Ra 0,8" },
    ...itemNumber(2, casing([-30, 60]), [278, 275]),
    ...itemNumber(5, casing([14, 49]), [322, 275]),
    ...itemNumber(6, casing([FASTENERS, 29]), [352, 275]),
    ...itemNumber(1, casing([-90, -87]), [248, 176]),
  ];
}
