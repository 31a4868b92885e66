// Applies fixes to a drawing file, round after round, and keeps only those that read back as they were meant.
import { withDecimalComma } from "../callouts/write.js";
import { compareText } from "../common/text.js";
import type { Change } from "../readers/change.js";
import { decodeText } from "../readers/decode.js";
import { encodeText } from "../readers/encode.js";
import { hasCyrillic } from "../words/notation.js";
import { EDITORS, type Editor, edited } from "./edit.js";
import { readsAsMeant } from "./read-back.js";
import type { FileResult, Finding } from "./results.js";

/** A joint needs under twenty rounds, and finding one refused fix among thousands as many again. */
const MOST_ROUNDS = 200;

export interface Fixed {
  bytes: Uint8Array;
  before: string;
  after: string;
  /** The findings that were mended, in the order of mending. */
  applied: Finding[];
}

/** Must give a detailed result for any content of the file. */
type Check = (bytes: Uint8Array) => Promise<FileResult>;

interface Attempt {
  finding: Finding;
  changes: Change[];
}

/** The decimal sign of the drawing's callouts, if they have any. JSON's own numbers have no say. */
function decimalSignOf({ joints }: FileResult, text: string): "," | "." | undefined {
  const callouts = joints.flatMap((joint) => [
    ...Object.values(joint.stated),
    ...joint.evidence.map((one) => one.text),
  ]);
  const sample = callouts.length > 0 ? callouts.filter((one) => !/^[\d.]+$/.test(one)).join(" ") : text;
  const [commas = 0, points = 0] = [/\d,\d/g, /\d\.\d/g].map((sign) => sample.match(sign)?.length);
  if (commas + points === 0) return undefined;
  return commas >= points ? "," : ".";
}

const keyOf = ({ rule, changes }: Finding): string => JSON.stringify([rule, changes]);

const urgency = ({ fixFirst, severity }: Finding): number => (fixFirst ? 0 : severity === "error" ? 1 : 2);

class Fixer {
  readonly fixed: Fixed;
  /** A fix is tried once: one that cannot be made, or that another undoes, must not come round for ever. */
  private readonly tried = new Set<string>();
  private readonly decoded: ReturnType<typeof decodeText>;
  private readonly decimalSign: string | undefined;

  constructor(
    original: Uint8Array,
    private result: FileResult,
    private readonly editor: Editor,
    private readonly check: Check,
  ) {
    this.decoded = decodeText(original);
    this.decimalSign = decimalSignOf(result, this.decoded.text);
    this.fixed = { bytes: original, before: this.decoded.text, after: this.decoded.text, applied: [] };
  }

  /** A Cyrillic text takes the comma where the drawing shows neither sign. Inches never do. */
  private takesComma({ drawn = "", excerpt }: Finding, { kind }: Change): boolean {
    if (this.result.info?.units === "in") return false;
    if (this.decimalSign === "," || /\d,\d/.test(drawn)) return true;
    return !this.decimalSign && kind === "reword" && hasCyrillic(excerpt?.text ?? "");
  }

  private attemptAt(finding: Finding): Attempt {
    const spelt = (change: Change) =>
      this.takesComma(finding, change) ? { ...change, value: withDecimalComma(change.value) } : change;
    return { finding, changes: finding.changes?.map(spelt) ?? [] };
  }

  /** One fault a joint, since mending it may change what the next fix should be. */
  private due(): Attempt[] {
    const joints = new Set<string>();
    return this.result.findings
      .filter((finding) => finding.changes?.length && !finding.waived && !this.tried.has(keyOf(finding)))
      .sort((a, b) => urgency(a) - urgency(b) || compareText(a.rule, b.rule))
      .filter(({ joint }) => joint === undefined || joints.size < joints.add(joint).size)
      .map((finding) => this.attemptAt(finding));
  }

  private markTried(attempts: readonly Attempt[]): void {
    for (const { finding } of attempts) this.tried.add(keyOf(finding));
  }

  /** Fixes that touch others wait for the next round. */
  private place(attempts: readonly Attempt[]): { text: string; made: readonly Attempt[] } {
    const outcome = edited(this.fixed.after, attempts, this.editor);
    if (typeof outcome === "string") return { text: outcome, made: attempts };
    this.markTried(outcome.unplaced);
    const left = new Set([...outcome.unplaced, ...outcome.touching]);
    return this.place(attempts.filter((one) => !left.has(one)));
  }

  /** False if the file would not read back as meant, and so stays as it was. */
  private async make(attempts: readonly Attempt[]): Promise<boolean> {
    const { text, made } = this.place(attempts);
    if (made.length === 0) return true;
    const findings = made.map(({ finding }) => finding);
    const bytes = encodeText(text, this.decoded, this.editor.spell);
    const result = await this.check(bytes);
    if (!readsAsMeant(findings, this.result, result)) return false;
    this.markTried(made);
    this.result = result;
    Object.assign(this.fixed, { bytes, after: decodeText(bytes).text, applied: this.fixed.applied.concat(findings) });
    return true;
  }

  /** A batch that does not read back is halved, until the fix to blame is alone and is left as advice. */
  async run(): Promise<void> {
    let most = Number.POSITIVE_INFINITY;
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const batch = this.due().slice(0, most);
      if (batch.length === 0) return;
      if (await this.make(batch)) most *= 2;
      else if (batch.length === 1) this.markTried(batch);
      else most = Math.ceil(batch.length / 2);
    }
  }
}

/** Undefined where there is nothing to change. */
export async function fixDrawing(original: Uint8Array, check: Check): Promise<Fixed | undefined> {
  const first = await check(original);
  const editor = EDITORS.get(first.format);
  if (!editor) return undefined;
  const fixer = new Fixer(original, first, editor, check);
  await fixer.run();
  return fixer.fixed.applied.length > 0 ? fixer.fixed : undefined;
}
