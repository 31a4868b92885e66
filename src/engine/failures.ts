// What a report says of a file that could not be read.

import { InputError, NotADrawing } from "../common/errors.js";
import { clip, type Lang, t } from "../common/text.js";
import { isForgiven } from "../readers/folders.js";
import { MarkedCopy } from "../readers/marked-copy.js";
import type { Input, RunOptions } from "./inputs.js";
import { type FileError, type FileResult, unreadableFile } from "./results.js";

/** A fault of drawlint's own is reported like a fault of the file, so that the other files are still checked. */
const INTERNAL_ERROR = t(
  "drawlint failed on this file; please report it",
  "drawlint не впорався з цим файлом; повідомте, будь ласка, про це",
);

export function fileError(error: unknown, lang: Lang): FileError {
  if (!(error instanceof InputError))
    return { message: `${INTERNAL_ERROR[lang]} (${clip(error instanceof Error ? error.message : String(error))})` };
  const { line, column, where } = error.place;
  return { message: error.text[lang], line, column, where: where?.[lang] };
}

/** An audit records which bytes were refused, where they can be had at all. */
function hashOf(input: Input, { hash }: RunOptions): string | undefined {
  try {
    return hash?.(input.read());
  } catch {
    return undefined;
  }
}

/** A file that was found in a folder may be passed over, or listed as not checked. One that was named is an error. */
export function failureOf(input: Input, error: unknown, options: RunOptions): FileResult[] {
  const isListed = input.wasFound && isForgiven(input.path) && !(error instanceof MarkedCopy);
  if (input.wasFound && !isListed && error instanceof NotADrawing) return [];
  const result = unreadableFile(input.path, fileError(error, options.lang), hashOf(input, options));
  return [isListed ? { ...result, error: undefined, notChecked: result.error } : result];
}
