// The units that a table names in a heading, a column or a row of their own.
import { type Concept, isLabel } from "../../words/index.js";
import { unitsNamed } from "../members.js";

const UNIT_WORDS: readonly Concept[] = ["microns", "centimetres", "otherUnit"];
const MOST_HEADING_LENGTH = 200;
const UNIT_IN_HEADING = /\s*(?:[([]\s*([^()[\]]{1,12}?)\s*[)\]]|,\s*(\S{1,8}))$/;

/** The unit that a cell such as `[µm]` or `Ra, µm` consists of. */
export function unitInCell(text: string): string | undefined {
  if (text.length > MOST_HEADING_LENGTH) return undefined;
  const unit = text.replace(/\bRa\b|[,()[\]]/g, "").trim();
  return unitsNamed(unit) || UNIT_WORDS.some((words) => isLabel(unit, words)) ? unit : undefined;
}

/** `Interference (µm)` as its name and its unit. */
export function splitHeading(heading: string): { name: string; unit: string } {
  const [suffix = "", bracketed, afterComma] =
    heading.length > MOST_HEADING_LENGTH ? [] : (UNIT_IN_HEADING.exec(heading) ?? []);
  const unit = bracketed ?? afterComma ?? "";
  return { name: heading.slice(0, heading.length - suffix.length), unit: unitInCell(unit) ?? unit };
}
