import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { HAS_SHARED, ROOT, SHARED } from "../support/command.js";
import { checked } from "../support/drawings.js";
import { extracted } from "../support/extracted.js";

test.each([
  ["a.xls", Buffer.from("d0cf11e0a1b11ae1", "hex"), /XLSX or CSV/],
  ["a.slddrw", "\0\0\0\0", /PDF, DWG or DXF/],
  ["a.stp", "ISO-10303-21;", /QIF/],
  ["a.spw", "KF\0\0", /version 18/],
  ["a.cdw", "KF\0\0", /before version 16.*PDF or DXF/],
])("%s is answered with what to export instead", async (path, content, advice) => {
  expect((await checked(content, path)).error.message).toMatch(advice);
});

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => /\.(?:dxf|qif|spw|xlsx|xml|json)$/i.test(name))
    .map((name) => `${folder}/${name}`);

test.each([...filesIn(`${ROOT}/samples/as-drawn`), ...(HAS_SHARED ? filesIn(`${SHARED}/corpus`) : [])])(
  "checking what is extracted from %s gives its findings",
  async (path) => {
    const outcome = ({ findings, unchecked }) => [
      findings.map(({ rule, joint, message, fix }) => JSON.stringify([rule, joint, message, fix.value])).sort(),
      unchecked,
    ];
    const bytes = readFileSync(path);
    expect(outcome(await checked(await extracted(bytes, path)))).toEqual(outcome(await checked(bytes, path)));
  },
);
