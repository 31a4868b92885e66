// The licence notices that go with bundled code.
import { readdirSync, readFileSync } from "node:fs";

const read = (path: string): string => readFileSync(path, "utf8");

function noticeOf(folder: string): string {
  const { name, version, license, author } = JSON.parse(read(`${folder}/package.json`));
  const files = readdirSync(folder).filter((file) => /^(?:licen[cs]e|notice)/i.test(file));
  const texts = files.length > 0 ? files.map((file) => read(`${folder}/${file}`)) : [author?.name ?? author];
  return [`${name} ${version} (${license})`, ...texts].join("\n\n");
}

/** The notices of drawlint and of every package that went into a bundle. */
export function licencesOf(inputs: readonly string[]): string {
  const folders = new Set(inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []));
  // unpdf holds PDF.js without its licence, whose text is the same in every package under it.
  const pdfJs = `PDF.js, within unpdf (Apache-2.0)\n\nCopyright Mozilla Foundation\n\n${read("node_modules/typescript/LICENSE.txt")}`;
  return [noticeOf("."), ...[...folders].map(noticeOf).sort(), pdfJs].join(`\n${"-".repeat(60)}\n`);
}
