// What was read but not understood, and where on the sheet the checked texts stand.
import type { Annotation } from "../common/drawing.js";
import { clip, type Lang, t } from "../common/text.js";
import type { Assembly } from "../subjects/assembly.js";
import { NOT_UNDERSTOOD, type Tint, type Unchecked } from "./results.js";

const LONGEST_QUOTE = 200;

const REASON = t(
  "it looks like a requirement, but was not understood; check it by eye",
  "напис схожий на вимогу, але його не розпізнано; перевірте його самостійно",
);

export function notUnderstood({ notUnderstood: texts, otherFiles }: Assembly, lang: Lang): Unchecked[] {
  return texts.map(({ annotation, text }) => {
    const { line, column, where, mark } = annotation.locate(text.trim());
    const path = otherFiles.get(annotation);
    const quoted = { text: clip(text.trim(), LONGEST_QUOTE), path, line, column, where: where?.[lang], mark };
    return { rule: NOT_UNDERSTOOD, missing: [], reason: REASON[lang], quoted };
  });
}

export function tintsOf({ notUnderstood: texts, otherFiles }: Assembly, checked: ReadonlySet<Annotation>): Tint[] {
  const states = new Map<Annotation, Tint["state"]>();
  for (const annotation of checked) states.set(annotation, "checked");
  // A block of notes with one line not understood must not look checked.
  for (const { annotation } of texts) states.set(annotation, "not-understood");
  return [...states].flatMap(([annotation, state]) => {
    const { mark } = annotation.locate();
    return mark ? [{ state, mark, path: otherFiles.get(annotation) }] : [];
  });
}
