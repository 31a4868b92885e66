// Writes the files that are generated from others: the rule reference, the facts, and the DXF and XLSX samples.
// With --check it writes nothing, and fails if one of them is out of date.
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { unzipSync } from "fflate";
import { dxf } from "../test/support/dxf.mjs";
import { plantDxf, plantXlsx } from "../test/support/plant-drawing.mjs";

const GENERATED = "<!-- Written by `npm run docs`; edit the source, not this page. -->";
const HEADLINE = ["interference-missing", "protrusion-toleranced", "roughness-too-fine", "predrill-tolerance-missing"]
  .map((name) => `taper-pin/${name}`)
  .concat("rope-clamp/clearance-too-small");
const GROUPS = {
  "taper-pin": "Taper pins",
  "cone-fit": "Conical press fits",
  "rope-clamp": "Rope clamps",
  callout: "Any callout",
  input: "The input",
};
const UNITS = {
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

const anchor = (id) => id.replace("/", "");
const code = (value) => `\`${JSON.stringify(value)}\``;

function ruleSection(id, rule) {
  const fix = [rule.fix].flat().find((variant) => variant.when === undefined);
  const examples = { fails: "Fails", passes: "Passes", onLimit: "Passes, exactly on the limit" };
  return [
    `### ${id}`,
    `**${rule.title.en}.** Severity: ${rule.severity}.`,
    rule.why.en,
    [
      `- Fix: ${fix.description.en.replace(/\{(\w+)\}/g, "`$1`")}${fix.manual ? " `--fix` leaves this choice to the designer." : ""}`,
      `- Source: ${rule.source.en ?? rule.source}`,
      ...(rule.appliesWhen ? [`- Applies when ${code(rule.appliesWhen)}`] : []),
      `- Fails when ${code(rule.failsWhen)}`,
      ...Object.entries(examples).flatMap(([list, label]) =>
        rule.examples[list] ? [`- ${label}: ${code(rule.examples[list][0])}`] : [],
      ),
    ].join("\n"),
  ];
}

function ruleReference() {
  const rulesOf = (group) =>
    readdirSync(`rules/${group}`)
      .sort()
      .map((name) => [
        `${group}/${name.replace(".json", "")}`,
        JSON.parse(readFileSync(`rules/${group}/${name}`, "utf8")),
      ]);
  const groups = [...new Set([...Object.keys(GROUPS), ...readdirSync("rules")])];
  const rows = groups
    .flatMap(rulesOf)
    .map(
      ([id, rule]) =>
        `| [${id}](#${anchor(id)})${HEADLINE.includes(id) ? " ★" : ""} | ${rule.severity} | ${rule.title.en} |`,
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

async function factReference() {
  const { outputFiles } = await build({
    entryPoints: ["src/engine/subjects/index.ts"],
    bundle: true,
    format: "esm",
    write: false,
  });
  const { SUBJECTS } = await import(
    `data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString("base64")}`
  );
  const table = (facts) =>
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
    "What [a rule](own-rules.md) can test and quote, by its subject. A text can only be quoted. The JSON report lists a joint's other facts, unrounded.",
    ...[...SUBJECTS].flatMap(([subject, facts]) => [`## ${subject}`, table(facts)]),
  ];
}

const page = (blocks) => Buffer.from(`${blocks.join("\n\n")}\n`);
const files = { "docs/rules.md": page(ruleReference()), "docs/facts.md": page(await factReference()) };
for (const [folder, corrected] of [
  ["as-drawn", false],
  ["corrected", true],
]) {
  files[`samples/${folder}/pump-casing.dxf`] = dxf(plantDxf(corrected));
  files[`samples/${folder}/pump-casing.xlsx`] = plantXlsx(corrected);
}

// An archive's bytes depend on the compressor's version, so its members are compared.
const contentOf = (path, bytes) => (path.endsWith(".xlsx") ? Buffer.concat(Object.values(unzipSync(bytes))) : bytes);
for (const [path, bytes] of Object.entries(files)) {
  if (existsSync(path) && contentOf(path, readFileSync(path)).equals(contentOf(path, bytes))) continue;
  if (!process.argv.includes("--check")) {
    writeFileSync(path, bytes);
    continue;
  }
  console.error(`${path} is out of date: run "npm run docs"`);
  process.exitCode = 1;
}
