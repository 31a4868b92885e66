// Short enough for a pull request's comment or a job summary.

import { clip, t } from "../common/text.js";
import { inert } from "./escape.js";
import {
  caveatsOf,
  counted,
  coverageCounts,
  errorText,
  positionOf,
  summaryLine,
  totalCoverage,
  uncheckedGroups,
  verdictOf,
  WORDS,
  withJoint,
} from "./phrases.js";
import { sheetPlace } from "./place.js";
import { bySeverity, openFindings, type Run } from "./run.js";

// With the clipping below, this stays under GitHub's 65,536 characters a comment.
const MOST_CHARACTERS = 45_000;
const MOST_ROWS = 30;
const MOST_LINES = 10;
const HEADINGS = t("| Severity | Where | What is wrong | What to draw |", "| Рівень | Де | Що не так | Що зробити |");

/** No markup, link, mention or issue reference comes out of a drawing's text. */
const plain = (text: string): string =>
  inert(clip(text, 400))
    .replaceAll("&", "&amp;")
    .replace(/[\\`*_[\]|~$!]/g, "\\$&")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;")
    .replace(/@|#(?=\d)|:(?=\/\/)|www(?=\.)/gi, "$&&#8203;");

export function markdownReport(run: Run): string {
  const { lang } = run;
  let room = MOST_CHARACTERS;
  const section = (lines: readonly string[], most: number): string[] => {
    const kept = lines.slice(0, most).filter((line) => {
      room -= line.length;
      return room > 0;
    });
    const left = lines.length - kept.length;
    return [...kept, ...(left > 0 ? ["", `+${counted(left, "more", lang)}`] : []), ...(lines.length > 0 ? [""] : [])];
  };
  const unreadable = run.files.flatMap(({ path, error }) =>
    error ? [`- **${WORDS.unreadable[lang]}:** ${plain(positionOf(path, error))}: ${plain(errorText(error))}`] : [],
  );
  const rows = openFindings(run.files)
    .sort((a, b) => bySeverity(a.finding, b.finding))
    .map(({ finding, path }, index) =>
      index >= MOST_ROWS
        ? ""
        : `| ${WORDS[finding.severity][lang]} | ${plain(finding.mark ? `${path}, ${sheetPlace(finding.mark, lang)}` : `${path}:${finding.line}`)} | ${plain(withJoint(finding))} (${plain(finding.rule)}) | ${plain(finding.fix.description)} |`,
    );
  const caveats = run.files.flatMap((file) =>
    caveatsOf(file, lang).map((text) => `- ${plain(file.path)}: ${plain(text)}`),
  );
  const unchecked = uncheckedGroups(run.files, lang).map(
    ({ rules, why, places }) =>
      `- **${WORDS.unchecked[lang]}** (${counted(places.length, "files", lang)}): ${plain(rules.join(", "))}: ${plain(why)}`,
  );
  return [
    `### drawlint: ${verdictOf(run).text}`,
    "",
    summaryLine(run.summary, lang),
    "",
    `**${WORDS.coverage[lang]}:** ${coverageCounts(totalCoverage(run.files), lang)}`,
    "",
    ...section(unreadable, MOST_LINES),
    ...(rows.length > 0 ? [HEADINGS[lang], "|---|---|---|---|"] : []),
    ...section(rows, MOST_ROWS),
    ...section(unchecked, MOST_LINES),
    ...section(caveats, MOST_LINES),
    ...section(
      run.notices.map((notice) => `- ${plain(notice)}`),
      MOST_LINES,
    ),
  ].join("\n");
}
