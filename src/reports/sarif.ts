// SARIF 2.1.0, within what GitHub code scanning accepts.

import { t } from "../common/text.js";
import { inLanguage, type Level, type Rule } from "../engine/rule.js";
import { VERSION } from "../generated/version.js";
import { inert, safeJson } from "./escape.js";
import { fingerprinter } from "./fingerprint.js";
import { caveatsOf, counted, errorText, findingText, uncheckedGroups, WORDS } from "./phrases.js";
import { bySeverity, openFindings, type Run } from "./run.js";

const MOST_RESULTS = 25_000;
const LEVELS: Readonly<Record<Level, string>> = { error: "error", warning: "warning", info: "note", off: "none" };

// In SARIF's plain text, brackets make a link and braces a placeholder.
const message = (text: string) => ({ text: inert(text).replace(/[[\]]/g, "\\$&").replace(/[{}]/g, "$&$&") });

function ruleData(rule: Rule, level: Level, { lang }: Run) {
  const why = rule.file.why ? inLanguage(rule.file.why, lang) : rule.title(lang);
  return {
    id: rule.id,
    shortDescription: { text: rule.title(lang) },
    fullDescription: { text: why },
    help: { text: `${why} (${rule.source(lang)})` },
    defaultConfiguration: { enabled: level !== "off", level: LEVELS[level] },
  };
}

export function sarifReport(run: Run): string {
  const { lang } = run;
  const location = (path: string, startLine = 1, startColumn = 1) => ({
    physicalLocation: {
      artifactLocation: { uri: inert(run.relative(path)).split("/").map(encodeURIComponent).join("/") },
      region: { startLine, startColumn },
    },
  });
  const ids = [...run.levels.keys()].map((rule) => rule.id);
  const fingerprint = fingerprinter();
  const all = openFindings(run.files);
  const kept =
    all.length > MOST_RESULTS ? all.toSorted((a, b) => bySeverity(a.finding, b.finding)).slice(0, MOST_RESULTS) : all;
  const left = all.length - kept.length;
  const notices = [
    ...run.notices,
    ...(left > 0
      ? [
          t(
            `${left} findings beyond the first ${MOST_RESULTS} are left out.`,
            `Не показано зауважень понад перші ${MOST_RESULTS}: ${left}.`,
          )[lang],
        ]
      : []),
  ];
  const notifications = [
    ...run.files.flatMap(({ path, error }) =>
      error
        ? [
            {
              level: "error",
              message: message(errorText(error)),
              locations: [location(path, error.line, error.column)],
            },
          ]
        : [],
    ),
    ...notices.map((notice) => ({ level: "warning", message: message(notice) })),
    ...run.files.flatMap((file) =>
      caveatsOf(file, lang).map((text) => ({
        level: "note",
        message: message(text),
        locations: [location(file.path)],
      })),
    ),
    ...uncheckedGroups(run.files, lang).map(({ rules, why, places }) => ({
      level: "note",
      message: message(
        `${WORDS.unchecked[lang]} (${counted(places.length, "files", lang)}): ${rules.join(", ")}: ${why}`,
      ),
      locations: places.slice(0, 100).map(({ path }) => location(path)),
    })),
  ];
  return safeJson({
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [
      {
        tool: {
          driver: {
            name: "drawlint",
            version: VERSION,
            rules: [...run.levels].map(([rule, level]) => ruleData(rule, level, run)),
          },
        },
        artifacts: run.files.map(({ path, coverage }) => ({
          location: location(path).physicalLocation.artifactLocation,
          properties: { coverage },
        })),
        columnKind: "utf16CodeUnits",
        invocations: [{ executionSuccessful: run.status !== 2, toolExecutionNotifications: notifications }],
        results: kept.map(({ finding, path }) => ({
          ruleId: finding.rule,
          ruleIndex: ids.indexOf(finding.rule),
          level: LEVELS[finding.severity],
          message: message(findingText(finding)),
          locations: [location(path, finding.line, finding.column)],
          partialFingerprints: {
            primaryLocationLineHash: fingerprint(run.relative(path), finding.rule, finding.identity),
          },
        })),
      },
    ],
  });
}
