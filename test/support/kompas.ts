// Writes KOMPAS files for tests.
import { escaped, zip } from "../../scripts/samples/xlsx.js";

const utf16be = (content) => Buffer.from(`\ufeff${content}`, "utf16le").swap16();

/** Rows are `[position, name, count]` in printed order; they are stored in reverse, as KOMPAS need not keep it. */
export function spw(rows, fileType = "Kompas.spw") {
  const column = (typeName, value) => (value ? `<column typeName="${typeName}" value="${escaped(value)}"/>` : "");
  const objects = rows.map(
    ([position, name, count], id) =>
      `<object id="${id}"><columns>${column("pos", position)}${column("name", name)}${column("count", count)}</columns></object>`,
  );
  const printed = rows.map((_, id) => `<object id="${id}"/>`).join("");
  return zip({
    FileInfo: utf16be(`[FileInfo]\nFileTypeName=${fileType}\n`),
    MetaInfo: utf16be(
      `<document><spcObjects>${objects.reverse().join("")}</spcObjects><spcStruct><section text="Стандартные изделия">${printed}</section></spcStruct></document>`,
    ),
  });
}
