// A rule's note, written in the language of the drawing that it is for.
import type { Annotation } from "../common/drawing.js";
import type { Joint } from "../subjects/joint.js";
import type { Language } from "../words/concepts.js";
import { DrawingLanguage } from "../words/language.js";

export type NoteText = Partial<Record<Language, string>>;

const languages = new WeakMap<readonly Annotation[], DrawingLanguage>();

const textOf = (annotations: Iterable<Annotation>): string => [...annotations].map(({ text }) => text).join("\n");

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** Undefined where the drawing has no words, or the rule has no note in their language. */
export function noteForDrawing(
  note: NoteText,
  { annotations, evidence }: Joint,
  fill: (template: string, language: Language) => string | undefined,
): string | undefined {
  if (annotations.length === 0) return undefined;
  const drawing = languages.get(annotations) ?? new DrawingLanguage(textOf(annotations));
  languages.set(annotations, drawing);
  const language = drawing.beside(textOf(evidence ?? []));
  const written = language && note[language] && fill(note[language], language);
  return written ? drawing.inOwnScript(capitalised(written)) : undefined;
}
