// Applies fixes to a drawing file's text, again and again until none is left.
import { withDecimalComma } from "../callouts/write.js";
import { InputError } from "../common/errors.js";
import { compareText, type Lang, t } from "../common/text.js";
import type { Change } from "../readers/change.js";
import { decodeText } from "../readers/decode.js";
import { encodeText } from "../readers/encode.js";
import { jsonEdits, spellInJson } from "../readers/json/edit.js";
import type { TextEdit } from "../readers/source-text.js";
import { spellInXml, xmlEdits } from "../readers/xml/edit.js";
import type { FileResult, Finding } from "./results.js";

const EDITORS = new Map([
  ["json", { edits: jsonEdits, spell: spellInJson }],
  ["xml", { edits: xmlEdits, spell: spellInXml }],
]);

// A joint has some twenty fields, and a round mends one fault of each joint.
const MOST_ROUNDS = 40;

export interface Fixed {
  bytes: Uint8Array;
  before: string;
  after: string;
  /** The findings that were mended, in the order of mending. */
  applied: Finding[];
}

/** Whether the drawing's callouts use the decimal comma. JSON's own numbers cannot, so they have no say. */
function usesComma({ joints, info }: FileResult, text: string): boolean {
  if (info?.units === "in") return false;
  const callouts = joints.flatMap((joint) => [
    ...Object.values(joint.stated),
    ...joint.evidence.map((one) => one.text),
  ]);
  const sample = callouts.length > 0 ? callouts.filter((one) => !/^[\d.]+$/.test(one)).join(" ") : text;
  const commas = sample.match(/\d,\d/g)?.length ?? 0;
  return commas > 0 && commas >= (sample.match(/\d\.\d/g)?.length ?? 0);
}

/** One fault a joint, since mending it may change what the next fix should be. */
function nextFindings(findings: readonly Finding[], refused: ReadonlySet<string>): Finding[] {
  const joints = new Set<string>();
  const urgency = ({ fixFirst, severity }: Finding) => (fixFirst ? 0 : severity === "error" ? 1 : 2);
  return findings
    .filter((finding) => finding.changes?.length && !finding.waived && !refused.has(attemptOf(finding)))
    .sort((a, b) => urgency(a) - urgency(b) || compareText(a.rule, b.rule))
    .filter(({ joint }) => joint === undefined || joints.size < joints.add(joint).size);
}

const attemptOf = ({ rule, changes }: Finding): string => JSON.stringify([rule, changes]);

function spliced(text: string, edits: readonly TextEdit[]): string {
  const parts: string[] = [];
  let from = 0;
  for (const { start, end, text: inserted } of edits) {
    parts.push(text.slice(from, start), inserted);
    from = end;
  }
  return parts.join("") + text.slice(from);
}

interface Planned extends TextEdit {
  finding: Finding;
  change: Change;
}

/** Edits that touch wait for the next round. Only notes may be added at one spot together. */
function withoutOverlaps(planned: Planned[]): Planned[] {
  const kept: Planned[] = [];
  for (const edit of planned.sort((a, b) => a.start - b.start)) {
    const last = kept.at(-1);
    if (
      !last ||
      edit.start > last.end ||
      (edit.start === last.end && (edit.change.kind === "append" || last.change.kind === "replace"))
    )
      kept.push(edit);
  }
  return kept;
}

const inputErrors = (result: FileResult): number =>
  result.findings.filter(({ rule }) => rule.startsWith("input/")).length;

/** `check` must give a detailed result for any content of this file. Undefined where there is nothing to change. */
export async function fixDrawing(
  original: Uint8Array,
  check: (bytes: Uint8Array, lang?: Lang) => Promise<FileResult>,
): Promise<Fixed | undefined> {
  const first = await check(original);
  const editor = EDITORS.get(first.format ?? "");
  if (!editor) return undefined;
  const decoded = decodeText(original);
  const comma = usesComma(first, decoded.text);
  const tried = new Set<string>();
  const fixed: Fixed = { bytes: original, before: decoded.text, after: decoded.text, applied: [] };
  // A note is added in the language of those beside it.
  const lang = first.joints.some(({ evidence }) => evidence.some(({ text }) => /[а-яі]{4}/i.test(text)))
    ? "uk"
    : undefined;
  let result = lang ? await check(original, lang) : first;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const wanted = nextFindings(result.findings, tried).flatMap((finding) => {
      const isComma = comma || (/\d,\d/.test(finding.drawn ?? "") && first.info?.units !== "in");
      return (finding.changes ?? []).map((change) => ({
        finding,
        change: isComma ? { ...change, value: withDecimalComma(change.value) } : change,
      }));
    });
    if (wanted.length === 0) break;
    const edits = editor.edits(
      fixed.after,
      wanted.map(({ change }) => change),
    );
    const planned = withoutOverlaps(
      wanted.flatMap((one, index) => (edits[index] ? [{ ...one, ...edits[index] }] : [])),
    );
    // A fix is tried once: one that cannot be made, or that did not help, must not come round for ever.
    for (const [index, { finding }] of wanted.entries()) if (!edits[index]) tried.add(attemptOf(finding));
    for (const finding of new Set(planned.map((edit) => edit.finding))) {
      tried.add(attemptOf(finding));
      fixed.applied.push(finding);
    }
    fixed.bytes = encodeText(spliced(fixed.after, planned), decoded, editor.spell);
    fixed.after = decodeText(fixed.bytes).text;
    result = await check(fixed.bytes, lang);
    if (result.error || result.jointCount !== first.jointCount || inputErrors(result) > inputErrors(first)) {
      throw new InputError(
        t(
          "the fixes would not read back as they were meant, so the file is unchanged",
          "виправлення не читаються так, як задумано, тож файл не змінено",
        ),
      );
    }
  }
  return fixed.applied.length > 0 ? fixed : undefined;
}
