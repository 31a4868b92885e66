// JUnit XML: a suite for each drawing. An unchecked rule is a skipped test, never a passed one.

import { counts, type FileResult, type Finding } from "../engine/results.js";
import { escapeMarkup, inert } from "./escape.js";
import { caveatsOf, errorText, findingText, isBare, positionOf, WORDS, whyUnchecked } from "./phrases.js";
import { type Run, UNREADABLE_RULE } from "./run.js";

interface Case {
  name: string;
  outcome?: { kind: "failure" | "error" | "skipped"; message: string; type?: string; detail?: string };
}

function findingCase(finding: Finding, path: string, { lang }: Run): Case {
  const name = `${finding.rule} ${finding.joint ?? finding.callout ?? ""}`.trim();
  const message = findingText(finding);
  if (counts(finding))
    return {
      name,
      outcome: {
        kind: "failure",
        message,
        type: finding.severity,
        detail: `${positionOf(finding.path ?? path, finding)}: ${message} (${finding.source})`,
      },
    };
  return {
    name,
    outcome: {
      kind: "skipped",
      message: `${finding.waived ? `${WORDS.waived[lang]} (${finding.waived.reason})` : WORDS.baseline[lang]}: ${message}`,
    },
  };
}

/** GitLab keeps only the first of two tests with one name. */
function withUniqueNames(cases: readonly Case[]): Case[] {
  const taken = new Set<string>();
  const repeats = new Map<string, number>();
  return cases.map((one) => {
    const own = inert(one.name);
    let name = own;
    while (taken.has(name)) {
      const repeat = (repeats.get(own) ?? 1) + 1;
      repeats.set(own, repeat);
      name = `${own} (${repeat})`;
    }
    taken.add(name);
    return { ...one, name };
  });
}

/** A suite of passes alone must not stand for a file that was read in part, or held nothing to check. */
function coverageCases(file: FileResult, { lang }: Run): Case[] {
  if (!file.notChecked && !file.partial && !isBare(file)) return [];
  const name = file.notChecked ? UNREADABLE_RULE : "coverage";
  return [{ name, outcome: { kind: "skipped", message: caveatsOf(file, lang).join("; ") } }];
}

function casesOf({ path, error, findings, unchecked, passed }: FileResult, run: Run): Case[] {
  if (error)
    return [
      {
        name: UNREADABLE_RULE,
        outcome: {
          kind: "error",
          message: errorText(error),
          detail: `${positionOf(path, error)}: ${errorText(error)}`,
        },
      },
    ];
  const open = new Set([...findings, ...unchecked].map(({ rule }) => rule));
  return [
    ...findings.map((finding) => findingCase(finding, path, run)),
    ...unchecked.map(
      (one): Case => ({
        name: `${one.rule} ${one.joint ?? one.quoted?.text ?? ""}`.trim(),
        outcome: {
          kind: run.failsOnUnchecked ? "failure" : "skipped",
          message: `${WORDS.unchecked[run.lang]}: ${whyUnchecked(one, run.lang)}`,
        },
      }),
    ),
    ...[...(passed?.keys() ?? [])].filter((rule) => !open.has(rule)).map((name) => ({ name })),
  ];
}

function totals(cases: readonly Case[]): string {
  const count = (kind: string) => cases.filter(({ outcome }) => outcome?.kind === kind).length;
  return `tests="${cases.length}" failures="${count("failure")}" errors="${count("error")}" skipped="${count("skipped")}"`;
}

function caseXml({ name, outcome }: Case, path: string): string {
  const opening = `    <testcase classname="${path}" name="${escapeMarkup(name)}" file="${path}"`;
  if (!outcome) return `${opening}/>`;
  const { kind, message, type, detail = "" } = outcome;
  return `${opening}>\n      <${kind} message="${escapeMarkup(message)}"${type ? ` type="${type}"` : ""}>${escapeMarkup(detail)}</${kind}>\n    </testcase>`;
}

export function junitReport(run: Run): string {
  const suites = run.files.map((file) => ({
    path: escapeMarkup(run.relative(file.path)),
    cases: withUniqueNames([...casesOf(file, run), ...coverageCases(file, run)]),
    coverage: file.coverage,
  }));
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites name="drawlint" ${totals(suites.flatMap(({ cases }) => cases))}>`,
    ...suites.flatMap(({ path, cases, coverage }) => [
      `  <testsuite name="${path}" ${totals(cases)}>`,
      `    <properties>${Object.entries(coverage)
        .map(([name, value]) => `<property name="coverage.${name}" value="${value}"/>`)
        .join("")}</properties>`,
      ...cases.map((one) => caseXml(one, path)),
      "  </testsuite>",
    ]),
    "</testsuites>\n",
  ].join("\n");
}
