// GitHub workflow commands, which show as annotations on a pull request.

import { inert } from "./escape.js";
import {
  caveatsOf,
  coverageCounts,
  errorText,
  failingUnchecked,
  findingText,
  summaryLine,
  totalCoverage,
  WORDS,
} from "./phrases.js";
import { openFindings, type Run, UNREADABLE_RULE } from "./run.js";

const COMMANDS = { error: "error", warning: "warning", info: "notice" };

const data = (text: string): string => inert(text).replaceAll("%", "%25");
const property = (text: string): string =>
  inert(text.replace(/[%\r\n:,]/g, (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`));

export function githubReport(run: Run): string {
  const command = (name: string, path: string, { line = 1, column = 1 }, title: string, text: string) =>
    `::${name} file=${property(run.relative(path))},line=${line},col=${column},title=${property(title)}::${data(text)}`;
  const lines = [
    ...run.files.flatMap(({ path, error }) =>
      error ? [command("error", path, error, UNREADABLE_RULE, errorText(error))] : [],
    ),
    ...openFindings(run.files).map(({ finding, path }) =>
      command(COMMANDS[finding.severity], path, finding, finding.rule, findingText(finding)),
    ),
    ...failingUnchecked(run).map(({ path, line, rule, text }) => command("error", path, { line }, rule, text)),
    ...run.notices.map((notice) => `::warning title=drawlint::${data(notice)}`),
    // GitHub shows only ten annotations of a level, so these go to the log.
    ...run.files.flatMap((file) =>
      caveatsOf(file, run.lang).map((text) => `drawlint: ${inert(`${run.relative(file.path)}: ${text}`)}`),
    ),
    `${WORDS.coverage[run.lang]}: ${coverageCounts(totalCoverage(run.files), run.lang)}`,
    summaryLine(run.summary, run.lang),
  ];
  return `${lines.join("\n")}\n`;
}
