// Measures drawlint against its libraries, plain parsers and itself, as ratios of medians in one run.
// Usage: [DRAWINGS=FOLDER] npm run bench [-- NAME...], with names from COMPARISONS.
import { cpus } from "node:os";
import { CAD_SOURCE } from "./cad-files.js";
import { COMPARISONS } from "./comparisons.js";
import { medians, milliseconds } from "./measure.js";

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(COMPARISONS);
const unknown = names.find((name) => !Object.hasOwn(COMPARISONS, name));
if (unknown) throw new Error(`no comparison "${unknown}"; there are ${Object.keys(COMPARISONS).join(", ")}`);

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}; DWG and PDF from ${CAD_SOURCE}\n`);
console.log("| Work / against | Milliseconds | Ratio | Target |\n|---|---|---|---|");
for (const name of names) {
  const { title, most, runs, pair, measure = milliseconds } = COMPARISONS[name];
  const [own, other] = medians(pair(), measure, runs);
  const target = own / other > most ? `${most}, **missed**` : most;
  console.log(`| ${title} | ${own.toFixed(0)} / ${other.toFixed(0)} | ${(own / other).toPrecision(3)} | ${target} |`);
}
