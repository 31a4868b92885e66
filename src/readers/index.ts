import type { Drawing, ReadContext } from "../common/drawing.js";
import { InputError, NotADrawing } from "../common/errors.js";
import { checkCount, limitOf, MAX_BYTES, MAX_TEXT, tooLarge, tooLong } from "../common/limits.js";
import { t } from "../common/text.js";
import { decodeAs, decodeText, utf16Of } from "./decode.js";
import { readJson } from "./json/read.js";
import { unsupportedFormat } from "./unsupported.js";

interface Format {
  extensions: readonly string[];
  /** How a file of this format begins. Content decides before the extension does. */
  begins?: RegExp;
  read(bytes: Uint8Array, context: ReadContext): Drawing | Promise<Drawing>;
}

const TABLE: Format = {
  extensions: ["csv", "tsv"],
  read: async (bytes, context) => (await import("./tables/csv.js")).readCsv(decodeText(bytes).text, context),
};

// All but JSON load on demand, so that checking one drawing file starts quickly.
const FORMATS: readonly Format[] = [
  {
    extensions: ["json", "jsonc"],
    begins: /^\s*(?:\{|\[\s*[[{"\]]|\/[/*])/,
    read: (bytes) => readJson(decodeText(bytes).text),
  },
  {
    extensions: ["xml", "qif"],
    begins: /^\s*</,
    read: async (bytes) => (await import("./xml/read.js")).readXml(decodeText(bytes).text),
  },
  {
    extensions: ["dxf"],
    begins: /^AutoCAD Binary DXF|^\s*(?:0\s*[\r\n]\s*SECTION|999[ \t]*[\r\n])/,
    read: async (bytes) => (await import("./dxf/read.js")).readDxf(bytes),
  },
  {
    extensions: ["dwg"],
    begins: /^AC\d{4}\0/,
    read: async (bytes) => (await import("./dwg/read.js")).readDwg(bytes),
  },
  {
    extensions: ["pdf"],
    begins: /^\s*%PDF-/,
    read: async (bytes) => (await import("./pdf/read.js")).readPdf(bytes),
  },
  {
    extensions: ["xlsx", "xlsm", "spw", "cdw"],
    // biome-ignore lint/suspicious/noControlCharactersInRegex: the signature of a zip archive
    begins: /^PK\x03\x04/,
    read: async (bytes, context) => (await import("./archive.js")).readArchive(bytes, context),
  },
  TABLE,
];

export const KNOWN_EXTENSIONS: ReadonlySet<string> = new Set(FORMATS.flatMap((format) => format.extensions));

export const extensionOf = (path: string): string => /\.([^./\\]+)$/.exec(path)?.[1]?.toLowerCase() ?? "";

function headOf(bytes: Uint8Array): string {
  const utf16 = utf16Of(bytes);
  if (utf16) return decodeAs(bytes.subarray(0, 128), utf16);
  let head = "";
  for (let at = bytes[0] === 0xef ? 3 : 0; at < 64 && at < bytes.length; at++)
    head += String.fromCharCode(bytes[at] ?? 0);
  return head;
}

function formatOf(path: string, bytes: Uint8Array): Format {
  const head = headOf(bytes);
  if (head.trim() === "" && decodeText(bytes).text.trim() === "")
    throw new InputError(t("the file is empty", "файл порожній"));
  const extension = extensionOf(path);
  const byContent = FORMATS.find((format) => format.begins?.test(head));
  const refusal = unsupportedFormat(head, byContent && extension !== "ods" ? "" : extension);
  if (refusal) throw refusal;
  const format = byContent ?? FORMATS.find((one) => one.extensions.includes(extension));
  if (format) return format;
  if (!head.includes("\0")) return TABLE;
  throw new NotADrawing(
    t(
      "this is no drawing in a known format (DWG, DXF, PDF, CDW, SPW, QIF, CSV, XLSX, JSON, XML)",
      "це не кресленик у відомому форматі (DWG, DXF, PDF, CDW, SPW, QIF, CSV, XLSX, JSON, XML)",
    ),
  );
}

/** The usual extension of the format that the file is in, whatever its name says. */
export const formatNameOf = (path: string, bytes: Uint8Array): string | undefined =>
  formatOf(path, bytes).extensions[0];

function checkLimits({ annotations }: Drawing): void {
  const overlong = annotations.find(({ text }) => text.length > MAX_TEXT);
  if (overlong) throw tooLong(overlong.locate());
  checkCount("annotations", annotations.length);
  const characters = annotations.reduce((sum, { text }) => sum + text.length, 0);
  checkCount("characters", characters);
  if (characters <= limitOf("figures")) return;
  const figures = annotations.reduce((sum, { text }) => sum + (text.match(/\d[\d.,]*/g)?.length ?? 0), 0);
  checkCount("figures", figures);
}

export async function readDrawing(path: string, bytes: Uint8Array, context: ReadContext): Promise<Drawing> {
  if (bytes.length > MAX_BYTES) throw tooLarge();
  const drawing = await formatOf(path, bytes).read(bytes, context);
  checkLimits(drawing);
  return drawing.annotations.length === 0 ? drawing : (await import("./units/decide.js")).withUnitsDecided(drawing);
}
