import { describe, expect, test } from "vitest";
import { block, insert, line } from "../../../scripts/samples/dxf.js";
import { numberedColour } from "../../../src/readers/pictures/cad/colours.js";
import { at, cornersOf, pointsOn, shapesOf, xy } from "../../support/pictures.js";

const worst = (points, error) => Math.max(...points.map((point) => Math.abs(error(point))));
const offCircle =
  (x0, y0, radius) =>
  ({ x, y }) =>
    Math.hypot(x - x0, y - y0) - radius;

describe("curves", () => {
  test("an arc runs anticlockwise, through zero too", async () => {
    const points = pointsOn(await shapesOf([[0, "ARC", ...at([5, 5]), 40, 10, 50, 270, 51, 90]]));
    expect([points[0], points.at(-1)].map(xy)).toEqual([
      [5, -5],
      [5, 15],
    ]);
    expect(points.map(xy)).toContainEqual([15, 5]);
    expect(worst(points, offCircle(5, 5, 10))).toBeLessThan(0.003);
  });

  test("a mirrored arc is seen from behind", async () => {
    const shapes = await shapesOf([[0, "ARC", ...at([5, 0]), 40, 1, 50, 0, 51, 90, 230, -1]]);
    expect(cornersOf(shapes)).toEqual([
      [
        [-6, 0],
        [-5, 1],
      ],
    ]);
  });

  test("an ellipse with its long axis upright", async () => {
    const points = pointsOn(
      await shapesOf([[0, "ELLIPSE", ...at([0, 0]), 11, 0, 21, 10, 40, 0.4, 41, 0, 42, Math.PI]]),
    );
    expect(worst(points, ({ x, y }) => (x / 4) ** 2 + (y / 10) ** 2 - 1)).toBeLessThan(0.001);
    expect(points.map(xy)).toContainEqual([-4, 0]);
  });

  test.each([
    [1, -5],
    [-1, 5],
  ])("a bulge of %d is a half circle through y = %d", async (bulge, y) => {
    const points = pointsOn(await shapesOf([[0, "LWPOLYLINE", ...at([0, 0]), 42, bulge, ...at([10, 0])]]));
    expect(points.map(xy)).toContainEqual([5, y]);
    expect(worst(points, offCircle(5, 0, 5))).toBeLessThan(0.002);
  });

  test("a spline with clamped knots and four points is their Bézier curve", async () => {
    const knots = [0, 0, 0, 0, 1, 1, 1, 1].flatMap((knot) => [40, knot]);
    const [{ contours }] = await shapesOf([[0, "SPLINE", 71, 3, ...knots, ...at([0, 0], [1, 3], [4, 3], [6, 0])]]);
    const [start, end] = contours[0].vertices;
    expect([start, ...end.controls, end].map(xy)).toEqual([
      [0, 0],
      [1, 3],
      [4, 3],
      [6, 0],
    ]);
  });

  test("a rational spline is an exact quarter circle", async () => {
    const knots = [0, 0, 0, 1, 1, 1].flatMap((knot) => [40, knot]);
    const weights = [41, 1, 41, Math.SQRT1_2, 41, 1];
    const points = pointsOn(
      await shapesOf([[0, "SPLINE", 71, 2, ...knots, ...weights, ...at([9, 0], [9, 9], [0, 9])]]),
    );
    expect(points.length).toBeGreaterThan(5);
    expect(worst(points, offCircle(0, 0, 9))).toBeLessThan(1e-9);
  });

  test("a spline that has only fit points passes through them", async () => {
    const shapes = await shapesOf([[0, "SPLINE", 71, 3, 11, 0, 21, 0, 11, 5, 21, 4, 11, 10, 21, 0]]);
    expect(cornersOf(shapes)).toEqual([
      [
        [0, 0],
        [5, 4],
        [10, 0],
      ],
    ]);
  });

  test("a polyline that tapers is an arrowhead", async () => {
    const shapes = await shapesOf([[0, "LWPOLYLINE", ...at([0, 0]), 40, 2, 41, 0, ...at([6, 0])]]);
    expect(shapes[0].kind).toBe("fill");
    expect(cornersOf(shapes)).toEqual([
      [
        [0, 1],
        [6, 0],
        [6, 0],
        [0, -1],
      ],
    ]);
  });

  test("an old polyline's vertices follow it", async () => {
    const vertices = [
      [0, 0],
      [4, 0],
      [4, 3],
    ].map((point) => [0, "VERTEX", ...at(point)]);
    const shapes = await shapesOf([[0, "POLYLINE", 70, 1], ...vertices, [0, "SEQEND"]]);
    expect(cornersOf(shapes)).toEqual([
      [
        [0, 0],
        [4, 0],
        [4, 3],
        [0, 0],
      ],
    ]);
  });
});

describe("hatches", () => {
  const square = (from, to) => [92, 2, 72, 0, 73, 1, 93, 4, ...at([from, from], [to, from], [to, to], [from, to])];
  const hatch = (loops, step, ...dashes) => [
    ...[0, "HATCH", 70, 0, 91, loops.length, ...loops.flat(), 75, 0, 78, 1],
    ...[53, 0, 43, 0, 44, 1, 45, 0, 46, step, 79, dashes.length, ...dashes.flatMap((dash) => [49, dash]), 98, 0],
  ];

  test("lines stop at an island", async () => {
    expect(cornersOf(await shapesOf([hatch([square(0, 10), square(4, 6)], 4)]))).toEqual([
      [
        [0, 1],
        [10, 1],
      ],
      [
        [0, 5],
        [4, 5],
      ],
      [
        [6, 5],
        [10, 5],
      ],
      [
        [0, 9],
        [10, 9],
      ],
    ]);
  });

  test("dashes keep their phase", async () => {
    expect(cornersOf(await shapesOf([hatch([square(0, 10)], 20, 4, -3)]))).toEqual([
      [
        [0, 1],
        [4, 1],
      ],
      [
        [7, 1],
        [10, 1],
      ],
    ]);
  });

  test("a clockwise arc bounds the side that its mirrored angles name", async () => {
    const edges = [
      92,
      1,
      93,
      2,
      72,
      1,
      ...at([5, 0]),
      11,
      -5,
      21,
      0,
      72,
      2,
      ...at([0, 0]),
      40,
      5,
      50,
      180,
      51,
      360,
      73,
      0,
    ];
    const shapes = await shapesOf([[0, "HATCH", 70, 1, 91, 1, ...edges, 75, 0]]);
    expect(pointsOn(shapes).map(xy)).toContainEqual([0, 5]);
  });

  test("a pattern too fine to see is a tint", async () => {
    expect(await shapesOf([hatch([square(0, 10)], 1e-9)])).toMatchObject([{ kind: "fill", opacity: 0.4 }]);
  });
});

describe("pens", () => {
  const tables = [
    [0, "LTYPE", 2, "Centre", 49, 12, 49, -2, 49, 0, 49, -2],
    [0, "LAYER", 2, "Axes", 62, 1, 6, "CENTRE", 370, 18],
    [0, "LAYER", 2, "Frozen", 62, 7, 70, 1],
    [0, "LAYER", 2, "Off", 62, -7],
  ];
  const onLayer = (layer, ...more) => [0, "LINE", 8, layer, ...more, ...at([0, 0]), 11, 100, 21, 0];

  test("a layer gives its colour, weight and dashes, which both scales stretch", async () => {
    const [{ pen }] = await shapesOf([onLayer("axes", 48, 3)], { tables, header: [9, "$LTSCALE", 40, 0.5] });
    expect(pen).toEqual({ colour: 0xff0000, weight: 0.18, dashes: [18, 3, 0, 3] });
  });

  test("in a block, layer 0 and BYBLOCK take the insert's", async () => {
    const blocks = [block("B", onLayer("0", 370, -2))];
    const [{ pen }] = await shapesOf([[0, "INSERT", 8, "Axes", 2, "B", 370, 70]], { tables, blocks });
    expect(pen).toMatchObject({ colour: 0xff0000, weight: 0.7 });
  });

  test.each([
    ["Frozen", 0],
    ["Off", 0],
    ["Defpoints", 0],
    ["Axes", 1],
  ])("layer %s shows %d lines", async (layer, count) => {
    expect(await shapesOf([onLayer(layer)], { tables })).toHaveLength(count);
  });

  test.each([
    [7, 0],
    [30, 0xff7f00],
    [140, 0x00bfff],
    [11, 0xff7f7f],
  ])("colour %d", (number, colour) => {
    expect(numberedColour(number)).toBe(colour);
  });
});

describe("blocks", () => {
  const blocks = [
    block("Tick", line(0, 0, 1, 0)),
    block("Outer", insert("Tick", 1, 0)),
    block("Loop", line(0, 0, 1, 0), insert("Loop")),
  ];

  test("nested, scaled and turned", async () => {
    const shapes = await shapesOf([insert("Outer", 10, 10, 41, 2, 42, 2, 50, 90)], { blocks });
    expect(cornersOf(shapes)).toEqual([
      [
        [10, 12],
        [10, 14],
      ],
    ]);
  });

  test("an array", async () => {
    const shapes = await shapesOf([insert("Tick", 0, 0, 70, 2, 71, 2, 44, 5, 45, 7)], { blocks });
    expect(cornersOf(shapes).map(([start]) => start)).toEqual([
      [0, 0],
      [5, 0],
      [0, 7],
      [5, 7],
    ]);
  });

  test("one that inserts itself is drawn once", async () => {
    expect(await shapesOf([insert("Loop")], { blocks })).toHaveLength(1);
  });
});
