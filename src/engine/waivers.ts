import { type Lang, t } from "../common/text.js";
import { calloutKey } from "../subjects/callout/key.js";
import type { FileResult, Finding } from "./results.js";
import { matchesRule } from "./rule-set.js";

export interface WaiverEntry {
  rule: string;
  file?: string;
  joint?: string;
  callout?: string;
  reason: string;
  expires?: string;
}

export interface Waiver extends WaiverEntry {
  coversFile(path: string): boolean;
  /** No file on disk answers to `file`. */
  isOrphan(): boolean;
}

export interface WaiverResult extends WaiverEntry {
  /** `idle` is a waiver for files that this run did not check. */
  status: "applied" | "expired" | "unused" | "idle";
  findings: number;
}

function matches({ rule, joint, callout }: WaiverEntry, finding: Finding): boolean {
  const isCallout = (text: string) => finding.callout !== undefined && calloutKey(text) === calloutKey(finding.callout);
  return (
    matchesRule(rule, finding.rule) &&
    (joint === undefined || joint === finding.joint || isCallout(joint)) &&
    (callout === undefined || isCallout(callout))
  );
}

/** Marks the waived findings. A waiver holds up to and including the day that it expires. */
export function applyWaivers(files: readonly FileResult[], waivers: readonly Waiver[], today: string): WaiverResult[] {
  return waivers.map(({ coversFile, isOrphan, ...entry }) => {
    if (entry.expires !== undefined && entry.expires < today) return { ...entry, status: "expired", findings: 0 };
    const covered = files.filter((file) => file.info && file.inputs.some(({ path }) => coversFile(path)));
    const waived = covered.flatMap((file) => file.findings.filter((finding) => matches(entry, finding)));
    for (const finding of waived) finding.waived ??= { reason: entry.reason, expires: entry.expires };
    return {
      ...entry,
      status: waived.length > 0 ? "applied" : covered.length > 0 || isOrphan() ? "unused" : "idle",
      findings: waived.length,
    };
  });
}

/** What a user must be told of the waivers. */
export function waiverNotices(waivers: readonly WaiverResult[], lang: Lang): string[] {
  return waivers.flatMap(({ status, rule, file, joint, callout, expires }) => {
    const name = [rule, file, joint, callout].filter(Boolean).join(", ");
    if (status === "expired")
      return t(
        `The waiver for ${name} expired on ${expires}.`,
        `Дозвіл на відхилення (${name}) втратив чинність ${expires}.`,
      )[lang];
    return status === "unused"
      ? t(`The waiver for ${name} matches nothing.`, `Дозвіл на відхилення (${name}) нічому не відповідає.`)[lang]
      : [];
  });
}

export function localDate(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}
