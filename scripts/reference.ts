// Writes the files that are generated from others: the rule reference, the facts, and the DXF and XLSX samples.
// With --check it writes nothing, and fails if one of them is out of date.

import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { unzipSync } from "fflate";
import { inLanguage, type RuleFile } from "../src/engine/rule.js";
import type { Facts, Unit } from "../src/subjects/facts.js";
import { SUBJECTS } from "../src/subjects/index.js";
import { sheetToDwg } from "./samples/dwg.js";
import { dxf } from "./samples/dxf.js";
import { sheetToPdf } from "./samples/pdf.js";
import { plantDxf, plantSheet, plantXlsx } from "./samples/plant-drawing.js";

const GENERATED = "<!-- Written by `npm run docs`; edit the source, not this page. -->";
const HEADLINE = ["interference-missing", "protrusion-toleranced", "roughness-too-fine", "predrill-tolerance-missing"]
  .map((name) => `taper-pin/${name}`)
  .concat("rope-clamp/clearance-too-small");
const GROUPS: Record<string, string> = {
  "taper-pin": "Taper pins",
  "cone-fit": "Conical press fits",
  "rope-clamp": "Rope clamps",
  callout: "Any callout",
  drawing: "The whole drawing",
  set: "A set of drawings",
  input: "The input",
};
const UNITS: Partial<Record<Unit, string>> = {
  length: "mm",
  angle: "arc minutes",
  roughness: "µm",
  force: "N",
  stress: "MPa",
  taper: "ratio",
  number: "number",
  flag: "true or false",
  word: "word",
};

const anchor = (id: string) => id.replace("/", "");
const code = (value: unknown) => `\`${JSON.stringify(value)}\``;

function ruleSection(id: string, rule: RuleFile): string[] {
  const fix = [rule.fix].flat().find((variant) => variant.when === undefined);
  const examples = { fails: "Fails", passes: "Passes", onLimit: "Passes, exactly on the limit" };
  return [
    `### ${id}`,
    `**${rule.title?.en}.** Severity: ${rule.severity}.`,
    rule.why?.en ?? "",
    [
      `- Fix: ${(fix ? inLanguage(fix.description, "en") : "").replace(/\{(\w+)\}/g, "`$1`")}${fix?.manual ? " `--fix` leaves this choice to the designer." : ""}`,
      `- Source: ${typeof rule.source === "string" ? rule.source : rule.source.en}`,
      ...(rule.appliesWhen ? [`- Applies when ${code(rule.appliesWhen)}`] : []),
      `- Fails when ${code(rule.failsWhen)}`,
      ...(["fails", "passes", "onLimit"] as const).flatMap((list) =>
        rule.examples?.[list] ? [`- ${examples[list]}: ${code(rule.examples[list][0])}`] : [],
      ),
    ].join("\n"),
  ];
}

function ruleReference() {
  const rulesOf = (group: string) =>
    readdirSync(`rules/${group}`)
      .sort()
      .map((name): [string, RuleFile] => [
        `${group}/${name.replace(".json", "")}`,
        JSON.parse(readFileSync(`rules/${group}/${name}`, "utf8")),
      ]);
  const groups = [...new Set([...Object.keys(GROUPS), ...readdirSync("rules")])];
  const rows = groups
    .flatMap(rulesOf)
    .map(
      ([id, rule]) =>
        `| [${id}](#${anchor(id)})${HEADLINE.includes(id) ? " ★" : ""} | ${rule.severity} | ${rule.title?.en} |`,
    );
  return [
    GENERATED,
    "# Rules",
    "★ marks the five headline rules. [The method](method.md) has the papers and the formulas, and [the facts](facts.md) the names in the conditions.",
    ["| Rule | Severity | What is wrong |", "|---|---|---|", ...rows].join("\n"),
    ...groups.flatMap((group) => [
      `## ${GROUPS[group] ?? group}`,
      ...rulesOf(group).flatMap(([id, rule]) => ruleSection(id, rule)),
    ]),
  ];
}

function factReference() {
  const table = (facts: Facts<unknown>) =>
    ["| Fact | Unit | Meaning | Formula |", "|---|---|---|---|"]
      .concat(
        Object.entries(facts).map(
          ([name, { unit, label, formula }]) =>
            `| \`${name}\` | ${UNITS[unit] ?? "text"} | ${label.en} | ${formula ?? ""} |`,
        ),
      )
      .join("\n");
  return [
    GENERATED,
    "# Facts",
    "What [a rule](own-rules.md) can test and quote, by its subject. A text can be quoted, and searched with `contains` and `like`. The JSON report lists a joint's other facts, unrounded.",
    ...[...SUBJECTS].flatMap(([subject, { facts }]) => [`## ${subject}`, table(facts)]),
  ];
}

function licenceList() {
  const { dependencies } = JSON.parse(readFileSync("package.json", "utf8"));
  const packages: Record<string, { dev?: boolean; license?: string }> = JSON.parse(
    readFileSync("package-lock.json", "utf8"),
  ).packages;
  const rows = Object.entries(packages)
    .filter(([folder, { dev }]) => folder && !dev)
    .map(([folder, { license }]) => ({ name: folder.replace(/^.*node_modules\//, ""), license }))
    .map(({ name, license }) => `| ${name} | ${license} | ${name in dependencies ? "drawlint" : "another library"} |`);
  return [
    GENERATED,
    "# The libraries' licences",
    ["| Package | Licence | Needed by |", "|---|---|---|", ...rows].join("\n"),
    "unpdf holds Mozilla's PDF.js, which is under Apache-2.0. None of them has native code.",
    "The notices of the libraries that are bundled into the command are in `dist/THIRD-PARTY-LICENSES.txt`, and the page of `drawlint web` carries those of its own.",
  ];
}

const page = (blocks: readonly string[]) => Buffer.from(`${blocks.join("\n\n")}\n`);
const files: Record<string, Uint8Array> = {
  "docs/rules.md": page(ruleReference()),
  "docs/facts.md": page(factReference()),
  "docs/licences.md": page(licenceList()),
};
for (const [folder, corrected] of [
  ["as-drawn", false],
  ["corrected", true],
] as const) {
  files[`samples/${folder}/pump-casing.dxf`] = dxf(plantDxf(corrected));
  files[`samples/${folder}/pump-casing.dwg`] = sheetToDwg(plantSheet(corrected));
  files[`samples/${folder}/pump-casing.pdf`] = await sheetToPdf(plantSheet(corrected));
  files[`samples/${folder}/pump-casing.xlsx`] = plantXlsx(corrected);
}

// An archive's bytes depend on the compressor's version, so its members are compared.
const contentOf = (path: string, bytes: Uint8Array) =>
  Buffer.concat(path.endsWith(".xlsx") ? Object.values(unzipSync(bytes)) : [bytes]);
for (const [path, bytes] of Object.entries(files)) {
  if (existsSync(path) && contentOf(path, readFileSync(path)).equals(contentOf(path, bytes))) continue;
  if (!process.argv.includes("--check")) {
    writeFileSync(path, bytes);
    continue;
  }
  console.error(`${path} is out of date: run "npm run docs"`);
  process.exitCode = 1;
}
