// Notes that say what a drawing's dimensions are in.
import type { Annotation } from "../../common/drawing.js";
import type { Units } from "../../common/numbers.js";
import { findWords, type Hit, mentions } from "../../words/index.js";

export interface UnitsNote {
  units: Units;
  text: string;
}

// "DIMENSIONS UNLESS OTHERWISE SPECIFIED ARE IN INCHES" is the longest usual form.
const MOST_LETTERS_BETWEEN = 45;
const SENTENCE_END = /[;；。]|\.(?=\s+\p{Lu}\p{L}{3})|\n\s*\d{1,2}[.)]\s/u;
// "INCHES [MM]": the second units are those of the figures in brackets.
const SECOND_UNITS = /(?<=\p{L}{2})\s*(?:\[[^\]]{1,15}\]|\([^)]{1,15}\))/gu;
const SHORT_INCHES = /\b(?:in|units?\s*[:=]?)\s+in\b\.?(?!\s*\p{L})/giu;

function namesUnitsOfDimensions(sentence: string, unit: Hit, dimensions: readonly Hit[]): boolean {
  const word = dimensions.findLast(({ start }) => start <= unit.start);
  const between = word && sentence.slice(word.end, unit.start);
  // After a figure, the unit is that figure's alone.
  return between !== undefined && between.length <= MOST_LETTERS_BETWEEN && !/\d/.test(between);
}

function unitsIn(sentence: string): Units[] {
  const dimensions = findWords(sentence, "dimensions");
  const shortInches = [...sentence.matchAll(SHORT_INCHES)].map(({ index }) => ({ start: index, end: index }));
  const words = { mm: findWords(sentence, "millimetres"), in: [...findWords(sentence, "inches"), ...shortInches] };
  return (["mm", "in"] as const).filter((units) =>
    words[units].some(
      (hit) =>
        namesUnitsOfDimensions(sentence, hit, dimensions) &&
        !/\[\s*\]/.test(sentence.slice(0, hit.start)) &&
        !mentions(sentence.slice(0, hit.start), "someDimensions"),
    ),
  );
}

function notesIn(text: string): UnitsNote[] {
  return text.split(SENTENCE_END).flatMap((sentence) => {
    const all = unitsIn(sentence);
    const [units, second] = all.length > 1 ? unitsIn(sentence.replace(SECOND_UNITS, "")) : all;
    // "DIMENSIONS IN MM/INCHES" is a template's choice, left unmade.
    return units && !second ? [{ units, text: sentence.trim() }] : [];
  });
}

export const unitsNotes = (annotations: readonly Annotation[]): UnitsNote[] =>
  annotations.flatMap(({ text, kind }) =>
    kind !== "dimension" && kind !== "item" && mentions(text, "dimensions") ? notesIn(text) : [],
  );
