// GitLab Code Quality.
import { inert, safeJson } from "./escape.js";
import { fingerprinter } from "./fingerprint.js";
import { errorText, failingUnchecked, findingText } from "./phrases.js";
import { openFindings, type Run, UNREADABLE_RULE } from "./run.js";

const SEVERITIES = { error: "major", warning: "minor", info: "info" };

export function gitlabReport(run: Run): string {
  const fingerprint = fingerprinter();
  const issue = (file: string, line: number, rule: string, identity: string, severity: string, text: string) => {
    const path = run.relative(file);
    return {
      description: inert(text),
      check_name: rule,
      fingerprint: fingerprint(path, rule, identity),
      severity,
      location: { path, lines: { begin: line } },
    };
  };
  return safeJson([
    ...run.files.flatMap(({ path, error }) =>
      error ? [issue(path, error.line ?? 1, UNREADABLE_RULE, "", "blocker", errorText(error))] : [],
    ),
    ...openFindings(run.files).map(({ finding, path }) =>
      issue(path, finding.line, finding.rule, finding.identity, SEVERITIES[finding.severity], findingText(finding)),
    ),
    ...failingUnchecked(run).map(({ path, line = 1, rule, joint, text }) =>
      issue(path, line, rule, joint, SEVERITIES.error, text),
    ),
  ]);
}
