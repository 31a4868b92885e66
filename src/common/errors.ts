import type { Text } from "./text.js";

export interface ErrorPlace {
  line?: number;
  column?: number;
  where?: Text;
}

/** A file that cannot be read. The run goes on with the other files. */
export class InputError extends Error {
  constructor(
    readonly text: Text,
    readonly place: ErrorPlace = {},
  ) {
    super(text.en);
  }
}

/** A well-formed file that is no drawing: skipped in a folder, an error when named outright. */
export class NotADrawing extends InputError {}

/** A wrong call or a bad configuration. The run stops. */
export class UsageError extends Error {}

/** The file may well be sound, but holds what drawlint will not load. In another tool's file that is no fault. */
export class Refusal extends InputError {}

/** The same cause and place, for a file that is then passed over if it was only found in a folder. */
export const inForeignFile = (error: unknown): unknown =>
  error instanceof Refusal ? new NotADrawing(error.text, error.place) : error;
