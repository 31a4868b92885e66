// What the property tests and the longer fuzz script share: seeds, mutations, and what must hold of any outcome.
import { readFileSync } from "node:fs";
import { strFromU8, unzipSync, unzlibSync, zlibSync } from "fflate";
import { plantDxf } from "../../scripts/samples/plant-drawing.js";
import { zip } from "../../scripts/samples/xlsx.js";
import { streamsOf } from "../../src/readers/kompas/contents.js";
import { binaryDxf } from "./binary-dxf.js";
import { PLANT_ONSHAPE, PLANT_QIF } from "./exports.js";
import { cdwOfStreams, PLANT_CDW, spw } from "./kompas.js";

const sample = (name) => readFileSync(new URL(`../../samples/as-drawn/${name}`, import.meta.url));

/** `isDelimited` says that the format marks its own end, so that a cut is always seen. */
export const SEEDS = [
  ...[
    "pump-casing.json",
    "cone-fit.json",
    "rope-clamp.json",
    "pump-casing.xml",
    "pump-casing.dxf",
    "pump-casing.dwg",
    "pump-casing.xlsx",
  ].map((path) => ({ path, bytes: sample(path), isDelimited: true })),
  { path: "binary.dxf", bytes: binaryDxf(plantDxf(false)), isDelimited: true },
  // One that has lost only its trailer is still read whole.
  { path: "pump-casing.pdf", bytes: sample("pump-casing.pdf") },
  { path: "casing.cdw", bytes: PLANT_CDW, isDelimited: true },
  { path: "plan.qif", bytes: Buffer.from(PLANT_QIF), isDelimited: true },
  { path: "onshape.json", bytes: Buffer.from(PLANT_ONSHAPE), isDelimited: true },
  {
    path: "parts.spw",
    bytes: spw([
      ["", "Штифты ГОСТ 3129-70"],
      ["4", "8@4~28", "2"],
    ]),
    isDelimited: true,
  },
  {
    path: "joints.csv",
    bytes: Buffer.from(
      "id;type;pin;hole.roughness;hole.preDrill;protrusion\nJ1;taper-pin;Штифт 10х70 ГОСТ 9465-79;1,6;10;22,5±2\n",
    ),
  },
  {
    path: "form3.csv",
    bytes: Buffer.from(
      'Char No.,Requirement,Nominal,Upper,Lower\n1,"Hole for taper pin, drilled",10,0.36,0\n2,Ø40 H7,40,0.025,0\n',
    ),
  },
];

const PIECES = [
  ..."Ø ⌀ %%c ± +- + - / ^ * ( ) … : ° ' \" × x , . ; \\S \\P { } < > & = # 0 1 7 10 22,5 0.015 .250 1e308 999999999 0.0000000001 -0 1/2 1:50 1:0 H7 h6 H77 js7 Н10 M10 Ra Rz N7 ▽6 µm мкм in mm null true []".split(
    " ",
  ),
  ..."штифт|конічний|поз. 7|отв. Б|натяг|під|розгорнути|виступання|ГОСТ 9465-79|10х70|taper pin|#4|interference|ream|drill|for|and|bearing|press|cone|shaft|hub|slope|rope clamp|bushing|base distance|Übermaß|\n|\n1. ".split(
    "|",
  ),
];

/** Something like a callout or a note, of the grammar's own pieces. */
export const randomText = (random, most = 12) =>
  Array.from({ length: 1 + random.below(most) }, () => random.pick(PIECES) + random.pick(["", " ", " "])).join("");

function mutatedBytes(random, bytes) {
  const at = random.below(bytes.length);
  const until = Math.min(bytes.length, at + random.below(random.pick([2, 12, 200])));
  const inserted = random.pick([
    () => Buffer.from(randomText(random, 3)),
    () => Buffer.of(random.below(256)),
    () => Buffer.alloc(0),
    () => bytes.subarray(random.below(bytes.length)).subarray(0, 60),
  ])();
  return Buffer.concat([bytes.subarray(0, at), inserted, bytes.subarray(until)]);
}

/** Changes figures and quoted values, which leaves the file well-formed more often than not. */
function mutatedValues(random, bytes) {
  const text = Buffer.from(bytes).toString();
  const values = [...text.matchAll(/(?<=: ?")[^"\n]*(?=")|(?<=>)[^<\n]+(?=<)|\d+(?:[.,]\d+)?/g)];
  if (values.length === 0) return bytes;
  const { index, 0: old } = random.pick(values);
  const value = random.pick([
    () => randomText(random, 4).replace(/["\\<&\n]/g, ""),
    () => String(random.pick([0, 1, -1, 1e-4, 0.5, 3, 50, 3150, 1e8])),
  ])();
  return Buffer.from(text.slice(0, index) + value + text.slice(index + old.length));
}

/** Changes bytes in place, which keeps a binary file's offsets and lengths true. */
function overwrittenBytes(random, bytes) {
  const changed = Buffer.from(bytes);
  changed[random.below(bytes.length)] = random.pick([0, 1, 0x7f, 0xff, random.below(256)]);
  return changed;
}

const repeatedly = (random, mutations, bytes) =>
  Array.from({ length: 1 + random.below(3) }).reduce((changed) => random.pick(mutations)(random, changed), bytes);
const mutatedText = (random, bytes) => repeatedly(random, [mutatedBytes, mutatedValues, mutatedValues], bytes);
const mutatedBinary = (random, bytes) => repeatedly(random, [mutatedBytes, overwrittenBytes, overwrittenBytes], bytes);

function mutatedMember(random, bytes) {
  const members = unzipSync(bytes);
  const name = random.pick(Object.keys(members));
  const mutate = strFromU8(members[name], true).startsWith("<") ? mutatedText : mutatedBinary;
  return zip({ ...members, [name]: mutate(random, members[name]) });
}

/** A checksum catches any change to the packed streams, so the records are reached only from inside them. */
function mutatedRecords(random, bytes) {
  const streams = [...streamsOf(unzipSync(bytes).Contents)];
  return cdwOfStreams(streams.map((stream) => (stream.length > 0 ? mutatedBinary(random, stream) : stream)));
}

/** Changes what one of a PDF's streams holds. The reader must then find its length and the later objects anew. */
function mutatedStream(random, bytes) {
  const file = Buffer.from(bytes);
  const { index, 0: packed } = random.pick([
    ...file.toString("latin1").matchAll(/(?<=\bstream\n)x[\s\S]*?(?=\nendstream)/g),
  ]);
  const content = unzlibSync(Buffer.from(packed, "latin1"));
  const changed = (content.includes(0) ? mutatedBinary : mutatedText)(random, content);
  return Buffer.concat([file.subarray(0, index), zlibSync(changed), file.subarray(index + packed.length)]);
}

const ARCHIVE = [mutatedBinary, mutatedMember, mutatedMember, mutatedMember];
const MUTATIONS = {
  xlsx: ARCHIVE,
  spw: ARCHIVE,
  cdw: [mutatedBinary, mutatedMember, mutatedRecords, mutatedRecords],
  dwg: [mutatedBinary],
  pdf: [mutatedBinary, mutatedStream, mutatedStream],
};

export const mutated = (random, { path, bytes }) =>
  random.pick(MUTATIONS[path.split(".").at(-1)] ?? [mutatedText])(random, bytes);

/** What is wrong with a report, whatever the input was; undefined if nothing is. */
export function flawOf({ files: [file] }) {
  if (file.error)
    return /drawlint failed|не впорався|undefined|\[object/.test(file.error.message) ? file.error.message : undefined;
  for (const { message, fix, line, column } of file.findings) {
    const words = [message, fix.description, fix.value, fix.note].join(" ");
    if (/NaN|Infinity|undefined|\{[a-z]\w+\}/.test(words) || !fix.description || !(line >= 1 && column >= 1))
      return `${line}:${column} ${words}`;
  }
  const facts = file.joints.flatMap((joint) => Object.entries(joint.facts));
  return facts.find(([, value]) => typeof value === "number" && !Number.isFinite(value))?.join(" is ");
}
