// Times drawlint against plain parsers and Spectral, as ratios of medians in one run.
// Usage: npm run bench [-- NAME...], with names from COMPARISONS.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";
import { writeDrawings, writeLargeDxf } from "./inputs.js";

const fromHere = (path) => fileURLToPath(new URL(path, import.meta.url));
const env = { ...process.env, SCARF_ANALYTICS: "false", DO_NOT_TRACK: "1" };
mkdirSync(fromHere(".work"), { recursive: true });
process.chdir(fromHere(".work"));

function prepared(path, make) {
  if (!existsSync(path)) make(path);
  return path;
}

const written = (path, content) => prepared(path, () => writeFileSync(path, content));
const drawings = (format, count) => prepared(`${format}-${count}`, (folder) => writeDrawings(folder, count, format));
const largeDxf = () => prepared("large.dxf", (path) => writeLargeDxf(path, 50));

function installed(name, version) {
  written("package.json", '{ "private": true }');
  return prepared(`node_modules/${name}`, () =>
    execFileSync("npm", ["install", "--ignore-scripts", "--silent", `${name}@${version}`], { env, stdio: "inherit" }),
  );
}

const drawlint = (path, status = 1) => ({ args: [fromHere("../dist/drawlint.cjs"), path], status });
const script = (name, source) => ({
  args: [written(`${name}.cjs`, `const fs = require("node:fs");\n${source}`)],
  status: 0,
});
const eachFile = (folder, parse) =>
  `for (const name of fs.readdirSync("${folder}")) ${parse}(fs.readFileSync("${folder}/" + name, "utf8"));`;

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
    status: 1,
  };
}

const COMPARISONS = {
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
    pair: () => [drawlint(fromHere("../samples/as-drawn/pump-casing.json")), { args: ["-e", "0"], status: 0 }],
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
  scale: {
    title: "20,000 JSON drawings / 2,000",
    most: 11,
    runs: 5,
    pair: () => [drawlint(drawings("json", 20_000)), drawlint(drawings("json", 2000))],
  },
};

function milliseconds({ args, status }) {
  const start = performance.now();
  const done = spawnSync(process.execPath, args, { env, stdio: ["ignore", "ignore", "pipe"] });
  if (done.status !== status)
    throw new Error(`${args.join(" ")} ended with ${done.status}, not ${status}: ${done.stderr}`);
  return performance.now() - start;
}

function peakMegabytes({ args, status }) {
  const probe = written(
    "peak.cjs",
    'process.on("exit", () => require("node:fs").writeFileSync("peak.txt", String(process.resourceUsage().maxRSS)));',
  );
  milliseconds({ args: ["--require", `./${probe}`, ...args], status });
  return Number(readFileSync("peak.txt", "utf8")) / 1024;
}

const median = (values) => values.sort((a, b) => a - b)[values.length >> 1];
const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(COMPARISONS);
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}\n`);
console.log("| Work / against | drawlint, ms | The other, ms | Ratio | Target |\n|---|---|---|---|---|");
for (const name of names) {
  const { title, most, runs, pair } = COMPARISONS[name];
  const commands = pair();
  // The two alternate, so that a busy moment costs both alike.
  const times = Array.from({ length: runs }, () => commands.map(milliseconds));
  const [own, other] = [0, 1].map((side) => median(times.map((run) => run[side])));
  console.log(
    `| ${title} | ${own.toFixed(0)} | ${other.toFixed(0)} | ${(own / other).toPrecision(3)} | at most ${most}${own / other > most ? ", missed" : ""} |`,
  );
}
if (names.includes("scale"))
  console.log(
    `\nPeak memory for 20,000 drawings: ${peakMegabytes(drawlint(drawings("json", 20_000))).toFixed(0)} MB (target: under 400)`,
  );
