// Writes KOMPAS files for tests.
import { zlibSync } from "fflate";
import { escaped, zip } from "../../scripts/samples/xlsx.js";

const utf16be = (content) => Buffer.from(`\ufeff${content}`, "utf16le").swap16();

/** Rows are `[position, name, count]` in printed order; they are stored in reverse, as KOMPAS need not keep it. */
export function spw(rows, fileType = 5) {
  const column = (typeName, value) => (value ? `<column typeName="${typeName}" value="${escaped(value)}"/>` : "");
  const objects = rows.map(
    ([position, name, count], id) =>
      `<object id="${id}"><columns>${column("pos", position)}${column("name", name)}${column("count", count)}</columns></object>`,
  );
  const printed = rows.map((_, id) => `<object id="${id}"/>`).join("");
  return zip({
    FileInfo: utf16be(`[FileInfo]\nFileType=${fileType}\n`),
    MetaInfo: utf16be(
      `<document><spcObjects>${objects.reverse().join("")}</spcObjects><spcStruct><section text="Стандартные изделия">${printed}</section></spcStruct></document>`,
    ),
  });
}

const hex = (digits) => Buffer.from(digits.replaceAll(" ", ""), "hex");
const zeros = (count) => Buffer.alloc(count);
const join = (...parts) => Buffer.concat(parts.flat());

function number(value, size) {
  const bytes = zeros(Math.max(size, 4));
  bytes.writeUInt32LE(value);
  return bytes.subarray(0, size);
}

const string = (text) => join(number(text.length, 4), Buffer.from(text, "utf16le"));
const list = (items) => join(hex("01"), number(items.length, 8), items);
const modifier = (position, type, value, ...rest) =>
  join(hex("02 00 7c 42"), number(position, 2), number(type, 1), number(value, 2), ...rest);

// Each of these stands in a text as a placeholder, which a modifier explains.
export const sign = (code) => [(at) => modifier(at, 22, code)];
const mark = (type) => (at) => modifier(at, type, 0);
export const stack = (upper, lower) => [mark(9), upper, mark(10), lower, mark(11)];
export const link = (...shown) => [
  (at) =>
    modifier(
      at,
      24,
      1,
      zeros(12),
      hex("01"),
      span(shown),
      hex("00 05 00 00 00 ff ff ff ff"),
      zeros(16),
      hex("ff".repeat(8)),
      zeros(1),
    ),
  ...shown.flat(),
  mark(29),
];
export const unknownModifier = [mark(99)];

function span(pieces, first = []) {
  let text = "";
  const modifiers = [...first];
  for (const piece of [pieces].flat(2)) {
    if (typeof piece !== "string") modifiers.push(piece(text.length));
    text += typeof piece === "string" ? piece : "\u0001";
  }
  return join(string(text), list(modifiers));
}

const numbered = modifier(0, 8, 1, zeros(46), string("GOST type A"), zeros(13), hex("ff ff ff ff"));
const line = (marker, content) => join(hex(marker), zeros(16), content, zeros(17));

/** A text of several lines, each a string or a list of strings and placeholders. */
export const text = (...lines) =>
  join(
    lines.map((one) => line("02 00 50 78", span(one))),
    zeros(8),
  );
export const numberedNotes = (...lines) =>
  join(
    lines.map((one) => line("02 00 50 78", span(one, [numbered]))),
    zeros(8),
  );

/** A dimension also stores a class that it does not print. */
export function dimension({ signCode, value, tolerance }) {
  const part = (content) => (content ? join(hex("01"), span(content), hex("00")) : zeros(0));
  const flags = 2 + (tolerance ? 4 : 0) + (signCode ? 16 : 0);
  const stored = join(zeros(28), string("k6"));
  return join(
    line("02 00 03 7a", span("")),
    number(flags, 3),
    part(value),
    part(tolerance),
    signCode ? modifier(0xffff, 22, signCode) : zeros(0),
    stored,
  );
}

/** The title block's cells by their numbers in GOST 2.104. */
const form = (cells) =>
  join(
    string("C:\\KOMPAS\\Sys\\GRAPHIC.LYT"),
    Object.entries(cells).map(([cell, content]) =>
      join(number(Number(cell), 4), list([join(span(content), hex("00"))])),
    ),
  );

export function cdwOfStreams(streams, fileInfo = "FileTypeName=Kompas.cdw\nFileType=1") {
  const packed = streams.map((stream) => zlibSync(stream));
  return zip({ FileInfo: utf16be(`[FileInfo]\n${fileInfo}\n`), Contents: join(Buffer.from("KF"), packed, zeros(8)) });
}

export const cdw = (objects, { cells = {}, fileInfo } = {}) =>
  cdwOfStreams([zeros(0), join(objects), form(cells)], fileInfo);

export const PLANT_CDW = cdw(
  [
    dimension({ signCode: 2, value: "40", tolerance: ["H7", stack("(+0,039)", "")] }),
    dimension({ value: "22,5", tolerance: [sign(3), "2"] }),
    numberedNotes(["Штифт 10", sign(4), "70 ГОСТ 9465-79"], ["Отверстие под штифт развернуть, Ra 1,6"]),
  ],
  { cells: { 1: "Корпус\u0002 насоса", 2: "ЦН.01.000 СБ", 6: [link("1:2")] } },
);
