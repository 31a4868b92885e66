import { datedName } from "../../callouts/citation.js";
import { textCase, type Visit } from "../case.js";
import type { Cited, DrawingModel } from "../drawing/model.js";
import type { CitationModel } from "./facts.js";

/** A title block has "General tolerances" in one text and the standard alone in another. */
function underHeading({ citation, passage }: Cited, { toleranceNote }: DrawingModel): CitationModel {
  const isAlone = passage.text.trim() === citation.text;
  const heading = isAlone && toleranceNote?.isCertain === false ? `${toleranceNote.passage.text} ` : "";
  return { citation: { ...citation, end: heading.length + citation.end }, text: heading + passage.text };
}

/** Each standard once, where it is first cited: a parts list may cite one in thirty rows. */
export function visitCitations(drawing: DrawingModel, visit: Visit): void {
  const seen = new Set<string>();
  for (const cited of drawing.citations) {
    const { citation, passage } = cited;
    const name = datedName(citation);
    if (!seen.has(name)) visit(textCase("citation", underHeading(cited, drawing), passage, citation.text));
    seen.add(name);
  }
}
