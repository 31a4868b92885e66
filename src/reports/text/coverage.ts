// The text report's account of what was and was not checked.
import { groupBy } from "../../common/collections.js";
import type { Lang } from "../../common/text.js";
import type { FileResult } from "../../engine/results.js";
import { inert } from "../escape.js";
import {
  caveatsOf,
  counted,
  coverageCounts,
  coverageLine,
  errorText,
  joinedLine,
  totalCoverage,
  type UncheckedGroup,
  uncheckedGroups,
  WORDS,
} from "../phrases.js";
import { placeForPeople, placeInFile } from "../place.js";
import type { Run } from "../run.js";
import type { Paint } from "./paint.js";

// Without --verbose, longer lists end in a count.
const MOST_IN_LINE = 3;
const MOST_LINES = 20;

function shortened(items: readonly string[], most: number, { verbose, lang }: Run): readonly string[] {
  if (verbose || items.length <= most) return items;
  return [...items.slice(0, most), `+${counted(items.length - most, "more", lang)}`];
}

const heading = (word: keyof typeof WORDS, text: string, { lang }: Run, paint: Paint): string =>
  `${paint("bold", `${WORDS[word][lang]}:`)} ${inert(text)}`;

const pointers = (places: readonly string[], run: Run, paint: Paint): string[] =>
  shortened(places, MOST_LINES, run).map((place) => paint("dim", `  --> ${inert(place)}`));

const paragraph = (lines: readonly string[]): string[] => (lines.length > 0 ? [...lines, ""] : []);

export const unitsLines = ({ path, unitsFrom }: FileResult, lang: Lang, paint: Paint): string[] =>
  paragraph(unitsFrom ? [`${paint("bold", `--> ${inert(path)}:`)} ${WORDS.units[lang]}: ${inert(unitsFrom)}`] : []);

export function jointLines({ path, joints }: FileResult, lang: Lang, paint: Paint): string[] {
  return joints.flatMap(({ id, title, stated, labels, evidence }) => [
    paint("bold", `--> ${inert(path)}: ${inert(id)}, ${title}`),
    ...Object.entries(stated).map(([field, text]) => `    ${labels[field]} = ${inert(text)}`),
    ...evidence.map(
      (one) =>
        `    ${WORDS.restsOn[lang]} ${inert(`${placeInFile(one.path ?? path, { ...one, column: 1 })}: ${one.text}`)}`,
    ),
    "",
  ]);
}

function placesOf({ places }: UncheckedGroup, run: Run): string[] {
  const quotes = places.flatMap(({ path, quotes }) =>
    quotes.map((one) => placeForPeople(one.path ?? path, one, run.lang)),
  );
  const joints = places
    .filter(({ joints, quotes }) => joints.length > 0 || quotes.length === 0)
    .map(({ path, joints }) => `${path} ${shortened(joints, MOST_IN_LINE, run).join(", ")}`.trim());
  return [...(joints.length > 0 ? [shortened(joints, MOST_IN_LINE, run).join("; ")] : []), ...quotes];
}

export const uncheckedLines = (run: Run, paint: Paint): string[] =>
  paragraph(
    uncheckedGroups(run.files, run.lang).flatMap((group) => [
      heading("unchecked", `${group.rules.join(", ")}: ${group.why}`, run, paint),
      ...pointers(placesOf(group, run), run, paint),
    ]),
  );

/** The files that were found and could not be read, under each cause. */
export function notCheckedLines(run: Run, paint: Paint): string[] {
  const byCause = groupBy(run.files, ({ notChecked }) => notChecked && errorText(notChecked));
  return paragraph(
    [...byCause].flatMap(([cause, files]) =>
      cause
        ? [
            heading("unchecked", cause, run, paint),
            ...pointers(
              files.map(({ path }) => path),
              run,
              paint,
            ),
          ]
        : [],
    ),
  );
}

function fileCoverage(file: FileResult, lang: Lang): string {
  return `${file.path}: ${coverageLine(file, lang)}${file.joined ? `; ${joinedLine(file, lang)}` : ""}`;
}

export function coverageLines(run: Run, paint: Paint): string[] {
  const { lang, verbose } = run;
  const read = run.files.filter(({ info }) => info);
  const [only] = read;
  if (!only) return [];
  if (read.length === 1) return [heading("coverage", fileCoverage(only, lang), run, paint)];
  // Files with a caveat come first, so that a shortened list keeps them.
  const notable = read.filter((file) => caveatsOf(file, lang).length > 0);
  const plain = read.filter((file) => (verbose || file.coverage.annotations > 0) && caveatsOf(file, lang).length === 0);
  const lines = [...notable, ...plain].map((file) => fileCoverage(file, lang));
  return [heading("coverage", coverageCounts(totalCoverage(read), lang), run, paint), ...pointers(lines, run, paint)];
}
