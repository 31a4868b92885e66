import { GraphicsType, ProxyGeometryReader, UnknownEntity } from "@node-projects/acad-ts";
import { expect, test } from "vitest";
import { isAnnotationType } from "../../../src/readers/dwg/document.js";
import { proxyRecords } from "../../../src/readers/dwg/proxy.js";

const doubles = (...values) => Buffer.from(Float64Array.from(values).buffer);
const longs = (...values) => Buffer.from(Int32Array.from(values).buffer);
const string = (text, encoding) => {
  const bytes = Buffer.from(`${text}\0`, encoding);
  return Buffer.concat([bytes], Math.ceil(bytes.length / 4) * 4);
};
const command = (type, ...parts) => Buffer.concat([longs(8 + Buffer.concat(parts).length, type), ...parts]);

function recordsOf(commands, withLines = false) {
  const entity = new UnknownEntity();
  const picture = Buffer.concat([longs(0, commands.length), ...commands]);
  entity.proxyGeometries = ProxyGeometryReader.readGeometries(new Uint8Array(picture));
  return proxyRecords(entity, withLines);
}

const upward = doubles(10, 20, 0, 0, 0, 1, 0, 1, 0);
const plain = (text) => command(GraphicsType.Text, upward, doubles(3.5, 1, 0), string(text, "latin1"));
const styled = (text, typeface, file) =>
  command(
    GraphicsType.UnicodeText2,
    upward,
    string(text, "utf16le"),
    longs(text.length, 0),
    doubles(5, 1, 0, 1),
    longs(0, 0, 0, 0, 0, 0, 0, 0, 0),
    ...[typeface, file, ""].map((name) => string(name, "utf16le")),
  );
const described = (text) => [text.text(1), text.point(10), text.number(40), text.number(50)];

test("a picture's texts keep their place, height and direction", () => {
  expect(recordsOf([plain("Ra 1.6"), styled("锥销孔", "SimSun", "")]).map(described)).toEqual([
    ["Ra 1.6", { x: 10, y: 20 }, 3.5, 90],
    ["锥销孔", { x: 10, y: 20 }, 5, 90],
  ]);
});

test("a symbol font's letter is read as its sign", () => {
  expect(recordsOf([styled("n", "", "amgdt.shx")])[0].text(1)).toBe("Ø");
});

test("a transform holds until it is taken back", () => {
  const doubledAndMoved = doubles(2, 0, 0, 100, 0, 2, 0, 0, 0, 0, 2, 0, 0, 0, 0, 1);
  const commands = [
    command(GraphicsType.PushModelTransform, doubledAndMoved),
    plain("A"),
    command(GraphicsType.PopModelTransform),
    plain("B"),
  ];
  expect(recordsOf(commands).map(described)).toEqual([
    ["A", { x: 120, y: 40 }, 7, 90],
    ["B", { x: 10, y: 20 }, 3.5, 90],
  ]);
});

test("lines are given only where they are asked for", () => {
  const line = command(GraphicsType.Polyline, longs(2), doubles(0, 0, 0, 3, 4, 0));
  expect(recordsOf([line])).toEqual([]);
  expect(recordsOf([line], true)[0].points(10)).toEqual([
    { x: 0, y: 0 },
    { x: 3, y: 4 },
  ]);
});

test("only an unread object that holds text makes a reading partial", () => {
  const withText = ["MTEXT", "DIMENSION_LINEAR", "AMDTNOTE", "ACMSURFSYM", "MULTILEADER"];
  const without = ["SOLID3D", "ACIDCOMPLEXENTITY", "DIMASSOC", "MLEADERSTYLE", "SORTENTSTABLE", "TABLESTYLE"];
  expect([...withText, ...without].filter(isAnnotationType)).toEqual(withText);
});
