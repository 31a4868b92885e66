// Makes the changes of several fixes in a drawing file's text.
import { groupBy } from "../common/collections.js";
import type { Change } from "../readers/change.js";
import { jsonEdits, spellInJson } from "../readers/json/edit.js";
import type { TextEdit } from "../readers/source-text.js";
import { spellInXml, xmlEdits } from "../readers/xml/edit.js";

export interface Editor {
  edits(text: string, changes: readonly Change[]): (TextEdit | undefined)[];
  /** A character that the file's encoding lacks, as an escape. */
  spell(code: number): string;
}

export const EDITORS: ReadonlyMap<string | undefined, Editor> = new Map([
  ["json", { edits: jsonEdits, spell: spellInJson }],
  ["xml", { edits: xmlEdits, spell: spellInXml }],
]);

interface Fix {
  changes: readonly Change[];
}

interface Placed<F> extends TextEdit {
  fix: F;
  change: Change;
}

function spliced(text: string, edits: readonly TextEdit[]): string {
  const parts: string[] = [];
  let from = 0;
  for (const { start, end, text: inserted } of edits) {
    parts.push(text.slice(from, start), inserted);
    from = end;
  }
  return parts.join("") + text.slice(from);
}

/** Only notes may be added at one spot together. */
function touches<F>(last: Placed<F> | undefined, next: Placed<F>): boolean {
  if (!last || next.start > last.end) return false;
  return next.start < last.end || !(next.change.kind === "append" || last.change.kind === "replace");
}

/** The first change of every fix, then the second, and so on, since one may go inside what another adds. Each is made once. */
function wavesOf<F extends Fix>(fixes: readonly F[]): { fix: F; change: Change }[][] {
  const seen = new Set<string>();
  const steps = fixes.flatMap((fix) =>
    fix.changes
      .filter((change) => seen.size < seen.add(JSON.stringify(change)).size)
      .map((change, wave) => ({ fix, change, wave })),
  );
  return [...groupBy(steps, ({ wave }) => wave).values()];
}

/** The edited text, or else the fixes that stand in the way: those with no place in it, and those that touch others. */
export function edited<F extends Fix>(
  text: string,
  fixes: readonly F[],
  editor: Editor,
): string | { unplaced: F[]; touching: F[] } {
  let current = text;
  for (const wave of wavesOf(fixes)) {
    const edits = editor.edits(
      current,
      wave.map(({ change }) => change),
    );
    const placed = wave.flatMap((one, index) => (edits[index] ? [{ ...one, ...edits[index] }] : []));
    placed.sort((a, b) => a.start - b.start);
    const unplaced = wave.filter((_, index) => !edits[index]).map(({ fix }) => fix);
    const touching = placed.filter((one, index) => touches(placed[index - 1], one)).map(({ fix }) => fix);
    if (unplaced.length + touching.length > 0) return { unplaced, touching };
    current = spliced(current, placed);
  }
  return current;
}
