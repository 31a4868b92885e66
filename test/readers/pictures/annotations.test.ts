import { describe, expect, test } from "vitest";
import { block, dimension, insert, leader, line, mtext, overrides, text } from "../../../scripts/samples/dxf.js";
import { PAPER } from "../../../src/common/picture.js";
import { at, cornersOf, labelsOf, ofKind, shapesOf } from "../../support/pictures.js";

const labels = async (entities, parts) => labelsOf(await shapesOf(entities, parts));

describe("a line of text", () => {
  test("starts at its point", async () => {
    expect(await labels([text(3, 4, "%%c10", 5, 50, 30)])).toMatchObject([
      { text: "Ø10", x: 3, y: 4, height: 5, degrees: 30 },
    ]);
  });

  test("that is centred takes its true width from its two points", async () => {
    const [label] = await labels([text(44, 0, "ABCD", 3.5, 72, 1, 11, 50, 21, 0)]);
    expect(label.x).toBe(44);
    expect(label.width).toBeCloseTo(12);
  });

  test("shows an attribute's value, but not a hidden one or its definition", async () => {
    const attribute = (value, flags) => [0, "ATTRIB", ...at([1, 2]), 40, 3, 1, value, 2, "TAG", 70, flags];
    const blocks = [block("Stamp", [0, "ATTDEF", ...at([0, 0]), 40, 3, 1, "default", 2, "TAG", 70, 0])];
    const shown = await labels([insert("Stamp", 50, 50, 66, 1), attribute("Pump", 0), attribute("secret", 1)], {
      blocks,
    });
    expect(shown).toMatchObject([{ text: "Pump", x: 1, y: 2 }]);
  });
});

describe("a multiline text", () => {
  test("has its baselines 5/3 of its height apart", async () => {
    expect((await labels([mtext(0, 0, "one\\Ptwo", 3)])).map(({ y }) => y)).toEqual([-3, -8]);
  });

  test.each([
    ["words", "ream both holes together", ["ream both", "holes", "together"]],
    ["Chinese letters", "装配时配作圆锥销孔并铰", ["装配时配作", "圆锥销孔并", "铰"]],
  ])("wraps between %s", async (_, content, lines) => {
    expect((await labels([mtext(0, 0, content, 3, 41, 21)])).map(({ text }) => text)).toEqual(lines);
  });

  test("that only just overruns its box is squeezed, since its width is a guess", async () => {
    const [{ width }] = await labels([mtext(0, 0, "two words", 3)]);
    const [only, ...more] = await labels([mtext(0, 0, "two words", 3, 41, width * 0.95)]);
    expect(more).toEqual([]);
    expect(only.width).toBeCloseTo(width * 0.95);
  });

  test.each([
    ["the drawing's units", "\\pi-15,l20,t20;"],
    ["text heights after an x", "\\pxi-3,l4,t4;"],
  ])("counts indents and tabs in %s", async (_, format) => {
    expect(await labels([mtext(0, 0, `${format}1.^IReam`, 5)])).toMatchObject([
      { text: "1.", x: 5 },
      { text: "Ream", x: 20 },
    ]);
  });

  test("stacks deviations after the size", async () => {
    const [size, upper, lower] = await labels([mtext(0, 0, "40{\\H0.5x;\\S+0.2^ -0.1;}", 4)]);
    expect([upper, lower]).toMatchObject([
      { text: "+0.2", height: 2 },
      { text: "-0.1", height: 2, x: upper.x },
    ]);
    expect(upper.x).toBeCloseTo(size.width, 1);
    expect(upper.y).toBeGreaterThan(lower.y + lower.height);
  });

  test.each([
    ["H7/k6", 1],
    ["H7^k6", 0],
  ])("%s has %d bars", async (stack, bars) => {
    expect(cornersOf(await shapesOf([mtext(0, 0, `\\S${stack};`)]))).toHaveLength(bars);
  });

  test("with a mask blanks what lies under it", async () => {
    const [mask, label] = await shapesOf([mtext(0, 0, "20", 4, 90, 3, 45, 1.25)]);
    expect([mask.colour, label.text]).toEqual([PAPER, "20"]);
    expect(cornersOf([mask])[0][0]).toEqual([-1, -5]);
  });
});

describe("a dimension", () => {
  const tables = [[0, "DIMSTYLE", 2, "Standard", 41, 3, 42, 1, 44, 2, 140, 4]];
  const level = (length, ...more) => dimension(70, 0, ...at([0, 10]), 13, 0, 23, 0, 14, length, 24, 0, ...more);

  test("is its block, where it has one", async () => {
    const shapes = await shapesOf([level(40, 2, "*D1")], { blocks: [block("*D1", line(1, 2, 3, 4))] });
    expect(cornersOf(shapes)).toEqual([
      [
        [1, 2],
        [3, 4],
      ],
    ]);
  });

  test("without one gets lines, arrows and its figure above the middle", async () => {
    const shapes = await shapesOf([level(40)], { tables });
    expect(cornersOf(shapes)).toEqual([
      [
        [0, 10],
        [40, 10],
      ],
      [
        [0, 1],
        [0, 12],
      ],
      [
        [40, 1],
        [40, 12],
      ],
      [
        [0, 10],
        [3, 10.5],
        [3, 9.5],
      ],
      [
        [40, 10],
        [37, 9.5],
        [37, 10.5],
      ],
    ]);
    const [figure] = labelsOf(shapes);
    expect(figure).toMatchObject({ text: "40", height: 4 });
    expect(figure.x + figure.width / 2).toBeCloseTo(20, 1);
    expect(figure.y).toBeGreaterThan(10);
  });

  test("that is too short for its arrows has them outside", async () => {
    const arrows = cornersOf(ofKind(await shapesOf([level(4)], { tables }), "fill"));
    expect(arrows.map(([, [x]]) => x)).toEqual([-3, 7]);
  });

  test("stacks its deviations", async () => {
    const shown = await labels([level(40, ...overrides([71, 1], [47, 0], [48, 0.05]))], { tables });
    expect(shown.map(({ text }) => text)).toEqual(["40", "0", "-0.05"]);
  });

  test("of an angle is an arc between its sides", async () => {
    const angle = dimension(70, 5, ...at([6, 8]), 13, 5, 23, 0, 14, 0, 24, 5, 15, 0, 25, 0);
    const shapes = await shapesOf([angle], { tables });
    expect(cornersOf(shapes)[0]).toEqual([
      [10, 0],
      [0, 10],
    ]);
    expect(labelsOf(shapes)[0].text).toBe("90°");
  });
});

describe("leaders", () => {
  const tables = [
    [0, "BLOCK_RECORD", 5, "B1", 2, "Mark"],
    [0, "DIMSTYLE", 2, "Marked", 41, 2, 341, "B1"],
  ];
  const multileader = (content, ...common) => [
    ...[0, "MULTILEADER", 300, "CONTEXT_DATA{", 41, 3, 140, 3, ...content],
    ...[302, "LEADER{", ...at([20, 0]), 11, 1, 21, 0, 40, 5, 304, "LEADER_LINE{", ...at([0, 0]), 305, "}", 303, "}"],
    ...[301, "}", ...common],
  ];

  test("a leader ends in its style's block, which points at the part", async () => {
    const blocks = [block("Mark", line(0, 0, -1, 0))];
    const shapes = await shapesOf(
      [
        leader(
          [
            [5, 5],
            [5, 25],
          ],
          3,
          "Marked",
        ),
      ],
      { tables, blocks },
    );
    expect(cornersOf(shapes)).toEqual([
      [
        [5, 5],
        [5, 25],
      ],
      [
        [5, 5],
        [5, 7],
      ],
    ]);
  });

  test("a multileader has its line, arrow, landing and text", async () => {
    const shapes = await shapesOf([multileader([304, "Ra 1.6", 12, 26, 22, 1.5])]);
    expect(cornersOf(shapes).slice(0, 3)).toEqual([
      [
        [0, 0],
        [20, 0],
      ],
      [
        [0, 0],
        [3, 0.5],
        [3, -0.5],
      ],
      [
        [20, 0],
        [25, 0],
      ],
    ]);
    expect(labelsOf(shapes)).toMatchObject([{ text: "Ra 1.6", x: 26, y: -1.5 }]);
  });

  test("a balloon shows its item's number", async () => {
    const blocks = [block("Mark", [0, "ATTDEF", ...at([-1, -1]), 40, 2, 1, "", 2, "ITEM", 70, 0])];
    const balloon = multileader([341, "B1", 15, 30, 25, 0, 16, 2, 26, 2], 302, "17");
    expect(await labels([balloon], { tables, blocks })).toMatchObject([{ text: "17", x: 28, y: -2, height: 4 }]);
  });
});

test("a tolerance's frame has a box for each cell, and its sign needs no font", async () => {
  const shapes = await shapesOf([[0, "TOLERANCE", ...at([0, 0]), 1, "{\\Fgdt;g}%%v0.01%%v%%vA%%v"]]);
  expect(labelsOf(shapes).map(({ text }) => text)).toEqual(["0.01", "A"]);
  const contours = ofKind(shapes, "stroke").flatMap((stroke) => stroke.contours);
  // Cylindricity is a circle between two lines.
  expect(contours.map(({ isClosed }) => (isClosed ? "box" : "sign")).join(" ")).toBe("sign sign sign box box box");
});

test("a table is its block, set at its point", async () => {
  const shown = await labels([[0, "ACAD_TABLE", 2, "*T1", ...at([100, 50]), 11, 1, 21, 0]], {
    blocks: [block("*T1", text(2, -5, "Pin"))],
  });
  expect(shown).toMatchObject([{ text: "Pin", x: 102, y: 45 }]);
});
