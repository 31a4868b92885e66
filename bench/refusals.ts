// Times the refusal of files past a limit, under a 512 MB heap. Usage: npm run bench:refusals.
import { spawnSync } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { dxf, text } from "../scripts/samples/dxf.js";
import { zip } from "../scripts/samples/xlsx.js";

const fromHere = (path) => fileURLToPath(new URL(path, import.meta.url));
const MEGABYTE = 2 ** 20;
const filled = (unit) => unit.repeat(Math.floor((190 * MEGABYTE) / unit.length));
const OVERLONG = "x".repeat(100_001);

const CASES = [
  ["A file of 201 MB", "json", () => " ".repeat(201 * MEGABYTE)],
  ["An archive that unpacks to 201 MB", "xlsx", () => zip({ "xl/workbook.xml": new Uint8Array(201 * MEGABYTE) })],
  ["JSON, too deep from its start", "json", () => filled("[")],
  ["DXF, one text", "dxf", () => dxf({ entities: [text(0, 0, filled("x"))] })],
  ["CSV, a long cell at its end", "csv", () => `Item,Name\n${filled("1,Bolt\n")}2,${OVERLONG}`],
  ["JSON, a long text at its end", "json", () => `{"annotations":[${filled('"ab",')}"${OVERLONG}"]}`],
  ["XML, too deep at its end", "xml", () => `<drawing>${filled("<a>b</a>")}${"<a>".repeat(101)}`],
];

function secondsToRefuse(path) {
  const start = performance.now();
  const args = ["--max-old-space-size=512", fromHere("../dist/drawlint.cjs"), path];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: "utf8" });
  if (status !== 2 || !stdout.includes("limit of")) throw new Error(`${path} was not refused: ${stdout}${stderr}`);
  return (performance.now() - start) / 1000;
}

mkdirSync(fromHere(".work"), { recursive: true });
console.log("| File | Seconds |\n|---|---|");
for (const [title, extension, content] of CASES) {
  const path = fromHere(`.work/refused.${extension}`);
  writeFileSync(path, content());
  const [, median] = [path, path, path].map(secondsToRefuse).sort((a, b) => a - b);
  console.log(`| ${title} | ${median.toFixed(1)}${median > 2 ? ", missed" : ""} |`);
  rmSync(path);
}
