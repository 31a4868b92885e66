// What is measured against what, and the most that each ratio should be.
import { rmSync } from "node:fs";
import { acadAlone, cadFolder, pdfJsAlone } from "./cad-files.js";
import { writeDrawings, writeLargeDxf } from "./inputs.js";
import { milliseconds, peakMegabytes } from "./measure.js";
import { drawlint, fromHere, installed, prepared, script, written } from "./workspace.js";

const drawings = (format, count) => prepared(`${format}-${count}`, (folder) => writeDrawings(folder, count, format));
const largeDxf = () => prepared("large.dxf", (path) => writeLargeDxf(path, 50));
const eachFile = (folder, parse) =>
  `for (const name of fs.readdirSync("${folder}")) ${parse}(fs.readFileSync("${folder}/" + name, "utf8"));`;

const oneJobAgainst = (library, folder) => [drawlint(folder, "--jobs", "1"), library(folder)];
const tenfoldDwg = () => [drawlint(cadFolder("dwg", 400, 40)), drawlint(cadFolder("dwg", 40))];
const tenfoldJson = () => [drawlint(drawings("json", 20_000)), drawlint(drawings("json", 2000))];

function spectral() {
  const rule = (given, then) => ({ given, severity: "error", then });
  const pins = "$.joints[?(@.type == 'taper-pin')]";
  const rules = {
    interference: rule(pins, { field: "interference", function: "defined" }),
    range: rule(pins, {
      field: "interference",
      function: "schema",
      functionOptions: { schema: { type: "number", minimum: 0.003, maximum: 0.028 } },
    }),
    protrusion: rule("$.joints[*].protrusion", { function: "pattern", functionOptions: { notMatch: "±" } }),
    preDrill: rule("$.joints[*].hole.preDrill", { function: "pattern", functionOptions: { match: "H\\d" } }),
    roughness: rule("$.joints[*].hole", { field: "roughness", function: "truthy" }),
  };
  const command = `${installed("@stoplight/spectral-cli", "6.16")}/dist/index.js`;
  return {
    args: [
      command,
      "lint",
      `${drawings("json", 2000)}/*.json`,
      "--ruleset",
      written("ruleset.json", JSON.stringify({ rules })),
    ],
    worstStatus: 1,
  };
}

export const COMPARISONS = {
  dwg: {
    title: "DWG, one job / acad-ts reading alone",
    most: 1.3,
    runs: 3,
    pair: () => oneJobAgainst(acadAlone, cadFolder("dwg")),
  },
  pdf: {
    title: "PDF, one job / pdf.js giving text and font names",
    most: 1.3,
    runs: 5,
    pair: () => oneJobAgainst(pdfJsAlone, cadFolder("pdf")),
  },
  jobs: {
    title: "120 DWG, two jobs / one job",
    most: 0.75,
    runs: 3,
    pair() {
      const folder = cadFolder("dwg", 120);
      return ["2", "1"].map((jobs) => drawlint(folder, "--jobs", jobs));
    },
  },
  cache: {
    title: "DWG, a second run with --cache / the first",
    most: 0.1,
    runs: 3,
    pair() {
      const command = drawlint(cadFolder("dwg"), "--cache-folder", "cache");
      const first = { ...command, before: () => rmSync("cache", { recursive: true, force: true }) };
      milliseconds(first);
      return [command, first];
    },
  },
  "dwg-scale": { title: "400 DWG / 40", most: 11, runs: 1, pair: tenfoldDwg },
  "dwg-memory": { title: "400 DWG / 40, peak MB", most: 1.5, runs: 1, pair: tenfoldDwg, measure: peakMegabytes },
  json: {
    title: "2,000 JSON drawings / reading and parsing them",
    most: 4,
    runs: 15,
    pair: () => [drawlint(drawings("json", 2000)), script("parse-json", eachFile("json-2000", "JSON.parse"))],
  },
  spectral: {
    title: "2,000 JSON drawings / Spectral",
    most: 0.1,
    runs: 3,
    pair: () => [drawlint(drawings("json", 2000)), spectral()],
  },
  start: {
    title: "one faulty drawing / node -e 0",
    most: 1.6,
    runs: 61,
    pair: () => [drawlint(fromHere("../samples/as-drawn/pump-casing.json")), { args: ["-e", "0"] }],
  },
  xml: {
    title: "2,000 XML drawings / fast-xml-parser",
    most: 2,
    runs: 7,
    pair: () => [
      drawlint(drawings("xml", 2000)),
      script(
        "parse-xml",
        `const parser = new (require("fast-xml-parser").XMLParser)({ ignoreAttributes: false });\n${eachFile("xml-2000", "parser.parse")}`,
      ),
    ],
  },
  dxf: {
    title: "a 50 MB DXF / dxf-parser",
    most: 1,
    runs: 5,
    pair: () => [
      drawlint(largeDxf()),
      script(
        "parse-dxf",
        `new (require("./${installed("dxf-parser", "1.1.2")}"))().parseSync(fs.readFileSync("large.dxf", "utf8"));`,
      ),
    ],
  },
  scale: { title: "20,000 JSON drawings / 2,000", most: 11, runs: 5, pair: tenfoldJson },
  memory: {
    title: "20,000 JSON drawings / 2,000, peak MB",
    most: 1.5,
    runs: 3,
    pair: tenfoldJson,
    measure: peakMegabytes,
  },
};
