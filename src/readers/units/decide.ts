// Decides a file's units once, from the firmest evidence: what it states, a note, its dimensions' scale, its content, its header.
import type { Drawing } from "../../common/drawing.js";
import type { Units } from "../../common/numbers.js";
import { type Sign, unitsSigns, WEIGHT } from "./content.js";
import { type UnitsNote, unitsNotes } from "./notes.js";

type Decision = Pick<Drawing, "unitsFrom" | "unitsQuote" | "unitsConflict"> & { units: Units };

// The content decides when the signs of one unit outweigh the other's by this much.
const CLEAR_MAJORITY = 2;
// A person types `units` into these. In other formats the program writes the units that its figures are in.
const TYPED_FORMATS = ["json", "xml"];

const weightFor = (units: Units, signs: readonly Sign[]): number =>
  signs.reduce((sum, sign) => sum + (sign.units === units ? sign.weight : 0), 0);

const otherThan = (units: Units): Units => (units === "mm" ? "in" : "mm");

function byNote(note: UnitsNote, notes: readonly UnitsNote[], signs: readonly Sign[]): Decision {
  const { units, text } = note;
  const proofs = signs.filter(({ weight }) => weight === WEIGHT.proof);
  // A template's note stays on many a drawing that was made in the other units.
  const disproof = weightFor(units, proofs) === 0 ? proofs[0] : undefined;
  const rival = notes.find((other) => other.units !== units) ?? disproof;
  return { units, unitsFrom: "note", unitsQuote: text, unitsConflict: rival && [text, rival.text] };
}

function byContent({ info: { units }, joints }: Drawing, signs: readonly Sign[]): Decision | undefined {
  const other = otherThan(units);
  const [own, against] = [weightFor(units, signs), weightFor(other, signs)];
  const quote = (wanted: Units) => signs.find((sign) => sign.units === wanted)?.text;
  // A template's inches often stay in a metric drawing's header, so one hint overrules those. The reverse is rare.
  const least = units === "in" ? WEIGHT.hint : WEIGHT.habit;
  if (against < least || own >= against)
    return own > 0 ? { units, unitsFrom: "content", unitsQuote: quote(units) } : undefined;
  // The bare numbers of declared joints are millimetres unless the file says otherwise.
  if (joints.length > 0) return undefined;
  const isClear = against >= CLEAR_MAJORITY * own;
  const unitsConflict = isClear ? undefined : ([quote(other) ?? "", quote(units) ?? ""] as const);
  return { units: other, unitsFrom: "content", unitsQuote: quote(other), unitsConflict };
}

function decide(drawing: Drawing): Decision | undefined {
  const { annotations, unitsFrom, format, info } = drawing;
  if (unitsFrom === "stated" && !TYPED_FORMATS.includes(format)) return undefined;
  const notes = unitsNotes(annotations);
  const [note] = notes;
  if (unitsFrom === "stated") {
    const isContradicted = note && notes.every(({ units }) => units !== info.units);
    return isContradicted ? { units: info.units, unitsConflict: [`units: ${info.units}`, note.text] } : undefined;
  }
  if (note) return byNote(note, notes, unitsSigns(annotations));
  return unitsFrom === "dimension-scale" ? undefined : byContent(drawing, unitsSigns(annotations));
}

export function withUnitsDecided(drawing: Drawing): Drawing {
  const decision = decide(drawing);
  if (!decision) return drawing;
  const { units, ...basis } = decision;
  return { ...drawing, ...basis, info: { ...drawing.info, units } };
}
