// Folders of DWG or PDF files: real ones from the folder that DRAWINGS names, or else the project's samples.
import { copyFileSync, mkdirSync, readdirSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { fromHere, script } from "./workspace.js";

export const CAD_SOURCE = resolve(fromHere(".."), process.env.DRAWINGS ?? "samples");

function filesOf(extension) {
  const names = readdirSync(CAD_SOURCE, { recursive: true }).filter((name) => name.toLowerCase().endsWith(extension));
  if (names.length === 0) throw new Error(`${CAD_SOURCE} holds no ${extension} file`);
  return names.sort().map((name) => join(CAD_SOURCE, name));
}

/** A folder of that many files, which takes those at hand in turn. By default it takes each once. */
export function cadFolder(format, count, distinct = count) {
  const files = filesOf(`.${format}`).slice(0, distinct);
  const folder = `${format}-${count ?? "all"}`;
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  for (let index = 0; index < (count ?? files.length); index++)
    copyFileSync(files[index % files.length], `${folder}/${index}.${format}`);
  return folder;
}

// The library as drawlint loads it, bundled: its 700 modules would take far longer to load.
export const acadAlone = (folder) =>
  script(
    "read-dwg",
    `const { DwgReader } = require("../../dist/acad-ts.cjs");
    for (const name of fs.readdirSync("${folder}")) {
      try {
        DwgReader.readFromStream(new Uint8Array(fs.readFileSync("${folder}/" + name)).buffer);
      } catch {}
    }`,
  );

// Only a page's operator list makes pdf.js name its fonts.
export const pdfJsAlone = (folder) =>
  script(
    "read-pdf",
    `ArrayBuffer.prototype.transferToFixedLength ??= function (length) { return this.slice(0, length); };
    import("unpdf/pdfjs").then(async ({ getDocument }) => {
      for (const name of fs.readdirSync("${folder}")) {
        const data = new Uint8Array(fs.readFileSync("${folder}/" + name));
        const task = getDocument({ data, verbosity: 0, maxImageSize: 0, disableFontFace: true });
        const document = await task.promise;
        for (let number = 1; number <= document.numPages; number++) {
          const page = await document.getPage(number);
          await page.getOperatorList();
          const { styles } = await page.getTextContent();
          for (const font in styles) if (page.commonObjs.has(font)) page.commonObjs.get(font).name;
        }
        await task.destroy();
      }
    });`,
  );
