import type { Report, ReportFile, ReportFinding } from "../api-types.js";
import type { Quotation, Unchecked } from "../engine/results.js";
import { type FileResult, type Finding, summarise } from "../engine/results.js";
import { VERSION } from "../generated/version.js";
import { safeJson } from "./escape.js";
import type { Run } from "./run.js";

const quotationData = ({ text, path, line, column, where }: Quotation) => ({ text, path, line, column, where });

const uncheckedData = ({ rule, joint, missing, reason, quoted }: Unchecked): ReportFile["unchecked"][number] => ({
  rule,
  joint,
  missing,
  reason,
  ...(quoted && quotationData(quoted)),
});

function findingData(finding: Finding): ReportFinding {
  const { rule, severity, joint, callout, message, path, line, column, where, fix, toDraw, source, waived, baseline } =
    finding;
  const values = toDraw.length > 1 ? Object.fromEntries(toDraw.map(({ field, value }) => [field, value])) : undefined;
  return {
    rule,
    severity,
    joint,
    callout,
    message,
    path,
    line,
    column,
    where,
    fix: { ...fix, values },
    related: finding.related && quotationData(finding.related),
    source,
    waived,
    baseline,
  };
}

function fileData(file: FileResult): ReportFile {
  const { path, format, info, inputs, joined, joints, findings, unchecked, coverage, partial, error, notChecked } =
    file;
  return {
    path,
    format,
    drawing: info && { number: info.number, title: info.title, revision: info.revision, units: info.units },
    with: inputs.length > 1 ? inputs.slice(1).map((input) => input.path) : undefined,
    joined,
    joints: joints.map(({ id, type, facts, assumed, evidence }) => ({
      id,
      type,
      facts,
      assumed,
      evidence:
        evidence.length > 0 ? evidence.map(({ text, path, line, where }) => ({ text, path, line, where })) : undefined,
    })),
    findings: findings.map(findingData),
    unchecked: unchecked.map(uncheckedData),
    coverage: { ...coverage, reason: partial },
    error,
    notChecked,
  };
}

export function reportData(files: readonly FileResult[], notices: readonly string[]): Report {
  const { waived, baselined, notChecked, ...summary } = summarise(files);
  return {
    reportVersion: 1,
    tool: { name: "drawlint", version: VERSION },
    files: files.map(fileData),
    notices: notices.length > 0 ? [...notices] : undefined,
    summary: {
      ...summary,
      ...(waived ? { waived } : {}),
      ...(baselined ? { baselined } : {}),
      ...(notChecked ? { notChecked } : {}),
    },
  };
}

export const jsonReport = (run: Run): string => safeJson(reportData(run.files, run.notices));
