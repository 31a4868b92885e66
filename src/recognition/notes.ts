// An annotation → its statements: a block of technical requirements is one annotation, but many notes.
import type { Annotation } from "../common/drawing.js";
import type { Units } from "../common/numbers.js";
import { findWords, wordPattern } from "../words/index.js";
import { Statement } from "./statement.js";

/** "2.", "2)", "2.1." or "2 Ream" at the start of a line. */
const NUMBER_ON_NEW_LINE =
  /(?:^|\n)[ \t]*（?\d{1,2}(?:\.\d{1,2}\.|[ \t]?(?:[.)](?!\d)|[、．）])|[ \t](?=\p{Lu}\p{Ll}{2}))/u;
/** "… at assembly. 2. Ream …" */
const NUMBER_AFTER_SENTENCE =
  /(?<=[\p{L}\d]\.)[ \t]+\d{1,2}\.(?= \p{Lu})|(?<=[。；])[ \t]*\d{1,2}[.、](?=[ \t]?\p{sc=Han})/u;
const NOTE_NUMBER = new RegExp(`${NUMBER_ON_NEW_LINE.source}|${NUMBER_AFTER_SENTENCE.source}`, "gu");
const HYPHENATION = /(?<=\p{L}{2})-\r?\n[ \t]*(?=\p{Ll})/gu;

/** A longer text that begins with "Rev" is a block of notes under a revision mark. */
const LONGEST_REVISION_NOTE = 300;

let wrappedReference: RegExp | undefined;

/** Joins a word that a line's end cut, and an item to its number, which would else begin a new note. */
function unwrap(text: string): string {
  if (!text.includes("\n")) return text;
  wrappedReference ??= new RegExp(String.raw`(${wordPattern("itemLabel")}\.?)[ \t]{0,3}\r?\n`, "gi");
  return text.replace(HYPHENATION, "").replace(wrappedReference, "$1 ");
}

/** In "… під поз. 9. Далі …" the number is the item's, and the full stop before it an abbreviation's. */
function noteNumbersIn(text: string): RegExpExecArray[] {
  const numbers = [...text.matchAll(NOTE_NUMBER)];
  const inLine = numbers.filter(({ index, 0: number }) => index > 0 && !number.includes("\n"));
  const labels = inLine.length > 0 ? [...findWords(text, "itemLabel"), ...findWords(text, "noteWord")] : [];
  const afterLabels = new Set(labels.map(({ end }) => end + 1));
  return numbers.filter(({ index, 0: number }) => number.includes("\n") || !afterLabels.has(index));
}

/** Chinese is wrapped within a word, with no gap. */
const joinLines = (note: string): string =>
  note.replace(/(?<=\p{sc=Han})\r?\n[ \t]*(?=\p{sc=Han})/gu, "").replace(/\r?\n/g, " ");

export function annotationToStatements(annotation: Annotation, drawingUnits: Units): Statement[] {
  const { kind, units = drawingUnits } = annotation;
  const text = unwrap(annotation.text.normalize());
  const numbers = kind === "item" || kind === "dimension" ? [] : noteNumbersIn(text);
  const heading = text.slice(0, numbers[0]?.index);
  const notes = numbers.map(({ index, 0: number }, order) => {
    const note = text.slice(index + number.length, numbers[order + 1]?.index);
    return new Statement(annotation, joinLines(note), units, Number(/\d+/.exec(number)?.[0]));
  });
  return [...(heading.trim() ? [new Statement(annotation, heading, units)] : []), ...notes];
}

/** A revision note tells what the drawing used to say. Its word comes first, after a bracket at most. */
export function isRevisionNote(statement: Statement): boolean {
  const { text, isNumbered } = statement;
  const [word] = statement.hits("revision");
  return !!word && word.start <= 1 && !isNumbered && text.length < LONGEST_REVISION_NOTE && !text.includes("\n");
}
