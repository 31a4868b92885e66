// Gives files at and past the limits to the command under a 512 MB heap, and times its verdicts and refusals.
// Usage: npm run bench:refusals [-- PATTERN], where the pattern picks files by their titles.
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { dxf, text } from "../scripts/samples/dxf.js";
import { xlsx, zip } from "../scripts/samples/xlsx.js";
import { limitOf } from "../src/common/limits.js";
import { PLANT_QIF } from "../test/support/exports.js";

const fromHere = (path) => fileURLToPath(new URL(path, import.meta.url));
const MEGABYTE = 2 ** 20;
const filled = (unit, megabytes = 190) => unit.repeat(Math.floor((megabytes * MEGABYTE) / Buffer.byteLength(unit)));
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const [ANNOTATIONS, JOINTS, ROWS] = (["annotations", "joints", "rows"] as const).map(limitOf);

// Each of these raises findings, which take more memory than the text that they are about.
const faultyFit = (index) => `Ø${(10 + index / 1000).toFixed(3)} H7(+0.5/0)`;
const FAULTY_JOINT = {
  type: "taper-pin",
  pin: "10x70 GOST 9465-79",
  hole: { roughness: 1.6, preDrill: 10 },
  protrusion: "22.5 ±2",
};
const partRow = (index) => [index % 9999, `Крышка ${index}`, 1, ...times(7, (column) => `${column}.${index}`)];
const PARTS_HEADER = ["Item", "Name", "Qty", ...times(7, (column) => `Cost ${column}`)];
const LINE = "0\nLINE\n8\n0\n10\n0\n20\n0\n11\n1\n21\n1\n";
const inDxf = (entities) =>
  String(dxf({ entities: [text(0, 0, "Ø40 H7")] })).replace(/(?<=ENTITIES\r?\n)/, () => entities);

const REFUSED = [
  ["A file of 201 MB", "json", () => " ".repeat(201 * MEGABYTE)],
  ["An archive that unpacks to 201 MB", "xlsx", () => zip({ "xl/workbook.xml": new Uint8Array(201 * MEGABYTE) })],
  ["JSON, too deep from its start", "json", () => filled("[")],
  ["JSON, 190 MB of short texts", "json", () => `{"annotations":[${filled('"ab",')}"Ж"]}`],
  ["JSON, 190 MB of long texts", "json", () => `{"annotations":[${filled(`"Ж${"x".repeat(99_000)}",`)}""]}`],
  ["JSON with comments, a million values", "json", () => `//\n{"annotations":[${'{"a":1},'.repeat(499_000)}""]}`],
  [
    "JSON, the most text, all of it faulty",
    "json",
    () =>
      JSON.stringify({
        annotations: times(ANNOTATIONS, (index) => times(4, (nth) => faultyFit(4 * index + nth)).join("; ")),
      }),
  ],
  [
    "CSV, a taper pin in every row",
    "csv",
    () => `Item,Name\n${times(ROWS - 1, (index) => `${index},Taper pin 10x${20 + index / 1000} ISO 2339`).join("\n")}`,
  ],
  ["XML, 190 MB of elements", "xml", () => `<drawing>Ж${filled("<annotation>b</annotation>")}</drawing>`],
  [
    "XML, a million elements",
    "xml",
    () => `<drawing>${"<annotation><text>b</text></annotation>".repeat(499_000)}</drawing>`,
  ],
  ["CSV, 190 MB of rows", "csv", () => `Item,Name\r\n0,Ж\r\n${filled("1,Bolt\r\n")}`],
  ["CSV, one row of 190 MB", "csv", () => `Item,Name\n${filled("1,")}`],
  ["XLSX, too many rows", "xlsx", () => xlsx({ Parts: [["Item", "Name"], ...times(ROWS, () => [1, 2])] })],
  ["DXF, one text", "dxf", () => dxf({ entities: [text(0, 0, filled("x"))] })],
  ["DXF, 190 MB of texts", "dxf", () => inDxf(filled("0\nTEXT\n10\n0\n20\n0\n40\n3\n1\nA\n"))],
];

const CHECKED = [
  [
    "JSON, the most figures",
    "json",
    () => JSON.stringify({ annotations: times(ANNOTATIONS, (index) => `${index}; 2; 3; 4; 5`) }),
  ],
  ["JSON, the most annotations", "json", () => JSON.stringify({ annotations: times(ANNOTATIONS, faultyFit) })],
  ["JSON, the most joints", "json", () => JSON.stringify({ joints: times(JOINTS, () => FAULTY_JOINT) })],
  [
    "JSON, the most text",
    "json",
    () =>
      JSON.stringify({
        annotations: times(ANNOTATIONS, (index) => `${index} Острые кромки притупить.`.padEnd(99, " Break edges.")),
      }),
  ],
  [
    "XML, the most annotations",
    "xml",
    () =>
      `<drawing>${times(ANNOTATIONS, (index) => `<annotation kind="dimension" id="A${index}" x="${index}" y="0">${faultyFit(index)}</annotation>`).join("\n")}</drawing>`,
  ],
  [
    "QIF, 190 MB of geometry",
    "qif",
    () =>
      PLANT_QIF.replace(
        "<Characteristics>",
        (tag) =>
          `<Product><GeometrySet>${filled('<Point id="1"><XYZ>1 2 3</XYZ></Point>\n', 95)}<Mesh>${filled("1.25 ", 95)}</Mesh></GeometrySet></Product>${tag}`,
      ),
  ],
  ["CSV, the most cells", "csv", () => [PARTS_HEADER, ...times(ROWS - 1, partRow)].join("\n")],
  ["CSV, 190 MB of empty rows", "csv", () => `Item,Name\n1,Крышка\n${filled(",,,,,,,,\r\n")}`],
  ["XLSX, the most cells", "xlsx", () => xlsx({ Parts: [PARTS_HEADER, ...times(ROWS - 1, partRow)] })],
  ["DXF, 190 MB of lines", "dxf", () => inDxf(filled(LINE))],
  [
    "DXF, the most annotations",
    "dxf",
    () =>
      inDxf(
        times(
          ANNOTATIONS - 1,
          (index) =>
            `0\nTEXT\n10\n${(index % 300) * 200}\n20\n${Math.floor(index / 300) * 50}\n40\n3\n1\n${faultyFit(index)}\n`,
        ).join(""),
      ),
  ],
];

/** What is wrong with the command's answer; undefined if nothing is. */
function faultOf(path, mustRefuse) {
  const report = fromHere(".work/limits.json");
  const args = [
    "--max-old-space-size=512",
    fromHere("../dist/drawlint.cjs"),
    "--timeout",
    "600",
    path,
    "--format",
    `json=${report}`,
    "--format",
    "text",
  ];
  const { status } = spawnSync(process.execPath, args, { stdio: "ignore" });
  if (status === null || status > 2) return "aborted";
  const error = status === 2 ? JSON.parse(readFileSync(report, "utf8")).files[0].error.message : undefined;
  return mustRefuse ? (/limit of|memory/.test(error ?? "") ? undefined : (error ?? "not refused")) : error;
}

const wanted = new RegExp(process.argv[2] ?? "");
mkdirSync(fromHere(".work"), { recursive: true });
console.log("| File | Answer | Seconds |\n|---|---|---|");
for (const [answer, cases] of Object.entries({ refusal: REFUSED, verdict: CHECKED })) {
  for (const [title, extension, content] of cases.filter(([title]) => wanted.test(title))) {
    const path = fromHere(`.work/limits-input.${extension}`);
    writeFileSync(path, content());
    const start = performance.now();
    const fault = faultOf(path, answer === "refusal");
    console.log(
      `| ${title} | ${fault ? `**${fault}**` : answer} | ${((performance.now() - start) / 1000).toFixed(1)} |`,
    );
    if (fault) process.exitCode = 1;
    rmSync(path);
  }
}
