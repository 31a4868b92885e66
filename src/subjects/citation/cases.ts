import { datedName } from "../../callouts/citation.js";
import { textCase, type Visit } from "../case.js";
import type { DrawingModel } from "../drawing/model.js";

/** Each standard once, where it is first cited: a parts list may cite one in thirty rows. */
export function visitCitations(drawing: DrawingModel, visit: Visit): void {
  const seen = new Set<string>();
  for (const { citation, passage } of drawing.citations) {
    const name = datedName(citation);
    if (!seen.has(name)) visit(textCase("citation", { citation, text: passage.text }, passage, citation.text));
    seen.add(name);
  }
}
